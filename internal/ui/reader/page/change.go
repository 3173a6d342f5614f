package page

import (
	"slices"
	"unicode"
)

// Edit is a deletion and then an insertion at the same offset. Either may be empty.
type Edit struct {
	Offset            int
	Deleted, Inserted string
}

// apart is how many changes above the cursor, and how many below, are told one
// by one. More are told as one.
const apart = 3

// MaxEdits is the most that Edits returns: those above and below the cursor,
// one at the cursor, and one for what scrolled away.
const MaxEdits = 2*apart + 2

// change says that a range of the old page became a range of the new.
type change struct{ old, new Range }

type differ struct{ old, new *Page }

// Edits returns the steps, from the top down, that turn one page into another.
// Each offset counts in the text that the steps before it have left.
//
// The edits are the least that a listener can follow. A typed letter is one
// letter, whatever else changes around it. A command's output is one insertion
// that ends at the caret, which is how Orca knows to speak it.
func Edits(from, to *Page) []Edit {
	d := &differ{from, to}
	var changes []change
	gone := d.scrolledOff()
	for _, c := range d.align(gone) {
		changes = append(changes, d.narrow(c)...)
	}
	for i := range changes {
		d.slideToCaret(changes, i, from.rowRange(gone).Start)
	}
	var edits []Edit
	if gone > 0 {
		edits = append(edits, Edit{Deleted: from.Text(Range{0, from.rowRange(gone).Start})})
	} else if len(changes) > 0 && changes[0].new == (Range{}) { // A program has scrolled.
		edits, changes = append(edits, Edit{Deleted: from.Text(changes[0].old)}), changes[1:]
	}
	for _, c := range d.group(changes) {
		edits = append(edits, Edit{c.new.Start, from.Text(c.old), to.Text(c.new)})
	}
	return edits
}

func (r Range) length() int { return r.End - r.Start }

func (d *differ) texts(c change) (deleted, inserted []rune) {
	return d.old.text[c.old.Start:c.old.End], d.new.text[c.new.Start:c.new.End]
}

// narrow leaves out what a change does not alter.
func (d *differ) narrow(whole change) []change {
	c := whole
	for c.old.length() > 0 && c.new.length() > 0 && d.old.text[c.old.Start] == d.new.text[c.new.Start] {
		c.old.Start, c.new.Start = c.old.Start+1, c.new.Start+1
	}
	for c.old.length() > 0 && c.new.length() > 0 && d.old.text[c.old.End-1] == d.new.text[c.new.End-1] {
		c.old.End, c.new.End = c.old.End-1, c.new.End-1
	}
	deleted, inserted := d.texts(c)
	was, is := trimEnd(deleted), trimEnd(inserted)
	switch {
	case len(deleted)+len(inserted) == 0:
		return nil
	case len(was) == 0 || len(is) == 0 || len(inserted) == 1 && c.new.End == d.new.Caret:
		return []change{c}
	}
	// Text that has moved over, with a pane's border or a prompt further right that has not.
	if n := min(len(was), len(is)); len(was) != len(is) && slices.Equal(was[len(was)-n:], is[len(is)-n:]) {
		return []change{
			{Range{c.old.Start, c.old.Start + len(was) - n}, Range{c.new.Start, c.new.Start + len(is) - n}},
			{Range{c.old.Start + len(was), c.old.End}, Range{c.new.Start + len(is), c.new.End}},
		}
	}
	// One word has replaced another. The letters that differ could not be pronounced.
	for c.new.Start > whole.new.Start && spelled(d.new.text[c.new.Start-1]) && spelled(d.new.text[c.new.Start]) {
		c.old.Start, c.new.Start = c.old.Start-1, c.new.Start-1
	}
	for c.new.End < whole.new.End && spelled(d.new.text[c.new.End-1]) && spelled(d.new.text[c.new.End]) {
		c.old.End, c.new.End = c.old.End+1, c.new.End+1
	}
	return []change{c}
}

func trimEnd(text []rune) []rune {
	for len(text) > 0 && unicode.IsSpace(text[len(text)-1]) {
		text = text[:len(text)-1]
	}
	return text
}

// spelled reports whether r is part of a word that spaces set off.
func spelled(r rune) bool {
	const firstCJK = 0x2e80
	return r < firstCJK && inWord(r)
}

// slideToCaret settles where text was inserted or deleted when it repeats what
// is before it, as the second l of "hello" does. Text before floor has scrolled away.
func (d *differ) slideToCaret(changes []change, i, floor int) {
	c := &changes[i]
	if i > 0 {
		floor = changes[i-1].old.End
	}
	by := c.new.End - d.new.Caret
	if by <= 0 || by > c.old.Start-floor {
		return
	}
	text, r := d.new.text, c.new
	if c.new.length() == 0 {
		text, r = d.old.text, c.old
	} else if c.old.length() > 0 {
		return
	}
	if slices.Equal(text[r.Start-by:r.Start], text[r.End-by:r.End]) {
		*c = change{Range{c.old.Start - by, c.old.End - by}, Range{c.new.Start - by, c.new.End - by}}
	}
}

// group joins the changes on the cursor's way into one, and bounds the number of the others.
func (d *differ) group(changes []change) []change {
	oldLine, newLine := d.old.At(SentenceStart, d.old.Caret), d.new.At(SentenceStart, d.new.Caret)
	end := 0
	for end < len(changes) && changes[end].new.Start <= d.new.Caret {
		end++
	}
	start := 0
	for start < end && changes[start].old.End < oldLine.Start && changes[start].new.End < newLine.Start {
		start++
	}
	above, at, below := d.few(changes[:start]), join(changes[start:end]), d.few(changes[end:])
	if len(at) == 0 {
		return slices.Concat(above, below)
	}
	// Orca reads an insertion of several lines on to the caret, so it would read the second one twice.
	if slices.ContainsFunc(above, d.insertsLines) && at[0].new.length() > 1 {
		above, at = nil, join(changes[:end])
	}
	// Output that ends in a newline leaves the caret in a row that was there already.
	if c, rest := &at[0], d.new.Caret-at[0].new.End; c.new.length() > 0 && rest > 0 && len(trimEnd(d.new.text[c.new.End:d.new.Caret])) == 0 &&
		d.new.text[d.new.Caret-1] == '\n' {
		c.old.End, c.new.End = c.old.End+rest, c.new.End+rest
	}
	return slices.Concat(above, at, below)
}

func (d *differ) few(changes []change) []change {
	lines := slices.IndexFunc(changes, d.insertsLines)
	if len(changes) > apart {
		return join(changes)
	} else if lines >= 0 {
		return slices.Concat(changes[:lines], join(changes[lines:]))
	}
	return changes
}

func (d *differ) insertsLines(c change) bool {
	_, inserted := d.texts(c)
	return slices.Contains(trimEnd(inserted), '\n')
}

func join(changes []change) []change {
	if len(changes) == 0 {
		return nil
	}
	first, last := changes[0], changes[len(changes)-1]
	return []change{{Range{first.old.Start, last.old.End}, Range{first.new.Start, last.new.End}}}
}
