package keyboard

import (
	"slices"
	"strconv"

	"gxterm/internal/unicode/keysym"
	"gxterm/term"
)

const lockMods = CapsLock | NumLock

// kittyReport is one key event in the kitty keyboard protocol:
//
//	CSI code : shifted : base ; mods : action ; text final
type kittyReport struct {
	code, shifted, base rune
	mods                Mods
	action              Action
	text                string
	final               byte
}

// appendKitty appends the report of key that modes.KittyKeys asks for. It
// returns false if the key is to be sent in the usual way.
func appendKitty(dst []byte, key Key, modes term.Modes) ([]byte, bool) {
	flags := modes.KittyKeys
	all := flags&term.KittyAllKeys != 0
	withText := all && flags&term.KittyText != 0
	if flags&term.KittyEventTypes == 0 {
		if key.Action == Release {
			return dst, false
		}
		key.Action = Press
	}
	if key.Action == Press && !all && flags&term.KittyDisambiguate == 0 {
		return dst, false
	}
	if key.Text != "" {
		// Composed text belongs to no one key, and its report has the code 0.
		if !withText || slices.ContainsFunc([]rune(key.Text), isControl) {
			return dst, false
		}
		return kittyReport{text: key.Text, final: 'u'}.append(dst, modes), true
	}
	if !all && keepsUsualForm(key) {
		return dst, false
	}

	report, ok := identify(key, flags)
	if !ok {
		return dst, false
	}
	report.mods, report.action = key.modsAfter(), key.Action
	if withText && key.Action != Release {
		report.text = key.Typed()
	}
	return report.append(dst, modes), true
}

// keepsUsualForm reports whether key goes unreported unless the program asked
// for all keys. Return, Tab and Backspace do, so that a user can still type
// "reset" after a program dies with the protocol on.
func keepsUsualForm(key Key) bool {
	switch key.Plain {
	case keysym.Return, keysym.Tab, keysym.BackSpace:
		return key.Mods&^lockMods == 0
	}
	return key.Plain.IsModifier() || key.Plain == keysym.ScrollLock || key.Action != Release && key.Typed() != ""
}

// identify fills in the fields that say which key it is.
func identify(key Key, flags term.KittyFlags) (kittyReport, bool) {
	sym := key.Plain
	if sym.IsKeypad() {
		sym = key.Sym
	}
	if code, final := kittyFunctional(sym); code != 0 {
		return kittyReport{code: code, final: final}, true
	}
	if sym.Rune() == 0 {
		sym = key.Sym // a character on the shifted level of a dead key
	}
	report := kittyReport{code: sym.Lower().Rune(), final: 'u'}
	switch {
	case flags&term.KittyAlternateKeys != 0:
		if shifted := key.Shifted.Rune(); key.Mods&Shift != 0 && shifted != report.code {
			report.shifted = shifted
		}
		if base := usKey(key.Code, false); base != report.code {
			report.base = base
		}
	case key.Mods&Ctrl != 0 && key.otherScript && key.Latin <= '~' && key.Latin != keysym.None:
		// Without alternate keys the program has no other way to know Ctrl+C
		// under a Cyrillic layout.
		report.code = key.Latin.Lower().Rune()
	}
	return report, report.code != 0
}

func (r kittyReport) append(dst []byte, modes term.Modes) []byte {
	number := func(before string, n rune) { dst = strconv.AppendInt(append(dst, before...), int64(n), 10) }
	hasMods := r.mods != 0 || r.action != Press

	dst = appendIntro(dst, csi, modes)
	if r.code != 1 || hasMods {
		number("", r.code)
	}
	switch {
	case r.shifted != 0 && r.base != 0:
		number(":", r.shifted)
		number(":", r.base)
	case r.shifted != 0:
		number(":", r.shifted)
	case r.base != 0:
		number("::", r.base)
	}
	if hasMods {
		number(";", rune(r.mods)+1)
	}
	if r.action != Press {
		number(":", rune(r.action)+1)
	}
	separator := ";;"
	if hasMods {
		separator = ";"
	}
	for _, c := range r.text {
		number(separator, c)
		separator = ":"
	}
	return append(dst, r.final)
}
