package test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

const settingsFile = ".config/gxterm/resources"

// waitForBackground waits until a program is told, and the window shows, a colour.
func waitForBackground(s *xtest.Server, w *xtest.Terminal, r, g, b uint8) {
	s.Eventually(func() error {
		want := fmt.Sprintf("rgb:%02x%02[1]x/%02x%02[2]x/%02x%02[3]x", r, g, b)
		if got := w.Query("\x1b]11;?\a"); !strings.Contains(got, want) || xtest.Count(w.Screenshot(), r, g, b) < 1000 {
			return fmt.Errorf("the background is %q, and should be drawn as %s", got, want)
		}
		return nil
	})
}

func TestEveryWindowFollowsTheSettingsFileAndXrdb(t *testing.T) {
	s := xtest.Start(t)
	w, other := s.Gxterm(), s.Gxterm("-geometry", "+800+0", "-b", "2")
	s.RunInput("gxterm.vt100.background: #010203\n*foreground: white\n", "xrdb", "-nocpp", "-merge")
	waitForBackground(s, w, 1, 2, 3)

	s.WriteFile(settingsFile, "background: #102030\n")
	waitForBackground(s, w, 0x10, 0x20, 0x30)
	waitForBackground(s, other, 0x10, 0x20, 0x30)

	s.WriteFile(settingsFile, "! a slip\nbackground: #10203\n")
	w.WaitText("resources:2: background")
	w.Print("\x1b[24H$ typing")
	w.WaitText("\n$ typing")
	waitForBackground(s, w, 0x10, 0x20, 0x30)

	s.WriteFile(settingsFile, "internalBorder: 20\ncursorUnderLine: true\ntermName: vt100\n")
	other.WaitText("Settings applied, but a new window is needed for termName")
	s.WaitFor("the wider border", func() bool { return w.Bounds().Dx() == 80*9+40 })
	waitForCells(s, w, 80, 24)
	if got := w.Query("\x1bP$q q\x1b\\"); !strings.Contains(got, "4 q") {
		t.Errorf("the cursor's shape is %q", got)
	}
}

func TestAWindowThatHasFollowedLooksLikeANewOne(t *testing.T) {
	s := xtest.Start(t)
	const sample = "plain \x1b[1mbold\x1b[;4m under\x1b[;33m yellow\x1b[;2m faint\x1b[m 直骨 ┌─┐ אבג\r\n"
	open := func(at string) *xtest.Terminal {
		w := s.Gxterm("-geometry", "50x6"+at)
		w.Print(sample)
		return w
	}
	s.Xdotool("mousemove", "1500", "1100")
	old := open("+0+0")
	s.WriteFile(settingsFile, `preset: modern
		theme: paper
		faceSize: 13
		scaleHeight: 1.2
		lang: zh-CN
		bidiOrder: off
		minimumContrast: 7
		colorBDMode: true
		colorBD: red
		cursorColor: blue
		cursorUnderLine: true
		internalBorder: 11
		scrollBar: true
		rightScrollBar: true
		scrollbar.width: 20`)
	fresh := open("+0+500")
	s.Eventually(func() error { return xtest.Difference(old.Screenshot(), fresh.Screenshot()) })
	if fresh.Stderr() != "" {
		t.Error(fresh.Stderr())
	}
}

func TestTheMenusKeepAThemeAndThePresetForGood(t *testing.T) {
	s := xtest.Start(t)
	path := s.WriteFile(settingsFile, "! mine\nfont: 9x18\ninternalBorder: 2\n")
	w, other := s.Gxterm(), s.Gxterm("-geometry", "+800+0")
	choose := func(keys ...string) {
		w.Key("ctrl+shift+m")
		menuShowing(s, "Main Options")
		w.Key(keys...)
	}
	choose("t", "Right", "p", "Return")
	waitForBackground(s, w, 0xf7, 0xf1, 0xe3)
	waitForBackground(s, other, 0xff, 0xff, 0xff)

	choose("t", "Right", "k", "Return")
	w.WaitText("Saved theme: paper in " + filepath.Join("~", settingsFile))
	waitForBackground(s, other, 0xf7, 0xf1, 0xe3)

	choose("m", "Return")
	s.WaitFor("Alt as Escape in the other window", func() bool { return other.Query("\x1b[?1036$p") == "\x1b[?1036;1$y" })
	if got, _ := os.ReadFile(path); string(got) != "! mine\nfont: 9x18\ninternalBorder: 2\ntheme: paper\npreset: modern\n" {
		t.Errorf("the file has %q", got)
	}
}

func TestThePresetHasTodaysHabits(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-preset", "modern", "-fn", "9x18", "-b", "2", "-geometry", "40x4")
	w.Key("alt+b", "alt+Return")
	w.Expect("\x1bb\x1b\r")

	w.Print("\x1b[?1049h")
	w.Click(4, 1, 1)
	w.Expect(strings.Repeat("\x1b[A", 5))

	w.Print("\x1b[?1049la\tb\r\n\x1b[H\x1b[2Jcleared")
	w.WaitScreen("cleared")
	w.Key("ctrl+shift+Home")
	w.WaitText("a       b")
	w.Print("\r\n1\r\n2\r\n3\r\n4\r\nlast")
	s.WaitFor("the mark of the position", func() bool { return len(w.Children()) == 1 })
	w.Drag(0, 0, 9, 0)
	s.WaitFor("a tab in the selection", func() bool { return strings.HasPrefix(s.Run("xclip", "-o"), "a\tb") })
	w.Type("x")
	w.WaitText("last")
	s.WaitFor("the mark to go", func() bool { return len(w.Children()) == 0 })
}
