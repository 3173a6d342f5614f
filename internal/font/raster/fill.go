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
	left, top := float32(area.Min.X), float32(area.Min.Y)
	for _, s := range p {
		for i, q := range s.P {
			s.P[i] = Point{q.X - left, -q.Y - top}
		}
		switch a, b, c := s.P[0], s.P[1], s.P[2]; s.Op {
		case Move:
			z.ClosePath()
			z.MoveTo(a.X, a.Y)
		case Line:
			z.LineTo(a.X, a.Y)
		case Quad:
			x, y := z.Pen()
			curve(z, Point{x, y}, between(a, Point{x, y}, 1.0/3), between(a, b, 1.0/3), b)
		case Cube:
			x, y := z.Pen()
			curve(z, Point{x, y}, a, b, c)
		}
	}
	z.ClosePath()
	z.Draw(img, area, image.Opaque, image.Point{})
	return img
}

func between(a, b Point, t float32) Point { return Point{a.X + (b.X-a.X)*t, a.Y + (b.Y-a.Y)*t} }

// curve draws a cubic curve as lines. The rasterizer's own steps are so long that the bowls of
// small letters come out angular and thin.
func curve(z *vector.Rasterizer, a, b, c, d Point) {
	bend := abs(a.X-2*b.X+c.X) + abs(a.Y-2*b.Y+c.Y) + abs(b.X-2*c.X+d.X) + abs(b.Y-2*c.Y+d.Y)
	steps := min(2+int(4*math.Sqrt(float64(bend))), 64)
	for i := 1; i < steps; i++ {
		t := float32(i) / float32(steps)
		bc := between(b, c, t)
		q := between(between(between(a, b, t), bc, t), between(bc, between(c, d, t), t), t)
		z.LineTo(q.X, q.Y)
	}
	z.LineTo(d.X, d.Y)
}

// Threshold makes each pixel fully set or clear. A stroke that is spread too thinly to reach
// half coverage anywhere keeps its darkest pixels.
func Threshold(img *image.Alpha) {
	grey := image.Alpha{Pix: append([]byte(nil), img.Pix...), Stride: img.Stride, Rect: img.Rect}
	at := func(x, y int) int { return int(grey.AlphaAt(x, y).A) }
	ridge := func(before, v, after int) bool { return v > before && v >= after && before+v+after >= 128 }
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y; y++ {
		for x := img.Rect.Min.X; x < img.Rect.Max.X; x++ {
			v, set := at(x, y), uint8(0)
			if v >= 128 || ridge(at(x-1, y), v, at(x+1, y)) || ridge(at(x, y-1), v, at(x, y+1)) {
				set = 0xFF
			}
			img.Pix[img.PixOffset(x, y)] = set
		}
	}
}
