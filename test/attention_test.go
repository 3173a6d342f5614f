package test

import (
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

const bellRequest = 104

// bellsSoFar counts the bells that the server has been asked for. The title is set after them.
func bellsSoFar(s *xtest.Server, w *xtest.Terminal, relay *xtest.Relay) int {
	title := w.Property("WM_NAME") + "."
	w.Write("\x1b]2;" + title + "\a")
	s.WaitFor("the title", func() bool { return w.Property("WM_NAME") == title })
	return len(relay.Requests(bellRequest))
}

func TestTheMarginBellRingsOnceInALine(t *testing.T) {
	s := xtest.Start(t)
	relay := s.Relay(0)
	w := s.Gxterm(append(withResources("marginBell: true", "nMarginBell: 5", "bellSuppressTime: 0"), "-display", relay.Display)...)
	for _, step := range []struct {
		move  string
		bells int
	}{{"\x1b[74G", 0}, {"\x1b[75G", 1}, {"\x1b[76G", 1}, {"\r", 1}, {"\x1b[2;79H", 1}, {"\r", 1}, {"\x1b[79G", 2}} {
		w.Print(step.move)
		w.Key("a")
		w.Expect("a")
		if got := bellsSoFar(s, w, relay); got != step.bells {
			t.Fatalf("%d bells after %q, want %d", got, step.move, step.bells)
		}
	}
}

func TestOutputToAnIconifiedWindowMarksItsNameAsInXterm(t *testing.T) {
	s := xtest.Start(t)
	for _, start := range []func(...string) *xtest.Terminal{s.Xterm, s.Gxterm} {
		w := start(append(withResources("zIconBeep: 50", "zIconTitleFormat: [%s]"), "-n", "name")...)
		xproto.UnmapWindow(s.Conn.X, w.ID)
		s.WaitFor("the mark", func() bool {
			w.Print("x")
			return w.Property("WM_ICON_NAME") == "[name]"
		})
		xproto.MapWindow(s.Conn.X, w.ID)
		s.WaitFor("the mark to go", func() bool { return w.Property("WM_ICON_NAME") == "name" })
	}
}

func TestNotificationsRunTheCommandOnlyWithoutTheFocus(t *testing.T) {
	s := xtest.Start(t)
	other := s.Gxterm()
	w := s.Gxterm(append(withResources(`notifyCommand: sh -c 'echo "$1|$2" >> notes' sh`), "-T", "window")...)
	w.Print("\x1b[?1004h")
	w.Key("a")
	w.ReadUntil("a")
	w.Print("\x1b]9;focused\a")
	other.Focus()
	w.ReadUntil("\x1b[O")
	w.Write("\x1b]9;4;1;50\a\x1b]99;o=invisible;visible\a\x1b]9;$(touch x)\a")
	waitForFile(s, "notes", "touch")
	w.Write("\x1b]777;notify;-t;two\a")
	waitForFile(s, "notes", "two")
	w.Write("\x1b]99;;three\a")
	if got, want := waitForFile(s, "notes", "three"), "window|$(touch x)\n -t|two\nthree|\n"; !strings.HasPrefix(got, want) {
		t.Errorf("the command got %q, want %q", got, want)
	}
}
