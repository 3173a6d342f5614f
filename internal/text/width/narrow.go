package width

import (
	"sync"
	"unicode/utf8"
)

// A Stretch is characters of one cell with their marks: a line of an alphabet
// or of an Indic script, spaces and all.
type Stretch struct {
	Text   []byte
	Cells  int
	Marked int  // where in Text the last mark ends, or 0
	Last   rune // the last character that is not a mark
}

// Narrow returns the Stretch of at most room cells that p starts with. It ends
// before whatever is not printable or takes four bytes, and before a mark that
// would give one character more than maxMarks bytes of them.
//
// A processor cannot predict where a word ends or a mark comes, so this looks
// each byte up in a table, and branches only at the end.
func Narrow(p []byte, room, maxMarks int) Stretch {
	next, s := transitions(), afterNarrow
	cells, narrowEnd, markEnd := 0, 0, 0
	for i, b := range p {
		s = next[b][s]
		isNarrow := 0
		if s == afterNarrow {
			isNarrow = 1
		}
		if s == stopped || cells+isNarrow > room || i-narrowEnd >= maxMarks {
			break
		}
		cells += isNarrow
		narrowEnd += (i + 1 - narrowEnd) & -isNarrow
		if s == afterMark {
			markEnd = i + 1
		}
	}
	last, _ := utf8.DecodeLastRune(p[:narrowEnd])
	return Stretch{p[:max(narrowEnd, markEnd)], cells, markEnd, last}
}

// A state is how far Narrow has come. Those after the named ones are within a character.
type state uint8

const (
	stopped state = iota
	afterNarrow
	afterMark
)

// transitions gives the state after a byte, by the byte and the state before it.
var transitions = sync.OnceValue(func() *[256][256]state {
	next := new([256][256]state)
	// Starts of characters share a state if each byte that may follow has the same effect.
	states := map[[64]state]state{{}: stopped}
	var within func(high rune, missing int, lowest rune) state
	within = func(high rune, missing int, lowest rune) state {
		var following [64]state
		for i := range following {
			if r := high<<6 | rune(i); missing > 1 {
				following[i] = within(r, missing-1, lowest)
			} else if r >= lowest && utf8.ValidRune(r) {
				following[i] = [...]state{afterMark, afterNarrow, stopped}[Of(r)]
			}
		}
		s, known := states[following]
		if !known {
			s = afterMark + state(len(states))
			states[following] = s
			for i, to := range following {
				next[0x80+i][s] = to
			}
		}
		return s
	}
	for b := ' '; b < 0xf0; b++ {
		s := stopped
		switch {
		case b <= '~':
			s = afterNarrow
		case b >= 0xe0:
			s = within(b&0x0f, 2, 0x800)
		case b >= 0xc0:
			s = within(b&0x1f, 1, 0xa0)
		}
		next[b][afterNarrow], next[b][afterMark] = s, s
	}
	return next
})
