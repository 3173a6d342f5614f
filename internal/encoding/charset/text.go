package charset

import (
	"unicode/utf8"

	"gxterm/internal/encoding/gsets"
)

// The functions here convert the text at the start of src. Each returns how
// many bytes it used, which is 0 only if a character needs more of them.

// text converts at least one character. src does not start with C0 or DEL.
func (f *Filter) text(dst, src []byte) ([]byte, int) {
	b := src[0]
	switch {
	case f.utf8:
		n := 1
		for n < len(src) && src[n] >= 0x20 {
			n++
		}
		return append(f.setLang(dst, ""), src[:n]...), n
	case b < 0x80:
		set := f.shifts.forGL()
		if set.kind == terminals && f.shifts.single == 0 {
			n := asciiRun(src)
			return append(dst, src[:n]...), n
		}
		return f.character(dst, src, set)
	}
	if b < 0xA0 {
		f.shifts.single = 0
	}
	set, invoked := f.forGR()
	switch {
	case invoked && (b >= 0xA0 || set.kind == linuxTable):
		return f.character(dst, src, set)
	case b < 0xA0 && f.enc.form <= formISO4873:
		return f.c1(dst, b), 1
	}
	return f.native(dst, src)
}

// asciiRun gives the length of the bytes that the filter has no interest in.
func asciiRun(src []byte) int {
	for n, b := range src {
		if b-0x20 >= 0x5F && b != '\n' && b != '\r' {
			return n
		}
	}
	return len(src)
}

// c1 handles an 8-bit control as its 7-bit form. The 7-bit encodings have none.
func (f *Filter) c1(dst []byte, b byte) []byte {
	if f.enc.form == formISO2022 && b != 0x8E && b != 0x8F {
		return utf8.AppendRune(dst, utf8.RuneError)
	}
	return f.escapeSequence(dst, []byte{esc, b - 0x40})
}

// character converts from a designated set, in GL or GR.
func (f *Filter) character(dst, src []byte, set graphicSet) ([]byte, int) {
	b := src[0]
	if set.kind == ownDouble && is94(b) {
		return f.designatedPairs(dst, src, set)
	}
	f.shifts.single = 0
	r := set.single.Rune(b)
	switch {
	case set.kind == linuxTable:
		r = displayable(set.linux.Rune(b, f.options.UserMap))
	case b >= 0x80 && !is94(b) && !set.single.Is96():
		r = utf8.RuneError
	}
	if r >= 0x80 && r != utf8.RuneError {
		dst = f.setLang(dst, set.lang())
	}
	return utf8.AppendRune(dst, r), 1
}

// displayable keeps a translation table from making a control out of text.
func displayable(r rune) rune {
	if r < 0x20 || r >= 0x7F && r < 0xA0 {
		return utf8.RuneError
	}
	return r
}

// is94 reports whether b is a position of a 94-character set, in either half.
func is94(b byte) bool { return b&0x7F-0x21 < 94 }

// designatedPairs converts a run from a 94x94 set, or one pair after a single shift.
func (f *Filter) designatedPairs(dst, src []byte, set graphicSet) ([]byte, int) {
	if len(src) < 2 {
		return dst, 0
	}
	if f.shifts.single != 0 {
		f.shifts.single, src = 0, src[:2]
	}
	dst = f.setLang(dst, set.lang())
	table, first := set.double.Table(), src[0]&0x80|0x21
	n := 0
	for ; n+1 < len(src) && src[n]-first < 94 && src[n+1]-first < 94; n += 2 {
		dst = appendFound(dst, table.Rune(src[n], src[n+1]|0x80))
	}
	if n == 0 {
		return utf8.AppendRune(dst, utf8.RuneError), 1
	}
	return dst, n
}

// appendFound appends the result of a table lookup, in which 0 means none.
func appendFound(dst []byte, r rune) []byte {
	if r == 0 {
		r = utf8.RuneError
	}
	return utf8.AppendRune(dst, r)
}

// katakana gives the half-width character at b, or 0.
func katakana(b byte) rune {
	if b <= 0xA0 || b >= 0xE0 {
		return 0
	}
	return gsets.JISKatakana.Rune(b)
}
