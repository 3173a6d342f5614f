package outline

import (
	"iter"
	"slices"
	"unicode"

	"gxterm/internal/font/fontfile"
	"gxterm/internal/font/fontindex"
	"gxterm/internal/unicode/width"
)

// step is one place in the order in which families are tried.
type step uint8

const (
	stepNamed step = iota
	stepLanguage
	stepEmoji
	stepWide
	stepMain
	stepKlingon
	stepLetter
	stepInstalled
)

// order is a range of steps.
type order struct{ first, last step }

// families returns the families that a step offers for a cluster.
func (l *library) families(s step, c *cluster) []*family {
	r := c.base()
	switch lang := l.language(c.Lang); {
	case s == stepNamed && !c.emoji:
		if r <= unicode.MaxASCII {
			// ASCII comes from a language's face only if that is monospaced.
			return matching(lang.named, func(f *family) bool { return f.plain.Is(fontindex.Monospaced) })
		}
		if len(lang.borrowed) > 0 {
			return slices.Concat(l.resolve(lang.borrowed[c.script()]), lang.named)
		}
		return lang.named
	case s == stepLanguage && lang.klingon && isPrivate(r),
		s == stepLanguage && lang.region != 0 && c.isRegional():
		return l.madeFor(lang)
	case s == stepEmoji && c.emoji:
		if l.colored == nil {
			l.colored = matching(slices.Concat(l.wide, l.main, l.fallbacks()), func(f *family) bool { return f.plain.Is(fontindex.Color) })
		}
		return l.colored
	case s == stepWide && c.Cells == 2:
		return l.wide
	case s == stepMain:
		return l.main
	case s == stepKlingon && isKlingon(r):
		return l.madeFor(l.language("tlh"))
	case s == stepLetter:
		return l.familyOfLetter(c)
	case s == stepInstalled:
		return l.fallbacksFor(c.script())
	}
	return nil
}

// choice is a face that has a cluster.
type choice struct {
	*font
	family *family
	step   step
	// variant, unless 0, is the glyph for a character and its variation selector.
	variant fontfile.GlyphID
	// runes is the cluster in the spelling that the face has.
	runes []rune
	// embolden and slant say which styles the face lacks.
	embolden, slant bool
}

// choices returns the faces that have a cluster, best first. The faces need not have its accents.
func (l *library) choices(c *cluster, o order) iter.Seq[choice] {
	return func(yield func(choice) bool) {
		for s := o.first; s <= o.last; s++ {
			for _, f := range l.families(s, c) {
				if ch, ok := l.try(f, c, s); ok && !yield(ch) {
					return
				}
			}
		}
	}
}

// try looks for a cluster in the styled face of a family, and then in its plain face, which often
// has more characters.
func (l *library) try(f *family, c *cluster, s step) (choice, bool) {
	if f.plain.Is(fontindex.Bitmap) && c.pixels == 0 || !f.suits(c, s) {
		return choice{}, false
	}
	restyle := !isIcon(c.base(), s)
	for _, e := range [...]*fontindex.Entry{f.styled(c.Bold, c.Italic), f.plain} {
		e = f.atSize(e, c.pixels*l.ratioOf(f.name))
		runes := c.runes
		found := l.having(fontKey{e, f.name}, runes, isAccent)
		if found == nil && s == stepMain && !e.Is(fontindex.Bitmap) {
			// A letter put together in the main face suits its neighbours better than a whole
			// one from another face.
			if runes = c.decomposed(); runes != nil {
				found = l.having(fontKey{e, f.name}, runes, isInvisible)
			}
		}
		if found != nil {
			return choice{
				font: found, family: f, step: s, runes: runes,
				embolden: restyle && (f.heavy || c.Bold && f.needsEmboldening(e)),
				slant:    restyle && (c.Italic || f.slanted) && !e.Is(fontindex.Italic),
			}, true
		}
	}
	return choice{}, false
}

// suits reports whether a family's glyph for a cluster, if it has one, would be the right kind of thing.
func (f *family) suits(c *cluster, s step) bool {
	if f.plain.Is(fontindex.Color) && slices.Contains(c.runes, TextSelector) {
		return false
	}
	return !IsIcon(c.base()) || s <= stepLanguage || f.hasIcons()
}

// TextSelector, after a character that can be an emoji, asks for it as text in one colour.
const TextSelector = '\uFE0E'

// IsIcon reports whether a character is a private-use one other than a letter of Klingon. Icons
// have fine detail, which emboldening or slanting would smear.
func IsIcon(r rune) bool { return isPrivate(r) && !isKlingon(r) }

// isIcon is IsIcon, and also true of the pictures that a step finds outside the main face.
func isIcon(r rune, s step) bool { return IsIcon(r) || s != stepMain && width.MayBeEmoji(r) }

// having opens a font if it has the first character, and the others that are not optional.
func (l *library) having(key fontKey, runes []rune, optional func(rune) bool) *font {
	if !key.entry.MayHave(runes[0]) {
		return nil
	}
	f := l.open(key)
	if f == nil {
		return nil
	}
	for i, r := range runes {
		if (i == 0 || !isInvisible(r) && !optional(r)) && f.Glyph(r) == 0 {
			l.sound(f)
			return nil
		}
	}
	return f
}
