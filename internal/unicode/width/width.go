// Package width says how many cells text takes.
//
// Of agrees with wcwidth in the GNU C library, which is what shells and tmux
// use to place the cursor. Characters newer than the library that the table was
// made from have their Unicode width. Cluster measures grapheme clusters
// instead, for programs that ask for that with mode 2027.
package width

//go:generate go run gen.go

// A character's properties fit in one byte.
const (
	widthMask      = 3      // its cells
	ambiguousShift = 2      // one bit: it takes a second cell in East Asian fonts
	classShift     = 3      // four bits: its class
	spacingMarkBit = 1 << 7 // it is a mark that the C library gives a cell
)

func properties(r rune) uint8 {
	if uint32(r) >= uint32(len(blockIndex))<<8 {
		return 1
	}
	return blocks[uint(blockIndex[r>>8])<<8|uint(r&0xFF)]
}

// Of returns the cells that r takes: 0, 1 or 2. Where wcwidth has no answer,
// controls take none, and unassigned code points take one, or two in the
// ranges kept for Han characters.
func Of(r rune) int { return int(properties(r) & widthMask) }

// OfCJK is Of with East Asian Ambiguous characters two cells wide.
func OfCJK(r rune) int {
	p := properties(r)
	return int(p&widthMask + p>>ambiguousShift&1)
}

// OfFirst is Of, or OfCJK, for the first character of a [Cluster]: by today's
// Unicode, and with half of a flag as wide as the whole.
func OfFirst(r rune, cjk bool) int {
	for _, span := range &widened {
		if r >= span[0] && r <= span[1] {
			return 2
		}
	}
	switch {
	case IsRegionalIndicator(r):
		return 2
	case cjk:
		return OfCJK(r)
	}
	return Of(r)
}

// String returns the sum of Of over s.
func String(s string) int {
	cells := 0
	for _, r := range s {
		cells += Of(r)
	}
	return cells
}
