package term

import "math"

// This file says where the stored rows break into lines, and what is in each.

// place is a boundary between columns of a stored row.
type place struct {
	row rowID
	col int
}

func (p place) before(q place) bool { return p.row < q.row || p.row == q.row && p.col < q.col }

// lastRow returns the last row with a share in a line that ends at p.
func (p place) lastRow() rowID { return p.row - rowID(bit(p.col == 0)) }

// standsAlone reports whether a row with these flags is always a line of its own.
func (l *layout) standsAlone(flags lineFlags) bool { return l.keepBreaks || flags&lineRigid != 0 }

// startsLine reports whether a stored row, which is not the oldest, starts a line at any width.
func (h *history) startsLine(id rowID) bool {
	above := h.entry(id - 1).flags
	return above&lineWrapped == 0 || h.layout.standsAlone(above|h.entry(id).flags)
}

// lineEnd returns where the line that begins at start ends, and the next begins.
func (h *history) lineEnd(start place) place {
	l := &h.layout
	for p, room := start, l.cols; ; {
		e := h.entry(p.row)
		if l.standsAlone(e.flags) {
			return place{p.row + rowID(bit(p == start)), 0}
		}
		rest := int(e.cols) - p.col
		if rest > room {
			switch col := p.col + room; {
			case e.flags&lineHasWide == 0 || !h.splitsCharacter(place{p.row, col}):
				return place{p.row, col}
			case l.cols > 1:
				return place{p.row, col - 1}
			}
			room = 2 // In a single column a wide character overhangs, and so is not lost.
			continue
		}
		p, room = place{p.row + 1, 0}, room-rest
		if e.flags&lineWrapped == 0 || room == 0 || p.row == l.end {
			return p
		}
	}
}

// splitsCharacter reports whether p is in the middle of a wide character.
func (h *history) splitsCharacter(p place) bool {
	d := runReader{rest: h.row(p.row).text, limit: math.MaxInt}
	for d.next() {
		if p.col < d.col+d.cols() {
			return (p.col-d.col)%d.width != 0
		}
	}
	return false
}

// compose returns the line from start to end. It is valid until the next call.
func (h *history) compose(start, end place) packed {
	if start.col == 0 && end == (place{start.row + 1, 0}) {
		return h.row(start.row)
	}
	w := &h.layout.composed
	w.restart()
	w.flags = h.entry(start.row).flags&lineBidi | lineExact
	for p := start; p.before(end); p = (place{p.row + 1, 0}) {
		r := h.row(p.row)
		if p.row == end.row {
			w.appendColumns(&r, p.col, end.col)
		} else {
			w.appendColumns(&r, p.col, r.cols)
		}
	}
	if end.col > 0 || h.entry(end.row-1).flags&lineWrapped != 0 {
		w.flags, w.fill = w.flags|lineWrapped, 0
	}
	return w.packed
}

// appendColumns appends columns from..to-1 of l, which split no character. The
// marks of l go with its first column, and its fill with its last.
func (w *packer) appendColumns(l *packed, from, to int) {
	if from == 0 {
		w.flags |= l.flags & lineMarks
	}
	d := runReader{rest: l.text, fill: l.fill, limit: to}
	for d.next() {
		if d.col < from {
			d.cut(min(d.count, (from-d.col)/d.width))
		}
		if d.count > 0 {
			w.appendRun(&d.run)
		}
	}
	w.fill = d.fill
}
