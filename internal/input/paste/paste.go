// Package paste turns text from outside into input for the terminal's child,
// and into the arguments of commands, such that it stays text.
package paste

import (
	"strings"

	"gxterm/langtag"
)

const (
	bracketOpen  = "\x1b[200~"
	bracketClose = "\x1b[201~"

	del    = 0x7f
	c1Lead = 0xc2 // starts the UTF-8 form of U+0080..U+00BF
)

// Controls is a set of ASCII control characters: bit n is C0 code n, and bit 32 is DEL.
type Controls uint64

const (
	allC0      Controls = 1<<32 - 1
	controlDEL Controls = 1 << 32

	// Unsafe is all controls but tab and the line ends. The others edit lines,
	// send signals or start key sequences, and a signal makes the tty discard
	// its input, the opening bracket included.
	Unsafe = (allC0 | controlDEL) &^ (1<<'\t' | 1<<'\n' | 1<<'\r')
)

const c0Names = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI " +
	"DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"

// Disallowed returns the controls that permits refuses. It is asked with all
// the names that a control has in xterm's disallowedPasteControls.
func Disallowed(permits func(names ...string) bool) Controls {
	var set Controls
	for code, name := range strings.Fields(c0Names) {
		names := []string{"C0", name}
		if code == '\n' {
			names = append(names, "NL")
		}
		if !permits(names...) {
			set |= 1 << code
		}
	}
	if !permits("DEL") {
		set |= controlDEL
	}
	return set
}

// Input returns the bytes that paste text, which is valid UTF-8. Line ends
// become CR, as the Return key sends, and languages become tags.
//
// Each control in disallowed becomes a space. So do the C1 controls in any
// case, and between brackets all of Unsafe: nothing in the text can then end
// the paste early.
func Input(text []langtag.Run, disallowed Controls, bracketed bool) []byte {
	tagged := langtag.Join(text)
	out := make([]byte, 0, len(tagged)+len(bracketOpen)+len(bracketClose))
	if !bracketed {
		return appendText(out, tagged, disallowed)
	}
	out = appendText(append(out, bracketOpen...), tagged, disallowed|Unsafe)
	return append(out, bracketClose...)
}

func appendText(out []byte, text string, disallowed Controls) []byte {
	copied := 0
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b >= ' ' && b != del && b != c1Lead {
			continue
		}
		start := i
		switch {
		case b == c1Lead:
			if i+1 == len(text) || text[i+1] >= 0xa0 {
				continue
			}
			i++
			b = ' '
		case b == '\r' && strings.HasPrefix(text[i+1:], "\n"):
			i++
			if disallowed&(1<<'\r'|1<<'\n') != 0 {
				b = ' '
			}
		case disallowed&(1<<min(b, 32)) != 0:
			b = ' '
		case b == '\n':
			b = '\r'
		}
		out = append(append(out, text[copied:start]...), b)
		copied = i + 1
	}
	return append(out, text[copied:]...)
}
