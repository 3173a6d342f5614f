package term

import (
	"slices"
	"unicode/utf8"

	"gxterm/langtag"
)

// stampSource makes stamps. A row of a screen takes a serial number when it is
// first read after a change. A line of the scrollback stores none: its stamp
// is its number and the epoch, which advances whenever such lines may change.
type stampSource struct {
	serial Stamp
	epoch  uint32
}

// restampAll is for a change that may show in any line.
func (t *Terminal) restampAll() {
	t.stamps.epoch++
	for i := range t.screens {
		for _, r := range t.screens[i].rows {
			r.touch()
		}
	}
}

// Stamp returns the stamp of line n, or zero if there is no such line. A stamp
// can change while the text does not, as when a row enters the scrollback.
func (t *Terminal) Stamp(n Line) Stamp {
	switch {
	case !t.hasLine(n):
		return 0
	case n < t.ScreenTop():
		return 1<<63 | Stamp(t.stamps.epoch)<<32 | Stamp(uint32(n))
	}
	return t.screen.rows[n-t.ScreenTop()].currentStamp(&t.stamps)
}

// NearestLine returns n, clamped to FirstLine..LastLine. After a resize it costs
// less than FirstLine, since it reflows the scrollback only as far as n.
func (t *Terminal) NearestLine(n Line) Line { return t.history.nearest(min(n, t.LastLine())) }

// ScrollbackLines returns the number of lines above the screen, for a scrollbar.
// It is an estimate while part of a long scrollback has not been reflowed.
func (t *Terminal) ScrollbackLines() int { return t.history.length() }

func (t *Terminal) hasLine(n Line) bool { return t.NearestLine(n) == n }

// line returns line n, which must exist. It is valid until the next call or change.
func (t *Terminal) line(n Line) packed {
	if n < t.ScreenTop() {
		return t.history.line(n)
	}
	return *t.pack(t.screen.rows[n-t.ScreenTop()])
}

// Snapshot fills f with a screenful from top, which is clamped to
// FirstLine..ScreenTop. Rows of f that have the right stamp are left alone,
// so a Frame must not be shared between terminals.
func (t *Terminal) Snapshot(f *Frame, top Line) {
	top = t.NearestLine(min(top, t.ScreenTop()))
	if n := top - f.Top; n > 0 && n < Line(len(f.Rows)) {
		rotate(f.Rows, int(n)) // Rows that have only scrolled need not be read again.
	}
	f.Cols, f.Top = t.cols, top
	f.Palette, f.ReverseVideo = t.palette, t.modes.ReverseVideo
	for slot := range f.Langs {
		f.Langs[slot] = t.languages.cache.Tag(langtag.Slot(slot))
	}
	f.Rows = resized(f.Rows, t.rows)
	for y := range f.Rows {
		r, n := &f.Rows[y], top+Line(y)
		if r.Stamp != t.Stamp(n) || len(r.Cells) != t.cols {
			t.ReadRow(n, r)
		}
	}
	t.addLayers(f)
	y := int(t.lineAt(t.y) - top)
	f.Cursor = Cursor{
		Row:     y,
		Col:     min(t.x, t.lineWidth(t.row())-1),
		Visible: t.modes.CursorVisible && y < t.rows,
		Blink:   t.modes.CursorBlink,
		Shape:   t.modes.CursorShape,
	}
}

func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// ReadRow fills r with the cells of line n, or returns false if there is no such line.
func (t *Terminal) ReadRow(n Line, r *Row) bool {
	if !t.hasLine(n) {
		return false
	}
	l := t.line(n)
	info := l.flags.info()
	r.Cells, r.Stamp = resized(r.Cells, t.cols), t.Stamp(n)
	r.Size, r.Wrapped, r.Bidi = info.Size, info.Wrapped, info.Bidi
	d := l.runs(t.cols)
	for d.next() {
		t.runToCells(r.Cells[d.col:d.col+d.cols()], &d.run)
	}
	rest := r.Cells[d.col:]
	clear(rest)
	if d.fill != 0 {
		for i := range rest {
			rest[i].Style.Bg = d.fill
		}
	}
	return true
}

func (t *Terminal) runToCells(dst []Cell, r *run) {
	var c Cell
	c.Style, c.Lang = t.languages.describe(&r.pen, r.lang)
	if r.kind == tileRun {
		c.Tile.Image = t.images.get(r.pen.ref)
	} else {
		c.Link = r.pen.link()
	}
	text := r.text
	for x := 0; x < len(dst); x += r.width {
		d := &dst[x]
		*d = c
		if len(text) > 0 {
			char, size := utf8.DecodeRune(text)
			d.Rune, text = char, text[size:]
		} else if c.Tile.Image != nil {
			d.Tile.Col, d.Tile.Row = uint16(r.tileCol+x), uint16(r.tileRow)
		}
		if r.width == 2 {
			dst[x+1] = c
			d.Wide, dst[x+1].Tail = true, true
		}
	}
	if r.kind == clusterRun {
		dst[0].Cluster = string(r.text)
	}
	if r.pen.flags&penTile != 0 {
		t.images.cover(dst, &r.pen)
	}
}

// LineInfo describes line n without reading its text.
func (t *Terminal) LineInfo(n Line) LineInfo {
	switch {
	case !t.hasLine(n):
		return LineInfo{}
	case n < t.ScreenTop():
		return t.history.line(n).flags.info()
	}
	return t.screen.rows[n-t.ScreenTop()].info()
}

// LineStart returns the line in which the wrapped text of line n starts, or
// floor if that is later.
func (t *Terminal) LineStart(n, floor Line) Line {
	for n > floor && t.wraps(n-1) {
		n--
	}
	return n
}

// wraps reports whether there is a line n that goes on in the next. A line of
// the scrollback is not reflowed to find out.
func (t *Terminal) wraps(n Line) bool {
	if n >= t.ScreenTop() {
		return t.LineInfo(n).Wrapped
	}
	return t.hasLine(n) && t.history.wraps(n)
}

// ReadLine fills l with line n, or empties it and returns false if there is no such line.
func (t *Terminal) ReadLine(n Line, l *LineText) bool {
	l.LineInfo, l.Text, l.Cols, l.Spans = LineInfo{}, l.Text[:0], 0, l.Spans[:0]
	if !t.hasLine(n) {
		return false
	}
	line := t.line(n)
	l.LineInfo = line.flags.info()
	for d := line.runs(t.cols); d.next(); {
		s := Span{
			Start: len(l.Text), Col: d.col, Width: d.width,
			Cluster: d.kind == clusterRun, Blank: d.kind >= blankRun, Tab: d.tabWidth(),
		}
		s.Style, s.Lang = t.languages.describe(&d.pen, d.lang)
		if s.Blank {
			for range d.count {
				l.Text = append(l.Text, ' ')
			}
		} else {
			l.Text, s.Link = append(l.Text, d.text...), d.pen.link()
		}
		s.End, l.Cols = len(l.Text), d.col+d.cols()
		l.Spans = append(l.Spans, s)
	}
	for n := len(l.Spans) - 1; n >= 0 && l.Spans[n].Blank && !l.Wrapped; n-- {
		l.Text, l.Cols, l.Spans = l.Text[:l.Spans[n].Start], l.Spans[n].Col, l.Spans[:n]
	}
	return true
}
