// Package shaping finds the cells that must be drawn together: the words of
// scripts whose letters join, stack or change places, the text that a font may
// make ligatures of, and emoji sequences. It takes cells in visual order, and
// knows nothing of fonts.
package shaping

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/unicode/script"
	"gxterm/term"
)

const (
	nonJoiner = "\u200c"
	joiner    = "\u200d"
	tsheg     = 0x0F0B // ends a syllable of Tibetan, which has no spaces
)

// A Word is neighbouring cells of one script and language.
type Word struct {
	Script *script.Script
	Cells  []term.Cell // in visual order
	// Width is the pixels that it is set in. Zero stands for those of its cells.
	Width int
}

// WordAt returns the word of a script that starts in cells[0]. A change of
// colour or style does not end it, but concealed text does. A digit is a word
// by itself, so that numbers stay in their columns, and so is a Cyrillic letter.
func WordAt(cells []term.Cell, s *script.Script) Word {
	first, n := &cells[0], 1
	alone := unicode.IsDigit(first.Rune) && s != script.Code || s == script.Cyrillic
	for ; n < len(cells); n++ {
		c := &cells[n]
		if c.Tail {
			continue
		}
		if alone || cells[n-1].Rune == tsheg || c.Lang != first.Lang || c.Style.Attrs&term.Invisible != 0 || !continues(s, c, first) {
			break
		}
	}
	return Word{Script: s, Cells: cells[:n]}
}

// ScriptOf returns the script of a cell, or nil if the cell is drawn by itself.
func ScriptOf(c *term.Cell) *script.Script {
	if c.Lang != "" && script.MayBeShaped(c.Rune) && unicode.Is(unicode.Cyrillic, c.Rune) && script.Cyrillic.Forms(c.Lang) != nil {
		return script.Cyrillic
	}
	return script.Of(c.Rune)
}

// IsCode reports whether a cell can be part of a word of [script.Code].
func IsCode(c *term.Cell) bool { return c.Rune > ' ' && c.Rune < unicode.MaxASCII && c.Cluster == "" }

// continues reports whether c belongs to the word that starts with first.
func continues(s *script.Script, c, first *term.Cell) bool {
	if s == script.Code {
		return IsCode(c) && (c.Style.Attrs^first.Style.Attrs)&(term.Bold|term.Italic) == 0
	}
	return ScriptOf(c) == s && !unicode.IsDigit(c.Rune) || s.HasStop(c.Rune)
}

// AppendText appends the word's characters in logical order.
func (w Word) AppendText(dst []byte) []byte {
	if !w.Script.RightToLeft {
		return AppendText(dst, w.Cells)
	}
	for i := range slices.Backward(w.Cells) {
		dst = AppendText(dst, w.Cells[i:i+1])
	}
	return dst
}

// Spread is a hash of how the word's characters are divided among its cells.
// The same text has other cells in mode 2027.
func (w Word) Spread() rune {
	var sum rune
	for i := range w.Cells {
		sum = sum*31 + 1 + rune(len(w.Cells[i].Cluster))
	}
	return sum
}

// HasMarks reports whether a letter of the word has a combining mark.
func (w Word) HasMarks() bool {
	for i := range w.Cells {
		for _, r := range w.Cells[i].Cluster {
			if unicode.IsMark(r) {
				return true
			}
		}
	}
	return false
}

// AppendText appends the characters of some cells.
func AppendText(dst []byte, cells []term.Cell) []byte {
	for i := range cells {
		if c := &cells[i]; c.Cluster != "" {
			dst = append(dst, c.Cluster...)
		} else if !c.Tail {
			dst = utf8.AppendRune(dst, c.Rune)
		}
	}
	return dst
}

// TextOf returns the characters of a cell.
func TextOf(c *term.Cell) string {
	if c.Cluster != "" {
		return c.Cluster
	}
	return string(c.Rune)
}
