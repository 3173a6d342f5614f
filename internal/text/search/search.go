// Package search finds text in a terminal's screen and scrollback.
//
// A query matches across wrapped lines, whatever the language of the cells, and
// in either case unless it has a capital letter. Canonically equivalent spellings,
// such as é and e with a combining accent, always match each other.
//
// Plain text also matches letters that have more than the query's: accents, vowel
// points, joiners, or another width. What the query has, the text must have too,
// so "resume" finds "résumé", and "résumé" does not find "resume".
package search

import (
	"bytes"
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/term"
)

// Query is what to look for.
type Query struct {
	Text  string
	Regex bool // Text is a regular expression in the syntax of package regexp
}

// Finder looks for one query in one terminal.
type Finder struct {
	terminal *term.Terminal
	folder   folder
	// A plain query is its folded text, and those of its letters that ask for more than their keys.
	key   []byte
	asked []change
	regex *regexp.Regexp
	// cost is about how many times as long as for plain text it takes to read a line.
	cost int

	line textsel.LogicalLine
	hits []hit
}

// hit is a match, as offsets in Finder.line.
type hit struct{ from, to int }

// New returns a Finder for a query. One that is empty, or for which New also returns an error, matches nothing.
func New(t *term.Terminal, q Query) (*Finder, error) {
	f, text := &Finder{terminal: t, cost: 1}, langtag.Strip(q.Text)
	switch {
	case text == "":
		return f, nil
	case q.Regex:
		f.folder.level = canonical
		return f, f.compile(norm.NFC.String(text))
	case startsAttached(text): // Folding would hide a mark or a joiner that has no letter.
		f.folder.level = verbatim
		return f, f.compile(regexp.QuoteMeta(text))
	case strings.ContainsFunc(text, unicode.IsUpper):
		f.folder.level = sameCase
	}
	f.key = slices.Clone(f.folder.fold([]byte(text)))
	f.asked = slices.DeleteFunc(slices.Clone(f.folder.changes), func(c change) bool { return c.marks == "" && c.form == c.key })
	f.folder.lowersASCII = f.folder.level == anyCase && bytes.ContainsFunc(f.key, func(r rune) bool { return 'a' <= r && r <= 'z' })
	return f, nil
}

func (f *Finder) isEmpty() bool { return len(f.key) == 0 && f.regex == nil }

// Within returns the matches that touch the lines first to last.
func (f *Finder) Within(first, last term.Line) []textsel.Range {
	var matches []textsel.Range
	from := f.terminal.LineStart(first, first-f.reach())
	for hits := range f.hitsIn(span{term.Point{Line: from}, term.Point{Line: last + 1}}) {
		for _, h := range hits {
			if match := f.line.Range(h.from, h.to); match.End.Line >= first {
				matches = append(matches, match)
			}
		}
	}
	return matches
}

// span stands for the matches that start at from or later, and before to.
type span struct{ from, to term.Point }

// reach is the most lines that a match runs on below its first. A byte of a key stands
// for at most two columns, and a line of double size has half the columns.
func (f *Finder) reach() term.Line {
	if f.regex != nil {
		return 2 * f.blockLines()
	}
	cols, _ := f.terminal.Size()
	return term.Line(2*len(f.key)/max(cols/2-1, 1) + 1)
}

// nearest returns the match that a search of s in one direction meets first.
func (f *Finder) nearest(s span, way Direction) (match textsel.Range, ok bool) {
	for hits := range f.hitsIn(s) {
		if way == Newer {
			return f.line.Range(hits[0].from, hits[0].to), true
		}
		last := hits[len(hits)-1]
		match, ok = f.line.Range(last.from, last.to), true
	}
	return match, ok
}

func (f *Finder) count(s span) (n int) {
	for hits := range f.hitsIn(s) {
		n += len(hits)
	}
	return n
}

// hitsIn reads the logical lines of s into f.line, and yields the matches of each that
// has any. However long a line is, no more of it is read than can hold those matches.
func (f *Finder) hitsIn(s span) iter.Seq[[]hit] {
	return func(yield func([]hit) bool) {
		t, limit := f.terminal, s.to.Line+f.reach()
		last := min(s.to.Line, t.LastLine())
		for n := max(s.from.Line, t.NearestLine(s.from.Line)); n <= last && !f.isEmpty(); n++ {
			from, to := later(s.from, term.Point{Line: n}), s.to
			if !from.Before(to) {
				return
			}
			if f.hits = f.hits[:0]; f.regex == nil {
				f.line.ReadFrom(t, n, limit)
				n = f.line.Last
				f.findPlain(f.line.Offset(s.from), f.line.Offset(to))
			} else {
				if n = f.readForRegex(n); n < to.Line {
					to = term.Point{Line: n + 1}
				}
				f.findRegex(f.line.Offset(from), f.line.Offset(to))
			}
			if len(f.hits) > 0 && !yield(f.hits) {
				return
			}
		}
	}
}

func later(p, q term.Point) term.Point {
	if p.Before(q) {
		return q
	}
	return p
}

// findPlain fills f.hits with the matches that start at from or later, and before to. They may overlap.
func (f *Finder) findPlain(from, to int) {
	folded := f.folder.fold(f.line.Text)
	for at := 0; ; at++ {
		i := bytes.Index(folded[at:], f.key)
		if at += i; i < 0 {
			return
		}
		h, startsLetter := f.hitAt(at, at+len(f.key))
		if h.from >= to {
			return
		}
		if h.from >= from && startsLetter && f.folder.satisfies(at, f.asked) {
			f.hits = append(f.hits, h)
		}
	}
}

// hitAt returns the whole letters that a part of the folded text came from.
func (f *Finder) hitAt(start, end int) (h hit, startsLetter bool) {
	from, _, into := f.folder.source(start)
	_, to, _ := f.folder.source(end - 1)
	return hit{from, to}, into == 0
}
