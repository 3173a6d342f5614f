package test

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

// setLayout changes the layout of the keyboard that fake keys come from.
func setLayout(s *xtest.Server, args ...string) {
	pressChords(s, chord{codeShift})
	s.Run("setxkbmap", args...)
}

func TestCtrlCUnderARussianGroupChosenBeforeLaunch(t *testing.T) {
	s := xtest.Start(t)
	setLayout(s, "us,ru", "-option", "grp:menu_toggle")
	pressChords(s, chord{codeMenu})
	term := s.Gxterm()
	term.Focus()
	pressChords(s, chord{codeC}, chord{codeShift, codeC}, chord{codeControl, codeC}, chord{codeMenu}, chord{codeC})
	term.Expect("сС\x03c")
}

func TestBindingsWorkUnderARussianLayout(t *testing.T) {
	s := xtest.Start(t)
	setLayout(s, "ru,us")
	term := s.Gxterm("-xrm", `*VT100.translations: #override Alt<Key>n: string("bound")`)
	term.Focus()
	pressChords(s, chord{codeAlt, codeN}, chord{codeN})
	term.Expect("boundт")
}

func TestCtrlAndBindingsNeedNoLatinGroup(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm("-xrm", `*VT100.translations: #override Ctrl Shift<Key>V: string("bound")`)
	term.Focus()
	const codeQ, codeV, codeBracket = 24, 55, 34
	for layout, plain := range map[string]string{"ru": "с", "gr": "ψ", "th": "แ", "il": "ב", "ara": "ؤ"} {
		setLayout(s, layout)
		pressChords(s, chord{codeC}, chord{codeControl, codeC}, chord{codeControl, codeQ}, chord{codeControl, codeShift, codeV})
		term.Expect(plain + "\x03\x11bound")
	}
	setLayout(s, "ru")
	pressChords(s, chord{codeControl, codeBracket})
	term.Expect("\x1b")
}

func TestCapsLockLeavesGeorgianAlone(t *testing.T) {
	s := xtest.Start(t)
	setLayout(s, "ge")
	term := s.Gxterm()
	term.Focus()
	const codeQ = 24
	pressChords(s, chord{codeCapsLock}, chord{codeQ})
	term.Expect("ქ")
}

func TestCtrlFollowsTheLetterOfTheLayout(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm()
	term.Focus()
	for variant, want := range map[string]string{",dvorak": "b\x02", ",colemak": "k\x0b"} {
		setLayout(s, "us,us", "-variant", variant, "-option", "grp:menu_toggle")
		pressChords(s, chord{codeMenu}, chord{codeN}, chord{codeControl, codeN}, chord{codeMenu}, chord{codeControl, codeN})
		term.Expect(want + "\x0e")
	}
}

func TestKeypadFollowsNumLock(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm()
	const keypad8 = "80"
	term.Key(keypad8, "Num_Lock", keypad8, "Num_Lock", keypad8)
	term.Expect("\x1b[A8\x1b[A")
}

func TestKeyRemappedWhileRunning(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm()
	term.Focus()
	pressChords(s, chord{codeN})
	term.Expect("n")
	s.Run("xmodmap", "-e", "keycode 57 = U76F4 U9AA8")
	pressChords(s, chord{codeN}, chord{codeShift, codeN})
	term.Expect("直骨")
}

func TestDeadKeysAndComposeWithNoInputMethod(t *testing.T) {
	s := xtest.Start(t)
	setLayout(s, "us", "-variant", "intl", "-option", "compose:menu")
	term := s.Gxterm()
	term.Key("dead_tilde", "n", "dead_acute", "E", "Multi_key", "o", "c", "dead_tilde", "space", "x")
	term.Expect("ñÉ©~x")
}

func TestComposeFileIsReadOnFirstUseAndFaultsAreNamed(t *testing.T) {
	s := xtest.Start(t)
	setLayout(s, "us", "-variant", "intl", "-option", "compose:menu")
	term := s.Gxterm()
	path := s.WriteFile(".XCompose", "include \"%L\"\n<Multi_key> <oops> : \"x\"\n<Multi_key> <j> <p> : \"日本\"\n<F5> : Up\n")
	term.Key("Multi_key", "j", "p", "dead_tilde", "n", "F5")
	term.Expect("日本ñ\x1b[A")
	s.WaitFor("a warning about line 2", func() bool { return strings.Contains(term.Stderr(), path+`:2: "oops"`) })

	s.Setenv("XCOMPOSEFILE", s.WriteFile("other", `<Multi_key> <j> <p> : "ジャパン"`))
	term = s.Gxterm()
	term.Key("Multi_key", "j", "p")
	term.Expect("ジャパン")
}

func TestKeysArriveWhereverThePointerIs(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm()
	term.MoveTo(3, 3)
	s.Xdotool("key", "a")
	term.Expect("a")

	s.WindowManager()
	term = s.Gxterm()
	s.Root().MoveToPixel(image.Pt(1599, 1199))
	s.WaitFor("the window manager to give the focus", func() bool {
		focus, err := xproto.GetInputFocus(s.Conn.X).Reply()
		return err == nil && focus.Focus == term.ID
	})
	s.Xdotool("key", "b")
	term.Expect("b")
}

func TestKittyKeyboardProtocol(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm()
	term.Print("\x1b[>1u")
	term.Key("Escape", "ctrl+i", "Tab", "shift+Return", "a")
	term.Expect("\x1b[27u\x1b[105;5u\t\x1b[13;2ua")

	term.Print("\x1b[>31u")
	pressChords(s, chord{codeShift, codeN})
	term.Expect("\x1b[57441;2u\x1b[110:78;2;78u\x1b[110:78;2:3u\x1b[57441;1:3u")
	s.Xdotool("keydown", "a")
	term.Expect("\x1b[97;;97u\x1b[97;1:2;97u")
	s.Xdotool("keyup", "a")
	if held := term.ReadUntil("\x1b[97;1:3u"); strings.Contains(held, "97;;") {
		t.Errorf("a held key was pressed anew: %q", held)
	}

	term.Print("\x1b[<2u")
	term.Key("Escape", "ctrl+i")
	term.Expect("\x1b\t")
}

func TestKittyProtocolGetsAltEnterAndTheLayoutsOwnLetter(t *testing.T) {
	s := xtest.Start(t)
	setLayout(s, "de,us")
	term := s.Gxterm()
	term.Focus()
	term.Print("\x1b[>1u")
	const codeReturn, codeUDiaeresis = 36, 34
	pressChords(s, chord{codeAlt, codeReturn}, chord{codeControl, codeUDiaeresis})
	term.Expect("\x1b[13;3u\x1b[252;5u")
}

func TestKittyProtocolKnowsWhichKeysAreDown(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm()
	term.Focus()
	term.Print("\x1b[>11u")
	const codeRightControl = 105
	pressChords(s, chord{codeControl, codeRightControl})
	term.Expect("\x1b[57442;5u\x1b[57448;5u\x1b[57448;5:3u\x1b[57442;1:3u")

	s.Run("xset", "r", "off")
	s.Xdotool("keydown", "a")
	term.Expect("\x1b[97u")
	c := s.Conn
	if _, err := xproto.GrabKeyboard(c.X, false, c.Screen.Root, 0, xproto.GrabModeAsync, xproto.GrabModeAsync).Reply(); err != nil {
		t.Fatal(err)
	}
	s.Xdotool("keyup", "a")
	s.Eventually(xproto.UngrabKeyboardChecked(c.X, 0).Check)
	term.Key("a")
	term.Expect("\x1b[97u\x1b[97;1:3u")
}

func TestKeyMakesNoRequestOfTheServer(t *testing.T) {
	s := xtest.Start(t)
	pressChords(s, chord{codeShift})
	relay := s.Relay(0)
	term := s.Gxterm("-display", relay.Display)
	term.Focus()
	pressChords(s, chord{codeN})
	term.Expect("n")
	before := len(relay.Requests())
	const keys = 100
	for range keys {
		pressChords(s, chord{codeControl, codeC})
		term.Expect("\x03")
	}
	// The frame for the new focus may still have been under way.
	if n := len(relay.Requests()) - before; n >= keys/2 {
		t.Errorf("%d keys caused %d requests", keys, n)
	}
}

func TestACodePointIsTypedByItsNumber(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm("-xrm", "*VT100.translations: #override Ctrl Shift<Key>U: insert-code-point()")
	term.Key("ctrl+shift+u", "7", "6", "x", "f", "5", "BackSpace", "4")
	term.WaitText("u76f4")
	term.Key("space", "ctrl+shift+u", "4", "1", "Escape", "ctrl+shift+u", "4", "ctrl+c", "ctrl+shift+u", "d", "8", "0", "0", "Return")
	term.WaitText("U+D800 is not a character")
	term.Key("Escape", "a")
	term.Expect("直\x03a")

	setLayout(s, "ru")
	const codeU, codeE, codeNine = 30, 26, 18
	pressChords(s, chord{codeControl, codeShift, codeU, codeE, codeNine})
	term.Expect("é")
}

func TestSecureHoldsTheKeyboardAndShowsIt(t *testing.T) {
	s := xtest.Start(t)
	term, other := s.Gxterm("-xrm", "*VT100.translations: #override <Key>F1: secure()"), s.Gxterm("-geometry", "20x5+900+0")
	waitUntilReversed := func(want bool) {
		s.WaitFor(fmt.Sprint("reversed colours to be ", want), func() bool { return xtest.Count(term.CellPicture(5, 20, 1), 0, 0, 0) > 0 == want })
	}
	c := s.Conn
	grab := func() bool {
		reply, err := xproto.GrabKeyboard(c.X, false, c.Screen.Root, 0, xproto.GrabModeAsync, xproto.GrabModeAsync).Reply()
		xproto.UngrabKeyboard(c.X, 0)
		return err == nil && reply.Status == xproto.GrabStatusSuccess
	}
	term.Key("F1")
	waitUntilReversed(true)
	other.Type("secret")
	term.Expect("secret")

	chooseFromMenu(t, s, openMenu(s, term, "ctrl", "1", "Main Options"), "1", "Redraw Window")
	term.Print("") // It has heard that the menu's grab ended,
	term.Print("x")
	term.WaitText("x") // and asked again before it drew this.
	if grab() {
		t.Error("a menu ended the grab")
	}
	term.Key("F1")
	waitUntilReversed(false)
	other.Type("public")
	other.Expect("public")

	term.Key("F1")
	waitUntilReversed(true)
	xproto.UnmapWindow(c.X, term.ID)
	s.WaitFor("a warning", func() bool { return strings.Contains(term.Stderr(), "not secure") })
	xproto.MapWindow(c.X, term.ID)
	waitUntilReversed(false)
}
