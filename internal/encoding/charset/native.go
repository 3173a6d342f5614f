package charset

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/simplifiedchinese"

	"gxterm/internal/encoding/dbcs"
)

// native converts characters of the encoding itself, the first of which
// starts with a byte from 0x80 up.
func (f *Filter) native(dst, src []byte) ([]byte, int) {
	dst = f.setLang(dst, f.enc.double.Lang())
	n := 0
	if f.pairs == nil {
		for ; n < len(src) && src[n] >= 0x80 && (n == 0 || src[n] >= 0xA0); n++ {
			dst = utf8.AppendRune(dst, f.half[src[n]&0x7F])
		}
		return dst, n
	}
	for ; n+1 < len(src) && src[n] >= 0x80; n += 2 {
		r := f.pairs.Rune(src[n], src[n+1])
		if r == 0 {
			break
		}
		dst = utf8.AppendRune(dst, r)
	}
	if n > 0 {
		return dst, n
	}
	return f.irregular(dst, src)
}

// irregular converts one character that is not a pair in the encoding's table.
func (f *Filter) irregular(dst, src []byte) ([]byte, int) {
	lead := src[0]
	switch {
	case lead == 0x8E && f.enc.double == dbcs.JISX0208:
		return eucGroup(dst, src, 2, func() rune { return katakana(src[1]) })
	case lead == 0x8F && f.enc.double == dbcs.JISX0208:
		return eucGroup(dst, src, 3, func() rune { return dbcs.JISX0212.Table().Rune(src[1], src[2]) })
	case lead == 0x8E && f.enc.double == dbcs.CNS1:
		return eucGroup(dst, src, 4, func() rune {
			return dbcs.CNSPlane(int(src[1]-0xA0)).Table().Rune(src[2], src[3])
		})
	case !f.enc.leads(lead):
		return utf8.AppendRune(dst, f.half[lead&0x7F]), 1
	case f.enc.form == formEUC:
		return eucGroup(dst, src, 2, func() rune { return 0 })
	case len(src) < 2:
		return dst, 0
	case f.enc.form == formGB18030 && isDigit(src[1]):
		return gb18030Group(dst, src)
	}
	if f.enc.double == dbcs.Big5HKSCS {
		for _, c := range &hkscsClusters {
			if c.code == string(src[:2]) {
				return append(dst, c.text...), 2
			}
		}
	}
	// An ASCII byte after a bad lead is more likely a character than a trail.
	return utf8.AppendRune(dst, utf8.RuneError), 1 + int(src[1]>>7)
}

// hkscsClusters are the codes of HKSCS that Unicode spells with two characters.
var hkscsClusters = [...]struct{ code, text string }{
	{"\x88\x62", "Ê\u0304"}, {"\x88\x64", "Ê\u030C"}, {"\x88\xA3", "ê\u0304"}, {"\x88\xA5", "ê\u030C"},
}

// leads reports whether b, which is 0x80 or more, starts a pair.
func (e *Encoding) leads(b byte) bool {
	switch e.form {
	case formEUC:
		return is94(b)
	case formShiftJIS:
		return b > 0x80 && b < 0xA0 || b >= 0xE0 && b <= 0xFC
	}
	return b > 0x80 && b < 0xFF
}

// eucGroup converts a character of size bytes, all but the first in GR.
func eucGroup(dst, src []byte, size int, lookup func() rune) ([]byte, int) {
	for n := 1; n < size; n++ {
		if n == len(src) {
			return dst, 0
		}
		if src[n] < 0x80 || !is94(src[n]) {
			return utf8.AppendRune(dst, utf8.RuneError), n
		}
	}
	return appendFound(dst, lookup()), size
}

// gb18030Group converts a four-byte code, whose first two bytes are valid.
func gb18030Group(dst, src []byte) ([]byte, int) {
	switch {
	case len(src) > 2 && (src[2] < 0x81 || src[2] == 0xFF):
		return utf8.AppendRune(dst, utf8.RuneError), 2
	case len(src) < 4:
		return dst, 0
	case !isDigit(src[3]):
		return utf8.AppendRune(dst, utf8.RuneError), 3
	}
	var text [4 * utf8.UTFMax]byte
	n, _, _ := simplifiedchinese.GB18030.NewDecoder().Transform(text[:], src[:4], true)
	r, _ := utf8.DecodeRune(text[:n])
	return utf8.AppendRune(dst, displayable(r)), 4
}

func isDigit(b byte) bool { return b-'0' < 10 }
