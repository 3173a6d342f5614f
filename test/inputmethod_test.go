package test

import (
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

var preeditStyles = []string{"OverTheSpot", "Root", "OnTheSpot"}

// startSessionBus starts a D-Bus of the test's own, which can launch nothing.
func startSessionBus(s *xtest.Server) {
	address := "unix:path=" + filepath.Join(s.Home, "bus")
	config := s.WriteFile("bus.conf", `<busconfig><type>session</type><listen>`+address+`</listen><policy context="default">
		<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`)
	bus := s.Spawn("dbus-daemon", "--nofork", "--print-address", "--config-file="+config)
	s.WaitFor("the session bus", func() bool { return bus.Stdout() != "" })
	s.Setenv("DBUS_SESSION_BUS_ADDRESS", address)
	s.Setenv("DBUS_SYSTEM_BUS_ADDRESS", address)
}

// configureFcitx makes engine the input method of each new window.
func configureFcitx(s *xtest.Server, engine string) {
	startSessionBus(s)
	s.Setenv("XMODIFIERS", "@im=fcitx")
	s.WriteFile(".config/fcitx5/profile", fmt.Sprintf("[Groups/0]\nName=Default\nDefault Layout=us\nDefaultIM=%s\n"+
		"[Groups/0/Items/0]\nName=keyboard-us\n[Groups/0/Items/1]\nName=%[1]s\n[GroupOrder]\n0=Default\n", engine))
	s.WriteFile(".config/fcitx5/config", "[Behavior]\nActiveByDefault=True\nShowInputMethodInformation=False\nPreloadInputMethod=True\n")
	s.WriteFile(".config/fcitx5/conf/xim.conf", "UseOnTheSpot=True\n")
}

func startFcitx(s *xtest.Server, engine string) *xtest.Process {
	return s.Spawn("fcitx5", "--disable=all", "--enable=xcb,xim,dbus,keyboard,classicui,"+engine)
}

func startIBusHangul(s *xtest.Server) {
	startSessionBus(s)
	address := "unix:path=" + filepath.Join(s.Home, "ibus")
	s.Setenv("IBUS_ADDRESS", address)
	s.Setenv("XMODIFIERS", "@im=ibus")
	s.Setenv("NO_AT_BRIDGE", "1")
	s.Setenv("GSETTINGS_BACKEND", "keyfile")
	s.WriteFile(".config/glib-2.0/settings/keyfile", "[org/freedesktop/ibus/engine/hangul]\ninitial-input-mode='hangul'\n")
	s.Spawn("ibus-daemon", "--address="+address, "--xim", "--panel=disable", "--emoji-extension=disable", "--config=/usr/libexec/ibus-memconf")
	s.WaitFor("ibus", func() bool { return len(s.Root().Numbers("XIM_SERVERS")) > 0 })
	s.WaitFor("the Hangul engine", func() bool { return s.Spawn("ibus", "engine", "hangul").Wait() == 0 })
}

// waitForInputMethod types keys until the input method turns them into want,
// since they go straight through until gxterm has connected.
func waitForInputMethod(s *xtest.Server, term *xtest.Terminal, want string, keys ...string) {
	s.Eventually(func() error {
		term.Key(append(keys, "F4")...)
		if got := term.ReadUntil("\x1bOS"); got != want+"\x1bOS" {
			return fmt.Errorf("%q typed %q, want %q", keys, got, want)
		}
		return nil
	})
}

func waitForHangul(s *xtest.Server, term *xtest.Terminal) {
	waitForInputMethod(s, term, "가 ", "r", "k", "space")
}

// waitForInputMethodWindow waits for a window that is not the terminal's to lie where
// placed says it should.
func waitForInputMethodWindow(s *xtest.Server, term *xtest.Terminal, placed func(image.Rectangle) bool) {
	s.Eventually(func() error {
		var seen []image.Rectangle
		for _, w := range s.Root().Children() {
			if w.ID != term.ID && w.Viewable() {
				if seen = append(seen, w.Bounds()); placed(w.Bounds()) {
					return nil
				}
			}
		}
		return fmt.Errorf("the input method's windows are at %v, and the terminal at %v", seen, term.Bounds())
	})
}

// underCell accepts a window whose corner is at the bottom of a cell, give or
// take the server's own margin.
func underCell(term *xtest.Terminal, col, row int) func(image.Rectangle) bool {
	cell := term.Cells(col, row, 1).Add(term.Bounds().Min)
	near := image.Rect(cell.Min.X-cell.Dx(), cell.Max.Y, cell.Max.X, cell.Max.Y+cell.Dy())
	return func(window image.Rectangle) bool { return window.Min.In(near) }
}

func typeHangulInEachStyle(s *xtest.Server) {
	for _, style := range preeditStyles {
		term := s.Gxterm("-lang", "ko", "-xrm", "*preeditType: "+style)
		waitForHangul(s, term)
		term.Print("> ")
		term.Type("gks")
		if style == "OnTheSpot" {
			term.WaitText("> 한")
		}
		term.Type("rmf 123\r")
		term.Expect("한글 123\r") // Should the input method pause, Ctrl+C would go ahead of this.
		term.Key("ctrl+c", "Up")
		term.Expect("\x03\x1b[A")
		s.WaitFor("the preedit to go", func() bool { return term.Text() == ">" })
		term.Type(strings.Repeat("gksrmf ", 30))
		term.Expect(strings.Repeat("한글 ", 30))
		term.Stop()
	}
}

func TestInputMethodFcitxHangul(t *testing.T) {
	s := xtest.Start(t)
	configureFcitx(s, "hangul")
	startFcitx(s, "hangul")
	typeHangulInEachStyle(s)
}

func TestInputMethodIBusHangul(t *testing.T) {
	s := xtest.Start(t)
	startIBusHangul(s)
	typeHangulInEachStyle(s)
}

func TestInputMethodFcitxAnthy(t *testing.T) {
	s := xtest.Start(t)
	configureFcitx(s, "anthy")
	startFcitx(s, "anthy")
	for _, style := range preeditStyles {
		term := s.Gxterm("-lang", "ja", "-geometry", "+100+100", "-xrm", "*preeditType: "+style)
		waitForInputMethod(s, term, "あ", "a", "Return")
		term.Print("\x1b[6;11H")
		term.Type("nihongo")
		switch style {
		case "OnTheSpot":
			term.WaitText("ほんご") // The caret covers a part of に.
		case "OverTheSpot":
			waitForInputMethodWindow(s, term, underCell(term, 10, 5))
		default:
			waitForInputMethodWindow(s, term, func(image.Rectangle) bool { return true })
		}
		term.Type(" \r")
		term.Expect("日本語")
		term.Stop()
	}
}

func TestInputMethodCandidatesFollowTheCursorAndTheWindow(t *testing.T) {
	s := xtest.Start(t)
	configureFcitx(s, "anthy")
	startFcitx(s, "anthy")
	term := s.Gxterm("-lang", "ja", "-xrm", "*preeditType: OnTheSpot")
	waitForInputMethod(s, term, "あ", "a", "Return")
	term.Print("\x1b[3;21H")
	term.Type("kanji    ")
	waitForInputMethodWindow(s, term, underCell(term, 20, 2))
	term.Print("\x1b[9;5H")
	waitForInputMethodWindow(s, term, underCell(term, 4, 8))
	s.Eventually(xproto.ConfigureWindowChecked(s.Conn.X, term.ID, xproto.ConfigWindowX|xproto.ConfigWindowY, []uint32{300, 200}).Check)
	waitForInputMethodWindow(s, term, underCell(term, 4, 8))
}

func TestInputMethodPreeditIsInTheDefaultLanguage(t *testing.T) {
	s := xtest.Start(t)
	configureFcitx(s, "anthy")
	startFcitx(s, "anthy")
	var pictures []*image.RGBA
	for _, lang := range []string{"ja", "ko"} {
		term := s.Gxterm("-lang", lang, "-xrm", "*preeditType: OnTheSpot")
		waitForInputMethod(s, term, "あ", "a", "Return")
		// The input method reverses the clause that it converts. The caret is on its first character.
		term.Print("\x1b[3H\x1b[7m直接\x1b[m\x1b[H")
		term.Type("tyokusetu ")
		s.Eventually(func() error { return xtest.Difference(term.CellPicture(2, 0, 2), term.CellPicture(2, 2, 2)) })
		pictures = append(pictures, term.CellPicture(2, 0, 2))
		term.Stop()
	}
	if xtest.Difference(pictures[0], pictures[1]) == nil {
		t.Error("the preedit looks the same in Japanese and Korean")
	}
}

func TestInputMethodTypesIntoTheSearchBar(t *testing.T) {
	s := xtest.Start(t)
	configureFcitx(s, "hangul")
	startFcitx(s, "hangul")
	term := s.Gxterm("-lang", "ko", "-xrm", "*preeditType: OnTheSpot")
	waitForHangul(s, term)
	term.Print("한글 found" + strings.Repeat("\r\n", 50))
	term.Key("ctrl+shift+f")
	term.Type("gksrmf ")
	term.WaitText("Search: 한글")
	term.WaitText("한글 found")
	if sent := term.Pending(); sent != "" {
		t.Errorf("the program got %q", sent)
	}
}

func TestInputMethodStartsLateDiesAndComesBack(t *testing.T) {
	s := xtest.Start(t)
	configureFcitx(s, "hangul")
	term := s.Gxterm("-lang", "ko", "-xrm", "*preeditType: OnTheSpot")
	term.Type("before")
	term.Expect("before")

	fcitx := startFcitx(s, "hangul")
	waitForHangul(s, term)
	term.Type("gks")
	term.WaitText("한")
	fcitx.Signal(syscall.SIGKILL)
	fcitx.Wait()
	term.Type("dead")
	term.Expect("dead")
	s.WaitFor("the preedit to go", func() bool { return term.Text() == "" })

	startFcitx(s, "hangul")
	waitForHangul(s, term)
	term.Type("gksrmf ")
	term.Expect("한글 ")
}

func TestInputMethodFcitxPinyinKeepsTheWordThroughAPause(t *testing.T) {
	s := xtest.Start(t)
	configureFcitx(s, "pinyin")
	fcitx := s.Spawn("fcitx5", "--disable=all", "--enable=xcb,xim,dbus,keyboard,classicui,punctuation,pinyinhelper,pinyin")
	term := s.Gxterm("-lang", "zh", "-xrm", "*preeditType: OnTheSpot", "-xrm", "*VT100.translations: #override <Key>F5: interpret(bound)")
	waitForInputMethod(s, term, "我", "w", "o", "space")
	term.Type("ni")
	term.WaitText("i")
	fcitx.Signal(syscall.SIGSTOP)
	term.Type("ha")
	term.Key("ctrl+c", "F5")
	term.Expect("\x03")
	term.WaitText("bound")
	term.WaitText("Waiting for fcitx")
	term.Type("o ")
	fcitx.Signal(syscall.SIGCONT)
	term.Expect("你好")
	term.Type("shijie ")
	term.Expect("世界")
}

// typeJapaneseInEachStyle is for a server with Anthy, which a key switches on.
func typeJapaneseInEachStyle(s *xtest.Server, switchOn string) {
	s.WaitFor("the input method", func() bool { return len(s.Root().Numbers("XIM_SERVERS")) > 0 })
	for _, style := range preeditStyles {
		term := s.Gxterm("-lang", "ja", "-xrm", "*preeditType: "+style)
		s.WaitFor("hiragana in the style "+style, func() bool {
			term.Key(switchOn, "a", "Return", "F4")
			return term.ReadUntil("\x1bOS") == "あ\x1bOS"
		})
		term.Type("nihongo \r" + strings.Repeat("ka\r\r", 20))
		term.Expect("日本語" + strings.Repeat("か\r", 20))
		term.Stop()
	}
}

func TestInputMethodUIMAnthy(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("XMODIFIERS", "@im=uim")
	s.Spawn("uim-xim", "--engine=anthy-utf8")
	typeJapaneseInEachStyle(s, "shift+space")
}

func TestInputMethodSCIMAnthy(t *testing.T) {
	s := xtest.Start(t)
	s.Setenv("XMODIFIERS", "@im=SCIM")
	// SCIM offers only locales that the C library has, so its own gets a second name.
	if err := os.Symlink("/usr/lib/locale/C.utf8", filepath.Join(s.Home, "ja_JP.UTF-8")); err != nil {
		t.Fatal(err)
	}
	s.Setenv("LOCPATH", s.Home)
	s.Setenv("LANG", "ja_JP.UTF-8")
	s.WriteFile(".scim/global", fmt.Sprintf("/SupportedUnicodeLocales = ja_JP.UTF-8\n"+
		"/DefaultPanelSocketAddress = local:%s/panel\n/DefaultHelperManagerSocketAddress = local:%[1]s/helpers\n", s.Home))
	s.Spawn("scim", "-f", "x11", "-c", "simple")
	typeJapaneseInEachStyle(s, "ctrl+space")
}
