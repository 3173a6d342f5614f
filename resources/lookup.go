package resources

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"gxterm/internal/config/declared"
	"gxterm/internal/config/xrm"
)

// resource is one resource to look up.
type resource struct {
	name, class string
	scope       declared.Scope
	fallback    string

	// within, if it is not empty, names a part of the window. Only an entry that
	// mentions one of these names counts: without one, the part follows the terminal.
	within []string
}

// candidate is a value that the user gave for a resource.
type candidate struct {
	value  string
	source string
	entry  *xrm.Entry // nil for an option or a theme
	rank   rank
}

// rank orders the sources of values. The gaps are for a theme, which ranks just below the source that names it.
type rank int8

const (
	fromSystem rank = 2 * iota // the system's app-defaults
	fromPreset
	fromToolkit // the user's sources that xterm reads too
	fromSettings
	fromCommandLine
	fromMenu
)

func isFromSystem(c candidate) bool { return c.rank == fromSystem }

func (l *loader) resource(name string, within ...string) resource {
	d := l.known[name]
	return resource{d.Name, d.ClassName(), d.Scope, d.Default, within}
}

// member returns one resource of a numbered family such as fontN, whose numbers start at first.
func (l *loader) member(family string, n, first int) resource {
	r := l.resource(family)
	r.name = strings.Replace(r.name, "N", strconv.Itoa(n), 1)
	r.class = strings.Replace(r.class, "N", strconv.Itoa(n), 1)
	if r.fallback != "" {
		r.fallback = strings.Fields(r.fallback)[n-first]
	}
	return r
}

// matches returns the entries of a database that set r, best first.
func (l *loader) matches(db *xrm.Database, r resource) []*xrm.Entry {
	query := xrm.Query{l.app, {"vt100", "VT100"}}
	for names, classes := r.name, r.class; names != ""; {
		var name, class string
		name, names, _ = strings.Cut(names, ".")
		class, classes, _ = strings.Cut(classes, ".")
		query = append(query, xrm.Level{name, class})
	}
	if r.scope == declared.Global {
		return db.Lookup(query[2:])
	}
	var inner, outer []*xrm.Entry
	if r.scope != declared.Application {
		inner = db.Lookup(query)
	}
	if r.scope != declared.VT100 {
		outer = db.Lookup(slices.Delete(query, 1, 2))
	}
	// The outer scope leads only with an entry that has beaten the inner scope's best.
	if len(inner) > 0 && slices.Contains(outer, inner[0]) && !slices.Contains(inner, outer[0]) {
		inner, outer = outer, inner
	}
	for _, e := range outer {
		if len(inner) > 1000 || !slices.Contains(inner, e) {
			inner = append(inner, e)
		}
	}
	return inner
}

// candidates returns the values for r, best first. Those of the sources that
// xterm reads are in Xlib's order, where the more specific name wins. The
// settings file and a theme win by their rank alone, however specific the others are.
func (l *loader) candidates(r resource) []candidate {
	var found []candidate
	if r.name == "theme" && l.chosenTheme != "" {
		found = append(found, candidate{value: l.chosenTheme, rank: fromMenu})
	}
	if c, ok := l.args.settings[r.name]; ok {
		c.value, c.rank = l.fromLocale(c.value), fromCommandLine
		found = append(found, c)
	}
	add := func(e *xrm.Entry, from rank) {
		found = append(found, candidate{strings.TrimRight(e.Value, " \t\r"), e.Source.String(), e, from})
	}
	for _, e := range l.matches(&l.db, r) {
		switch {
		case e.Source.Name == optionSource:
			add(e, fromCommandLine)
		case !l.system[e]:
			add(e, fromToolkit)
		case !l.replacesSystem(r):
			add(e, fromSystem)
		}
	}
	usual := len(found)
	if len(l.settings.entries) > 0 {
		for _, e := range l.matches(&l.settings.db, r) {
			l.settings.matched[e] = true
			add(e, fromSettings)
		}
	}
	if value, ok := l.theme.values[r.name]; ok {
		found = append(found, candidate{value: value, source: "theme " + l.theme.name, rank: l.theme.rank})
	}
	if slices.ContainsFunc(found[usual:], func(c candidate) bool { return c.rank > fromToolkit }) {
		slices.SortStableFunc(found, func(a, b candidate) int { return cmp.Compare(b.rank, a.rank) })
	}
	if len(r.within) == 0 {
		return found
	}
	general := func(c candidate) bool { return c.entry != nil && !c.entry.Mentions(r.within...) }
	if len(found) > 0 && general(found[0]) && r.scope != declared.Global { // A global resource has no terminal to follow.
		return nil
	}
	return slices.DeleteFunc(found, general)
}

// replacesSystem reports whether the preset or the theme takes the place of
// the system's value for r. A theme does so for the menus' colours too.
func (l *loader) replacesSystem(r resource) bool {
	_, preset := l.preset[r.name]
	_, themed := l.theme.values[r.name]
	return preset || themed || l.theme.values != nil && len(r.within) > 0 && strings.HasSuffix(r.name, "ground")
}

// read returns the value of r: the best candidate's, or the default if there is
// none or it does not parse. An empty value asks for the default without the
// preset. With no default the result is the zero value.
func read[T any](l *loader, r resource, parse func(string) (T, error)) T {
	found, usual := l.candidates(r), r.fallback
	if value, ok := l.preset[r.name]; ok && (len(found) == 0 || found[0].value != "") {
		r.fallback = value
	}
	l.note(r, found, func(text string) error { _, err := parse(text); return err })
	if len(found) > 0 && found[0].value != "" {
		value, err := parse(found[0].value)
		switch {
		case err == nil:
			if l.origins[r.name] = found[0].source; found[0].value != usual {
				l.values[r.name] = found[0].value
			}
			return value
		case found[0].rank >= fromSettings && found[0].rank != fromCommandLine:
			l.warn(found[0], r.name, err.Error())
		default:
			l.warn(found[0], r.name, err.Error()+"; using the default")
		}
	}
	var value T
	if r.fallback != usual {
		l.values[r.name] = r.fallback
	}
	if r.fallback != "" {
		value, _ = parse(r.fallback) // a test holds every default to its parser
	}
	return value
}

// note keeps what is needed to judge the lines of a file.
func (l *loader) note(r resource, found []candidate, validate func(string) error) {
	if l.report != nil || len(l.settings.entries) > 0 {
		l.names = append(l.names, r.name)
	}
	if l.report != nil {
		l.report.note(r, found, l.preset[r.name] == r.fallback, validate)
	}
}

// warn reports a bad value, once even if its entry sets several resources.
func (l *loader) warn(c candidate, name, message string) {
	if c.entry != nil {
		if l.warned[c.entry] {
			return
		}
		l.warned[c.entry] = true
	}
	l.warnings = append(l.warnings, Warning{c.source, name, message})
}

func get[T any](l *loader, name string, parse func(string) (T, error)) T {
	return read(l, l.resource(name), parse)
}

func (l *loader) isSet(name string) bool { return l.origins[name] != "" }

func (l *loader) isOption(name string) bool {
	_, ok := l.args.settings[name]
	return ok
}

func (l *loader) boolean(name string) bool  { return get(l, name, parseBool) }
func (l *loader) text(name string) string   { return get(l, name, parseText) }
func (l *loader) list(name string) []string { return splitList(l.text(name)) }

func (l *loader) number(name string, least, most int) int {
	return get(l, name, numberIn(least, most))
}

func (l *loader) milliseconds(name string) time.Duration {
	return time.Duration(l.number(name, 0, 3_600_000)) * time.Millisecond
}

// file reads a file name, in which ~/ stands for the home directory.
func (l *loader) file(name string) string {
	path := unquote(l.toLocale(l.text(name)))
	if l.isOption(name) {
		path = unquote(l.args.settings[name].value) // as it was given, whatever its encoding
	}
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		return l.env.Getenv("HOME") + "/" + rest
	}
	return path
}
