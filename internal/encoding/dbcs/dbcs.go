// Package dbcs has the double-byte character sets of Chinese, Japanese and
// Korean as lookup tables. Each is built on first use, most from x/text.
//
// Tables read more than they write: Rune knows vendors' extensions, while
// Code gives only codes that glibc reads back as the same character.
package dbcs

import (
	"sync"

	"gxterm/langtag"
)

// Set names a double-byte character set. The zero value is none.
type Set uint8

// The codes of the 94x94 sets, JISX0208 to CNS15, are written as in EUC, with
// the high bit of both bytes set.
const (
	JISX0208 Set = iota + 1
	JISX0212
	GB2312
	KSC5601
	CNS1
	CNS2
	CNS3
	CNS4
	CNS5
	CNS6
	CNS7
	CNS15
	ShiftJIS
	CP932
	CP949
	GBK
	GB18030 // its two-byte codes only
	Big5
	Big5HKSCS
	Big5X11 // the big5-0 of X fonts and Xlib

	numSets
)

// Designated finds the set that ESC $ designates with this final byte, or 0.
func Designated(final byte) Set {
	switch {
	case final == '@' || final == 'B':
		return JISX0208
	case final == 'A' || final == 'E': // ISO-IR 165 extends GB 2312
		return GB2312
	case final == 'C':
		return KSC5601
	case final == 'D':
		return JISX0212
	case final >= 'G' && final <= 'M':
		return CNSPlane(int(final-'G') + 1)
	}
	return 0
}

// CNSPlane finds a plane of CNS 11643 by its number, or 0.
func CNSPlane(n int) Set {
	switch {
	case n >= 1 && n <= 7:
		return CNS1 + Set(n-1)
	case n == 15:
		return CNS15
	}
	return 0
}

// Lang gives the language that text in this set is taken to be in.
func (s Set) Lang() langtag.Tag {
	switch s {
	case 0:
		return ""
	case JISX0208, JISX0212, ShiftJIS, CP932:
		return "ja"
	case GB2312, GBK, GB18030:
		return "zh-CN"
	case KSC5601, CP949:
		return "ko"
	case Big5HKSCS:
		return "zh-HK"
	}
	return "zh-TW"
}

// Table converts the codes of one set.
type Table struct {
	set   Set
	runes [1 << 15]rune // by code, without its top bit

	reverse sync.Once
	codes   []uint16 // by rune
}

var tables [numSets]struct {
	once  sync.Once
	table *Table
}

// Table gives the set's table. That of no set is empty.
func (s Set) Table() *Table {
	entry := &tables[s]
	entry.once.Do(func() {
		entry.table = &Table{set: s}
		entry.table.fill()
	})
	return entry.table
}

// Rune gives the character of a code, or 0. The lead byte's high bit is
// taken as set.
func (t *Table) Rune(lead, trail byte) rune {
	return t.runes[int(lead&0x7F)<<8|int(trail)]
}

func (t *Table) put(code uint16, r rune) { t.runes[code&0x7FFF] = r }

// Code gives the two bytes of a character, the first in the high half, or 0.
func (t *Table) Code(r rune) uint16 {
	t.reverse.Do(t.fillCodes)
	if r < 0 || int(r) >= len(t.codes) {
		return 0
	}
	return t.codes[r]
}

func (t *Table) fillCodes() {
	var last rune
	for _, r := range &t.runes {
		last = max(last, r)
	}
	t.codes = make([]uint16, last+1)
	for i, r := range &t.runes {
		if code := uint16(i) | 0x8000; r != 0 && t.codes[r] == 0 && t.set.writes(code) {
			t.codes[r] = code
		}
	}
}
