package links

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// Names returns the names that a path may stand for, the longest first. The text
// does not tell where a name with spaces or brackets begins, so all but the last
// take in some of the Lead. Only the file system can tell which is meant.
func (l Link) Names() []string {
	const most = 8
	names := []string{strings.ReplaceAll(l.Target, `\`, "")}
	for at := len(l.Lead) - 1; at >= 0 && len(names) < most && !strings.HasSuffix(l.Lead[:at+1], "  "); at-- {
		startsName := at == 0 || strings.IndexByte(` "'(=`, l.Lead[at-1]) >= 0 || strings.HasSuffix(l.Lead[:at], "‘")
		if startsName && l.Lead[at] != ' ' && utf8.RuneStart(l.Lead[at]) {
			names = append(names, l.Lead[at:]+l.Target)
		}
	}
	slices.Reverse(names)
	return names
}

// InDiff returns a name without the a/ or b/ that git puts before it in a diff, and whether it had one.
func InDiff(name string) (string, bool) {
	if strings.HasPrefix(name, "a/") || strings.HasPrefix(name, "b/") {
		return name[2:], true
	}
	return name, false
}

// IsSource reports whether l leads to a file to edit: it has a line number, or is a name in a diff.
func (l Link) IsSource() bool {
	_, inDiff := InDiff(l.Target)
	return l.Place.Line > 0 || l.Kind == Path && inDiff && (strings.Contains(l.Lead, "diff --git ") ||
		strings.HasSuffix(l.Lead, "--- ") || strings.HasSuffix(l.Lead, "+++ "))
}

// IsFile reports whether the file system must be asked where l leads.
func (l Link) IsFile() bool { return l.Kind == Path || l.IsSource() }

var bareAddress = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:(www\.)|[\w.+%-]+@)(?:[\pL\d-]+\.)+\pL{2,}(/.*)?$`)
})

// Address returns the URL for a path that reads as a web or mail address, such as www.example.com, or else "".
func (l Link) Address() string {
	switch m := bareAddress().FindStringSubmatch(l.Target); {
	case m == nil || l.Kind != Path || l.Place.Line > 0:
	case m[1] != "":
		return "https://" + l.Target
	case m[2] == "":
		return "mailto:" + l.Target
	}
	return ""
}

// FileURL returns the link to a file.
func FileURL(name string) string { return (&url.URL{Scheme: "file", Path: name}).String() }
