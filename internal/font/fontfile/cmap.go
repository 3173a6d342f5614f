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
	if f.bitmaps != nil {
		return f.bitmapGlyph(r)
	}
	return f.cmap.lookup(int(r))
}

// Ranges calls visit with ranges that include every character of the face, in rising order.
func (f *Face) Ranges(visit func(first, last rune)) {
	defer f.catch("character map", debug.SetPanicOnFault(true))
	if f.bitmaps != nil {
		for _, g := range f.bitmaps.Glyphs {
			visit(g.Rune, g.Rune)
		}
	}
	next := 0
	for i := range f.cmap.count {
		if first, last := f.cmap.span(i); next <= first && first <= last && last <= unicode.MaxRune {
			visit(rune(first), rune(last))
			next = last
		}
	}
}

// Variant returns the glyph for a character and a variation selector, or zero if the face does not know that sequence.
func (f *Face) Variant(r, selector rune) GlyphID {
	defer f.catch("character map", debug.SetPanicOnFault(true))
	t := f.table("cmap")
	for i := 0; t != nil && i < t.u16(2); i++ {
		if sub := t[t.u32(8+8*i):]; sub.u16(0) == 14 {
			if at, ok := sort.Find(sub.u32(6), func(i int) int { return int(selector) - sub.u24(10+11*i) }); ok {
				return f.variantIn(sub, sub[10+11*at:], int(r))
			}
		}
	}
	return 0
}

// variantIn looks in a selector's two lists: the characters whose usual glyph is the variant, and those that have another.
func (f *Face) variantIn(sub, record table, r int) GlyphID {
	if usual := sub[record.u32(3):]; record.u32(3) != 0 {
		i := sort.Search(usual.u32(0), func(i int) bool { return usual.u24(4+4*i)+int(usual[7+4*i]) >= r })
		if i < usual.u32(0) && usual.u24(4+4*i) <= r {
			return f.cmap.lookup(r)
		}
	}
	if other := sub[record.u32(7):]; record.u32(7) != 0 {
		if i, ok := sort.Find(other.u32(0), func(i int) int { return r - other.u24(4+5*i) }); ok {
			return GlyphID(other.u16(7 + 5*i))
		}
	}
	return 0
}
