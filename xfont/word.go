package xfont

import (
	"cmp"
	"unicode/utf8"

	"gxterm/internal/font/outline"
	"gxterm/internal/unicode/script"
	"gxterm/internal/view/shaping"
	"gxterm/internal/x11/xdraw"
)

// maxCachedWords bounds a wordCache, as maxCachedBytes does its pictures.
const maxCachedWords = 16384

// wordCache holds what has been shaped. It is emptied with the glyphCache that it is part of.
type wordCache struct {
	shaped   map[wordKey]*shapedWord // nil for a word that is drawn cell by cell
	pictures int                     // how many those have, beyond one each
	// code has what the main face makes of words of ASCII, and codeGlyphs the pictures of that.
	code       map[codeKey][]outline.CodeGlyph
	codeGlyphs map[codeGlyphKey]xdraw.Glyph
	// normal and doubled are made when they are first needed.
	normal, doubled *outline.Words
	text            []byte // of the word in hand
}

type wordKey struct {
	glyphKey // whose code stands for how the characters are spread over cells
	cells    int
	text     string
}

type shapedWord struct {
	shaping.Extent
	pictures []wordPicture
}

type wordPicture struct {
	width int
	cached
}

func (c *wordCache) full() bool { return len(c.shaped)+c.pictures+len(c.code) > maxCachedWords }

// Measure returns the natural size of a word, which the caller must not change. It is nil
// if the cells are to be drawn one by one, as for [Face.Word], and if the word is deferred.
func (f *Face) Measure(w shaping.Word, scale Scale) *shaping.Extent {
	if word := f.shaped(w, scale); word != nil {
		return &word.Extent
	}
	return nil
}

// Word returns one glyph that draws a word within its width. It reports false
// if the cells are to be drawn one by one, because no outline face has the word
// or because the face's own fonts serve it better.
func (f *Face) Word(w shaping.Word, scale Scale) (xdraw.Glyph, bool) {
	s, deferred := f.set, f.set.Deferred()
	word := f.shaped(w, scale)
	if word == nil {
		return xdraw.Glyph{}, s.Deferred() != deferred
	}
	sx, _ := scale.factors()
	width := cmp.Or(w.Width, sx*len(w.Cells)*s.metrics.Width)
	for _, p := range word.pictures {
		if p.width == width {
			return p.glyph, p.found
		}
	}
	// The first picture was allowed for when the word was measured. Otherwise a flood
	// could spend all of a frame's allowance on measuring, and draw nothing.
	if len(word.pictures) > 0 {
		if !s.afford(costOf(w)) {
			return xdraw.Glyph{}, true
		}
		s.cache.words.pictures++
	}
	picture := wordPicture{width: width}
	if b, ok := s.words(scale).Draw(f.wordQuery(w), width); ok {
		picture.cached = cached{s.uploadBitmap(b, width, scale), true}
	}
	word.pictures = append(word.pictures, picture)
	return picture.glyph, picture.found
}

// costOf counts a word as glyphs. It takes about as long to draw as half of its letters would by themselves.
func costOf(w shaping.Word) int { return 1 + len(w.Cells)/2 }

// shaped makes a word the one in hand, and returns what is known of it.
func (f *Face) shaped(w shaping.Word, scale Scale) *shapedWord {
	c := &f.set.cache.words
	c.text = w.AppendText(c.text[:0])
	key := f.key(fromOutline, f.ownClass, w.Spread(), scale)
	word, ok := c.shaped[wordKey{key, len(w.Cells), string(c.text)}]
	if !ok {
		deferred := f.set.Deferred()
		if word = f.shapeWord(w, scale); f.set.Deferred() != deferred {
			return nil
		}
		if c.shaped == nil {
			c.shaped = map[wordKey]*shapedWord{}
		}
		c.shaped[wordKey{key, len(w.Cells), string(c.text)}] = word
	}
	return word
}

// wordQuery is for the word in hand.
func (f *Face) wordQuery(w shaping.Word) outline.WordQuery {
	style := outline.WordStyle{Script: w.Script, Lang: f.language.tag, Bold: f.style&Bold != 0, Italic: f.style&Italic != 0}
	return outline.WordQuery{Text: []rune(string(f.set.cache.words.text)), WordStyle: style}
}

func (f *Face) shapeWord(w shaping.Word, scale Scale) *shapedWord {
	if f.prefersCells(w) {
		return nil
	}
	words, q := f.set.words(scale), f.wordQuery(w)
	if !words.HasFace(q.WordStyle) {
		f.warnOfScript(w.Script)
		return nil
	}
	if !f.set.afford(costOf(w)) {
		return nil
	}
	size, ok := words.Measure(q)
	if !ok {
		return nil
	}
	return &shapedWord{Extent: shaping.Extent{Width: size.Width, Space: size.Space, Starts: w.Starts(size.Starts)}}
}

// prefersCells reports whether a word is left to the fonts for single cells.
// Those suit the text around it, and will do for letters that need no shaping.
func (f *Face) prefersCells(w shaping.Word) bool {
	s := f.set
	if f.namedIsCore(w.Cells[0].Rune) {
		return true
	}
	switch w.Script {
	case script.Cyrillic:
		return !s.opts.LangFallback
	case script.Hebrew:
		return !s.outlineMain && !w.HasMarks() && f.hasCoreGlyphs(w)
	case script.Arabic:
		return s.cache.extension() == nil && f.hasCoreGlyphs(w)
	}
	return false
}

func (f *Face) hasCoreGlyphs(w shaping.Word) bool {
	for i := range w.Cells {
		if _, font, _ := f.find(w.Cells[i].Rune, Single); font == nil {
			return false
		}
	}
	return true
}

// Has reports whether any font has a glyph for a character.
func (f *Face) Has(r rune) bool {
	_, _, found := f.find(r, Single)
	return found
}

// warnOfScript names the package for a script that no outline face has, unless core fonts can show it.
func (f *Face) warnOfScript(sc *script.Script) {
	if letter, _ := utf8.DecodeRuneInString(sc.Sample); !sc.ReadsCellByCell() || !f.Has(letter) {
		f.set.warn("no outline font has the %s script (Debian has one in the package fonts-noto-core)", sc.Name)
	}
}

func (s *Set) words(scale Scale) *outline.Words {
	c := &s.cache.words
	if scale == Single {
		if c.normal == nil {
			c.normal = s.outlines.NewWords()
		}
		return c.normal
	}
	if c.doubled == nil {
		c.doubled = s.facesAt(scale).NewWords()
	}
	return c.doubled
}
