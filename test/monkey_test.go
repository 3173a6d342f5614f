package test

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"gxterm/internal/config/declared"
	"gxterm/test/xtest"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
	xtestext "github.com/jezek/xgb/xtest"
)

var (
	monkeySeed  = flag.Uint64("monkey.seed", 1, "the seed of TestMonkey")
	monkeySteps = flag.Int("monkey.steps", 3000, "how many things TestMonkey does")
)

// sampleArguments has arguments for the actions that need some.
var sampleArguments = map[string][]string{
	"string": {"text"}, "interpret": {"text"}, "keymap": {"None"}, "send-signal": {"cont"},
	"select-start": {"", "block"}, "scroll-to": {"begin", "end", "-3"},
	"scroll-back": {"1,page", "3,line"}, "scroll-forw": {"1,halfpage"},
	"popup-menu":             {"vtMenu", "fontMenu", "langMenu", "selectionLangMenu"},
	"set-vt-font":            {"d", "1", "2", "7", "e,fixed"},
	"set-language":           {"", "auto", "ko", "zh-TW"},
	"set-selection-language": {"", "ko", "sr"},
	"set-encoding":           {"", "", "EUC-JP", "ISO-2022-JP"},
	"exec-formatted":         {"true,PRIMARY"}, "insert-formatted": {`"%s%p",PRIMARY`},
	"exec-selectable": {"true,word"}, "insert-selectable": {`"%s",line`},
}

// endingActions end the terminal or start another, as the main menu can.
var endingActions = []string{"quit", "spawn-new-terminal"}

// A monkey uses a terminal at random, with the server's own fake input.
type monkey struct {
	*xtest.Server
	w      *xtest.Terminal
	random *rand.Rand
	x      *xgb.Conn
	bound  int // the number of actions that have keys
}

// actionKey is the key of the nth action: a keycode, and the modifiers to hold.
func actionKey(n int) (name string, code byte, modifiers []byte) {
	const keys, f1, shift, control, alt, super = 10, 67, 50, 37, 64, 133
	held := n / keys
	for i, code := range []byte{shift, control, alt, super} {
		prefix := "~"
		if held&(1<<i) != 0 {
			prefix, modifiers = "", append(modifiers, code)
		}
		name += prefix + []string{"Shift ", "Ctrl ", "Mod1 ", "Mod4 "}[i]
	}
	return fmt.Sprintf("%s<Key>F%d", name, 1+n%keys), f1 + byte(n%keys), modifiers
}

func monkeyBindings(t *testing.T) (table string, count int) {
	for _, action := range declared.Actions() {
		samples, ok := sampleArguments[action.Name]
		if !ok {
			samples = []string{""}
		}
		for _, args := range samples {
			if !slices.Contains(endingActions, action.Name) {
				key, _, _ := actionKey(count)
				table += fmt.Sprintf(`%s: %s(%s)\n`, key, action.Name, args)
				count++
			}
		}
	}
	if count > 160 {
		t.Fatalf("%d actions need more keys", count)
	}
	return `*VT100.translations: #override ` + table + `Ctrl <Btn1Down>: select-start()\n` +
		`<Key>F12: deiconify() hard-reset() set-encoding() set-render-font(off) set-vt-font(d) set-scrollbar(off) scroll-to(end) string(settled)`, count
}

func TestMonkey(t *testing.T) {
	s := xtest.StartWith(t, xtest.Options{Size: "1024x768", Lifetime: 30 * time.Minute})
	table, count := monkeyBindings(t)
	s.Setenv("GXTERM_DEBUG", "1")
	m := monkey{Server: s, random: rand.New(rand.NewPCG(*monkeySeed, 0)), bound: count}
	// The text is read back from its usual place, so -b keeps the modern preset from adding padding.
	m.w = s.Gxterm("-b", "2", "-sl", "500", "-xrm", table, "-xrm", "*linkOpener: true", "-xrm", "*printerCommand: cat >/dev/null")
	if warnings := m.w.Stderr(); warnings != "" {
		t.Fatalf("an action needs sample arguments: %s", warnings)
	}
	var err error
	if m.x, err = xgb.NewConnDisplay(s.Display); err != nil || xtestext.Init(m.x) != nil {
		t.Fatalf("no XTEST: %v", err)
	}
	defer m.x.Close()
	m.w.Focus()

	steps := []func(){m.act, m.act, m.act, m.typeKey, m.typeKey, m.move, m.click, m.drag, m.useMenu, m.resize, m.output, m.output}
	for i := range *monkeySteps {
		steps[m.random.IntN(len(steps))]()
		if m.sync(); m.w.Exited() || strings.Contains(m.w.Stderr(), "internal error") {
			t.Fatalf("step %d with seed %d ended in a fault", i, *monkeySeed)
		}
	}
	m.settle()
	if _, report, found := strings.Cut(m.w.Stderr(), "X error"); found {
		t.Errorf("X error%.200s", report)
	}
}

// sync waits for the server, and for the terminal's parser wherever output has left it.
func (m *monkey) sync() {
	_, _ = xproto.GetInputFocus(m.x).Reply() // A lost server fails the next step.
	m.w.Write("\x18\x1b\\\x1b[4i\x1b<\x1b[64;1\"p\x1b[?54321$p")
	m.w.ReadUntil("?54321;0$y")
}

// settle leaves any menu or mode, and checks that the terminal still works.
func (m *monkey) settle() {
	const escape, f12 = 9, 96
	m.Eventually(func() error {
		xproto.MapWindow(m.x, m.w.ID)
		xproto.SetInputFocus(m.x, xproto.InputFocusPointerRoot, m.w.ID, xproto.TimeCurrentTime)
		m.press(escape)
		m.press(f12)
		m.sync()
		m.w.ResizeCells(80, 24)
		if m.w.Write("\x1b[Hdone"); !m.w.Viewable() || !strings.Contains(m.w.Text(), "done") {
			return errors.New("the terminal does not show its output")
		}
		return nil
	})
}

func (m *monkey) fake(kind, detail byte) { xtestext.FakeInput(m.x, kind, detail, 0, 0, 0, 0, 0) }

func (m *monkey) press(code byte, modifiers ...byte) {
	for _, key := range append(modifiers, code) {
		m.fake(xproto.KeyPress, key)
	}
	for _, key := range append(modifiers, code) {
		m.fake(xproto.KeyRelease, key)
	}
}

func (m *monkey) act() {
	_, code, modifiers := actionKey(m.random.IntN(m.bound))
	m.press(code, modifiers...)
	// The action may have made the window an icon, which loses the focus.
	xproto.MapWindow(m.x, m.w.ID)
	xproto.SetInputFocus(m.x, xproto.InputFocusPointerRoot, m.w.ID, xproto.TimeCurrentTime)
}

func (m *monkey) typeKey() {
	const escape, space, up, shift = 9, 65, 111, 50
	switch m.random.IntN(8) {
	case 0:
		m.press(escape)
	case 1:
		m.press(up + byte(m.random.IntN(7)))
	case 2:
		m.press(escape+byte(m.random.IntN(space-escape)), shift)
	default:
		m.press(escape + byte(m.random.IntN(space+1-escape)))
	}
}

func (m *monkey) move() {
	reach := []int{3, 40, 800}[m.random.IntN(3)]
	xtestext.FakeInput(m.x, xproto.MotionNotify, 0, 0, m.Conn.Screen.Root, int16(m.random.IntN(reach)), int16(m.random.IntN(reach*3/4)), 0)
}

func (m *monkey) click() {
	button := byte(1 + m.random.IntN(5))
	for range 1 + m.random.IntN(3) {
		m.fake(xproto.ButtonPress, button)
		m.fake(xproto.ButtonRelease, button)
	}
}

// drag has something else happen while the button is down.
func (m *monkey) drag() {
	button := byte(1 + m.random.IntN(3))
	m.fake(xproto.ButtonPress, button)
	m.move()
	[]func(){m.move, m.act, m.resize, m.output}[m.random.IntN(4)]()
	m.move()
	m.fake(xproto.ButtonRelease, button)
}

func (m *monkey) useMenu() {
	const control = 37
	button := byte(2 + m.random.IntN(2))
	m.fake(xproto.KeyPress, control)
	m.fake(xproto.ButtonPress, button)
	m.fake(xproto.KeyRelease, control)
	m.sync()
	for range 3 {
		xtestext.FakeInput(m.x, xproto.MotionNotify, 1, 0, 0, int16(m.random.IntN(21)-10), int16(m.random.IntN(120)-10), 0)
	}
	m.fake(xproto.ButtonRelease, button)
}

func (m *monkey) resize() {
	reach := []int{3, 40, 900, 900}[m.random.IntN(4)]
	xproto.ConfigureWindow(m.x, m.w.ID, xproto.ConfigWindowWidth|xproto.ConfigWindowHeight,
		[]uint32{uint32(1 + m.random.IntN(reach)), uint32(1 + m.random.IntN(reach*3/4))})
}

func (m *monkey) output() {
	n := m.random.IntN
	pieces := []string{
		"plain words /usr/bin/env http://example.org/a 4fab5a8 ", "\r\n", "\r\n", "\t", "直角かな 한글 ", "e\u0301 😀 👩‍👩‍👦 ⚠️ ", "│ ─ ",
		"שלום (1) ", "السلام عليكم ", "किताब தமிழ் ", withTag("ko", "骨"), strings.Repeat("long ", 50),
		"\x1b]133;A\a$ \x1b]133;B\a", "\x1b]133;C\a", "\x1b]8;;http://example.org\alink\x1b]8;;\a", "\x1b#6", "\x1b#3",
		"\x1bPq#1;2;90;10;10!40~-!40~\x1b\\", "\x1b_Ga=T,f=24,s=1,v=1,c=4,r=3,q=2;/wAA\x1b\\",
	}
	var text strings.Builder
	for range n(40) {
		switch n(8) {
		case 0:
			fmt.Fprintf(&text, "\x1b[%d;%d%c", n(30), n(90), "@ABCDHJKLMPSTXbmrs"[n(18)])
		case 1:
			fmt.Fprintf(&text, "\x1b[?%d%c", []int{5, 6, 7, 25, 69, 1000, 1003, 1047, 1049, 2027, 2501}[n(11)], "hll"[n(3)])
		default:
			text.WriteString(pieces[n(len(pieces))])
		}
	}
	m.w.Write(text.String())
}
