package fontconfig

import (
	"path"
	"slices"
	"strings"
)

// Selection is what the selectfont elements say: which fonts to leave out, and the exceptions.
type Selection struct{ accept, reject selector }

type selector struct {
	globs    []string
	patterns []Pattern
}

func (s *selector) add(lists []element) {
	for _, list := range lists {
		for _, glob := range list.childrenOf("glob") {
			s.globs = append(s.globs, glob.text)
		}
		for _, e := range list.childrenOf("pattern") {
			p := Pattern{}
			for _, part := range e.childrenOf("patelt") {
				p[part.attribute("name")] = (&run{}).values(&part)
			}
			s.patterns = append(s.patterns, p)
		}
	}
}

func (s *selector) hasFile(file string) bool {
	// In fontconfig's globs a star also matches slashes.
	flat := func(s string) string { return strings.ReplaceAll(s, "/", "\x00") }
	return slices.ContainsFunc(s.globs, func(glob string) bool {
		ok, _ := path.Match(flat(glob), flat(file)) // A bad glob matches nothing.
		return ok
	})
}

// hasFont reports whether any of the patterns fits a font. A property that the font lacks counts as fitting if unknown is true.
func (s *selector) hasFont(font Pattern, unknown bool) bool {
	return slices.ContainsFunc(s.patterns, func(p Pattern) bool {
		for name, wanted := range p {
			fits := func(v Value) bool { return len(wanted) > 0 && compare(v, "eq", wanted[0]) }
			if have, known := font[name]; !slices.ContainsFunc(have, fits) && (known || !unknown) {
				return false
			}
		}
		return true
	})
}

// Accepts reports whether a font is to be used.
func (s *Selection) Accepts(font Pattern) bool { return s.accepts(font, false) }

// MayAccept is Accepts for a file that has not been read, so that only some of its properties are known.
func (s *Selection) MayAccept(font Pattern) bool { return s.accepts(font, true) }

func (s *Selection) accepts(font Pattern, partly bool) bool {
	file := font.Text("file")
	return (s.accept.hasFile(file) || !s.reject.hasFile(file)) && (s.accept.hasFont(font, partly) || !s.reject.hasFont(font, false))
}
