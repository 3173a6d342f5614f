package term

import (
	"math"
	"slices"
	"sort"
)

const (
	// milestoneEvery is the most lines between two milestones.
	milestoneEvery = 64
	// layoutStep is how many stored rows are laid out at a time, at least.
	layoutStep = 256
	// A scrollback of up to eagerRows is laid out at once, so that its length is
	// known, unless that makes more than four lines of each.
	eagerRows = 16 << 10
)

// layout shows the rows stored before the last resize as lines of the present
// width. Rows stored since then are one line each.
//
// It works back from the screen only as far as lines are asked for, and keeps
// no text: only where some of the lines start.
type layout struct {
	cols       int
	keepBreaks bool  // every row is a line
	end        rowID // the first row that is not laid out
	endLine    Line  // its line

	// start is where the oldest line began at the resize.
	start place
	// milestones goes from end back to the oldest line laid out so far.
	milestones []milestone
	complete   bool // that is the oldest of all

	// starts has where line startsFrom and those after it begin, up to the next milestone.
	starts     []place
	startsFrom Line
	composed   packer
}

type milestone struct {
	line  Line
	start place
}

func (l *layout) oldest() *milestone { return &l.milestones[len(l.milestones)-1] }

// layOut starts to show all the rows as lines of cols columns, with new numbers.
func (h *history) layOut(cols int, keepBreaks bool) {
	start, end := h.oldestShown(), h.endRow()
	// No row makes more than MaxSize lines, so no number is negative.
	h.end = Line(start.row + (end-start.row)*MaxSize)
	h.floor = start.row
	h.layout = layout{
		cols: cols, keepBreaks: keepBreaks, end: end, endLine: h.end,
		start: start, milestones: []milestone{{h.end, place{end, 0}}},
	}
	if end-start.row > eagerRows {
		return
	}
	if first, l := h.nearest(h.end-4*eagerRows), &h.layout; l.complete {
		unused := first - Line(start.row)
		for i := range l.milestones {
			l.milestones[i].line -= unused
		}
		h.end, l.endLine = h.end-unused, l.endLine-unused
	}
}

// layOutNewRows adds to the layout the rows that have been stored since it was made.
func (h *history) layOutNewRows(cols int) {
	l := &h.layout
	if l.end == h.endRow() {
		return
	}
	// The last line may go on in the new rows, so it is laid out again.
	n, end := h.nearest(l.endLine-1), h.endRow()
	p, _ := h.bounds(n)
	if h.oldestRow() >= l.end {
		*l = layout{start: p, complete: true}
	}
	l.cols, l.end = cols, end
	var added []milestone
	for first := n; p.row < end; n++ {
		if (n-first)%milestoneEvery == 0 {
			added = append(added, milestone{n, p})
		}
		p = h.lineEnd(p)
	}
	added = append(added, milestone{n, p})
	from := added[0].line
	slices.Reverse(added)
	h.endLayout(from, added...)
}

// endLayout replaces the milestones from line n on. The first of last is the new end of the lines.
func (h *history) endLayout(n Line, last ...milestone) {
	l := &h.layout
	kept := sort.Search(len(l.milestones), func(i int) bool { return l.milestones[i].line < n })
	l.milestones = slices.Replace(l.milestones, 0, kept, last...)
	l.end, l.endLine, h.end, l.starts = last[0].start.row, last[0].line, last[0].line, l.starts[:0]
}

// oldestWholeRow returns the first row that the lines show from its start.
func (h *history) oldestWholeRow() rowID {
	p := h.oldestShown()
	return p.row + rowID(bit(p.col > 0))
}

// oldestShown returns where the first line starts, as far as that is known without laying out more.
func (h *history) oldestShown() place {
	h.dropExpiredLines()
	if l := &h.layout; l.complete && len(l.milestones) > 0 {
		return l.oldest().start
	}
	return h.oldestPlace()
}

// oldestPlace returns where the oldest text starts.
func (h *history) oldestPlace() place {
	if p := (place{h.oldestRow(), 0}); h.layout.start.before(p) {
		return p
	}
	return h.layout.start
}

// extend lays out some older rows.
func (h *history) extend() {
	l := &h.layout
	next, oldest := *l.oldest(), h.oldestPlace()
	p := place{next.start.row - layoutStep, 0}
	for oldest.row < p.row && !h.startsLine(p.row) {
		p.row--
	}
	if l.complete = p.row <= oldest.row; l.complete {
		p = oldest
	}
	had, lines := len(l.milestones), Line(0)
	for ; p.before(next.start); lines++ {
		if lines%milestoneEvery == 0 {
			l.milestones = append(l.milestones, milestone{lines, p})
		}
		p = h.lineEnd(p)
	}
	added := l.milestones[had:]
	slices.Reverse(added)
	for i := range added {
		added[i].line += next.line - lines
	}
}

// dropExpiredLines moves the oldest milestone past the lines that start in
// expired rows. It reads those rows, so it must run before they are overwritten.
func (h *history) dropExpiredLines() {
	l, oldest := &h.layout, h.oldestRow()
	if oldest >= l.end {
		l.milestones = nil
		return
	}
	for l.oldest().start.row < oldest {
		l.complete = true
		m, next := l.oldest(), l.milestones[len(l.milestones)-2]
		if next.start.row < oldest || next.line == m.line+1 {
			l.milestones = l.milestones[:len(l.milestones)-1]
		} else {
			*m = milestone{m.line + 1, h.lineEnd(m.start)}
		}
	}
}

// nearest returns n, or the first line if that is later, and lays out as far as that.
func (h *history) nearest(n Line) Line {
	l := &h.layout
	if oldest := h.oldestRow(); oldest >= l.end {
		return max(n, l.endLine+Line(oldest-l.end))
	}
	h.dropExpiredLines()
	for n < l.oldest().line && !l.complete {
		h.extend()
	}
	return max(n, l.oldest().line)
}

func (h *history) first() Line { return h.nearest(math.MinInt64) }

// length returns the number of lines. Rows that are not laid out yet are taken
// to make as many lines as those that are.
func (h *history) length() int {
	l := &h.layout
	if h.oldestRow() < l.end {
		h.nearest(l.endLine - layoutStep)
	}
	if h.oldestRow() >= l.end || l.complete {
		return int(h.end - h.first())
	}
	m := l.oldest()
	linesPerRow := float64(l.endLine-m.line) / float64(l.end-m.start.row)
	return int(h.end-m.line) + int(linesPerRow*float64(m.start.row-h.oldestRow()))
}

// bounds returns where line n starts and ends. nearest must have returned n or less.
func (h *history) bounds(n Line) (start, end place) {
	l := &h.layout
	if n >= l.endLine {
		id := l.end + rowID(n-l.endLine)
		return place{id, 0}, place{id + 1, 0}
	}
	if n < l.startsFrom || n+1 >= l.startsFrom+Line(len(l.starts)) {
		h.findStarts(sort.Search(len(l.milestones), func(i int) bool { return l.milestones[i].line <= n }))
	}
	return l.starts[n-l.startsFrom], l.starts[n-l.startsFrom+1]
}

// findStarts fills layout.starts from milestone i to the one after it in the text.
func (h *history) findStarts(i int) {
	l := &h.layout
	m := l.milestones[i]
	l.starts, l.startsFrom = append(l.starts[:0], m.start), m.line
	for range l.milestones[i-1].line - m.line {
		m.start = h.lineEnd(m.start)
		l.starts = append(l.starts, m.start)
	}
}

// line returns line n. It is valid until the next call.
func (h *history) line(n Line) packed { return h.compose(h.bounds(n)) }

// wraps reports whether line n goes on in the next.
func (h *history) wraps(n Line) bool {
	_, end := h.bounds(n)
	return end.col > 0 || h.entry(end.row-1).flags&lineWrapped != 0
}

// placeOf returns the place that p shows. Past the end of a paragraph, its column is past the text.
// The lines after the last have the rows that they would get if they were stored.
func (h *history) placeOf(p Point) place {
	at, end := h.bounds(p.Line)
	at.col += max(p.Col, 0)
	if p.Line >= h.layout.endLine {
		return at
	}
	for at.row < end.lastRow() && at.col >= int(h.entry(at.row).cols) {
		at = place{at.row + 1, at.col - int(h.entry(at.row).cols)}
	}
	if end.col > 0 && end.before(at) {
		return end
	}
	return h.within(at)
}

// within returns p, or the end of its row's text if that is sooner and the row wraps.
func (h *history) within(p place) place {
	if e := h.entry(p.row); e.flags&lineWrapped != 0 && !h.layout.standsAlone(e.flags) {
		p.col = min(p.col, int(e.cols))
	}
	return p
}

// pointOf returns where p is shown. It is the inverse of placeOf.
func (h *history) pointOf(p place) Point {
	l := &h.layout
	if p.row >= l.end {
		return Point{l.endLine + Line(p.row-l.end), p.col}
	}
	p = h.within(p)
	for p.before(l.oldest().start) && !l.complete {
		h.extend()
	}
	h.findStarts(sort.Search(len(l.milestones), func(i int) bool { return !p.before(l.milestones[i].start) }))
	i := sort.Search(len(l.starts), func(i int) bool { return p.before(l.starts[i]) }) - 1
	col := p.col - l.starts[i].col
	for id := l.starts[i].row; id < p.row; id++ {
		col += int(h.entry(id).cols)
	}
	return Point{l.startsFrom + Line(i), col}
}

// linesAreRows reports whether each line from n on is just one stored row, and line n is row id.
func (h *history) linesAreRows(n Line, id rowID) bool {
	for ; n < h.end; n, id = n+1, id+1 {
		if start, _ := h.bounds(n); start != (place{id, 0}) {
			return false
		}
	}
	return id == h.endRow()
}

// truncate drops the stored rows from id on, while the limit is suspended.
func (h *history) truncate(id rowID) {
	l, at := &h.layout, place{id, 0}
	if id == h.endRow() {
		return
	}
	n := h.pointOf(at).Line
	if id < l.end {
		if start, _ := h.bounds(n); start != at {
			n++ // The line that id was part of stays, and ends sooner.
		}
		h.endLayout(n, milestone{n, at})
	}
	h.dropRowsFrom(id)
	h.end = n
}
