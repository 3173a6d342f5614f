package keys

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/xim"
	"gxterm/internal/sys/notice"
	"gxterm/internal/unicode/keysym"
	"gxterm/resources"
)

const maxCodePointDigits = 8

// CodePointEntry types a character by its number, in the way of GTK and IBus.
// The digits are shown as a preedit.
type CodePointEntry struct {
	needs  CodePointNeeds
	open   bool
	digits string
	// chord says that Ctrl stayed down for a digit, so letting it go ends the number.
	chord bool
}

type CodePointNeeds struct {
	Show   func(xim.Preedit)
	Commit func(string, keysym.Keysym)
	Status notice.Board
}

func NewCodePointEntry(needs CodePointNeeds, actions *binding.Actions) *CodePointEntry {
	c := &CodePointEntry{needs: needs}
	actions.Do(resources.ActionInsertCodePoint, func() {
		c.open = true
		c.edit("")
	})
	return c
}

// Take reports whether a key was for the number. Releases and modifiers go on,
// since the program may have heard of the presses.
func (c *CodePointEntry) Take(key keyboard.Key) bool {
	switch {
	case !c.open || key.Text != "":
		return false
	case key.Action == keyboard.Release || key.Plain.IsModifier():
		if c.chord && key.Action == keyboard.Release && (key.Plain == keysym.ControlL || key.Plain == keysym.ControlR) {
			c.finish()
		}
		return false
	case key.Sym == ' ' || key.Sym == keysym.Return || key.Sym == keysym.KPEnter:
		c.finish()
	case key.Sym == keysym.BackSpace && c.digits != "":
		c.edit(c.digits[:len(c.digits)-1])
	case key.Sym == keysym.Escape || key.Sym == keysym.BackSpace:
		c.Cancel()
	case key.Mods&(keyboard.Ctrl|keyboard.Shift) == keyboard.Ctrl: // A command such as Ctrl+C is the program's.
		c.Cancel()
		return false
	default:
		c.addDigit(key)
	}
	return true
}

// addDigit finds the digit at any level of the key, so that neither a held Shift nor the layout is in the way.
func (c *CodePointEntry) addDigit(key keyboard.Key) {
	for _, sym := range [...]keysym.Keysym{key.Sym, key.Plain, key.Shifted, key.Latin} {
		if r := unicode.ToLower(sym.Rune()); strings.ContainsRune("0123456789abcdef", r) && len(c.digits) < maxCodePointDigits {
			c.chord = key.Mods&keyboard.Ctrl != 0
			c.edit(c.digits + string(r))
			return
		}
	}
	if key.Latin.Lower() != 'u' { // That one repeats while the binding is held.
		c.needs.Status.Beep()
	}
}

func (c *CodePointEntry) edit(digits string) {
	c.digits = digits
	var text xim.Preedit
	for _, r := range "u" + digits {
		text.Text = append(text.Text, xim.Char{Rune: r})
	}
	text.Caret = len(text.Text)
	c.needs.Show(text)
}

func (c *CodePointEntry) finish() {
	n, err := strconv.ParseInt(c.digits, 16, 32)
	switch {
	case c.digits == "":
		c.Cancel()
	case err != nil || !utf8.ValidRune(rune(n)):
		c.needs.Status.Show("U+" + strings.ToUpper(c.digits) + " is not a character")
		c.needs.Status.Beep()
	default:
		c.Cancel()
		c.needs.Commit(string(rune(n)), keysym.None)
	}
}

func (c *CodePointEntry) Cancel() {
	if c.open {
		c.open, c.chord = false, false
		c.needs.Show(xim.Preedit{})
	}
}
