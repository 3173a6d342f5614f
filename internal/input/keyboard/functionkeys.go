package keyboard

import (
	"strconv"

	"gxterm/internal/unicode/keysym"
	"gxterm/term"
)

const (
	ss3 = 0x8f
	csi = 0x9b

	// sunF36 and the keysym after it are two keys beyond the standard F35.
	sunF36 keysym.Keysym = 0x1005ff10
	// decRemove is the Delete key of DEC's editing keypad.
	decRemove keysym.Keysym = 0x1000ff00
)

// sequence is the control sequence of a key.
type sequence struct {
	intro  byte   // ss3, csi or esc
	marker byte   // a private marker, or 0
	params [3]int // those that are zero are left out
	final  byte
}

func (s sequence) append(dst []byte, modes term.Modes) []byte {
	dst = appendIntro(dst, s.intro, modes)
	if s.marker != 0 {
		dst = append(dst, s.marker)
	}
	start := len(dst)
	for _, param := range s.params {
		if param == 0 {
			continue
		}
		if len(dst) > start {
			dst = append(dst, ';')
		}
		dst = strconv.AppendInt(dst, int64(param), 10)
	}
	return append(dst, s.final)
}

func appendIntro(dst []byte, intro byte, modes term.Modes) []byte {
	if intro == esc || modes.EightBitControls {
		return append(dst, intro)
	}
	return append(dst, esc, intro-0x40)
}

// parameter returns xterm's modifier parameter, or 0 for no modifiers.
func parameter(mods Mods) int {
	n := int(mods & (Shift | Alt | Ctrl))
	if mods&Meta != 0 {
		n += 8
	}
	if n == 0 {
		return 0
	}
	return n + 1
}

// withMods adds the modifier parameter in the style that modifyCursorKeys or
// modifyFunctionKeys selects.
func (s sequence) withMods(mods Mods, style int8) sequence {
	param := parameter(mods)
	if param == 0 || style < 0 {
		return s
	}
	s.params[1] = param
	if style >= 1 {
		s.intro = csi
	}
	if style >= 2 && s.params[0] == 0 {
		s.params[0] = 1
	}
	if style >= 3 {
		s.marker = '>'
	}
	return s
}

// functionSequence returns the sequence of a function, editing, cursor or
// keypad key (XTerm Control Sequences, "PC-Style Function Keys").
func (e Encoder) functionSequence(key Key, modes term.Modes) (sequence, bool) {
	sym, mods := key.Sym, key.Mods&(Shift|Alt|Ctrl|Meta)
	if sym >= keysym.KPHome && sym <= keysym.KPBegin {
		sym -= keysym.KPHome - keysym.Home
	}
	backTab := sym == keysym.ISOLeftTab || sym == keysym.Tab && mods == Shift && modes.ModifyOtherKeys < 2
	if n := e.functionNumber(sym, &mods, modes); n != 0 {
		return functionKey(n, reportedMods(mods, modes), modes), true
	}
	if mods = reportedMods(mods, modes); isVendor(modes.Keyboard) {
		if seq, ok := vendorKey(sym, mods, modes); ok {
			return seq, true
		}
		modes.DeleteSendsDEL = true
	}
	if code := editingCode(sym, mods, modes); code != 0 {
		return sequence{intro: csi, params: [3]int{code, parameter(mods)}, final: '~'}, true
	}
	switch {
	case backTab && modes.ModifyOtherKeys >= 2 && mods&^Shift != 0:
		return e.otherKeySequence('\t', mods), true
	case backTab:
		return sequence{intro: csi, final: 'Z'}, true
	case sym >= keysym.Home && sym <= keysym.Begin:
		return cursorKey(sym, mods, modes), true
	case sym >= keysym.KPF1 && sym <= keysym.KPF4:
		return singleShift('P'+byte(sym-keysym.KPF1), modes).withMods(mods, 0), true
	case sym.IsKeypad() && sym.Rune() != 0 && modes.AppKeypad && (!modes.NumLock || key.Mods&NumLock == 0):
		return applicationKeypad(sym, modes).withMods(mods, 0), true
	}
	return sequence{}, false
}

// reportedMods returns the modifiers that go into a key's sequence.
func reportedMods(held Mods, modes term.Modes) Mods {
	if modes.VT52 || isOld(modes.Keyboard) && modes.ModifyOtherKeys == 0 {
		return 0
	}
	return held
}

// functionNumber returns n for the key Fn, or 0. Where no parameter carries them,
// modifiers select further keys, and are then taken out of mods.
func (e Encoder) functionNumber(sym keysym.Keysym, mods *Mods, modes term.Modes) (n int) {
	switch {
	case sym.IsFunction():
		n = int(sym-keysym.F1) + 1
	case sym == sunF36 || sym == sunF36+1:
		n = int(sym-sunF36) + 36
	default:
		return 0
	}
	advance := func(mod Mods, rows int) {
		if *mods&mod != 0 {
			n, *mods = n+rows*e.CtrlFKeys, *mods&^mod
		}
	}
	if isOld(modes.Keyboard) {
		advance(Ctrl, 1) // Shift is for user-defined keys.
	} else if modes.ModifyFunctionKeys < 0 {
		advance(Shift, 1)
		advance(Ctrl, 2)
	}
	return n
}

// userKey returns what DECUDK has defined for a key of a VT220, or "".
func (e Encoder) userKey(key Key, modes term.Modes) string {
	if key.Mods&Shift == 0 || e.UserKey == nil {
		return ""
	}
	code := editingCode(key.Sym, 0, modes)
	if n := e.functionNumber(key.Sym, &key.Mods, modes); n != 0 {
		code = functionCode(n)
	}
	if code == 0 {
		return ""
	}
	return e.UserKey(code)
}

// editingCode returns the number of a key that sends CSI number ~, or 0.
func editingCode(sym keysym.Keysym, mods Mods, modes term.Modes) int {
	switch sym {
	case keysym.Find:
		return 1
	case keysym.Insert, keysym.KPInsert:
		return 2
	case keysym.Delete:
		if !modes.DeleteSendsDEL || mods != 0 && modes.ModifyOtherKeys != 0 {
			return 3
		}
	case keysym.KPDelete, decRemove:
		return 3
	case keysym.Select:
		return 4
	case keysym.Prior:
		return 5
	case keysym.Next:
		return 6
	case keysym.Help:
		return 28
	case keysym.Menu:
		return 29
	}
	return 0
}

func singleShift(final byte, modes term.Modes) sequence {
	if modes.VT52 {
		return sequence{intro: esc, final: final}
	}
	return sequence{intro: ss3, final: final}
}

// functionKey returns the sequence of Fn.
func functionKey(n int, mods Mods, modes term.Modes) sequence {
	seq := sequence{intro: csi, params: [3]int{functionCode(n)}, final: '~'}
	if vendors, ok := vendorFunctionKey(n, modes.Keyboard); ok {
		seq = vendors
	} else if n <= 4 && modes.Keyboard != term.KeyboardLegacy {
		seq = singleShift('P'+byte(n-1), modes)
	}
	return seq.withMods(mods, modes.ModifyFunctionKeys)
}

// functionCode returns the number in Fn's sequence. DEC skipped one at each gap
// in the row of keys, and xterm goes on from 42 after F20.
func functionCode(n int) int {
	if n > 20 {
		return n + 21
	}
	code := n + 10
	for _, gapAfter := range [...]int{5, 10, 14, 16} {
		if n > gapAfter {
			code++
		}
	}
	return code
}

// cursorFinal returns the last byte for a keysym from Home to Begin.
func cursorFinal(sym keysym.Keysym) byte { return "HDACB~~FE"[sym-keysym.Home] }

func cursorKey(sym keysym.Keysym, mods Mods, modes term.Modes) sequence {
	seq := singleShift(cursorFinal(sym), modes)
	if !modes.VT52 && !modes.AppCursorKeys {
		seq.intro = csi
	}
	return seq.withMods(mods, modes.ModifyCursorKeys)
}

func applicationKeypad(sym keysym.Keysym, modes term.Modes) sequence {
	seq := singleShift(byte(sym.Rune())+0x40, modes)
	switch sym {
	case keysym.KPSpace:
		seq.final = ' '
	case keysym.KPEqual:
		seq.final = 'X'
	}
	if modes.VT52 {
		seq.marker = '?'
	}
	return seq
}
