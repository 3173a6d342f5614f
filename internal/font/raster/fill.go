package raster

import (
	"image"
	"image/draw"
	"math"
	"sync"

	"golang.org/x/image/vector"
)

func floor(v float32) int { return int(math.Floor(float64(v))) }

func round(v float32) float32 { return float32(math.Floor(float64(v) + 0.5)) }

func abs(v float32) float32 { return math.Float32frombits(math.Float32bits(v) &^ (1 << 31)) }

// Pixels returns the pixels that a box touches. Slivers too thin to see do not count.
func (r Rect) Pixels() image.Rectangle {
	const sliver = 1.0 / 128
	return image.Rect(floor(r.Min.X+sliver), floor(-r.Max.Y+sliver), -floor(-r.Max.X+sliver), -floor(r.Min.Y+sliver))
}

var rasterizers = sync.Pool{New: func() any { return new(vector.Rasterizer) }}

// Fill returns the coverage of the part of the path that lies in clip. Its stride is its width.
func (p Path) Fill(clip image.Rectangle) *image.Alpha {
	area := p.Bounds().Pixels().Intersect(clip)
	img := image.NewAlpha(area)
	if area.Empty() {
		return img
	}
	z := rasterizers.Get().(*vector.Rasterizer)
	defer rasterizers.Put(z)
	z.Reset(area.Dx(), area.Dy())
	z.DrawOp = draw.Src
	p.flatten(Point{float32(area.Min.X), float32(area.Min.Y)}, func(a, b Point) {
		if x, y := z.Pen(); a != (Point{x, y}) {
			z.MoveTo(a.X, a.Y)
		}
		z.LineTo(b.X, b.Y)
	})
	z.Draw(img, area, image.Opaque, image.Point{})
	return img
}

// flatten calls line for each side of polygons that follow the contours, in the coordinates of an image whose corner is given.
func (p Path) flatten(corner Point, line func(from, to Point)) {
	var start, at Point
	for _, s := range p {
		for i, q := range s.P {
			s.P[i] = Point{q.X - corner.X, -q.Y - corner.Y}
		}
		switch a, b, c := s.P[0], s.P[1], s.P[2]; s.Op {
		case Move:
			line(at, start)
			start, at = a, a
		case Line:
			line(at, a)
			at = a
		case Quad:
			curve(line, at, between(a, at, 1.0/3), between(a, b, 1.0/3), b)
			at = b
		case Cube:
			curve(line, at, a, b, c)
			at = c
		}
	}
	line(at, start)
}

func between(a, b Point, t float32) Point { return Point{a.X + (b.X-a.X)*t, a.Y + (b.Y-a.Y)*t} }

// curve draws a cubic curve as lines. The rasterizer's own steps are so long that the bowls of
// small letters come out angular and thin.
func curve(line func(from, to Point), a, b, c, d Point) {
	bend := abs(a.X-2*b.X+c.X) + abs(a.Y-2*b.Y+c.Y) + abs(b.X-2*c.X+d.X) + abs(b.Y-2*c.Y+d.Y)
	steps := min(2+int(4*math.Sqrt(float64(bend))), 64)
	at := a
	for i := 1; i < steps; i++ {
		t := float32(i) / float32(steps)
		bc := between(b, c, t)
		q := between(between(between(a, b, t), bc, t), between(bc, between(c, d, t), t), t)
		line(at, q)
		at = q
	}
	line(at, d)
}
