// Package gsets has the single-byte graphic character sets that an ISO 2022
// escape sequence can designate, and the translation tables of the Linux
// console. It is static data: nothing is built at start-up.
package gsets

import "unicode/utf8"

// Set is a 94- or 96-character set. The zero value is ASCII.
type Set uint8

// The sets, with the 94-character ones first.
const (
	ASCII Set = iota
	DECGraphics
	VT52Graphics // has no designator; ESC F selects it in VT52 mode
	DECSupplemental
	DECTechnical
	DECCyrillic
	DECGreek
	DECHebrew
	DECTurkish
	JISRoman
	JISKatakana
	British
	Dutch
	Finnish
	French
	FrenchCanadian
	German
	Greek
	Hebrew
	Italian
	Norwegian
	Portuguese
	Spanish
	Swedish
	Swiss
	Turkish

	Latin1
	Latin2
	Latin3
	Latin4
	Latin5
	Latin6
	Latin7
	Latin8
	Latin9
	Latin10
	ISOCyrillic
	ISOArabic
	ISOGreek
	ISOHebrew
	ISOThai

	numSets
)

// designation ties a set to the bytes that follow the intermediate naming G0..G3.
type designation struct {
	name string
	set  Set
}

// The first entry of a set is the one that Designator reports.
var designations = [...]designation{
	{"B", ASCII}, {"1", ASCII}, {"0", DECGraphics}, {"2", DECGraphics},
	{"%5", DECSupplemental}, {"<", DECSupplemental}, {">", DECTechnical},
	{"&4", DECCyrillic}, {`"?`, DECGreek}, {`"4`, DECHebrew}, {"%0", DECTurkish},
	{"J", JISRoman}, {"I", JISKatakana},
	{"A", British}, {"4", Dutch}, {"5", Finnish}, {"C", Finnish},
	{"R", French}, {"f", French}, {"Q", FrenchCanadian}, {"9", FrenchCanadian},
	{"K", German}, {`">`, Greek}, {"%=", Hebrew}, {"Y", Italian},
	{"`", Norwegian}, {"E", Norwegian}, {"6", Norwegian}, {"%6", Portuguese},
	{"Z", Spanish}, {"7", Swedish}, {"H", Swedish}, {"=", Swiss}, {"%2", Turkish},

	{"A", Latin1}, {"B", Latin2}, {"C", Latin3}, {"D", Latin4}, {"M", Latin5},
	{"V", Latin6}, {"Y", Latin7}, {"_", Latin8}, {"b", Latin9}, {"f", Latin10},
	{"L", ISOCyrillic}, {"G", ISOArabic}, {"F", ISOGreek}, {"H", ISOHebrew}, {"T", ISOThai},
}

// Lookup94 finds the set that ESC ( ) * or + designates. The designator is
// the rest of the sequence, such as "0" or "%5".
func Lookup94(designator string) (Set, bool) { return lookup(designator, false) }

// Lookup96 finds the set that ESC - . or / designates.
func Lookup96(designator string) (Set, bool) { return lookup(designator, true) }

func lookup(name string, is96 bool) (Set, bool) {
	for i := range designations {
		if d := &designations[i]; d.name == name && d.set.Is96() == is96 {
			return d.set, true
		}
	}
	return ASCII, false
}

// Designator is the inverse of Lookup94 and Lookup96.
func (s Set) Designator() string {
	for i := range designations {
		if designations[i].set == s {
			return designations[i].name
		}
	}
	return ""
}

// Is96 reports whether the set also has characters at 0x20 and 0x7F.
func (s Set) Is96() bool { return s >= Latin1 }

// National reports whether s is a national replacement set, which a VT220
// takes only while DECNRCM is set. British is left out: a VT100 has it.
func (s Set) National() bool { return s > British && s <= Turkish }

// Rune gives the character at b, whose high bit is ignored, so b may come
// from GL or GR. Controls map to themselves, as do space and DEL in a
// 94-character set. An unassigned position gives U+FFFD.
func (s Set) Rune(b byte) rune {
	b &= 0x7F
	switch {
	case b < 0x20:
		return rune(b)
	case s.Is96():
		return upperHalf(s, b|0x80)
	case b == 0x20 || b == 0x7F:
		return rune(b)
	}
	return rune94(s, b)
}

// Byte is the inverse of Rune for graphic characters. The high bit of the
// result is clear.
func (s Set) Byte(r rune) (byte, bool) {
	if r == utf8.RuneError {
		return 0, false
	}
	if m := s.charmap(); m != nil {
		b, ok := m.EncodeRune(r)
		return b & 0x7F, ok && b >= 0xA0
	}
	for b := byte(0x21); b < 0x7F; b++ {
		if rune94(s, b) == r {
			return b, true
		}
	}
	return 0, false
}
