package keyboard

import (
	"testing"

	"github.com/jezek/xgb/xproto"
	"pgregory.net/rapid"

	"gxterm/internal/unicode/keysym"
)

// The keys of testKeymap, at their evdev codes.
const (
	keyEscape, keyTwo, keyBackSpace, keyTab, keyQ, keyReturn = 9, 11, 22, 23, 24, 36
	keyControl, keyA, keyShift, keyC, keySlash, keyAlt       = 37, 38, 50, 54, 61, 64
	keySpace, keyF1, keyF3, keyF5, keyNumLock, keyPad8       = 65, 67, 69, 71, 77, 80
	keyMode, keyPadEnter, keyUp, keyDelete, keySuper, keyF13 = 92, 104, 111, 119, 133, 191
)

// The modifier bits of testKeymap.
const (
	shift, lock, ctrl = xproto.ModMaskShift, xproto.ModMaskLock, xproto.ModMaskControl
	alt, numLock      = xproto.ModMask1, xproto.ModMask2
	super, russian    = xproto.ModMask4, xproto.ModMask5
)

// testKeymap is a part of a US layout, with Russian as its second group.
func testKeymap() *Keymap {
	keys := &xproto.GetKeyboardMappingReply{KeysymsPerKeycode: 4, Keysyms: make([]xproto.Keysym, 4*256)}
	for code, names := range map[int][]string{
		keyEscape: {"Escape"}, keyTwo: {"2", "at"}, keyBackSpace: {"BackSpace"}, keyTab: {"Tab", "ISO_Left_Tab"},
		keyQ: {"q"}, keyReturn: {"Return"}, keyControl: {"Control_L"}, keyA: {"a", "A"}, keyShift: {"Shift_L"},
		keyC: {"c", "C", "Cyrillic_es"}, keySlash: {"slash", "question"}, keyAlt: {"Alt_L", "Meta_L"},
		keySpace: {"space"}, keyF1: {"F1"}, keyF3: {"F3"}, keyF5: {"F5"}, keyNumLock: {"Num_Lock"},
		keyPad8: {"KP_Up", "KP_8"}, keyMode: {"Mode_switch"}, keyPadEnter: {"KP_Enter"}, keyUp: {"Up"},
		keyDelete: {"Delete"}, keySuper: {"Super_L", "Hyper_L"}, keyF13: {"F13"},
	} {
		for i, name := range names {
			sym, _ := keysym.ByName(name)
			keys.Keysyms[4*code+i] = xproto.Keysym(sym)
		}
	}
	return coreKeymap(0, keys, &xproto.GetModifierMappingReply{
		KeycodesPerModifier: 1,
		Keycodes:            []xproto.Keycode{keyShift, 0, keyControl, keyAlt, keyNumLock, 0, keySuper, keyMode},
	})
}

func TestCoreMapping(t *testing.T) {
	m := testKeymap()
	if want := (ModifierBits{Alt: alt, Meta: alt, Super: super, Hyper: super, NumLock: numLock, ModeSwitch: russian}); m.Bits != want {
		t.Errorf("modifier bits %+v, want %+v", m.Bits, want)
	}
	for _, c := range []struct {
		code  xproto.Keycode
		state uint16
		want  string
	}{
		{keyQ, 0, "q"}, {keyQ, shift, "Q"}, {keyQ, lock, "Q"}, {keyQ, lock | shift, "Q"}, {keyQ, russian, "q"},
		{keyTwo, lock, "2"}, {keyTwo, lock | shift, "at"},
		{keyC, russian, "Cyrillic_es"}, {keyC, russian | shift, "Cyrillic_ES"}, {keyC, russian | ctrl, "c"},
		{keyPad8, 0, "KP_Up"}, {keyPad8, numLock, "KP_8"}, {keyPad8, shift, "KP_8"}, {keyPad8, numLock | shift, "KP_Up"},
		{200, 0, "NoSymbol"},
	} {
		if got := m.Lookup(c.code, c.state).Sym.String(); got != c.want {
			t.Errorf("key %d with state %#x is %s, want %s", c.code, c.state, got, c.want)
		}
	}
}

// xkbReply is a GetMap reply with one type, in which Shift selects level 2, and
// one key with the groups aA, bB and cC.
func xkbReply(outOfRange byte) []byte {
	reply := make([]byte, 40)
	reply[15], reply[17], reply[20] = 1, keyA, 1
	reply = append(reply, shift, shift, 0, 0, 2, 1, 0, 0, 1, shift, 1, shift, 0, 0, 0, 0)
	reply = append(reply, 0, 0, 0, 0, 3|outOfRange, 2, 6, 0)
	for _, sym := range "aAbBcC" {
		reply = wire.AppendUint32(reply, uint32(sym))
	}
	return reply
}

func TestGroupThatAKeyLacks(t *testing.T) {
	const wrap, clamp, redirectToSecond, redirectToFourth = 0, 0x40, 0x90, 0xb0
	for rule, want := range map[byte]keysym.Keysym{wrap: 'A', clamp: 'C', redirectToSecond: 'B', redirectToFourth: 'A'} {
		m, err := parseXKBMap(xkbReply(rule))
		if err != nil {
			t.Fatal(err)
		}
		if got := m.Lookup(keyA, 3<<groupShift|shift).Sym; got != want {
			t.Errorf("rule %#x gives %v, want %v", rule, got, want)
		}
	}
}

func TestTruncatedXKBMapIsRefused(t *testing.T) {
	reply := xkbReply(0)
	for n := range len(reply) {
		if _, err := parseXKBMap(reply[:n]); err == nil {
			t.Errorf("%d of %d bytes were accepted", n, len(reply))
		}
	}
}

func TestDamagedXKBMapIsRefusedOrUsable(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		reply := xkbReply(0)
		for range 3 {
			reply[rapid.IntRange(0, len(reply)-1).Draw(t, "at")] = rapid.Byte().Draw(t, "byte")
		}
		state := rapid.Uint16().Draw(t, "state")
		if m, err := parseXKBMap(reply); err == nil && m.Lookup(keyA, state).State != state {
			t.Fatal("the state was lost")
		}
	})
}
