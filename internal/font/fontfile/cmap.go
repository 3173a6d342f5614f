package fontfile

import (
	"runtime/debug"
	"sort"
	"unicode"
)

// GlyphID numbers the glyphs of a face. Zero is the missing glyph.
type GlyphID uint16

// cmap is a character map of format 4 or 12, searched where it lies. Parsing one would cost a
// few hundred kilobytes for each CJK face that is merely asked whether it has a character.
type cmap struct {
	data table
	// full says that the format is 12, which reaches beyond the Basic Multilingual Plane.
	full  bool
	count int
}

// findCmap returns the best Unicode map, or an empty one.
func findCmap(t table) (best cmap) {
	for i := range t.u16(2) {
		platform, encoding := t.u16(4+8*i), t.u16(6+8*i)
		if platform != 0 && (platform != 3 || encoding > 1 && encoding != 10) {
			continue
		}
		switch sub := t[t.u32(8+8*i):]; sub.u16(0) {
		case 12:
			return cmap{sub.slice(16, 12*sub.u32(12)), true, sub.u32(12)}
		case 4:
			best = cmap{sub[14:], false, sub.u16(6) / 2}
		}
	}
	return best
}

// span returns the first and last character of a segment.
func (c cmap) span(i int) (first, last int) {
	if c.full {
		return c.data.u32(12 * i), c.data.u32(12*i + 4)
	}
	return c.data.u16(2*c.count + 2 + 2*i), c.data.u16(2 * i)
}

func (c cmap) lookup(r int) GlyphID {
	i := sort.Search(c.count, func(i int) bool { _, last := c.span(i); return last >= r })
	if i == c.count || r == 0xFFFF {
		return 0
	}
	first, _ := c.span(i)
	if r < first {
		return 0
	}
	if c.full {
		return GlyphID(c.data.u32(12*i+8) + r - first)
	}
	delta, at := c.data.u16(4*c.count+2+2*i), 6*c.count+2+2*i
	if offset := c.data.u16(at); offset != 0 {
		if r = c.data.u16(at + offset + 2*(r-first)); r == 0 {
			return 0
		}
	}
	return GlyphID(r + delta)
}

// Glyph returns the glyph for a character, or zero.
func (f *Face) Glyph(r rune) GlyphID {
	defer f.catch("character map", debug.SetPanicOnFault(true))
	return f.cmap.lookup(int(r))
}

// Ranges calls visit with ranges that include every character of the face, in rising order.
func (f *Face) Ranges(visit func(first, last rune)) {
	defer f.catch("character map", debug.SetPanicOnFault(true))
	next := 0
	for i := range f.cmap.count {
		if first, last := f.cmap.span(i); next <= first && first <= last && last <= unicode.MaxRune {
			visit(rune(first), rune(last))
			next = last
		}
	}
}
