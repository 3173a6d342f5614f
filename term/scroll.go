package term

// lineFeed is LF, ECMA-48 8.3.74, and also VT and FF.
func (t *Terminal) lineFeed() {
	scrolls := t.y == t.margins.bottom
	t.index()
	if t.modes.NewLine {
		t.carriageReturn()
	}
	if !scrolls && t.row().flagsIn(lineBidi) != bidiFlags(t.modes.Bidi) {
		t.applyBidi(^Bidi(0))
	}
}

// index moves down a row, scrolling at the bottom margin.
func (t *Terminal) index() {
	t.pendingWrap = false
	if t.y != t.margins.bottom {
		t.y = t.rowBelow(1)
	} else if t.margins.hasCol(t.x) {
		t.scrollUp(t.margins.top, 1)
	}
}

// indexBy is index n times over, with no more scrolling than can be seen.
func (t *Terminal) indexBy(n int) {
	for ; n > 0 && t.y != t.margins.bottom; n-- {
		t.index()
	}
	height := t.margins.bottom - t.margins.top + 1
	if !t.fullWidth() {
		n = min(n, height)
	}
	for ; n > 0 && t.margins.hasCol(t.x); n -= height {
		t.pendingWrap = false
		t.scrollUp(t.margins.top, min(n, height))
	}
}

// nextLine is NEL, ECMA-48 8.3.86, or without the return, IND.
func (t *Terminal) nextLine(withReturn bool) {
	t.index()
	if withReturn {
		t.carriageReturn()
	}
	t.endLanguage()
}

// reverseIndex is RI, ECMA-48 8.3.104.
func (t *Terminal) reverseIndex() {
	if t.y == t.margins.top && t.margins.hasCol(t.x) {
		t.reach.rows = 0
		t.scrollDown(t.y, 1)
	}
	t.cursorUp(1)
}

// scrollUp moves the region, from row top down, up by n rows, with the pictures on it.
func (t *Terminal) scrollUp(top, n int) {
	if t.images.placed() {
		t.scrollPlacements(top, -n)
	}
	t.moveRowsUp(top, n)
}

// moveRowsUp is scrollUp for the rows alone. Whole rows that leave the top of
// the normal screen go to the scrollback.
func (t *Terminal) moveRowsUp(top, n int) {
	bottom := t.margins.bottom
	rows := t.screen.rows[top : bottom+1]
	n = min(n, len(rows))
	if !t.fullWidth() {
		t.scrollBetweenMargins(rows, -n)
		return
	}
	saves := t.savesLines(top)
	if len(t.anchors) > 0 {
		if saves {
			t.shiftAnchors(t.lineAt(bottom+1), t.lineAt(t.rows+n), n)
		} else {
			t.shiftAnchors(t.lineAt(top), t.lineAt(bottom), -n)
		}
	}
	for _, r := range rows[:n] {
		if saves {
			t.history.push(t.sealed(r))
		}
		t.renew(r)
	}
	if n == 1 && len(rows) == t.rows {
		t.screen.slide()
	} else {
		rotate(rows, n)
	}
}

// savesLines reports whether rows that scroll up out of row top go to the scrollback.
func (t *Terminal) savesLines(top int) bool { return top == 0 && !t.modes.AlternateScreen }

// scrollDown moves the region, from row top down, down by n rows, with the pictures on it.
func (t *Terminal) scrollDown(top, n int) {
	if t.images.placed() {
		t.scrollPlacements(top, n)
	}
	t.moveRowsDown(top, n)
}

// moveRowsDown is scrollDown for the rows alone.
func (t *Terminal) moveRowsDown(top, n int) {
	rows := t.screen.rows[top : t.margins.bottom+1]
	n = min(n, len(rows))
	if !t.fullWidth() {
		t.scrollBetweenMargins(rows, n)
		return
	}
	t.shiftAnchors(t.lineAt(top), t.lineAt(t.margins.bottom), n)
	rotate(rows, len(rows)-n)
	for _, r := range rows[:n] {
		t.renew(r)
	}
}

// scrollBetweenMargins moves the cells between the side margins n rows down.
func (t *Terminal) scrollBetweenMargins(rows []*row, n int) {
	from, to := t.margins.left, t.margins.right+1
	for i := range rows {
		if n > 0 {
			i = len(rows) - 1 - i
		}
		dst := t.span(rows[i], from, to)
		if j := i - n; j >= 0 && j < len(rows) {
			copy(dst, t.span(rows[j], from, to))
		} else {
			fillCells(dst, t.blank())
		}
	}
}
