package status

import (
	"strings"
	"testing"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/unicode/keysym"
	"gxterm/render"
	"gxterm/term"
)

func TestOnlyAFreshPressOfYIsAYes(t *testing.T) {
	for name, c := range map[string]struct {
		key        keyboard.Key
		yes, waits bool
	}{
		"y":                     {key: keyboard.Key{Sym: 'y'}, yes: true},
		"y in a Russian layout": {key: keyboard.Key{Sym: keysym.FromRune('н'), Latin: 'y'}, yes: true},
		"n":                     {key: keyboard.Key{Sym: 'n'}},
		"Escape":                {key: keyboard.Key{Sym: keysym.Escape}},
		"Return":                {key: keyboard.Key{Sym: keysym.Return}, waits: true},
		"a held y":              {key: keyboard.Key{Sym: 'y', Action: keyboard.Repeat}, waits: true},
		"Ctrl+Y":                {key: keyboard.Key{Sym: 'y', Mods: keyboard.Ctrl}, waits: true},
	} {
		s, yes := New(Needs{Loop: loop.New(), Redraw: func() {}}), false
		s.Ask("Close?", func() { yes = true })
		if taken := s.Take(c.key); !taken || yes != c.yes || (s.Asking() != "") != c.waits {
			t.Errorf("%s: taken %v, yes %v, asking %q", name, taken, yes, s.Asking())
		}
	}
}

func TestANarrowWindowStillShowsTheAnswers(t *testing.T) {
	s := New(Needs{Loop: loop.New(), Redraw: func() {}})
	s.Ask("Close the window, with a long name running?", func() {})
	var f term.Frame
	term.New(term.Options{Cols: 30, Rows: 2}).Snapshot(&f, 0)
	s.Overlay(&f, new(render.View))
	var row strings.Builder
	for _, cell := range f.Rows[1].Cells {
		row.WriteRune(cell.Rune)
	}
	if want := " Close the wind  y: yes  n: no"; row.String() != want {
		t.Errorf("the row is %q, want %q", row.String(), want)
	}
}
