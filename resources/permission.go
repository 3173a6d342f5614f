package resources

import (
	"path"
	"strings"
)

// Permission is a pair of resources such as allowWindowOps and disallowedWindowOps.
type Permission struct {
	All bool // everything is allowed, whatever the list says

	// Disallowed lists names or numbers of operations. An item may hold the
	// wildcards * and ?, and one that starts with ~ takes names off the list again.
	Disallowed []string
}

// Permits reports whether the operation that goes by the given names is
// allowed, as in Permits("GetWinTitle", "21"). Case does not matter.
func (p Permission) Permits(names ...string) bool {
	if p.All {
		return true
	}
	allowed := true
	for _, item := range p.Disallowed {
		pattern, negated := strings.CutPrefix(strings.ToLower(item), "~")
		for _, name := range names {
			if ok, _ := path.Match(pattern, strings.ToLower(name)); ok {
				allowed = negated
			}
		}
	}
	return allowed
}
