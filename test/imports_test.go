package test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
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

// layers reads the table of layers in docs/architecture.md, which has the highest
// first. A layer is a public package, or a folder of internal/ with all that is under it.
func layers(t *testing.T) (names []string) {
	t.Helper()
	page, err := os.ReadFile(filepath.Join(xtest.Root(), "docs", "architecture.md"))
	if err != nil {
		t.Fatal(err)
	}
	_, section, _ := strings.Cut(string(page), "\n## Layers\n")
	section, _, _ = strings.Cut(section, "\n## ")
	for _, row := range regexp.MustCompile("(?m)^\\| \\**`(\\w+)`").FindAllStringSubmatch(section, -1) {
		names = append(names, row[1])
	}
	return names
}

func layerOf(pkg string) (layer string, own bool) {
	path, own := strings.CutPrefix(pkg, "gxterm/")
	layer, _, _ = strings.Cut(strings.TrimPrefix(path, "internal/"), "/")
	return layer, own
}

func TestALayerImportsOnlyFromBelow(t *testing.T) {
	order, empty := layers(t), layers(t)
	for pkg, imports := range ownImports(t, ".") {
		layer, own := layerOf(pkg)
		level := slices.Index(order, layer)
		if own && level < 0 {
			t.Errorf("%s is in no layer", pkg)
		}
		empty = slices.DeleteFunc(empty, func(name string) bool { return name == layer })
		for _, imported := range imports {
			if other, own := layerOf(imported); own && slices.Index(order, other) < level {
				t.Errorf("%s imports %s, which is not below it", pkg, imported)
			}
		}
	}
	if len(empty) > 0 {
		t.Errorf("the layers %q have no packages", empty)
	}
}
