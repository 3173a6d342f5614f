package resample

import (
	"encoding/binary"
	"image"
	"slices"
)

// lanes is a pixel with each of its four levels in 16 bits, so that one
// multiplication weighs them all.
type lanes uint64

const (
	laneLevels lanes = 0x00ff00ff00ff00ff
	laneHalves lanes = 0x0080008000800080
	// one is what the weights of a new pixel add up to.
	one = 256
	// maxShrink is the factor up to which every old pixel counts in a Scaler.
	maxShrink = 5
)

func spread(pixel uint32) lanes { return (lanes(pixel) | lanes(pixel)<<24) & laneLevels }

func (l lanes) pixel() uint32 { return uint32(l | l>>24) }

// mean divides a weighted sum by one.
func (l lanes) mean() lanes { return (l + laneHalves) >> 8 & laneLevels }

// Over blends the pixels of src onto as many of dst. Both have premultiplied alpha.
func Over(dst, src []byte) {
	dst = dst[:len(src)]
	for i := 0; i+4 <= len(src); i += 4 {
		front, to := binary.LittleEndian.Uint32(src[i:i+4]), dst[i:i+4]
		back := spread(binary.LittleEndian.Uint32(to))*lanes(255-front>>24) + laneHalves
		back = (back + back>>8&laneLevels) >> 8 & laneLevels // divided by 255
		binary.LittleEndian.PutUint32(to, front+back.pixel())
	}
}

// Opaque is img.Opaque, several times as fast.
func Opaque(img *image.RGBA) bool {
	const alphas = 0xff000000_ff000000
	for y := range img.Rect.Dy() {
		line, all := img.Pix[y*img.Stride:][:4*img.Rect.Dx()], uint64(alphas)
		for ; len(line) >= 32; line = line[32:] {
			all &= binary.LittleEndian.Uint64(line) & binary.LittleEndian.Uint64(line[8:]) &
				binary.LittleEndian.Uint64(line[16:]) & binary.LittleEndian.Uint64(line[24:])
		}
		for ; len(line) >= 4; line = line[4:] {
			all &= uint64(line[3])<<24 | 0xff<<56
		}
		if all != alphas {
			return false
		}
	}
	return true
}

// Scaler scales pictures for the screen. It keeps its memory and its weights
// from one call to the next. The zero value is ready for use.
type Scaler struct {
	across, down weights
	// lines are the two latest lines of the source, already scaled across.
	lines [2]struct {
		y      int
		pixels []lanes
	}
	sums []lanes
}

// share is the weight of an old pixel in a new one.
type share struct{ at, weight int32 }

// weights holds n shares for each new pixel of a span.
type weights struct {
	span
	n      int
	shares []share
}

// span is the new pixels from start to end, along an axis on which from pixels become to.
type span struct{ from, to, start, end int }

func (w *weights) set(s span) {
	if w.span == s {
		return
	}
	w.span, w.n, w.shares = s, min((s.from+s.to-1)/s.to, maxShrink)+1, w.shares[:0]
	var buffer [maxShrink + 1]tap
	for i := s.start; i < s.end; i++ {
		taps, total := smooth(buffer[:0], int64(i), int64(s.from), int64(s.to))
		var sum, given int64
		for _, t := range taps {
			sum += t.weight
			upTo := (sum*one + total/2) / total
			w.shares, given = append(w.shares, share{int32(t.at), int32(upTo - given)}), upTo
		}
		for range w.n - len(taps) {
			w.shares = append(w.shares, share{at: int32(taps[0].at)})
		}
	}
}

// smooth is area, but interpolates when enlarging, and never takes more than a few taps.
func smooth(taps []tap, i, from, to int64) ([]tap, int64) {
	switch {
	case from < to:
		centre := min(max((2*i+1)*from*one/(2*to)-one/2, 0), (from-1)*one)
		old, part := centre/one, centre%one
		return append(taps, tap{old, one - part}, tap{min(old+1, from-1), part}), one
	case from > maxShrink*to:
		for n := range int64(maxShrink) {
			taps = append(taps, tap{(2*(i*maxShrink+n) + 1) * from / (2 * maxShrink * to), 1})
		}
		return taps, maxShrink
	}
	return area(taps, i, from, to)
}

// Part fills dst with its part of src, which must not be empty, as src would
// look if it were scaled smoothly to fill whole. The bounds of dst lie within
// whole. The work is in proportion to dst, whatever the scale.
func (s *Scaler) Part(dst, src *image.RGBA, whole image.Rectangle) {
	part := dst.Rect.Sub(whole.Min)
	s.across.set(span{src.Rect.Dx(), whole.Dx(), part.Min.X, part.Max.X})
	s.down.set(span{src.Rect.Dy(), whole.Dy(), part.Min.Y, part.Max.Y})
	s.lines[0].y, s.lines[1].y = -1, -1
	n, size := s.down.n, 4*part.Dx()
	for y := range part.Dy() {
		out, shares := dst.Pix[y*dst.Stride:][:size], s.down.shares[y*n:][:n]
		switch {
		case y > 0 && slices.Equal(shares, s.down.shares[(y-1)*n:][:n]):
			copy(out, dst.Pix[(y-1)*dst.Stride:])
		case n == 2:
			s.mixTwo(out, src, shares[0], shares[1])
		default:
			s.mixMany(out, src, shares)
		}
	}
}

// mixTwo is mixMany for a pair of neighbouring lines.
func (s *Scaler) mixTwo(out []byte, src *image.RGBA, upper, lower share) {
	above := s.line(src, int(upper.at))
	below := s.line(src, int(lower.at))[:len(above)]
	for x, a := range above {
		binary.LittleEndian.PutUint32(out[4*x:4*x+4], (a*lanes(upper.weight) + below[x]*lanes(lower.weight)).mean().pixel())
	}
}

func (s *Scaler) mixMany(out []byte, src *image.RGBA, shares []share) {
	sums := slices.Grow(s.sums[:0], len(out)/4)[:len(out)/4]
	clear(sums)
	for _, row := range shares {
		if row.weight != 0 {
			for x, pixel := range s.line(src, int(row.at)) {
				sums[x] += pixel * lanes(row.weight)
			}
		}
	}
	for x, sum := range sums {
		binary.LittleEndian.PutUint32(out[4*x:], sum.mean().pixel())
	}
	s.sums = sums
}

// line returns line y of src, scaled across.
func (s *Scaler) line(src *image.RGBA, y int) []lanes {
	l := &s.lines[y&1]
	if l.y == y {
		return l.pixels
	}
	l.y, l.pixels = y, l.pixels[:0]
	old := src.Pix[y*src.Stride:]
	for rest := s.across.shares; len(rest) > 0; rest = rest[s.across.n:] {
		var sum lanes
		for _, col := range rest[:s.across.n] {
			sum += spread(binary.LittleEndian.Uint32(old[4*col.at:])) * lanes(col.weight)
		}
		l.pixels = append(l.pixels, sum.mean())
	}
	return l.pixels
}
