package xfont

import (
	"gxterm/internal/font/outline"
	"gxterm/internal/unicode/script"
	"gxterm/internal/view/shaping"
	"gxterm/internal/x11/xdraw"
)

type codeKey struct {
	style     Style
	ligatures bool
	text      string
}

type codeGlyphKey struct {
	glyph outline.CodeGlyph
	style Style
	scale Scale
}

// ShapesCode reports whether [Face.AppendCode] can change anything.
func (s *Set) ShapesCode(ligatures bool) bool {
	return s.outlineMain && (ligatures || s.outlines.HasFeatures())
}

// AppendCode appends a glyph for each cell of a word of ASCII, as the main face
// draws it with the features in its name and perhaps with its ligatures. Those
// reach over other cells of the word. It appends nothing if nothing differs.
func (f *Face) AppendCode(dst []xdraw.Glyph, w shaping.Word, ligatures bool, scale Scale) []xdraw.Glyph {
	c := &f.set.cache.words
	if f.named {
		return dst
	}
	c.text = w.AppendText(c.text[:0])
	glyphs, ok := c.code[codeKey{f.style, ligatures, string(c.text)}]
	if !ok {
		if !f.set.afford(1) {
			return dst
		}
		if c.code == nil {
			c.code, c.codeGlyphs = map[codeKey][]outline.CodeGlyph{}, map[codeGlyphKey]xdraw.Glyph{}
		}
		glyphs = f.set.words(Single).ShapeCode([]rune(string(c.text)), f.codeStyle(), ligatures)
		c.code[codeKey{f.style, ligatures, string(c.text)}] = glyphs
	}
	for i, g := range glyphs {
		switch g {
		case outline.Usual:
			dst = append(dst, f.Glyph(rune(c.text[i]), scale))
		case outline.Covered:
			dst = append(dst, xdraw.Glyph{})
		default:
			dst = append(dst, f.codeGlyph(g, scale))
		}
	}
	return dst
}

func (f *Face) codeStyle() outline.WordStyle {
	return outline.WordStyle{Script: script.Code, Bold: f.style&Bold != 0, Italic: f.style&Italic != 0}
}

func (f *Face) codeGlyph(id outline.CodeGlyph, scale Scale) xdraw.Glyph {
	s, key := f.set, codeGlyphKey{id, f.style, scale}
	g, ok := s.cache.words.codeGlyphs[key]
	if !ok {
		reach := outline.CodeReach * f.cell(scale).Dx()
		g = s.uploadBitmap(s.words(scale).DrawCode(id, f.codeStyle()), 2*reach, scale)
		g.X, g.Effects = g.X-int16(reach), xdraw.Overhang
		s.cache.words.codeGlyphs[key] = g
	}
	return g
}
