package tagfile

import (
	"bytes"
	"slices"
	"strings"
)

const (
	bel = 0x07
	can = 0x18
	sub = 0x1a
	esc = 0x1b
)

// maxSequence bounds what is held back of an escape sequence that never ends.
const maxSequence = 1024

// A sequence is an escape or control sequence, from its ESC.
type sequence []byte

// cutSequence returns the sequence at the start of p, or nil if p ends within it.
func cutSequence(p []byte) sequence {
	lowestFinal := byte('0')
	for i := 1; i < len(p); i++ {
		switch b := p[i]; {
		case i == 1 && b == '[':
			lowestFinal = '@'
		case b == esc || b > 0x7f || i == maxSequence:
			return p[:i]
		case b == can || b == sub || b >= lowestFinal && b != 0x7f:
			return p[:i+1]
		}
	}
	return nil
}

// is reports whether s is ESC and one of the given bytes.
func (s sequence) is(finals string) bool { return len(s) == 2 && strings.IndexByte(finals, s[1]) >= 0 }

// isCSI reports whether s is a standard control sequence with one of the given final bytes.
func (s sequence) isCSI(finals string) bool {
	return len(s) > 2 && s[1] == '[' && strings.IndexByte(finals, s[len(s)-1]) >= 0 &&
		len(bytes.Trim(s[2:len(s)-1], "0123456789:;")) == 0
}

// opensString reports whether a control string follows s. ESC k is screen's and tmux's.
func (s sequence) opensString() bool { return s.is("]P_^Xk") }

// resets reports whether s is RIS or DECSTR.
func (s sequence) resets() bool { return s.is("c") || string(s) == "\x1b[!p" }

// endsLanguage reports whether a terminal forgets a language tag at s.
func (s sequence) endsLanguage() bool {
	return s.is("DEM689") || s.isCSI("ABCDEFGHILMZ`adefru") || s.resets() ||
		slices.Contains([]string{"\x1b[?1048l", "\x1b[?1049l"}, string(s))
}

// decoration is the part of the pen that a carrier would replace.
type decoration struct{ underlineColor, overline bool }

// after returns d as the SGR s leaves it.
func (d decoration) after(s sequence) decoration {
	params := strings.Split(string(s[2:len(s)-1]), ";")
	for i := 0; i < len(params); i++ {
		code, _, hasColons := strings.Cut(strings.TrimLeft(params[i], "0"), ":")
		switch code {
		case "":
			d = decoration{}
		case "53", "55":
			d.overline = code == "53"
		case "59":
			d.underlineColor = false
		case "38", "48", "58":
			d.underlineColor = d.underlineColor || code == "58"
			if !hasColons && i+1 < len(params) && params[i+1] == "5" {
				i += 2
			} else if !hasColons {
				i += 4
			}
		}
	}
	return d
}
