package outline

import (
	"image"

	"gxterm/internal/font/fontconfig"
	"gxterm/internal/font/fontindex"
	"gxterm/internal/font/raster"
)

// rendering is how the glyphs of a face become pixels.
type rendering struct {
	antialias bool
	hintStyle int
	// panel has no filter unless subpixels are wanted.
	panel raster.Panel
	// bitmaps says to use those of a face that has outlines too.
	bitmaps bool
	// scale is what fontconfig's rules multiply the size by.
	scale float32
}

func renderingFrom(p fontconfig.Pattern) rendering {
	r := rendering{scale: 1, antialias: p.Number("antialias", 1) != 0, hintStyle: int(p.Number("hintstyle", fontconfig.HintSlight))}
	r.bitmaps = p.Number("embeddedbitmap", fontconfig.Bool(!r.antialias).Number) != 0
	if p.Number("hinting", 1) == 0 {
		r.hintStyle = fontconfig.HintNone
	}
	order := p.Number("rgba", fontconfig.OrderNone)
	if !r.antialias || order < fontconfig.OrderRGB || order > fontconfig.OrderVerticalBGR {
		return r
	}
	r.panel = raster.Panel{
		Vertical: order >= fontconfig.OrderVerticalRGB, Reversed: order == fontconfig.OrderBGR || order == fontconfig.OrderVerticalBGR,
		Filter: raster.DefaultFilter,
	}
	switch p.Number("lcdfilter", fontconfig.FilterDefault) {
	case fontconfig.FilterNone:
		r.panel.Filter = raster.NoFilter
	case fontconfig.FilterLight:
		r.panel.Filter = raster.LightFilter
	case fontconfig.FilterLegacy:
		r.panel.Filter = raster.LegacyFilter
	}
	return r
}

// properties returns what the face's name, the user's settings and fontconfig's rules say about a face at this size.
func (s *Set) properties(f *font) fontconfig.Pattern {
	request := s.lib.mainRequest
	if f.name != nil {
		request = f.name.request
	}
	request = request.Clone()
	request["pixelsize"] = []fontconfig.Value{fontconfig.Number(s.askedOf(f))}
	request["size"] = []fontconfig.Value{fontconfig.Number(s.Points() * s.lib.ratioOf(f.name))}
	return s.lib.index.Rules.Font(f.entry.Pattern(), request)
}

func (s *Set) renderingOf(f *font) rendering {
	r, ok := s.renderings[f]
	if !ok {
		if s.renderings == nil {
			s.renderings = map[*font]rendering{}
		}
		p := s.properties(f)
		r = renderingFrom(p)
		if pixels := p.Number("pixelsize", 0); pixels > 0 && !f.entry.Is(fontindex.Bitmap) {
			r.scale = float32(min(max(pixels/s.askedOf(f), 1.0/8), 8))
		}
		s.renderings[f] = r
	}
	return r
}

// bilevelReach is how many pixels a glyph without grey may reach into the cells beside it.
const bilevelReach = 2

// fill turns finished ink from a face into the pixels of some cells. The ink's origin is at their
// left edge, on the row of the baseline.
func (s *Set) fill(ink raster.Path, cells, baseline int, f *font) Bitmap {
	clip := image.Rect(0, -baseline, cells*s.cell.Width, s.cell.Height-baseline)
	switch r := s.renderingOf(f); {
	case r.panel.Filter != nil:
		img := ink.FillSubpixels(clip, r.panel)
		b := bitmapOf(img.Rect, img.Pix, baseline)
		b.Subpixel = b.Pix != nil
		return b
	case r.antialias:
		img := ink.Fill(clip)
		return bitmapOf(img.Rect, img.Pix, baseline)
	}
	clip.Min.X, clip.Max.X = -bilevelReach, clip.Max.X+bilevelReach
	img := ink.FillBilevel(clip)
	return bitmapOf(img.Rect, img.Pix, baseline)
}

func bitmapOf(r image.Rectangle, pix []byte, baseline int) Bitmap {
	if r.Empty() {
		return Bitmap{}
	}
	return Bitmap{Left: r.Min.X, Top: baseline + r.Min.Y, Width: r.Dx(), Height: r.Dy(), Pix: pix}
}
