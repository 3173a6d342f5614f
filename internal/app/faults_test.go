package app

import (
	"slices"
	"strings"
	"testing"
	"time"

	"gxterm/internal/config/declared"
	"gxterm/internal/input/binding"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
	"gxterm/test/xtest"
)

// running is a whole terminal inside the test, with cat for its program.
type running struct {
	windowed
	t       *testing.T
	w       *xtest.Window
	reports []string
}

func start(t *testing.T) *running {
	s := xtest.Start(t)
	t.Setenv("HOME", s.Home)
	t.Setenv("LC_ALL", "C.UTF-8")
	t.Setenv("XMODIFIERS", "")
	d, err := Connect(s.Display)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(d.conn.Close)
	d.Resources.Getenv = func(string) string { return "" }
	args, _ := resources.ParseArgs([]string{"gxterm", "-ut", "-e", "cat"})
	r := &running{t: t}
	if r.windowed, err = assemble(d, args, "test"); err != nil {
		t.Fatal(err)
	}
	r.faults.Report = func(err error) { r.reports = append(r.reports, err.Error()) }
	if err := r.program.Open(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(r.program.Close)
	r.show()
	r.w = s.Window(r.window.ID)
	r.until("the window", r.w.Viewable)
	return r
}

func (r *running) until(what string, done func() bool) {
	r.t.Helper()
	for deadline := time.Now().Add(xtest.Patience); !done(); {
		if r.loop.RunUntil(func() bool { return false }, 5*time.Millisecond); time.Now().After(deadline) {
			r.t.Fatalf("still waiting for %s; the window shows %q; reports: %q", what, r.w.Text(), r.reports)
		}
	}
}

func (r *running) waitText(text string) {
	r.t.Helper()
	r.until(text, func() bool { return strings.Contains(r.w.Text(), text) })
}

// expectAlive checks that a fault was reported once, and that the program still answers.
func (r *running) expectAlive(fault string) {
	r.t.Helper()
	r.w.Type("ping\r")
	r.waitText("ping\nping")
	if len(r.reports) != 1 || !strings.Contains(r.reports[0], fault) {
		r.t.Errorf("reported %q, want %q once", r.reports, fault)
	}
}

func TestEveryActionHasAHandler(t *testing.T) {
	r := start(t)
	for _, action := range declared.Actions() {
		if !slices.Contains(r.actions.Names(), resources.ActionName(action.Name)) {
			t.Errorf("nothing carries out %s", action.Name)
		}
	}
	if handled, known := len(r.actions.Names()), len(declared.Actions()); handled != known {
		t.Errorf("%d actions are handled, and %d declared", handled, known)
	}
}

func TestAFaultInTheParserLosesOnlyItsSequence(t *testing.T) {
	r := start(t)
	r.hooks.Bell = func() { panic("cracked bell") }
	r.hooks.ModesChanged = func(term.Modes) { r.hooks.Bell() }
	r.term.SetHooks(*r.hooks)
	for !r.program.Output([]byte("one \x1b[1mtwo\x1b[m \x1b[?1hthree \afour\r\n")) {
	}
	r.waitText("one two three four")
	r.expectAlive("cracked bell")
}

func TestTextThatCanNeverBeDrawnDoesNotHideTheRest(t *testing.T) {
	r := start(t)
	r.display.Decorate(func(f *term.Frame, _ *render.View) {
		if f.Rows[0].Cells[0].Rune == 'é' {
			panic("bad glyph")
		}
	})
	r.program.Show([]byte("état\r\n"))
	r.waitText("?tat")
	r.expectAlive("bad glyph")
	r.program.Show([]byte("\x1b[H été"))
	r.waitText(" été")
}

func TestAFaultInAMenuGivesTheKeyboardBack(t *testing.T) {
	r := start(t)
	r.actions.Do(resources.ActionQuit, func() { panic("bad item") })
	r.actions.Perform([]resources.Action{{Name: resources.ActionPopupMenu, Args: []string{"mainMenu"}}}, binding.Trigger{})
	r.w.Key("Up", "Return")
	r.expectAlive("bad item")
}

func TestEveryPartCanStartAfreshWhileItIsInUse(t *testing.T) {
	r := start(t)
	r.program.Show([]byte("kept text\r\n"))
	r.w.Drag(0, 0, 6, 0)
	r.w.Key("ctrl+shift+f", "k")
	r.waitText("Search: k")
	r.loop.Go(func() { panic("in a goroutine") })
	r.until("the search bar to close", func() bool { return !strings.Contains(r.w.Text(), "Search") })
	r.expectAlive("in a goroutine")
	r.waitText("kept text")
}
