package textsel

import (
	"hash/fnv"

	"gxterm/resources"
	"gxterm/term"
)

// Selection is the highlighted text. It is made by a drag (Begin or Resume,
// Extend, Finish), and then follows its text through scrolling and reflow
// until that text changes or is gone.
type Selection struct {
	Units

	unit     resources.Unit
	block    bool
	dragging bool
	pivot    mark // the end that stays where it is during a drag
	// pivotIsEdge says that the pivot is an end of an earlier selection,
	// which must not grow to a whole unit again.
	pivotIsEdge bool
	start, end  mark
	seen        fingerprint
}

// fingerprint is a digest of the selected text on the screen, by which a change to it is noticed.
type fingerprint struct {
	cols, rows int
	sum        uint64
}

// mark is a point that follows its text, and may be at a LineEnd.
type mark struct {
	anchor  *term.Anchor
	lineEnd bool
}

func (m *mark) point() (term.Point, bool) {
	p, ok := m.anchor.Point()
	if m.lineEnd {
		p.Col = LineEnd
	}
	return p, ok
}

func (m *mark) release() {
	if m.anchor != nil {
		m.anchor.Release()
	}
	*m = mark{}
}

func (s *Selection) place(m *mark, p term.Point) {
	m.release()
	if p.Col == LineEnd {
		s.Terminal.ReadLine(p.Line, &s.line)
		p.Col, m.lineEnd = s.line.Cols, !s.line.Wrapped
	}
	m.anchor = s.Terminal.NewAnchor(p)
}

// Dragging reports whether a drag has begun and not finished.
func (s *Selection) Dragging() bool { return s.dragging }

// ByCharacter reports whether a drag takes single characters, and no larger unit.
func (s *Selection) ByCharacter() bool { return s.block || s.unit.Kind <= resources.UnitChar }

// Begin starts a new selection at the cell p. A block is always by character.
func (s *Selection) Begin(p term.Point, unit resources.Unit, block bool) {
	s.unit, s.block, s.dragging, s.pivotIsEdge = unit, block, true, false
	s.place(&s.pivot, p)
	s.Extend(p)
}

// Resume starts a drag that moves whichever end of the selection is nearer to
// p, by the same unit as before. A click that selected nothing counts as both ends.
func (s *Selection) Resume(p term.Point) {
	r, ok := s.current()
	if !ok {
		s.Begin(p, resources.Unit{}, false)
		return
	}
	pivot := r.Start
	switch {
	case s.block:
		if 2*p.Line < r.Start.Line+r.End.Line {
			pivot.Line = r.End.Line
		}
		if 2*p.Col < r.Start.Col+r.End.Col {
			pivot.Col = r.End.Col
		}
	case 2*s.index(p) < s.index(r.Start)+s.index(r.End):
		pivot = r.End
	}
	s.dragging, s.pivotIsEdge = true, true
	s.place(&s.pivot, pivot)
	s.Extend(p)
}

// index counts the cells before p.
func (s *Selection) index(p term.Point) int64 {
	cols, _ := s.Terminal.Size()
	return int64(p.Line)*int64(cols) + int64(min(p.Col, cols))
}

// Extend moves the free end of a drag to the cell p.
func (s *Selection) Extend(p term.Point) {
	if !s.dragging {
		return
	}
	pivot, _ := s.pivot.point()
	var r Range
	if s.block {
		r.Start = term.Point{Line: min(pivot.Line, p.Line), Col: min(pivot.Col, p.Col)}
		r.End = term.Point{Line: max(pivot.Line, p.Line), Col: max(pivot.Col, p.Col)}
	} else {
		r = Range{Start: pivot, End: pivot}
		if !s.pivotIsEdge {
			r = s.At(pivot, s.unit)
		}
		r = s.snap(union(r, s.At(p, s.unit)))
	}
	s.place(&s.start, r.Start)
	s.place(&s.end, r.End)
}

func union(a, b Range) Range {
	if b.Start.Before(a.Start) {
		a.Start = b.Start
	}
	if a.End.Before(b.End) {
		a.End = b.End
	}
	return a
}

// snap takes in whole characters. As in xterm, an end in the blank cells after a
// line's text counts as being after its newline.
func (s *Selection) snap(r Range) Range {
	if r.Empty() {
		return r
	}
	s.Terminal.ReadLine(r.End.Line, &s.line)
	if r.End.Col = roundUp(&s.line, r.End.Col); r.End.Col > s.line.Cols {
		r.End.Col = LineEnd
	}
	s.Terminal.ReadLine(r.Start.Line, &s.line)
	switch {
	case r.Start.Col <= s.line.Cols:
		r.Start.Col = roundDown(&s.line, r.Start.Col)
	case r.Start.Line < r.End.Line:
		r.Start = term.Point{Line: r.Start.Line + 1}
	default:
		r.Start = r.End
	}
	return r
}

// Finish ends a drag.
func (s *Selection) Finish() {
	s.dragging = false
	s.pivot.release()
	if r, ok := s.current(); ok {
		s.seen = s.fingerprint(r)
	}
}

// Set selects r.
func (s *Selection) Set(r Range) {
	s.unit, s.block = resources.Unit{}, r.Block
	s.place(&s.start, r.Start)
	s.place(&s.end, r.End)
	s.Finish()
}

// Clear selects nothing.
func (s *Selection) Clear() {
	s.dragging = false
	s.pivot.release()
	s.start.release()
	s.end.release()
}

// Range returns what is selected, if anything. It clears a finished selection
// whose text has changed.
func (s *Selection) Range() (Range, bool) {
	r, ok := s.current()
	if ok && !s.dragging {
		now := s.fingerprint(r)
		// A resize wraps the text anew. A run of text survives that, but a block would hold other characters.
		resized := now.cols != s.seen.cols || now.rows != s.seen.rows
		ok = now == s.seen || resized && (!s.block || now.sum == s.seen.sum)
		s.seen = now
	}
	if !ok && !s.dragging {
		s.Clear()
	}
	return r, ok && !r.Empty()
}

// current returns the marked range. Its start may have left the scrollback, but not its end.
func (s *Selection) current() (Range, bool) {
	if s.end.anchor == nil {
		return Range{}, false
	}
	start, _ := s.start.point()
	end, ok := s.end.point()
	return Range{Start: start, End: end, Block: s.block}, ok
}

func (s *Selection) fingerprint(r Range) fingerprint {
	var f fingerprint
	sum := fnv.New64a()
	f.cols, f.rows = s.Terminal.Size()
	for n := max(r.Start.Line, r.End.Line-term.Line(f.rows)+1); n <= r.End.Line; n++ {
		s.Terminal.ReadLine(n, &s.line)
		fromCol, toCol := r.Columns(n)
		from := s.line.Offset(fromCol)
		sum.Write(append(s.line.Text[from:max(from, s.line.Offset(toCol))], '\n'))
	}
	f.sum = sum.Sum64()
	return f
}

// Highlight returns the columns of a line in which to show r. With textOnly
// they stop where the line's text does.
func (s *Selection) Highlight(r Range, n term.Line, textOnly bool) (from, to int) {
	from, to = r.Columns(n)
	if from >= to {
		return 0, 0
	}
	limit, _ := s.Terminal.Size()
	s.Terminal.ReadLine(n, &s.line)
	if textOnly {
		limit = s.line.Cols
	}
	return roundDown(&s.line, from), min(roundUp(&s.line, to), limit)
}
