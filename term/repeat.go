package term

import (
	"bytes"
	"math"
)

// repeat is REP, ECMA-48 8.3.103. It writes a row at a time, and leaves out
// the rows that would only replace others just like them.
func (t *Terminal) repeat(n int) {
	if t.lastRune == 0 {
		return
	}
	char := []byte(string(t.lastRune))
	w := max(t.widthOf(t.lastRune), 1)
	text := bytes.Repeat(char, min(n, t.cols))
	for rows := t.rowsUntilSteady(); n > 0; rows-- {
		r, edge := t.makeRoom(w)
		if r == nil && rows < 0 {
			return
		} else if r == nil {
			n-- // It may fit in the next row.
			continue
		}
		count := min(n, (edge-t.x)/w)
		if t.modes.Insert {
			if !t.margins.hasCol(t.x) {
				count = 1 // Insertion starts at the margin.
			}
			t.insertCharacters(count * w)
		}
		// Only the last row of the region, or of the screen, is written over and over.
		recurs := t.x == t.margins.left && t.y >= t.margins.bottom || !t.modes.AutoWrap
		t.writeText(r, text[:count*len(char)], w, count*w)
		t.advance(count*w, edge)
		if n -= count; rows < 0 && recurs {
			n %= count
		}
		if recurs && n > count {
			t.scrollAhead(n / count)
		}
	}
}

// rowsUntilSteady returns how many equal rows can be written before each
// further one leaves the screen and the scrollback as they were.
func (t *Terminal) rowsUntilSteady() int64 {
	rows := int64(2*t.rows + t.margins.left + t.cols - t.margins.right)
	switch {
	case t.modes.Printer != PrinterOff:
		return math.MaxInt64
	case t.modes.AutoWrap && t.fullWidth() && t.savesLines(t.margins.top):
		return rows + t.history.capacity()
	}
	return rows
}

// scrollAhead makes room at once for up to n rows that are to follow a full one.
// Between side margins, scrolling for each in turn would copy every cell each time.
func (t *Terminal) scrollAhead(n int) {
	m := t.margins
	if !t.fullWidth() && t.y == m.bottom && t.inMargins() && t.modes.AutoWrap && t.modes.Printer == PrinterOff {
		n = min(n, m.bottom-m.top)
		t.scrollUp(m.top, n)
		t.y -= n
	}
}
