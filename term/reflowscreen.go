package term

import (
	"bytes"
	"hash/maphash"
)

// A program is told of a resize, but not of the reflow, and may act on its old
// rows at any later time. So the screen that output is written to is never
// reflowed: it has the rows that it would have with NoReflow. Between writes, a
// reflowed copy stands in for it, and that is what callers read. This ends once
// the copy would be no different, as when the old rows have been drawn again or
// have scrolled away.
//
// Whatever changes the screen runs between beginChange and endChange, and
// needs to know nothing else of this.

// reflowedScreen is the copy of the normal screen that is shown after a resize.
type reflowedScreen struct {
	rows []*row // nil if the last change left the program's own rows on show
	top  Line   // the line in rows[0]

	// savedRows are the program's rows that the copy has no room for, and shows as
	// scrollback. savedHash is of their text, and epoch is of the stamps of rows.
	savedRows struct{ first, end rowID }
	savedHash uint64
	epoch     uint32

	// While the copy is in use, the rest has what it has taken the place of.
	inUse      bool
	own        []*row
	cursor     cursor
	screenTop  Line
	firstRow   rowID
	surplusEnd rowID
}

// beginChange puts the program's own rows on the screen, until the matching endChange.
func (t *Terminal) beginChange() {
	if t.changes++; t.reflowed != nil && t.reflowed.inUse {
		t.withdrawReflowed()
	}
}

func (t *Terminal) endChange() {
	if t.changes--; t.reflowed != nil && t.changes == 0 {
		t.showReflowed()
	}
}

// callShowing calls a hook that may read the screen, which must then be as it is between writes.
func (t *Terminal) callShowing(hook func()) {
	depth := t.changes
	if depth == 0 {
		hook()
		return
	}
	t.changes = 1
	t.endChange()
	hook()
	t.beginChange()
	t.changes = depth
}

// showReflowed adds the screen's rows to the scrollback, lays them out with it,
// and shows a screenful of the result.
func (t *Terminal) showReflowed() {
	v, s, h := t.reflowed, &t.screens[0], &t.history
	if t.screen != s {
		if v.rows != nil || h.layout.end < h.endRow() {
			t.keepingPoints(func() { h.layOutNewRows(t.cols) })
			t.stamps.epoch++
		}
		v.rows = nil
		return
	}
	v.inUse, v.own, v.cursor = true, s.rows, t.cursor
	v.screenTop, v.firstRow, v.surplusEnd = h.end, h.endRow(), h.surplusEnd
	last := t.usedRows(s, t.y+1) - 1
	lastCell := place{v.firstRow + rowID(last), max(t.sealed(s.rows[last]).cols-1, 0)}
	h.suspendLimit()
	t.keepingPoints(func() {
		t.pushRows(s.rows)
		h.layOutNewRows(t.cols)
	})

	first := h.pointOf(place{v.firstRow, 0}).Line
	cursor := h.pointOf(place{v.firstRow + rowID(t.y), t.column()})
	usedEnd := max(h.pointOf(lastCell).Line, cursor.Line) + 1
	switch {
	case h.linesAreRows(first, v.firstRow):
		t.withdrawReflowed()
		t.reflowed = nil
		t.restampAll()
	case cursor.Line < usedEnd-Line(t.rows) && s.resized == nil:
		// The program is at work in a row that the reflowed text would push off the screen.
		t.withdrawReflowed()
		v.rows = nil
		t.restampAll()
	default:
		top := t.reflowedTop(first, usedEnd, cursor.Line)
		t.copyReflowed(top)
		t.position = position{min(cursor.Col, t.cols-1), int(max(cursor.Line-top, 0))}
		t.pendingWrap = cursor.Col >= t.cols
	}
}

// reflowedTop chooses the first line of the copy, for a screen that is now the
// lines from first on, and has text in those before usedEnd.
func (t *Terminal) reflowedTop(first, usedEnd, cursor Line) Line {
	v, h := t.reflowed, &t.history
	// The copy can begin with the screen or end with it, or be anywhere between.
	// It stays where it was. A new one is full if the screen is.
	ending, top := h.end-Line(t.rows), first
	if v.rows != nil {
		top = v.top
	} else if usedEnd == h.end {
		top = ending
	}
	top = min(top, max(first, ending), cursor)
	return h.nearest(max(top, min(first, ending), usedEnd-Line(t.rows)))
}

// copyReflowed fills the screen with the lines of the scrollback from top on.
// Lines that read as they did in the last copy keep their stamps.
func (t *Terminal) copyReflowed(top Line) {
	v, h := t.reflowed, &t.history
	if v.rows == nil || top < v.top || v.savedHash != h.hashRows(v.savedRows.first, v.savedRows.end) {
		t.stamps.epoch++
	}
	rows, spare := make([]*row, t.rows), new(row)
	for y := range rows {
		n := top + Line(y)
		if spare.clear(0); n < h.end {
			t.load(spare, h.line(n), t.cols)
		}
		if i := n - v.top; v.epoch == t.stamps.epoch && i < Line(len(v.rows)) && v.rows[i].equals(&spare.packed) {
			rows[y] = v.rows[i]
		} else {
			rows[y], spare = spare, new(row)
		}
	}
	start, _ := h.bounds(top)
	v.savedRows.first, v.savedRows.end = v.firstRow, start.lastRow()+1
	v.savedHash = h.hashRows(v.savedRows.first, v.savedRows.end)
	v.rows, v.top, v.epoch = rows, top, t.stamps.epoch
	t.screen.rows = rows
	h.end, h.onScreen = top, h.end-top
}

func (l *packed) equals(m *packed) bool {
	return l.flags == m.flags && l.fill == m.fill && bytes.Equal(l.text, m.text)
}

var rowSeed = maphash.MakeSeed()

// hashRows returns a hash of the stored rows first..end-1 that have not expired.
func (h *history) hashRows(first, end rowID) (sum uint64) {
	for id := max(first, h.oldestRow()); id < min(end, h.endRow()); id++ {
		r := h.row(id)
		sum = maphash.Comparable(rowSeed, [...]uint64{sum, uint64(r.flags), maphash.Bytes(rowSeed, r.text)})
	}
	return sum
}

// withdrawReflowed undoes showReflowed.
func (t *Terminal) withdrawReflowed() {
	v, h := t.reflowed, &t.history
	h.end, h.onScreen = h.end+h.onScreen, 0
	t.keepingPoints(func() { h.truncate(v.firstRow) })
	if h.end != v.screenTop {
		t.stamps.epoch++ // Rows that had scrolled away have been reflowed.
	}
	h.surplusEnd = v.surplusEnd
	t.screen.rows, t.position, t.pendingWrap = v.own, v.cursor.position, v.cursor.pendingWrap
	v.inUse, v.own = false, nil
}

// keepingPoints moves the anchors, and the points of pictures, with their text
// while change adds rows to the scrollback, takes them back or lays them out.
// A point in a row that has expired gets line -1.
func (t *Terminal) keepingPoints(change func()) {
	h, pictures := &t.history, t.placementPoints()
	points := pictures[:len(pictures):len(pictures)]
	for _, a := range t.anchors {
		points = append(points, &a.point)
	}
	places := make([]place, len(points))
	for i, p := range points {
		if h.nearest(p.Line) != p.Line {
			p.Line = -1
		} else {
			places[i] = h.placeOf(*p)
		}
	}
	change()
	for i, p := range points {
		if p.Line >= 0 {
			*p = h.pointOf(places[i])
		}
	}
	t.movePlacements(pictures)
}

// adoptReflowed makes the copy that is shown the program's own screen.
func (t *Terminal) adoptReflowed() {
	v, h := t.reflowed, &t.history
	if v == nil || !v.inUse {
		return
	}
	shownAt := func(id rowID) int {
		line := h.pointOf(place{max(id, h.oldestWholeRow()), 0}).Line
		return int(max(0, min(line-h.end, Line(t.rows-1))))
	}
	if saved := &t.screen.saved; saved.made {
		saved.y = shownAt(v.firstRow + rowID(saved.y))
	}
	top := h.placeOf(Point{h.end, 0}).row
	for i := t.directories.after(top); i < len(t.directories.changes); i++ {
		c := &t.directories.changes[i]
		c.from = h.endRow() + rowID(shownAt(c.from))
	}
	t.screen.rows = v.own
	copy(t.screen.rows, v.rows)
	t.reflowed, t.screen.resized, t.overhang = nil, nil, 0
}

// programCell returns the cell that the program knows as the one shown at p.
func (t *Terminal) programCell(p position) position {
	v := t.reflowed
	if v == nil || !v.inUse {
		return p
	}
	at := t.history.placeOf(Point{t.lineAt(p.y), p.x})
	return position{min(at.col, t.cols-1), int(max(0, min(at.row-v.firstRow, rowID(t.rows-1))))}
}
