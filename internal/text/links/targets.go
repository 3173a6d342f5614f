package links

import (
	"bytes"
	"slices"
	"strings"

	"gxterm/term"
)

// Kind is what a Link's target is.
type Kind uint8

// The kinds.
const (
	URL       Kind = iota
	Hyperlink      // of OSC 8, whose target its text need not show
	Path
	Hash // or other text that can be copied but not opened
)

// All returns the links, paths and hashes that touch the lines first to last, in reading order.
func (f *Finder) All(first, last term.Line) []Link {
	cols, _ := f.Terminal.Size()
	reach := term.Line(maxURL/cols + 1)
	hyperlinks := f.hyperlinks(first, last, reach)
	all := slices.Clone(hyperlinks)
	for n := f.Terminal.LineStart(first, first-reach); n <= last; n = f.logical.Last + 1 {
		f.logical.ReadFrom(f.Terminal, n, last+reach)
		for _, p := range f.inText(f.logical.Text) {
			p.Cells = f.logical.Range(p.from, p.to)
			start, end := p.Cells.Start, p.Cells.End
			covers := func(l Link) bool { return l.Cells.Start.Before(end) && start.Before(l.Cells.End) }
			if end.Line >= first && start.Line <= last && p.to-p.from <= maxURL && !slices.ContainsFunc(hyperlinks, covers) {
				all = append(all, p.Link)
			}
		}
	}
	slices.SortFunc(all, func(a, b Link) int {
		if a.Cells.Start.Before(b.Cells.Start) {
			return -1
		}
		return 1
	})
	return all
}

func (f *Finder) hyperlinks(first, last, reach term.Line) (found []Link) {
	var line term.LineText
	end := term.Point{Line: first}
	for n := first; n <= last && f.Terminal.ReadLine(n, &line); n++ {
		for _, span := range line.Spans {
			if p := (term.Point{Line: n, Col: span.Col}); span.Link != 0 && !p.Before(end) {
				if link, ok := f.hyperlink(p, reach); ok {
					found, end = append(found, link), link.Cells.End
				}
			}
		}
	}
	return found
}

// inText returns the URLs of a text, the matches of the user's patterns, the paths
// and the hashes. Where two would overlap, the one that comes first in that list wins.
func (f *Finder) inText(text []byte) (found []piece) {
	taken := make([]bool, len(text))
	take := func(p piece) {
		if !slices.Contains(taken[p.from:p.to], true) {
			found = append(found, p)
			for i := p.from; i < p.to; i++ {
				taken[i] = true
			}
		}
	}
	// scan tries match at each offset in the parts of text that are not taken.
	scan := func(match func(text []byte, from int) (l Link, to int, ok bool)) {
		for from, end := 0, 0; from < len(text); {
			for end = max(end, from); end < len(text) && !taken[end]; {
				end++
			}
			if from == end {
				from++
				continue
			}
			link, to, ok := match(text[:end], from)
			if ok {
				take(piece{link, from, to})
			}
			from = to
		}
	}
	scan(func(text []byte, from int) (Link, int, bool) {
		to, ok := urlFrom(text, from, func(text []byte) int { return max(f.schemeLength(text), anySchemeLength(text)) })
		if !ok {
			return Link{}, to, false
		}
		return urlLink(string(text[from:to])), to, true
	})
	for _, p := range f.matchPatterns(text) {
		take(p)
	}
	scan(fileAt)
	scan(func(text []byte, from int) (Link, int, bool) {
		to, ok := hashFrom(text, from)
		if !ok {
			return Link{}, to, false
		}
		return Link{Kind: Hash, Target: string(text[from:to])}, to, true
	})
	return found
}

// urlLink returns the Link for a URL in plain text. Node gives places as file:///a.js:5:9.
func urlLink(url string) Link {
	l := Link{Target: url}
	if strings.HasPrefix(url, "file:") {
		l.Target, l.Place = cutPlace(url)
	}
	return l
}

// hashFrom returns the end of the word at text[from], and whether it is a hash: a
// UUID, or at least as many hexadecimal digits as git shows of a commit.
func hashFrom(text []byte, from int) (to int, isHash bool) {
	const shortest, uuid = 7, "00000000-0000-0000-0000-000000000000"
	zeroed := func(r rune) rune {
		if strings.ContainsRune("123456789abcdefABCDEF", r) {
			return '0'
		}
		return r
	}
	if end := from + len(uuid); end <= len(text) && text[from+8] == '-' && string(bytes.Map(zeroed, text[from:end])) == uuid {
		return end, true
	}
	for to = from; to < len(text) && (isASCIILetter(text[to]) || text[to]-'0' <= 9 || text[to] == '_'); {
		to++
	}
	word := text[from:to]
	return max(to, from+1), len(word) >= shortest && !bytes.ContainsFunc(word, func(r rune) bool { return zeroed(r) != '0' })
}
