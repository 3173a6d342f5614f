// Package stretch cuts a row into the pieces of text that belong together. A
// row of a full-screen program may cross several panes, and a row of a listing
// several columns, whose texts have nothing to do with each other.
package stretch

import (
	"iter"

	"gxterm/term"
)

// A Range is the columns from Start up to but not including End.
type Range struct{ Start, End int }

// Overlaps reports whether r and other share a column.
func (r Range) Overlaps(other Range) bool { return r.Start < other.End && other.Start < r.End }

// minGap is how many blank cells separate columns. One separates words.
const minGap = 2

// IsBorder reports whether r is one of the characters that divide panes.
func IsBorder(r rune) bool { return r == '|' || 0x2500 <= r && r <= 0x257F }

// Panes yields, from left to right, the ranges between borders. They include
// blank cells, and are never empty.
func Panes(cells []term.Cell) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		start := 0
		for x := range cells {
			if !IsBorder(cells[x].Rune) {
				continue
			}
			if x > start && !yield(Range{start, x}) {
				return
			}
			if start = x + 1; cells[x].Wide {
				start++
			}
		}
		if start < len(cells) {
			yield(Range{start, len(cells)})
		}
	}
}

// Columns yields the ranges of text within a pane that gaps of two or more
// blank cells separate. Each starts and ends with text.
func Columns(cells []term.Cell, pane Range) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		var text Range
		for x := pane.Start; x < pane.End; x++ {
			if c := &cells[x]; c.Rune == ' ' || c.Rune == 0 && !c.Tail {
				continue
			}
			if text.End == 0 || x-text.End >= minGap {
				if text.End > 0 && !yield(text) {
					return
				}
				text.Start = x
			}
			text.End = x + 1
		}
		if text.End > 0 {
			yield(text)
		}
	}
}
