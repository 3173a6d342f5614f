package paste

import (
	"fmt"
	"net/url"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Dropped turns a text/uri-list (RFC 2483) into words for a shell, each with a space
// after it. A file of this machine is given by its name, and anything else by its URI.
func Dropped(uriList, hostname string, asciiOnly bool) string {
	var words strings.Builder
	for line := range strings.Lines(uriList) {
		if uri := strings.TrimRight(line, "\r\n\x00"); uri != "" && uri[0] != '#' {
			words.WriteString(Quote(FileName(uri, hostname), asciiOnly) + " ")
		}
	}
	return words.String()
}

// FileName returns the local file that a URI names, or else the URI. Some programs
// do not escape ?, # or %, so ? and # stay in the name, and so does a % that starts no escape.
func FileName(uri, hostname string) string {
	path, isFile := strings.CutPrefix(uri, "file:")
	if rest, hasHost := strings.CutPrefix(path, "//"); hasHost {
		host, name, _ := strings.Cut(rest, "/")
		path, isFile = "/"+name, isFile && (host == "" || host == "localhost" || strings.EqualFold(host, hostname))
	}
	if !isFile || !strings.HasPrefix(path, "/") {
		return uri
	}
	if name, err := url.PathUnescape(path); err == nil && !strings.Contains(name, "\x00") {
		return name
	}
	return path
}

// Quote returns one word that stands for name in sh, bash, zsh and fish alike.
// With asciiOnly, the word is all ASCII.
func Quote(name string, asciiOnly bool) string {
	cannotBeTyped := func(r rune) bool {
		return !unicode.IsPrint(r) || r == utf8.RuneError || asciiOnly && r >= utf8.RuneSelf
	}
	if name == "" || strings.ContainsFunc(name, cannotBeTyped) {
		return byPrintf(name)
	}
	var word strings.Builder
	for name != "" {
		// These two stay outside the quotes, where fish would take them for an escape.
		n := strings.IndexAny(name, `'\`)
		if n < 0 {
			n = len(name)
		}
		switch {
		case n == 0:
			n = 1
			word.WriteString(`\` + name[:n])
		case strings.ContainsFunc(name[:n], needsQuotes):
			word.WriteString("'" + name[:n] + "'")
		default:
			word.WriteString(name[:n])
		}
		name = name[n:]
	}
	return word.String()
}

// byPrintf quotes any bytes as "$(printf ...)", since the shells share no other escape.
// Newlines at the end of name are quoted as they are, because $(...) would strip them.
func byPrintf(name string) string {
	var format strings.Builder
	body := strings.TrimRight(name, "\n")
	for i, b := range []byte(body) {
		if b >= utf8.RuneSelf || needsQuotes(rune(b)) || i == 0 && b == '-' {
			fmt.Fprintf(&format, `\%03o`, b)
		} else {
			format.WriteByte(b)
		}
	}
	return `"$(printf '` + format.String() + `')` + name[len(body):] + `"`
}

func needsQuotes(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("/._-+,:@", r)
}
