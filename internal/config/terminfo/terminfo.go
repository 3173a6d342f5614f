// Package terminfo holds the source of gxterm's terminfo entries, and looks capabilities up in it.
package terminfo

import (
	_ "embed"
	"maps"
	"strings"
	"sync"
)

// Source is the input for `tic -x`.
//
//go:embed gxterm.terminfo
var Source string

// Entry maps the names of capabilities to their values: a string's bytes, a
// number in decimal, or "" for a flag.
type Entry map[string]string

// Find returns the entry for a value of TERM. If that is not one of gxterm's own
// names, it returns the main entry and false.
func Find(name string) (e Entry, own bool) {
	if e, own = entries()[name]; !own {
		e = entries()["gxterm"]
	}
	return e, own
}

var entries = sync.OnceValue(func() map[string]Entry {
	all := map[string]Entry{}
	var entry Entry
	for line := range strings.SplitSeq(Source, "\n") {
		if fields, ok := strings.CutPrefix(line, "\t"); ok {
			for field := range strings.SplitSeq(strings.TrimSuffix(fields, ","), ", ") {
				entry.add(field)
			}
		} else if name, _, ok := strings.Cut(line, "|"); ok && line[0] != '#' {
			entry = Entry{}
			maps.Copy(entry, all["gxterm"]) // Every later entry uses this one.
			all[name] = entry
		}
	}
	return all
})

func (e Entry) add(field string) {
	switch i := strings.IndexAny(field, "=#@"); {
	case i < 0:
		e[field] = ""
	case field[i] == '@':
		delete(e, field[:i])
	case field[:i] != "use":
		e[field[:i]] = unescape(field[i+1:])
	}
}

func unescape(s string) string {
	var b []byte
	for i := 0; i < len(s); i++ {
		c := s[i]
		switch c {
		case '^':
			i++
			c = s[i] ^ 0x40
		case '\\':
			i++
			c = "\x1b\r\n\\"[strings.IndexByte(`Ern\`, s[i])]
		}
		b = append(b, c)
	}
	return string(b)
}
