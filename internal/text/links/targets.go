package links

import (
	"bytes"
	"errors"
	"net/url"
	"path"
	"slices"
	"strings"

	"gxterm/term"
)

// Kind is what a Link's target is.
type Kind uint8

// The kinds. [Finder.At] finds only the first two.
const (
	URL       Kind = iota
	Hyperlink      // of OSC 8, whose target its text need not show
	Path
	Hash
)

// All returns the links, paths and hashes that touch the lines first to last, in reading order.
func (f *Finder) All(first, last term.Line) []Link {
	cols, _ := f.Terminal.Size()
	reach := term.Line(maxURL/cols + 1)
	hyperlinks := f.hyperlinks(first, last, reach)
	all := slices.Clone(hyperlinks)
	for n := f.Terminal.LineStart(first, first-reach); n <= last; n = f.logical.Last + 1 {
		f.logical.ReadFrom(f.Terminal, n, last+reach)
		text := f.logical.Text
		inText(text, func(kind Kind, from, to int) {
			cells := f.logical.Range(from, to)
			covers := func(l Link) bool { return l.Cells.Start.Before(cells.End) && cells.Start.Before(l.Cells.End) }
			if cells.End.Line >= first && cells.Start.Line <= last && to-from <= maxURL && !slices.ContainsFunc(hyperlinks, covers) {
				all = append(all, Link{Target: string(text[from:to]), Cells: cells, Kind: kind})
			}
		})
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

// inText visits the URLs of a text, the paths between them, and the hashes between those.
func inText(text []byte, visit func(kind Kind, from, to int)) {
	matchers := [...]struct {
		kind Kind
		from func(text []byte, from int) (to int, ok bool)
	}{
		{URL, func(text []byte, from int) (int, bool) { return urlFrom(text, from, anySchemeLength) }},
		{Path, pathFrom},
		{Hash, hashFrom},
	}
	var scan func(level, from, to int)
	scan = func(level, from, to int) {
		if level == len(matchers) {
			return
		}
		for i := from; i < to; {
			end, ok := matchers[level].from(text[:to], i)
			if ok {
				scan(level+1, from, i)
				visit(matchers[level].kind, i, end)
				from = end
			}
			i = end
		}
		scan(level+1, from, to)
	}
	scan(0, 0, len(text))
}

// hashFrom returns the end of the word at text[from], and whether it is a UUID
// or has only hexadecimal digits, and at least as many as git shows.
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

// FileName returns the file that a path as found on the screen names, given the
// shell's directory and the user's.
func FileName(written, directory, home string) (string, error) {
	name := strings.ReplaceAll(written, `\`, "")
	if rest, ok := strings.CutPrefix(name, "~/"); ok {
		name, directory = rest, home
	}
	if !path.IsAbs(name) {
		name = path.Join(directory, name)
	}
	if !path.IsAbs(name) {
		return "", errors.New("its directory is not known")
	}
	return name, nil
}

// FileURL returns the link to a file.
func FileURL(name string) string { return (&url.URL{Scheme: "file", Path: name}).String() }
