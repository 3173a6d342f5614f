package keyboard

import (
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/term"
)

type stroke struct {
	code  xproto.Keycode
	state uint16
}

type strokes map[stroke]string

func check(t *testing.T, e Encoder, modes term.Modes, action Action, cases strokes) {
	t.Helper()
	m := testKeymap()
	for s, want := range cases {
		key := m.Lookup(s.code, s.state)
		key.Action = action
		if got := string(e.Append(nil, key, modes)); got != want {
			t.Errorf("%v with state %#x sends %q, want %q", key.Plain, s.state, got, want)
		}
	}
}

func modesWith(change func(*term.Modes)) term.Modes {
	modes := term.DefaultModes()
	change(&modes)
	return modes
}

func TestDefaultModes(t *testing.T) {
	check(t, Encoder{}, term.DefaultModes(), Press, strokes{
		{keyA, 0}: "a", {keyA, ctrl}: "\x01", {keyA, alt}: "á", {keyC, russian}: "с", {keyC, russian | ctrl}: "\x03",
		{keyTwo, ctrl}: "\x00", {keySpace, ctrl}: "\x00", {keySlash, ctrl}: "\x1f", {keySlash, ctrl | shift}: "\x7f",
		{keyBackSpace, 0}: "\x7f", {keyBackSpace, ctrl}: "\b", {keyTab, shift}: "\x1b[Z", {keyDelete, ctrl}: "\x1b[3;5~",
		{keyUp, 0}: "\x1b[A", {keyUp, alt}: "\x1b[1;3A", {keyPad8, 0}: "\x1b[A", {keyPad8, numLock}: "8",
		{keyF1, 0}: "\x1bOP", {keyF1, shift}: "\x1b[1;2P", {keyF5, 0}: "\x1b[15~", {keyF13, 0}: "\x1b[25~", {keyShift, 0}: "",
	})
	check(t, Encoder{}, term.DefaultModes(), Release, strokes{{keyA, 0}: "", {keyUp, 0}: ""})
}

func TestModesThatXtermCannotBeComparedOn(t *testing.T) {
	check(t, Encoder{}, modesWith(func(m *term.Modes) { m.AutoRepeat = false }), Repeat, strokes{{keyA, 0}: ""})
	check(t, Encoder{}, modesWith(func(m *term.Modes) { m.KeyboardLocked = true }), Press, strokes{{keyA, 0}: ""})
	check(t, Encoder{}, modesWith(func(m *term.Modes) { m.ModifyOtherKeys = 2 }), Press, strokes{
		{keyC, russian | alt}: "\x1b[27;3;1089~", {keyC, russian | shift}: "С",
	})
}

func TestEightBitInputOffOutlastsMode1034(t *testing.T) {
	check(t, Encoder{SevenBit: true}, term.DefaultModes(), Press, strokes{{keyA, alt}: "\x1ba", {keyC, russian | alt}: "с"})
}

func kitty(flags term.KittyFlags) term.Modes {
	return modesWith(func(m *term.Modes) { m.KittyKeys, m.AppCursorKeys = flags, true })
}

func TestKittyDisambiguates(t *testing.T) {
	modes := kitty(term.KittyDisambiguate)
	check(t, Encoder{}, modes, Press, strokes{
		{keyA, 0}: "a", {keyA, shift}: "A", {keyA, lock | numLock}: "A", {keyPad8, numLock}: "8", {keyShift, 0}: "",
		{keyReturn, numLock}: "\r", {keyTab, 0}: "\t", {keyBackSpace, 0}: "\x7f",
		{keyEscape, 0}: "\x1b[27u", {keyA, ctrl}: "\x1b[97;5u", {keyA, ctrl | shift}: "\x1b[97;6u", {keyA, alt}: "\x1b[97;3u",
		{keyA, super}: "\x1b[97;9u", {keyA, ctrl | numLock}: "\x1b[97;133u", {keyTwo, ctrl | shift}: "\x1b[50;6u",
		{keyReturn, shift}: "\x1b[13;2u", {keyTab, shift}: "\x1b[9;2u", {keyBackSpace, ctrl}: "\x1b[127;5u",
		{keyUp, 0}: "\x1b[A", {keyUp, ctrl}: "\x1b[1;5A", {keyDelete, 0}: "\x1b[3~",
		{keyF1, 0}: "\x1b[P", {keyF3, 0}: "\x1b[13~", {keyF5, shift}: "\x1b[15;2~", {keyF13, 0}: "\x1b[57376u",
		{keyPad8, 0}: "\x1b[57419u", {keyPadEnter, 0}: "\x1b[57414u", {keyC, russian | ctrl}: "\x1b[99;5u",
	})
	check(t, Encoder{}, modes, Repeat, strokes{{keyEscape, 0}: "\x1b[27u"})
	check(t, Encoder{}, modes, Release, strokes{{keyEscape, 0}: ""})
}

func TestKittyEventTypes(t *testing.T) {
	modes := kitty(term.KittyDisambiguate | term.KittyEventTypes)
	check(t, Encoder{}, modes, Repeat, strokes{{keyA, 0}: "a", {keyUp, 0}: "\x1b[1;1:2A", {keyReturn, 0}: "\r"})
	check(t, Encoder{}, modes, Release, strokes{
		{keyA, 0}: "\x1b[97;1:3u", {keyDelete, ctrl}: "\x1b[3;5:3~", {keyReturn, 0}: "", {keyShift, shift}: "",
	})
	check(t, Encoder{}, kitty(term.KittyEventTypes), Press, strokes{{keyA, ctrl}: "\x01"})
}

func TestKittyAlternateKeys(t *testing.T) {
	check(t, Encoder{}, kitty(term.KittyDisambiguate|term.KittyAlternateKeys), Press, strokes{
		{keyA, ctrl}: "\x1b[97;5u", {keyTwo, ctrl | shift}: "\x1b[50:64;6u",
		{keyC, russian | ctrl}: "\x1b[1089::99;5u", {keyC, russian | ctrl | shift}: "\x1b[1089:1057:99;6u",
	})
}

func TestKittyAllKeysWithText(t *testing.T) {
	modes := kitty(term.KittyAllKeys | term.KittyText | term.KittyEventTypes)
	check(t, Encoder{}, modes, Press, strokes{
		{keyA, 0}: "\x1b[97;;97u", {keyA, shift}: "\x1b[97;2;65u", {keyA, ctrl}: "\x1b[97;5u", {keyReturn, 0}: "\x1b[13u",
		{keyShift, 0}: "\x1b[57441;2u", {keyControl, 0}: "\x1b[57442;5u", {keyAlt, shift}: "\x1b[57443;4u",
		{keyPad8, numLock}: "\x1b[57407;129;56u", {keyNumLock, 0}: "\x1b[57360u",
	})
	check(t, Encoder{}, modes, Release, strokes{{keyA, 0}: "\x1b[97;1:3u", {keyShift, shift}: "\x1b[57441;1:3u"})
	for modes, want := range map[term.Modes]string{modes: "\x1b[0;;54620:44544u", kitty(term.KittyAllKeys): "한글"} {
		if got := string(Encoder{}.Append(nil, Key{Text: "한글"}, modes)); got != want {
			t.Errorf("committed text with flags %d sends %q, want %q", modes.KittyKeys, got, want)
		}
	}
}

func BenchmarkKey(b *testing.B) {
	m, modes, buf := testKeymap(), term.DefaultModes(), make([]byte, 0, 16)
	for b.Loop() {
		buf = Encoder{}.Append(buf[:0], m.Lookup(keyA, shift), modes)
	}
}
