// Package work counts the steps that code takes, so that a test can bound a cost without a clock.
package work

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Steps is the count, in a build made by [Rerun]. A test may reset it.
var Steps int

// A Unit says what counts as a step.
type Unit uint8

// The units. Counting calls also catches the loops that the standard library runs for the code.
const (
	Loops Unit = iota
	LoopsAndCalls
)

// Rerun runs the test again in a build in which the packages in some directories
// count their steps, and reports whether it did. In that build it does nothing.
func Rerun(t *testing.T, unit Unit, dirs ...string) bool {
	if os.Getenv("GXTERM_COUNTING") != "" {
		return false
	}
	scratch, replaced := t.TempDir(), map[string]string{}
	write := func(text []byte) string {
		path := filepath.Join(scratch, fmt.Sprint(len(replaced)))
		if err := os.WriteFile(path, text, 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	for _, dir := range dirs {
		names, _ := filepath.Glob(filepath.Join(dir, "*.go")) // The pattern is valid.
		for _, name := range names {
			if !strings.HasSuffix(name, "_test.go") {
				replaced[name] = write(withCounting(t, name, unit))
			}
		}
	}
	overlay, _ := json.Marshal(map[string]map[string]string{"Replace": replaced}) // Strings always encode.
	cmd := exec.Command("go", "test", "-v", "-vet=off", "-count=1", "-overlay", write(overlay), "-run", "^"+t.Name()+"$")
	cmd.Env = append(os.Environ(), "GXTERM_COUNTING=1")
	out, err := cmd.CombinedOutput()
	if t.Logf("%s", out); err != nil {
		t.Error(err)
	}
	return true
}

// withCounting returns a Go file in which each body that is a step starts by counting itself.
func withCounting(t *testing.T, name string, unit Unit) []byte {
	source, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, name, source, 0)
	if err != nil {
		t.Fatal(err)
	}
	var starts []int
	for node := range ast.Preorder(file) {
		var loop, call *ast.BlockStmt
		switch node := node.(type) {
		case *ast.ForStmt:
			loop = node.Body
		case *ast.RangeStmt:
			loop = node.Body
		case *ast.FuncDecl:
			call = node.Body
		case *ast.FuncLit:
			call = node.Body
		}
		if loop != nil {
			starts = append(starts, files.Position(loop.Lbrace).Offset+1)
		} else if call != nil && unit == LoopsAndCalls {
			starts = append(starts, files.Position(call.Lbrace).Offset+1)
		}
	}
	if starts == nil {
		return source
	}
	slices.Sort(starts)
	for _, offset := range slices.Backward(starts) {
		source = slices.Insert(source, offset, []byte("countedWork.Steps++;")...)
	}
	return slices.Insert(source, files.Position(file.Name.End()).Offset, []byte(`;import countedWork "gxterm/test/work"`)...)
}
