// Package bidi is Unicode's bidirectional algorithm (UAX #9), as far as the
// level of each character. Comments name its rules.
//
// The time it takes grows in step with the text, whatever that is. The
// algorithms in x/text and go-text search the rest of the paragraph for each
// isolate, digit or neutral character, which lets a screenful take seconds.
package bidi

import (
	"slices"

	class "golang.org/x/text/unicode/bidi"
)

// Level is an embedding level. Text at an odd one runs right to left.
type Level uint8

// RightToLeft reports whether the level is odd.
func (l Level) RightToLeft() bool { return l&1 != 0 }

func (l Level) direction() class.Class {
	if l.RightToLeft() {
		return class.R
	}
	return class.L
}

const maxDepth = 125

// A Resolver keeps its memory from one paragraph to the next. The zero value is ready.
type Resolver struct {
	chars    []char
	stack    []status
	isolates []int32 // the initiators that are still open
	run      sequence
}

type char struct {
	class class.Class // after any override
	level Level       // the explicit one
	// next is the following character of its isolating run sequence, or 0 for the last.
	next    int32
	follows bool  // some character has it as its next
	closer  int32 // of an isolate initiator: its PDI, or 0
	removed bool  // by rule X9
}

// status is an entry of the directional status stack.
type status struct {
	level    Level
	override class.Class // L, R or ON
	isolate  bool
}

func isInitiator(c class.Class) bool { return c == class.LRI || c == class.RLI || c == class.FSI }

// Resolve gives each character of a paragraph its level, in levels, which is as
// long as text. White space at the end of a line (rule L1) is left to the caller.
func (r *Resolver) Resolve(levels []Level, text []rune, base Level) {
	r.classify(text)
	r.embed(base)
	r.link()
	before := base
	for i := range r.chars {
		c := &r.chars[i]
		if c.removed {
			continue
		}
		if !c.follows {
			r.resolveSequence(levels, text, i, before, base)
		}
		before = c.level
	}
	for i := range r.chars {
		if r.chars[i].removed {
			levels[i] = base
		} else {
			base = levels[i]
		}
	}
}

// classify matches the isolates (BD9), and makes each FSI an LRI or an RLI (X5c).
func (r *Resolver) classify(text []rune) {
	r.chars, r.isolates = slices.Grow(r.chars[:0], len(text)), r.isolates[:0]
	for i, t := range text {
		c, last := classOf(t), len(r.isolates)-1
		r.chars = append(r.chars, char{class: c})
		switch {
		case isInitiator(c):
			r.isolates = append(r.isolates, int32(i))
		case last < 0:
		case c == class.PDI:
			r.chars[r.isolates[last]].closer, r.isolates = int32(i), r.isolates[:last]
		case r.chars[r.isolates[last]].class != class.FSI:
		case c == class.L:
			r.chars[r.isolates[last]].class = class.LRI
		case c == class.R || c == class.AL:
			r.chars[r.isolates[last]].class = class.RLI
		}
	}
}

// embed is rules X1 to X9.
func (r *Resolver) embed(base Level) {
	stack := append(r.stack[:0], status{base, class.ON, false})
	var extraIsolates, extraEmbeddings, validIsolates int
	for i := range r.chars {
		c := &r.chars[i]
		switch kind := c.class; kind {
		case class.RLE, class.LRE, class.RLO, class.LRO, class.RLI, class.LRI, class.FSI:
			top := stack[len(stack)-1]
			next := top.enter(kind)
			c.take(top)
			c.removed = !next.isolate
			switch valid := next.level <= maxDepth && extraIsolates == 0 && extraEmbeddings == 0; {
			case valid && next.isolate:
				validIsolates++
				fallthrough
			case valid:
				stack = append(stack, next)
			case next.isolate:
				extraIsolates++
			case extraIsolates == 0:
				extraEmbeddings++
			}
			continue
		case class.PDI:
			if extraIsolates > 0 {
				extraIsolates--
			} else if validIsolates > 0 {
				for !stack[len(stack)-1].isolate {
					stack = stack[:len(stack)-1]
				}
				stack, extraEmbeddings, validIsolates = stack[:len(stack)-1], 0, validIsolates-1
			}
		case class.PDF:
			if extraIsolates == 0 && extraEmbeddings > 0 {
				extraEmbeddings--
			} else if extraIsolates == 0 && len(stack) > 1 && !stack[len(stack)-1].isolate {
				stack = stack[:len(stack)-1]
			}
			fallthrough
		case class.BN:
			c.removed = true
		}
		c.take(stack[len(stack)-1])
	}
	r.stack = stack
}

// enter returns the status within an embedding, an override or an isolate.
func (s status) enter(kind class.Class) status {
	next := status{(s.level + 2) &^ 1, class.ON, isInitiator(kind)}
	if kind == class.RLE || kind == class.RLO || kind == class.RLI {
		next.level = (s.level + 1) | 1
	}
	if kind == class.RLO || kind == class.LRO {
		next.override = next.level.direction()
	}
	return next
}

func (c *char) take(s status) {
	if c.level = s.level; s.override != class.ON {
		c.class = s.override
	}
}

// link joins the characters into isolating run sequences (BD13).
func (r *Resolver) link() {
	var last *char
	for i := range r.chars {
		c := &r.chars[i]
		switch {
		case c.removed:
			continue
		case last == nil:
		case last.level == c.level && !c.follows:
			last.next, c.follows = int32(i), true
		case last.closer != 0:
			last.next, r.chars[last.closer].follows = last.closer, true
		}
		last = c
	}
}

// resolveSequence is rule X10, for the sequence that starts at first.
func (r *Resolver) resolveSequence(levels []Level, text []rune, first int, before, base Level) {
	s, level, last := &r.run, r.chars[first].level, first
	s.text, s.classes = s.text[:0], s.classes[:0]
	for more := true; more; {
		s.text, s.classes = append(s.text, text[last]), append(s.classes, r.chars[last].class)
		if more = r.chars[last].next != 0; more {
			last = int(r.chars[last].next)
		}
	}
	after := base
	if !isIsolateControl(text[last]) || text[last] == popIsolate {
		if n := slices.IndexFunc(r.chars[last+1:], func(c char) bool { return !c.removed }); n >= 0 {
			after = r.chars[last+1+n].level
		}
	}
	s.embedding, s.start, s.end = level.direction(), max(level, before).direction(), max(level, after).direction()
	s.resolveWeak()
	s.resolveBrackets()
	s.resolveNeutral()
	at := int32(first)
	for _, c := range s.classes { // I1 and I2
		switch {
		case c == s.embedding:
			levels[at] = level
		case c == class.R || level.RightToLeft():
			levels[at] = level + 1
		default:
			levels[at] = level + 2
		}
		at = r.chars[at].next
	}
}
