package term

import (
	"fmt"
	"iter"
	"runtime"
	"strings"
	"sync"
	"testing"

	"gxterm/test/work"
)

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
			work.Steps = 0
			for _, b := range []byte(function) {
				t.feed(b)
			}
			if work.Steps > 0 || t.cursor != cursor || t.modes != modes || t.protection != protection || t.margins != margins {
				if t = nil; !yield(function, work.Steps) {
					return
				}
			}
		}
	}
}

func TestNoControlFunctionCostsMuchMoreThanTheScreen(t *testing.T) {
	if work.Rerun(t, work.Loops, ".") {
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
