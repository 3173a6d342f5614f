// Package raster fits glyph outlines to the pixel grid and turns them into pixels.
//
// In a Path, y grows upwards from the baseline. In an image it grows downwards from the
// baseline, so most of a glyph has negative rows.
package raster

// Point is a position in font units or pixels.
type Point struct{ X, Y float32 }

// Op says how a Segment gets to its last point.
type Op uint8

// The kinds of segment.
const (
	Move Op = iota
	Line
	Quad
	Cube
)

// Segment is one step of a contour: its control points and then its end.
type Segment struct {
	Op Op
	P  [3]Point
}

func (s *Segment) points() []Point { return s.P[:max(1, s.Op)] }

// Path is a list of closed contours, each begun by a Move.
type Path []Segment

// Rect is a bounding box.
type Rect struct{ Min, Max Point }

// Width returns the extent of r along x.
func (r Rect) Width() float32 { return r.Max.X - r.Min.X }

// Height returns the extent of r along y.
func (r Rect) Height() float32 { return r.Max.Y - r.Min.Y }

// Centre returns the middle of r.
func (r Rect) Centre() Point { return Point{(r.Min.X + r.Max.X) / 2, (r.Min.Y + r.Max.Y) / 2} }

// Bounds returns the box around all points, control points included.
func (p Path) Bounds() Rect {
	if len(p) == 0 {
		return Rect{}
	}
	r := Rect{p[0].P[0], p[0].P[0]}
	for i := range p {
		for _, q := range p[i].points() {
			r.Min = Point{min(r.Min.X, q.X), min(r.Min.Y, q.Y)}
			r.Max = Point{max(r.Max.X, q.X), max(r.Max.Y, q.Y)}
		}
	}
	return r
}

// Map moves every point.
func (p Path) Map(f func(Point) Point) {
	for i := range p {
		points := p[i].points()
		for j, q := range points {
			points[j] = f(q)
		}
	}
}

// Translate moves the path.
func (p Path) Translate(dx, dy float32) {
	p.Map(func(q Point) Point { return Point{q.X + dx, q.Y + dy} })
}

// Scale stretches the path away from a fixed point.
func (p Path) Scale(sx, sy float32, about Point) {
	p.Map(func(q Point) Point { return Point{about.X + (q.X-about.X)*sx, about.Y + (q.Y-about.Y)*sy} })
}

// Slant leans the path to the right by about twelve degrees, leaving the given height in place.
func (p Path) Slant(pivot float32) {
	p.Map(func(q Point) Point { return Point{q.X + (q.Y-pivot)*0.21, q.Y} })
}

// Embolden returns the path struck twice, the given distance apart.
func (p Path) Embolden(distance float32) Path {
	both := append(p[:len(p):len(p)], p...)
	both[len(p):].Translate(distance, 0)
	return both
}

// sides calls f for each side of the contours' control polygons.
func (p Path) sides(f func(from, to Point)) {
	var start, at Point
	for i := range p {
		if p[i].Op == Move {
			f(at, start)
			start, at = p[i].P[0], p[i].P[0]
			continue
		}
		for _, q := range p[i].points() {
			f(at, q)
			at = q
		}
	}
	f(at, start)
}

// clockwise reports whether ink lies to the right of the contours, as it does in TrueType.
func (p Path) clockwise() bool {
	var area float32
	p.sides(func(a, b Point) { area += (b.X - a.X) * (b.Y + a.Y) })
	return area > 0
}
