package keyboard

import (
	"gxterm/internal/unicode/keysym"
	"gxterm/term"
)

// otherKeySequence is modifyOtherKeys' report of a character with modifiers.
func (e Encoder) otherKeySequence(r rune, mods Mods) sequence {
	if e.OtherKeysAsCSIu {
		return sequence{intro: csi, params: [3]int{int(r), parameter(mods)}, final: 'u'}
	}
	return sequence{intro: csi, params: [3]int{27, parameter(mods), int(r)}, final: '~'}
}

// otherKeyMods returns the modifiers that modifyOtherKeys reports for an
// ordinary key, or 0 if the key is to send its usual character, typed.
func (e Encoder) otherKeyMods(key Key, typed rune, modes term.Modes) Mods {
	mods := key.Mods & (Shift | Alt | Ctrl | Meta)
	switch {
	case modes.ModifyOtherKeys <= 0:
		return 0
	case modes.ModifyOtherKeys == 1:
		return e.unfamiliarMods(key, mods, typed, modes)
	case key.Sym == keysym.BackSpace && mods == Ctrl, key.Sym == keysym.Linefeed && mods == Shift:
		return 0
	case mods == Shift && key.Sym != ' ' && !hasControlForm(key.Sym) && !isControl(key.Sym.Rune()):
		return 0
	}
	return mods
}

// hasControlForm reports whether sym is a letter or one of the signs that
// share the letters' half of ASCII, which Ctrl turns into control characters.
func hasControlForm(sym keysym.Keysym) bool { return sym >= '@' && sym <= '~' }

// unfamiliarMods is level 1, which leaves alone each combination that has a
// well-known meaning: Shift or Ctrl with a letter, Ctrl+2 for NUL, Meta alone.
func (e Encoder) unfamiliarMods(key Key, held Mods, typed rune, modes term.Modes) Mods {
	letter := hasControlForm(key.Sym)
	returnOrTab := key.Sym == keysym.Return || key.Sym == keysym.Tab
	mods := held
	switch {
	case key.Sym == keysym.BackSpace:
		return 0
	case returnOrTab:
	case isControl(typed) && mods&(Alt|Meta) == 0:
		return 0
	case !isControl(typed) && mods&Ctrl == 0:
		mods &^= Shift
	}

	dropFamiliar := func(meta Mods, sendsEscape bool) {
		switch {
		case mods&meta == 0:
		case returnOrTab, letter && mods&Ctrl != 0:
			mods &^= meta | Ctrl
		case sendsEscape, mods == meta:
			mods &^= meta
		}
	}
	dropFamiliar(key.meta(), modes.MetaSendsEscape)
	if e.AltIsNotMeta {
		dropFamiliar(Alt, modes.AltSendsEscape)
	}

	// Keys such as Escape have no familiar form with a lone Shift or Ctrl.
	if printable := !isControl(key.Sym.Rune()); printable && (letter || isControl(typed)) && (mods == Shift || mods == Ctrl) {
		return 0
	}
	return mods
}
