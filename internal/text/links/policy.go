package links

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/unicode/width"
)

// parts is a target cut as a browser would: scheme + separator + [user@]host + rest.
type parts struct {
	scheme, separator, host, rest string
	hasUser                       bool
}

func split(target string) parts {
	scheme, rest, found := strings.Cut(target, ":")
	if !found {
		return parts{rest: target}
	}
	p := parts{scheme: scheme, separator: ":", rest: rest}
	// Browsers take any run of slashes and backslashes for the two slashes.
	authority := strings.TrimLeft(rest, `/\`)
	if lower := strings.ToLower(scheme); lower == "file" || !hasAuthority(lower) {
		if authority, found = strings.CutPrefix(rest, "//"); !found {
			return p
		}
	}
	end := strings.IndexAny(authority+"/", `/\?#`)
	user := strings.LastIndexByte(authority[:end], '@')
	p.separator, p.hasUser, p.host, p.rest = "://", user >= 0, authority[user+1:end], authority[end:]
	return p
}

// Check says why target must not be opened, or returns nil. A target that
// passes starts with a listed scheme, so no program takes it for an option.
// hostname is this machine's, since a file of another has nothing to do with
// the file of the same name here.
func Check(target string, schemes []string, hostname string) error {
	p := split(target)
	scheme := strings.ToLower(p.scheme)
	switch {
	case scheme == "" || !isASCIILetter(target[0]) || !slices.Contains(schemes, scheme):
		return errors.New("its scheme is not in linkSchemes")
	case !utf8.ValidString(target) || strings.ContainsFunc(target, unicode.IsControl):
		return errors.New("it has control characters")
	case scheme == "file" && p.host != "" && p.host != "localhost" && !strings.EqualFold(p.host, hostname):
		return errors.New("the file is on another machine")
	}
	return nil
}

// Describe writes target in at most cols columns so that it cannot pass for
// another. The end of the host always shows, a user name before it never does,
// and characters that are invisible or could imitate a host's are escaped.
func Describe(target string, cols int) string {
	p := split(target)
	isASCII := func(r rune) bool { return r > ' ' && r < 0x7f }
	head, host := escape(p.scheme, isASCII)+p.separator, escape(p.host, isASCII)
	if p.hasUser {
		head += "…@"
	}
	if room := max(cols-utf8.RuneCountInString(head)-2, 0); len(host) > room+1 {
		host = "…" + host[len(host)-room:]
	}
	text := head + host + escape(p.rest, func(r rune) bool { return unicode.IsPrint(r) && r != utf8.RuneError })
	used, cut := 0, 0
	for i, r := range text {
		if used < cols {
			cut = i
		}
		if used += width.Of(r); used > cols {
			return text[:cut] + "…"
		}
	}
	return text
}

func escape(s string, keep func(rune) bool) string {
	var b strings.Builder
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		if keep(r) {
			b.WriteString(s[:size])
		} else {
			for i := range size {
				fmt.Fprintf(&b, "%%%02X", s[i])
			}
		}
		s = s[size:]
	}
	return b.String()
}
