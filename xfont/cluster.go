package xfont

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"gxterm/internal/font/outline"
	"gxterm/internal/unicode/width"
	"gxterm/internal/x11/xdraw"
)

// AppendCluster appends the glyphs of a character with combining marks, or of
// an emoji sequence. They are all drawn in the same cell.
func (f *Face) AppendCluster(dst []xdraw.Glyph, text string, scale Scale) []xdraw.Glyph {
	first, _ := utf8.DecodeRuneInString(text)
	if f.set.outlineMain && !f.namedIsCore(first) || width.IsEmoji(text) && f.set.cache.extension() != nil {
		if g, ok := f.outlineGlyph(fromOutline, 0, text, scale); ok {
			return append(dst, g)
		}
	}
	if strings.ContainsFunc(text, outline.IsGlyphSelector) {
		if g, ok := f.outlineGlyph(fromVariant, 0, text, scale); ok {
			return append(dst, g)
		}
	}
	if f.set.console != nil {
		if index, ok := f.set.console.ClusterIndex(text); ok {
			g := f.consoleGlyph(index, scale)
			g.Effects = f.set.effectsFor(f.style)
			return append(dst, g)
		}
	}
	composed := f.set.cache.composed(text)
	base, size := utf8.DecodeRuneInString(composed)
	if width.MayBeEmoji(base) && strings.ContainsRune(text, outline.TextSelector) {
		plain := *f
		plain.asText = true
		f = &plain
	}
	if size == len(composed) {
		return append(dst, f.Glyph(base, scale))
	}
	before := f.set.Deferred()
	g, font, found := f.find(base, scale)
	if !found {
		g = f.missing(scale)
	}
	start, whole := len(dst), font != nil
	dst = append(dst, g)
	for _, mark := range composed[size:] {
		if whole {
			code, shape := f.shape(font, mark, holdIfNear)
			if whole = shape != 0; whole {
				dst = append(dst, f.fitted(font, code, shape, scale))
				dst[len(dst)-1].Effects |= g.Effects
			}
		}
	}
	if whole || f.set.Deferred() != before {
		return dst
	}
	// An outline face places marks properly, which overlaying glyphs of different fonts cannot.
	if g, ok := f.outlineGlyph(fromOutline, 0, text, scale); ok {
		return append(dst[:start], g)
	}
	dst = dst[:start+1]
	for _, mark := range composed[size:] {
		if unicode.IsMark(mark) {
			if g, _, ok := f.find(mark, scale); ok {
				dst = append(dst, g)
			}
		}
	}
	return dst
}

// composed returns the NFC of a cluster, less the characters that are never drawn.
func (c *glyphCache) composed(text string) string {
	nfc, ok := c.nfc[text]
	if !ok {
		_, size := utf8.DecodeRuneInString(text)
		nfc = norm.NFC.String(text[:size] + strings.Map(func(r rune) rune {
			if r == 0x34f || unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
				return -1
			}
			return r
		}, text[size:]))
		if c.nfc == nil {
			c.nfc = map[string]string{}
		}
		c.nfc[strings.Clone(text)] = nfc
	}
	return nfc
}
