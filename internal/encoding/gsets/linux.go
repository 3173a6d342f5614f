package gsets

import "golang.org/x/text/encoding/charmap"

// DirectBase..DirectLast stand for the glyphs of the loaded font, by index.
const (
	DirectBase rune = 0xF000
	DirectLast rune = 0xF7FF
)

// UserMap is the table that mapscrn loads: a character for each byte.
type UserMap [256]rune

// LinuxTable is one of the Linux console's four translations of whole bytes.
// The zero value is Latin-1.
type LinuxTable uint8

// The tables of console_codes(4).
const (
	LinuxLatin1 LinuxTable = iota
	LinuxGraphics
	LinuxCP437
	LinuxUser
)

// LookupLinux finds the table that ESC ( or ESC ) and this final byte select.
func LookupLinux(final byte) (LinuxTable, bool) {
	switch final {
	case 'B':
		return LinuxLatin1, true
	case '0':
		return LinuxGraphics, true
	case 'U':
		return LinuxCP437, true
	case 'K':
		return LinuxUser, true
	}
	return LinuxLatin1, false
}

// cp437Controls are the pictures that the IBM PC has in place of C0.
var cp437Controls = [32]uint16{
	0, '☺', '☻', '♥', '♦', '♣', '♠', '•', '◘', '○', '◙', '♂', '♀', '♪', '♫', '☼',
	'▶', '◀', '↕', '‼', '¶', '§', '▬', '↨', '↑', '↓', '→', '←', '∟', '↔', '▲', '▼',
}

// Rune translates b. Only LinuxUser reads user, and takes nil as the default
// map, U+F000..F0FF. Bytes that are controls translate too, for the caller
// decides which of them are displayed.
func (t LinuxTable) Rune(b byte, user *UserMap) rune {
	switch t {
	case LinuxGraphics:
		return linuxGraphics(b)
	case LinuxCP437:
		return CP437(b)
	case LinuxUser:
		if user == nil {
			return DirectBase + rune(b)
		}
		return user[b]
	}
	return rune(b)
}

// CP437 gives the character that an IBM PC shows for b.
func CP437(b byte) rune {
	switch {
	case b < 0x20:
		return rune(cp437Controls[b])
	case b == 0x7F:
		return '⌂'
	}
	return charmap.CodePage437.DecodeByte(b)
}

// linuxGraphics is DEC's set with the additions that terminfo's acsc knows.
func linuxGraphics(b byte) rune {
	switch b {
	case '+':
		return '→'
	case ',':
		return '←'
	case '-':
		return '↑'
	case '.':
		return '↓'
	case '0':
		return '█'
	case '_':
		return 0xA0
	case 'h':
		return '░'
	}
	if b > 0x5F && b < 0x7F {
		return rune(decGraphics[b-0x5F])
	}
	return rune(b)
}

// ScanLine gives the character that replaced r, if r is one of the four DEC
// scan lines that the Linux zone held before Unicode 3.2.
func ScanLine(r rune) (rune, bool) {
	switch r {
	case 0xF800, 0xF801:
		return r - 0xF800 + 0x23BA, true
	case 0xF803, 0xF804:
		return r - 0xF803 + 0x23BC, true
	}
	return r, false
}
