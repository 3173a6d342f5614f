package keyboard

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

// ClosingKey is the key that has ended a mode. If it is held, its repeats are not for the program.
type ClosingKey struct{ code xproto.Keycode }

func (c *ClosingKey) Set(key Key) { c.code = key.Code }

// Repeats must be told of every press.
func (c *ClosingKey) Repeats(key Key) bool {
	if key.Action != Repeat || key.Code != c.code {
		c.code = 0
	}
	return c.code != 0
}

// IsPlainPress reports whether a key types a character, or is Shift. A mode whose
// commands are letters takes those before an input method can make them part of a
// word. An input method that saw only the Shift of a capital would switch itself off.
func IsPlainPress(key Key) bool {
	return key.Action != Release && (key.Typed() != "" || key.Plain == keysym.ShiftL || key.Plain == keysym.ShiftR)
}
