package search

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// letter is a character with the marks and joiners that follow it. All its
// fields are the same for spellings that are canonically equivalent.
type letter struct {
	// key is what a query must have to find the letter: "e" for é, "A" for Ａ.
	key string
	// form is key before variants such as full-width letters are replaced: "e" for é, "Ａ" for Ａ.
	form string
	// marks are the optional marks and the joiners that key and form leave out.
	marks string
	// attaches says that the character is part of the letter before it.
	attaches bool
}

// satisfies reports whether l has all that a query's letter asks for beyond its key.
func (l *letter) satisfies(asked *letter) bool {
	if asked.form != asked.key && asked.form != l.form {
		return false
	}
	rest := l.marks
	for _, mark := range asked.marks {
		var found bool
		if _, rest, found = strings.Cut(rest, string(mark)); !found {
			return false
		}
	}
	return true
}

// strictness says which differences in spelling are ignored.
type strictness uint8

const (
	anyCase   strictness = iota // case, variants, optional marks and joiners
	sameCase                    // all of those but case
	canonical                   // only those between canonical equivalents
	verbatim                    // none
)

// newLetter works out the letter that text spells.
func newLetter(text string, level strictness) *letter {
	l := &letter{attaches: startsAttached(text)}
	if level >= canonical {
		if level == canonical {
			text = norm.NFC.String(text)
		}
		l.key, l.form = text, text
		return l
	}
	var form, key, marks []rune
	for _, r := range norm.NFD.String(text) {
		if isOptional(r) && !makesShortI(form, r) {
			marks = append(marks, r)
			continue
		}
		form = append(form, level.caseOf(r))
		for _, plain := range plainForm(r) {
			if plain != r && isOptional(plain) {
				marks = append(marks, plain)
			} else {
				key = append(key, level.caseOf(plain))
			}
		}
	}
	l.key, l.form, l.marks = norm.NFC.String(string(key)), norm.NFC.String(string(form)), string(marks)
	return l
}

func (level strictness) caseOf(r rune) rune {
	switch {
	case level != anyCase:
		return r
	case r == 'ς':
		return 'σ'
	}
	return unicode.ToLower(r)
}

// startsAttached reports whether the first character of text belongs to the letter before it.
func startsAttached(text string) bool {
	for _, r := range text {
		return isOptional(r) || r == 'ﾞ' || r == 'ﾟ' || !norm.NFC.PropertiesString(text).BoundaryBefore()
	}
	return false
}

// isOptional reports whether a word is the same word without r: accents, the
// vowel points of Arabic and Hebrew, tone marks, joiners and variation selectors.
// The vowel signs and viramas of Indic scripts and the voicing marks of kana are not.
func isOptional(r rune) bool {
	const tatweel, negation = 'ـ', '\u0338'
	if !unicode.In(r, unicode.Mn, unicode.Me) {
		return r == tatweel || unicode.Is(unicode.Cf, r) && !unicode.Is(unicode.Prepended_Concatenation_Mark, r)
	}
	switch norm.NFD.PropertiesString(string(r)).CCC() { // Unicode's canonical combining class
	case 0:
		return unicode.In(r, unicode.Inherited, unicode.Variation_Selector)
	case 8, 9: // kana voicing, virama
		return false
	case 84, 91, 103, 118, 129, 130, 132: // vowel signs of Telugu, Thai, Lao and Tibetan
		return false
	}
	return r != negation
}

// makesShortI reports whether mark turns an и before it into й, which is a letter of its own.
func makesShortI(before []rune, mark rune) bool {
	return mark == '\u0306' && len(before) == 1 && unicode.ToLower(before[0]) == 'и'
}

// plainForm returns the ordinary characters of which r is a variant, or else r.
// Unicode has decompositions for most variants, but not for those listed here.
func plainForm(r rune) string {
	var plain string
	switch unicode.ToLower(r) {
	case 'æ':
		plain = "ae"
	case 'œ':
		plain = "oe"
	case 'ß':
		plain = "ss"
	case 'ø':
		plain = "o"
	case 'ł', 'ŀ':
		plain = "l"
	case 'đ', 'ð':
		plain = "d"
	case 'ħ':
		plain = "h"
	case 'ך', 'ם', 'ן', 'ף', 'ץ': // Each final form comes just before its letter.
		plain = string(r + 1)
	case '‘', '’':
		plain = "'"
	case '“', '”':
		plain = `"`
	default:
		// A free-standing accent such as ´ decomposes into a space and a mark, but is no space.
		if plain = norm.NFKD.String(string(r)); len(plain) > 1 && plain[0] == ' ' {
			return string(r)
		}
		return plain
	}
	if unicode.IsUpper(r) {
		return strings.ToUpper(plain)
	}
	return plain
}
