package links

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// Place is a position in a file, counted from 1. Zero is for what was not given.
type Place struct{ Line, Column int }

// String returns ":line:column", as far as those were given.
func (p Place) String() (s string) {
	if p.Line > 0 {
		s = ":" + strconv.Itoa(p.Line)
	}
	if p.Column > 0 {
		s += ":" + strconv.Itoa(p.Column)
	}
	return s
}

// placeForms are the ways in which tools give a place after a file's name. The first group of
// each is all that belongs to the link, and the others are the line and the column.
var placeForms = sync.OnceValue(func() (forms []*regexp.Regexp) {
	for _, form := range []string{
		`(:N(?::N)?)`,                 // a.go:5:9, from gcc, Go, rustc, Node and grep
		`(\(N, ?N\))`,                 // a.ts(5,9), from tsc
		`(["']?(?:[,:]| on)? line N)`, // "a.py", line 5, from Python; also bash, Perl and PHP
	} {
		forms = append(forms, regexp.MustCompile("^"+strings.ReplaceAll(form, "N", `([1-9]\d{0,8})\b`)))
	}
	return forms
})

// placeAt returns the place that text starts with, and its length, or zeros.
func placeAt(text []byte) (p Place, length int) {
	for _, form := range placeForms() {
		if m := append(form.FindSubmatch(text), nil); len(m) > 1 {
			p.Line, _ = strconv.Atoi(string(m[2])) // The forms take only digits that fit.
			p.Column, _ = strconv.Atoi(string(m[3]))
			return p, len(m[1])
		}
	}
	return Place{}, 0
}

// cutPlace splits a:5:9 into a name and a place.
func cutPlace(text string) (name string, p Place) {
	for at, b := range []byte(text) {
		if b != ':' {
			continue
		}
		if p, n := placeAt([]byte(text[at:])); at+n == len(text) {
			return text[:at], p
		}
	}
	return text, Place{}
}

// contextLine is how grep -C starts a line that is near a match: a.go-5-text. A date is not taken for one.
var contextLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([^\s:]+?\.[A-Za-z]\w{0,4})-([1-9]\d{0,8})-(?:\D|$)`)
})

// fileAt is [pathFrom] with the place that follows a path. With a place, a
// name needs neither a slash nor an extension, as in Makefile:12:.
func fileAt(text []byte, from int) (l Link, to int, ok bool) {
	if from == 0 {
		if m := contextLine().FindSubmatch(text); m != nil {
			line, _ := strconv.Atoi(string(m[2]))
			return Link{Kind: Path, Target: string(m[1]), Place: Place{Line: line}}, len(m[1]) + 1 + len(m[2]), true
		}
	}
	to, ok = pathFrom(text, from)
	mayBeName := isASCIILetter(text[from]) && (from == 0 || text[from-1] == ' ' || text[from-1] == '[') && bytes.HasPrefix(text[to:], []byte(":"))
	if !ok && !mayBeName {
		return Link{}, to, false
	}
	place, n := placeAt(text[to:])
	if !ok && (n == 0 || place.Column == 0 && !bytes.HasPrefix(text[to+n:], []byte(":"))) {
		return Link{}, to, false
	}
	const longestLead = 200
	return Link{Kind: Path, Target: string(text[from:to]), Place: place, Lead: string(text[max(from-longestLead, 0):from])}, to + n, true
}
