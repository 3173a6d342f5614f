package phrase

import (
	"strings"
	"unicode"

	"gxterm/term"
)

// row is cells that may be asked about any column. Those outside are blank.
type row []term.Cell

func (r row) at(x int) rune {
	if x < 0 || x >= len(r) {
		return 0
	}
	return r[x].Rune
}

func (r row) blank(x int) bool { return x < 0 || x >= len(r) || IsBlank(&r[x]) }

// wordFrom returns the first cells between blanks from column x on. It is empty, at end, if there are none.
func (r row) wordFrom(x, end int) Range {
	for x < end && r.blank(x) {
		x++
	}
	word := Range{x, x}
	for word.End < end && !r.blank(word.End) {
		word.End++
	}
	return word
}

const tabWidth = 8

// isWide reports whether a gap between two words divides columns, whatever the other rows have.
func (r row) isWide(gap Range) bool {
	n := gap.End - gap.Start
	isTab := r.at(gap.Start) == 0 && gap.End%tabWidth == 0 // A tab writes no spaces.
	return isTab || n > 2 || n == 2 && !r.endsSentence(gap.Start)
}

// endsSentence reports whether the text before column x does, so that two spaces may follow.
func (r row) endsSentence(x int) bool {
	if strings.ContainsRune(`"')”’»`, r.at(x-1)) {
		x--
	}
	return strings.ContainsRune(".!?…؟۔।॥", r.at(x-1))
}

// isNumber reports whether a word has a digit and no letter, as dates, times and prices do.
func (r row) isNumber(word Range) (digits bool) {
	for x := word.Start; x < word.End; x++ {
		if unicode.IsLetter(r.at(x)) {
			return false
		}
		digits = digits || unicode.IsDigit(r.at(x))
	}
	return digits
}

// isLabel reports whether a word is like 2:name, in a list of windows or tabs.
func (r row) isLabel(word Range) bool {
	x := word.Start
	for r.at(x) >= '0' && r.at(x) <= '9' {
		x++
	}
	return x > word.Start && r.at(x) == ':' && unicode.IsLetter(r.at(x+1))
}

// linesUp reports whether r has a word in the same column of a table as a word
// of another row. Words line up at the left, and numbers also at the right.
func (r row) linesUp(other row, word Range) bool {
	if r.blank(word.Start-1) && !r.blank(word.Start) {
		return true
	}
	return !r.blank(word.End-1) && r.blank(word.End) && other.isNumber(word) &&
		(r.blank(word.Start-1) || unicode.IsDigit(r.at(word.End-1)))
}
