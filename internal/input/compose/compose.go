// Package compose turns dead keys and Compose sequences into text, from the
// same files as Xlib (see Compose(5)). Nothing is read until a key is typed
// that may start a sequence.
package compose

import "gxterm/internal/unicode/keysym"

// Status says what a key did.
type Status uint8

const (
	// Unused means that the key is no part of a sequence, and types as usual.
	Unused Status = iota
	// Consumed means that the key types nothing: it continues a sequence, or
	// ends one that has no meaning.
	Consumed
	// Composed means that the key completed a sequence.
	Composed
)

// Result is what a sequence types. If Text is empty, Sym stands for a key
// such as Return.
type Result struct {
	Text string
	Sym  keysym.Keysym
}

// Composer follows the keys of one window.
type Composer struct {
	getenv func(string) string
	warn   func(error)

	source *source // nil until the first key
	table  *table  // nil until the first key that needs it
	at     nodeID
}

// New returns a Composer that finds its files through getenv, and reports
// each faulty file or line to warn.
func New(getenv func(string) string, warn func(error)) *Composer {
	return &Composer{getenv: getenv, warn: warn}
}

// Feed takes a key press, with its X modifier state.
func (c *Composer) Feed(sym keysym.Keysym, state uint16) (Result, Status) {
	if sym == keysym.None || sym.IsModifier() || !c.load(sym) {
		return Result{}, Unused
	}
	from := c.at
	c.at = c.table.follow(from, sym, state)
	switch {
	case c.at == root && from == root:
		return Result{}, Unused
	case c.at == root || c.table.nodes[c.at].child != root:
		return Result{}, Consumed
	}
	result := c.table.result(c.at)
	c.at = root
	return result, Composed
}

// Reset forgets an unfinished sequence.
func (c *Composer) Reset() { c.at = root }

// load reads the table if sym may need it, and reports whether there is one.
func (c *Composer) load(sym keysym.Keysym) bool {
	if c.table != nil {
		return true
	}
	if c.source == nil {
		c.source = findSource(c.getenv)
	}
	if c.source.isStandard() && !startsStandardSequence(sym) {
		return false
	}
	c.table = c.source.read(c.warn)
	return true
}

// startsStandardSequence reports whether sym may start a sequence in the file
// that most locales share. Besides the dead keys and Compose, that file expands
// a few keys of scripts such as Greek, Arabic and Khmer.
func startsStandardSequence(sym keysym.Keysym) bool {
	const greekAccentDieresis, firstUnicode, firstVendor = 0x7ae, 0x01000000, 0x10000000
	return sym.IsDead() || sym == keysym.MultiKey || sym == greekAccentDieresis || sym >= firstUnicode && sym < firstVendor
}
