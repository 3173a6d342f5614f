// Package bidi puts a frame in visual order, as "BiDi in Terminal Emulators"
// recommends: Unicode's algorithm (UAX #9) runs over each paragraph, which is a
// line and those that it wraps into, and then each row is reordered by itself.
// Beyond that, text never crosses the border of a pane.
package bidi

import (
	"slices"

	"gxterm/term"
)

const (
	// contextRows is how much of a paragraph is read above the frame, and below it.
	contextRows = 8
	// maxRowsBack is how far above the frame a paragraph's first row is looked for.
	maxRowsBack = 500
	// reordered marks the stamps of rows in visual order, which are not a terminal's.
	reordered term.Stamp = 1 << 61
)

// Lines gives the lines above and below a frame. A *term.Terminal is one.
type Lines interface {
	LineInfo(term.Line) term.LineInfo
	ReadRow(term.Line, *term.Row) bool
}

// A Layout orders the frames of one terminal, and remembers the last. In the
// zero value every row is in logical order.
type Layout struct {
	visual term.Frame
	orders []*Order     // of each row
	plain  []term.Stamp // of each row, when it was last found to need no ordering

	// The paragraphs of this frame, those of the one before, and unused memory.
	current, previous, spare []*paragraph

	context  [2*contextRows + 1]term.Row
	rows     []*term.Row // of the paragraph in hand
	resolver resolver
	serial   term.Stamp
}

// paragraph is the order of the rows of a paragraph that are in the frame.
type paragraph struct {
	stamps []term.Stamp // of all the rows that were read
	above  int          // how many of those lie above the frame
	orders []Order
}

// Forget puts every row back in logical order, and lets go of all memory.
func (l *Layout) Forget() { *l = Layout{serial: l.serial} }

// Row returns the order of a row of the last frame. It is nil for a nil Layout.
func (l *Layout) Row(y int) *Order {
	if l == nil || y < 0 || y >= len(l.orders) {
		return nil
	}
	return l.orders[y]
}

// Arrange returns f with its cells and cursor in visual order: f itself if
// that changes nothing, or else a frame that is valid until the next call.
func (l *Layout) Arrange(f *term.Frame, lines Lines) *term.Frame {
	l.orders, l.plain = resized(l.orders, len(f.Rows)), resized(l.plain, len(f.Rows))
	clear(l.orders)
	l.current, l.previous = l.previous[:0], l.current
	for start, end := 0, 0; start < len(f.Rows); start = end {
		needed := false
		for more := true; more; end++ {
			needed = needed || l.needsOrder(&f.Rows[end], end)
			// A row that an overlay has taken over may have other settings than its paragraph.
			more = f.Rows[end].Wrapped && end+1 < len(f.Rows) && f.Rows[end+1].Bidi == f.Rows[end].Bidi
		}
		if needed {
			p := l.order(f, lines, start, end)
			l.current = append(l.current, p)
			for i := range p.orders {
				l.orders[start+i] = &p.orders[i]
			}
		}
	}
	l.spare = append(l.spare, l.previous...)
	if len(l.current) == 0 {
		l.spare = nil
		return f
	}
	return l.visualFrame(f)
}

func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

func (l *Layout) visualFrame(f *term.Frame) *term.Frame {
	rows := append(l.visual.Rows[:0], f.Rows...)
	for y, o := range l.orders {
		if o != nil {
			rows[y].Cells, rows[y].Stamp = o.cells, o.stamp
		}
	}
	l.visual = *f
	l.visual.Rows = rows
	l.visual.Cursor.Col = l.Row(f.Cursor.Row).Visual(f.Cursor.Col)
	return &l.visual
}

func (l *Layout) needsOrder(row *term.Row, y int) bool {
	if row.Stamp != 0 && row.Stamp == l.plain[y] {
		return false
	}
	if row.Bidi&term.BidiRightToLeft != 0 || row.Bidi&term.BidiExplicit == 0 && hasRightToLeft(row.Cells) {
		return true
	}
	l.plain[y] = row.Stamp
	return false
}

// order returns the paragraph in the rows of f from start up to end.
func (l *Layout) order(f *term.Frame, lines Lines, start, end int) *paragraph {
	above := l.gather(f, lines, start, end)
	same := func(p *paragraph) bool {
		return p.above == above && len(p.orders) == end-start &&
			slices.EqualFunc(p.stamps, l.rows, func(s term.Stamp, r *term.Row) bool { return s != 0 && s == r.Stamp })
	}
	if i := slices.IndexFunc(l.previous, same); i >= 0 {
		p := l.previous[i]
		l.previous = slices.Delete(l.previous, i, i+1)
		return p
	}
	p := new(paragraph)
	if n := len(l.spare) - 1; n >= 0 {
		p, l.spare = l.spare[n], l.spare[:n]
	}
	p.above, p.stamps, p.orders = above, p.stamps[:0], resized(p.orders, end-start)
	for _, row := range l.rows {
		p.stamps = append(p.stamps, row.Stamp)
	}
	l.resolver.order(l.rows, above, p.orders)
	for i := range p.orders {
		l.serial++
		p.orders[i].stamp = reordered | l.serial
	}
	return p
}

// gather fills l.rows with some rows of f and those of their paragraph that lie
// near outside it, and returns how many come from above. The paragraph's first
// row is among them, since it has the settings and may give the direction.
func (l *Layout) gather(f *term.Frame, lines Lines, start, end int) (above int) {
	l.rows = l.rows[:0]
	unused := l.context[:]
	read := func(n term.Line) (wrapped bool) {
		row := &unused[0]
		if !lines.ReadRow(n, row) {
			return false
		}
		l.rows, unused = append(l.rows, row), unused[1:]
		return row.Wrapped
	}
	if start == 0 {
		first := f.Top
		for f.Top-first < maxRowsBack && lines.LineInfo(first-1).Wrapped {
			first--
		}
		for n := first; n < f.Top; n = max(n+1, f.Top-contextRows) {
			read(n)
		}
	}
	above = len(l.rows)
	for y := start; y < end; y++ {
		l.rows = append(l.rows, &f.Rows[y])
	}
	for i, more := 0, end == len(f.Rows) && f.Rows[end-1].Wrapped; more && i < contextRows; i++ {
		more = read(f.Top + term.Line(end+i))
	}
	return above
}
