package term

import "math"

// Resize changes the size of the screen. The normal screen and the scrollback
// are reflowed, and the cursor and anchors stay with their text. The alternate
// screen is cut or extended, since its program will redraw it.
func (t *Terminal) Resize(cols, rows int) {
	cols, rows = clamp(cols, 1, MaxSize), clamp(rows, 1, MaxSize)
	if cols == t.cols && rows == t.rows {
		return
	}
	t.packScreens()
	normal, alternate := &t.screens[0], &t.screens[1]
	if t.modes.AlternateScreen {
		t.loseAnchors(t.ScreenTop())
		t.resizeNormal(cols, rows, &normal.saved.cursor, nil)
		hidden := max(t.y+1-rows, 0)
		alternate.setRows(hidden, rows)
		t.position, t.pendingWrap = position{min(t.x, cols-1), t.y - hidden}, false
	} else {
		t.resizeNormal(cols, rows, &t.cursor, &normal.saved.cursor)
		if alternate.rows != nil {
			alternate.setRows(0, rows)
		}
	}
	for _, r := range alternate.rows {
		r.unwrap()
	}
	t.cols, t.rows = cols, rows
	t.resetMargins()
	t.restampAll()
}

// resizeNormal moves the normal screen into the scrollback, reflows that, and
// takes a new screen from its end. The main cursor stays on the screen; other
// may be nil.
func (t *Terminal) resizeNormal(cols, rows int, main, other *cursor) {
	s, h := &t.screens[0], &t.history
	used := t.rows
	for used > main.y+1 && t.pack(s.rows[used-1]).cols == 0 {
		used--
	}
	top, at, otherAt := Point{Line: h.end}, t.pointOf(main), Point{}
	points := []*Point{&top, &at}
	if other != nil {
		otherAt = t.pointOf(other)
		points = append(points, &otherAt)
	}
	for _, a := range t.anchors {
		points = append(points, &a.point)
	}

	// Nothing may expire until the new screen has been taken out.
	limit := h.limit
	h.floor, h.limit = h.first(), math.MaxInt32
	for _, r := range s.rows[:used] {
		h.push(t.pack(r))
	}
	if cols != t.cols {
		*h = reflow(h, t.cols, cols, points)
	}

	// A full screen stays full. Any other keeps its top, if its text fits.
	first := h.end - Line(rows)
	if used < t.rows {
		first = max(first, top.Line-Line(max(rows-t.rows, 0)))
	}
	first = max(min(first, at.Line), h.floor)
	s.setRows(0, rows)
	for y, r := range s.rows {
		if n := first + Line(y); n < h.end {
			t.load(r, h.line(n))
		} else {
			r.clear(0)
		}
	}
	h.truncate(first)
	h.limit = limit

	main.restore(at, first, cols, rows)
	if other != nil {
		other.restore(otherAt, first, cols, rows)
	}
}

// pointOf returns where the next character would go.
func (t *Terminal) pointOf(c *cursor) Point {
	return Point{t.lineAt(c.y), c.x + bit(c.pendingWrap)}
}

func (c *cursor) restore(p Point, top Line, cols, rows int) {
	c.position = position{min(p.Col, cols-1), clamp(int(p.Line-top), 0, rows-1)}
	c.pendingWrap = p.Col == cols
}

// requestSize asks for a size in cells, on a program's behalf.
func (t *Terminal) requestSize(cols, rows int) {
	cols, rows = clamp(cols, 1, MaxSize), clamp(rows, 1, MaxSize)
	if resize := t.options.Hooks.Resize; resize != nil {
		resize(cols, rows)
	} else {
		t.Resize(cols, rows)
	}
}
