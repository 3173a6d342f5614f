package outline

import (
	"strings"

	"github.com/go-text/typesetting/harfbuzz"

	"gxterm/internal/font/fontfile"
	"gxterm/internal/font/raster"
)

// CodeGlyph is what the main face draws in one cell of a word of ASCII: a glyph's number, or a constant.
type CodeGlyph int32

// The cells that have no glyph of their own.
const (
	Usual   CodeGlyph = -1 // the character looks as it does alone
	Covered CodeGlyph = -2 // the glyph of another cell draws it
)

// HasFeatures reports whether the main face's name asks for OpenType features.
func (s *Set) HasFeatures() bool { return len(s.features) > 0 }

// codeFeatures returns the features to shape with. Those that a shaper applies
// unasked make the ligatures. The user's come last, and so outrank the rest.
func (s *Set) codeFeatures(ligatures bool) (features []harfbuzz.Feature) {
	names := "-kern -calt -clig -liga"
	if ligatures {
		names = "-kern"
	}
	for _, name := range append(strings.Fields(names), s.features...) {
		feature, err := harfbuzz.ParseFeature(name)
		if err != nil {
			s.lib.warn("%q in fontfeatures is not an OpenType feature, such as ss01, -calt or cv01=2", name)
			continue
		}
		features = append(features, feature)
	}
	return features
}

// ShapeCode returns a glyph for each character of a word of ASCII, or nil if all are Usual.
func (w *Words) ShapeCode(text []rune, style WordStyle, ligatures bool) []CodeGlyph {
	ch := w.usualFor(style)
	if ch == nil || w.set.main == nil || ch.entry.Family != w.set.main.entry.Family {
		return nil
	}
	if w.features[ligatures] == nil {
		w.features[ligatures] = w.set.codeFeatures(ligatures)
	}
	w.glyphs, _ = ch.ShapeRun(w.glyphs[:0], text, fontfile.Run{Script: style.Script.ID, Features: w.features[ligatures]})
	differs := len(w.glyphs) != len(text)
	for _, g := range w.glyphs {
		differs = differs || g.ID != ch.Glyph(g.Rune)
	}
	if !differs || !w.set.lib.sound(ch.font) {
		return nil
	}
	cells := make([]CodeGlyph, len(text))
	for i := range cells {
		cells[i] = Covered
	}
	for _, g := range w.glyphs {
		// A character of which the face makes several glyphs does not fit this scheme.
		if g.ID == ch.Glyph(g.Rune) || cells[g.Index] != Covered {
			cells[g.Index] = Usual
		} else {
			cells[g.Index] = CodeGlyph(g.ID)
		}
	}
	return cells
}

// CodeReach is how many cells to either side a glyph may reach.
const CodeReach = 8

// DrawCode draws a glyph that ShapeCode has returned, as if CodeReach cells lay
// before its own. Its advance is scaled to whole cells, so that
// the parts of a long arrow meet.
func (w *Words) DrawCode(g CodeGlyph, style WordStyle) Bitmap {
	s, ch := w.set, w.usualFor(style)
	if ch == nil {
		return Bitmap{}
	}
	p := s.newPen(ch.font, &cluster{Query: Query{Cells: 1}, runes: []rune{'a'}})
	ink := p.outline(fontfile.GlyphID(g))
	if advance, cell := float32(ch.Advance(fontfile.GlyphID(g)))*p.sx, float32(s.cell.Width); advance >= 1 {
		ink.Scale(max(round(advance/cell), 1)*cell/advance, 1, raster.Point{})
	}
	ink.Translate(float32(CodeReach*s.cell.Width), 0)
	return s.fill(s.styleWord(ink, ch), 2*CodeReach, s.cell.Ascent, ch.font)
}
