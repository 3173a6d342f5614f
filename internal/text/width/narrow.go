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
	Marked int  // Text has no mark after this place, which is its end only if a mark is last
	Last   rune // the last character that is not a mark
}

// maxMarks is the most bytes of marks that one character of a Stretch has.
const maxMarks = 32

// Narrow returns the Stretch of at most room cells that p starts with. It ends
// before whatever is not printable or takes four bytes.
//
// A processor cannot predict where a word ends or a mark comes, so this looks
// each byte up in a table, and branches only at the end.
func Narrow(p []byte, room int) Stretch {
	next, s := transitions(), afterNarrow
	start, cells, markEnd := skim(next, p, room)
	narrowEnd := start
	for i := start; i < len(p) && i-narrowEnd < maxMarks; i++ {
		if s = next[p[i]][s]; s == stopped || s == afterNarrow && cells == room {
			break
		}
		switch s {
		case afterNarrow:
			cells, narrowEnd = cells+1, i+1
		case afterMark:
			markEnd = i + 1
		}
	}
	last, _ := utf8.DecodeLastRune(p[:narrowEnd])
	return Stretch{p[:max(narrowEnd, markEnd)], cells, markEnd, last}
}

// skim takes eight bytes at a time while no limit is near. It leaves the last
// narrow character, and returns where that starts, the cells before it, and the
// start again if there may be marks before it.
func skim(next *table, p []byte, room int) (n, cells, marked int) {
	s, seen, before := afterNarrow, tally(0), oneNarrow
	for ; n+8 <= len(p) && cells+8 <= room; n += 8 {
		b := (*[8]byte)(p[n:])
		s0 := next[b[0]][s]
		s1 := next[b[1]][s0]
		s2 := next[b[2]][s1]
		s3 := next[b[3]][s2]
		sum := tallies[s0] + tallies[s1] + tallies[s2] + tallies[s3]
		s4 := next[b[4]][s3]
		s5 := next[b[5]][s4]
		s6 := next[b[6]][s5]
		s = next[b[7]][s6]
		sum += tallies[s4] + tallies[s5] + tallies[s6] + tallies[s]
		if s == stopped || (sum|before)%oneMark == 0 { // Sixteen bytes of marks may be the start of too many.
			break
		}
		cells, seen, before = cells+int(sum%oneMark), seen|sum, sum
	}
	if cells == 0 {
		return 0, 0, 0
	}
	for found := false; !found; {
		r, size := utf8.DecodeLastRune(p[:n])
		n, found = n-size, Of(r) == 1 && (size > 1 || r != utf8.RuneError) // The last may be cut off.
	}
	if seen >= oneMark {
		marked = n
	}
	return n, cells - 1, marked
}

// A tally counts narrow characters in its low four bits, and marks in the high ones.
type tally uint8

const (
	oneNarrow tally = 1
	oneMark   tally = 16
)

var tallies = [256]tally{afterNarrow: oneNarrow, afterMark: oneMark}

// A state is how far Narrow has come. Those after the named ones are within a character.
type state uint8

const (
	stopped state = iota
	afterNarrow
	afterMark
)

// A table gives the state after a byte, by the byte and the state before it.
type table [256][256]state

var transitions = sync.OnceValue(func() *table {
	next := new(table)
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
