// Package paste turns text from outside into input for the terminal's child,
// and into the arguments of commands, such that it stays text.
package paste

import (
	"iter"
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
	var out []byte
	for piece := range Pieces(text, disallowed, bracketed, PieceSize) {
		out = append(out, piece...)
	}
	return out
}

// PieceSize is a good size for [Pieces].
const PieceSize = 64 << 10

// Pieces yields the bytes of [Input] about size at a time, so that a large
// text is not copied whole. Each piece is valid only until the next.
func Pieces(text []langtag.Run, disallowed Controls, bracketed bool, size int) iter.Seq[[]byte] {
	opening, closing := "", ""
	if bracketed {
		opening, closing, disallowed = bracketOpen, bracketClose, disallowed|Unsafe
	}
	return func(yield func([]byte) bool) {
		out, lang := []byte(opening), langtag.Tag("")
		for _, run := range text {
			if run.Text != "" && run.Lang != lang {
				out, lang = langtag.AppendTag(out, run.Lang), run.Lang
			}
			for rest := run.Text; rest != ""; {
				n := min(size, len(rest))
				if n < len(rest) && (rest[n-1] == c1Lead || rest[n-1:n+1] == "\r\n") { // These pairs are read as one.
					n++
				}
				if out, rest = appendText(out, rest[:n], disallowed), rest[n:]; len(out) >= size {
					if !yield(out) {
						return
					}
					out = out[:0]
				}
			}
		}
		if lang != "" {
			out = langtag.AppendCancel(out)
		}
		yield(append(out, closing...))
	}
}

// Lines counts the lines of a text. Line ends after the last of them start no other.
func Lines(text []langtag.Run) int {
	lines, ends := 1, 0
	for _, run := range text {
		body := strings.TrimRight(run.Text, "\r\n")
		if body != "" {
			lines, ends = lines+ends+lineEnds(body), 0
		}
		ends += lineEnds(run.Text[len(body):])
	}
	return lines
}

func lineEnds(text string) int {
	return strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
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
