package test

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/test/xtest"
)

// withAndWithoutManager runs a test under openbox and with no window manager.
func withAndWithoutManager(t *testing.T, test func(*testing.T, *xtest.Server)) {
	t.Run("openbox", func(t *testing.T) {
		s := xtest.Start(t)
		s.WindowManager()
		test(t, s)
	})
	t.Run("none", func(t *testing.T) { test(t, xtest.Start(t)) })
}

func waitForCells(s *xtest.Server, w *xtest.Terminal, cols, rows int) {
	s.Eventually(func() error {
		if c, r := w.TTYSize(); c != cols || r != rows {
			return fmt.Errorf("the tty is %dx%d, want %dx%d", c, r, cols, rows)
		}
		return nil
	})
}

func TestWindowProperties(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-name", "mail", "-class", "Reader", "-T", "café", "-n", "icon")
	props := s.Run("xprop", "-id", fmt.Sprint(w.ID))
	for _, want := range []string{
		`WM_CLASS(STRING) = "mail", "Reader"`, `WM_NAME(STRING) = "café"`, `_NET_WM_NAME(UTF8_STRING) = "café"`,
		`WM_ICON_NAME(STRING) = "icon"`, fmt.Sprint("_NET_WM_PID(CARDINAL) = ", w.Pid), "WM_CLIENT_MACHINE",
		"WM_DELETE_WINDOW, _NET_WM_PING", "resize increment: 9 by 18", "base size: 4 by 4", "minimum size: 13 by 22",
		"accepts input or input focus: True", "Icon (",
	} {
		if !strings.Contains(props, want) {
			t.Errorf("xprop lacks %q", want)
		}
	}
	w.Print("\x1b]2;日本語 한글\a")
	s.WaitFor("the new title", func() bool {
		return strings.Count(s.Run("xprop", "-id", fmt.Sprint(w.ID), "WM_NAME", "_NET_WM_NAME"), `"日本語 한글"`) == 2
	})
}

func TestPingIsAnswered(t *testing.T) {
	s := xtest.Start(t)
	w, c := s.Gxterm(), s.Conn
	xproto.ChangeWindowAttributes(c.X, c.Screen.Root, xproto.CwEventMask, []uint32{xproto.EventMaskSubstructureNotify})
	answered := false
	c.Handle(func(ev xconn.Event) bool {
		e, ok := ev.Event.(xproto.ClientMessageEvent)
		answered = answered || ok && e.Window == c.Screen.Root && e.Data.Data32[2] == uint32(w.ID)
		return true
	})
	sendProtocol(s, w.Window, "_NET_WM_PING")
	if !c.Loop.RunUntil(func() bool { return answered }, xtest.Patience) {
		t.Error("no answer")
	}
}

func TestGeometryPlacesTheWindowAsXtermDoes(t *testing.T) {
	withAndWithoutManager(t, func(t *testing.T, s *xtest.Server) {
		for _, geometry := range []string{"70x9-0-0", "+10+20", "=30x5-7+9"} {
			x, w := s.Xterm("-geometry", geometry), s.Gxterm("-geometry", geometry)
			s.Eventually(func() error {
				if got, want := w.Bounds(), x.Bounds(); got != want {
					return fmt.Errorf("%s is at %v, xterm at %v", geometry, got, want)
				}
				return nil
			})
			x.Stop()
			w.Stop()
		}
	})
}

func TestFullscreenAndMaximized(t *testing.T) {
	withAndWithoutManager(t, func(t *testing.T, s *xtest.Server) {
		for _, option := range []string{"-fullscreen", "-maximized"} {
			w := s.Gxterm(option)
			s.WaitFor(option, func() bool { cols, rows := w.TTYSize(); return cols == 177 && rows >= 65 })
			w.Stop()
		}
		w := s.Gxterm()
		w.Key("alt+Return")
		waitForCells(s, w, 177, 66)
		w.Key("alt+Return")
		waitForCells(s, w, 80, 24)
	})
}

func TestIconicStartsHidden(t *testing.T) {
	s := xtest.Start(t)
	s.WindowManager()
	w := s.Gxterm("-iconic")
	const iconic = 3
	s.WaitFor("the iconic state", func() bool { return slices.Index(w.Numbers("WM_STATE"), iconic) == 0 })
	w.Print("written while hidden")
	xproto.MapWindow(s.Conn.X, w.ID)
	s.WaitFor("the window", w.Viewable)
	w.WaitScreen("written while hidden")
}

func TestIntoFillsAndFollowsItsParent(t *testing.T) {
	s := xtest.Start(t)
	c := s.Conn
	parent := s.Window(xproto.Window(c.NewID()))
	xproto.CreateWindow(c.X, 0, parent.ID, c.Screen.Root, 50, 50, 600, 400, 0, xproto.WindowClassInputOutput, 0, 0, nil)
	if err := xproto.MapWindowChecked(c.X, parent.ID).Check(); err != nil {
		t.Fatal(err)
	}
	w := s.Gxterm("-into", fmt.Sprint(parent.ID), "-geometry", "600x400")
	waitForCells(s, w, 66, 21)
	w.Print("inside")
	w.WaitScreen("inside")
	parent.Resize(300, 100)
	waitForCells(s, w, 32, 5)
	xproto.DestroyWindow(c.X, parent.ID)
	endsCleanly(t, s, w, 0)
}

func TestIntoKeepsAGivenGeometry(t *testing.T) {
	s := xtest.Start(t)
	parent := s.Gxterm()
	into := []string{"-into", fmt.Sprint(parent.ID), "-geometry", "30x7"}
	w, x := s.Gxterm(into...), s.Xterm(into...)
	parent.Resize(500, 300)
	waitForCells(s, parent, 55, 16)
	waitForBounds(s, w, x.Bounds())
	waitForCells(s, w, 30, 7)
}

func TestAnEmptyTitleIsATitle(t *testing.T) {
	s := xtest.Start(t)
	for _, args := range [][]string{{"-T", ""}, {"-xrm", "*title:"}, {"-T", "top", "-n", ""}} {
		w, x := s.Gxterm(args...), s.Xterm(args...)
		for _, name := range []string{"WM_NAME", "WM_ICON_NAME"} {
			if got, want := w.Property(name), x.Property(name); got != want {
				t.Errorf("with %q, %s is %q, and xterm's %q", args, name, got, want)
			}
		}
	}
}

func TestAProgramResizesTheWindowOnlyIfAllowed(t *testing.T) {
	withAndWithoutManager(t, func(t *testing.T, s *xtest.Server) {
		const resize = "\x1b[8;30;100t\x1b[8;5;20t\x1b[8;10;40t\x1b[18t"
		const title, checksum, corner = "\x1b[21t", "\x1b[1;1;1;1;1;1*y", "\x1b[999;999H\x1b[6n"
		if got := s.Gxterm().Query(resize + title + checksum + corner); got != "\x1b[8;24;80t\x1b[24;80R" {
			t.Errorf("by default the replies are %q", got)
		}
		w := s.Gxterm("-xrm", "*allowWindowOps: true")
		if got := w.Query(resize); got != "\x1b[8;10;40t" {
			t.Errorf("the size became %q", got)
		}
		s.WaitFor("the window's size", func() bool { return w.Bounds().Size() == image.Pt(364, 184) })
		waitForCells(s, w, 40, 10)
	})
}

func TestFocusFillsTheCursorEndsUrgencyAndIsReported(t *testing.T) {
	withAndWithoutManager(t, func(t *testing.T, s *xtest.Server) {
		w := s.Gxterm("-geometry", "20x5+0+0", "-xrm", "*bellIsUrgent: true")
		other := s.Gxterm("-geometry", "20x5+400+0")
		ink := func() int { return xtest.Count(w.CellPicture(0, 0, 1), 0, 0, 0) }
		urgent := func() bool { return w.Numbers("WM_HINTS")[0]&256 != 0 }
		w.Focus()
		s.WaitFor("a solid cursor", func() bool { return ink() == 9*18 })
		w.Print("\x1b[?1004h")
		other.Focus()
		w.Expect("\x1b[O")
		s.WaitFor("a hollow cursor", func() bool { return ink() == 9*18-7*16 })
		w.Print("\a")
		s.WaitFor("urgency", urgent)
		w.Focus()
		w.Expect("\x1b[I")
		s.WaitFor("the end of urgency", func() bool { return !urgent() })
	})
}

func TestTheVisualBellFlashes(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-vb", "-xrm", "*visualBellDelay: 700")
	w.Print("\a")
	s.WaitFor("the flash", func() bool { return xtest.Count(w.CellPicture(5, 5, 1), 0, 0, 0) == 9*18 })
	s.WaitFor("its end", func() bool { return xtest.Count(w.CellPicture(5, 5, 1), 0, 0, 0) == 0 })
}

func TestTheCursorBlinks(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-bc", "-xrm", "*cursorOnTime: 150", "-xrm", "*cursorOffTime: 150")
	w.Focus()
	for _, ink := range []int{9 * 18, 0, 9 * 18} {
		s.WaitFor("the next phase", func() bool { return xtest.Count(w.CellPicture(0, 0, 1), 0, 0, 0) == ink })
	}
}

func TestASynchronizedUpdateShowsWholeOrTimesOut(t *testing.T) {
	w := xtest.Start(t).Gxterm()
	w.Print("old")
	w.WaitScreen("old")
	w.Print("\x1b[?2026h\rnew")
	// If the mode is still set after the look at the screen, it was during it.
	if text := w.Text(); text != "old" && w.Query("\x1b[?2026$p") == "\x1b[?2026;1$y" {
		t.Errorf("%q was shown during the update", text)
	}
	w.Print("\x1b[?2026l")
	w.WaitScreen("new")
	w.Print("\x1b[?2026h\rnever ended")
	w.WaitScreen("never ended")
}
