package gsets

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// In the tables of this file 0 marks an unassigned position.

// variantCodes are the positions that ISO 646 leaves to national use.
const variantCodes = "#@[\\]^_`{|}~"

var variants = [Turkish + 1][len(variantCodes)]uint16{
	British:        {'£', '@', '[', '\\', ']', '^', '_', '`', '{', '|', '}', '~'},
	Dutch:          {'£', '¾', 'ĳ', '½', '|', '^', '_', '`', '¨', 'ƒ', '¼', '´'},
	Finnish:        {'#', '@', 'Ä', 'Ö', 'Å', 'Ü', '_', 'é', 'ä', 'ö', 'å', 'ü'},
	French:         {'£', 'à', '°', 'ç', '§', '^', '_', '`', 'é', 'ù', 'è', '¨'},
	FrenchCanadian: {'#', 'à', 'â', 'ç', 'ê', 'î', '_', 'ô', 'é', 'ù', 'è', 'û'},
	German:         {'#', '§', 'Ä', 'Ö', 'Ü', '^', '_', '`', 'ä', 'ö', 'ü', 'ß'},
	Italian:        {'£', '§', '°', 'ç', 'é', '^', '_', 'ù', 'à', 'ò', 'è', 'ì'},
	Norwegian:      {'#', 'Ä', 'Æ', 'Ø', 'Å', 'Ü', '_', 'ä', 'æ', 'ø', 'å', 'ü'},
	Portuguese:     {'#', '@', 'Ã', 'Ç', 'Õ', '^', '_', '`', 'ã', 'ç', 'õ', '~'},
	Spanish:        {'£', '§', '¡', 'Ñ', '¿', '^', '_', '`', '°', 'ñ', 'ç', '~'},
	Swedish:        {'#', 'É', 'Ä', 'Ö', 'Å', 'Ü', '_', 'é', 'ä', 'ö', 'å', 'ü'},
	Swiss:          {'ù', 'à', 'é', 'ç', 'ê', 'î', 'è', 'ô', 'ä', 'ö', 'ü', 'û'},
	Turkish:        {'#', 'İ', 'Ş', 'Ö', 'Ç', 'Ü', '_', 'Ğ', 'ş', 'ö', 'ç', 'ü'},
	JISRoman:       {'#', '@', '[', '¥', ']', '^', '_', '`', '{', '|', '}', '‾'},
}

// decGraphics and vt52Graphics start at 0x5F.
var decGraphics = [32]uint16{
	' ', '◆', '▒', '␉', '␌', '␍', '␊', '°', '±', '␤', '␋', '┘', '┐', '┌', '└', '┼',
	'⎺', '⎻', '─', '⎼', '⎽', '├', '┤', '┴', '┬', '│', '≤', '≥', 'π', '≠', '£', '·',
}

var vt52Graphics = [32]uint16{
	' ', ' ', '▮', '⅟', ' ', ' ', ' ', '°', '±', '→', '…', '÷', '↓', '⎺', '⎺', '⎻',
	'⎻', '⎼', '⎼', '⎽', '⎽', '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉', '¶',
}

// decTechnical starts at 0x21. Unicode lacks its pieces of a large sigma.
var decTechnical = [94]uint16{
	'⎷', '┌', '─', '⌠', '⌡', '│', '⎡', '⎣', '⎤', '⎦', '⎧', '⎩', '⎫', '⎭', '⎨', '⎬',
	0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, '≤', '≠', '≥', '∫', '∴',
	'∝', '∞', '÷', 'Δ', '∇', 'Φ', 'Γ', '∼', '≃', 'Θ', '×', 'Λ', '⇔', '⇒', '≡', 'Π',
	'Ψ', 0, 'Σ', 0, 0, '√', 'Ω', 'Ξ', 'Υ', '⊂', '⊃', '∩', '∪', '∧', '∨', '¬',
	'α', 'β', 'χ', 'δ', 'ε', 'φ', 'γ', 'η', 'ι', 'θ', 'κ', 'λ', 0, 'ν', '∂', 'π',
	'ψ', 'ρ', 'σ', 'τ', 0, 'ƒ', 'ω', 'ξ', 'υ', 'ζ', '←', '↑', '→', '↓',
}

// decGreekLetters starts at 0x40.
var decGreekLetters = [63]uint16{
	'ϊ', 'Α', 'Β', 'Γ', 'Δ', 'Ε', 'Ζ', 'Η', 'Θ', 'Ι', 'Κ', 'Λ', 'Μ', 'Ν', 'Ξ', 'Ο',
	0, 'Π', 'Ρ', 'Σ', 'Τ', 'Υ', 'Φ', 'Χ', 'Ψ', 'Ω', 'ά', 'έ', 'ή', 'ί', 0, 'ό',
	'ϋ', 'α', 'β', 'γ', 'δ', 'ε', 'ζ', 'η', 'θ', 'ι', 'κ', 'λ', 'μ', 'ν', 'ξ', 'ο',
	0, 'π', 'ρ', 'σ', 'τ', 'υ', 'φ', 'χ', 'ψ', 'ω', 'ς', 'ύ', 'ώ', '΄', 0,
}

// greekCapitals starts at 0x61.
var greekCapitals = [26]uint16{
	'Α', 'Β', 'Γ', 'Δ', 'Ε', 'Ζ', 'Η', 'Θ', 'Ι', 'Κ', 'Λ', 'Μ', 'Ν', 'Χ', 'Ο', 'Π',
	'Ρ', 'Σ', 'Τ', 'Υ', 'Φ', 'Ξ', 'Ψ', 'Ω', 0, 0,
}

// rune94 gives the character at b, which is in 0x21..0x7E.
func rune94(s Set, b byte) rune {
	r := rune(b)
	switch {
	case s == ASCII:
	case s == DECGraphics && b >= 0x5F:
		r = rune(decGraphics[b-0x5F])
	case s == VT52Graphics && b >= 0x5F:
		r = rune(vt52Graphics[b-0x5F])
	case s == DECTechnical:
		r = rune(decTechnical[b-0x21])
	case s == DECSupplemental:
		r = decSupplemental(b)
	case s == DECTurkish:
		r = decTurkish(b)
	case (s == DECGreek || s == DECHebrew) && b < 0x40:
		r = decSupplemental(b)
	case s == DECGreek:
		r = rune(decGreekLetters[b-0x40])
	case (s == DECHebrew || s == Hebrew) && b >= 0x60 && b <= 0x7A:
		r = 'א' + rune(b-0x60)
	case s == DECCyrillic && b >= 0x40:
		r = charmap.KOI8R.DecodeByte(b | 0x80)
	case s == JISKatakana && b < 0x60:
		r = '｡' + rune(b-0x21)
	case s == DECHebrew || s == DECCyrillic || s == JISKatakana:
		r = 0
	case s == Greek && b >= 'a' && b <= 'z':
		r = rune(greekCapitals[b-'a'])
	case s == Turkish && b == '&':
		r = 'ğ'
	default:
		if i := strings.IndexByte(variantCodes, b); i >= 0 && variants[s][i] != 0 {
			r = rune(variants[s][i])
		}
	}
	if r == 0 {
		return utf8.RuneError
	}
	return r
}

// decSupplemental is the forerunner of Latin-1, and differs from it in few places.
func decSupplemental(b byte) rune {
	switch b {
	case 0x24, 0x26, 0x2C, 0x2D, 0x2E, 0x2F, 0x34, 0x38, 0x3E, 0x50, 0x5E, 0x70, 0x7E:
		return 0
	case 0x28:
		return '¤'
	case 0x57:
		return 'Œ'
	case 0x5D:
		return 'Ÿ'
	case 0x77:
		return 'œ'
	case 0x7D:
		return 'ÿ'
	}
	return rune(b) | 0x80
}

// decTurkish fills six of DEC Supplemental's gaps.
func decTurkish(b byte) rune {
	switch b {
	case 0x2E:
		return 'İ'
	case 0x3E:
		return 'ı'
	case 0x50:
		return 'Ğ'
	case 0x5E:
		return 'Ş'
	case 0x70:
		return 'ğ'
	case 0x7E:
		return 'ş'
	}
	return decSupplemental(b)
}
