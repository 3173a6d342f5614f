// Package resample scales masks and pictures.
package resample

import "image"

// tap is the share that one old pixel has in a new one, along one axis.
type tap struct{ at, weight int64 }

// axis holds the taps of consecutive new pixels. The weights of each add up to total.
type axis struct {
	taps  [][]tap
	total int64
}

// filter appends the taps of new pixel i, where from pixels become to, and gives their total weight.
type filter func(taps []tap, i, from, to int64) ([]tap, int64)

func newAxis(f filter, from, to, start, end int) axis {
	a := axis{taps: make([][]tap, end-start)}
	all := make([]tap, 0, 2*len(a.taps))
	for i := range a.taps {
		first := len(all)
		all, a.total = f(all, int64(start+i), int64(from), int64(to))
		a.taps[i] = all[first:]
	}
	return a
}

// area weighs the old pixels by how much of the new one they cover, in units
// of which an old pixel has to and a new one from.
func area(taps []tap, i, from, to int64) ([]tap, int64) {
	for old := i * from / to; old*to < (i+1)*from; old++ {
		taps = append(taps, tap{old, min((old+1)*to, (i+1)*from) - max(old*to, i*from)})
	}
	return taps, max(from, 1)
}

// maxShrink is the factor up to which every old pixel counts in Part.
const maxShrink = 5

// smooth interpolates when enlarging, and never takes more than a few taps.
func smooth(taps []tap, i, from, to int64) ([]tap, int64) {
	const one = 256
	switch {
	case from < to:
		centre := min(max((2*i+1)*from*one/(2*to)-one/2, 0), (from-1)*one)
		old, share := centre/one, centre%one
		return append(taps, tap{old, one - share}, tap{min(old+1, from-1), share}), one
	case from > maxShrink*to:
		for n := range int64(maxShrink) {
			taps = append(taps, tap{(2*(i*maxShrink+n) + 1) * from / (2 * maxShrink * to), 1})
		}
		return taps, maxShrink
	}
	return area(taps, i, from, to)
}

// Mask returns a copy of a mask that fills other bounds. Each pixel is the
// average of the area that it covers, so whole factors repeat pixels exactly.
func Mask(src *image.Alpha, to image.Rectangle) *image.Alpha {
	dst := image.NewAlpha(to)
	across, down := areaAxes(src.Rect, to)
	for y, rows := range down.taps {
		for x, cols := range across.taps {
			var sum int64
			for _, row := range rows {
				for _, col := range cols {
					sum += int64(src.Pix[row.at*int64(src.Stride)+col.at]) * row.weight * col.weight
				}
			}
			dst.Pix[y*dst.Stride+x] = uint8(sum / (across.total * down.total))
		}
	}
	return dst
}

// Picture is Mask for a picture in colour.
func Picture(src *image.RGBA, to image.Rectangle) *image.RGBA {
	dst := image.NewRGBA(to)
	across, down := areaAxes(src.Rect, to)
	mix(dst, src, across, down)
	return dst
}

func areaAxes(from, to image.Rectangle) (across, down axis) {
	return newAxis(area, from.Dx(), to.Dx(), 0, to.Dx()), newAxis(area, from.Dy(), to.Dy(), 0, to.Dy())
}

// Part fills dst with its part of src, which must not be empty, as src would
// look if it were scaled smoothly to fill whole. The bounds of dst lie within
// whole. The work is in proportion to dst, whatever the scale.
func Part(dst, src *image.RGBA, whole image.Rectangle) {
	part := dst.Rect.Sub(whole.Min)
	mix(dst, src,
		newAxis(smooth, src.Rect.Dx(), whole.Dx(), part.Min.X, part.Max.X),
		newAxis(smooth, src.Rect.Dy(), whole.Dy(), part.Min.Y, part.Max.Y))
}

func mix(dst, src *image.RGBA, across, down axis) {
	total := across.total * down.total
	for y, rows := range down.taps {
		out := dst.Pix[y*dst.Stride:]
		for x, cols := range across.taps {
			var r, g, b, a int64
			for _, row := range rows {
				line := src.Pix[row.at*int64(src.Stride):]
				for _, col := range cols {
					p, weight := line[4*col.at:][:4], row.weight*col.weight
					r, g, b, a = r+weight*int64(p[0]), g+weight*int64(p[1]), b+weight*int64(p[2]), a+weight*int64(p[3])
				}
			}
			*(*[4]byte)(out[4*x:]) = [4]byte{byte(r / total), byte(g / total), byte(b / total), byte(a / total)}
		}
	}
}
