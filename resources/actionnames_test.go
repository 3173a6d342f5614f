package resources

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"gxterm/internal/config/declared"
)

func TestEveryActionHasAnExportedName(t *testing.T) {
	source, err := os.ReadFile("actionnames.go")
	if err != nil {
		t.Fatal(err)
	}
	for _, action := range declared.Actions() {
		if !strings.Contains(string(source), "ActionName = "+strconv.Quote(action.Name)) {
			t.Errorf("%s has no constant: run make generate", action.Name)
		}
	}
}
