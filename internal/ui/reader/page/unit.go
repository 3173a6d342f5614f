package page

import "unicode"

// Unit is a way to divide the text. The values are AT-SPI's boundary types. A
// unit named Start runs from one start to the next, and one named End from one
// end to the next. A line is a row, and a sentence is a row with those that it wraps into.
type Unit uint32

// The units.
const (
	Char Unit = iota // the contents of a cell
	WordStart
	WordEnd
	SentenceStart
	SentenceEnd
	LineStart
	LineEnd
)

// At returns the unit that holds an offset. Outside the text it is empty.
func (p *Page) At(u Unit, offset int) Range {
	if offset == p.Len() && u != Char && p.Rune(offset-1) != '\n' {
		offset-- // The caret is at the end of a last line that has no newline.
	}
	if !p.has(offset) {
		return p.clamp(Range{offset, offset})
	}
	r := Range{offset, offset + 1}
	for r.Start > 0 && !p.divides(u, r.Start) {
		r.Start--
	}
	for r.End < p.Len() && !p.divides(u, r.End) {
		r.End++
	}
	return r
}

// Before returns the unit before the one that holds an offset.
func (p *Page) Before(u Unit, offset int) Range { return p.At(u, p.At(u, offset).Start-1) }

// After returns the unit after the one that holds an offset.
func (p *Page) After(u Unit, offset int) Range {
	end := p.At(u, offset).End
	if end == p.Len() {
		return Range{end, end}
	}
	return p.At(u, end)
}

// divides reports whether a unit starts at an offset, which has text on both sides.
func (p *Page) divides(u Unit, i int) bool {
	if p.chars[i].follows {
		return false
	}
	switch u {
	case WordStart:
		return inWord(p.text[i]) && !inWord(p.text[i-1])
	case WordEnd:
		return !inWord(p.text[i]) && inWord(p.text[i-1])
	case SentenceStart:
		return p.text[i-1] == '\n'
	case SentenceEnd:
		return p.text[i] == '\n'
	case LineStart:
		return p.rows[p.Row(i)].start == i
	case LineEnd:
		return p.text[i] == '\n' || p.text[i-1] != '\n' && p.rows[p.Row(i)].start == i
	}
	return true
}

func inWord(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r)
}
