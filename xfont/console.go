package xfont

import (
	"fmt"
	"image"

	"gxterm/internal/encoding/gsets"
	"gxterm/internal/font/psf"
	"gxterm/internal/graphics/resample"
	"gxterm/internal/x11/xdraw"
)

// The parts of the private use area that Linux gives a meaning.
const (
	directZone = 0xf000 // up to linuxZone: the glyph at that index of the loaded font
	linuxZone  = 0xf800
	zoneEnd    = 0xf900
)

func (s *Set) openConsole() error {
	font, err := psf.Load(s.opts.Console)
	if err != nil {
		return err
	}
	if font.Width > maxCell || font.Height > maxCell {
		return fmt.Errorf("%s: glyphs of %dx%d pixels are larger than %d a side", s.opts.Console, font.Width, font.Height, maxCell)
	}
	s.console = font
	descent := consoleDescent(font)
	s.setMetrics(font.Width, font.Height-descent, descent)
	return nil
}

// consoleDescent finds the baseline, which the format does not record, under the letter H.
func consoleDescent(font *psf.Font) int {
	if index, ok := font.Index('H'); ok {
		bits := font.Bitmap(index)
		for i := len(bits) - 1; i >= 0; i-- {
			if bits[i] != 0 {
				return font.Height - 1 - i/font.Stride()
			}
		}
	}
	return font.Height / 4
}

func (f *Face) consoleGlyph(index int, scale Scale) xdraw.Glyph {
	key := f.key(fromConsole, 0, rune(index), scale)
	entry, ok := f.set.cache.lookup(key, "")
	if !ok {
		font, m := f.set.console, f.set.metrics
		bits := font.Bitmap(index)
		a := image.NewAlpha(image.Rect(0, 0, font.Width, font.Height).Add(image.Pt((f.width()-font.Width)/2, m.Baseline-m.Ascent)))
		for i := range a.Pix {
			x, y := i%font.Width, i/font.Width
			a.Pix[i] = -(bits[y*font.Stride()+x/8] >> (7 - x%8) & 1)
		}
		entry = f.store(key, resample.Mask(a, scaleRect(a.Rect, scale)), scale)
	}
	return entry.glyph
}

// zoneGlyph handles the direct zone, and the scan lines of the Linux zone that the main font lacks.
func (f *Face) zoneGlyph(r rune, scale Scale) (xdraw.Glyph, bool) {
	s := f.set
	if r < directZone || r >= zoneEnd {
		return xdraw.Glyph{}, false
	}
	if r < linuxZone && s.opts.DirectZone && s.core != nil {
		code := uint16(r - directZone)
		shape := f.shapeAt(s.core, code, holdIfNear)
		if shape == 0 {
			return f.missing(scale), true
		}
		g := f.fitted(s.core, code, shape, scale)
		g.Effects |= s.effectsFor(f.style)
		return g, true
	}
	if line, ok := gsets.ScanLine(r); ok && !f.mainHas(r) {
		return f.findOrBox(line, scale), true
	}
	return xdraw.Glyph{}, false
}

// mainHas reports whether a main font of bitmaps has a character.
func (f *Face) mainHas(r rune) bool {
	switch s := f.set; {
	case s.core != nil:
		_, shape := f.shape(s.core, r, holdIfNear)
		return shape != 0
	case s.console != nil:
		_, ok := s.console.Index(r)
		return ok
	}
	return false
}
