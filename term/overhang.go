package term

// A narrower window can leave the cursor past the right edge, in a row that is
// wider than the screen. xterm moves it to the last column, where the next
// character replaces text. Here it also keeps its overhang: printing, erasing to
// the end of the row and moving left act on the column that it really is in,
// until something else moves it. The second character wraps, as in xterm, so a
// program's count of rows still holds.

// column returns where the next character would go, in a row with no right edge.
func (c *cursor) column() int { return c.x + max(c.overhang, bit(c.pendingWrap)) }

// fit puts c as near to row y as it can be, and keeps its column, on a screen that is now cols wide.
func (c *cursor) fit(s *screen, y rowID, cols int) {
	col := c.column()
	c.position = position{min(col, cols-1), int(max(0, min(y, rowID(len(s.rows)-1))))}
	c.pendingWrap = c.pendingWrap && col >= cols
	c.overhang = col - c.x
	if c.pendingWrap && col == cols {
		c.overhang = 0
	}
}

// pastEdge makes the screen wide enough for the cursor's row, and runs change
// with the cursor in its real column. If the row has no text at the edge, it ends
// the overhang instead, and returns false.
func (t *Terminal) pastEdge(change func()) bool {
	const room = 3 // for a wide character and the cursor
	r, cols, margins, pending := t.row(), t.cols, t.margins, t.pendingWrap
	width := max(t.pack(r).cols, t.column())
	if r.cols < cols || r.has(lineSize) || !t.fullWidth() || t.x != cols-1 || width > MaxSize {
		t.overhang = 0
		return false
	}
	r.dropCells()
	t.x, t.overhang, t.pendingWrap = t.column(), 0, false
	t.cols, t.margins.right = width+room, width+room-1
	change()
	t.pack(r)
	r.dropCells()
	t.cols, t.margins = cols, margins
	t.x, t.overhang, t.pendingWrap = cols-1, max(t.x-(cols-1), 0), pending
	return true
}

// printPastEdge is print for a cursor with an overhang. It returns false if char is still to be printed.
func (t *Terminal) printPastEdge(char rune) bool {
	takesCell := t.widthOf(char) > 0
	if takesCell && t.pendingWrap {
		if t.modes.AutoWrap && t.pastEdge(func() { t.eraseFrom(t.row(), t.x) }) {
			t.wrap(0)
		}
		t.overhang = 0
		return false
	}
	if !t.pastEdge(func() { t.print(char) }) {
		return false
	}
	t.pendingWrap = t.pendingWrap || takesCell
	return true
}

// feedAfterResize is feed while the cursor has an overhang or a reach. The fast paths know of neither.
func (t *Terminal) feedAfterResize(b byte) {
	screen, at, overhang, reach, top := t.screen, t.position, t.overhang, t.reach, t.history.endRow()
	t.feed(b)
	scrolled := t.history.endRow() > top && t.reach == reach
	if t.overhang == overhang && (scrolled || t.position != at || t.screen != screen) && t.screen.resized == nil {
		t.overhang = 0
	}
	if scrolled || t.screen != screen {
		t.reach.rows = 0
	}
}
