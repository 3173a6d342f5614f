package shaping

import (
	"iter"
	"unicode/utf8"

	"gxterm/internal/unicode/script"
	"gxterm/internal/unicode/width"
	"gxterm/term"
)

// An Extent is the natural size of a word in a font, in pixels.
type Extent struct {
	Width int
	Space int // the width of a space in that font
	// Starts has an entry for each cell, in logical order: how far from the start
	// of the word its cluster starts, or WithinCluster.
	Starts []int32
}

// WithinCluster marks a cell that is drawn as one with the cell before it.
const WithinCluster = -1

// Starts returns [Extent.Starts]. It is given the same for each character of the
// word's text, as the font has it, and keeps syllables whole besides.
func (w Word) Starts(ofCharacters []int32) []int32 {
	starts, at, least := make([]int32, len(w.Cells)), 0, int32(0)
	var syllable width.Cluster
	for i := range starts {
		c := &w.Cells[i]
		if w.Script.RightToLeft {
			c = &w.Cells[len(starts)-1-i]
		}
		starts[i] = WithinCluster
		first := at
		for r := range runesOf(c) {
			if joins := syllable.Add(r); at == first && !joins && ofCharacters[at] > least {
				starts[i], least = ofCharacters[at], ofCharacters[at]
			}
			at++
		}
	}
	starts[0] = 0
	return starts
}

// runesOf yields what AppendText appends for a cell.
func runesOf(c *term.Cell) iter.Seq[rune] {
	return func(yield func(rune) bool) {
		if c.Cluster == "" && !c.Tail {
			yield(c.Rune)
		}
		for rest := c.Cluster; rest != ""; {
			r, size := utf8.DecodeRuneInString(rest)
			if rest = rest[size:]; !yield(r) {
				return
			}
		}
	}
}

// maxSyllable is the most cells of a syllable that are looked at.
const maxSyllable = 8

// SyllableBefore returns how many of the last cells of a row make one syllable
// with the cell that follows them. It is 0 if that would be the whole row.
func SyllableBefore(cells []term.Cell, next *term.Cell) int {
	var syllable width.Cluster
	from := max(len(cells)-maxSyllable, 0)
	start := from
	for i := from; i < len(cells); i++ {
		first := true
		for r := range runesOf(&cells[i]) {
			if !syllable.Add(r) && first {
				start = i
			}
			first = false
		}
	}
	if start == from || !syllable.Add(next.Rune) || script.Of(cells[start].Rune) != script.Of(next.Rune) {
		return 0
	}
	return len(cells) - start
}
