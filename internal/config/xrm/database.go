// Package xrm reads X resource files and matches their entries as Xlib's
// resource manager does.
package xrm

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Source is the place of a line. Line is 0 for text that has no lines.
type Source struct {
	Name string
	Line int
}

func (s Source) String() string {
	if s.Line == 0 {
		return s.Name
	}
	return s.Name + ":" + strconv.Itoa(s.Line)
}

// Component is one part of an entry's name. Loose means that a * precedes it.
type Component struct {
	Name  string
	Loose bool
}

// Entry is one resource specification.
type Entry struct {
	Spec   string // the name as it was written
	Path   []Component
	Value  string
	Source Source
}

// Last returns the last component of the entry's name.
func (e *Entry) Last() string { return e.Path[len(e.Path)-1].Name }

// Mentions reports whether the entry's name has one of the given components.
func (e *Entry) Mentions(names ...string) bool {
	return slices.ContainsFunc(e.Path, func(c Component) bool { return slices.Contains(names, c.Name) })
}

// Level lists what one level of a query answers to, best first. To Xlib that is
// a name and a class. It may have up to 100 items.
type Level []string

// Query is the full name of a resource. It may have up to 8 levels.
type Query []Level

// Database is a set of entries. The zero value is empty.
type Database struct {
	byLast map[string][]placed
	top    int
	bottom int
}

// placed is an entry with its height: of two with the same name, the higher counts.
type placed struct {
	*Entry
	height int
}

// Add puts entries above those that are there.
func (db *Database) Add(entries []Entry) {
	db.place(entries, db.top)
	db.top += len(entries)
}

// AddBelow puts entries below those that are there.
func (db *Database) AddBelow(entries []Entry) {
	db.bottom -= len(entries)
	db.place(entries, db.bottom)
}

func (db *Database) place(entries []Entry, height int) {
	if db.byLast == nil {
		db.byLast = make(map[string][]placed, len(entries))
	}
	for i := range entries {
		last := entries[i].Last()
		db.byLast[last] = append(db.byLast[last], placed{&entries[i], height + i})
	}
}

// Lookup returns the entries that match, best first.
func (db *Database) Lookup(q Query) []*Entry {
	type match struct {
		placed
		score uint64
	}
	var matches []match
	last := q[len(q)-1]
	for i, name := range last {
		if slices.Index(last, name) != i {
			continue
		}
		for _, p := range db.byLast[name] {
			if s, ok := score(p.Path, q); ok {
				matches = append(matches, match{p, s})
			}
		}
	}
	slices.SortFunc(matches, func(a, b match) int {
		return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(b.height, a.height))
	})
	entries := make([]*Entry, len(matches))
	for i, m := range matches {
		entries[i] = m.Entry
	}
	return entries
}

// score rates the best way in which path matches q, with one byte a level and
// the first level highest. These are the three rules of the Xlib manual, section
// 15.2: a component beats an elided level, a name beats a class and that beats
// "?", and a tight binding beats a loose one.
func score(path []Component, q Query) (uint64, bool) {
	if len(path) == 0 || len(path) > len(q) {
		return 0, len(path) == len(q)
	}
	c := path[0]
	rank := slices.Index(q[0], c.Name)
	if c.Name == "?" {
		rank = len(q[0])
	}
	if rank >= 0 {
		if rest, ok := score(path[1:], q[1:]); ok {
			points := uint64(255 - 2*rank)
			if c.Loose {
				points--
			}
			return points<<56 | rest>>8, true
		}
	}
	if !c.Loose {
		return 0, false
	}
	rest, ok := score(path, q[1:])
	return rest >> 8, ok
}

// splitSpec cuts a name into its components. It fails if the name ends without one.
func splitSpec(spec string) ([]Component, bool) {
	path := make([]Component, 0, 4)
	loose := false
	for {
		i := strings.IndexAny(spec, ".*")
		if i < 0 {
			return append(path, Component{spec, loose}), spec != ""
		}
		if i > 0 {
			path = append(path, Component{spec[:i], loose})
			loose = false
		}
		loose = loose || spec[i] == '*'
		spec = spec[i+1:]
	}
}
