package dbcs

import (
	_ "embed"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

//go:generate go run gen.go

// cns11643 has, after one line of comment, a line for each of the 94 rows of
// planes 1 to 7 and 15, with a space for an unassigned code. x/text lacks this set.
//
//go:embed cns11643.txt
var cns11643 string

// fill builds the table. x/text has the web's tables, which follow Windows;
// the hosts that a terminal talks to follow glibc, so its choices are put in
// where the two differ.
func (t *Table) fill() {
	switch t.set {
	case 0:
	case JISX0208:
		t.decodeAll(japanese.EUCJP, "", 0xA1)
		t.putEach("〜‖−¢£¬", 0xA1C1, 0xA1C2, 0xA1DD, 0xA1F1, 0xA1F2, 0xA2CC)
	case JISX0212:
		t.decodeAll(japanese.EUCJP, "\x8f", 0xA1)
	case ShiftJIS:
		t.decodeAll(japanese.ShiftJIS, "", 0x40)
		t.putEach("〜‖−¢£¬", 0x8160, 0x8161, 0x817C, 0x8191, 0x8192, 0x81CA)
	case CP932:
		t.decodeAll(japanese.ShiftJIS, "", 0x40)
		t.putPrivate(0xE000, 0xF040, 0xF9FC)
	case KSC5601:
		t.decodeAll(korean.EUCKR, "", 0xA1)
		t.put(0xA2E8, '㉾')
	case CP949:
		t.decodeAll(korean.EUCKR, "", 0x40)
	case GB2312:
		t.decodeAll(simplifiedchinese.GBK, "", 0xA1)
		t.putEach("・―", 0xA1A4, 0xA1AA)
	case GBK:
		t.decodeAll(simplifiedchinese.GBK, "", 0x40)
	case GB18030:
		t.fillGB18030()
	case Big5, Big5HKSCS, Big5X11:
		t.fillBig5()
	default:
		t.fillCNS(int(t.set - CNS1))
	}
}

// decodeAll asks enc for every code whose bytes are first or above.
func (t *Table) decodeAll(enc encoding.Encoding, prefix string, first int) {
	decoder := enc.NewDecoder()
	src := []byte(prefix + "..")
	var dst [16]byte
	for lead := max(first, 0x81); lead < 0xFF; lead++ {
		for trail := first; trail < 0xFF; trail++ {
			src[len(prefix)], src[len(prefix)+1] = byte(lead), byte(trail)
			n, _, _ := decoder.Transform(dst[:], src, true)
			if r, size := utf8.DecodeRune(dst[:n]); r != utf8.RuneError && size == n {
				t.put(uint16(lead<<8|trail), r)
			}
		}
	}
}

func (t *Table) putEach(chars string, codes ...uint16) {
	for i, r := range []rune(chars) {
		t.put(codes[i], r)
	}
}

// putPrivate numbers the block of user-defined codes with corners first and last.
func (t *Table) putPrivate(r rune, first, last uint16) {
	for lead := first >> 8; lead <= last>>8; lead++ {
		for trail := first & 0xFF; trail <= last&0xFF; trail++ {
			if trail != 0x7F {
				t.put(lead<<8|trail, r)
				r++
			}
		}
	}
}

// fillGB18030 adds what the 2022 edition has beyond GBK.
func (t *Table) fillGB18030() {
	t.decodeAll(simplifiedchinese.GB18030, "", 0x40)
	t.putPrivate(0xE000, 0xAAA1, 0xAFFE)
	t.putPrivate(0xE234, 0xF8A1, 0xFEFE)
	t.putPrivate(0xE4C6, 0xA140, 0xA7A0)
	t.putEach("︐︒︑︓︔︕︖︗︘︙ḿ", 0xA6D9, 0xA6DA, 0xA6DB, 0xA6DC, 0xA6DD, 0xA6DE, 0xA6DF, 0xA6EC, 0xA6ED, 0xA6F3, 0xA8BC)
	t.putEach("龴龵龶龷龸龹龺龻", 0xFE59, 0xFE61, 0xFE66, 0xFE67, 0xFE6D, 0xFE7E, 0xFE90, 0xFEA0)
	t.putEach("\U00020087\U00020089\U000200CC\U000215D7\U0002298F\U000241FE", 0xFE51, 0xFE52, 0xFE53, 0xFE6C, 0xFE76, 0xFE91)
}

func (t *Table) fillBig5() {
	t.decodeAll(traditionalchinese.Big5, "", 0x40)
	if t.set == Big5 {
		t.put(0xF9FE, '▓')
		return
	}
	t.putEach("•､‾∼♁☉／＼¥¢£", 0xA145, 0xA14E, 0xA1C2, 0xA1E3, 0xA1F2, 0xA1F3, 0xA241, 0xA242, 0xA244, 0xA246, 0xA247)
	if t.set == Big5HKSCS {
		return
	}
	// X has kana, Cyrillic and numbers in another order from 0xC6A1 on.
	code := uint16(0xC6A1)
	spans := []rune("ヾヾゝゞ々々ぁんァヶДЕЁЁЖМУеёёжя①⑩⑴⑽")
	for i := 0; i < len(spans); i += 2 {
		for r := spans[i]; r <= spans[i+1]; r++ {
			t.put(code, r)
			switch code++; code {
			case 0xC6FF:
				code = 0xC740
			case 0xC77F:
				code = 0xC7A1
			}
		}
	}
}

func (t *Table) fillCNS(plane int) {
	for row, line := range strings.Split(cns11643, "\n")[1+94*plane:][:94] {
		for cell, r := range []rune(line) {
			if r != ' ' {
				t.put(uint16(0xA1A1+row<<8+cell), r)
			}
		}
	}
}
