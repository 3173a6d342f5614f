// Package ctext converts between X's COMPOUND_TEXT and text with languages.
//
// The character set carries the language: JIS X 0208 is ja, GB 2312 is zh-CN,
// KS C 5601 is ko, Big5 and CNS 11643 are zh-TW, and Big5-HKSCS is zh-HK. Text
// in any other set, ASCII and UTF-8 included, has none.
package ctext

import (
	"unicode/utf8"

	"gxterm/internal/encoding/dbcs"
	"gxterm/internal/encoding/gsets"
	"gxterm/langtag"
)

const (
	esc = 0x1B
	stx = 0x02
	csi = 0x9B

	// maxSegment is the most that the two length bytes of an extended segment count.
	maxSegment = 0x3FFF
)

// Encode writes runs in the forms that Xlib reads. A character goes into the
// set of its run's language if it can, else into a part of ISO 8859, else into
// a UTF-8 segment. Han with no language is UTF-8, so give such runs the default
// language for the sake of clients in legacy locales. The format has no
// controls but tab and newline, and the others are left out.
func Encode(runs []langtag.Run) []byte {
	w := writer{right: rightHalf{single: gsets.Latin1}}
	for _, run := range runs {
		sets := setsFor(run.Lang)
		for _, r := range run.Text {
			w.write(r, sets)
		}
	}
	w.endSegment()
	return w.out
}

// setsFor lists the double-byte sets of a language, best first.
func setsFor(lang langtag.Tag) []dbcs.Set {
	script, region := lang.Script(), lang.Region()
	switch language := lang.Language(); {
	case language == "ja":
		return []dbcs.Set{dbcs.JISX0208, dbcs.JISX0212}
	case language == "ko":
		return []dbcs.Set{dbcs.KSC5601}
	case language != "zh" && language != "yue":
		return nil
	case script != "Hans" && (region == "HK" || region == "MO" || language == "yue"):
		return []dbcs.Set{dbcs.Big5HKSCS}
	case script == "Hant" || script == "" && region == "TW":
		return []dbcs.Set{dbcs.Big5X11} // Xlib reads CNS 11643 only in an EUC-TW locale
	}
	return []dbcs.Set{dbcs.GB2312}
}

// rightHalf is the set designated to GR. GL stays ASCII, because Xlib
// misreads a space or a newline among pairs there.
type rightHalf struct {
	single gsets.Set
	double dbcs.Set
}

type writer struct {
	out     []byte
	right   rightHalf
	inUTF8  bool
	segment dbcs.Set // of the open extended segment, or 0
	counted int      // where that segment's counted bytes start
}

// alphabets are the parts of ISO 8859 that old clients know, best first.
var alphabets = [...]gsets.Set{
	gsets.Latin1, gsets.Latin2, gsets.Latin9, gsets.Latin5, gsets.Latin4,
	gsets.ISOCyrillic, gsets.ISOGreek, gsets.ISOHebrew, gsets.ISOArabic,
}

func (w *writer) write(r rune, sets []dbcs.Set) {
	if r < 0xA0 {
		if r >= ' ' && r < 0x7F || r == '\t' || r == '\n' {
			w.endSegment()
			w.out = append(w.out, byte(r))
		}
		return
	}
	if r > 0xFF && w.writeNational(r, sets) {
		return
	}
	if r < 0x2000 || r == '€' { // Xlib's Greek and Hebrew lack the later additions above
		for _, set := range &alphabets {
			if b, ok := set.Byte(r); ok && r != 'ͺ' {
				w.designate(rightHalf{single: set})
				w.out = append(w.out, b|0x80)
				return
			}
		}
	}
	if !w.inUTF8 {
		w.endSegment()
		w.out, w.inUTF8 = append(w.out, "\x1b%G"...), true
	}
	w.out = utf8.AppendRune(w.out, r)
}

// writeNational writes r in one of its language's sets, if one has it.
func (w *writer) writeNational(r rune, sets []dbcs.Set) bool {
	for _, set := range sets {
		code := set.Table().Code(r)
		if code == 0 || xlibLacks(set, r, code) {
			continue
		}
		if set == dbcs.Big5X11 || set == dbcs.Big5HKSCS {
			w.openSegment(set)
		} else {
			w.designate(rightHalf{double: set})
		}
		w.out = append(w.out, byte(code>>8), byte(code))
		return true
	}
	if r >= '｡' && r <= 'ﾟ' && len(sets) > 0 && sets[0] == dbcs.JISX0208 {
		w.designate(rightHalf{single: gsets.JISKatakana})
		w.out = append(w.out, byte(r-'｡')+0xA1)
		return true
	}
	return false
}

// xlibLacks reports the codes that Xlib's older tables lack or read otherwise.
func xlibLacks(set dbcs.Set, r rune, code uint16) bool {
	switch set {
	case dbcs.JISX0212:
		return r == '～'
	case dbcs.KSC5601:
		return code >= 0xA2E6 && code <= 0xA2E8
	case dbcs.Big5HKSCS: // Xlib has much of the supplement as private characters
		return code > 0xF9D5 || dbcs.Big5.Table().Code(r) != code
	}
	return false
}

func (w *writer) designate(half rightHalf) {
	w.endSegment()
	if half == w.right {
		return
	}
	w.right = half
	switch {
	case half.double != 0:
		final := byte('A')
		for dbcs.Designated(final) != half.double {
			final++
		}
		w.out = append(w.out, esc, '$', ')', final)
	case half.single.Is96():
		w.out = append(append(w.out, esc, '-'), half.single.Designator()...)
	default:
		w.out = append(append(w.out, esc, ')'), half.single.Designator()...)
	}
}

// openSegment makes room for one more pair in an extended segment.
func (w *writer) openSegment(set dbcs.Set) {
	if w.segment == set && len(w.out)-w.counted+2 <= maxSegment {
		return
	}
	w.endSegment()
	w.out = append(w.out, esc, '%', '/', '2', 0, 0)
	w.segment, w.counted = set, len(w.out)
	if set == dbcs.Big5HKSCS {
		w.out = append(w.out, "big5hkscs-0\x02"...)
	} else {
		w.out = append(w.out, "big5-0\x02"...)
	}
}

// endSegment returns to ISO 2022 from a UTF-8 or an extended segment.
func (w *writer) endSegment() {
	if w.inUTF8 {
		w.out, w.inUTF8 = append(w.out, "\x1b%@"...), false
	}
	if w.segment != 0 {
		n := len(w.out) - w.counted
		w.out[w.counted-2], w.out[w.counted-1] = byte(n>>7)|0x80, byte(n)|0x80
		w.segment = 0
	}
}
