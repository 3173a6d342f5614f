package resources

import (
	"path/filepath"
	"slices"
	"strings"

	"gxterm/internal/config/xrm"
)

const settingsName = "resources"

// settingsPath returns the name of the settings file, or "" for a user with no home.
func settingsPath(getenv func(string) string) string {
	if dir := getenv("XDG_CONFIG_HOME"); filepath.IsAbs(dir) { // The XDG specification says to ignore any other.
		return filepath.Join(dir, "gxterm", settingsName)
	}
	if home := getenv("HOME"); home != "" {
		return filepath.Join(home, ".config", "gxterm", settingsName)
	}
	return ""
}

// settingsFile is the content of the settings file, and of those that it includes.
type settingsFile struct {
	entries  []xrm.Entry
	problems []xrm.Problem
	db       xrm.Database
	matched  map[*xrm.Entry]bool // the entries that name some resource
}

// readSettings reads a file as the settings file.
func (l *loader) readSettings(path string, required bool) {
	parsed := l.parseFile(path, required)
	l.files = append(append(l.files, path), parsed.Included...)
	for i := range parsed.Entries {
		parsed.Entries[i].Path = l.completeName(parsed.Entries[i].Path)
	}
	l.settings.problems = parsed.Problems
	for _, p := range parsed.Problems {
		if l.report != nil {
			l.report.add(p.Source, invalid, p.Message)
		} else {
			l.warnings = append(l.warnings, Warning{Source: p.Source.String(), Message: p.Message})
		}
	}
	l.entries = append(l.entries, nil)
	l.useSettings(parsed.Entries)
}

// useSettings makes entries those of the settings file, which is the last source to be read.
func (l *loader) useSettings(entries []xrm.Entry) {
	s := &l.settings
	s.entries, s.db, s.matched = entries, xrm.Database{}, map[*xrm.Entry]bool{}
	s.db.Add(entries)
	l.entries[len(l.entries)-1] = entries
}

// completeName lets a line of the settings file leave out what is plain from
// its being there: faceSize and gxterm.faceSize both mean gxterm*faceSize.
func (l *loader) completeName(path []xrm.Component) []xrm.Component {
	switch {
	case len(path) == 1 && !path[0].Loose:
		// What -name gives stays the more specific.
		i := slices.IndexFunc(l.app, func(name string) bool { return strings.EqualFold(name, "gxterm") })
		if i < 0 {
			i = len(l.app) - 1
		}
		return []xrm.Component{{Name: l.app[i]}, {Name: path[0].Name, Loose: true}}
	case len(path) > 1 && slices.Contains(l.app, path[0].Name):
		path[1].Loose = true
	default:
		path[0].Loose = true
	}
	return path
}

// configOfGoodLines is config without the bad lines of the settings file, each
// of which gives a warning. A bad line that takes the place of one of the
// earlier entries leaves that in effect, so that a slip while editing changes nothing.
func (l *loader) configOfGoodLines(earlier []xrm.Entry, unusable func(*Config) []Warning) *Config {
	config := l.config()
	s := &l.settings
	if len(s.entries) == 0 && len(s.problems) == 0 {
		return config
	}
	l.warnOfMisspellings()
	var names []string // that the bad lines seem to be about
	for _, p := range s.problems {
		if words := strings.FieldsFunc(p.Text, func(r rune) bool { return r <= ' ' || r == '=' }); len(words) > 0 {
			names = append(names, words[0][strings.LastIndexAny(words[0], ".*")+1:])
			continue
		}
		for _, e := range earlier { // A file that cannot be read may have had any of them.
			names = append(names, e.Last())
		}
	}
	for {
		if unusable != nil {
			l.warnings = append(l.warnings, slices.DeleteFunc(unusable(config), func(w Warning) bool {
				return !slices.ContainsFunc(s.entries, func(e xrm.Entry) bool { return e.Source.String() == w.Source })
			})...)
		}
		var good []xrm.Entry
		for _, e := range s.entries {
			if l.isBad(&e) {
				names = append(names, e.Last())
			} else {
				good = append(good, e)
			}
		}
		if len(names) == 0 {
			return config
		}
		l.useSettings(append(standIns(names, earlier, good), good...))
		config, names, earlier = l.config(), nil, nil
	}
}

// isBad reports whether there is a warning about an entry. A table of bindings
// is never bad as a whole, since a fault in it costs only its own line.
func (l *loader) isBad(e *xrm.Entry) bool {
	source := e.Source.String()
	return slices.ContainsFunc(l.warnings, func(w Warning) bool {
		return w.Source == source && !strings.HasSuffix(w.Resource, "translations")
	})
}

func (l *loader) warnOfMisspellings() {
	for i := range l.settings.entries {
		if e := &l.settings.entries[i]; !l.settings.matched[e] && l.known[e.Last()] == nil {
			if v, message := l.explainUnused(e); v == misspelt {
				l.warnings = append(l.warnings, Warning{e.Source.String(), e.Spec, message})
			}
		}
	}
}

// standIns returns the earlier entries that some names stand for, however spelt, and that no good entry replaces.
func standIns(names []string, earlier, good []xrm.Entry) (kept []xrm.Entry) {
	var known []string
	for _, e := range earlier {
		known = append(known, e.Last())
	}
	wanted := map[string]bool{}
	for _, name := range names {
		wanted[nearest(name, known, 2)] = true
	}
	for _, e := range earlier {
		if wanted[e.Last()] && !slices.ContainsFunc(good, func(g xrm.Entry) bool { return g.Spec == e.Spec }) {
			e.Source.Line = 0 // It is no longer on any line.
			kept = append(kept, e)
		}
	}
	return kept
}
