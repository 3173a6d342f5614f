package term

import "slices"

// screen is the normal or the alternate screen.
type screen struct {
	// rows is a window that slides along store, so that scrolling the whole
	// screen moves one pointer. It is nil until the screen is first used.
	rows, store []*row
	saved       savedCursor
	kitty       kittyStack

	left               cursor // where the cursor was when the other screen was shown
	resizedWhileHidden bool
	resized            *beforeResize // nil but from a resize until the next output
}

// setRows makes the screen n rows high, keeping those that fit.
func (s *screen) setRows(n int) {
	kept := s.rows
	s.store = make([]*row, 4*n)
	s.rows = s.store[:n]
	fresh := make([]row, n-copy(s.rows, kept))
	for i := range fresh {
		s.rows[n-1-i] = &fresh[i]
	}
}

// slide moves the first row to the bottom.
func (s *screen) slide() {
	n := len(s.rows)
	if cap(s.rows) == n {
		s.rows = s.store[:copy(s.store, s.rows)]
	}
	rows := s.rows[:n+1]
	rows[n] = rows[0]
	s.rows = rows[1:]
}

// rotate moves the first n rows to the end.
func rotate[Row any](rows []Row, n int) {
	switch last := len(rows) - 1; n {
	case 1:
		first := rows[0]
		copy(rows, rows[1:])
		rows[last] = first
	default:
		slices.Reverse(rows[:n])
		slices.Reverse(rows[n:])
		slices.Reverse(rows)
	}
}

func (t *Terminal) row() *row { return t.screen.rows[t.y] }

// cursorOf returns the cursor of s, which need not be the screen shown.
func (t *Terminal) cursorOf(s *screen) *cursor {
	if s == t.screen {
		return &t.cursor
	}
	return &s.left
}

// useAlternate switches between the screens. The cursor stays where it is,
// unless a resize has moved the normal screen's text away from under it.
func (t *Terminal) useAlternate(on bool) {
	if on == t.modes.AlternateScreen {
		return
	}
	t.modes.AlternateScreen = on
	t.screen.left, t.overhang = t.cursor, 0
	t.screen = &t.screens[bit(on)]
	if s := t.screen; s.resizedWhileHidden {
		t.position, t.pendingWrap, t.overhang = s.left.position, s.left.pendingWrap, s.left.overhang
	}
	t.screen.resized, t.screen.resizedWhileHidden = nil, false
	if t.screen.rows == nil {
		t.screen.setRows(t.rows)
	}
	t.modes.KittyKeys = t.screen.kitty.flags
	t.loseAnchors(t.ScreenTop())
}

// setLineSize is DECSWL, DECDWL and DECDHL.
func (t *Terminal) setLineSize(size LineSize) {
	if t.private.sideMargins {
		return
	}
	r := t.row()
	r.setFlags(lineSize, lineFlags(size)<<sizeShift)
	t.x = min(t.x, t.lineWidth(r)-1)
}

func (t *Terminal) resetLineSizes() {
	for _, r := range t.screen.rows {
		r.setFlags(lineSize, 0)
	}
}

// lineWidth returns how many characters fit in r.
func (t *Terminal) lineWidth(r *row) int {
	if r.has(lineSize) {
		return max(t.cols/2, 1)
	}
	return t.cols
}
