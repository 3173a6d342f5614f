package test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/keyboard"
	"gxterm/resources"
	"gxterm/term"
	"gxterm/test/xtest"
)

func TestZoomKeysNeedNoKeypad(t *testing.T) {
	d := newDesk(t)
	w := d.Gxterm("-fa", "DejaVu Sans Mono", "-fs", "12")
	normal := w.CellSize().Y
	for _, step := range []struct {
		key  string
		sign int
	}{{"ctrl+plus", +1}, {"ctrl+0", 0}, {"ctrl+equal", +1}, {"ctrl+0", 0}, {"ctrl+minus", -1}} {
		w.Key(step.key)
		d.WaitFor("the zoom of "+step.key, func() bool { return max(-1, min(w.CellSize().Y-normal, 1)) == step.sign })
	}
	w.Key("ctrl+underscore")
	w.Expect("\x1f")
}

func TestKeysGoToTheEndsOfTheScrollback(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print(countedLines(100, "\r\n"))
	w.Key("ctrl+shift+Home")
	waitFirstRow(d, w, "line 0")
	w.Key("ctrl+shift+End")
	waitFirstRow(d, w, "line 77")
	d.expectSilence(w)
}

func TestANewWindowStartsInTheSameDirectory(t *testing.T) {
	d := newDesk(t)
	d.Setenv("SHELL", d.WriteFile("shell", "#!/bin/sh\npwd > \"$HOME/where\"\n"))
	dir := filepath.Join(d.Home, "a b")
	if err := os.Mkdir(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	w := d.Gxterm("-e", "sh", "-c", `cd "a b"; echo moved; exec sleep 60`)
	w.WaitText("moved")
	w.Key("ctrl+shift+n")
	d.waitFile("where", dir+"\n")
}

func TestOmitTranslationFreesEachKey(t *testing.T) {
	d := newDesk(t)
	w := d.open("omitTranslation: zoom,new-window,ends,labels,vi-mode,output,code-point")
	w.Key("ctrl+plus", "ctrl+equal", "ctrl+minus", "ctrl+0", "ctrl+shift+n", "ctrl+shift+Home", "ctrl+shift+End",
		"ctrl+shift+o", "ctrl+shift+y", "ctrl+shift+p", "ctrl+shift+space", "ctrl+shift+g", "ctrl+shift+u")
	w.Expect("+=-0\x0e\x1b[1;6H\x1b[1;6F\x0f\x19\x10\x00\x07\x15")
}

func TestNoLayoutLosesAControlCharacterToABinding(t *testing.T) {
	s := xtest.Start(t)
	args, _ := resources.ParseArgs([]string{"gxterm"})
	cfg, _ := resources.Load(args, resources.Environment{Getenv: func(string) string { return "" }})
	layouts := []string{"us", "us(dvorak)", "de", "fr", "fr(bepo)", "cz", "tr", "jp", "ru", "ara,us"}
	for _, name := range layouts {
		s.Run("setxkbmap", name)
		conn := s.Dial()
		layout, known := keyboard.NewLayout(conn, func(err error) { t.Error(err) }), false
		layout.WhenCurrent(func() { known = true })
		if !conn.Loop.RunUntil(func() bool { return known }, xtest.Patience) {
			t.Fatal("no keymap")
		}
		free := controlCharacters(layout.Keymap(), cfg.Translations)
		if !free[0x03] {
			t.Errorf("%s: Ctrl+C does not reach the program", name)
		}
		for char, reaches := range free {
			if !reaches {
				t.Errorf("%s: every key for %q is bound", name, char)
			}
		}
	}
}

// controlCharacters has those that a layout can type, and whether by a key that no binding takes.
func controlCharacters(keymap *keyboard.Keymap, table *resources.Translations) map[byte]bool {
	const ctrl, shift, altGr = xproto.ModMaskControl, xproto.ModMaskShift, xproto.ModMask5
	free := map[byte]bool{}
	for code := range 256 {
		for _, state := range []uint16{ctrl, ctrl | shift, ctrl | altGr, ctrl | altGr | shift} {
			key := keymap.Lookup(xproto.Keycode(code), state)
			if sent := (keyboard.Encoder{}).Append(nil, key, term.DefaultModes()); len(sent) == 1 && (sent[0] < ' ' || sent[0] == 0x7f) {
				actions := table.Match(resources.Event{
					Kind: resources.KeyPress, State: state, Keysym: uint32(key.Sym),
					OtherKeysyms: [...]uint32{uint32(key.Plain), uint32(key.Shifted), uint32(key.Latin)},
				})
				free[sent[0]] = free[sent[0]] || actions[0].Name == resources.ActionInsert
			}
		}
	}
	return free
}

// likeXterm runs a test in xterm and then in gxterm, with resources.
func likeXterm(t *testing.T, settings []string, test func(d desk, w *xtest.Terminal)) {
	d := newDesk(t)
	var args []string
	for _, setting := range settings {
		args = append(args, "-xrm", "*"+setting)
	}
	for _, open := range []func(...string) *xtest.Terminal{d.Xterm, d.Gxterm} {
		w := open(args...)
		t.Log("in", w.Process)
		test(d, w)
		w.Stop()
	}
}

var cursorKeys = []string{"multiClickTime: 60000", `VT100.translations: #override <Key>F1: select-cursor-start() string(1)\n` +
	`<Key>F2: select-cursor-extend() string(2)\n<Key>F3: select-cursor-end(PRIMARY) string(3)\n` +
	`<Key>F4: start-cursor-extend() select-cursor-end(PRIMARY) string(4)\n<Key>F5: select-cursor-start() select-cursor-end(PRIMARY) string(5)`}

// pressAt presses one of cursorKeys with the cursor at "row;column".
func pressAt(w *xtest.Terminal, n int, at string) {
	w.Print("\x1b[" + at + "H")
	w.Key(fmt.Sprint("F", n))
	w.Expect(fmt.Sprint(n))
}

func TestSelectCursorActionsCountPressesAndExtend(t *testing.T) {
	likeXterm(t, cursorKeys, func(d desk, w *xtest.Terminal) {
		w.Print("one two three\r\nfour five")
		w.Drag(4, 0, 7, 0)
		d.waitPrimary("two")
		pressAt(w, 4, "2;3")
		d.waitPrimary("two three\nfo")
		pressAt(w, 5, "2;7")
		pressAt(w, 5, "2;7")
		d.waitPrimary("five")
		pressAt(w, 5, "2;7")
		d.waitPrimary("four five\n")
	})
}

// xterm cannot do this, since it reads no output while a selection is being made.
func TestASelectionFollowsTheProgramsCursor(t *testing.T) {
	d := newDesk(t)
	w := d.open(cursorKeys...)
	w.Print("one two three\r\nfour five")
	pressAt(w, 1, "1;5")
	pressAt(w, 2, "1;8")
	w.Print("\x1b[?25l")
	d.waitMarked(w, 0, "....###.")
	pressAt(w, 3, "2;3")
	d.waitPrimary("two three\nfo")
}

func TestDabbrevExpand(t *testing.T) {
	likeXterm(t, []string{"backarrowKey: false", "ptyInitialErase: true", "VT100.translations: #override <Key>F1: dabbrev-expand()"}, func(d desk, w *xtest.Terminal) {
		// The test echoes as a shell would. It asks for no report, which would end xterm's expansion.
		line := "$ fo"
		press := func(key string, erased int, added string) {
			w.Key(key)
			w.Expect(strings.Repeat("\x7f", erased) + added)
			w.Write(strings.Repeat("\b \b", erased) + added)
			line = line[:len(line)-erased] + added
			d.WaitFor("the echo", func() bool { return strings.HasSuffix(w.Text(), "\n"+line) })
		}
		w.Print("foreign fo" + strings.Repeat("\r\n", 30) + strings.Repeat(" ", 76) + "fo/wrapped bar\r\nafoot food food\r\n" + line)
		press("F1", 0, "od")
		press("F1", 2, "/wrapped")
		press("F1", 8, "reign")
		press("F1", 5, "od")
		w.Key("space")
		w.Print(w.Read(1))
		line += " "
		press("F1", 0, "food")
		press("F1", 4, "$")
		press("z", 0, "z")
		w.Key("F1")
		d.expectSilence(w)
	})
}

func TestScrollLockKeepsTheLinesInView(t *testing.T) {
	likeXterm(t, []string{"allowScrollLock: true"}, func(d desk, w *xtest.Terminal) {
		toggle := func(light string) {
			w.Key("Scroll_Lock")
			d.expectSilence(w)
			d.WaitFor("the light to be "+light, func() bool { return strings.Contains(d.Run("xset", "q"), "Scroll Lock: "+light) })
		}
		w.Print(countedLines(30, "\r\n"))
		waitFirstRow(d, w, "line 7")
		toggle("on")
		w.Print(strings.Repeat("more\r\n", 10))
		w.Key("shift+Prior")
		waitFirstRow(d, w, "line 0")
		w.Print("more\r\n")
		w.Key("shift+Next")
		waitFirstRow(d, w, "line 12")
		toggle("off")
		w.Print("end")
		w.WaitText("more\nend")
	})
}
