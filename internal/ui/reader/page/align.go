package page

import (
	"hash/maphash"
	"slices"

	"gxterm/term"
)

// line is a row with those that it wraps into, and its newline.
type line struct {
	Range
	stamp term.Stamp // of the first row
	hash  uint64
}

// maxPairs bounds the work of aligning two pages. Beyond it, what lies between
// their common first and last lines is one change.
const maxPairs = 1 << 16

// lines returns the lines from a row on.
func (p *Page) lines(from int, seed maphash.Seed) []line {
	var lines []line
	for y := from; y < len(p.rows); y++ {
		l := line{Range: p.rowRange(y), stamp: p.rows[y].stamp}
		for l.End < p.Len() && p.text[l.End-1] != '\n' {
			y++
			l.End = p.rowRange(y).End
		}
		l.hash = maphash.String(seed, p.Text(l.Range))
		lines = append(lines, l)
	}
	return lines
}

// scrolledOff returns how many rows of the old page have left by the top. They
// must not be matched: a command that is run again prints new text, though it reads the same.
func (d *differ) scrolledOff() int {
	if d.old.cols != d.new.cols || len(d.old.rows) != len(d.new.rows) {
		return 0 // A resize numbers the lines anew.
	}
	return int(max(0, min(d.new.top-d.old.top, term.Line(len(d.old.rows)))))
}

// worth says how good a match two lines are, or is zero if they differ. A stamp
// moves with its row, so it tells apart lines that read the same.
func (d *differ) worth(a, b line) int32 {
	if a.hash != b.hash || !slices.Equal(d.old.text[a.Start:a.End], d.new.text[b.Start:b.End]) {
		return 0
	}
	length := int32(a.End - a.Start)
	if a.stamp != 0 && a.stamp == b.stamp {
		return 4 * length
	}
	return length
}

// align returns what is left of the pages, from a row of the old one on, when
// as much as possible has been matched line for line.
func (d *differ) align(from int) []change {
	seed := maphash.MakeSeed()
	a, b := d.old.lines(from, seed), d.new.lines(0, seed)
	rest := change{Range{d.old.rowRange(from).Start, d.old.Len()}, Range{0, d.new.Len()}}
	same := func(a, b line) bool { return a.stamp == b.stamp && d.worth(a, b) > 0 }
	for len(a) > 0 && len(b) > 0 && same(a[0], b[0]) {
		rest.old.Start, rest.new.Start = a[0].End, b[0].End
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && same(a[len(a)-1], b[len(b)-1]) {
		rest.old.End, rest.new.End = a[len(a)-1].Start, b[len(b)-1].Start
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	if len(a)*len(b) > maxPairs {
		return []change{rest}
	}

	// best[i*w+j] is the greatest worth of matches between a[i:] and b[j:].
	w := len(b) + 1
	best := make([]int32, (len(a)+1)*w)
	for i := len(a) - 1; i >= 0; i-- {
		for j := len(b) - 1; j >= 0; j-- {
			best[i*w+j] = max(best[(i+1)*w+j], best[i*w+j+1], best[(i+1)*w+j+1]+d.worth(a[i], b[j]))
		}
	}
	var changes []change
	var i, j, i0, j0 int // the lines from i0 and j0 on have found no match
	for i < len(a) && j < len(b) {
		switch here := best[i*w+j]; {
		case here == best[(i+1)*w+j+1]+d.worth(a[i], b[j]):
			if d.worth(a[i], b[j]) > 0 {
				gap := change{Range{rest.old.Start, a[i].Start}, Range{rest.new.Start, b[j].Start}}
				changes = appendGap(changes, gap, a[i0:i], b[j0:j])
				rest.old.Start, rest.new.Start = a[i].End, b[j].End
				i0, j0 = i+1, j+1
			}
			i, j = i+1, j+1
		case here == best[(i+1)*w+j]:
			i++
		default:
			j++
		}
	}
	return appendGap(changes, rest, a[i0:], b[j0:])
}

// appendGap adds lines that found no match. If there are as many new as old, each was edited in place.
func appendGap(changes []change, gap change, a, b []line) []change {
	if len(a) != len(b) {
		return append(changes, gap)
	}
	for i := range a {
		changes = append(changes, change{a[i].Range, b[i].Range})
	}
	return changes
}
