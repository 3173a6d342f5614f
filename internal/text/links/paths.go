package links

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Around returns the bounds of the URL, of any scheme, or the path that holds
// text[at], or equal bounds.
func Around(text []byte, at int) (from, to int) {
	start := max(fieldStart(text, at), at-maxURL)
	for _, p := range new(Finder).inText(text[start:min(at+maxURL, len(text))]) {
		if from, to = start+p.from, start+p.to; p.Kind == Path {
			to = from + len(p.Target)
		}
		if p.Kind != Hash && from <= at && at < to {
			return from, to
		}
	}
	return at, at
}

// anySchemeLength is [Finder.schemeLength] for every scheme.
func anySchemeLength(text []byte) int {
	const mailto, longestScheme = "mailto:", 32
	if bytes.HasPrefix(text, []byte(mailto)) {
		return len(mailto)
	}
	for i, b := range text[:min(len(text), longestScheme)] {
		if i > 0 && bytes.HasPrefix(text[i:], []byte("://")) {
			return i + 3
		}
		if !isASCIILetter(b) && (i == 0 || b != '+' && b-'0' > 9) {
			break
		}
	}
	return 0
}

// fieldStart returns the offset after the last space before at that no backslash quotes.
func fieldStart(text []byte, at int) int {
	for {
		if at = bytes.LastIndexByte(text[:at], ' '); at <= 0 || text[at-1] != '\\' {
			return at + 1
		}
	}
}

// pathFrom returns the end of the run of a path's characters at text[from], or
// else of that one character, and whether the run is a path. A path has a slash
// or ends as a file's name does. The :12 of main.go:12 is no part of it.
func pathFrom(text []byte, from int) (to int, isPath bool) {
	remote := false // after user@, a colon ends the host's name
	for to = from; to < len(text); {
		r, size := utf8.DecodeRune(text[to:])
		switch {
		case r == '\\' && to > from && to+1 < len(text) && strings.IndexByte(" ()'&", text[to+1]) >= 0:
			size++
		case r == ':' && remote && to+1 < len(text) && (isASCIILetter(text[to+1]) || text[to+1] == '/'):
			remote = false
		case r == '@':
			remote = to > from
		case !inPath(r) && to == from:
			return to + size, false
		case !inPath(r):
			return endOfPath(text, from, to)
		}
		to += size
	}
	return endOfPath(text, from, to)
}

func inPath(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || strings.ContainsRune("/._-~+%", r)
}

// endOfPath takes the words and full stops of a sentence off the run text[from:to], and reports
// whether the rest is a path. For words before the path, it returns their end and false.
func endOfPath(text []byte, from, to int) (end int, isPath bool) {
	if lead := leadLength(text[from:to]); lead > 0 {
		return from + lead, false
	}
	prose := inProse(text, from, to)
	to = from + pathLength(text[from:to], func(s script) bool { return prose || s == hiragana || s == hangul })
	run := bytes.TrimRight(text[from:to], ".")
	switch {
	case len(run) == 0:
		return to, false
	case bytes.HasSuffix(text[from:to], []byte("/..")):
		return to, true
	}
	// A slash among no ASCII letters is more likely in a date, a fraction, or a sentence in Chinese or Japanese.
	hasLetter := bytes.ContainsFunc(run, func(r rune) bool { return r < utf8.RuneSelf && isASCIILetter(byte(r)) })
	rooted := len(run) > 1 && strings.IndexByte("/~.", run[0]) >= 0 && bytes.ContainsFunc(run, unicode.IsLetter)
	return from + len(run), bytes.IndexByte(run, '/') >= 0 && (hasLetter || rooted) || isFileName(run)
}

// isFileName takes main.go and .bashrc, and neither 3.14 nor e.g.
func isFileName(name []byte) bool {
	const longestExtension = 5
	dot := bytes.LastIndexByte(name, '.')
	if dot < 0 || dot+1 == len(name) || !isASCIILetter(name[dot+1]) || bytes.Contains(name, []byte("..")) {
		return false
	}
	extension := name[dot+1:]
	if dot == 0 {
		return true
	}
	return len(extension) <= longestExtension && string(name) != "e.g" && string(name) != "i.e" &&
		!bytes.ContainsFunc(extension, func(r rune) bool { return r >= utf8.RuneSelf })
}
