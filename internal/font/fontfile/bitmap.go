package fontfile

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"runtime/debug"
	"sort"
)

const maxPictureSize = 1024

// Picture returns a colour glyph in a size that is good for scaling to the given height, or nil if
// the glyph has no colours.
func (f *Face) Picture(g GlyphID, pixels int) image.Image {
	if data := f.PNG(g, pixels); data != nil {
		if picture := data.Decode(); picture != nil {
			return picture
		}
		f.fail(errors.New("bad or missing data in its colour bitmaps"))
	}
	return f.painting(g, pixels)
}

// PNG is a colour bitmap that has been copied out of its file, so any goroutine may decode it.
type PNG []byte

// Decode returns nil if the data is damaged.
func (data PNG) Decode() image.Image {
	if c, err := png.DecodeConfig(bytes.NewReader(data)); err == nil && max(c.Width, c.Height) <= maxPictureSize {
		if picture, err := png.Decode(bytes.NewReader(data)); err == nil {
			return picture
		}
	}
	return nil
}

// PNG returns a glyph from the tables CBLC and CBDT, or nil. It takes the smallest size
// that is at least the given one, or else the largest.
func (f *Face) PNG(g GlyphID, pixels int) PNG {
	defer f.catch("colour bitmaps", debug.SetPanicOnFault(true))
	cblc := f.table("CBLC")
	if cblc == nil {
		return nil
	}
	var best table
	bestSize := 0
	for i := range cblc.u32(4) {
		strike := cblc.slice(8+48*i, 48)
		size := int(strike[45])
		if best == nil || bestSize < pixels && size > bestSize || size >= pixels && size < bestSize {
			if data := f.findPNG(cblc[strike.u32(0):], strike.u32(8), int(g)); data != nil {
				best, bestSize = data, size
			}
		}
	}
	return PNG(bytes.Clone(best))
}

// findPNG looks a glyph up in the index of one strike.
func (f *Face) findPNG(index table, count, g int) table {
	const firstPNGFormat = 17
	metricsSizes := [...]int{5, 8, 0}
	sub, data := locate(index, count, g, f.table("CBDT"))
	if data == nil || sub.u16(2) < firstPNGFormat || sub.u16(2) >= firstPNGFormat+len(metricsSizes) {
		return nil
	}
	data = data[metricsSizes[sub.u16(2)-firstPNGFormat]:]
	return data.slice(4, data.u32(0))
}

// locate returns the subtable of a strike's index that has a glyph, and the glyph's part of the table of pictures, or nil.
func locate(index table, count, g int, pictures table) (sub, data table) {
	for i := range count {
		if first, last := index.u16(8*i), index.u16(8*i+2); first <= g && g <= last {
			sub = index[index.u32(8*i+4):]
			if start, end := bitmapRange(sub, g, g-first); start < end {
				return sub, pictures[sub.u32(4)+start:]
			}
		}
	}
	return nil, nil
}

// bitmapRange reads the five formats of index subtable. The glyph g is the nth of its range.
func bitmapRange(sub table, g, n int) (start, end int) {
	switch sub.u16(0) {
	case 1:
		return sub.u32(8 + 4*n), sub.u32(12 + 4*n)
	case 2:
		return n * sub.u32(8), (n + 1) * sub.u32(8)
	case 3:
		return sub.u16(8 + 2*n), sub.u16(10 + 2*n)
	case 4:
		if i, ok := sort.Find(sub.u32(8), func(i int) int { return g - sub.u16(12+4*i) }); ok {
			return sub.u16(14 + 4*i), sub.u16(18 + 4*i)
		}
	case 5:
		if i, ok := sort.Find(sub.u32(20), func(i int) int { return g - sub.u16(24+2*i) }); ok {
			return i * sub.u32(8), (i + 1) * sub.u32(8)
		}
	}
	return 0, 0
}
