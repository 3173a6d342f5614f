package keyboard

import (
	"gxterm/internal/unicode/keysym"
	"gxterm/term"
)

// The keyboard types other than a PC's (XTerm Control Sequences, "VT220-Style
// Function Keys" and the table of Sun, SCO and HP keys).

// isOld reports whether a type is from before keys reported their modifiers.
func isOld(t term.KeyboardType) bool { return t == term.KeyboardVT220 || t == term.KeyboardLegacy }

func isVendor(t term.KeyboardType) bool {
	return t == term.KeyboardSun || t == term.KeyboardHP || t == term.KeyboardSCO
}

// asVT220 returns the key of a VT220 that a PC's key stands for.
func asVT220(key Key) Key {
	if key.Mods&Shift == 0 {
		// DEC's keypad has a minus and a comma in the place of the one plus.
		if key.Sym == keysym.KPAdd {
			key.Sym = keysym.KPSeparator
		}
		if key.Sym == keysym.KPSeparator && key.Mods&Ctrl != 0 {
			key.Sym, key.Mods = keysym.KPSubtract, key.Mods&^Ctrl
		}
	}
	switch {
	case key.Sym == keysym.Home:
		key.Sym = keysym.Find
	case key.Sym == keysym.End:
		key.Sym = keysym.Select
	case key.Sym >= keysym.KPHome && key.Sym <= keysym.KPDelete:
		const printed = "74862931" + "50." // in the order of the keysyms
		key.Sym = keysym.KP0 - '0' + keysym.Keysym(printed[key.Sym-keysym.KPHome])
		key.Mods &^= NumLock
	}
	return key
}

// vendorFunctionKey returns the sequence of Fn on a Sun, HP or SCO keyboard, if that has the key.
func vendorFunctionKey(n int, t term.KeyboardType) (sequence, bool) {
	const scoFinals = "MNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@[\\]^_`{"
	switch {
	case t == term.KeyboardHP && n <= 8:
		return sequence{intro: esc, final: 'p' + byte(n-1)}, true
	case t == term.KeyboardSCO && n <= len(scoFinals):
		return sequence{intro: csi, final: scoFinals[n-1]}, true
	case t != term.KeyboardSun || n > 37:
		return sequence{}, false
	case n <= 10:
		return sunKey(224 + n - 1), true
	case n <= 20:
		return sunKey(192 + n - 11), true
	case n <= 35:
		return sunKey(208 + n - 21), true
	}
	return sunKey(234 + n - 36), true
}

func sunKey(code int) sequence { return sequence{intro: csi, params: [3]int{code}, final: 'z'} }

// vendorKeys has the cursor and editing keys. A zero is a key that a keyboard lacks.
var vendorKeys = [...]struct {
	sym     keysym.Keysym
	sun     int
	hp, sco byte
}{
	{keysym.Up, 0, 'A', 'A'}, {keysym.Down, 0, 'B', 'B'}, {keysym.Right, 0, 'C', 'C'}, {keysym.Left, 0, 'D', 'D'},
	{keysym.Home, 214, 'h', 'H'}, {keysym.End, 220, 'F', 'F'}, {keysym.Begin, 218, 0, 'E'},
	{keysym.Prior, 216, 'T', 'I'}, {keysym.Next, 222, 'S', 'G'},
	{keysym.Insert, 2, 'Q', 'L'}, {keysym.KPInsert, 2, 'Q', 'L'},
	{keysym.Delete, 3, 'P', 0}, {keysym.KPDelete, 3, 'P', 0}, {decRemove, 3, 'P', 0},
	{keysym.Find, 1, 'h', 0}, {keysym.Select, 4, 'F', 0},
	{keysym.Help, 196, 0, 0}, {keysym.Menu, 197, 0, 0}, {keysym.Clear, 0, 'J', 0},
}

// vendorKey returns the sequence of a cursor or editing key on a Sun, HP or SCO keyboard.
func vendorKey(sym keysym.Keysym, mods Mods, modes term.Modes) (seq sequence, ok bool) {
	cursor := sym >= keysym.Home && sym <= keysym.Begin && sym != keysym.Prior && sym != keysym.Next
	for _, k := range vendorKeys {
		switch t := modes.Keyboard; {
		case k.sym != sym:
		case t == term.KeyboardHP:
			seq = sequence{intro: esc, final: k.hp}
		case t == term.KeyboardSCO:
			seq = sequence{intro: csi, final: k.sco}
		case k.sun != 0:
			seq = sunKey(k.sun)
		case cursor:
			seq = sequence{intro: ss3, final: cursorFinal(sym)}
		}
	}
	style := modes.ModifyFunctionKeys
	if cursor || sym == keysym.Delete || sym == keysym.Clear {
		style = modes.ModifyCursorKeys
	}
	if (sym == keysym.Delete || sym == keysym.Clear) && modes.ModifyOtherKeys == 0 {
		mods = 0 // These count as ordinary keys.
	}
	return seq.withMods(mods, style), seq.final != 0
}
