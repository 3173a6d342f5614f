package xfont

import (
	"cmp"
	"slices"

	"gxterm/internal/text/width"
	"gxterm/internal/x11/xdraw"
	"gxterm/langtag"
)

// Style is a set of the things that choose a font, other than the language.
type Style uint8

// The styles.
const (
	Bold Style = 1 << iota
	Italic
	Wide // for a character of two cells

	styles = 8
)

// Scale is the size of the characters of a line. All but Single are twice as wide.
type Scale uint8

// The scales. The last two are the halves of characters that are twice as high.
const (
	Single Scale = iota
	DoubleWidth
	DoubleTop
	DoubleBottom
)

// language holds open the fonts that have been consulted for one tag.
type language struct {
	tag   langtag.Tag
	faces [styles]*Face
	fonts []*coreFont
}

// Face finds the glyphs for one language and style.
type Face struct {
	set      *Set
	language *language
	style    Style
	order    []source
	named    bool // the user has named a font for the language
	han      bool // the language has Han forms of its own
	// ascii has the glyphs found so far. It is made on first use, since many faces never see ASCII.
	ascii *[0x80]xdraw.Glyph
	// ownClass and usualClass number the language and the default language in the glyph cache.
	ownClass, usualClass uint16
}

// Face returns the face for a language, or for the default language if tag is
// empty. It is valid until the next call of SetLanguage, Keep or Trim.
func (s *Set) Face(tag langtag.Tag, style Style) *Face {
	tag = cmp.Or(tag, s.opts.Language)
	l := s.languages[tag]
	if l == nil {
		l = &language{tag: tag}
		s.languages[tag] = l
	}
	style %= styles
	if l.faces[style] == nil {
		l.faces[style] = &Face{
			set: s, language: l, style: style, order: s.order(tag, style),
			named: s.namedFor(tag) != nil, han: legacyRegistries(tag) != nil,
			ownClass: s.cache.class(tag), usualClass: s.cache.class(s.opts.Language),
		}
	}
	return l.faces[style]
}

// Glyph returns the glyph for a character. It is a box if no font has one.
func (f *Face) Glyph(r rune, scale Scale) xdraw.Glyph {
	if uint32(r) >= 0x80 || scale != Single {
		return f.findOrBox(r, scale)
	}
	if f.ascii == nil {
		f.ascii = new([0x80]xdraw.Glyph)
	}
	if f.ascii[r].Kind == xdraw.Blank {
		f.ascii[r] = f.findOrBox(r, scale)
	}
	return f.ascii[r]
}

func (f *Face) findOrBox(r rune, scale Scale) xdraw.Glyph {
	if g, ok := f.zoneGlyph(r, scale); ok {
		return g
	}
	if g, _, ok := f.find(r, scale); ok {
		return g
	}
	return f.missing(scale)
}

// find returns the first glyph in the order, and its font if that is a core font.
func (f *Face) find(r rune, scale Scale) (g xdraw.Glyph, font *coreFont, ok bool) {
	if f.style&Wide != 0 && r < 0x10000 && width.MayBeEmoji(r) && width.IsEmoji(string(r)) && f.set.cache.extension() != nil {
		// These are the wide emoji of the BMP, which a core font could only draw in one colour.
		if g, ok = f.outlineGlyph(fromOutline, r, "", scale); ok {
			return g, nil, true
		}
	}
	for i := 0; i < len(f.order) && !f.set.Waiting(); i++ {
		if g, font, ok = f.from(&f.order[i], r, scale); ok {
			g.Effects |= f.order[i].effects
			return g, font, true
		}
	}
	return xdraw.Glyph{}, nil, f.set.Waiting()
}

func (f *Face) from(src *source, r rune, scale Scale) (g xdraw.Glyph, font *coreFont, ok bool) {
	switch src.kind {
	case fromNamed:
		src.kind, src.font = fromCore, f.set.coreNamed(src.name)
		fallthrough
	case fromCore:
		if src.font != nil {
			g, ok = f.coreGlyph(src.font, r, scale, src.step == stepNamed && f.style&Wide == 0)
		}
		return g, src.font, ok
	case fromLegacy:
		if !src.listed {
			src.fonts, src.listed = f.set.fontsOf(f.set.serverFonts.ofLanguage(f.language.tag, f.set.metrics)), true
		}
		return f.fromAny(src.fonts, r, scale)
	case fromSpares:
		if r > 0xffff {
			break
		}
		if f.set.spares == nil {
			f.set.spares = f.set.fontsOf(f.set.serverFonts.spares(f.set.metrics))
		}
		return f.fromAny(f.set.spares, r, scale)
	case fromOwnOutline:
		// A face that is named for a language is seldom of one width, so ASCII stays in the main font.
		if r >= 0x80 {
			g, ok = f.outlineGlyph(src.kind, r, "", scale)
		}
	case fromOutline:
		g, ok = f.outlineGlyph(src.kind, r, "", scale)
	case fromBoxes:
		g, ok = f.boxGlyph(r, scale)
	case fromConsole:
		if index, has := f.set.console.Index(r); has {
			g, ok = f.consoleGlyph(index, scale), true
		}
	}
	return g, nil, ok
}

func (s *Set) fontsOf(names []xlfd) []*coreFont {
	fonts := make([]*coreFont, len(names))
	for i, x := range names {
		fonts[i] = s.pool.font(x)
	}
	return fonts
}

// fromAny takes the glyph of the first font that has one, whatever its size.
func (f *Face) fromAny(fonts []*coreFont, r rune, scale Scale) (xdraw.Glyph, *coreFont, bool) {
	for _, font := range fonts {
		if code, shape := f.shape(font, r); shape != 0 {
			return f.fitted(font, code, shape, scale), font, true
		}
	}
	return xdraw.Glyph{}, nil, false
}

// shape returns the code and shape of a character in a font. Unless the shape is zero, the font is open.
func (f *Face) shape(font *coreFont, r rune) (uint16, glyphShape) {
	code, ok := font.encode(r)
	if !ok {
		return 0, 0
	}
	if font.shapes == nil && font.ascii != 0 && r < 0x7f {
		return code, font.ascii
	}
	return code, f.shapeAt(font, code)
}

func (f *Face) shapeAt(font *coreFont, code uint16) glyphShape {
	if font.shapes == nil && !f.hold(font) {
		return 0
	}
	if int(code) >= len(font.shapes) || font.shapes[code] == 0 || !f.hold(font) {
		return 0
	}
	return font.shapes[code]
}

// hold opens a font for as long as the face's language is kept.
func (f *Face) hold(font *coreFont) bool {
	if l := f.language; !slices.Contains(l.fonts, font) {
		if !f.set.pool.load(font) {
			return false
		}
		font.users++
		l.fonts = append(l.fonts, font)
	}
	return true
}

// width is that of the face's cell or cells at Single.
func (f *Face) width() int {
	if f.style&Wide != 0 {
		return 2 * f.set.metrics.Width
	}
	return f.set.metrics.Width
}

// coreGlyph passes over a narrow glyph for a wide character and, if strict, a wide glyph for a narrow one.
func (f *Face) coreGlyph(font *coreFont, r rune, scale Scale, strict bool) (xdraw.Glyph, bool) {
	code, shape := f.shape(font, r)
	narrow := f.set.metrics.Width
	if shape == 0 || f.style&Wide != 0 && shape.advance() <= narrow || strict && 2*shape.advance() > 3*narrow {
		return xdraw.Glyph{}, false
	}
	return f.fitted(font, code, shape, scale), true
}

// fitted centres a core font's glyph in its cell, and scales it if it is too large or the line is of double size.
func (f *Face) fitted(font *coreFont, code uint16, shape glyphShape, scale Scale) xdraw.Glyph {
	m, width := &f.set.metrics, f.width()
	height := m.Ascent + m.Descent
	g := xdraw.Glyph{Kind: xdraw.Core, ID: font.id, Code: uint32(code), Advance: int16(shape.advance())}
	baseline := m.Baseline
	if font.ascent > m.Ascent || font.descent > m.Descent || f.style&Wide != 0 {
		baseline += font.ascent - m.Ascent + (height-font.height())/2
	}
	g.X, g.Y = int16((width-shape.advance())/2), int16(baseline)
	if shape.advance() == 0 && font.least.left < 0 {
		g.X = int16(width) // a mark that reaches back over its base
	}
	if scale != Single || shape.advance() > width+1 || font.height() > height+height/8 {
		return f.scaledCoreGlyph(font, g, scale)
	}
	if shape&overhangs != 0 || shape.advance() > width || baseline < font.ascent || baseline+font.descent > m.Height {
		g.Effects = xdraw.Overhang
	}
	return g
}
