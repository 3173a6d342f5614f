package xfont

import (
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
	pictures map[wordKey]cached
	// code has what the main face makes of words of ASCII, and codeGlyphs the pictures of that.
	code       map[codeKey][]outline.CodeGlyph
	codeGlyphs map[codeGlyphKey]xdraw.Glyph
	// normal and doubled are made when they are first needed.
	normal, doubled *outline.Words
	text            []byte // of the word in hand
}

type wordKey struct {
	glyphKey // whose code is the number of cells
	text     string
}

func (c *wordCache) full() bool { return len(c.pictures)+len(c.code) > maxCachedWords }

// Word returns one glyph that draws a word within its cells. It reports false
// if the cells are to be drawn one by one, because no outline face has the word
// or because the face's own fonts serve it better.
func (f *Face) Word(w shaping.Word, scale Scale) (xdraw.Glyph, bool) {
	c := &f.set.cache.words
	c.text = w.AppendText(c.text[:0])
	key := f.key(fromOutline, f.ownClass, rune(len(w.Cells)), scale)
	entry, ok := c.pictures[wordKey{key, string(c.text)}]
	if !ok {
		deferred := f.set.Deferred()
		if entry = f.drawWord(w, scale); f.set.Deferred() != deferred {
			return xdraw.Glyph{}, true
		}
		if c.pictures == nil {
			c.pictures = map[wordKey]cached{}
		}
		c.pictures[wordKey{key, string(c.text)}] = entry
	}
	return entry.glyph, entry.found
}

// drawWord draws the word in hand.
func (f *Face) drawWord(w shaping.Word, scale Scale) cached {
	s := f.set
	if f.prefersCells(w) {
		return cached{}
	}
	words := s.words(scale)
	style := outline.WordStyle{Script: w.Script, Lang: f.language.tag, Bold: f.style&Bold != 0, Italic: f.style&Italic != 0}
	if !words.HasFace(style) {
		f.warnOfScript(w.Script)
		return cached{}
	}
	// A word takes about as long to draw as half of its letters would by themselves.
	if !s.afford(1 + len(w.Cells)/2) {
		return cached{}
	}
	b, ok := words.Draw(outline.WordQuery{Text: []rune(string(s.cache.words.text)), WordStyle: style, Cells: len(w.Cells)})
	if !ok {
		return cached{}
	}
	sx, _ := scale.factors()
	return cached{s.uploadBitmap(b, sx*len(w.Cells)*s.metrics.Width, scale), true}
}

// prefersCells reports whether a word is left to the fonts for single cells.
// Those suit the text around it, and will do for letters that need no shaping.
func (f *Face) prefersCells(w shaping.Word) bool {
	s := f.set
	if named := s.namedFor(f.language.tag); len(named) > 0 && named[0].Core {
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
