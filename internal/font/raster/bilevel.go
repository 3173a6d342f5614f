package raster

import (
	"cmp"
	"image"
	"slices"
)

// FillBilevel is Fill without grey, by TrueType's rules: a pixel is set if its centre is in the
// ink, and a stroke that passes between two centres keeps the nearer pixel.
func (p Path) FillBilevel(clip image.Rectangle) *image.Alpha {
	img := image.NewAlpha(p.Bounds().Pixels().Intersect(clip))
	var rows, columns [][2]Point
	p.flatten(Point{}, func(a, b Point) {
		rows, columns = append(rows, [2]Point{a, b}), append(columns, [2]Point{{a.Y, a.X}, {b.Y, b.X}})
	})
	r := img.Rect
	var thin []image.Point // the pixels nearest to strokes that have no centre in them
	for y := r.Min.Y; y < r.Max.Y; y++ {
		spans(rows, float32(y)+0.5, func(from, to float32) {
			first, last := -floor(0.5-from), floor(to-0.5)
			for x := max(first, r.Min.X); x <= min(last, r.Max.X-1); x++ {
				img.Pix[img.PixOffset(x, y)] = 0xFF
			}
			if first > last && to-from > faintest {
				thin = append(thin, image.Pt(floor((from+to)/2), y))
			}
		})
	}
	for x := r.Min.X; x < r.Max.X; x++ {
		spans(columns, float32(x)+0.5, func(from, to float32) {
			if -floor(0.5-from) > floor(to-0.5) && to-from > faintest {
				thin = append(thin, image.Pt(x, floor((from+to)/2)))
			}
		})
	}
	for _, at := range thin {
		if at.In(r) {
			img.Pix[img.PixOffset(at.X, at.Y)] = 0xFF
		}
	}
	return img
}

// faintest is the thickness in pixels below which ink is the tip of a corner, and no stroke.
const faintest = 0.3

// spans calls visit for each part of a level line that is inside a polygon.
func spans(sides [][2]Point, y float32, visit func(from, to float32)) {
	type crossing struct {
		x    float32
		turn int
	}
	crossings := make([]crossing, 0, 16)
	for _, side := range sides {
		a, b, turn := side[0], side[1], 1
		if a.Y > b.Y {
			a, b, turn = b, a, -1
		}
		if a.Y <= y && y < b.Y {
			crossings = append(crossings, crossing{a.X + (b.X-a.X)*(y-a.Y)/(b.Y-a.Y), turn})
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.x, b.x) })
	winding, from := 0, float32(0)
	for _, c := range crossings {
		if winding == 0 {
			from = c.x
		}
		if winding += c.turn; winding == 0 {
			visit(from, c.x)
		}
	}
}
