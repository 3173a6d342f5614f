package links

import (
	"regexp"
	"slices"
	"strings"

	"gxterm/resources"
)

// piece is a Link whose cells are still offsets in a text.
type piece struct {
	Link
	from, to int
}

// matchPatterns returns the matches of the user's patterns in text, those of the first pattern first.
func (f *Finder) matchPatterns(text []byte) (found []piece) {
	if !slices.Equal(f.compiledFrom, f.Patterns) {
		f.compiledFrom, f.compiled = f.Patterns, nil
		for _, p := range f.Patterns {
			f.compiled = append(f.compiled, regexp.MustCompile(p.Regex)) // Package resources has checked it.
		}
	}
	for i, regex := range f.compiled {
		for _, m := range regex.FindAllSubmatchIndex(text, -1) {
			if m[0] < m[1] {
				found = append(found, piece{linkFor(f.Patterns[i], regex, text, m), m[0], m[1]})
			}
		}
	}
	return found
}

// linkFor returns what a match leads to: a URL if its target has a scheme, or else a file.
func linkFor(p resources.LinkPattern, regex *regexp.Regexp, text []byte, match []int) Link {
	written := string(text[match[0]:match[1]])
	target := string(regex.Expand(nil, []byte(p.Target), text, match))
	if target == "" {
		return Link{Kind: Hash, Target: written}
	}
	name, place := cutPlace(target)
	if scheme, _, found := strings.Cut(name, ":"); found && !strings.Contains(scheme, "/") {
		return Link{Kind: URL, Target: target, Matched: written}
	}
	return Link{Kind: Path, Target: name, Place: place, Matched: written}
}
