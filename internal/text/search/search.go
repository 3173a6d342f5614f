// Package search finds text and prompts in a terminal's screen and scrollback.
//
// A query is plain text. It matches across wrapped lines and whatever the
// language of the cells, and in either case unless it has a capital letter.
package search

import (
	"bytes"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/term"
)

// Finder looks for one query in one terminal.
type Finder struct {
	terminal *term.Terminal
	query    []byte
	// Lowering the text is needed only for the kinds of letter that the query has.
	foldASCII, foldOthers bool
	line                  textsel.LogicalLine
}

// New returns a Finder for query. An empty query matches nothing.
func New(t *term.Terminal, query string) *Finder {
	query = langtag.Strip(query)
	f := &Finder{terminal: t, query: []byte(query)}
	if !strings.ContainsFunc(query, unicode.IsUpper) {
		f.foldASCII = strings.ContainsFunc(query, func(r rune) bool { return 'a' <= r && r <= 'z' })
		f.foldOthers = strings.ContainsFunc(query, func(r rune) bool { return r >= utf8.RuneSelf && unicode.IsLower(r) })
		f.fold(f.query)
	}
	return f
}

// Before returns the last match that starts before p.
func (f *Finder) Before(p term.Point) (textsel.Range, bool) {
	t := f.terminal
	for n, first := min(p.Line, t.LastLine()), t.FirstLine(); n >= first && len(f.query) > 0; n = f.line.First - 1 {
		f.line.Read(t, n, textsel.Whole)
		text := f.line.Text
		text = text[:min(len(text), f.line.Offset(p)+len(f.query)-1)]
		// Index is many times as fast as LastIndex, and most lines have no match.
		if f.fold(text); bytes.Contains(text, f.query) {
			return f.match(bytes.LastIndex(text, f.query)), true
		}
	}
	return textsel.Range{}, false
}

// After returns the first match that starts after p.
func (f *Finder) After(p term.Point) (found textsel.Range, ok bool) {
	f.scan(p, f.terminal.LastLine(), func(match textsel.Range) bool {
		found, ok = match, p.Before(match.Start)
		return !ok
	})
	return found, ok
}

// Within returns the matches that touch the lines first to last.
func (f *Finder) Within(first, last term.Line) []textsel.Range {
	// A character covers at most as many columns as it has bytes, and a line
	// of double size has half the columns.
	cols, _ := f.terminal.Size()
	reach := term.Line(len(f.query)/max(cols/2-1, 1) + 1)
	var matches []textsel.Range
	f.scan(term.Point{Line: first - reach}, last+reach, func(match textsel.Range) bool {
		if match.End.Line >= first && match.Start.Line <= last {
			matches = append(matches, match)
		}
		return true
	})
	return matches
}

// scan visits the matches from p up to line last, until visit returns false.
func (f *Finder) scan(p term.Point, last term.Line, visit func(textsel.Range) bool) {
	t := f.terminal
	last = min(last, t.LastLine())
	for n := max(p.Line, t.FirstLine()); n <= last && len(f.query) > 0; n = f.line.Last + 1 {
		f.line.ReadFrom(t, n, last)
		f.fold(f.line.Text)
		for at := f.line.Offset(p); ; at++ {
			i := bytes.Index(f.line.Text[at:], f.query)
			if i < 0 {
				break
			}
			if at += i; !visit(f.match(at)) {
				return
			}
		}
	}
}

func (f *Finder) match(at int) textsel.Range { return f.line.Range(at, at+len(f.query)) }

// fold lowers text in place. The few letters whose lower case has another
// length stay as they are, so that offsets keep their meaning.
func (f *Finder) fold(text []byte) {
	if f.foldASCII {
		for i, b := range text {
			if b-'A' < 26 {
				text[i] = b + 'a' - 'A'
			}
		}
	}
	if !f.foldOthers {
		return
	}
	pairs := foldedPairs()
	for i := 0; i < len(text); {
		switch b := text[i]; {
		case b < utf8.RuneSelf:
			i++
		case b < 0xe0 && i+1 < len(text):
			*(*[2]byte)(text[i:]) = pairs[int(b&0x1f)<<6|int(text[i+1]&0x3f)]
			i += 2
		default:
			r, size := utf8.DecodeRune(text[i:])
			if lower := foldRune(r); lower != r {
				utf8.EncodeRune(text[i:], lower)
			}
			i += size
		}
	}
}

func foldRune(r rune) rune {
	if caseless := r >= 0x2e00 && r < 0xa640 || r >= 0xac00 && r < 0xfb00; caseless {
		return r
	}
	// Going through the capital makes one letter of the two small sigmas.
	if lower := unicode.ToLower(unicode.ToUpper(r)); utf8.RuneLen(lower) == utf8.RuneLen(r) {
		return lower
	}
	return r
}

// foldedPairs has foldRune's answer, in UTF-8, for each character of two bytes.
var foldedPairs = sync.OnceValue(func() *[0x800][2]byte {
	table := new([0x800][2]byte)
	for r := rune(utf8.RuneSelf); r < 0x800; r++ {
		utf8.EncodeRune(table[r][:], foldRune(r))
	}
	return table
})

// PreviousPrompt returns the nearest line above n that OSC 133 marked as a prompt.
func PreviousPrompt(t *term.Terminal, n term.Line) (term.Line, bool) { return prompt(t, n, -1) }

// NextPrompt returns the nearest line below n that OSC 133 marked as a prompt.
func NextPrompt(t *term.Terminal, n term.Line) (term.Line, bool) { return prompt(t, n, +1) }

func prompt(t *term.Terminal, n, step term.Line) (term.Line, bool) {
	for n += step; t.FirstLine() <= n && n <= t.LastLine(); n += step {
		if t.LineInfo(n).Marks&term.MarkPrompt != 0 {
			return n, true
		}
	}
	return 0, false
}
