package xdraw

import (
	"image"

	"gxterm/internal/x11/xconn"
)

// Subpixels is a mask that gives the red, green and blue of each pixel a coverage of their own.
type Subpixels struct{ *image.RGBA }

// NewSubpixelSet makes a glyph set of Subpixels. Its glyphs are drawn as those of any other.
func (r *Render) NewSubpixelSet(b *xconn.Batch) uint32 {
	id := r.conn.NewID()
	request(b, r.major, renderCreateGlyphSet, id, r.argb)
	return id
}

// AddSubpixelGlyph is AddGlyph for a set made by NewSubpixelSet.
func (r *Render) AddSubpixelGlyph(b *xconn.Batch, set, code uint32, mask Subpixels, advance int) {
	request(b, r.major, renderAddGlyphs, set, 1, code)
	w, h := mask.Rect.Dx(), mask.Rect.Dy()
	pairs(b, w, h, -mask.Rect.Min.X, -mask.Rect.Min.Y, advance, 0)
	order := [4]int{2, 1, 0, 3}
	if r.conn.Setup.ImageByteOrder != 0 {
		order = [4]int{3, 0, 1, 2}
	}
	for y := range h {
		from, to := mask.Pix[y*mask.Stride:], b.Grow(4*w)
		for i := range to {
			to[i] = from[i&^3+order[i&3]]
		}
	}
}
