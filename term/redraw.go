package term

import "slices"

// A program is told of a resize, but not of the reflow. To draw its prompt
// again, a shell goes up as many rows as it used at the old width, and erases or
// overwrites from there. So the rows are remembered as they were, the program's
// first motions are followed in them, and those that it comes back to are put
// back before it changes them. Output that just goes on finds its text reflowed.

// oldScreen is a screen as its program last knew it, before one or more resizes.
// It is forgotten when the program prints or does anything else that is not followed.
type oldScreen struct {
	rows []packed // up to the last one in use, or the first that has been put back
	at   position // the cursor, in rows

	// The rest is for the normal screen only.

	// starts has where each of rows now starts, and then where they end.
	starts []Point
	// top is the index of the screen's first row. Those before it are the start
	// of the cursor's paragraph, from the scrollback.
	top, height   int
	cursor, saved Point // where these belong, which may be above the screen
	moved         bool  // the program has moved the cursor
}

// rememberNormal returns the normal screen as it is now.
func (t *Terminal) rememberNormal() *oldScreen {
	s := &t.screens[0]
	c, top := t.cursorOf(s), t.ScreenTop()
	old := &oldScreen{height: t.rows, cursor: t.pointOf(c), saved: t.pointOf(&s.saved.cursor)}
	first := top
	if !slices.ContainsFunc(s.rows[:c.y], func(r *row) bool { return !r.has(lineWrapped) }) {
		first = t.LineStart(top, top-MaxSize)
	}
	for n := first; n < top; n++ {
		old.rows = append(old.rows, t.history.line(n).clone())
	}
	old.top = len(old.rows)
	old.at = position{c.x, old.top + c.y}
	old.rows = append(old.rows, t.copyRows(s.rows[:t.usedRows(s, c.y+1)])...)
	for i := range len(old.rows) + 1 {
		old.starts = append(old.starts, Point{Line: first + Line(i)})
	}
	return old
}

// validOld reports whether s has old rows, and the scrollback was not cleared under them.
func (t *Terminal) validOld(s *screen) bool {
	return s.old != nil && len(s.old.starts) > 0 && t.hasLine(s.old.starts[0].Line)
}

// pointOf returns where the next character would go.
func (t *Terminal) pointOf(c *cursor) Point {
	return Point{t.lineAt(c.y), c.x + bit(c.pendingWrap)}
}

// usedRows returns how many rows of s reach down to its last text, or least if that is more.
func (t *Terminal) usedRows(s *screen, least int) int {
	n := len(s.rows)
	for n > least && t.pack(s.rows[n-1]).cols == 0 {
		n--
	}
	return n
}

func (t *Terminal) copyRows(rows []*row) []packed {
	copies := make([]packed, len(rows))
	for i, r := range rows {
		copies[i] = t.sealed(r).clone()
	}
	return copies
}

// feedAfterResize is feed for a screen that has old rows.
func (t *Terminal) feedAfterResize(b byte) {
	s := t.screen
	old := s.old
	if !t.validOld(s) {
		s.old = nil
		t.feed(b)
		return
	}
	effect, n := t.classify(b)
	if old.followMotion(effect, n) {
		if effect != oldLineFeed { // which might scroll
			t.feed(b)
		}
		t.showOldCursor(old)
		return
	}
	if effect == oldEraseInRow && t.erasesNothing(old) {
		t.parser.state = ground // The reflowed text may reach the cursor's column.
		return
	}
	t.prepareOldRows(old, effect)
	before, saved := t.position, s.saved
	t.feed(b)
	if s.old == old && (t.screen != s || t.position != before || s.saved != saved) {
		s.old = nil
	}
}

// erasesNothing reports whether an EL that has just been read would leave the old rows as they are.
func (t *Terminal) erasesNothing(old *oldScreen) bool {
	return !old.moved && t.parser.arg(0) == 0 && t.pen.bg == 0 && old.at.x >= old.rows[old.at.y].cols
}

// oldEffect is what a byte of output means for the old rows.
type oldEffect uint8

const (
	oldNone       oldEffect = iota // nothing, or nothing yet
	oldReturn                      // CR
	oldColumn                      // CHA
	oldUp                          // CUU
	oldDown                        // CUD
	oldRight                       // CUF
	oldLineFeed                    // LF
	oldEraseInRow                  // EL, but for that of the whole row
	oldEraseRow                    // EL 2
	oldEraseBelow                  // ED 0
	oldAbsolute                    // a motion that does not depend on the cursor
	oldOther                       // text, or anything else
)

// classify says what feeding b would do, and gives the parameter of a motion.
func (t *Terminal) classify(b byte) (effect oldEffect, n int) {
	p := &t.parser
	switch action := transitions[p.state][classOf(b)].action; {
	case t.modes.VT52 || t.modes.Printer != PrinterOff || t.decoder.missing > 0 || action == doPrint:
		return oldOther, 0
	case action == doControl && b == '\r' && p.state == ground:
		return oldReturn, 1
	case action == doControl && b == '\n' && p.state == ground && !t.modes.NewLine:
		return oldLineFeed, 1
	case action == doControl && b >= '\b' && b <= '\r':
		return oldOther, 0
	case action == doEscape && p.tail[0] == 0 && b != '[' && b != ']' && b != '=' && b != '>':
		return oldOther, 0
	case action == doSequence && !p.dcs:
		return p.effect(b), p.n(0)
	}
	return oldNone, 0
}

func (s *sequence) effect(final byte) oldEffect {
	switch plain := s.prefix == 0 && s.tail[0] == 0 && s.subs == 0; {
	case final == 'm', final == 'h', final == 'l', final == 'q', final == 'c', final == 'u':
		return oldNone // styles, modes and queries
	case !plain:
		return oldOther
	case final == 'A':
		return oldUp
	case final == 'B':
		return oldDown
	case final == 'C':
		return oldRight
	case final == 'G':
		return oldColumn
	case final == 'K' && s.arg(0) == 2:
		return oldEraseRow
	case final == 'K':
		return oldEraseInRow
	case final == 'J' && s.arg(0) == 0:
		return oldEraseBelow
	case final == 'H', final == 'f', final == 'd', final == 'r':
		return oldAbsolute
	}
	return oldOther
}

// followMotion moves the old cursor, and reports whether that is all there is to do.
func (old *oldScreen) followMotion(effect oldEffect, n int) bool {
	switch {
	case effect == oldReturn, effect == oldColumn:
		old.at.x = n - 1
	case effect == oldUp && n > old.at.y:
		old.at.y = min(old.at.y, old.top)
	case effect == oldUp:
		old.at.y -= n
	case (effect == oldLineFeed || effect == oldDown) && old.at.y+n < len(old.rows):
		old.at.y += n
	case effect == oldRight && old.moved:
		old.at.x = min(old.at.x+n, MaxSize)
	default:
		return false
	}
	old.moved = true
	return true
}

// lineOf returns the line in which old row y starts now.
func (old *oldScreen) lineOf(y int) Line {
	last := len(old.rows)
	return old.starts[min(y, last)].Line + Line(max(y-last, 0))
}

// showOldCursor puts the cursor near the place where the program has it.
func (t *Terminal) showOldCursor(old *oldScreen) { t.placeOnLine(old.at.x, old.lineOf(old.at.y)) }

func (t *Terminal) placeOnLine(x int, n Line) {
	t.place(min(x, t.cols-1), int(max(0, min(n-t.ScreenTop(), Line(t.rows-1)))))
}

// prepareOldRows readies the screen for an effect that is not followed in the
// old rows, and forgets them unless more of a redraw may come.
func (t *Terminal) prepareOldRows(old *oldScreen, effect oldEffect) {
	erases := effect == oldEraseInRow || effect == oldEraseRow || effect == oldEraseBelow
	switch {
	case effect == oldNone:
		return
	case effect == oldAbsolute:
	case effect == oldLineFeed:
		// The next line is the one after all the text.
		t.placeOnLine(t.x, old.lineOf(old.at.y+1)-1)
	case old.moved || effect == oldEraseRow || old.cursor.Line < t.ScreenTop():
		t.putBack(old, effect == oldEraseBelow && t.protection != isoProtection)
		if erases {
			return
		}
	}
	t.screen.old = nil
}

// putBack replaces the reflowed text from the old cursor's row on with the old
// rows, and puts the cursor there. The rows below it are left out if they are
// about to be erased, so that they cannot push it off the screen.
func (t *Terminal) putBack(old *oldScreen, erasingBelow bool) {
	s, h, y := t.screen, &t.history, old.at.y
	old.moved = true
	if y < len(old.rows) {
		from, top := old.starts[y], t.ScreenTop()
		below := clamp(int(old.starts[len(old.rows)].Line-top), 0, t.rows)
		rows := slices.Concat(old.rows[y:], t.copyRows(s.rows[below:t.usedRows(s, below)]))
		if erasingBelow {
			rows = rows[:1]
		}
		h.suspendLimit()
		t.pushScreen(s, max(top, from.Line+1))
		line := h.line(from.Line)
		head := line.head(from.Col)
		h.truncate(from.Line)
		if from.Col > 0 {
			h.push(head)
		}
		old.rows, old.starts = old.rows[:y], append(old.starts[:y], Point{Line: h.end})
		top = min(top, h.end)
		for i := range rows {
			h.push(&rows[i])
		}
		t.takeScreen(s, max(top, h.end-Line(t.rows)), t.cols)
		h.resumeLimit()
		t.restampAll()
	}
	t.showOldCursor(old)
}
