package textsel

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/unicode/width"
	"gxterm/resources"
)

// The classes that have several characters, with xterm's numbers for them.
// Any other character is in a class of its own, numbered by its code point.
const (
	ClassBlank    = ' '
	classWord     = '0'
	classHiragana = 0x3040
	classKatakana = 0x30a0
	classHan      = 0x4e00
	classHangul   = 0xac00
	classOther    = -1
)

func classOf(r rune, custom []resources.CharClass) int {
	for _, c := range slices.Backward(custom) {
		if c.Low <= r && r <= c.High {
			return c.Class
		}
	}
	if class := WordClass(r); class != classOther {
		return class
	}
	return int(r)
}

// WordClass returns a number that the characters of one word share. All
// punctuation has one, and so has each script that is written without spaces.
func WordClass(r rune) int {
	switch {
	case r >= 0xa0 && r < 0xc0:
		return classOther
	case unicode.IsSpace(r):
		return ClassBlank
	case unicode.Is(unicode.Hiragana, r):
		return classHiragana
	case unicode.Is(unicode.Katakana, r), r == 'ー', r == 'ｰ', r == 'ﾞ', r == 'ﾟ':
		return classKatakana
	case unicode.Is(unicode.Han, r):
		return classHan
	case unicode.Is(unicode.Hangul, r):
		return classHangul
	case r == '_', unicode.IsLetter(r), unicode.IsDigit(r), unicode.IsMark(r):
		return classWord
	}
	return classOther
}

// wordAt returns the bounds of the characters of one class around text[at].
// A combining character goes with its base.
func wordAt(text []byte, at int, custom []resources.CharClass) (from, to int) {
	first, size := utf8.DecodeRune(text[at:])
	class := classOf(first, custom)
	from = at
	for i := at; i > 0; {
		r, n := utf8.DecodeLastRune(text[:i])
		i -= n
		if width.Of(r) == 0 {
			continue
		}
		if classOf(r, custom) != class {
			break
		}
		from = i
	}
	for to = at + size; to < len(text); to += size {
		var r rune
		r, size = utf8.DecodeRune(text[to:])
		if width.Of(r) != 0 && classOf(r, custom) != class {
			break
		}
	}
	return from, to
}
