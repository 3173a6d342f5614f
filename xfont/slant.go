package xfont

import (
	"image"

	"gxterm/internal/x11/xdraw"
)

// slantedOnce returns the glyph of an ASCII character with the slant of g built in, where that is
// possible. The renderer would otherwise draw it in several bands each time, to the same pixels.
func (f *Face) slantedOnce(r rune, g xdraw.Glyph) xdraw.Glyph {
	s := f.set
	if g.Kind != xdraw.Core || g.Effects&xdraw.Slant == 0 || s.pace.remote || s.cache.extension() == nil {
		return g
	}
	_, font, _ := f.find(r, Single)
	if font == nil {
		return g
	}
	key := f.key(fromCore, font.serial, rune(g.Code), Single)
	entry, ok := s.cache.lookup(key, "")
	if !ok {
		probe := s.pool.probe(font, uint16(g.Code), showMeanwhile)
		if probe == nil || probe.picture == nil {
			return g
		}
		upright := *probe.picture
		upright.Rect = upright.Rect.Add(image.Pt(int(g.X), int(g.Y)))
		entry = s.cache.upload(s.rowPart(slanted(&upright, s.metrics.Baseline), -f.width(), 2*f.width(), Single), f.width())
		s.cache.store(key, "", entry)
	}
	entry.glyph.Effects = g.Effects&^xdraw.Slant | xdraw.Overhang
	return entry.glyph
}

// slanted shears a mask. The rows just above the baseline stay put.
func slanted(a *image.Alpha, baseline int) *image.Alpha {
	shift := func(y int) int {
		above := baseline - 1 - y
		if above < 0 {
			above -= xdraw.SlantRise - 1
		}
		return above / xdraw.SlantRise
	}
	from := a.Rect
	b := image.NewAlpha(image.Rect(from.Min.X+shift(from.Max.Y-1), from.Min.Y, from.Max.X+shift(from.Min.Y), from.Max.Y))
	for y := from.Min.Y; y < from.Max.Y; y++ {
		copy(b.Pix[b.PixOffset(from.Min.X+shift(y), y):], a.Pix[a.PixOffset(from.Min.X, y):][:from.Dx()])
	}
	return b
}
