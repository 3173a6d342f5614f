package render

import (
	"cmp"
	"image"
	"slices"

	"gxterm/internal/graphics/resample"
)

// piece is the part of a picture in one row. The picture is scaled to fill whole, and box of that is shown.
type piece struct {
	pixels     *image.RGBA
	opaque     bool
	whole, box image.Rectangle
}

// pixelStrip is the memory in which the pictures of a row are put together.
type pixelStrip struct {
	pieces             []piece // from back to front
	boxes              []image.Rectangle
	front, back, spare pixelBuffer
	// Each of a row's first pieces has a scaler, whose weights then serve the next row too.
	scalers []resample.Scaler
}

const maxScalers = 8

type pixelBuffer struct{ image.RGBA }

// reset gives the buffer new bounds, and leaves its pixels undefined.
func (b *pixelBuffer) reset(box image.Rectangle) *image.RGBA {
	size := 4 * box.Dx() * box.Dy()
	b.RGBA = image.RGBA{Pix: slices.Grow(b.Pix[:0], size)[:size], Stride: 4 * box.Dx(), Rect: box}
	return &b.RGBA
}

// islands returns the bounds of each group of pieces that overlap from left to right.
func (s *pixelStrip) islands() []image.Rectangle {
	s.boxes = s.boxes[:0]
	for i := range s.pieces {
		s.boxes = append(s.boxes, s.pieces[i].box)
	}
	slices.SortFunc(s.boxes, func(a, b image.Rectangle) int { return cmp.Compare(a.Min.X, b.Min.X) })
	islands := s.boxes[:0]
	for _, box := range s.boxes {
		if n := len(islands) - 1; n >= 0 && box.Min.X < islands[n].Max.X {
			islands[n] = islands[n].Union(box)
		} else {
			islands = append(islands, box)
		}
	}
	return islands
}

// compose blends onto dst the parts of pieces that lie within it. If dst is undefined, it starts out transparent.
func (s *pixelStrip) compose(dst *image.RGBA, pieces []piece, undefined bool) {
	for i := range pieces {
		p := &pieces[i]
		box := p.box.Intersect(dst.Rect)
		if box.Empty() {
			continue
		}
		if undefined && box != dst.Rect {
			clear(dst.Pix)
		}
		part := &image.RGBA{Pix: dst.Pix[dst.PixOffset(box.Min.X, box.Min.Y):], Stride: dst.Stride, Rect: box}
		put := resample.Over
		if p.opaque || undefined {
			put = func(dst, src []byte) { copy(dst, src) }
		}
		undefined = false
		from, at := p.pixels, box.Min.Sub(p.whole.Min).Add(p.pixels.Rect.Min)
		if p.whole.Size() != p.pixels.Rect.Size() {
			from, at = s.spare.reset(box), box.Min
			s.scaler(i).Part(from, p.pixels, p.whole)
		}
		for y := range box.Dy() {
			put(part.Pix[y*part.Stride:], from.Pix[from.PixOffset(at.X, at.Y+y):][:4*box.Dx()])
		}
	}
}

func (s *pixelStrip) scaler(piece int) *resample.Scaler {
	if s.scalers == nil {
		s.scalers = make([]resample.Scaler, maxScalers)
	}
	return &s.scalers[piece%maxScalers]
}
