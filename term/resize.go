package term

import (
	"bytes"
	"slices"
)

// Resize changes the size of the screen. The normal screen and the scrollback
// are reflowed, and the cursor and anchors stay with their text. What no longer
// fits on the normal screen goes to the scrollback. Later output finds the rows
// as the program left them, so one that it changes loses its text past the
// right edge, as in xterm.
//
// The alternate screen is cut or extended, since its program will redraw it.
// What is cut comes back if there is room before the next output.
//
// The cost does not grow with the scrollback, which is reflowed as it is read.
// Lines get new numbers, with no relation to the old ones.
func (t *Terminal) Resize(cols, rows int) {
	cols, rows = clamp(cols, 1, MaxSize), clamp(rows, 1, MaxSize)
	if cols == t.cols && rows == t.rows {
		return
	}
	t.beginChange()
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
	t.endChange()
}

// beforeResize is a screen as it was before one or more resizes. It is kept
// until the next output, so that going back to the old size restores the screen.
type beforeResize struct {
	height int

	// Of the normal screen: its first row, the end of those in use, and the rows of the cursors.
	top, end, cursor, saved rowID

	// Of the alternate screen.
	rows []packed
	at   position
}

// resizeNormal moves the normal screen into the scrollback, and takes a new
// screen from its end. The rows keep their text, however wide it is.
func (t *Terminal) resizeNormal(cols, rows int) {
	s, h := &t.screens[0], &t.history
	c, oldTop := t.cursorOf(s), h.endRow()
	if s.resized == nil {
		s.resized = &beforeResize{
			height: t.rows, top: oldTop, end: oldTop + rowID(t.usedRows(s, c.y+1)),
			cursor: oldTop + rowID(c.y), saved: oldTop + rowID(s.saved.y),
		}
	}
	old := s.resized

	// A full screen stays full. Any other keeps its top, if its text fits.
	top := old.end - rowID(rows)
	if old.end-old.top < rowID(old.height) {
		top = max(top, old.top-rowID(max(rows-old.height, 0)))
	}
	top = max(top, h.oldestWholeRow())
	t.keepingPoints(func() {
		h.suspendLimit()
		t.pushRows(s.rows[:old.end-oldTop])
		t.reach = h.reachAbove(top, old)
		s.setRows(rows)
		t.takeRows(s, top, cols)
		h.layOut(cols, t.options.NoReflow)
		h.resumeLimit()
	})
	c.fit(s, old.cursor-top, cols)
	if s.saved.made {
		s.saved.fit(s, old.saved-top, cols)
	}
	s.resizedWhileHidden = s != t.screen
	if !t.options.NoReflow {
		t.reflowed = new(reflowedScreen)
	}
}

// usedRows returns how many rows of s reach down to its last text, or least if that is more.
func (t *Terminal) usedRows(s *screen, least int) int {
	n := len(s.rows)
	for n > least && t.pack(s.rows[n-1]).onlySpaces() {
		n--
	}
	return n
}

// onlySpaces reports whether l has no text but plain spaces. A line editor writes one to keep room below its prompt.
func (l *packed) onlySpaces() bool {
	return l.cols == 0 || len(bytes.Trim(l.text, " ")) == 0
}

// pushRows adds copies of rows to the scrollback.
func (t *Terminal) pushRows(rows []*row) {
	for _, r := range rows {
		t.history.push(t.sealed(r))
	}
}

// takeRows moves the stored rows from top on out of the scrollback and into s.
func (t *Terminal) takeRows(s *screen, top rowID, cols int) {
	h := &t.history
	for y, r := range s.rows {
		if id := top + rowID(y); id < h.endRow() {
			t.load(r, h.row(id), cols)
		} else {
			r.clear(0)
		}
	}
	h.truncate(top)
}

// reach says which rows of the scrollback a program still counts as its own
// after a resize: those that a lower window has pushed off the screen, and the
// start of a line that is taller than the screen. It ends when the program
// prints, scrolls or clears the screen.
type reach struct {
	rows int // how many, at the end of the scrollback
	// The rows from unfinished on are the line that is being written, or are
	// empty. They alone may fall off the bottom to make room.
	unfinished rowID
}

// reachAbove returns the reach of a screen that starts at top. All of old must be in the scrollback.
func (h *history) reachAbove(top rowID, old *beforeResize) reach {
	oldest := max(h.oldestWholeRow(), top-MaxSize)
	start := old.end - 1 // of the last line
	for start > oldest && h.entry(start-1).flags&lineWrapped != 0 {
		start--
	}
	first, unfinished := old.top, old.end
	if start <= old.cursor {
		first, unfinished = min(first, start), start
	}
	return reach{int(max(top-max(first, oldest), 0)), unfinished}
}

// reachUp brings n rows back from the scrollback for a cursor that moves up
// into them, if they are within reach and no finished line is lost by it.
func (t *Terminal) reachUp(n int) {
	s, h := t.screen, &t.history
	top := h.endRow() - rowID(n)
	if n > t.reach.rows || top < h.oldestWholeRow() || top+rowID(t.rows) < t.reach.unfinished ||
		t.modes.AlternateScreen || t.margins != t.wholeScreen() {
		return
	}
	t.keepingPoints(func() {
		h.suspendLimit()
		t.pushRows(s.rows)
		t.takeRows(s, top, t.cols)
		h.resumeLimit()
	})
	t.reach.rows -= n
	t.y, s.saved.y = min(t.y+n, t.rows-1), min(s.saved.y+n*bit(s.saved.made), t.rows-1)
	t.restampAll()
}

// beginOutput forgets how the screen was before a resize. If that left the cursor's row
// above the screen, it comes back.
func (t *Terminal) beginOutput() {
	old := t.screen.resized
	t.screen.resized = nil
	if above := int(t.history.endRow() - old.cursor); above > 0 && !t.modes.AlternateScreen {
		t.reachUp(above)
		t.y = 0
	}
}

// resizeAlternate shows as much of the alternate screen as fits with the cursor.
func (t *Terminal) resizeAlternate(cols, rows int) {
	s := &t.screens[1]
	c := t.cursorOf(s)
	if s.resized == nil {
		s.resized = &beforeResize{at: c.position}
		for _, r := range s.rows {
			l := *t.sealed(r)
			l.text = slices.Clone(l.text)
			s.resized.rows = append(s.resized.rows, l)
		}
	}
	old := s.resized
	hidden := max(old.at.y+1-rows, 0)
	s.setRows(rows)
	for y, r := range s.rows {
		if y += hidden; y < len(old.rows) {
			t.load(r, old.rows[y], cols)
		} else {
			r.clear(0)
		}
	}
	c.position, c.pendingWrap = position{min(old.at.x, cols-1), old.at.y - hidden}, false
}

// requestSize asks for a size in cells, on a program's behalf.
func (t *Terminal) requestSize(cols, rows int) {
	cols, rows = clamp(cols, 1, MaxSize), clamp(rows, 1, MaxSize)
	if resize := t.options.Hooks.Resize; resize != nil {
		t.callShowing(func() { resize(cols, rows) })
	} else {
		t.Resize(cols, rows)
	}
}
