package gsets

import "golang.org/x/text/encoding/charmap"

func upperHalf(s Set, b byte) rune { return s.charmap().DecodeByte(b) }

// charmap gives an encoding whose upper half is the set, or nil for a
// 94-character set.
func (s Set) charmap() *charmap.Charmap {
	switch s {
	case Latin1:
		return charmap.ISO8859_1
	case Latin2:
		return charmap.ISO8859_2
	case Latin3:
		return charmap.ISO8859_3
	case Latin4:
		return charmap.ISO8859_4
	case Latin5:
		return charmap.ISO8859_9
	case Latin6:
		return charmap.ISO8859_10
	case Latin7:
		return charmap.ISO8859_13
	case Latin8:
		return charmap.ISO8859_14
	case Latin9:
		return charmap.ISO8859_15
	case Latin10:
		return charmap.ISO8859_16
	case ISOCyrillic:
		return charmap.ISO8859_5
	case ISOArabic:
		return charmap.ISO8859_6
	case ISOGreek:
		return charmap.ISO8859_7
	case ISOHebrew:
		return charmap.ISO8859_8
	case ISOThai:
		return charmap.Windows874 // the same as ISO 8859-11 from 0xA0 up
	}
	return nil
}
