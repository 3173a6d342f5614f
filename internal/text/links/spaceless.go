package links

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// Chinese, Japanese and Thai put no space between a URL or path and the words
// around it, and Korean puts none before a particle. Hosts and paths can be in
// those scripts too. This file guesses the boundary from changes of script.

// script is one of the scripts that are written without spaces, or spaced for all others.
type script uint8

const (
	spaced script = iota
	han
	hiragana
	katakana
	hangul
	southeastAsian
)

func scriptOf(r rune) script {
	switch {
	case r < 0xe00:
		return spaced
	case unicode.Is(unicode.Han, r):
		return han
	case unicode.Is(unicode.Hiragana, r):
		return hiragana
	case unicode.Is(unicode.Katakana, r), r == 'ー', r == 'ｰ', r == 'ﾞ', r == 'ﾟ':
		return katakana
	case unicode.Is(unicode.Hangul, r):
		return hangul
	case unicode.In(r, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar):
		return southeastAsian
	}
	return spaced
}

// nextChange returns the first offset after from at which the script changes, or len(text).
func nextChange(text []byte, from int) int {
	first, _ := utf8.DecodeRune(text[from:])
	i := bytes.IndexFunc(text[from:], func(r rune) bool { return scriptOf(r) != scriptOf(first) && !unicode.Is(unicode.Inherited, r) })
	if i < 0 {
		return len(text)
	}
	return from + i
}

// inProse reports whether text[from:to] touches text or punctuation of a script that has no spaces.
func inProse(text []byte, from, to int) bool {
	before, _ := utf8.DecodeLastRune(text[:from])
	after, _ := utf8.DecodeRune(text[to:])
	return scriptOf(before) != spaced || bytes.ContainsRune([]byte("。、，．！？"), after)
}

// hostLength returns how much of text is a host and its port. text runs up to the URL's path, or to its end.
//
// A name such as jr東日本 may mix scripts, but only as the first label or the one after www.
// The others, and above all the last, end where their script does.
func hostLength(text []byte) int {
	for at, mayMix := 0, true; at < len(text); {
		label, _, more := bytes.Cut(text[at:], []byte("."))
		if end := nextChange(label, 0); end < len(label) && (!mayMix || !more || bytes.IndexByte(label, ':') >= 0) {
			if label[end] != ':' {
				return at + end
			}
			return at + nextChange(label, end)
		}
		at, mayMix = at+len(label)+1, at == 0 && bytes.EqualFold(label, []byte("www"))
	}
	return len(text)
}

// pathLength returns how much of a path, or of what follows a URL's host, comes before the
// words of a sentence. Those can begin only after ASCII. They do so after an extension,
// or with を, which begins no word. endsAt says which other scripts they may begin in.
func pathLength(path []byte, endsAt func(script) bool) int {
	for at := nextChange(path, 0); at < len(path); at = nextChange(path, at) {
		before := path[at-1]
		if before >= utf8.RuneSelf {
			continue
		}
		r, _ := utf8.DecodeRune(path[at:])
		name, _, more := bytes.Cut(path[at:], []byte("/"))
		last, _ := utf8.DecodeLastRune(name)
		goesOn := more && scriptOf(last) != hiragana || isFileName(name)
		if r == 'を' || isFileName(path[bytes.LastIndexByte(path[:at], '/')+1:at]) || isASCIILetter(before) && !goesOn && endsAt(scriptOf(r)) {
			return at
		}
	}
	return len(path)
}

// leadLength returns how much of a run of a path's characters is the sentence before the
// path: the words before a first name in ASCII, or up to a particle before the first slash.
func leadLength(run []byte) int {
	if first, _ := utf8.DecodeRune(run); scriptOf(first) == spaced {
		return 0
	}
	at := bytes.IndexFunc(run, func(r rune) bool { return r < utf8.RuneSelf })
	if at < 0 {
		return 0
	}
	last, _ := utf8.DecodeLastRune(run[:at])
	rest := run[at:]
	relative := bytes.HasPrefix(rest, []byte("./")) || bytes.HasPrefix(rest, []byte("../")) || bytes.HasPrefix(rest, []byte("~/"))
	if relative || isASCIILetter(rest[0]) || rest[0] == '/' && scriptOf(last) == hiragana {
		return at
	}
	return 0
}
