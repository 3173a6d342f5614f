package bidi

import (
	"slices"

	class "golang.org/x/text/unicode/bidi"
)

// sequence is an isolating run sequence: the characters that resolve each other's directions.
type sequence struct {
	text                  []rune
	classes               []class.Class
	embedding, start, end class.Class // each L or R; the last two are sos and eos

	pairs   []bracketPair // in the order of their opening brackets
	openers []int         // the pairs that are not yet closed
}

type bracketPair struct {
	open, close int // close is 0 if there is none
	closer      rune
}

// resolveWeak is rules W1 to W7.
func (s *sequence) resolveWeak() {
	classes := s.classes
	previous, strong := s.start, s.start
	for i, c := range classes {
		if c == class.NSM {
			c = previous
		}
		switch previous = c; {
		case c == class.L || c == class.R:
			strong = c
		case c == class.AL:
			strong, c = c, class.R
		case c == class.EN && strong == class.AL:
			c = class.AN
		}
		classes[i] = c
	}
	for i := 1; i+1 < len(classes); i++ {
		if c, side := classes[i], classes[i-1]; side == classes[i+1] &&
			(side == class.EN && (c == class.ES || c == class.CS) || side == class.AN && c == class.CS) {
			classes[i] = side
		}
	}
	for i := 0; i < len(classes); i++ {
		first := i
		for i < len(classes) && classes[i] == class.ET {
			i++
		}
		if first > 0 && classes[first-1] == class.EN || i < len(classes) && classes[i] == class.EN {
			fill(classes[first:i], class.EN)
		}
	}
	strong = s.start
	for i, c := range classes {
		switch {
		case c == class.L || c == class.R:
			strong = c
		case c == class.EN && strong == class.L:
			classes[i] = class.L
		}
	}
}

func fill(classes []class.Class, c class.Class) {
	for i := range classes {
		classes[i] = c
	}
}

// directionOf is L, R or ON. To the rules for neutrals, numbers are R.
func directionOf(c class.Class) class.Class {
	switch c {
	case class.L:
		return class.L
	case class.R, class.EN, class.AN:
		return class.R
	}
	return class.ON
}

// maxBrackets is the depth at which BD16 stops looking for pairs.
const maxBrackets = 63

// findPairs is BD16.
func (s *sequence) findPairs() {
	s.pairs, s.openers = s.pairs[:0], s.openers[:0]
	for i, r := range s.text {
		if s.classes[i] != class.ON {
			continue
		}
		if r == 0x2329 || r == 0x232A { // canonically equal to the angle brackets of CJK
			r += 0x3008 - 0x2329
		}
		switch p, _ := class.LookupRune(r); {
		case !p.IsBracket():
		case !p.IsOpeningBracket():
			for depth, pair := range slices.Backward(s.openers) {
				if s.pairs[pair].closer == r {
					s.pairs[pair].close, s.openers = i, s.openers[:depth]
					break
				}
			}
		case len(s.openers) == maxBrackets:
			s.pairs = s.pairs[:0]
			return
		default:
			s.openers = append(s.openers, len(s.pairs))
			s.pairs = append(s.pairs, bracketPair{open: i, closer: Mirror(r, false)})
		}
	}
}

// resolveBrackets is rule N0.
func (s *sequence) resolveBrackets() {
	s.findPairs()
	before, read := s.start, 0 // the last direction in the characters up to read
	for _, p := range s.pairs {
		inside := class.ON
		for i := p.open + 1; i < p.close && inside != s.embedding; i++ {
			if d := directionOf(s.classes[i]); d != class.ON {
				inside = d
			}
		}
		for ; read < p.open; read++ {
			if d := directionOf(s.classes[read]); d != class.ON {
				before = d
			}
		}
		if inside == class.ON {
			continue
		}
		if inside != before {
			inside = s.embedding
		}
		for _, i := range [...]int{p.open, p.close} {
			for more := true; more; more = i < len(s.text) && classOf(s.text[i]) == class.NSM {
				s.classes[i] = inside
				i++
			}
		}
	}
}

// resolveNeutral is rules N1 and N2.
func (s *sequence) resolveNeutral() {
	before := s.start
	for i := 0; i < len(s.classes); i++ {
		first, after := i, s.end
		for i < len(s.classes) && directionOf(s.classes[i]) == class.ON {
			i++
		}
		if i < len(s.classes) {
			after = directionOf(s.classes[i])
		}
		if before != after {
			before = s.embedding
		}
		fill(s.classes[first:i], before)
		before = after
	}
}
