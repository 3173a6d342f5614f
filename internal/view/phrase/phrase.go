// Package phrase cuts a row into the pieces of text that belong together. A row
// of a full-screen program may cross several panes, and a row of a table several
// columns, whose texts have nothing to do with each other. Each such piece is a
// phrase: it gets a language and a direction of its own, and is ordered and
// spaced without moving the others.
package phrase

import (
	"iter"

	"gxterm/term"
)

// A Range is the columns from Start up to but not including End.
type Range struct{ Start, End int }

// Overlaps reports whether r and other share a column.
func (r Range) Overlaps(other Range) bool { return r.Start < other.End && other.Start < r.End }

// A Phrase starts and ends with text.
type Phrase struct {
	Range
	Pane Range
}

// Reach is how many rows above a row, and how many below, can bear on its phrases.
const Reach = 3

// IsBorder reports whether r is one of the characters that divide panes.
func IsBorder(r rune) bool { return r == '|' || 0x2500 <= r && r <= 0x257F }

// IsBlank reports whether a cell has no text.
func IsBlank(c *term.Cell) bool { return c.Rune <= ' ' && !c.Tail && c.Cluster == "" }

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

// Append appends the phrases of rows[y], from left to right. A phrase ends at a
// border, a tab or a wide gap, and at a narrow gap where the other rows show
// that a column starts. Those may be missing, or of any length.
func Append(dst []Phrase, rows [][]term.Cell, y int) []Phrase {
	cells := row(rows[y])
	for pane := range Panes(cells) {
		t := table{rows: rows, y: y, pane: pane}
		word := cells.wordFrom(pane.Start, pane.End)
		start := word.Start
		for word.Start < pane.End {
			next := cells.wordFrom(word.End, pane.End)
			t.hasLabels = t.hasLabels || cells.isLabel(word)
			if next.Start == pane.End || cells.isWide(Range{word.End, next.Start}) || t.startsColumn(word, next) {
				dst, start = append(dst, Phrase{Range{start, word.End}, pane}), next.Start
			}
			word = next
		}
	}
	return dst
}

// Continues reports whether the last phrase of a row that wraps goes on in the
// first phrase of the next row.
func Continues(above []term.Cell, last, first Range) bool {
	gap := len(above) - last.End + first.Start
	return gap < 2 || gap == 2 && row(above).endsSentence(last.End)
}
