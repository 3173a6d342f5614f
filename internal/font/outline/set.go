package outline

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"gxterm/internal/font/boxdraw"
	"gxterm/internal/font/fontconfig"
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
	// pixels and widePixels are the usual font sizes for one cell and for two. See sizeOf.
	pixels, widePixels float32
	// asked is the size that was asked for, by which bitmaps are chosen. The others differ from it if the main face has only those.
	asked float32
	dpi   float64
	// zoom is 2 for lines of double size, where bitmaps are enlarged.
	zoom int
	// main is the face that gave the cell its size, and mainFamily its family. They are nil beside a core font.
	main       *font
	mainFamily *family
	// antialias, hinting and features are the main face's.
	antialias, hinting bool
	features           []string

	renderings  map[*font]rendering
	shared      map[sharedGlyph]Bitmap
	sharedBytes int
}

// Open loads the main face. It fails only if no outline font at all can be used.
func Open(r Request) (*Set, error) {
	s := newSet(r)
	points, pixels := 0.0, 0.0
	for _, name := range slices.Backward(fontconfig.ParseNames(r.Face)) {
		if name["size"] != nil || name["pixelsize"] != nil {
			points, pixels = name.Number("size", 0), name.Number("pixelsize", 0)
		}
		s.dpi = name.Number("dpi", s.dpi)
	}
	s.lib.pixels = cmp.Or(pixels, cmp.Or(points, max(r.Size, 0), defaultPoints)*s.dpi/pointsPerInch)
	s.lib.dpi = s.dpi
	s.lib.load()
	for _, families := range []func() []*family{func() []*family { return s.lib.main }, s.lib.fallbacks} {
		for _, s.mainFamily = range families() {
			if s.resize(s.lib.pixels) {
				return s, nil
			}
		}
	}
	return nil, errors.New("no usable TrueType or OpenType font is installed (Debian has one in fonts-dejavu-core)")
}

func newSet(r Request) *Set {
	s := &Set{lib: &library{request: r}, dpi: defaultDPI, zoom: 1}
	s.adopt(r.Settings)
	if r.DPI > 0 {
		s.dpi = r.DPI
	}
	return s
}

// adopt takes the properties of the main face.
func (s *Set) adopt(p fontconfig.Pattern) {
	r := renderingFrom(p)
	s.antialias, s.hinting, s.features = r.antialias, r.hintStyle != fontconfig.HintNone, nil
	for _, v := range p["fontfeatures"] {
		s.features = append(s.features, v.Text)
	}
}

// Load reads the font index, and reports false if there is none that is up to date. The next glyph
// then scans every font, unless the caller does that with fontindex.Load and calls Use.
func (s *Set) Load() bool {
	if s.lib.index == nil {
		s.Use(fontindex.Cached())
	}
	return s.lib.index != nil
}

// Use gives a Set that has no index one.
func (s *Set) Use(index *fontindex.Installed) {
	if s.lib.index == nil && index != nil {
		s.lib.use(index)
	}
}

// Close closes the font files, which s shares with every Set made from it. Left to the
// garbage collector, they would stay open for as long as the terminal is idle.
func (s *Set) Close() {
	for path, file := range s.lib.files {
		s.lib.forget(path)
		file.Close()
	}
}

// ForCell returns a Set whose glyphs fit the cell of a core font. It touches no file until a
// glyph is asked for. The request's size is ignored.
func ForCell(cell Metrics, r Request) *Set {
	s := newSet(r)
	s.cell = cell
	s.fitToCell()
	s.asked = s.pixels
	s.lib.pixels, s.lib.dpi = float64(s.pixels), s.dpi
	return s
}

func clampSize(pixels float64) float32 {
	if math.IsNaN(pixels) {
		return minPixels
	}
	return float32(math.Round(min(max(pixels, minPixels), maxPixels)*64) / 64)
}

// resize makes the cell as xterm does: ascent and descent are each rounded up, and the width is
// the advance of a monospaced face, or else the ink of the widest Latin-1 character. It reports
// false if the main family is damaged or has no letters.
func (s *Set) resize(pixels float64) bool {
	s.pixels = clampSize(pixels)
	s.widePixels, s.asked, s.shared, s.renderings = s.pixels, s.pixels, nil, nil
	f := s.lib.having(fontKey{s.mainFamily.atSize(s.mainFamily.plain, pixels), s.mainFamily.name}, []rune{'a'}, nil)
	if f == nil {
		return false
	}
	s.main = f
	s.adopt(s.properties(f))
	if f.entry.Is(fontindex.Bitmap) {
		s.measureStrike()
		return s.lib.sound(f)
	}
	s.measureOutlines()
	// Drawing a letter finds damaged outlines before the cell is made to fit them.
	drawn := f.Outline(f.Glyph('a')) != nil
	return s.lib.sound(f) && drawn
}

// measureStrike takes the cell from the nearest size of bitmaps.
func (s *Set) measureStrike() {
	f := s.main
	size := f.entry.NearestSize(float64(s.pixels))
	ascent, descent := f.StrikeLine(size)
	s.cell = Metrics{Width: 1, Height: max(ascent+descent, 1), Ascent: ascent}
	for r := '!'; r <= '~'; r++ {
		if g := f.Glyph(r); g != 0 {
			_, advance := f.StrikeGlyph(g, size)
			s.cell.Width = max(s.cell.Width, advance)
		}
	}
	s.fitToCell()
}

// fitToCell gives outlines the size of a cell that was made for bitmaps. Monospaced faces are about
// 0.6 em wide and 1.17 em high.
func (s *Set) fitToCell() {
	s.pixels = clampSize(min(float64(s.cell.Width)/0.6, float64(s.cell.Height)/1.17))
	s.widePixels = s.fillingSize()
}

func (s *Set) measureOutlines() {
	f := s.main
	pixels := s.sizeOf(f, 1)
	scale := pixels / float32(f.UnitsPerEm)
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
	s.cell.Width = min(max(width, 1), int(4*pixels))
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
	return math.Round(float64(s.asked)*pointsPerInch/s.dpi*50) / 50
}

// WithSize returns the same faces at another size in points, whatever size their names give.
// A Set made by ForCell has the size of its cell, and is returned as it is.
func (s *Set) WithSize(points float64) *Set {
	if s.main == nil {
		return s
	}
	resized := *s
	if !resized.resize(points * s.dpi / pointsPerInch) {
		return s.scaled(float64(resized.asked / s.asked))
	}
	return &resized
}

// Doubled returns the same faces in a cell twice as wide and high, for double-size lines.
func (s *Set) Doubled() *Set {
	t := s.scaled(2)
	t.zoom *= 2
	return t
}

func (s *Set) scaled(factor float64) *Set {
	times := func(n int) int { return max(1, int(math.Round(float64(n)*factor))) }
	t := *s
	t.shared, t.renderings = nil, nil
	t.asked *= float32(factor)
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
	if b, ok := s.VariantGlyph(q); ok {
		return b, true
	}
	// If no face has the whole cluster, its last characters are dropped one by one.
	for ; len(c.runes) > 0; c.runes = c.runes[:len(c.runes)-1] {
		if b, ok := s.draw(&c, order{stepNamed, stepInstalled}, false); ok {
			return b, true
		}
	}
	return Bitmap{}, false
}

// VariantGlyph draws a character and its variation selector from the best face that knows that sequence.
func (s *Set) VariantGlyph(q Query) (Bitmap, bool) {
	if strings.ContainsFunc(q.Text, IsGlyphSelector) {
		if c := newCluster(q); c.selector() != 0 {
			return s.draw(&c, order{stepNamed, stepInstalled}, true)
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
	return s.draw(&c, order{stepNamed, stepLanguage}, false)
}

// builtIn draws a character of package boxdraw. Those of the Linux zone give way to the main face.
func (s *Set) builtIn(c *cluster) Bitmap {
	if r := c.base(); r >= 0xF800 && r <= 0xF8FF && s.main != nil && s.main.Glyph(r) != 0 {
		if b, ok := s.draw(c, order{stepMain, stepMain}, false); ok {
			return b
		}
	}
	img := boxdraw.Draw(c.base(), c.Cells*s.cell.Width, s.cell.Height)
	if img == nil {
		return Bitmap{}
	}
	return Bitmap{Width: img.Rect.Dx(), Height: img.Rect.Dy(), Pix: img.Pix}
}
