package search

import (
	"gxterm/internal/text/textsel"
	"gxterm/term"
)

// sliceCells is the size of the slices of lines in which the text is read. One takes
// about 0.1 ms. They are smaller for a regular expression, which takes longer.
const sliceCells = 32 << 10

// Direction is the way in which a search goes.
type Direction int8

// The directions.
const (
	Older Direction = -1
	Newer Direction = +1
)

// Session is a search as the user types it. Find and Step only say what is
// wanted. Work then finds and counts the matches a slice of lines at a time, so
// that the caller can serve other events in between, and the terminal may change.
type Session struct {
	terminal   *term.Terminal
	finder     *Finder
	sliceCells int
	// origin is where a changed query is looked for, and current the start of
	// the match that was found, or nil.
	origin, current *term.Anchor

	hunt   *hunt       // nil unless a match is being looked for
	queued []Direction // the steps to take after it
	tally  tally
	// cols and rows are the size at which the work under way began.
	cols, rows int
}

// hunt is the search for one match. It wraps round at the end of the text, and stops where it began.
type hunt struct {
	way     Direction
	isStep  bool
	start   term.Point
	next    term.Point // the boundary that has been reached
	last    term.Line  // the last line when the hunt began; it stops there, or it would chase new output for ever
	wrapped bool
}

// Start begins a search from the cell origin, with an empty query. Call End when done.
func Start(t *term.Terminal, origin term.Point) *Session {
	s := &Session{terminal: t, finder: &Finder{terminal: t, cost: 1}, sliceCells: sliceCells, origin: t.NewAnchor(origin)}
	s.cols, s.rows = t.Size()
	return s
}

// End stops following the terminal's text.
func (s *Session) End() {
	s.dropMatch()
	s.origin.Release()
}

// Find drops all work, and looks for q from the origin. A match may start at the origin itself.
// The error says what is wrong with a regular expression, which then matches nothing.
func (s *Session) Find(q Query, way Direction) (err error) {
	s.Stop()
	s.dropMatch()
	s.tally = tally{}
	if s.finder, err = New(s.terminal, q); !s.finder.isEmpty() {
		s.startHunt(way, false)
	}
	return err
}

// Step asks for the next match, wrapping round at the ends of the text. That match becomes the origin.
func (s *Session) Step(way Direction) {
	if s.hunt != nil {
		s.queued = append(s.queued, way)
	} else if !s.finder.isEmpty() {
		s.startHunt(way, true)
	}
}

// MoveTo drops the match and the steps that wait, so that the next step is from p.
func (s *Session) MoveTo(p term.Point) {
	s.Stop()
	s.dropMatch()
	s.origin.Set(p)
}

// Stop gives up looking for a match.
func (s *Session) Stop() { s.hunt, s.queued = nil, nil }

// Seeking reports whether a match is being looked for.
func (s *Session) Seeking() bool { return s.hunt != nil }

// Busy reports whether Work has anything to do.
func (s *Session) Busy() bool { return s.hunt != nil || s.tally.pass != nil }

// Work reads about one slice, and reports whether it has moved to a match.
func (s *Session) Work() (moved bool) {
	if cols, rows := s.terminal.Size(); cols != s.cols || rows != s.rows {
		s.cols, s.rows = cols, rows // The resize has renumbered the lines, so the work so far is void.
		s.tally.slices = nil
		s.startCount()
		if s.hunt != nil {
			s.startHunt(s.hunt.way, s.hunt.isStep)
		}
	}
	if s.hunt != nil {
		return s.seek()
	}
	if s.tally.pass != nil {
		s.countOn()
	}
	return false
}

// Match returns the current match, if its text is still there.
func (s *Session) Match() (textsel.Range, bool) {
	if s.current == nil {
		return textsel.Range{}, false
	}
	at, kept := s.current.Point()
	match, ok := s.finder.nearest(span{at, s.after(at)}, Newer)
	return match, ok && kept
}

// Within returns the matches that touch the lines first to last.
func (s *Session) Within(first, last term.Line) []textsel.Range { return s.finder.Within(first, last) }

func (s *Session) dropMatch() {
	if s.current != nil {
		s.current.Release()
		s.current, s.tally.index = nil, 0
	}
}

// after returns the right edge of the character at p.
func (s *Session) after(p term.Point) term.Point {
	var line term.LineText
	s.terminal.ReadLine(p.Line, &line)
	if p.Col++; p.Col < line.Cols && line.Col(line.Offset(p.Col)) < p.Col {
		p.Col++
	}
	return p
}

func (s *Session) startHunt(way Direction, isStep bool) {
	from := s.origin
	if s.current != nil {
		from = s.current
	}
	start, _ := from.Point()
	// A step must pass over a match at the starting cell, and a new query must find it.
	if isStep == (way == Newer) {
		start = s.after(start)
	}
	s.hunt = &hunt{way: way, isStep: isStep, start: start, next: start, last: s.terminal.LastLine()}
}

// seek goes on with the hunt, past the slices that are known to have no match.
func (s *Session) seek() (moved bool) {
	for h, read := s.hunt, false; !read; {
		part, ok := s.nextSpan(h)
		if !ok {
			s.Stop()
			s.dropMatch()
			s.startCount()
			return false
		}
		if n, known := s.knownCount(part); known && n == 0 {
			continue
		}
		if match, found := s.finder.nearest(part, h.way); found {
			s.arrive(match.Start)
			return true
		}
		s.remember(part, 0)
		read = true
	}
	return false
}

// nextSpan moves a hunt on to the edge of a slice, or returns false if it has been all round.
func (s *Session) nextSpan(h *hunt) (part span, ok bool) {
	t := s.terminal
	if h.way == Older {
		if !h.wrapped && s.isFirst(h.next) {
			h.wrapped, h.next = true, term.Point{Line: t.LastLine() + 1}
		}
		if h.wrapped && !h.start.Before(h.next) {
			return span{}, false
		}
		part = s.spanBefore(h.next)
		h.next = part.from
		return part, true
	}
	if !h.wrapped && h.next.Line > h.last {
		h.wrapped, h.next = true, term.Point{Line: t.FirstLine()}
	}
	if h.wrapped && !h.next.Before(h.start) {
		return span{}, false
	}
	part = span{h.next, term.Point{Line: s.sliceStart(h.next.Line) + s.sliceLines()}}
	h.next = part.to
	return part, true
}

func (s *Session) arrive(at term.Point) {
	s.dropMatch()
	s.current = s.terminal.NewAnchor(at)
	if s.hunt.isStep {
		s.origin.Set(at)
	}
	s.hunt, s.tally.counted = nil, false
	s.startCount()
	if len(s.queued) > 0 {
		s.startHunt(s.queued[0], true)
		s.queued = s.queued[1:]
	}
}

func (s *Session) sliceLines() term.Line {
	return term.Line(max(s.sliceCells/s.finder.cost/s.cols, 1))
}

func (s *Session) sliceStart(n term.Line) term.Line { return roundDown(n, s.sliceLines()) }

func roundDown(n, multiple term.Line) term.Line { return n - (n%multiple+multiple)%multiple }

// spanBefore returns the part of a slice that ends at the boundary p.
func (s *Session) spanBefore(p term.Point) span {
	line := p.Line
	if p.Col == 0 {
		line--
	}
	return span{term.Point{Line: s.sliceStart(line)}, p}
}

// isFirst reports whether there is no text before the boundary p.
func (s *Session) isFirst(p term.Point) bool {
	return p.Col == 0 && s.terminal.NearestLine(p.Line-1) >= p.Line
}
