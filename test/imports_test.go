package test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// ownImports returns the direct imports of each of the module's packages that
// the patterns match or depend on.
func ownImports(t *testing.T, patterns ...string) map[string][]string {
	t.Helper()
	cmd := exec.Command("go", append([]string{"list", "-deps", "-f", `{{.ImportPath}} {{join .Imports " "}}`}, patterns...)...)
	cmd.Dir = xtest.Root()
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	imports := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		if words := strings.Fields(line); strings.HasPrefix(line, "gxterm") {
			imports[words[0]] = words[1:]
		}
	}
	if len(imports) == 0 {
		t.Fatalf("go list found none of %v", patterns)
	}
	return imports
}

func TestTheCoreKnowsNoWindowSystemPtyOrClock(t *testing.T) {
	for pkg, imports := range ownImports(t, "./term", "./langtag") {
		for _, imported := range imports {
			for _, banned := range []string{"os", "net", "time", "syscall", "context", "github.com/jezek", "github.com/creack", "golang.org/x/sys"} {
				if imported == banned || strings.HasPrefix(imported, banned+"/") {
					t.Errorf("%s imports %s", pkg, imported)
				}
			}
		}
	}
}

func TestDataFlowsOneWay(t *testing.T) {
	upstream := map[string][]string{
		"gxterm/langtag":   {"gxterm/term", "gxterm/render", "gxterm/xfont", "gxterm/selection", "gxterm/resources"},
		"gxterm/term":      {"gxterm/render", "gxterm/xfont", "gxterm/selection", "gxterm/resources", "gxterm/internal/encoding/charset"},
		"gxterm/xfont":     {"gxterm/render", "gxterm/selection", "gxterm/resources"},
		"gxterm/render":    {"gxterm/selection", "gxterm/resources"},
		"gxterm/selection": {"gxterm/render", "gxterm/xfont", "gxterm/resources"},
		"gxterm/resources": {"gxterm/render", "gxterm/xfont", "gxterm/selection", "gxterm/internal/x11/xconn"},
	}
	for pkg, imports := range ownImports(t, ".") {
		for _, imported := range imports {
			if slices.Contains(upstream[pkg], imported) || imported == "gxterm/internal/app" && pkg != "gxterm" ||
				imported == "gxterm/test/xtest" {
				t.Errorf("%s imports %s", pkg, imported)
			}
		}
	}
}
