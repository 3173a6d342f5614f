// Package animation keeps the frames of a moving picture, and says which is due.
// It has no clock: its caller waits for each delay.
package animation

import (
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
	"slices"

	"gxterm/internal/graphics/bitmap"
	"gxterm/internal/graphics/resample"
)

// Frame is one picture of a film, kept as a patch on an earlier one. It never
// changes, so any goroutine may make new frames from it.
type Frame struct {
	canvas image.Rectangle
	base   *Frame // nil if the patch is the whole picture
	patch  patch
	opaque bool
	// depth and area count the patches down to a whole picture, and their pixels.
	depth, area int
}

// Mode is how a patch is put on a frame.
type Mode bool

// The modes.
const (
	Blend   Mode = false
	Replace Mode = true
)

// patch is a rectangle of pixels: in full, by their indexes in a palette, or of one colour.
type patch struct {
	rect    image.Rectangle
	mode    Mode
	opaque  bool
	stride  int
	pix     []byte
	palette []uint32
	fill    color.RGBA // if pix is nil
}

// maxDepth bounds the patches that are painted for one frame.
const maxDepth = 256

// Whole returns the frame that shows a bitmap.
func Whole(b bitmap.Bitmap) *Frame {
	return (&Frame{canvas: b.Pixels.Rect}).with(patchOf(b.Pixels, b.Opaque, image.Point{}, Replace))
}

// Filled returns a frame of the same size in one colour.
func (f *Frame) Filled(c color.RGBA) *Frame {
	return f.with(patch{rect: f.canvas, mode: Replace, opaque: c.A == 0xff, fill: c})
}

// Next returns a frame that is to be kept beside f, and so is made small.
func (f *Frame) Next(b bitmap.Bitmap, at image.Point, mode Mode) *Frame {
	return f.next(patchOf(b.Pixels, b.Opaque, at, mode))
}

func (f *Frame) next(p patch) *Frame {
	next := f.with(p).shortened(8 * f.Area())
	next.patch.pack()
	return next
}

// Edited returns a frame that is to take the place of f.
func (f *Frame) Edited(b bitmap.Bitmap, at image.Point, mode Mode) *Frame {
	return f.with(patchOf(b.Pixels, b.Opaque, at, mode)).shortened(f.Area() / 2)
}

// Part returns a copy of a part of the frame.
func (f *Frame) Part(part image.Rectangle) bitmap.Bitmap {
	pixels := image.NewRGBA(part)
	f.paint(pixels)
	pixels.Rect = part.Sub(part.Min)
	return bitmap.Bitmap{Pixels: pixels, Size: part.Size(), Shrink: 1, Opaque: f.opaque}
}

// Area returns the number of pixels in the frame.
func (f *Frame) Area() int { return f.canvas.Dx() * f.canvas.Dy() }

func patchOf(pixels *image.RGBA, opaque bool, at image.Point, mode Mode) patch {
	return patch{rect: pixels.Rect.Add(at), mode: mode || Mode(opaque), opaque: opaque, stride: pixels.Stride, pix: pixels.Pix}
}

func (f *Frame) with(p patch) *Frame {
	if p.mode == Replace && p.rect == f.canvas {
		return &Frame{canvas: f.canvas, patch: p, opaque: p.opaque}
	}
	return &Frame{
		canvas: f.canvas, base: f, patch: p, opaque: f.opaque && (p.opaque || p.mode == Blend),
		depth: f.depth + 1, area: f.area + p.rect.Dx()*p.rect.Dy(),
	}
}

// shortened returns f as a whole picture if its patches are too many, or have more than maxArea pixels.
func (f *Frame) shortened(maxArea int) *Frame {
	if f.depth <= maxDepth && f.area <= maxArea {
		return f
	}
	return Whole(f.Part(f.canvas))
}

// memory is what the frame adds to its base.
func (f *Frame) memory() int { return len(f.patch.pix) + 4*len(f.patch.palette) + 256 }

// pixels returns the whole picture, which must not be changed. The picture of
// another frame saves work if f was made from that.
func (f *Frame) pixels(other *Frame, otherPixels *image.RGBA) *image.RGBA {
	if p := &f.patch; f.base == nil && p.pix != nil && p.palette == nil {
		return &image.RGBA{Pix: p.pix, Stride: p.stride, Rect: f.canvas}
	}
	var patches []*patch
	for from := f; from != nil; from = from.base {
		if from == other {
			pixels := &image.RGBA{Pix: slices.Clone(otherPixels.Pix), Stride: otherPixels.Stride, Rect: f.canvas}
			for _, p := range slices.Backward(patches) {
				p.paint(pixels)
			}
			return pixels
		}
		patches = append(patches, &from.patch)
	}
	return f.Part(f.canvas).Pixels
}

func (f *Frame) paint(dst *image.RGBA) {
	if f.base != nil {
		f.base.paint(dst)
	}
	f.patch.paint(dst)
}

func (p *patch) paint(dst *image.RGBA) {
	part := p.rect.Intersect(dst.Rect)
	if p.pix == nil {
		draw.Draw(dst, part, image.NewUniform(p.fill), image.Point{}, draw.Src)
		return
	}
	var unpacked []byte
	x := part.Min.X - p.rect.Min.X
	for y := part.Min.Y; y < part.Max.Y; y++ {
		line, out := p.pix[(y-p.rect.Min.Y)*p.stride:], dst.Pix[dst.PixOffset(part.Min.X, y):][:4*part.Dx()]
		if p.palette == nil {
			line = line[4*x:][:len(out)]
		} else {
			unpacked = slices.Grow(unpacked[:0], len(out))[:len(out)]
			for i, index := range line[x:][:part.Dx()] {
				binary.LittleEndian.PutUint32(unpacked[4*i:], p.palette[index])
			}
			line = unpacked
		}
		if p.mode == Replace {
			copy(out, line)
		} else {
			resample.Over(out, line)
		}
	}
}

// pack gives the patch a palette if it has few enough colours, as the frames of a GIF have.
func (p *patch) pack() {
	if p.palette != nil || p.pix == nil {
		return
	}
	var palette []uint32
	var slots [1024]uint16 // a hash table of indexes, each plus one
	indexes := make([]byte, len(p.pix)/4)
	for i := range indexes {
		pixel := binary.LittleEndian.Uint32(p.pix[4*i:])
		slot := pixel * 0x9e3779b1 >> 22
		for slots[slot] != 0 && palette[slots[slot]-1] != pixel {
			slot = (slot + 1) % uint32(len(slots))
		}
		if slots[slot] == 0 {
			if len(palette) == 256 {
				return
			}
			palette = append(palette, pixel)
			slots[slot] = uint16(len(palette))
		}
		indexes[i] = byte(slots[slot] - 1)
	}
	p.pix, p.stride, p.palette = indexes, p.stride/4, palette
}
