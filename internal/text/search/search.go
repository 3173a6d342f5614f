// Package search finds text in a terminal's screen and scrollback.
//
// A query is plain text. It matches across wrapped lines and whatever the
// language of the cells, and in either case unless it has a capital letter.
package search

import (
	"bytes"
	"iter"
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

// Within returns the matches that touch the lines first to last.
func (f *Finder) Within(first, last term.Line) []textsel.Range {
	var matches []textsel.Range
	for text, base := range f.texts(span{term.Point{Line: first - f.reach()}, term.Point{Line: last + 1}}) {
		for at := range f.offsets(text) {
			if match := f.match(base + at); match.End.Line >= first {
				matches = append(matches, match)
			}
		}
	}
	return matches
}

// span stands for the matches that start at from or later, and before to.
type span struct{ from, to term.Point }

// reach is the most lines that a match runs on below its first. A character covers
// at most as many columns as it has bytes, and a line of double size has half the columns.
func (f *Finder) reach() term.Line {
	cols, _ := f.terminal.Size()
	return term.Line(len(f.query)/max(cols/2-1, 1) + 1)
}

// nearest returns the match that a search of s in one direction meets first.
func (f *Finder) nearest(s span, way Direction) (match textsel.Range, ok bool) {
	for text, base := range f.texts(s) {
		// Index is many times as fast as LastIndex, and most lines have no match.
		switch at := bytes.Index(text, f.query); {
		case at >= 0 && way == Newer:
			return f.match(base + at), true
		case at >= 0:
			match, ok = f.match(base+bytes.LastIndex(text, f.query)), true
		}
	}
	return match, ok
}

func (f *Finder) count(s span) (n int) {
	for text := range f.texts(s) {
		for range f.offsets(text) {
			n++
		}
	}
	return n
}

// texts yields, for each logical line, the folded text that can hold the matches
// of s, and its offset in f.line. However long the line, no more is read than that.
func (f *Finder) texts(s span) iter.Seq2[[]byte, int] {
	return func(yield func([]byte, int) bool) {
		t, limit := f.terminal, s.to.Line+f.reach()
		last := min(s.to.Line, t.LastLine())
		for n := max(s.from.Line, t.NearestLine(s.from.Line)); n <= last && len(f.query) > 0; n = f.line.Last + 1 {
			f.line.ReadFrom(t, n, limit)
			f.fold(f.line.Text)
			from, to := f.line.Offset(s.from), f.line.Offset(s.to)
			if from < to && !yield(f.line.Text[from:min(to+len(f.query)-1, len(f.line.Text))], from) {
				return
			}
		}
	}
}

// offsets yields where each match starts in text. Matches may overlap.
func (f *Finder) offsets(text []byte) iter.Seq[int] {
	return func(yield func(int) bool) {
		for at := 0; ; at++ {
			i := bytes.Index(text[at:], f.query)
			if at += i; i < 0 || !yield(at) {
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
