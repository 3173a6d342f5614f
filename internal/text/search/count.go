package search

import (
	"maps"

	"gxterm/term"
)

// tally is the count of a query's matches.
type tally struct {
	index, total int
	counted      bool
	pass         *pass       // nil unless they are being counted
	of           fingerprint // the text as it was when the last pass began
	// slices has the counts of slices of the scrollback, by their first lines,
	// so that a later pass reads little more than what is new.
	slices map[term.Line]sliceCount
}

type sliceCount struct {
	stamp   term.Stamp // of its first line
	matches int
}

// pass counts from the newest line to the oldest.
type pass struct {
	next         term.Point
	index, total int
}

// fingerprint changes whenever the terminal's text does.
type fingerprint struct {
	saved  int
	last   term.Line
	stamps term.Stamp
}

// Count returns the number of matches, and which is the current one: 1 for the
// newest, or 0 for none. It returns false until they have been counted.
func (s *Session) Count() (index, total int, ok bool) {
	return s.tally.index, s.tally.total, s.tally.counted && s.hunt == nil
}

// Stale reports whether the text has changed since it was counted.
func (s *Session) Stale() bool {
	return !s.finder.isEmpty() && !s.Busy() && s.tally.of != s.fingerprint()
}

// Refresh starts a new count if the text has changed. Count gives the old one until Work has finished it.
func (s *Session) Refresh() {
	if s.Stale() {
		s.startCount()
	}
}

func (s *Session) fingerprint() fingerprint {
	t := s.terminal
	p := fingerprint{saved: t.ScrollbackLines(), last: t.LastLine()}
	for n := t.ScreenTop(); n <= p.last; n++ {
		p.stamps = p.stamps*1_000_003 + t.Stamp(n)
	}
	return p
}

func (s *Session) startCount() {
	s.tally.of = s.fingerprint()
	s.tally.pass = &pass{next: term.Point{Line: s.terminal.LastLine() + 1}}
}

// countOn goes on with the pass, until it has had to read a slice.
func (s *Session) countOn() {
	p := s.tally.pass
	current, hasCurrent := s.Match()
	for known := true; known; {
		if s.isFirst(p.next) {
			s.tally.index, s.tally.total, s.tally.counted, s.tally.pass = 0, p.total, true, nil
			if hasCurrent {
				s.tally.index = p.index
			}
			maps.DeleteFunc(s.tally.slices, func(first term.Line, _ sliceCount) bool { return first < p.next.Line })
			return
		}
		part := s.spanBefore(p.next)
		if hasCurrent && !current.Start.Before(part.from) && current.Start.Before(part.to) {
			p.index = p.total + s.finder.count(span{current.Start, part.to})
		}
		var n int
		if n, known = s.knownCount(part); !known {
			n = s.finder.count(part)
			s.remember(part, n)
		}
		p.next, p.total = part.from, p.total+n
	}
}

// settledStamp returns the stamp under which a span's count holds, or zero if it
// is not a whole slice of the scrollback, or if output can still change its matches.
func (s *Session) settledStamp(part span) term.Stamp {
	whole := part.from.Col == 0 && part.to.Col == 0 && part.to.Line-part.from.Line == s.sliceLines()
	if !whole || part.to.Line+s.finder.reach() >= s.terminal.ScreenTop() {
		return 0
	}
	return s.terminal.Stamp(part.from.Line)
}

func (s *Session) knownCount(part span) (matches int, known bool) {
	c, ok := s.tally.slices[part.from.Line]
	return c.matches, ok && c.stamp == s.settledStamp(part)
}

func (s *Session) remember(part span, matches int) {
	if stamp := s.settledStamp(part); stamp != 0 {
		if s.tally.slices == nil {
			s.tally.slices = map[term.Line]sliceCount{}
		}
		s.tally.slices[part.from.Line] = sliceCount{stamp, matches}
	}
}
