package phrase

import (
	"slices"
	"unicode"

	"gxterm/term"
)

// table judges the narrow gaps in one pane of one row. The widest value of a
// column is often followed by a single blank, just as a word of a sentence is.
// One gap in six of a sentence lines up with the next row by chance, so a
// single such match is never enough.
type table struct {
	rows      [][]term.Cell
	y         int
	pane      Range
	hasLabels bool
	likeness  [2*Reach + 1]likeness // of the rows around, each found when it is first needed
}

// likeness is how another row compares with the one in hand, over the whole pane.
type likeness struct {
	known bool
	// columns is the number of its wide gaps, if all of them line up with gaps here, and else 0.
	columns int
	// sameWords says that the words of both rows line up, one for one.
	sameWords bool
}

func (t *table) row(offset int) row {
	if y := t.y + offset; y >= 0 && y < len(t.rows) {
		return t.rows[y]
	}
	return nil
}

// startsColumn reports whether a column starts with the word after a narrow gap.
func (t *table) startsColumn(before, word Range) bool {
	cells := t.row(0)
	isNumber := cells.isNumber(word)
	if t.hasLabels && cells.isLabel(word) || isNumber && !cells.isNumber(before) && t.startsNumbers(word) {
		return true
	}
	changesScript := cells.at(before.End-1) > unicode.MaxLatin1 && (isNumber || cells.at(word.Start) <= unicode.MaxASCII)
	sharing, columns := 0, 0
	for _, step := range [...]int{-1, 1} {
		for offset := step; max(offset, -offset) <= Reach && t.row(offset).blank(word.Start-1); offset += step {
			other := t.row(offset)
			if !other.linesUp(cells, word) {
				continue
			}
			sharing++
			like := t.compare(offset)
			if changesScript && like.sameWords && !sameText(cells, other, before) {
				return true
			}
			if start := other.wordFrom(word.Start, word.End).Start; other.blank(start-2) || other.at(start-1) == 0 {
				columns = max(columns, like.columns)
			}
		}
	}
	uncrossed := t.row(-1).blank(word.Start-1) && t.row(1).blank(word.Start-1)
	return columns > 1 || columns == 1 && (sharing > 1 || isNumber || uncrossed)
}

// startsNumbers reports whether two more numbers follow one. No sentence goes on like that.
func (t *table) startsNumbers(word Range) bool {
	cells := t.row(0)
	second := cells.wordFrom(word.End, t.pane.End)
	return cells.isNumber(second) && cells.isNumber(cells.wordFrom(second.End, t.pane.End))
}

// sameText reports whether two rows have the same characters in some columns, as a
// repeated message has. Digits may differ, since a line number can be part of the first word.
func sameText(a, b row, in Range) bool {
	return in.End <= len(b) && slices.EqualFunc(a[in.Start:in.End], b[in.Start:in.End], func(c, d term.Cell) bool {
		return c.Rune == d.Rune || unicode.IsDigit(c.Rune) && unicode.IsDigit(d.Rune)
	})
}

func (t *table) compare(offset int) likeness {
	like := &t.likeness[Reach+offset]
	if like.known {
		return *like
	}
	cells, other, end := t.row(0), t.row(offset), t.pane.End
	*like = likeness{known: true, sameWords: true}
	word, own := other.wordFrom(t.pane.Start, end), cells.wordFrom(t.pane.Start, end)
	// What comes before the first letter is a line number or a mark, and the gap after that is an indent.
	lettered, crossed := false, false
	for word.Start < end {
		like.sameWords = like.sameWords && (own.Start == word.Start || own.End == word.End && cells.isNumber(own))
		for x := word.Start; x < word.End && !lettered; x++ {
			lettered = unicode.IsLetter(other.at(x))
		}
		next := other.wordFrom(word.End, end)
		switch {
		case next.Start == end || !lettered || !other.isWide(Range{word.End, next.Start}):
		case cells.linesUp(other, next) || cells.blank(next.End) && unicode.IsDigit(cells.at(next.End-1)):
			like.columns++
		case !cells.blank(next.Start) || !cells.blank(next.Start-1):
			crossed = true
		}
		word, own = next, cells.wordFrom(own.End, end)
	}
	like.sameWords = like.sameWords && own.Start == end
	if crossed {
		like.columns = 0
	}
	return *like
}
