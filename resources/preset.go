package resources

import (
	"slices"
	"strings"

	"gxterm/internal/config/declared"
)

// readPreset finds the defaults that the preset changes.
func (l *loader) readPreset() {
	l.preset = nil
	if get(l, "preset", oneOf(declared.NoPreset, declared.ModernPreset)) != declared.ModernPreset {
		return
	}
	l.preset = make(map[string]string, len(declared.Modern))
	for _, d := range declared.Modern {
		if !slices.ContainsFunc(strings.Fields(d.Unless), l.isGiven) {
			l.preset[d.Resource] = d.Value
		}
	}
}

// isGiven reports whether the user, and not just the system, has a value for a resource.
func (l *loader) isGiven(name string) bool {
	found := slices.DeleteFunc(l.candidates(l.resource(name)), isFromSystem)
	return len(found) > 0 && found[0].value != ""
}
