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

// layers says which other layers, or packages of them, each may import. A layer
// is a public package, or a folder of internal/ with all that is under it.
var layers = map[string]string{
	"langtag":  "",
	"graphics": "",
	"encoding": "langtag text/autolang/model",
	"unicode":  "langtag", "view": "langtag term",
	"text":      "langtag term resources",
	"term":      "langtag text/width text/carrier encoding graphics config/terminfo",
	"config":    "encoding",
	"resources": "langtag config encoding graphics input",
	"sys":       "resources",
	"x11":       "langtag term encoding sys",
	"input":     "langtag term encoding sys x11",
	"font":      "langtag text encoding graphics",
	"xfont":     "langtag text encoding graphics font x11 sys/loop",
	"render":    "langtag term text graphics xfont x11",
	"selection": "langtag encoding sys x11",
	"ui":        "term text render xfont input x11",
	"tool":      "langtag term text encoding resources",
	"print":     "langtag term text sys",
}

func layerOf(pkg string) (layer string, own bool) {
	path, own := strings.CutPrefix(pkg, "gxterm/")
	layer, _, _ = strings.Cut(strings.TrimPrefix(path, "internal/"), "/")
	return layer, own
}

func TestDataFlowsOneWay(t *testing.T) {
	for pkg, imports := range ownImports(t, ".") {
		layer, own := layerOf(pkg)
		allowed, known := layers[layer]
		allowed += " unicode view config"
		if top := !own || layer == "app"; !known && !top {
			t.Errorf("%s is in no layer", pkg)
		}
		for _, imported := range imports {
			other, own := layerOf(imported)
			listed := func(name string) bool { return name == other || "gxterm/internal/"+name == imported }
			if own && (other == "test" || known && other != layer && !slices.ContainsFunc(strings.Fields(allowed), listed)) {
				t.Errorf("%s imports %s", pkg, imported)
			}
		}
	}
}
