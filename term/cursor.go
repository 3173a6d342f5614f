package term

type position struct{ x, y int }

// cursor is the state that DECSC saves.
type cursor struct {
	position
	// pendingWrap is set when a character was written in the last column.
	pendingWrap bool
	overhang    int // columns past x, after a resize: see overhang.go
	pen         pen
	charsets    charsets
}

type savedCursor struct {
	cursor
	origin, made bool
}

// margins bounds the scrolling region. All four are inside it.
type margins struct{ top, bottom, left, right int }

func (m *margins) hasRow(y int) bool { return y >= m.top && y <= m.bottom }
func (m *margins) hasCol(x int) bool { return x >= m.left && x <= m.right }

func (t *Terminal) wholeScreen() margins { return margins{0, t.rows - 1, 0, t.cols - 1} }
func (t *Terminal) resetMargins()        { t.margins = t.wholeScreen() }
func (t *Terminal) fullWidth() bool      { return t.margins.left == 0 && t.margins.right == t.cols-1 }
func (t *Terminal) inMargins() bool      { return t.margins.hasRow(t.y) && t.margins.hasCol(t.x) }

// page returns the part of the screen that coordinates address.
func (t *Terminal) page() margins {
	if t.modes.Origin {
		return t.margins
	}
	return t.wholeScreen()
}

// address returns the cursor's coordinates in the page.
func (t *Terminal) address() position {
	page := t.page()
	return position{max(t.x-page.left, 0), max(t.y-page.top, 0)}
}

// place moves the cursor as a C0 control does, keeping the language.
func (t *Terminal) place(x, y int) { t.x, t.y, t.pendingWrap = x, y, false }

// jump moves the cursor as an escape sequence does, which ends the language.
func (t *Terminal) jump(x, y int) {
	t.place(x, y)
	t.endLanguage()
}

func (t *Terminal) endLanguage() { t.languages.current = 0 }

// cursorPosition is CUP, ECMA-48 8.3.21, with coordinates from 0.
func (t *Terminal) cursorPosition(x, y int) {
	page := t.page()
	t.jump(min(page.left+x, page.right), min(page.top+y, page.bottom))
}

// cursorUp is CUU, ECMA-48 8.3.22.
func (t *Terminal) cursorUp(n int) {
	top := t.margins.top
	if t.y < top {
		top = 0
	}
	if n > t.y && t.reach.rows > 0 {
		t.reachUp(n - t.y)
	}
	t.jump(t.x, max(t.y-n, top))
}

// cursorDown is CUD, ECMA-48 8.3.19.
func (t *Terminal) cursorDown(n int) { t.jump(t.x, t.rowBelow(n)) }

func (t *Terminal) rowBelow(n int) int {
	if t.y > t.margins.bottom {
		return min(t.y+n, t.rows-1)
	}
	return min(t.y+n, t.margins.bottom)
}

// cursorForward is CUF, ECMA-48 8.3.20.
func (t *Terminal) cursorForward(n int) { t.jump(min(t.x+n, t.edge(t.row())-1), t.y) }

// cursorBackward is CUB, ECMA-48 8.3.18.
func (t *Terminal) cursorBackward(n int) {
	t.moveBack(n)
	t.endLanguage()
}

// moveBack is the motion of BS and CUB. With reverse wrap it goes on in the
// rows above, and from the top at the bottom.
func (t *Terminal) moveBack(n int) {
	if t.overhang > 0 {
		past := min(n, t.overhang)
		t.overhang, t.pendingWrap, n = t.overhang-past, false, n-past
	}
	m := t.margins
	if t.x < m.left {
		m.left = 0
	}
	wraps := t.modes.ReverseWrap && t.modes.AutoWrap
	n -= bit(wraps && t.pendingWrap)
	switch {
	case t.x-n >= m.left || !wraps:
		t.place(max(t.x-n, m.left), t.y)
	case t.position == position{t.margins.left, m.top}:
		t.place(m.right, m.bottom)
	default:
		width := m.right - m.left + 1
		area := width * t.rows
		offset := ((t.y*width+t.x-m.left-n)%area + area) % area
		t.place(m.left+offset%width, offset/width)
	}
}

// carriageReturn is CR, ECMA-48 8.3.15.
func (t *Terminal) carriageReturn() {
	if t.x >= t.margins.left || t.modes.Origin {
		t.x = t.margins.left
	} else {
		t.x = 0
	}
	t.pendingWrap = false
}

// cursorNextLine is CNL, ECMA-48 8.3.12.
func (t *Terminal) cursorNextLine(n int) {
	t.cursorDown(n)
	t.carriageReturn()
}

// cursorPrecedingLine is CPL, ECMA-48 8.3.13.
func (t *Terminal) cursorPrecedingLine(n int) {
	t.cursorUp(n)
	t.carriageReturn()
}

// saveCursor is DECSC.
func (t *Terminal) saveCursor() { t.screen.saved = savedCursor{t.cursor, t.modes.Origin, true} }

// restoreCursor is DECRC. A link stays open across it.
func (t *Terminal) restoreCursor() {
	saved, link := t.screen.saved, t.pen.ref
	if !saved.made {
		saved.charsets = t.initialCharsets()
	}
	t.cursor, t.modes.Origin = saved.cursor, saved.origin
	t.pen.ref = link
	page := t.page()
	t.jump(clamp(t.x, page.left, page.right), clamp(t.y, page.top, page.bottom))
	t.pendingWrap = saved.pendingWrap
}

// setTopAndBottomMargins is DECSTBM.
func (t *Terminal) setTopAndBottomMargins(top, bottom int) {
	if bottom = min(bottom, t.rows); top < bottom {
		t.margins.top, t.margins.bottom = top-1, bottom-1
		t.cursorPosition(0, 0)
	}
}

// setLeftAndRightMargins is DECSLRM, or SCOSC while DECLRMM is reset.
func (t *Terminal) setLeftAndRightMargins(left, right int) {
	if !t.private.sideMargins {
		t.saveCursor()
	} else if right = min(right, t.cols); left < right {
		t.margins.left, t.margins.right = left-1, right-1
		t.cursorPosition(0, 0)
	}
}
