package term

import "slices"

// A paragraph is a line and those that it wraps into.

// applyBidi gives the cursor's paragraph the current value of some bidi
// settings, if the cursor is at its start.
func (t *Terminal) applyBidi(settings Bidi) {
	if t.x != 0 || t.continuesParagraph(t.y) {
		return
	}
	for _, r := range t.screen.rows[t.y:] {
		r.setFlags(bidiFlags(settings), bidiFlags(t.modes.Bidi&settings))
		if !r.has(lineWrapped) {
			return
		}
	}
}

// continuesParagraph reports whether the line above wraps into row y.
func (t *Terminal) continuesParagraph(y int) bool {
	if y > 0 {
		return t.screen.rows[y-1].has(lineWrapped)
	}
	return !t.modes.AlternateScreen && t.wraps(t.ScreenTop()-1)
}

// startParagraph keeps the line above from going on in whatever is written in row y.
func (t *Terminal) startParagraph(y int) {
	switch {
	case !t.continuesParagraph(y):
	case y > 0:
		t.screen.rows[y-1].unwrap()
	default:
		t.history.unwrapLast()
		t.stamps.epoch++
	}
}

// holdsOnlyPadding reports whether r is one character and then spaces. That is
// what fish leaves, and erases, when it gets to a new row for its prompt by
// writing a row's worth of spaces. A lone space is not: with that, line editors
// make the text that is being typed wrap.
func (t *Terminal) holdsOnlyPadding(r *row) bool {
	cells := t.cellsOf(r, 0)
	hasText := func(c cell) bool { return !c.blank() && c&cellText != ' ' }
	return len(cells) > 1 && !cells[1].blank() && !slices.ContainsFunc(cells[1:], hasText)
}
