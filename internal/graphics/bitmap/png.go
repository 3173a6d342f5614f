package bitmap

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"image"
	"io"
	"slices"
)

// image/png holds a whole picture before any of it can be reduced, which is
// 800 MB for the largest that kitty takes. So this file reads PNG by lines.

const pngSignature = "\x89PNG\r\n\x1a\n\x00\x00\x00\x0dIHDR"

// The colour types.
const (
	pngGray      = 0
	pngRGB       = 2
	pngIndexed   = 3
	pngGrayAlpha = 4
	pngRGBA      = 6
)

// PNGSize returns the size of the PNG that starts with head, or false if it is no PNG.
// A side past MaxSide is given as MaxSide+1.
func PNGSize(head []byte) (image.Point, bool) {
	rest, ok := bytes.CutPrefix(head, []byte(pngSignature))
	if !ok || len(rest) < 8 {
		return image.Point{}, false
	}
	side := func(p []byte) int { return int(min(binary.BigEndian.Uint32(p), MaxSide+1)) }
	return image.Pt(side(rest), side(rest[4:])), true
}

type pngReader struct {
	source *bufio.Reader
	left   int // of the IDAT chunk in hand

	depth, colorType, channels int
	// palette serves indexed colour, and grey of up to eight bits.
	palette [256][4]byte
	// transparent is the one grey or RGB that is not opaque, in 16 bits a sample, or nil.
	transparent []byte
}

// DecodePNG reads a PNG.
func DecodePNG(source io.Reader, plan Plan) (Bitmap, error) {
	r := &pngReader{source: bufio.NewReader(source)}
	var header [len(pngSignature) + 13]byte
	_, err := io.ReadFull(r.source, header[:])
	size, ok := PNGSize(header[:])
	format := header[len(pngSignature)+8:]
	switch {
	case size.X > MaxSide || size.Y > MaxSide:
		return Bitmap{}, ErrTooBig
	case err != nil || !ok || size.X == 0 || size.Y == 0 || !r.setFormat(int(format[0]), int(format[1])) || r.readToData() != nil:
		return Bitmap{}, ErrDamaged
	}
	lines, err := zlib.NewReader(r)
	if err != nil {
		return Bitmap{}, ErrDamaged
	}
	b := newBuilder(size, plan)
	if interlaced := format[4] != 0; interlaced {
		err = r.readInterlaced(lines, b)
	} else {
		err = r.readLines(lines, size, func(_ int, line []byte) {
			b.Opaque = r.convert(b.line(), line) && b.Opaque
			b.next()
		})
	}
	if _, end := lines.Read(header[:1]); err != nil || errors.Is(end, zlib.ErrChecksum) {
		return Bitmap{}, ErrDamaged
	}
	return b.Bitmap, nil
}

func (r *pngReader) setFormat(depth, colorType int) (known bool) {
	depths := []int{8, 16}
	switch r.depth, r.colorType = depth, colorType; colorType {
	case pngGray:
		r.channels, depths = 1, []int{1, 2, 4, 8, 16}
	case pngIndexed:
		r.channels, depths = 1, []int{1, 2, 4, 8}
	case pngGrayAlpha:
		r.channels = 2
	case pngRGB:
		r.channels = 3
	case pngRGBA:
		r.channels = 4
	}
	if r.channels == 0 || !slices.Contains(depths, depth) {
		return false
	}
	for i := range r.palette {
		var level byte
		if colorType == pngGray {
			level = byte(i * 0xff / (1<<min(depth, 8) - 1))
		}
		r.palette[i] = [4]byte{level, level, level, 0xff}
	}
	return true
}

// nextChunk skips the checksum of a chunk, and reads the header of the next.
func (r *pngReader) nextChunk() (name string, size int, err error) {
	var header [12]byte
	_, err = io.ReadFull(r.source, header[:])
	return string(header[8:]), int(min(binary.BigEndian.Uint32(header[4:]), MaxData)), err
}

// readToData reads the chunks before the first IDAT.
func (r *pngReader) readToData() error {
	for {
		name, size, err := r.nextChunk()
		if err != nil || name == "IDAT" {
			r.left = size
			return err
		}
		data, _ := r.source.Peek(min(size, 3*len(r.palette))) // Discard fails if it is short.
		switch {
		case name == "PLTE" && r.colorType == pngIndexed:
			for i := range len(data) / 3 {
				copy(r.palette[i][:3], data[3*i:])
			}
		case name != "tRNS":
		case r.colorType == pngIndexed:
			for i, alpha := range data[:min(len(data), len(r.palette))] {
				r.palette[i][3] = alpha
			}
		case r.colorType == pngGray && r.depth <= 8 && len(data) == 2:
			r.palette[data[1]][3] = 0
		case r.colorType <= pngRGB && len(data) == 2*r.channels:
			r.transparent = slices.Clone(data)
		}
		if _, err := r.source.Discard(size); err != nil {
			return err
		}
	}
}

// Read gives the data of the IDAT chunks.
func (r *pngReader) Read(p []byte) (int, error) {
	for r.left == 0 {
		name, size, err := r.nextChunk()
		if err != nil || name != "IDAT" {
			return 0, io.EOF
		}
		r.left = size
	}
	n, err := r.source.Read(p[:min(len(p), r.left)])
	r.left -= n
	return n, err
}

// readLines gives each line of a picture, or of one pass over it, with its filter undone.
func (r *pngReader) readLines(source io.Reader, size image.Point, each func(y int, line []byte)) error {
	bits := r.depth * r.channels
	length := 1 + (size.X*bits+7)/8
	line, above := make([]byte, length), make([]byte, length)
	for y := range size.Y {
		if _, err := io.ReadFull(source, line); err != nil {
			return err
		}
		if !unfilter(line[0], line[1:], above[1:], (bits+7)/8) {
			return ErrDamaged
		}
		each(y, line[1:])
		line, above = above, line
	}
	return nil
}

// readInterlaced reads the seven passes of Adam7. Their pixels come in no order
// that lets them be averaged, so a reduced picture takes one from each square.
func (r *pngReader) readInterlaced(source io.Reader, b *builder) error {
	pixels := make([]byte, 4*b.Size.X)
	for _, pass := range [...]struct{ x, y, dx, dy int }{
		{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2},
	} {
		size := image.Pt((b.Size.X-pass.x+pass.dx-1)/pass.dx, (b.Size.Y-pass.y+pass.dy-1)/pass.dy)
		if size.X == 0 {
			continue
		}
		err := r.readLines(source, size, func(row int, line []byte) {
			y := pass.y + row*pass.dy
			if y%b.Shrink != 0 {
				return
			}
			b.line() // This allocates the pixels.
			b.Opaque = r.convert(pixels[:4*size.X], line) && b.Opaque
			for i := range size.X {
				if x := pass.x + i*pass.dx; x%b.Shrink == 0 {
					copy(b.Pixels.Pix[b.Pixels.PixOffset(x/b.Shrink, y/b.Shrink):], pixels[4*i:][:4])
				}
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// unfilter undoes the filter of a line whose pixels are step bytes apart.
func unfilter(filter byte, line, above []byte, step int) (known bool) {
	const none, sub, up, average, paeth = 0, 1, 2, 3, 4
	above = above[:len(line)]
	switch filter {
	case none:
	case sub:
		for i := step; i < len(line); i++ {
			line[i] += line[i-step]
		}
	case up:
		for i, level := range above {
			line[i] += level
		}
	case average:
		for i, level := range above[:step] {
			line[i] += level / 2
		}
		for i := step; i < len(line); i++ {
			line[i] += byte((int(line[i-step]) + int(above[i])) / 2)
		}
	case paeth:
		for first := range step {
			left, corner := 0, 0
			for i := first; i < len(line); i += step {
				top := int(above[i])
				line[i] += byte(nearest(left, top, corner))
				left, corner = int(line[i]), top
			}
		}
	default:
		return false
	}
	return true
}

// nearest is Paeth's predictor: whichever of three levels is nearest to left+top-corner.
func nearest(left, top, corner int) int {
	across, down := top-corner, left-corner
	best, distance := left, max(across, -across)
	if d := max(down, -down); d < distance {
		best, distance = top, d
	}
	if max(across+down, -across-down) < distance {
		best = corner
	}
	return best
}

// convert fills dst with the pixels of a line, and reports whether all are opaque.
func (r *pngReader) convert(dst, line []byte) (opaque bool) {
	switch {
	case r.channels == 1 && r.depth <= 8:
		depth, mask := uint(r.depth), byte(1<<r.depth-1)
		for x := range uint(len(dst) / 4) {
			*(*[4]byte)(dst[4*x:]) = r.palette[line[x*depth/8]>>(8-depth-x*depth%8)&mask]
		}
	case r.colorType == pngRGB && r.depth == 8 && r.transparent == nil:
		fromRGB(dst, line)
		return true
	case r.colorType == pngRGBA && r.depth == 8:
		copy(dst, line)
	default:
		size := r.channels * r.depth / 8
		for x := range len(dst) / 4 {
			*(*[4]byte)(dst[4*x:]) = r.pixel(line[x*size:][:size])
		}
	}
	return premultiply(dst)
}

// pixel converts the samples of one pixel, of eight or sixteen bits each.
func (r *pngReader) pixel(samples []byte) [4]byte {
	step := r.depth / 8
	pixel := [4]byte{samples[0], samples[0], samples[0], 0xff}
	if r.channels >= 3 {
		pixel[1], pixel[2] = samples[step], samples[2*step]
	}
	switch key := r.transparent; {
	case r.colorType >= pngGrayAlpha:
		pixel[3] = samples[len(samples)-step]
	case key == nil:
	case step == 2 && bytes.Equal(samples, key), step == 1 && [3]byte(samples) == [3]byte{key[1], key[3], key[5]}:
		pixel[3] = 0
	}
	return pixel
}
