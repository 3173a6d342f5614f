package fontfile

import (
	"runtime/debug"

	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"

	"gxterm/internal/font/raster"
)

// interpreter runs a face's TrueType instructions.
type interpreter struct {
	font  *truetype.Font // nil if the face has no instructions that can be run
	glyph truetype.GlyphBuf
}

// Instructed returns the shape of a glyph in pixels, as the face's own instructions fit it to the
// grid at a whole size. If heightsOnly, it keeps its natural widths. It reports false if the face
// has no instructions or they fail, which is not damage.
func (f *Face) Instructed(g GlyphID, pixels int, heightsOnly bool) (path raster.Path, ok bool) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if recover() != nil {
			f.interpreter, ok = &interpreter{}, false
		}
	}()
	if f.interpreter == nil {
		f.interpreter = &interpreter{}
		// The library knows only the first face of a collection, and no variations.
		if f.index == 0 && f.named == 0 && f.record("fpgm") != nil && f.record("glyf") != nil {
			f.interpreter.font, _ = truetype.Parse(f.file.data)
		}
	}
	glyph := &f.interpreter.glyph
	if f.interpreter.font == nil || glyph.Load(f.interpreter.font, fixed.I(pixels), truetype.Index(g), font.HintingFull) != nil {
		return nil, false
	}
	points := glyph.Points
	if heightsOnly {
		points = append([]truetype.Point(nil), points...)
		if glyph.Load(f.interpreter.font, fixed.I(pixels), truetype.Index(g), font.HintingNone) != nil {
			return nil, false
		}
		for i := range points {
			points[i].X = glyph.Points[i].X
		}
	}
	start := 0
	for _, end := range glyph.Ends {
		path, start = appendContour(path, points[start:end]), end
	}
	// Instructions can send a point anywhere, and the rasterizer takes time for each row that it crosses.
	box := path.Bounds()
	return path, max(box.Width(), box.Height()) < float32(8*pixels)
}

// appendContour adds a closed quadratic spline. Halfway between two control points is a point on the curve.
func appendContour(path raster.Path, points []truetype.Point) raster.Path {
	n := len(points)
	onCurve := func(i int) bool { return points[i%n].Flags&1 != 0 }
	at := func(i int) raster.Point {
		return raster.Point{X: float32(points[i%n].X) / 64, Y: float32(points[i%n].Y) / 64}
	}
	// after returns where the curve is once it has passed a point.
	after := func(i int) raster.Point {
		switch a, b := at(i), at(i+1); {
		case onCurve(i):
			return a
		case onCurve(i + 1):
			return b
		default:
			return raster.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}
		}
	}
	if n < 2 {
		return path
	}
	path = append(path, raster.Segment{Op: raster.Move, P: [3]raster.Point{after(n - 1)}})
	for i := range n {
		if onCurve(i) {
			path = append(path, raster.Segment{Op: raster.Line, P: [3]raster.Point{at(i)}})
		} else {
			path = append(path, raster.Segment{Op: raster.Quad, P: [3]raster.Point{at(i), after(i)}})
		}
	}
	return path
}
