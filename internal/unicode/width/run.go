package width

import (
	"sync"
	"unicode/utf8"
)

// A Run is printable text whose characters are ASCII or share one width: a
// line of an alphabet or of an Indic script, marks and spaces and all, or one of Han.
// It has no character of four bytes, and does not start with a mark.
type Run struct {
	Size   int // in bytes
	Cells  int
	Marked bool
}

// Narrow returns the Run of at most room cells that p starts with, of characters
// of one cell and their marks. It may end within a long row of marks: no character
// gets more than 40 bytes of them.
func Narrow(p []byte, room int) Run { return measure(p, room, wides) }

// Wide is Narrow for ASCII and characters of two cells, with no marks.
func Wide(p []byte, room int) Run { return measure(p, room, narrows|marks) }

// measure ends the Run before the kinds of character in barred.
//
// A processor cannot predict where a character ends or a mark comes. So for each
// of eight bytes this looks up the character that would start there, and adds them
// all: text is valid if the sizes of its characters add up to its own.
func measure(p []byte, room int, barred tally) Run {
	t := tables()
	if len(p) == 0 || t.first(p)&cells == 0 {
		return Run{}
	}
	var size, used int
	var seen tally
	for at, before := 0, cells; at+11 <= len(p); at += 8 {
		b := (*[11]byte)(p[at:])
		sum := t.of(b[0:]) + t.of(b[1:]) + t.of(b[2:]) + t.of(b[3:]) + t.of(b[4:]) + t.of(b[5:]) + t.of(b[6:]) + t.of(b[7:])
		end := size + sum.size() - at
		if uint(end-8) > 2 || !utf8.RuneStart(b[end]) || sum&barred != 0 || used+sum.cells() > room || (sum|before)&cells == 0 {
			break
		}
		size, used, seen, before = at+end, used+sum.cells(), seen|sum, sum
	}
	for cellEnd := size; size < len(p); {
		c := t.first(p[size:])
		if c == 0 || c&barred != 0 || used+c.cells() > room || c&cells == 0 && size+c.size()-cellEnd > 16 {
			break
		}
		size, used, seen = size+c.size(), used+c.cells(), seen|c
		if c&cells != 0 {
			cellEnd = size
		}
	}
	return Run{size, used, seen&marks != 0}
}

// A tally counts what starts within eight bytes. ASCII is of none of the three kinds.
type tally uint16

const (
	sizes   tally = 15 << 0
	cells   tally = 15 << 4
	marks   tally = 7 << 8
	narrows tally = 7 << 11
	wides   tally = 3 << 14
)

func (t tally) size() int  { return int(t & sizes) }
func (t tally) cells() int { return int(t & cells >> 4) }

func tallyOf(r rune) tally {
	w := Of(r)
	t := tally(utf8.RuneLen(r) | w<<4)
	if r >= utf8.RuneSelf {
		kind := [...]tally{marks, narrows, wides}[w]
		t |= kind & -kind
	}
	return t
}

// A table gives the tally of the character that three bytes start with, or zero
// if that cannot be in a Run. The first two choose a page, and the third an entry.
type table struct {
	pageOf [1 << 16]uint8
	pages  [1 << 8][1 << 8]tally
}

func (t *table) of(p []byte) tally { return t.pages[t.pageOf[uint16(p[0])|uint16(p[1])<<8]][p[2]] }

// first is of for a text that may be shorter than three bytes.
func (t *table) first(p []byte) tally {
	if len(p) >= 3 {
		return t.of(p)
	}
	var padded [3]byte
	copy(padded[:], p)
	return t.of(padded[:])
}

var tables = sync.OnceValue(func() *table {
	t := new(table)
	numbers := map[[1 << 8]tally]uint8{{}: 0}
	number := func(page *[1 << 8]tally) uint8 {
		n, known := numbers[*page]
		if !known {
			n = uint8(len(numbers))
			numbers[*page], t.pages[n] = n, *page
		}
		return n
	}
	var whole [2][3]uint8 // the pages of characters that need no third byte, by size and width
	for r := rune(' '); r < 0x800; r++ {
		if r > '~' && r < 0xa0 {
			continue
		}
		n := &whole[utf8.RuneLen(r)-1][Of(r)]
		if *n == 0 {
			var page [1 << 8]tally
			for i := range page {
				page[i] = tallyOf(r)
			}
			*n = number(&page)
		}
		if r >= utf8.RuneSelf {
			t.pageOf[0xc0|r>>6|(0x80|r&63)<<8] = *n
			continue
		}
		for next := range rune(1 << 8) {
			t.pageOf[r|next<<8] = *n
		}
	}
	for start := rune(0x800); start < 0x10000; start += 64 {
		if utf8.ValidRune(start) {
			var page [1 << 8]tally
			for i := range rune(64) {
				page[0x80+i] = tallyOf(start + i)
			}
			t.pageOf[0xe0|start>>12|(0x80|start>>6&63)<<8] = number(&page)
		}
	}
	return t
})
