// Package links finds the URLs, OSC 8 hyperlinks, paths and hashes on a terminal's screen,
// and decides which may be opened. Targets come from the pty and are untrusted.
package links

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/text/textsel"
	"gxterm/resources"
	"gxterm/term"
)

// maxURL is about the length of the longest URL that is found in plain text.
const maxURL = 8192

// Link is a target and the cells that lead to it.
type Link struct {
	Target string
	Cells  textsel.Range
	Kind   Kind
	Place  Place // in a file
	// Lead is the text before a path, some of which may be part of its name.
	Lead string
	// Matched is the text of the cells, if one of the user's patterns made the target from it.
	Matched string
}

// Contains reports whether p is one of l's cells.
func (l Link) Contains(p term.Point) bool { return !p.Before(l.Cells.Start) && p.Before(l.Cells.End) }

// Finder finds links in a terminal's text.
type Finder struct {
	Terminal *term.Terminal
	// Schemes, in lower case, are those of the URLs to find in plain text.
	Schemes  []string
	Patterns []resources.LinkPattern

	compiled     []*regexp.Regexp
	compiledFrom []resources.LinkPattern

	line    term.LineText
	logical textsel.LogicalLine
}

// At returns what a click on the cell p opens: a hyperlink, a URL of one of the
// Schemes, a match of one of the Patterns, or a file to edit.
func (f *Finder) At(p term.Point) (Link, bool) {
	t := f.Terminal
	if !t.ReadLine(p.Line, &f.line) || p.Col >= f.line.Cols {
		return Link{}, false
	}
	cols, _ := t.Size()
	reach := term.Line(maxURL/cols + 1)
	if link, ok := f.hyperlink(p, reach); ok {
		return link, true
	}
	f.logical.Read(t, p.Line, reach)
	at := f.logical.Offset(p)
	if from, to := urlAt(f.logical.Text, at, f.schemeLength); from < to && to-from <= maxURL {
		link := urlLink(string(f.logical.Text[from:to]))
		link.Cells = f.logical.Range(from, to)
		return link, true
	}
	for _, l := range f.inText(f.logical.Text) {
		if l.from <= at && at < l.to && (l.Matched != "" || l.IsSource()) {
			l.Cells = f.logical.Range(l.from, l.to)
			return l.Link, true
		}
	}
	return Link{}, false
}

// hyperlink follows an OSC 8 link from p through the lines that it wraps over.
func (f *Finder) hyperlink(p term.Point, reach term.Line) (Link, bool) {
	t := f.Terminal
	id, from, to := f.runAt(p)
	link := Link{Target: t.LinkTarget(id), Kind: Hyperlink}
	if link.Target == "" {
		return Link{}, false
	}
	start, end := term.Point{Line: p.Line, Col: from}, term.Point{Line: p.Line, Col: to}
	for end.Col == f.line.Cols && f.line.Wrapped && end.Line < p.Line+reach {
		next, _, col := f.runAt(term.Point{Line: end.Line + 1})
		if next != id {
			break
		}
		end = term.Point{Line: end.Line + 1, Col: col}
	}
	for start.Col == 0 && start.Line > p.Line-reach && t.ReadLine(start.Line-1, &f.line) && f.line.Wrapped {
		previous, col, _ := f.runAt(term.Point{Line: start.Line - 1, Col: max(f.line.Cols-1, 0)})
		if previous != id {
			break
		}
		start = term.Point{Line: start.Line - 1, Col: col}
	}
	link.Cells = textsel.Range{Start: start, End: end}
	return link, true
}

// runAt reads p's line, and returns the link at p and the columns around p that share it.
func (f *Finder) runAt(p term.Point) (id term.Link, from, to int) {
	f.Terminal.ReadLine(p.Line, &f.line)
	for _, span := range f.line.Spans {
		switch {
		case span.Link == id:
		case span.Col > p.Col:
			return id, from, span.Col
		default:
			id, from = span.Link, span.Col
		}
	}
	return id, from, f.line.Cols
}

// urlAt returns the bounds of the URL that holds text[at], or equal bounds.
func urlAt(text []byte, at int, schemeLength func([]byte) int) (from, to int) {
	for i := bytes.LastIndexByte(text[:at], ' ') + 1; i <= at; {
		end, isURL := urlFrom(text, i, schemeLength)
		if isURL && at < end {
			return i, end
		}
		i = end
	}
	return at, at
}

// urlFrom returns the end of the URL that starts at text[from], or else the next offset to try.
func urlFrom(text []byte, from int, schemeLength func([]byte) int) (to int, isURL bool) {
	if from > 0 && isASCIILetter(text[from-1]) {
		return from + 1, false
	}
	prefix := schemeLength(text[from:])
	if prefix == 0 {
		return from + 1, false
	}
	start := from + prefix
	body := text[start : start+bodyLength(text[start:])]
	if nextChange(body, 0) < len(body) {
		body = body[:bodyLength(withoutProse(body, inProse(text, from, start+len(body))))]
	}
	return start + len(body), len(body) > 0
}

// withoutProse cuts off the words that follow a URL with no space between. body is the URL after its scheme.
func withoutProse(body []byte, inProse bool) []byte {
	end := bytes.IndexAny(body, "/?#")
	if end < 0 {
		end = len(body)
	}
	at := 0
	for name := range bytes.SplitSeq(body[:end], []byte("@")) { // What looks like a user's name may be the host.
		if n := hostLength(name); n < len(name) {
			return body[:at+n]
		}
		at += len(name) + 1
	}
	return body[:end+pathLength(body[end:], func(script) bool { return inProse })]
}

// schemeLength returns the length of the "scheme://" or "mailto:" that text starts with, or 0.
func (f *Finder) schemeLength(text []byte) int {
	for _, scheme := range f.Schemes {
		n := len(scheme)
		if len(text) <= n || text[n] != ':' || !bytes.EqualFold(text[:n], []byte(scheme)) {
			continue
		}
		if bytes.HasPrefix(text[n:], []byte("://")) {
			return n + 3
		}
		if !hasAuthority(scheme) {
			return n + 1
		}
	}
	return 0
}

func hasAuthority(scheme string) bool {
	return scheme == "http" || scheme == "https" || scheme == "ftp" || scheme == "file"
}

func isASCIILetter(b byte) bool { return (b|0x20)-'a' < 26 }

// bodyLength returns how much of text belongs to the URL whose scheme precedes
// it. Brackets must pair up, and punctuation at the end is left out.
func bodyLength(text []byte) int {
	length, depth := 0, 0
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRune(text[i:])
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if depth < 0 || !inURL(r) {
			break
		}
		i += size
		if !strings.ContainsRune(".,:;!?'*([", r) {
			length = i
		}
	}
	return length
}

func inURL(r rune) bool {
	if r < utf8.RuneSelf {
		return r > ' ' && r < 0x7f && !strings.ContainsRune("<>\"`\\^{|}", r)
	}
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}
