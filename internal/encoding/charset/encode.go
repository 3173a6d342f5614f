package charset

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/unicode/norm"

	"gxterm/internal/encoding/dbcs"
	"gxterm/internal/encoding/gsets"
	"gxterm/langtag"
)

// Encode appends to dst the bytes for a key or a paste, and counts the
// characters that it left out because the encoding lacks them. src is UTF-8,
// not cut within a character; any byte that is not, such as an 8-bit control,
// passes as it is. Language tags only steer ISO 2022's choice of set. Each call
// starts and ends in the initial shift state.
func (f *Filter) Encode(dst, src []byte) (out []byte, lost int) {
	if f == nil || f.utf8 {
		return append(dst, src...), 0
	}
	if !bytes.Contains(src, []byte("\xF3\xA0")) {
		return f.encodeRun(dst, src, "")
	}
	for _, run := range langtag.Split(string(src)) {
		var n int
		dst, n = f.encodeRun(dst, []byte(run.Text), run.Lang)
		lost += n
	}
	return dst, lost
}

func (f *Filter) encodeRun(dst, src []byte, lang langtag.Tag) (out []byte, lost int) {
	if f.pairs == nil && f.enc.form != formISO2022 {
		src = norm.NFC.Bytes(src) // file names from macOS come decomposed
	}
	shifter := shifter{routes: f.enc.repertoire, lang: lang}
	for len(src) > 0 {
		r, size := utf8.DecodeRune(src)
		ok := true
		switch {
		case size == 1:
			dst = shifter.ascii(dst, src[0])
		case f.enc.form == formISO2022:
			dst, ok = shifter.write(dst, r)
		case f.pairs == nil:
			dst, ok = f.encodeSingle(dst, r)
		default:
			if code, text := f.cluster(src); code != "" {
				dst, size = append(dst, code...), len(text)
			} else {
				dst, ok = f.encodeMultibyte(dst, r)
			}
		}
		if !ok && !langtag.IsTagChar(r) {
			lost++
		}
		src = src[size:]
	}
	return shifter.home(dst), lost
}

// cluster finds a code that stands for the two characters at the start of src.
func (f *Filter) cluster(src []byte) (code, text string) {
	if f.enc.double == dbcs.Big5HKSCS {
		for _, c := range &hkscsClusters {
			if bytes.HasPrefix(src, []byte(c.text)) {
				return c.code, c.text
			}
		}
	}
	return "", ""
}

// byteFor gives the single byte for r, in the set that GR shows now.
func (f *Filter) byteFor(r rune) (byte, bool) {
	if r < 0x80 {
		return byte(r), true
	}
	if set, invoked := f.forGR(); invoked && set.kind == ownSingle && f.enc.form == formISO4873 {
		b, ok := set.single.Byte(r)
		return b | 0x80, ok
	}
	if f.bytes == nil {
		f.bytes = map[rune]byte{}
		for i, char := range &f.half {
			f.bytes[char] = byte(i) | 0x80
		}
		delete(f.bytes, utf8.RuneError)
	}
	b, ok := f.bytes[r]
	return b, ok
}

// encodeSingle writes r as one byte, or else as a letter and one combining
// mark, which is how CP1258 writes most of Vietnamese.
func (f *Filter) encodeSingle(dst []byte, r rune) ([]byte, bool) {
	if b, ok := f.byteFor(r); ok {
		return append(dst, b), true
	}
	if norm.NFD.PropertiesString(string(r)).Decomposition() == nil {
		return dst, false
	}
	parts := []rune(norm.NFD.String(string(r)))
	for i := len(parts) - 1; i > 0; i-- {
		rest := []rune(norm.NFC.String(string(slices.Concat(parts[:i], parts[i+1:]))))
		letter, hasLetter := f.byteFor(rest[0])
		mark, hasMark := f.byteFor(parts[i])
		if len(rest) == 1 && hasLetter && hasMark {
			return append(dst, letter, mark), true
		}
	}
	return dst, false
}

func (f *Filter) encodeMultibyte(dst []byte, r rune) ([]byte, bool) {
	if code := f.pairs.Code(r); code != 0 {
		return appendCode(dst, code), true
	}
	if b, ok := f.byteFor(r); ok {
		return append(dst, b), true
	}
	switch f.enc.double {
	case dbcs.JISX0208:
		if b, ok := gsets.JISKatakana.Byte(r); ok {
			return append(dst, 0x8E, b|0x80), true
		}
		if code := dbcs.JISX0212.Table().Code(r); code != 0 {
			return appendCode(append(dst, 0x8F), code), true
		}
		fallthrough
	case dbcs.ShiftJIS, dbcs.CP932:
		// The yen key of a Japanese keyboard is what these hosts use for backslash.
		if b, ok := gsets.JISRoman.Byte(r); ok {
			return append(dst, b), true
		}
	case dbcs.CNS1:
		for plane := 2; plane <= 16; plane++ {
			if code := dbcs.CNSPlane(plane).Table().Code(r); code != 0 {
				return appendCode(append(dst, 0x8E, 0xA0+byte(plane)), code), true
			}
		}
	case dbcs.GB18030:
		code, err := simplifiedchinese.GB18030.NewEncoder().String(string(r))
		if err == nil && len(code) == 4 {
			return append(dst, code...), true
		}
	}
	return dst, false
}

func appendCode(dst []byte, code uint16) []byte {
	return append(dst, byte(code>>8), byte(code))
}
