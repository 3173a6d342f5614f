package term

// protection is the standard by which characters were last protected. Plain
// erasing spares them only under ISO's; selective erasing always does.
type protection uint8

const (
	noProtection protection = iota
	decProtection
	isoProtection
)

// selectCharacterProtection is DECSCA.
func (t *Terminal) selectCharacterProtection(which int) {
	t.protection = decProtection
	switch which {
	case 0, 2:
		t.pen.flags &^= penProtected
	case 1:
		t.pen.flags |= penProtected
	}
}

// startProtectedArea is SPA, ECMA-48 8.3.129.
func (t *Terminal) startProtectedArea() {
	t.protection = isoProtection
	t.pen.flags |= penProtected
}

// erase blanks columns from..to-1 of r, sparing protected characters if asked.
func (t *Terminal) erase(r *row, from, to int, spare bool) {
	switch {
	case spare:
		t.eraseUnprotected(r, from, to)
	case to < t.cols:
		fillCells(t.span(r, from, to), t.blank())
	case from == 0:
		kept := r.flagsIn(lineSize | lineMarks | lineBidi)
		r.clear(t.pen.bg)
		r.setFlags(kept, kept)
	default:
		t.eraseFrom(r, from)
	}
}

func (t *Terminal) eraseUnprotected(r *row, from, to int) {
	cells, blank := t.edit(r, to), t.blank()
	for x := from; x < to; x++ {
		if t.interned.pen(cells[x]).flags&penProtected == 0 {
			t.separate(cells, x)
			t.separate(cells, x+1)
			cells[x] = blank
		}
	}
}

// eraseCharacters is ECH, ECMA-48 8.3.38.
func (t *Terminal) eraseCharacters(n int) {
	r := t.row()
	t.erase(r, t.x, min(t.x+n, t.cols), t.protection == isoProtection)
	r.unwrap()
	t.pendingWrap = false
}

// eraseInLine is EL, ECMA-48 8.3.41, and DECSEL.
func (t *Terminal) eraseInLine(which int, spare bool) {
	switch r := t.row(); which {
	case 0:
		if t.overhang > 0 && t.pastEdge(func() { t.eraseInLine(0, spare) }) {
			return
		}
		if t.x == 0 && t.continuesParagraph(t.y) && t.holdsOnlyPadding(r) {
			t.startParagraph(t.y)
		}
		t.erase(r, t.x, t.cols, spare)
		r.unwrap()
	case 1:
		t.erase(r, 0, t.x+1, spare)
	case 2:
		t.erase(r, 0, t.cols, spare)
	default:
		return
	}
	t.pendingWrap = false
}

// eraseInDisplay is ED, ECMA-48 8.3.39, and DECSED.
func (t *Terminal) eraseInDisplay(which int, spare bool) {
	if which == 2 {
		t.clearPlacements()
	}
	rows := t.screen.rows
	switch {
	case which == 2, which == 0 && t.position == position{}, which == 1 && t.position == position{t.cols - 1, t.rows - 1}:
		marks := t.freshMarks()
		t.eraseRows(rows, spare)
		if which == 0 {
			t.mark(marks) // A shell is about to draw its prompt in the first row.
		}
		t.pendingWrap = false
		t.screen.resized, t.reach.rows = nil, 0
		if !t.modes.AlternateScreen {
			t.directories.rewriteFrom(t.history.endRow())
		}
		t.startParagraph(0)
	case which == 0:
		if t.x == 0 {
			t.startParagraph(t.y)
		}
		t.eraseInLine(0, spare)
		t.eraseRows(rows[t.y+1:], spare)
	case which == 1:
		t.eraseRows(rows[:t.y], spare)
		t.eraseInLine(1, spare)
	case which == 3 && !t.options.KeepScrollback:
		t.ClearScrollback()
	}
}

func (t *Terminal) clearScreen() { t.eraseInDisplay(2, false) }

func (t *Terminal) eraseRows(rows []*row, spare bool) {
	for _, r := range rows {
		if spare {
			t.eraseUnprotected(r, 0, t.cols)
		} else {
			t.renew(r)
		}
	}
}
