// Package bitmap decodes the pictures that programs send: plain pixels, PNG, JPEG
// and TIFF. A large picture is reduced line by line as it is decoded, so the
// memory that it takes has a bound which does not depend on its size.
package bitmap

import (
	"encoding/binary"
	"errors"
	"image"
)

const (
	// MaxSide is the greatest width and height of plain pixels and of a PNG, as in kitty.
	MaxSide = 10000
	// MaxPixels is the most that a Bitmap holds.
	MaxPixels = 16 << 20
)

// The ways in which decoding fails.
var (
	ErrTooBig  = errors.New("the picture is too big")
	ErrDamaged = errors.New("the picture is damaged")
)

// Bitmap is a decoded picture.
type Bitmap struct {
	// Pixels starts at (0, 0), and has premultiplied alpha.
	Pixels *image.RGBA
	// Size is that of the picture as it was sent.
	Size image.Point
	// Shrink is how many of the picture's pixels, across and down, each of Pixels stands for.
	Shrink int
	Opaque bool
}

// Reduced returns the bounds that a part of a picture has after shrinking.
func Reduced(part image.Rectangle, shrink int) image.Rectangle {
	return image.Rectangle{part.Min.Div(shrink), part.Max.Add(image.Pt(shrink-1, shrink-1)).Div(shrink)}
}

// Plan says how much a picture of some size is to shrink. It shrinks further if MaxPixels asks for that.
type Plan func(size image.Point) (shrink int)

// ShrinkFor is the plan for a picture that will only ever be shown at one size.
// A picture of modest size is kept whole, in case the font grows.
func ShrinkFor(size, shown image.Point) int {
	const modest, most = 2 << 20, 256
	if size.X*size.Y <= modest {
		return 1
	}
	return min(size.X/max(shown.X, 1), size.Y/max(shown.Y, 1), most)
}

// builder makes a Bitmap from the lines of a picture. It allocates no pixels before the first.
type builder struct {
	Bitmap
	y    int
	full []byte   // a line before it is reduced
	sums []uint32 // of each level, over the lines that make up one of Pixels
}

func newBuilder(size image.Point, plan Plan) *builder {
	b := &builder{Bitmap: Bitmap{Size: size, Shrink: max(plan(size), 1), Opaque: true}}
	for b.bounds().Dx()*b.bounds().Dy() > MaxPixels {
		b.Shrink++
	}
	return b
}

func (b *builder) bounds() image.Rectangle { return Reduced(image.Rectangle{Max: b.Size}, b.Shrink) }

func (b *builder) complete() bool { return b.y == b.Size.Y }

// line returns the memory for the next line. Fill it, and then call next.
func (b *builder) line() []byte {
	if b.Pixels == nil {
		b.Pixels = image.NewRGBA(b.bounds())
		if b.Shrink > 1 {
			b.full, b.sums = make([]byte, 4*b.Size.X), make([]uint32, b.Pixels.Stride)
		}
	}
	if b.Shrink > 1 {
		return b.full
	}
	return b.Pixels.Pix[b.y*b.Pixels.Stride:][:b.Pixels.Stride]
}

func (b *builder) next() {
	if b.y++; b.Shrink == 1 {
		return
	}
	for x, rest := 0, b.full; len(rest) > 0; x += 4 {
		var red, green, blue, alpha uint32
		for n := 0; n < b.Shrink && len(rest) >= 4; n, rest = n+1, rest[4:] {
			red, green, blue, alpha = red+uint32(rest[0]), green+uint32(rest[1]), blue+uint32(rest[2]), alpha+uint32(rest[3])
		}
		sum := b.sums[x : x+4]
		sum[0], sum[1], sum[2], sum[3] = sum[0]+red, sum[1]+green, sum[2]+blue, sum[3]+alpha
	}
	lines := (b.y-1)%b.Shrink + 1
	if lines < b.Shrink && !b.complete() {
		return
	}
	out := b.Pixels.Pix[(b.y-1)/b.Shrink*b.Pixels.Stride:]
	for i, sum := range b.sums {
		count := uint32(lines * min(b.Shrink, b.Size.X-i/4*b.Shrink))
		out[i] = byte((sum + count/2) / count)
	}
	clear(b.sums)
}

// fromRGB spreads pixels of three bytes out to four.
func fromRGB(dst, src []byte) {
	const opaque = 0xff000000_ff000000
	for ; len(src) >= 8 && len(dst) >= 8; dst, src = dst[8:], src[6:] {
		two := binary.LittleEndian.Uint64(src)
		binary.LittleEndian.PutUint64(dst, two&0xffffff|two>>24<<32|opaque)
	}
	for ; len(src) >= 3; dst, src = dst[4:], src[3:] {
		*(*[4]byte)(dst) = [4]byte{src[0], src[1], src[2], 0xff}
	}
}

// premultiply weighs the colours of pixels by their alpha, and reports whether all are opaque.
func premultiply(pix []byte) (opaque bool) {
	opaque = true
	for ; len(pix) >= 4; pix = pix[4:] {
		if alpha := uint(pix[3]); alpha != 0xff {
			opaque = false
			for i, level := range pix[:3] {
				pix[i] = byte((uint(level)*alpha + 0x7f) / 0xff)
			}
		}
	}
	return opaque
}

// Plain decodes RGB or RGBA pixels as they arrive.
type Plain struct {
	builder       *builder
	pixelBytes    int
	premultiplied bool
	partial       []byte // the start of a line
}

// NewPlain starts a picture whose pixels have three or four bytes. The size must not be empty.
func NewPlain(size image.Point, pixelBytes int, plan Plan) *Plain {
	return &Plain{builder: newBuilder(size, plan), pixelBytes: pixelBytes}
}

// Write takes the next bytes, and ignores any past the last pixel. It never fails.
func (d *Plain) Write(p []byte) (int, error) {
	b, written := d.builder, len(p)
	for size := d.pixelBytes * b.Size.X; !b.complete(); b.next() {
		n := min(size-len(d.partial), len(p))
		line := p[:n]
		if p = p[n:]; n < size {
			if d.partial = append(d.partial, line...); len(d.partial) < size {
				break
			}
			line, d.partial = d.partial, d.partial[:0]
		}
		switch out := b.line(); {
		case d.pixelBytes == 3:
			fromRGB(out, line)
		case d.premultiplied:
			for i, level := range line {
				out[i], b.Opaque = min(level, line[i|3]), b.Opaque && line[i|3] == 0xff
			}
		default:
			copy(out, line)
			b.Opaque = premultiply(out) && b.Opaque
		}
	}
	return written, nil
}

// Memory returns the bytes that the picture has taken so far.
func (d *Plain) Memory() int {
	if d.builder.Pixels == nil {
		return 0
	}
	return len(d.builder.Pixels.Pix)
}

// Bitmap returns the picture, if all of it has come.
func (d *Plain) Bitmap() (Bitmap, error) {
	if !d.builder.complete() {
		return Bitmap{}, ErrDamaged
	}
	return d.builder.Bitmap, nil
}

// Blank returns a transparent picture.
func Blank(size image.Point, plan Plan) Bitmap {
	b := newBuilder(size, plan)
	b.Pixels, b.Opaque = image.NewRGBA(b.bounds()), false
	return b.Bitmap
}
