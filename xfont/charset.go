package xfont

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// encoder returns the position of a character in fonts of one charset.
type encoder func(r rune) (code uint16, ok bool)

// encoderFor returns nil for a charset that it does not know.
func encoderFor(charset string) encoder {
	if e := doubleByteEncoder(charset); e != nil {
		return e
	}
	if m := singleByteMap(charset); m != nil {
		return func(r rune) (uint16, bool) {
			b, ok := m.EncodeRune(r)
			return uint16(b), ok
		}
	}
	switch {
	case charset == unicodeCharset:
		return below(0x10000)
	case strings.HasPrefix(charset, "iso646"):
		return below(0x80)
	case strings.HasPrefix(charset, "jisx0201"):
		return encodeJISRoman
	}
	return nil
}

func below(limit rune) encoder {
	return func(r rune) (uint16, bool) { return uint16(r), r < limit }
}

func encodeJISRoman(r rune) (uint16, bool) {
	switch {
	case r == '¥':
		return '\\', true
	case r == '‾':
		return '~', true
	case r >= '｡' && r <= 'ﾟ':
		return uint16(r - '｡' + 0xa1), true
	}
	return uint16(r), r < 0x80 && r != '\\' && r != '~'
}

func singleByteMap(charset string) *charmap.Charmap {
	if part, ok := strings.CutPrefix(charset, "iso8859-"); ok {
		parts := [...]*charmap.Charmap{
			1: charmap.ISO8859_1, charmap.ISO8859_2, charmap.ISO8859_3, charmap.ISO8859_4, charmap.ISO8859_5,
			charmap.ISO8859_6, charmap.ISO8859_7, charmap.ISO8859_8, charmap.ISO8859_9, charmap.ISO8859_10,
			charmap.Windows874, nil, charmap.ISO8859_13, charmap.ISO8859_14, charmap.ISO8859_15, charmap.ISO8859_16,
		}
		if n, err := strconv.Atoi(part); err == nil && n >= 0 && n < len(parts) {
			return parts[n]
		}
	}
	switch charset {
	case "koi8-r":
		return charmap.KOI8R
	case "koi8-u":
		return charmap.KOI8U
	case "microsoft-cp1250":
		return charmap.Windows1250
	case "microsoft-cp1251":
		return charmap.Windows1251
	case "microsoft-cp1252":
		return charmap.Windows1252
	case "ibm-cp437":
		return charmap.CodePage437
	case "ibm-cp866":
		return charmap.CodePage866
	case "tis620-0", "tis620.2529-1", "tis620.2533-0", "tis620.2533-1":
		return charmap.Windows874
	}
	return nil
}

// registry returns the part of a charset before its year and encoding: gb2312 for gb2312.1980-0.
func registry(charset string) string {
	if i := strings.IndexAny(charset, ".-"); i >= 0 {
		return charset[:i]
	}
	return charset
}

func doubleByteEncoder(charset string) encoder {
	// The encoding field of a 94x94 set is 0 for codes in GL and 1 for codes in GR.
	mask := uint16(0x7f7f)
	if strings.HasSuffix(charset, "-1") {
		mask = 0xffff
	}
	switch registry(charset) {
	case "jisx0208":
		return multibyte(japanese.EUCJP, "", 0xa1, mask)
	case "jisx0212":
		return multibyte(japanese.EUCJP, "\x8f", 0xa1, mask)
	case "ksc5601", "ksx1001":
		return multibyte(korean.EUCKR, "", 0xa1, mask)
	case "gb2312":
		return multibyte(simplifiedchinese.GBK, "", 0xa1, mask)
	case "gbk":
		return multibyte(simplifiedchinese.GBK, "", 0x40, 0xffff)
	case "big5", "big5hkscs":
		return multibyte(traditionalchinese.Big5, "", 0x40, 0xffff)
	}
	return nil
}

// multibyte takes the characters that e encodes as the prefix and two bytes, neither below lowest.
func multibyte(e encoding.Encoding, prefix string, lowest byte, mask uint16) encoder {
	t := e.NewEncoder()
	var in, out [utf8.UTFMax]byte
	return func(r rune) (uint16, bool) {
		if r < 0xa0 {
			return 0, false
		}
		n, _, err := t.Transform(out[:], utf8.AppendRune(in[:0], r), true)
		if err != nil || n != len(prefix)+2 || string(out[:len(prefix)]) != prefix {
			return 0, false
		}
		high, low := out[n-2], out[n-1]
		return (uint16(high)<<8 | uint16(low)) & mask, high >= lowest && low >= lowest
	}
}

// decGraphics is what 8-bit terminal fonts keep at positions 1 to 31.
var decGraphics = [31]rune{
	'◆', '▒', '␉', '␌', '␍', '␊', '°', '±', '␤', '␋', '┘', '┐', '┌', '└', '┼', '⎺',
	'⎻', '─', '⎼', '⎽', '├', '┤', '┴', '┬', '│', '≤', '≥', 'π', '≠', '£', '·',
}

func withDECGraphics(e encoder) encoder {
	return func(r rune) (uint16, bool) {
		if code, ok := e(r); ok {
			return code, true
		}
		i := slices.Index(decGraphics[:], r)
		return uint16(i + 1), i >= 0
	}
}
