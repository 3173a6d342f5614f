package test

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/test/xtest"
)

// startManager runs a window manager until it frames windows.
func startManager(s *xtest.Server, name string, args ...string) {
	s.Spawn(name, args...)
	c := s.Conn
	probe := s.Window(xproto.Window(c.NewID()))
	s.WaitFor(name, func() bool {
		root, err := xproto.GetWindowAttributes(c.X, c.Screen.Root).Reply()
		return err == nil && root.AllEventMasks&xproto.EventMaskSubstructureRedirect != 0
	})
	xproto.CreateWindow(c.X, 0, probe.ID, c.Screen.Root, 0, 0, 50, 50, 0, xproto.WindowClassInputOutput, 0, 0, nil)
	s.WaitFor(name+" to show a window", func() bool {
		xproto.MapWindow(c.X, probe.ID)
		return probe.Viewable()
	})
	s.Eventually(xproto.DestroyWindowChecked(c.X, probe.ID).Check)
}

func waitForBounds(s *xtest.Server, w *xtest.Terminal, want image.Rectangle) {
	s.Eventually(func() error {
		if got := w.Bounds(); got != want {
			return fmt.Errorf("the window is at %v, want %v", got, want)
		}
		return nil
	})
}

// firstSize is the size that a program sees as it starts.
func firstSize(t *testing.T, s *xtest.Server, args ...string) string {
	s.Run(xtest.Binary(t), append(args, "-e", "sh", "-c", "stty size > size")...)
	return strings.TrimSpace(s.Run("cat", "size"))
}

func TestTheProgramStartsAtItsTrueSize(t *testing.T) {
	s := xtest.Start(t)
	if size := firstSize(t, s, "-fullscreen"); size != "66 177" {
		t.Errorf("on the full screen it saw %s", size)
	}
	config := s.WriteFile("i3.conf", "# i3 config file (v4)\nfont fixed\ndefault_border none\nassign [instance=\"away\"] 9\n")
	s.Setenv("XDG_RUNTIME_DIR", s.Home)
	startManager(s, "i3", "-c", config)
	for range 12 {
		if size := firstSize(t, s); size != "66 177" {
			t.Fatalf("under i3 it saw %s", size)
		}
	}
	if size := firstSize(t, s, "-name", "away"); size == "" {
		t.Error("it did not start on a workspace that is not shown")
	}
}

func TestAFontChangeWhileMaximizedKeepsTheSizeToRestore(t *testing.T) {
	s := xtest.Start(t)
	startManager(s, "icewm")
	w := s.Gxterm("-geometry", "+50+50", "-xrm", `*VT100.translations: #override <Key>F1: maximize()\n<Key>F2: set-vt-font(2)\n<Key>F3: restore()`)
	before := w.Bounds()
	w.Key("F1")
	s.WaitFor("a maximized window", func() bool { cols, _ := w.TTYSize(); return cols > 170 })
	w.Key("F2")
	s.WaitFor("more cells in the same window", func() bool { cols, _ := w.TTYSize(); return cols > 250 })
	w.Key("F3")
	s.WaitFor("the new font's size hints", func() bool { return w.CellSize().X < 9 })
	cell := w.CellSize()
	s.Eventually(func() error {
		if got := w.Bounds(); got.Min != before.Min || !before.Max.Sub(got.Max).In(image.Rectangle{cell.Mul(-1), cell}) {
			return fmt.Errorf("the window went from %v to %v", before, got)
		}
		return nil
	})
}

func TestFullscreenUnderTwmReturnsToTheSamePlace(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("LANG", "C") // twm opens a font for each character set of the locale.
	startManager(s, "twm", "-f", s.WriteFile("twmrc", "RandomPlacement\nNoGrabServer\n"))
	s.Setenv("LANG", "C.UTF-8")
	for _, geometry := range []string{"+100+100", "-100-100"} {
		w := s.Gxterm("-geometry", geometry)
		before := w.Bounds()
		for range 2 {
			w.Key("alt+Return")
			waitForCells(s, w, 177, 66)
			waitForBounds(s, w, image.Rect(0, 0, 1600, 1200))
			w.Key("alt+Return")
			waitForBounds(s, w, before)
		}
		w.Stop()
	}
}

func TestMenusUseAllOfAScreenThatHasGrown(t *testing.T) {
	s := xtest.Start(t)
	setSize := func(mode string) { s.Run("xrandr", "--output", "screen", "--mode", mode) }
	s.Run("xrandr", "--newmode", "small", "0", "800", "0", "0", "0", "600", "0", "0", "0")
	s.Run("xrandr", "--addmode", "screen", "small")
	setSize("small")
	w := s.Gxterm()
	setSize("1600x1200")
	s.Eventually(xproto.ConfigureWindowChecked(s.Conn.X, w.ID, xproto.ConfigWindowX|xproto.ConfigWindowY, []uint32{800, 600}).Check)
	if at := openMenu(s, w, "ctrl", "1", "Main Options").Bounds(); at.Min.X < 800 || at.Min.Y < 600 {
		t.Errorf("the menu is at %v, and the window at %v", at, w.Bounds())
	}
}

func TestStartupIsAnnouncedAndNotInherited(t *testing.T) {
	s := xtest.Start(t)
	c, heard := s.Conn, ""
	c.WatchRoot(xproto.EventMaskPropertyChange, true)
	c.Handle(func(ev xconn.Event) bool {
		if e, ok := ev.Event.(xproto.ClientMessageEvent); ok {
			if e.Type == c.Atom("_NET_STARTUP_INFO_BEGIN") {
				heard = "begin "
			}
			heard += string(e.Data.Data8)
		}
		return true
	})
	s.Eventually(c.Sync)
	const id = `panel/a "long" name-1_TIME4321`
	s.Setenv("DESKTOP_STARTUP_ID", id)
	w := s.Gxterm("-e", "sh", "-c", `echo "id:$DESKTOP_STARTUP_ID."; read x`)
	w.WaitScreen("id:.")
	if got, at := w.Property("_NET_STARTUP_ID"), w.Numbers("_NET_WM_USER_TIME"); got != id || !slices.Equal(at, []uint32{4321}) {
		t.Errorf("the window has the id %q and the time %d", got, at)
	}
	const want = `begin remove: ID="panel/a \"long\" name-1_TIME4321"` + "\x00"
	if !c.Loop.RunUntil(func() bool { return strings.HasPrefix(heard, want) }, xtest.Patience) {
		t.Errorf("the launcher heard %q", heard)
	}
}

func TestUserTimeIsThatOfTheLastPress(t *testing.T) {
	s := xtest.Start(t)
	w, c := s.Gxterm(), s.Conn
	var last xproto.Timestamp
	presses := 0
	xproto.ChangeWindowAttributes(c.X, w.ID, xproto.CwEventMask, []uint32{xproto.EventMaskKeyPress})
	c.Handle(func(ev xconn.Event) bool {
		if e, ok := ev.Event.(xproto.KeyPressEvent); ok {
			last, presses = e.Time, presses+1
		}
		return true
	})
	w.Key("a")
	w.Key("b")
	c.Loop.RunUntil(func() bool { return presses == 2 }, xtest.Patience)
	s.WaitFor("the second key's time", func() bool { return slices.Equal(w.Numbers("_NET_WM_USER_TIME"), []uint32{uint32(last)}) })
}

func TestASyncRequestIsAnsweredAfterTheResize(t *testing.T) {
	s := xtest.Start(t)
	w, c := s.Gxterm(), s.Conn
	extension, _ := c.Extension("SYNC")
	counter := func() uint32 {
		const queryCounter = 5
		var b xconn.Batch
		b.Begin(extension.Major, queryCounter)
		b.U32(w.Numbers("_NET_WM_SYNC_REQUEST_COUNTER")[0])
		reply, err := b.Call(c).Reply()
		if err != nil {
			t.Fatal(err)
		}
		return xgb.Get32(reply[12:])
	}
	sendProtocol(s, w.Window, "_NET_WM_SYNC_REQUEST") // Its number is the window's id.
	s.Eventually(c.Sync)
	w.Print("a frame at the old size")
	if w.WaitText("old size"); counter() != 0 {
		t.Error("the counter moved before the resize")
	}
	w.ResizeCells(40, 10)
	s.WaitFor("the counter", func() bool { return counter() == uint32(w.ID) })
}

func TestTheCursorDoesNotBlinkWithoutTheFocus(t *testing.T) {
	s := xtest.Start(t)
	relay := s.Relay(0)
	blink := []string{"-bc", "-bcn", "20", "-bcf", "20"}
	idle := s.Gxterm(append(blink, "-display", relay.Display, "-geometry", "20x5+0+0")...)
	clock := s.Gxterm(append(blink, "-geometry", "20x5+400+0")...)
	idle.Focus()
	clock.Focus()
	s.WaitFor("a hollow cursor", func() bool { return xtest.Count(idle.CellPicture(0, 0, 1), 0, 0, 0) == 9*18-7*16 })
	s.WaitFor("three blinks of another terminal in which it draws nothing", func() bool {
		before := len(relay.Requests())
		for _, ink := range slices.Repeat([]int{9 * 18, 0}, 3) {
			s.WaitFor("the next phase", func() bool { return xtest.Count(clock.CellPicture(0, 0, 1), 0, 0, 0) == ink })
		}
		return len(relay.Requests()) == before
	})
}

func TestTheWindowGoesBeforeTheClipboardIsHandedOver(t *testing.T) {
	s := xtest.Start(t)
	startSessionBus(s)
	s.Setenv("NO_AT_BRIDGE", "1")
	manager := s.Spawn("xfce4-clipman")
	s.WaitFor("the clipboard manager", func() bool {
		owner, err := xproto.GetSelectionOwner(s.Conn.X, s.Conn.Atom("CLIPBOARD_MANAGER")).Reply()
		return err == nil && owner.Owner != 0
	})
	w := s.Gxterm("-xrm", "*VT100.translations: #override <Key>F1: select-all(CLIPBOARD) string(copied)")
	w.Print("text")
	manager.Signal(syscall.SIGSTOP) // So that the handover lasts.
	w.Key("F1")
	w.Expect("copied")
	sendProtocol(s, w.Window, "WM_DELETE_WINDOW")
	s.WaitFor("the window to go", func() bool { return !w.Viewable() })
	if w.Property("WM_CLASS") == "" {
		t.Error("the window stayed until the terminal had ended")
	}
}

// pointerPicture is the size and the hot spot of the pointer on the screen, and then its pixels.
func pointerPicture(t *testing.T, s *xtest.Server) string {
	const queryVersion, getCursorImage = 0, 4
	extension, _ := s.Conn.Extension("XFIXES")
	var b xconn.Batch
	b.Begin(extension.Major, queryVersion)
	b.U32(2)
	b.U32(0)
	b.Call(s.Conn)
	b.Begin(extension.Major, getCursorImage)
	reply, err := b.Call(s.Conn).Reply()
	if err != nil {
		t.Fatal(err)
	}
	return string(reply[12:20]) + string(reply[32:])
}

// expectPointer waits for the pointer over a place to be the one that xterm, and so libXcursor, gives a name.
func expectPointer(t *testing.T, s *xtest.Server, w *xtest.Terminal, at image.Point, name string) {
	t.Helper()
	x := s.Xterm("-geometry", "10x5+1000+0", "-xrm", "*pointerShape: "+name)
	defer x.Stop()
	x.Print("")
	x.MoveTo(2, 2)
	want := pointerPicture(t, s)
	w.MoveToPixel(at)
	s.WaitFor(fmt.Sprintf("the pointer %s of %d bytes", name, len(want)), func() bool { return pointerPicture(t, s) == want })
}

func TestThePointerFollowsTheCursorTheme(t *testing.T) {
	s := xtest.Start(t)
	inside := image.Pt(200, 100)
	s.WriteFile(".icons/mine/index.theme", "[Icon Theme]\nInherits = missing;mine;Adwaita\n")
	s.RunInput("Xcursor.theme: mine\nXcursor.size: 48\n", "xrdb", "-nocpp", "-merge")
	w := s.Gxterm("-sb")
	expectPointer(t, s, w, image.Pt(5, 100), "sb_v_double_arrow")
	expectPointer(t, s, w, inside, "xterm")
	if size := xgb.Get16([]byte(pointerPicture(t, s))); size != 48 {
		t.Errorf("the pointer is %d pixels wide", size)
	}
	for shape, name := range map[string]string{"pointer": "hand2", "crosshair": "crosshair", "coffee_mug": "coffee_mug", "unknown": "xterm"} {
		w.Print("\x1b]22;" + shape + "\a")
		expectPointer(t, s, w, inside, name)
	}
	w.Stop()

	s.Setenv("XCURSOR_SIZE", "90")
	expectPointer(t, s, s.Gxterm(), inside, "xterm")
	plain := s.Gxterm("-xrm", "*cursorTheme: none")
	s.Setenv("XCURSOR_PATH", s.Home) // which has no theme
	expectPointer(t, s, plain, inside, "xterm")
}
