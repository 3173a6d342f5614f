package outline

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"gxterm/internal/font/boxdraw"
	"gxterm/internal/font/fontindex"
	"gxterm/internal/font/raster"
)

const (
	defaultPoints = 8
	defaultDPI    = 96
	pointsPerInch = 72
	// The limits of the font size, in pixels.
	minPixels, maxPixels = 2, 512
)

// Set is a main face at one size, with the faces for languages and the fallbacks behind it.
type Set struct {
	lib  *library
	cell Metrics
	// pixels and widePixels are the font sizes for one cell and for two.
	pixels, widePixels float32
	dpi                float64
	// main is the face that gave the cell its size. It is nil beside a core font.
	main               *font
	antialias, hinting bool

	shared      map[sharedGlyph]Bitmap
	sharedBytes int
}

// Open loads the main face. It fails only if no outline font at all can be used.
func Open(r Request) (*Set, error) {
	s := newSet(r)
	s.lib.load()
	points, pixels := 0.0, 0.0
	for _, name := range slices.Backward(parseFaces(r.Face)) {
		if name.points != 0 || name.pixels != 0 {
			points, pixels = name.points, name.pixels
		}
		s.dpi = cmp.Or(name.dpi, s.dpi)
		s.antialias, s.hinting = name.antialias.or(s.antialias), name.hinting.or(s.hinting)
	}
	pixels = cmp.Or(pixels, cmp.Or(points, max(r.Size, 0), defaultPoints)*s.dpi/pointsPerInch)
	for _, families := range []func() []*family{func() []*family { return s.lib.main }, s.lib.fallbacks} {
		for _, f := range families() {
			if s.main = s.lib.having(f.plain, []rune{'a'}, nil); s.main == nil {
				continue
			}
			// Drawing a letter finds damaged outlines before the cell is made to fit them.
			if s.resize(pixels); s.main.Outline(s.main.Glyph('a')) != nil && s.lib.sound(s.main) {
				return s, nil
			}
			s.lib.sound(s.main)
		}
	}
	return nil, errors.New("no usable TrueType or OpenType font is installed (Debian has one in fonts-dejavu-core)")
}

func newSet(r Request) *Set {
	s := &Set{lib: &library{request: r}, dpi: defaultDPI, antialias: !r.NoAntialias, hinting: true}
	if r.DPI > 0 {
		s.dpi = r.DPI
	}
	return s
}

// ForCell returns a Set whose glyphs fit the cell of a core font. It touches no file until a
// glyph is asked for. The request's size and resolution are ignored.
func ForCell(cell Metrics, r Request) *Set {
	// Monospaced faces are about 0.6 em wide and 1.17 em high. Han characters are square, and
	// the core fonts leave a pixel between them.
	s := newSet(r)
	s.cell = cell
	s.pixels = clampSize(min(float64(cell.Width)/0.6, float64(cell.Height)/1.17))
	s.widePixels = clampSize(math.Round(float64(min(2*cell.Width, cell.Height)) * 0.94))
	return s
}

func clampSize(pixels float64) float32 {
	if math.IsNaN(pixels) {
		return minPixels
	}
	return float32(math.Round(min(max(pixels, minPixels), maxPixels)*64) / 64)
}

// resize makes the cell as xterm does: ascent and descent are each rounded up, and the width is
// the advance of a monospaced face, or else the ink of the widest Latin-1 character.
func (s *Set) resize(pixels float64) {
	s.pixels = clampSize(pixels)
	s.widePixels = s.pixels
	f := s.main
	scale := s.pixels / float32(f.UnitsPerEm)
	// Lengths are rounded to 64ths of a pixel first, as in FreeType.
	length := func(units int) float64 { return math.Round(float64(units)*float64(scale)*64) / 64 }
	s.cell.Ascent = int(math.Ceil(length(f.Ascent)))
	s.cell.Height = max(1, s.cell.Ascent+int(math.Ceil(length(f.Descent))))
	width := 0
	if f.entry.Is(fontindex.Monospaced) {
		width = int(math.Round(length(f.Advance(f.Glyph('M')))))
	} else {
		for r := '!'; r <= 'ÿ'; r++ {
			if g := f.Glyph(r); g != 0 {
				path := f.Outline(g)
				path.Scale(scale, scale, raster.Point{})
				width = max(width, path.Bounds().Pixels().Dx())
			}
		}
	}
	s.cell.Width = min(max(width, 1), int(4*s.pixels))
	s.lowerBaseline(scale)
}

// lowerBaseline makes room for capitals in a face that states too small an ascent, as far as its
// descenders allow. xterm cuts their tops off.
func (s *Set) lowerBaseline(scale float32) {
	var ink raster.Path
	for _, r := range "Ég_|" {
		if g := s.main.Glyph(r); g != 0 {
			ink = append(ink, s.main.Outline(g)...)
		}
	}
	ink.Scale(scale, scale, raster.Point{})
	rows := ink.Bounds().Pixels()
	s.cell.Ascent = max(s.cell.Ascent, min(-rows.Min.Y, s.cell.Height-rows.Max.Y))
	s.cell.Ascent = min(s.cell.Ascent, s.cell.Height)
}

// Metrics returns the size of a cell.
func (s *Set) Metrics() Metrics { return s.cell }

// Points returns the size of a Set made by Open or WithSize.
func (s *Set) Points() float64 {
	// This undoes the rounding to 64ths of a pixel.
	return math.Round(float64(s.pixels)*pointsPerInch/s.dpi*50) / 50
}

// WithSize returns the same faces at another size in points, whatever size their names give.
// A Set made by ForCell has the size of its cell, and is returned as it is.
func (s *Set) WithSize(points float64) *Set {
	if s.main == nil {
		return s
	}
	resized := *s
	resized.shared = nil
	resized.resize(points * s.dpi / pointsPerInch)
	if !s.lib.sound(s.main) {
		return s.scaled(float64(resized.pixels / s.pixels))
	}
	return &resized
}

// Doubled returns the same faces in a cell twice as wide and high, for double-size lines.
func (s *Set) Doubled() *Set { return s.scaled(2) }

func (s *Set) scaled(factor float64) *Set {
	times := func(n int) int { return max(1, int(math.Round(float64(n)*factor))) }
	t := *s
	t.shared = nil
	t.cell = Metrics{times(s.cell.Width), times(s.cell.Height), times(s.cell.Ascent)}
	t.pixels *= float32(factor)
	t.widePixels *= float32(factor)
	return &t
}

// Glyph draws a cluster from the best face that has it. Box-drawing characters and the like
// come from package boxdraw. If no font has the cluster, Glyph returns false.
func (s *Set) Glyph(q Query) (Bitmap, bool) {
	c := newCluster(q)
	if len(c.runes) == 0 || len(c.runes) == 1 && isBlank(c.base()) {
		return Bitmap{}, true
	}
	if boxdraw.Has(c.base()) && !c.emoji {
		return s.builtIn(&c), true
	}
	everything := order{stepNamed, stepInstalled}
	// What no one face has whole loses its last characters, rather than its first.
	for ; len(c.runes) > 0; c.runes = c.runes[:len(c.runes)-1] {
		if b, ok := s.draw(&c, everything); ok {
			return b, true
		}
	}
	return Bitmap{}, false
}

// LanguageGlyph is like Glyph, but tries only the faces that the user named for the language
// or that are made for it, and returns a blank bitmap if none of them has the cluster.
func (s *Set) LanguageGlyph(q Query) (Bitmap, bool) {
	c := newCluster(q)
	if len(c.runes) == 0 || boxdraw.Has(c.base()) || !s.lib.request.mayHaveLanguageFace(&c) {
		return Bitmap{}, false
	}
	return s.draw(&c, order{stepNamed, stepLanguage})
}

// builtIn draws a character of package boxdraw. Those of the Linux zone give way to the main face.
func (s *Set) builtIn(c *cluster) Bitmap {
	if r := c.base(); r >= 0xF800 && r <= 0xF8FF && s.main != nil && s.main.Glyph(r) != 0 {
		if b, ok := s.draw(c, order{stepMain, stepMain}); ok {
			return b
		}
	}
	img := boxdraw.Draw(c.base(), c.Cells*s.cell.Width, s.cell.Height)
	if img == nil {
		return Bitmap{}
	}
	return Bitmap{Width: img.Rect.Dx(), Height: img.Rect.Dy(), Pix: img.Pix}
}
