package term

import (
	"encoding/json"
	"fmt"
	"go/ast"
	goparser "go/parser"
	"go/token"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
)

// loopTurns counts the turns of every loop of the package, in a build made by rerunCounting.
var loopTurns int

// withCounting returns a Go file with loopTurns++ at the start of each loop's body.
func withCounting(t *testing.T, name string) []byte {
	source, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	files := token.NewFileSet()
	file, err := goparser.ParseFile(files, name, source, 0)
	if err != nil {
		t.Fatal(err)
	}
	var bodies []int
	for node := range ast.Preorder(file) {
		switch loop := node.(type) {
		case *ast.ForStmt:
			bodies = append(bodies, files.Position(loop.Body.Lbrace).Offset+1)
		case *ast.RangeStmt:
			bodies = append(bodies, files.Position(loop.Body.Lbrace).Offset+1)
		}
	}
	slices.Sort(bodies)
	for _, offset := range slices.Backward(bodies) {
		source = slices.Insert(source, offset, []byte("loopTurns++;")...)
	}
	return source
}

// rerunCounting runs the test again in a build of the package that counts
// loopTurns, and reports whether it did. In that build it does nothing.
func rerunCounting(t *testing.T) bool {
	if os.Getenv("GXTERM_COUNTING") != "" {
		return false
	}
	dir := t.TempDir()
	write := func(name string, text []byte) string {
		if err := os.WriteFile(filepath.Join(dir, name), text, 0o600); err != nil {
			t.Fatal(err)
		}
		return filepath.Join(dir, name)
	}
	replaced := map[string]string{}
	names, _ := filepath.Glob("*.go") // The pattern is valid.
	for _, name := range names {
		if !strings.HasSuffix(name, "_test.go") {
			replaced[name] = write(name, withCounting(t, name))
		}
	}
	overlay, _ := json.Marshal(map[string]map[string]string{"Replace": replaced}) // Strings always encode.
	cmd := exec.Command("go", "test", "-vet=off", "-count=1", "-overlay", write("overlay.json", overlay), "-run", "^"+t.Name()+"$")
	cmd.Env = append(os.Environ(), "GXTERM_COUNTING=1")
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, out)
	}
	return true
}

// controlFunctions returns every escape and control sequence that has up to one
// intermediate, known or not, with extreme parameters, and some control strings.
var controlFunctions = sync.OnceValue(func() []string {
	params := []string{"", "2", "65535", "1;1;65535;65535;7", "88;1;1;65535;65535", "1;1;65535;65535;1;2;2",
		strings.Repeat("65535;", maxParams), strings.Repeat("1049;", maxParams), ";;;;" + strings.Repeat("0;", maxParams-5) + "1"}
	var all []string
	for _, tail := range append(strings.Split(` !"#$%&'()*+,-./`, ""), "") {
		for final := '0'; final <= '~'; final++ {
			all = append(all, fmt.Sprintf("\x1b%s%c\x18", tail, final))
			for _, prefix := range []string{"", "<", "=", ">", "?"} {
				for _, p := range params[:len(params)*bit(final >= '@')] {
					all = append(all, fmt.Sprintf("\x1b[%s%s%s%c", prefix, p, tail, final))
				}
			}
		}
	}
	for _, text := range []string{
		`Pq"1;1;4096;4096?`, `P0;1q"1;1;4096;4096#1!4096~-!4096~`, "P$qm", "P2$t1/65535", "]104", "]4;1;?", "]8;;x",
		"_Ga=T,f=24,s=1,v=1,c=65535,r=65535;AAAA", "_Ga=d,d=A",
	} {
		all = append(all, "\x1b"+text+"\x1b\\")
	}
	return all
})

// busyStates are the modes in which functions are tried.
var busyStates = []string{"", "␛[4h␛[?45h", "␛[?69h␛[2;7s␛[2;7r␛[?6h␛[4h", "␛[?69h␛[1;7s␛V", "␛[?1047h"}

// busyScreen returns a terminal in which every cell has a colour of its own.
func busyScreen(cols, rows int, state string) *Terminal {
	o := Options{Cols: cols, Rows: rows, Scrollback: rows, Hooks: Hooks{Resize: func(int, int) {}}}
	allowAll(&o)
	t := New(o)
	if strings.Contains(state, "1047") {
		t.useAlternate(true)
	}
	for i := range cols * rows {
		t.pen.fg = colorDirect | Color(i)
		t.print('x')
	}
	flood(t, []byte(expand(state+"␛[2;2H")))
	return t
}

// effectiveFunctions yields the control functions that are seen to do anything
// on a busy screen, each with the loop turns that it took.
func effectiveFunctions(cols, rows int, state string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		var t *Terminal
		for _, function := range controlFunctions() {
			if t == nil {
				t = busyScreen(cols, rows, state)
			}
			t.lastRune = 'x'
			cursor, modes, protection, margins := t.cursor, t.modes, t.protection, t.margins
			loopTurns = 0
			for _, b := range []byte(function) {
				t.feed(b)
			}
			if loopTurns > 0 || t.cursor != cursor || t.modes != modes || t.protection != protection || t.margins != margins {
				if t = nil; !yield(function, loopTurns) {
					return
				}
			}
		}
	}
}

func TestNoControlFunctionCostsMuchMoreThanTheScreen(t *testing.T) {
	if rerunCounting(t) {
		return
	}
	const (
		long, short = 100, 8
		maxTurns    = 40 * long * short // half of the greatest parameter
		repeats     = 100
		maxHeld     = 400 * long * short // a fifth of a pen for each cell and repeat
	)
	for _, state := range busyStates {
		worst := 0
		for _, size := range [][2]int{{long, short}, {short, long}} {
			for function, turns := range effectiveFunctions(size[0], size[1], state) {
				if worst = max(worst, turns); turns > maxTurns {
					t.Errorf("%q takes %d turns at %v after %q", function, turns, size, state)
				}
				// Images have a limit, and tests, of their own.
				if size[0] == long && turns >= long*short/4 && !strings.HasSuffix(function, "\x1b\\") {
					if held := heldAfter(busyScreen(long, short, state), strings.Repeat("x"+function, repeats)); held > maxHeld {
						t.Errorf("%d of %q hold %d bytes after %q", repeats, function, held, state)
					}
				}
			}
		}
		if worst < long*short {
			t.Errorf("no function took more than %d turns, so they are not being counted", worst)
		}
	}
}

// heldAfter returns how much more memory t holds after one write.
func heldAfter(t *Terminal, input string) int {
	before := heapInUse()
	t.WriteUntil([]byte(input), nil)
	held := heapInUse() - before
	runtime.KeepAlive(t)
	return held
}
