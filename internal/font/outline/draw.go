package outline

import (
	"cmp"
	"math"
	"slices"
	"unicode"

	"gxterm/internal/font/fontconfig"
	"gxterm/internal/font/fontfile"
	"gxterm/internal/font/fontindex"
	"gxterm/internal/font/raster"
)

func round(v float32) float32 { return float32(math.Round(float64(v))) }

// draw returns a cluster from the first face in an order that can draw it. If variant is true, the
// face must know the cluster's variation sequence.
func (s *Set) draw(c *cluster, o order, variant bool) (Bitmap, bool) {
	s.lib.load()
	c.pixels = float64(s.asked) / float64(s.zoom)
	for ch := range s.lib.choices(c, o) {
		if variant {
			if ch.variant = ch.Variant(c.base(), c.selector()); ch.variant == 0 {
				continue
			}
		}
		b, ok := s.drawFrom(c, ch)
		if s.lib.sound(ch.font) && ok {
			b.Contextual = b.Contextual || ch.step >= stepLetter && c.followsLetters()
			if c.DrawnBy != nil {
				*c.DrawnBy = nameOf(ch.entry)
			}
			return b, true
		}
	}
	return Bitmap{}, false
}

func (s *Set) drawFrom(c *cluster, ch choice) (Bitmap, bool) {
	if b, ok := s.drawStrike(c, ch); ok || ch.entry.Is(fontindex.Bitmap) {
		return b, ok
	}
	glyphs, advance := ch.shape(c)
	if b, ok := s.drawColor(c, ch, glyphs); ok {
		return b, true
	}
	return s.drawShared(c, ch, glyphs, advance)
}

// shape returns the glyphs for the characters that the face has. Plain characters do without the
// shaper, whose tables take time and memory to load.
func (ch choice) shape(c *cluster) ([]fontfile.Placed, int) {
	runes := slices.DeleteFunc(slices.Clone(ch.runes), ch.lacks)
	if ch.variant == 0 && (len(runes) > 1 || ch.mayVary(c)) {
		return ch.Shape(runes, c.Lang)
	}
	g := cmp.Or(ch.variant, ch.Glyph(ch.runes[0]))
	return []fontfile.Placed{{ID: g, Rune: ch.runes[0]}}, ch.Advance(g)
}

// lacks reports whether a character has to come from another face.
func (ch choice) lacks(r rune) bool { return !isInvisible(r) && ch.Glyph(r) == 0 }

// mayVary reports whether the face may have a form of a lone character for its language.
func (ch choice) mayVary(c *cluster) bool {
	if c.Lang == "" || c.base() <= unicode.MaxASCII || c.emoji {
		return false
	}
	if ch.entry.Claims != 0 {
		if region := regionOf(foldTag(c.Lang)); region == 0 || region == ch.entry.Forms {
			return false
		}
	}
	return ch.HasLocalForms()
}

// pen gives the hinted outlines of one face at one size, in pixels.
type pen struct {
	font   *font
	sx, sy float32
	// hinter is nil if hinting is off.
	hinter *raster.Hinter
	// instructed, unless 0, is the size at which the face's own instructions come before the hinter.
	instructed int
}

func (s *Set) newPen(f *font, c *cluster) pen {
	pixels, r := s.sizeOf(f, c.Cells), s.renderingOf(f)
	const unifontPixels = 16
	if times := min(s.cell.Height, 2*s.cell.Width) / unifontPixels; isUnifont(f.entry) && times > 0 && f.entry != s.mainEntry() && s.lib.ratioOf(f.name) == 1 {
		pixels = float32(times * unifontPixels)
	}
	scale := pixels / float32(f.UnitsPerEm)
	p := pen{font: f, sx: scale, sy: scale}
	if r.hintStyle == fontconfig.HintNone || isUnifont(f.entry) {
		return p
	}
	p.hinter = &raster.Hinter{Em: pixels, Bilevel: !r.antialias, Crisp: r.hintStyle == fontconfig.HintFull}
	if p.hinter.Bilevel || p.hinter.Crisp { // As in Xft, hintmedium is hintslight.
		p.instructed = int(round(pixels))
	}
	if !isCJK(c.base()) {
		z := f.letterZones()
		p.sy = z.verticalScale(scale)
		p.hinter.Zones = z.scaled(p.sy)
	}
	return p
}

func (p pen) outline(g fontfile.GlyphID) raster.Path {
	if p.instructed != 0 {
		if path, ok := p.font.Instructed(g, p.instructed, !p.hinter.Bilevel); ok {
			return path
		}
	}
	path := p.font.Outline(g)
	path.Scale(p.sx, p.sy, raster.Point{})
	if p.hinter != nil {
		p.hinter.Hint(path)
	}
	return path
}

// sharedGlyph is all that the picture of a wide CJK glyph depends on.
type sharedGlyph struct {
	outlines        fontfile.Outlines
	pixels          float32
	glyph           fontfile.Placed
	advance         int
	embolden, slant bool
}

// maxShared bounds the bytes of Set.shared.
const maxShared = 4 << 20

// drawShared is drawOutline with a memory for Han characters. The faces of a CJK
// collection have one table of outlines, and most glyphs serve several languages.
func (s *Set) drawShared(c *cluster, ch choice, glyphs []fontfile.Placed, advance int) (Bitmap, bool) {
	if len(ch.runes) != 1 || len(glyphs) != 1 || c.Cells != 2 || !isCJK(c.base()) || ch.Siblings == 1 {
		return s.drawOutline(c, ch, glyphs, advance)
	}
	key := sharedGlyph{ch.Outlines(), s.sizeOf(ch.font, c.Cells), glyphs[0], advance, ch.embolden, ch.slant}
	b, ok := s.shared[key]
	if ok {
		return b, true
	}
	if b, ok = s.drawOutline(c, ch, glyphs, advance); ok {
		const overhead = 128
		if s.sharedBytes += len(b.Pix) + overhead; s.shared == nil || s.sharedBytes > maxShared {
			s.shared, s.sharedBytes = map[sharedGlyph]Bitmap{}, 0
		}
		s.shared[key] = b
	}
	return b, ok
}

func (s *Set) drawOutline(c *cluster, ch choice, glyphs []fontfile.Placed, advance int) (Bitmap, bool) {
	p := s.newPen(ch.font, c)
	var ink raster.Path
	var loose []fontfile.Placed
	for _, g := range glyphs {
		if isAccent(g.Rune) && !g.Anchored && g.Rune != c.base() {
			loose = append(loose, g)
			continue
		}
		path := p.outline(g.ID)
		path.Translate(float32(g.X)*p.sx, round(float32(g.Y)*p.sy))
		if ink == nil {
			ink = path
		} else {
			ink = append(ink, path...)
		}
	}
	if len(ink) == 0 && !unicode.In(c.base(), unicode.Zs, unicode.Cf, unicode.Other_Default_Ignorable_Code_Point) {
		return Bitmap{}, false
	}
	width := float32(advance) * p.sx
	for _, g := range loose {
		ink = addAccent(ink, p.outline(g.ID), g.Rune, width)
	}
	for _, r := range ch.runes {
		if ch.lacks(r) {
			ink = addAccent(ink, s.borrowAccent(r, c), r, width)
		}
	}
	if ch.slant {
		ink.Slant(s.pixels / 3)
	}
	if ch.embolden {
		strength := s.pixels / 24
		if !s.renderingOf(ch.font).antialias || isUnifont(ch.entry) {
			strength = max(1, round(strength))
		}
		ink = ink.Embolden(strength)
	}
	cells, cramped := c.Cells, s.isCramped(ink, c)
	if cramped && c.BlankAfter {
		cells = 2
	}
	b := s.fill(ink, cells, s.fit(ink, width, cells, c, ch), ch.font)
	b.Contextual = cramped
	return b, true
}

// borrowAccent returns a mark from the best face that has it, or nothing.
func (s *Set) borrowAccent(r rune, on *cluster) raster.Path {
	mark := cluster{Query: on.Query, runes: []rune{r}}
	for ch := range s.lib.choices(&mark, order{stepMain, stepInstalled}) {
		if ch.entry.Is(fontindex.Color) {
			continue
		}
		if path := s.newPen(ch.font, &mark).outline(ch.Glyph(r)); s.lib.sound(ch.font) && len(path) > 0 {
			return path
		}
	}
	return nil
}
