// Package keyboard turns X key events into the bytes that a terminal sends.
//
// A Keymap, read from XKB or from the core mapping, resolves a keycode and a
// modifier state to a Key. A Layout keeps the server's Keymap current without
// ever blocking. An Encoder gives the bytes for a Key, as xterm does or, when
// the program asks for it, in the kitty keyboard protocol. Text is always UTF-8.
package keyboard

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

// Action is what happened to a key. The values are one less than the kitty
// protocol's event types.
type Action uint8

// The actions.
const (
	Press Action = iota
	Repeat
	Release
)

// Mods is a set of modifiers by meaning, whichever X modifier bits carry them.
// The values are those of the kitty protocol.
type Mods uint8

// The modifiers. Usual layouts put Meta on Alt's X modifier, and Hyper on
// Super's. Such a shared modifier counts as Alt or as Super.
const (
	Shift Mods = 1 << iota
	Alt
	Ctrl
	Super
	Hyper
	Meta
	CapsLock
	NumLock
)

// Key is a key event with the layout applied.
type Key struct {
	Action Action
	Code   xproto.Keycode
	// State is the X event's modifier and group state, and Mods its meaning.
	State uint16
	Mods  Mods
	// Sym is the keysym at the level that the modifiers select. With Ctrl, a
	// key that is not ASCII in the active group takes the ASCII keysym that it
	// has in another group or on a US keyboard, so Ctrl+C works while typing Russian.
	Sym keysym.Keysym
	// Plain and Shifted are the key's keysyms in the active group without and
	// with Shift. Only Num Lock and level shifts such as AltGr apply to them.
	Plain, Shifted keysym.Keysym
	// Latin is the unshifted ASCII keysym that the key has by the same rule, and
	// Plain if it has none.
	Latin keysym.Keysym
	// Text, if not empty, is the result of a Compose sequence or an input
	// method, and stands in for Sym's character.
	Text string
	// usesCtrl says that Ctrl went to select the level, and so makes no control character.
	usesCtrl bool
	// altIsMeta says that Alt and Meta share an X modifier.
	altIsMeta bool
	// otherScript says that the active group lacks the Latin alphabet.
	otherScript bool
	// heldByOthers has, for a modifier key, the modifiers that other keys hold.
	heldByOthers Mods
}

// Typed returns the printable text that k types, or "" if it types none or is
// a shortcut.
func (k Key) Typed() string {
	if k.Text != "" {
		return k.Text
	}
	if r := k.Sym.Rune(); r != 0 && !isControl(r) && k.Mods&(Ctrl|Alt|Meta|Super|Hyper) == 0 {
		return string(r)
	}
	return ""
}

// Mirrored returns k with Left and Right exchanged.
func (k Key) Mirrored() Key {
	for _, sym := range [...]*keysym.Keysym{&k.Sym, &k.Plain} {
		switch *sym {
		case keysym.Left, keysym.KPLeft:
			*sym += keysym.Right - keysym.Left
		case keysym.Right, keysym.KPRight:
			*sym -= keysym.Right - keysym.Left
		}
	}
	return k
}

func isControl(r rune) bool { return r < ' ' || r >= 0x7f && r < 0xa0 }

// meta returns those of k's modifiers that act as Meta.
func (k Key) meta() Mods {
	if k.altIsMeta {
		return k.Mods & (Alt | Meta)
	}
	return k.Mods & Meta
}
