// Package resample scales masks and pictures, and blends pictures.
package resample

import "image"

// tap is the share that one old pixel has in a new one, along one axis.
type tap struct{ at, weight int64 }

// axis holds the taps of consecutive new pixels. The weights of each add up to total.
type axis struct {
	taps  [][]tap
	total int64
}

func newAxis(from, to int) axis {
	a := axis{taps: make([][]tap, to)}
	all := make([]tap, 0, 2*to)
	for i := range a.taps {
		first := len(all)
		all, a.total = area(all, int64(i), int64(from), int64(to))
		a.taps[i] = all[first:]
	}
	return a
}

// area appends the taps of new pixel i, where from pixels become to, and gives
// their total weight. Each old pixel weighs as much as it covers of the new one.
func area(taps []tap, i, from, to int64) ([]tap, int64) {
	for old := i * from / to; old*to < (i+1)*from; old++ {
		taps = append(taps, tap{old, min((old+1)*to, (i+1)*from) - max(old*to, i*from)})
	}
	return taps, max(from, 1)
}

// Mask returns a copy of a mask that fills other bounds. Each pixel is the
// average of the area that it covers, so whole factors repeat pixels exactly.
func Mask(src *image.Alpha, to image.Rectangle) *image.Alpha {
	dst := image.NewAlpha(to)
	if src.Rect.Size() == to.Size() {
		for y := range to.Dy() {
			copy(dst.Pix[y*dst.Stride:][:to.Dx()], src.Pix[y*src.Stride:])
		}
		return dst
	}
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
	return newAxis(from.Dx(), to.Dx()), newAxis(from.Dy(), to.Dy())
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
