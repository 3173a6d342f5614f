package boxdraw

import (
	"image"
	"math"
	"slices"
)

const opaque = 0xFF

// canvas is one cell being painted.
type canvas struct {
	img  *image.Alpha
	w, h int
	// light is the thickness of a light line. It follows the height, so that it is the same in
	// a cell of double width.
	light int
}

func newCanvas(w, h int) canvas {
	return canvas{img: image.NewAlpha(image.Rect(0, 0, w, h)), w: w, h: h, light: max(1, (h+4)/16)}
}

// fill sets the pixels of the half-open rectangle that lie in the cell.
func (c canvas) fill(x0, y0, x1, y1 int, alpha uint8) {
	for y := max(y0, 0); y < min(y1, c.h); y++ {
		for x := max(x0, 0); x < min(x1, c.w); x++ {
			c.img.Pix[y*c.w+x] = alpha
		}
	}
}

// shape reports whether a point is inked.
type shape func(x, y float64) bool

// paint adds a shape given in pixels, with smooth edges.
func (c canvas) paint(inside shape) {
	const grid = 6
	for i := range c.img.Pix {
		hits := 0
		for s := range grid * grid {
			x := float64(i%c.w) + (float64(s%grid)+0.5)/grid
			y := float64(i/c.w) + (float64(s/grid)+0.5)/grid
			if inside(x, y) {
				hits++
			}
		}
		c.img.Pix[i] = max(c.img.Pix[i], uint8(hits*opaque/(grid*grid)))
	}
}

// stroke paints a light line through two points, out to the edges of the cell.
func (c canvas) stroke(x0, y0, x1, y1 float64) {
	dx, dy := x1-x0, y1-y0
	reach := (float64(c.light)/2 + 0.1) * math.Hypot(dx, dy)
	c.paint(func(x, y float64) bool { return math.Abs((x-x0)*dy-(y-y0)*dx) <= reach })
}

// mirror swaps left and right.
func (c canvas) mirror() {
	for y := range c.h {
		slices.Reverse(c.img.Pix[y*c.w : (y+1)*c.w])
	}
}

// centred returns the ends of a band of the given thickness in the middle of a length.
func centred(length, thickness int) (from, to int) {
	from = max(0, (length-thickness)/2)
	return from, from + thickness
}

// part returns n/d of a length, rounded.
func part(length, n, d int) int { return (length*n + d/2) / d }
