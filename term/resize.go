package term

// Resize changes the size of the screen. The normal screen and the scrollback
// are reflowed, and the cursor and anchors stay with their text. The alternate
// screen is cut or extended, since its program will redraw it. No text is lost:
// what no longer fits on the normal screen goes to the scrollback, and what is
// cut from the alternate one comes back if there is room before the next output.
//
// Its cost does not grow with the scrollback, which is reflowed as it is read.
// Lines get new numbers, with no relation to the old ones.
func (t *Terminal) Resize(cols, rows int) {
	cols, rows = clamp(cols, 1, MaxSize), clamp(rows, 1, MaxSize)
	if cols == t.cols && rows == t.rows {
		return
	}
	t.packScreens()
	if t.modes.AlternateScreen {
		t.loseAnchors(t.ScreenTop())
	}
	t.resizeNormal(cols, rows)
	if t.screens[1].rows != nil {
		t.resizeAlternate(cols, rows)
	}
	t.cols, t.rows = cols, rows
	t.resetMargins()
	t.restampAll()
}

// resizeNormal moves the normal screen into the scrollback, lays that out for
// the new width, and takes a new screen from its end.
func (t *Terminal) resizeNormal(cols, rows int) {
	s, h := &t.screens[0], &t.history
	if !t.validOld(s) || s.old.moved {
		s.old = t.rememberNormal()
	}
	old := s.old
	points := append(t.imagePoints(), &old.cursor, &old.saved)
	for i := range old.starts {
		points = append(points, &old.starts[i])
	}
	for _, a := range t.anchors {
		points = append(points, &a.point)
	}

	h.suspendLimit()
	t.pushScreen(s, old.starts[len(old.rows)].Line)
	t.reflow(cols, points)

	// A full screen stays full. Any other keeps its top, if its text fits.
	top := h.end - Line(rows)
	if len(old.rows)-old.top < old.height {
		top = max(top, old.starts[old.top].Line-Line(max(rows-old.height, 0)))
	}
	top = h.nearest(top)
	h.moveCursor(t.cursorOf(s), old.cursor, top, cols, rows)
	h.moveCursor(&s.saved.cursor, old.saved, top, cols, rows)
	s.setRows(rows)
	t.takeScreen(s, top, cols)
	h.resumeLimit()
	s.resizedWhileHidden = s != t.screen
}

// pushScreen adds the rows of s before line end to the scrollback.
func (t *Terminal) pushScreen(s *screen, end Line) {
	for _, r := range s.rows[:end-t.history.end] {
		t.history.push(t.sealed(r))
	}
}

// reflow lays the scrollback out for cols columns, and moves the points with
// their text. Those below it keep their distance, and expired ones get line -1.
func (t *Terminal) reflow(cols int, points []*Point) {
	h := &t.history
	oldEnd := h.end
	places := make([]place, len(points))
	for i, p := range points {
		if h.nearest(p.Line) != p.Line {
			p.Line = -1
		} else if p.Line < oldEnd {
			places[i] = h.placeOf(*p)
		}
	}
	h.layOut(cols, t.options.NoReflow)
	for i, p := range points {
		if p.Line >= oldEnd {
			p.Line += h.end - oldEnd
		} else if p.Line >= 0 {
			*p = h.pointOf(places[i])
		}
	}
}

// takeScreen moves the lines from top on out of the scrollback and into s.
func (t *Terminal) takeScreen(s *screen, top Line, cols int) {
	h := &t.history
	for y, r := range s.rows {
		if n := top + Line(y); n < h.end {
			t.load(r, h.line(n), cols)
		} else {
			r.clear(0)
		}
	}
	h.truncate(top)
}

// moveCursor puts c as near to p as it can be on a screen that will start at
// line top. After text that reaches the edge, it waits to wrap.
func (h *history) moveCursor(c *cursor, p Point, top Line, cols, rows int) {
	c.position = position{min(p.Col, cols-1), int(max(0, min(p.Line-top, Line(rows-1))))}
	c.pendingWrap = p.Col >= cols && p.Line >= top && p.Line < h.end && h.line(p.Line).cols >= cols
}

// resizeAlternate shows as much of the alternate screen as fits with the cursor.
func (t *Terminal) resizeAlternate(cols, rows int) {
	s := &t.screens[1]
	c := t.cursorOf(s)
	if s.old == nil {
		s.old = &oldScreen{rows: t.copyRows(s.rows), at: c.position}
	}
	hidden := max(s.old.at.y+1-rows, 0)
	s.setRows(rows)
	for y, r := range s.rows {
		if y += hidden; y < len(s.old.rows) {
			t.load(r, s.old.rows[y], cols)
		} else {
			r.clear(0)
		}
	}
	c.position, c.pendingWrap = position{min(s.old.at.x, cols-1), s.old.at.y - hidden}, false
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
