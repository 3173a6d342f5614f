package shells

import (
	"strings"
	"testing"

	"gxterm/term"
)

// Debian has no Python 3.13, so these are the bytes of its REPL, with 100 characters typed at 80 columns.
func TestPythonsREPLDrawsOnePrompt(t *testing.T) {
	x := func(n int) string { return strings.Repeat("x", n) }
	const output, prompt = "0\n1\n2\n3\n4\n", "\x1b[1;35m>>> \x1b[0m#"
	typing := "\n\x1b[1A" + prompt + x(74) + "\\\x1b[80D\x1b[1B" + strings.Repeat("\x1b[1@x", 25)
	for cols, c := range map[int]struct{ redraw, want string }{
		50: {
			"\x1b[25D\n\x1b[2A\x1b[K" + prompt + x(44) + "\\\x1b[50D\x1b[25C\x1b[1B" + x(24) + "\\\x1b[50D\x1b[1B" + x(6) + "\x1b[1@y",
			x(44) + "\\\n" + x(49) + "\\\n" + x(6) + "y",
		},
		125: {"\x1b[25D\x1b[1A" + prompt + x(99) + "\x1b[104D\x1b[1B\x1b[K\x1b[104C\x1b[1A", x(99)},
	} {
		for _, rows := range []int{7, 24} {
			s := session{term: term.New(term.Options{Rows: rows, Scrollback: 100})}
			s.show([]byte(strings.ReplaceAll(output, "\n", "\r\n") + typing))
			s.term.Resize(cols, rows)
			s.show([]byte(c.redraw))
			if want := output + ">>> #" + c.want; s.text() != want {
				t.Errorf("at %dx%d the text is\n%s\nwant\n%s", cols, rows, s.text(), want)
			}
		}
	}
}
