package xfont

import (
	"cmp"
	"slices"

	scripts "github.com/go-text/typesetting/language"

	"gxterm/internal/font/outline"
	"gxterm/internal/unicode/width"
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
	set       *Set
	language  *language
	style     Style
	order     []source
	named     bool                    // the user has named a font for the language
	han       bool                    // the language has Han forms of its own
	coreFirst map[scripts.Script]bool // see Set.coreFirst
	// ascii has the glyphs found so far. It is made on first use, since many faces never see ASCII.
	ascii *[0x80]xdraw.Glyph
	// ownClass and usualClass number the language and the default language in the glyph cache.
	ownClass, usualClass uint16
	// These are set only in short-lived copies, by InContext, AppendCluster and FontOf.
	context Context
	asText  bool // the character is followed by outline.TextSelector
	// drawnBy is given the name of the font that a glyph comes from.
	drawnBy *string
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
			named: s.namedFor(tag) != nil, han: legacyRegistries(tag) != nil, coreFirst: s.coreFirst(tag),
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
		before := f.set.Deferred()
		g := f.slantedOnce(r, f.findOrBox(r, scale))
		if f.set.Deferred() != before {
			return g
		}
		f.ascii[r] = g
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

// find returns the first glyph in the order, and its font if that is a core font. For a glyph that
// is not ready yet, it returns a stand-in and true.
func (f *Face) find(r rune, scale Scale) (g xdraw.Glyph, font *coreFont, ok bool) {
	s, before := f.set, f.set.Deferred()
	if !f.asText && f.style&Wide != 0 && r < 0x10000 && width.MayBeEmoji(r) && width.IsEmoji(string(r)) && s.cache.extension() != nil {
		// These are the wide emoji of the BMP, which a core font could only draw in one colour.
		if g, ok = f.outlineGlyph(fromOutline, r, "", scale); ok {
			return g, nil, true
		}
	}
	for i := range f.order {
		src := &f.order[i]
		g, font, ok = f.from(src, r, scale)
		switch {
		case s.Deferred() != before && src.kind == fromSpares && !ok:
			return f.missing(scale), nil, true // The search is long and seldom finds anything, so the box shows meanwhile.
		case s.Deferred() != before:
			return xdraw.Glyph{}, nil, true
		case ok:
			if !outline.IsIcon(r) {
				g.Effects |= src.effects
			}
			f.noteSource(src.kind, font)
			return g, font, true
		}
	}
	return xdraw.Glyph{}, nil, false
}

func (f *Face) from(src *source, r rune, scale Scale) (g xdraw.Glyph, font *coreFont, ok bool) {
	if !src.serves(r) {
		return xdraw.Glyph{}, nil, false
	}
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
		if !src.listed && f.set.serverFonts.allListed(holdIfNear) {
			src.fonts, src.listed = f.set.fontsOf(f.set.serverFonts.ofLanguage(f.language.tag, f.set.metrics)), true
		}
		return f.fromAny(src.fonts, r, scale, holdIfNear)
	case fromSpares:
		if r > 0xffff {
			break
		}
		if f.set.spares == nil && f.set.serverFonts.allListed(showMeanwhile) {
			f.set.spares = f.set.fontsOf(f.set.serverFonts.spares(f.set.metrics))
		}
		spares := f.set.spares
		if outline.IsIcon(r) {
			spares = slices.DeleteFunc(slices.Clone(spares), func(font *coreFont) bool { return !outline.IsIconFamily(font.family) })
		}
		return f.fromAny(spares, r, scale, showMeanwhile)
	case fromOwnOutline:
		// A face that is named for a language is seldom of one width, so ASCII stays in the main font.
		if r >= 0x80 {
			g, ok = f.outlineCharacter(src.kind, r, scale)
		}
	case fromOutline:
		g, ok = f.outlineCharacter(src.kind, r, scale)
	case fromBoxes:
		g, ok = f.boxGlyph(r, scale)
	case fromConsole:
		if index, has := f.set.console.Index(r); has {
			g, ok = f.consoleGlyph(index, scale), true
		}
	}
	return g, nil, ok
}

func (f *Face) outlineCharacter(kind sourceKind, r rune, scale Scale) (xdraw.Glyph, bool) {
	if f.asText {
		return f.outlineGlyph(kind, 0, string([]rune{r, outline.TextSelector}), scale)
	}
	return f.outlineGlyph(kind, r, "", scale)
}

func (s *Set) fontsOf(names []xlfd) []*coreFont {
	fonts := make([]*coreFont, len(names))
	for i, x := range names {
		fonts[i] = s.pool.font(x)
	}
	return fonts
}

// fromAny takes the glyph of the first font that has one, whatever its size.
func (f *Face) fromAny(fonts []*coreFont, r rune, scale Scale, u urgency) (xdraw.Glyph, *coreFont, bool) {
	before := f.set.Deferred()
	for i := 0; i < len(fonts) && f.set.Deferred() == before; i++ {
		if code, shape := f.shape(fonts[i], r, u); shape != 0 {
			return f.fitted(fonts[i], code, shape, scale), fonts[i], true
		}
	}
	return xdraw.Glyph{}, nil, false
}

// shape returns the code and shape of a character in a font. Unless the shape is zero, the font is open.
func (f *Face) shape(font *coreFont, r rune, u urgency) (uint16, glyphShape) {
	code, ok := font.encode(r)
	if !ok {
		return 0, 0
	}
	if font.shapes == nil && font.ascii != 0 && r < 0x7f {
		return code, font.ascii
	}
	return code, f.shapeAt(font, code, u)
}

// shapeAt keeps a font open for as long as the face's language is kept, if it has the glyph or
// may have to be asked again.
func (f *Face) shapeAt(font *coreFont, code uint16, u urgency) glyphShape {
	shape := f.set.pool.shapeAt(font, code, u)
	if l := f.language; (shape != 0 || font.shapes == nil) && !slices.Contains(l.fonts, font) {
		font.users++
		l.fonts = append(l.fonts, font)
	}
	if shape != 0 {
		f.set.pool.open(font)
	}
	return shape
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
	code, shape := f.shape(font, r, holdIfNear)
	narrow := f.set.metrics.Width
	if shape == 0 || f.style&Wide != 0 && shape.advance() <= narrow || strict && 2*shape.advance() > 3*narrow {
		return xdraw.Glyph{}, false
	}
	return f.fitted(font, code, shape, scale), true
}

// fitted centres a core font's glyph in its cell, and scales it if it is too large or the line is of double size.
func (f *Face) fitted(font *coreFont, code uint16, shape glyphShape, scale Scale) xdraw.Glyph {
	m, width := &f.set.metrics, f.width()
	tooWide := shape.advance() > width+1
	if tooWide {
		width = f.room()
	}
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
		g = f.scaledCoreGlyph(font, g, width, scale)
	} else if shape&overhangs != 0 || shape.advance() > width || baseline < font.ascent || baseline+font.descent > m.Height {
		g.Effects = xdraw.Overhang
	}
	if tooWide && f.style&Wide == 0 {
		g.Effects |= xdraw.Contextual
	}
	return g
}
