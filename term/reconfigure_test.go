package term

import (
	"strings"
	"testing"
)

func TestReconfiguringKeepsWhatAProgramHasSet(t *testing.T) {
	term := New(Options{})
	_, _ = term.Write([]byte("\x1b[?1049h\x1b[?2004h\x1b[4 q"))
	modes := DefaultModes()
	modes.CursorShape, modes.MetaSendsEscape = CursorBar, true
	term.Reconfigure(Options{Modes: &modes, TabWraps: true})
	if m := term.Modes(); !m.AlternateScreen || !m.BracketedPaste || m.CursorShape != CursorUnderline || !m.MetaSendsEscape || !term.DECMode(41) {
		t.Errorf("the modes are %+v", m)
	}
	_, _ = term.Write([]byte("\x1b[0 q"))
	if shape := term.Modes().CursorShape; shape != CursorBar {
		t.Errorf("the program's return to the default shape gives %v", shape)
	}
}

func TestReconfiguringGrowsTheScrollbackAndNeverShrinksIt(t *testing.T) {
	term := New(Options{Rows: 2, Scrollback: 10})
	for _, step := range []struct{ limit, printed, want int }{{10, 5000, 10}, {100, 0, 10}, {100, 20, 30}, {5, 0, 30}, {5, 5000, 100}} {
		term.Reconfigure(Options{Scrollback: step.limit})
		_, _ = term.Write([]byte(strings.Repeat("line\r\n", step.printed)))
		var first LineText
		if got := term.ScrollbackLines(); got != step.want || !term.ReadLine(term.FirstLine(), &first) || len(first.Text) == 0 {
			t.Errorf("after %+v there are %d lines, and the first is %q", step, got, first.Text)
		}
	}
}
