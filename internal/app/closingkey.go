package app

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/unicode/keysym"
)

// closingKey is the key that has ended a mode. If it is held, its repeats are not for the program.
type closingKey struct{ code xproto.Keycode }

func (c *closingKey) set(key keyboard.Key) { c.code = key.Code }

// repeats must be told of every press.
func (c *closingKey) repeats(key keyboard.Key) bool {
	if key.Action != keyboard.Repeat || key.Code != c.code {
		c.code = 0
	}
	return c.code != 0
}

// isPlainPress reports whether a key types a character, or is Shift. A mode whose
// commands are letters takes those before an input method can make them part of a
// word. An input method that saw only the Shift of a capital would switch itself off.
func isPlainPress(key keyboard.Key) bool {
	return key.Action != keyboard.Release && (key.Typed() != "" || key.Plain == keysym.ShiftL || key.Plain == keysym.ShiftR)
}
