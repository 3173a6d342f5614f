package fontfile

import (
	"errors"
	"image"
	"math"
	"runtime/debug"
	"sort"

	"gxterm/internal/font/raster"
)

const (
	maxPaintingSize = 256
	// A paint graph may have cycles, and may reach one node by very many paths.
	maxPaintDepth = 48
	maxPaintSteps = 8192
)

// Formats of the paint tables of COLR version 1. Each even format but 10 and 32 is followed by
// a variable one that begins with the same fields, and is drawn in its default state.
const (
	paintLayers    = 1
	paintSolid     = 2
	paintLinear    = 4
	paintRadial    = 6
	paintSweep     = 8
	paintGlyph     = 10
	paintOther     = 11
	paintTransform = 12
	paintTranslate = 14
	paintScale     = 16
	paintUniform   = 20
	paintRotate    = 24
	paintSkew      = 28
	paintComposite = 32
)

func (t table) units(at int) float64    { return float64(t.i16(at)) }
func (t table) fraction(at int) float64 { return float64(t.i16(at)) / (1 << 14) }
func (t table) fixed(at int) float64    { return float64(int32(t.u32(at))) / (1 << 16) }

// affine maps (x, y) to (xx*x + xy*y + dx, yx*x + yy*y + dy).
type affine struct{ xx, yx, xy, yy, dx, dy float64 }

func (m affine) apply(x, y float64) (float64, float64) {
	return m.xx*x + m.xy*y + m.dx, m.yx*x + m.yy*y + m.dy
}

// after returns the map that applies n and then m.
func (m affine) after(n affine) affine {
	dx, dy := m.apply(n.dx, n.dy)
	return affine{m.xx*n.xx + m.xy*n.yx, m.yx*n.xx + m.yy*n.yx, m.xx*n.xy + m.xy*n.yy, m.yx*n.xy + m.yy*n.yy, dx, dy}
}

func (m affine) inverse() affine {
	det := m.xx*m.yy - m.xy*m.yx
	linear := affine{xx: m.yy / det, yx: -m.yx / det, xy: -m.xy / det, yy: m.xx / det}
	linear.dx, linear.dy = linear.apply(-m.dx, -m.dy)
	return linear
}

// painter draws one glyph of the table COLR.
type painter struct {
	face       *Face
	colr, cpal table
	steps      int
}

// target is where a paint goes: onto a picture, through a mask, in a coordinate system.
type target struct {
	picture *image.RGBA
	// mask is nil where nothing is masked.
	mask     *image.Alpha
	toPixels affine
	depth    int
}

// painting draws a glyph of the table COLR in a frame of its advance by the face's line height.
func (f *Face) painting(g GlyphID, pixels int) image.Image {
	defer f.catch("colour layers", debug.SetPanicOnFault(true))
	p := painter{face: f, colr: f.table("COLR"), cpal: f.table("CPAL")}
	if p.colr == nil {
		return nil
	}
	// Twice the size hides the seams between layers that abut.
	height := min(2*pixels, maxPaintingSize)
	scale := float64(height) / float64(f.Ascent+f.Descent)
	top := -int(math.Round(float64(f.Ascent) * scale))
	width := min(int(math.Round(float64(f.Advance(g))*scale)), 4*height)
	to := target{picture: image.NewRGBA(image.Rect(0, top, width, top+height)), toPixels: affine{xx: scale, yy: scale}}
	if root := p.root(int(g)); root != nil {
		p.paint(root, to)
	} else if !p.flatLayers(int(g), to) {
		return nil
	}
	return to.picture
}

// flatLayers draws a glyph of version 0, and reports whether there is one.
func (p *painter) flatLayers(g int, to target) bool {
	bases, layers := p.colr[p.colr.u32(4):], p.colr[p.colr.u32(8):]
	i, ok := sort.Find(p.colr.u16(2), func(i int) int { return g - bases.u16(6*i) })
	for n := 0; ok && n < min(bases.u16(6*i+4), maxPaintSteps); n++ {
		layer := layers.slice(4*(bases.u16(6*i+2)+n), 4)
		p.clip(to, layer.u16(0)).fillSolid(p.color(layer.u16(2), 1))
	}
	return ok
}

// root returns the paint of a glyph of version 1, or nil.
func (p *painter) root(g int) table {
	if p.colr.u16(0) == 0 || p.colr.u32(14) == 0 {
		return nil
	}
	list := p.colr[p.colr.u32(14):]
	if i, ok := sort.Find(list.u32(0), func(i int) int { return g - list.u16(4+6*i) }); ok {
		return list[list.u32(6+6*i):]
	}
	return nil
}

func (p *painter) paint(t table, to target) {
	p.steps++
	if to.depth++; to.depth > maxPaintDepth || p.steps > maxPaintSteps {
		p.face.fail(errors.New("its colour layers have no end"))
		return
	}
	switch format := int(t[0]); {
	case format == paintLayers:
		list := p.colr[p.colr.u32(18):]
		for i := range int(t[1]) {
			p.paint(list[list.u32(4+4*(t.u32(2)+i)):], to)
		}
	case format&^1 == paintSolid:
		to.fillSolid(p.color(t.u16(1), t.fraction(3)))
	case format >= paintLinear && format < paintGlyph:
		to.fill(p.gradient(t, to.toPixels.inverse()))
	case format == paintGlyph:
		p.paint(t[t.u24(1):], p.clip(to, t.u16(4)))
	case format == paintOther:
		if root := p.root(t.u16(1)); root != nil {
			p.paint(root, to)
		}
	case format >= paintTransform && format < paintComposite:
		to.toPixels = to.toPixels.after(transformOf(t))
		p.paint(t[t.u24(1):], to)
	case format == paintComposite:
		apart := func(t table) *image.RGBA {
			layer := target{image.NewRGBA(to.picture.Rect), nil, to.toPixels, to.depth}
			p.paint(t, layer)
			return layer.picture
		}
		source, backdrop := apart(t[t.u24(1):]), apart(t[t.u24(5):])
		to.fill(func(x, y int) rgba { return composite(int(t[4]), pixel(source, x, y), pixel(backdrop, x, y)) })
	}
}

func transformOf(t table) affine {
	format := int(t[0]) &^ 1
	m, centreAt := affine{}, 8
	switch {
	case format == paintTransform:
		a := t[t.u24(4):]
		return affine{a.fixed(0), a.fixed(4), a.fixed(8), a.fixed(12), a.fixed(16), a.fixed(20)}
	case format == paintTranslate:
		return affine{xx: 1, yy: 1, dx: t.units(4), dy: t.units(6)}
	case format&^2 == paintScale:
		m = affine{xx: t.fraction(4), yy: t.fraction(6)}
	case format&^2 == paintUniform:
		m, centreAt = affine{xx: t.fraction(4), yy: t.fraction(4)}, 6
	case format&^2 == paintRotate:
		sin, cos := math.Sincos(t.fraction(4) * math.Pi)
		m, centreAt = affine{xx: cos, yx: sin, xy: -sin, yy: cos}, 6
	case format&^2 == paintSkew:
		m = affine{xx: 1, yx: math.Tan(t.fraction(6) * math.Pi), xy: -math.Tan(t.fraction(4) * math.Pi), yy: 1}
	}
	// Adding 2 to each of these four formats gives the same transform about a centre.
	if format&2 != 0 {
		x, y := t.units(centreAt), t.units(centreAt+2)
		movedX, movedY := m.apply(x, y)
		m.dx, m.dy = x-movedX, y-movedY
	}
	return m
}

// clip narrows a target to the outline of a glyph.
func (p *painter) clip(to target, g int) target {
	path := p.face.Outline(GlyphID(g))
	path.Map(func(q raster.Point) raster.Point {
		// The rasterizer takes time for every row that a line crosses, in the picture or not.
		const far = 16 * maxPaintingSize
		x, y := to.toPixels.apply(float64(q.X), float64(q.Y))
		return raster.Point{X: float32(min(max(x, -far), far)), Y: float32(min(max(y, -far), far))}
	})
	mask := path.Fill(to.area())
	for i := 0; to.mask != nil && i < len(mask.Pix); i++ {
		outer := to.mask.AlphaAt(mask.Rect.Min.X+i%mask.Stride, mask.Rect.Min.Y+i/mask.Stride).A
		mask.Pix[i] = uint8(int(mask.Pix[i]) * int(outer) / 0xFF)
	}
	to.mask = mask
	return to
}

func (to target) area() image.Rectangle {
	if to.mask != nil {
		return to.mask.Rect
	}
	return to.picture.Rect
}

func (to target) fillSolid(c rgba) { to.fill(func(int, int) rgba { return c }) }

func (to target) fill(colorAt func(x, y int) rgba) {
	area := to.area()
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			coverage := 1.0
			if to.mask != nil {
				coverage = float64(to.mask.AlphaAt(x, y).A) / 0xFF
			}
			c := colorAt(x, y)
			for i, v := range mix(c, coverage, pixel(to.picture, x, y), 1-coverage*c[3]) {
				to.picture.Pix[to.picture.PixOffset(x, y)+i] = uint8(min(v, 1)*0xFF + 0.5)
			}
		}
	}
}
