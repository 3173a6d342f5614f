package term

// insertLines is IL, ECMA-48 8.3.67.
func (t *Terminal) insertLines(n int) {
	if t.inMargins() {
		t.moveRowsDown(t.y, n)
		t.jump(t.margins.left, t.y)
	}
}

// deleteLines is DL, ECMA-48 8.3.32.
func (t *Terminal) deleteLines(n int) {
	if t.inMargins() {
		t.keepPlacements(n)
		t.moveRowsUp(t.y, n)
		t.jump(t.margins.left, t.y)
	}
}

// insertCharacters is ICH, ECMA-48 8.3.64.
func (t *Terminal) insertCharacters(n int) {
	t.pendingWrap = false
	if t.margins.hasCol(t.x) {
		t.shiftCells(t.row(), t.x, n)
	}
}

// deleteCharacters is DCH, ECMA-48 8.3.26.
func (t *Terminal) deleteCharacters(n int) {
	if t.margins.hasCol(t.x) {
		t.pendingWrap = false
		t.shiftCells(t.row(), t.x, -n)
	}
}

// shiftCells moves the cells from column x to the right margin n columns right.
func (t *Terminal) shiftCells(r *row, x, n int) {
	cells := t.span(r, x, t.margins.right+1)
	if n > 0 {
		n = min(n, len(cells))
		t.separate(cells, len(cells)-n)
		copy(cells[n:], cells)
		fillCells(cells[:n], t.blank())
		return
	}
	n = min(-n, len(cells))
	t.separate(cells, n)
	copy(cells, cells[n:])
	fillCells(cells[len(cells)-n:], t.blank())
	r.unwrap()
}

// shiftColumns moves the region, from column x on, n columns right. It is
// DECIC and DECDC at the cursor, and SL and SR (ECMA-48 8.3.121 and 8.3.135)
// at the left margin.
func (t *Terminal) shiftColumns(x, n int) {
	if t.inMargins() {
		for _, r := range t.screen.rows[t.margins.top : t.margins.bottom+1] {
			t.shiftCells(r, x, n)
		}
	}
}

// backIndex is DECBI.
func (t *Terminal) backIndex() {
	if t.x == t.margins.left {
		t.shiftColumns(t.x, 1)
		t.endLanguage()
	} else {
		t.cursorBackward(1)
	}
}

// forwardIndex is DECFI.
func (t *Terminal) forwardIndex() {
	if t.x == t.margins.right {
		t.shiftColumns(t.margins.left, -1)
		t.endLanguage()
	} else {
		t.cursorForward(1)
	}
}
