package view

import (
	"slices"

	"gxterm/internal/unicode/script"
	"gxterm/internal/view/phrase"
	"gxterm/internal/view/shaping"
	"gxterm/term"
)

// joinAcrossWraps keeps the joined forms of an Arabic word that wraps, by putting
// a zero width joiner at either side of the break.
func (h *inHand) joinAcrossWraps() {
	const joiner = "\u200d"
	for y := 1; y < len(h.rows); y++ {
		before, after := h.cells(y-1), h.cells(y)
		last := len(before) - 1
		if last < 0 || len(after) == 0 || !shaping.Joins(&before[last], &after[0]) {
			continue
		}
		if row := h.row(y - 1); row != nil {
			c := &row.Cells[row.Visual(last)]
			c.Cluster = shaping.TextOf(c) + joiner
		}
		if row := h.row(y); row != nil {
			c := &row.Cells[row.Visual(0)]
			c.Cluster = joiner + shaping.TextOf(c)
		}
	}
}

// carrySyllables draws each syllable that wraps in the lower of its rows, where
// it has room. A vowel sign without its consonant would get a dotted circle. The
// lower row may start with blanks, where an editor has its line numbers.
func (h *inHand) carrySyllables() {
	for y := 1; y < len(h.rows); y++ {
		before, after := h.cells(y-1), h.cells(y)
		first := slices.IndexFunc(after, func(c term.Cell) bool { return !phrase.IsBlank(&c) })
		if first < 0 {
			continue
		}
		if s := script.Of(after[first].Rune); s == nil || s.RightToLeft {
			continue
		}
		n := shaping.SyllableBefore(before, &after[first])
		if n == 0 {
			continue
		}
		start := len(before) - n
		if row := h.row(y - 1); row != nil {
			row.carriedOut = n
			for col := start; col < len(before); col++ {
				row.Cells[row.Visual(col)] = term.Cell{Style: before[col].Style}
			}
		}
		if row := h.row(y); row != nil {
			row.carriedIn, row.carriedTo = n, first
			c := &row.Cells[row.Visual(first)]
			c.Rune, c.Cluster = before[start].Rune, string(shaping.AppendText(nil, before[start:]))+shaping.TextOf(c)
		}
	}
}
