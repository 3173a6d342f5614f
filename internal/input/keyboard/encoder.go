package keyboard

import (
	"unicode/utf8"

	"gxterm/internal/unicode/keysym"
	"gxterm/term"
)

const (
	esc = 0x1b
	del = 0x7f
)

// Encoder holds the settings that no control sequence changes. The zero value
// has xterm's defaults, apart from CtrlFKeys.
type Encoder struct {
	// SevenBit is eightBitInput turned off: Meta sends ESC before the
	// character, whatever mode 1034 says. Readline sets that mode at each prompt.
	SevenBit bool
	// AltIsNotMeta gives Alt a rule of its own, that of altSendsEscape.
	AltIsNotMeta bool
	// OtherKeysAsCSIu is formatOtherKeys: modifyOtherKeys sends CSI code ; mods u.
	OtherKeysAsCSIu bool
	// CtrlFKeys is what a modifier adds to a function key's number, where it is not reported.
	CtrlFKeys int
	// UserKey, if set, returns DECUDK's text for the key that sends CSI code ~.
	UserKey func(code int) string
}

// Append appends the bytes that key sends, which may be none. They are UTF-8,
// except for the C1 introducer of a sequence when modes has EightBitControls,
// and for a user-defined key.
func (e Encoder) Append(dst []byte, key Key, modes term.Modes) []byte {
	if modes.KeyboardLocked || key.Action == Repeat && !modes.AutoRepeat {
		return dst
	}
	if out, ok := appendKitty(dst, key, modes); ok {
		return out
	}
	switch {
	case key.Action == Release:
		return dst
	case key.Text != "":
		return e.appendText(dst, key.Text, key, modes)
	}
	if modes.Keyboard == term.KeyboardVT220 {
		key = asVT220(key)
		if text := e.userKey(key, modes); text != "" {
			return append(dst, text...)
		}
	}
	if seq, ok := e.functionSequence(key, modes); ok {
		return seq.append(dst, modes)
	}
	r := character(key, modes)
	switch {
	case r < 0:
		return dst
	case key.Sym.IsKeypad():
		return appendRune(dst, key.Sym.Rune(), modes)
	}
	if mods := e.otherKeyMods(key, r, modes); mods != 0 {
		if key.Sym != keysym.BackSpace {
			r = key.Sym.Rune()
		}
		return e.otherKeySequence(r, mods).append(dst, modes)
	}
	return e.appendText(dst, string(r), key, modes)
}

// character returns what key types with Ctrl applied, or -1.
func character(key Key, modes term.Modes) rune {
	r := key.Sym.Rune()
	switch {
	case key.Sym == keysym.BackSpace:
		// Ctrl gives whichever of the two codes the key does not send alone.
		if modes.BackarrowSendsBS == (key.Mods&Ctrl != 0) {
			return del
		}
		return r
	case r == 0:
		return -1
	case key.Mods&Ctrl == 0 || key.usesCtrl:
		return r
	}
	return controlCharacter(r)
}

// controlCharacter applies Ctrl as a VT220 does, digits included.
func controlCharacter(r rune) rune {
	switch {
	case r >= '@' && r <= '~', r == ' ':
		return r & 0x1f
	case r == '2':
		return 0
	case r >= '3' && r <= '7':
		return r - '3' + esc
	case r == '8':
		return del
	case r == '/':
		return 0x1f
	}
	return r
}

// appendText appends text with the effect of Meta and Alt.
func (e Encoder) appendText(dst []byte, text string, key Key, modes term.Modes) []byte {
	meta := key.meta() != 0
	escape := meta && modes.MetaSendsEscape
	if e.AltIsNotMeta && key.Mods&Alt != 0 && !escape {
		meta, escape = true, modes.AltSendsEscape
	}
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case escape, meta && e.SevenBit && len(text) == 1: // xterm leaves other text as it is.
		dst = append(dst, esc)
	case meta && modes.EightBitInput && len(text) == 1:
		r |= 0x80
	}
	if r == '?' && key.Mods&Ctrl != 0 && (escape || !meta || !e.SevenBit) {
		r = del
	}
	return append(appendRune(dst, r, modes), text[size:]...)
}

func appendRune(dst []byte, r rune, modes term.Modes) []byte {
	if r == '\r' && modes.NewLine {
		return append(dst, '\r', '\n')
	}
	return utf8.AppendRune(dst, r)
}
