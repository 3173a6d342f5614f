package outline

import "math"

// ratioOf returns the size that a name gives, as a multiple of the main face's. It is 1 if it gives none.
func (l *library) ratioOf(name *faceName) float64 {
	if name == nil || name.pixels == 0 {
		return 1
	}
	return name.pixels / l.pixels
}

// sizeOf returns the size in pixels at which a font draws characters of one cell or of two. A size
// in its name comes first, and keeps its proportion to the main face when that is resized. Then
// fontconfig's rules may scale it.
func (s *Set) sizeOf(f *font, cells int) float32 {
	pixels := s.pixels
	switch {
	case f.name != nil && f.name.pixels != 0:
		pixels = s.asked * float32(s.lib.ratioOf(f.name))
	case cells == 2 && s.lib.request.FillWideCells && f.entry.Claims != 0:
		pixels = max(s.widePixels, s.fillingSize())
	case cells == 2:
		pixels = s.widePixels
	}
	return min(pixels*s.renderingOf(f).scale, 2*maxPixels)
}

// fillingSize is the size at which a Han character fills two cells, but for a pixel or so to part it from the next.
func (s *Set) fillingSize() float32 {
	return clampSize(math.Round(float64(min(2*s.cell.Width, s.cell.Height)) * 0.94))
}

// askedOf returns the size that is asked of a font on lines of single size, before any rule scales it.
func (s *Set) askedOf(f *font) float64 {
	return float64(s.asked) / float64(s.zoom) * s.lib.ratioOf(f.name)
}
