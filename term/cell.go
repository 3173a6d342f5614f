package term

import (
	"unicode/utf8"

	"gxterm/langtag"
)

// cell is one column of an unpacked row. Zero is a blank in the default colours.
//
//	bits  0-23  a rune, the index of a cluster, or a tile's row and column
//	bits 24-27  the flags below
//	bits 28-31  the language slot
//	bits 32-63  the index of a pen
type cell uint64

const (
	cellContent cell = 1<<24 - 1
	cellWide    cell = 1 << 24
	cellTail    cell = 1 << 25 // the second half of a wide character; it has no content
	cellCluster cell = 1 << 26
	cellTile    cell = 1 << 27
	cellText         = cellContent | cellWide | cellTail | cellCluster | cellTile

	langShift = 28
	penShift  = 32
	tileShift = 12
)

func (c cell) blank() bool        { return c&cellText == 0 }
func (c cell) slot() langtag.Slot { return langtag.Slot(c >> langShift & 15) }
func (c cell) tail() cell         { return c&^cellText | cellTail }

func (c cell) withSlot(s langtag.Slot) cell { return c&^(15<<langShift) | cell(s)<<langShift }

// pen is all that a cell takes from the terminal's state, but for its language.
// It is a Style flattened so that it compares and hashes without padding.
type pen struct {
	fg, bg, underlineColor Color
	ref                    uint32 // a Link; with penTab the width of the tab; in a tile the number of an image
	flags                  penFlags
}

// penFlags holds Attrs in its low byte.
type penFlags uint32

const (
	underlineShift          = 8
	penUnderline   penFlags = 7 << underlineShift
	penProtected   penFlags = 1 << 11
	penTab         penFlags = 1 << 12 // a blank that a tab has passed over
)

func (p *pen) has(a Attrs) bool     { return p.flags&penFlags(a) != 0 }
func (p *pen) set(a Attrs)          { p.flags |= penFlags(a) }
func (p *pen) unset(a Attrs)        { p.flags &^= penFlags(a) }
func (p *pen) underline() Underline { return Underline(p.flags & penUnderline >> underlineShift) }

func (p *pen) setUnderline(u Underline) {
	p.flags = p.flags&^penUnderline | penFlags(u)<<underlineShift
}

func (p *pen) style() Style {
	return Style{p.fg, p.bg, p.underlineColor, Attrs(p.flags), p.underline()}
}

func (p *pen) hash() uint32 {
	h := (uint64(p.fg)<<32 | uint64(p.bg)) * 0x9E3779B97F4A7C15
	h ^= uint64(p.underlineColor^Color(p.ref))<<12 ^ uint64(p.flags) ^ h>>32
	return uint32(h * 0xD6E8FEB86659FD93 >> 32)
}

// interned holds the pens and clusters that cells refer to.
type interned struct {
	pens []pen // pens[0] is the zero pen
	// recent finds a pen by its hash. A collision only stores a pen twice.
	recent       [1024]uint32
	clusters     []string
	clusterIndex map[string]cell
}

func (in *interned) size() int { return len(in.pens) + len(in.clusters) }

func (in *interned) reset() {
	in.pens = append(in.pens[:0], pen{})
	clear(in.recent[:])
	in.clusters, in.clusterIndex = nil, nil
}

// blankOf returns a blank cell with the pen p.
func (in *interned) blankOf(p *pen) cell {
	index := &in.recent[p.hash()%uint32(len(in.recent))]
	if in.pens[*index] != *p {
		if *p == (pen{}) {
			return 0
		}
		*index = uint32(len(in.pens))
		in.pens = append(in.pens, *p)
	}
	return cell(*index) << penShift
}

// erased returns what erasing leaves when the background is bg.
func (in *interned) erased(bg Color) cell {
	if bg == 0 {
		return 0
	}
	return in.blankOf(&pen{bg: bg})
}

func (in *interned) pen(c cell) *pen { return &in.pens[c>>penShift] }

// cluster returns the content and flag of a cell that holds text.
func (in *interned) cluster(text []byte) cell {
	c, ok := in.clusterIndex[string(text)]
	if !ok {
		if in.clusterIndex == nil {
			in.clusterIndex = map[string]cell{}
		}
		c = cell(len(in.clusters))&cellContent | cellCluster
		in.clusters = append(in.clusters, string(text))
		in.clusterIndex[in.clusters[len(in.clusters)-1]] = c
	}
	return c
}

// appendText appends the characters of c, or a space if it has none.
func (in *interned) appendText(dst []byte, c cell) []byte {
	switch {
	case c&cellCluster != 0:
		return append(dst, in.clusters[c&cellContent]...)
	case c&cellTile != 0 || c&cellContent == 0:
		return append(dst, ' ')
	}
	return utf8.AppendRune(dst, rune(c&cellContent))
}
