package resources

import (
	"fmt"
	"slices"
	"strings"

	"gxterm/internal/config/xrm"
)

// isForTerminal reports whether an entry may set one of gxterm's resources.
func (l *loader) isForTerminal(e xrm.Entry) bool {
	first := e.Path[0]
	return first.Loose || first.Name == "Xft" || slices.Contains(l.app, first.Name)
}

// checkForXrdb warns of the values of a file that xrdb would not load as they are written.
func (l *loader) checkForXrdb(entries []xrm.Entry) {
	for _, e := range entries {
		if kept := keptByXrdb(e.Value); kept != e.Value && l.isForTerminal(e) {
			l.report.add(e.Source, warning, fmt.Sprintf(`%s: xrdb takes // for a comment and keeps only %.60q; write /\/`, e.Spec, kept))
		}
	}
}

// keptByXrdb returns what the C preprocessor leaves of a value: all before a // that is not in quotes.
func keptByXrdb(value string) string {
	quoted := false
	for i := range len(value) {
		if quoted = quoted != (value[i] == '"'); !quoted && strings.HasPrefix(value[i:], "//") {
			return value[:i]
		}
	}
	return value
}

// checkXresources compares ~/.Xresources, which no program reads by itself, with what is in effect.
func (l *loader) checkXresources() {
	home := l.env.Getenv("HOME")
	if home == "" {
		return
	}
	path := home + "/.Xresources"
	written := l.parseFile(path, false).Entries
	l.checkForXrdb(written)
	squeeze := func(value string) string { return strings.Join(strings.Fields(keptByXrdb(value)), "") }
	loaded := map[string]bool{}
	for _, e := range slices.Concat(l.entries...) {
		loaded[e.Spec+":"+squeeze(e.Value)] = true
	}
	seen := map[string]bool{}
	for _, e := range slices.Backward(written) { // Of two lines for one resource, the last counts.
		if !loaded[e.Spec+":"+squeeze(e.Value)] && !seen[e.Spec] && l.isForTerminal(e) {
			l.report.add(xrm.Source{Name: path}, warning,
				fmt.Sprintf("it is not loaded, or has changed since (%s is not in effect); run xrdb -merge ~/.Xresources", e.Spec))
			return
		}
		seen[e.Spec] = true
	}
}
