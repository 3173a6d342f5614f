package test

import (
	"image"
	"slices"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// openMenu holds a button down with modifiers, and returns the menu that appears.
func openMenu(s *xtest.Server, w *xtest.Terminal, modifiers, button, title string) (menu *xtest.Window) {
	w.MoveTo(30, 2)
	s.Xdotool("keydown", modifiers, "mousedown", button, "keyup", modifiers)
	s.WaitFor("the menu "+title, func() bool {
		windows := s.Root().Children()
		menu = windows[len(windows)-1]
		return menu.Numbers("WM_NORMAL_HINTS") == nil && menu.Children() == nil && menu.Viewable()
	})
	menu.WaitText(title)
	return menu
}

// chooseFromMenu lets go of the button over an item.
func chooseFromMenu(t *testing.T, s *xtest.Server, menu *xtest.Window, button, label string) {
	t.Helper()
	lines := strings.Split(menu.WaitText(label), "\n")
	row := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, label) })
	before, _, _ := strings.Cut(lines[row], label)
	menu.MoveToPixel(xtest.CellCentre(len([]rune(before)), row))
	s.Xdotool("mouseup", button)
	s.WaitFor("the menu to close", func() bool { return !menu.Viewable() })
}

func TestMenusCarryOutTheirItems(t *testing.T) {
	withAndWithoutManager(t, func(t *testing.T, s *xtest.Server) {
		w := s.Gxterm("-lang", "ja")
		chooseFromMenu(t, s, openMenu(s, w, "ctrl", "2", "VT Options"), "2", "Application Cursor Keys")
		w.Key("Up")
		w.Expect("\x1bOA")
		chooseFromMenu(t, s, openMenu(s, w, "ctrl", "2", "VT Options"), "2", "● Application Cursor Keys")
		w.Key("Up")
		w.Expect("\x1b[A")

		chooseFromMenu(t, s, openMenu(s, w, "ctrl+shift", "3", "Language"), "3", "KOI8-R")
		w.Print("\xf6\xd5\xcb")
		w.WaitText("Ж")

		w.Print("\x1b%G\r\n\U000E0001\U000E006B\U000E006F直\U000E007F直")
		w.WaitText("直直")
		chooseFromMenu(t, s, openMenu(s, w, "ctrl+shift", "3", "Language"), "3", "Korean")
		s.Eventually(func() error { return xtest.Difference(w.CellPicture(2, 1, 2), w.CellPicture(0, 1, 2)) })

		chooseFromMenu(t, s, openMenu(s, w, "ctrl", "3", "VT Fonts"), "3", "Huge")
		s.WaitFor("a larger window", func() bool { return w.Bounds().Dx() == 80*10+4 })
		waitForCells(s, w, 80, 24)
	})
}

func TestMenusStayReadableWhateverTheFont(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm()
	chooseFromMenu(t, s, openMenu(s, w, "ctrl", "3", "VT Fonts"), "3", "Unreadable")
	s.WaitFor("the unreadable font", func() bool { return w.CellSize().Y < 5 })
	menu := openMenu(s, w, "ctrl", "3", "VT Fonts")
	menu.MoveToPixel(image.Pt(1, 1))
	chooseFromMenu(t, s, menu, "3", "Default")
	s.WaitFor("the default font", func() bool { return w.CellSize().Y == 18 })
}

func TestTheScrollbarBorderAndMenusGrowOnADenseScreen(t *testing.T) {
	s := xtest.Start(t)
	for want, args := range map[int][]string{2*4 + 28 + 2: nil, 2*1 + 10 + 2: {"-b", "1", "-xrm", "*scrollbar.width: 10"}} {
		w := s.Gxterm(append([]string{"-xrm", "Xft.dpi: 192", "-geometry", "40x10", "-sb"}, args...)...)
		if got := w.Bounds().Dx() - 40*w.CellSize().X; got != want {
			t.Errorf("with %q, %d pixels lie beside the cells, want %d", args, got, want)
		}
		w.MoveTo(30, 2)
		s.Xdotool("keydown", "ctrl", "click", "3", "keyup", "ctrl")
		s.WaitFor("a menu with lines as high as the text's", func() bool {
			windows := s.Root().Children()
			menu := windows[len(windows)-1]
			return menu.ID != w.ID && menu.Bounds().Dy() > 15*w.CellSize().Y
		})
		w.Stop()
	}
}

func TestAClickLeavesTheMenuOpenForTheKeys(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm()
	menu := openMenu(s, w, "ctrl", "1", "Main Options")
	s.Xdotool("mouseup", "1", "key", "x", "Escape")
	s.WaitFor("the menu to close", func() bool { return !menu.Viewable() })
	w.Type("y")
	w.Expect("y")

	openMenu(s, w, "ctrl", "1", "Main Options")
	s.Xdotool("mouseup", "1", "key", "Up", "Return") // Quit
	endsCleanly(t, s, w, 0)
}

// menuShowing waits until the topmost window is a menu with some text, and returns it.
func menuShowing(s *xtest.Server, text string) (menu *xtest.Window) {
	s.WaitFor("a menu with "+text, func() bool {
		windows := s.Root().Children()
		menu = windows[len(windows)-1]
		return menu.Numbers("WM_NORMAL_HINTS") == nil && menu.Children() == nil && menu.Viewable() && strings.Contains(menu.Text(), text)
	})
	return menu
}

func TestTheMenusNeedNoPointer(t *testing.T) {
	withAndWithoutManager(t, func(t *testing.T, s *xtest.Server) {
		w := s.Gxterm("-xrm", "*VT100.translations: #override <Key>F3: search()\\n Ctrl Shift <Key>N: ignore()")
		s.Xdotool("mousemove", "1500", "1100")
		w.Key("ctrl+shift+m")
		menu := menuShowing(s, "Main Options")
		if !menu.Bounds().Overlaps(w.Bounds()) {
			t.Errorf("the menu is at %v, away from the window", menu.Bounds())
		}
		lines := strings.Split(menu.WaitText("Quit"), "\n")
		for i, want := range []string{"Copy Ctrl+Shift+C", "Paste Ctrl+Shift+V", "Search F3", "New Window"} {
			if got := strings.Join(strings.Fields(lines[2+i]), " "); got != want {
				t.Errorf("item %d is %q, want %q", i, got, want)
			}
		}
		s.Xdotool("key", "k", "Right")
		menuShowing(s, "Backspace Sends BS")
		s.Xdotool("key", "Left", "Down", "Return") // The item after Keyboard is VT Options.
		menuShowing(s, "Auto Wraparound")
		s.Xdotool("key", "a", "a", "a", "space")
		w.Key("Up")
		w.Expect("\x1bOA")

		w.Print("\x1b]52;c;cGFzdGVk\a")
		w.Key("ctrl+shift+m", "Down", "Return")
		w.Expect("pasted")
	})
}
