package xtest

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestFontconfigSeesOnlyTheNamedFonts(t *testing.T) {
	OnlyFonts(t, Loma, Powerline)
	out, err := exec.Command("fc-list", "-f", "%{family[0]}\n").Output()
	must(t, err)
	if got := slices.Compact(slices.Sorted(strings.FieldsSeq(string(out)))); !slices.Equal(got, []string{"Loma", "PowerlineSymbols"}) {
		t.Errorf("fc-list shows %q", got)
	}
	OnlyFonts(t, DesktopFonts...) // Every file is there.
}
