// Package fontindex lists the installed outline fonts. It takes the font directories and family
// aliases from fontconfig's configuration, and keeps what it learns in an index in the user's
// cache directory. The index is only ever a shortcut: one that is stale, damaged or unwritable
// is rebuilt or done without.
package fontindex

import (
	"cmp"
	"slices"
	"sort"
	"strings"
)

// Traits are the yes-or-no properties of a face.
type Traits uint8

// The traits.
const (
	Italic Traits = 1 << iota
	Monospaced
	Color
	// Variable marks an instance of a variable font, which is picked by its weight.
	Variable
)

// Entry is one installed face.
type Entry struct {
	Path  string
	Index int
	// Family and Style are for showing to the user.
	Family, Style string
	// Weight is 400 for regular and 700 for bold. Width is 5 for normal.
	Weight, Width int
	Traits        Traits
	// Claims has the regions whose characters the face says it has. Forms is the one region
	// whose shapes it is known to have, or zero.
	Claims, Forms Region

	// names has each folded name between two line feeds.
	names string
	// blocks has the first and last number of each run of blocks with characters in them, as
	// big-endian 16-bit numbers.
	blocks  string
	version version
}

// blockShift turns a character into the number of its block.
const blockShift = 6

// Is reports whether the face has a trait.
func (e *Entry) Is(t Traits) bool { return e.Traits&t != 0 }

// MayHave reports whether it is worth opening the face to look for a character.
func (e *Entry) MayHave(r rune) bool {
	at := func(i int) rune { return rune(e.blocks[2*i])<<8 | rune(e.blocks[2*i+1]) }
	runs := len(e.blocks) / 4
	i := sort.Search(runs, func(i int) bool { return at(2*i+1) >= r>>blockShift })
	return i < runs && at(2*i) <= r>>blockShift
}

// Damage names a font file that cannot be used.
type Damage struct{ Path, Reason string }

// Installed is the installed faces and the aliases for them.
type Installed struct {
	// Entries is ordered by directory, as configured, and then by path.
	Entries []Entry
	Damaged []Damage
	// Scanned says that the font files were read just now, and not the index.
	Scanned bool

	rules []rule
	// stamps has every file and directory whose change makes the index stale.
	stamps    []stamp
	indexPath string
}

// Load reads the index, or else scans the fonts and tries to write it.
func Load() *Installed {
	env := readEnvironment()
	if c := readIndex(env); c != nil {
		return c
	}
	c := &Installed{Scanned: true, indexPath: env.indexPath()}
	c.scan(readConfig(env, c))
	c.writeIndex(env)
	return c
}

// Fold returns the form in which names are compared: without case and blanks.
func Fold(name string) string { return strings.ToLower(strings.ReplaceAll(name, " ", "")) }

// Named returns the faces that have a family, full or PostScript name.
func (c *Installed) Named(name string) []*Entry {
	var found []*Entry
	key := "\n" + Fold(name) + "\n"
	for i := range c.Entries {
		if strings.Contains(c.Entries[i].names, key) {
			found = append(found, &c.Entries[i])
		}
	}
	return found
}

// Generic returns the standard spelling of monospace, sans-serif or serif, or "" for other names.
func Generic(name string) string {
	switch Fold(name) {
	case "mono", "monospace":
		return "monospace"
	case "sans", "sansserif", "sans-serif":
		return "sans-serif"
	case "serif":
		return "serif"
	}
	return ""
}

// Aliases returns the folded names that may stand for a family, best first. A particular family
// never leads to a generic one, so that the caller can tell when it is missing.
func (c *Installed) Aliases(name string) []string {
	const maxAliases = 1024
	generic := Generic(name)
	list := []string{cmp.Or(generic, Fold(name))}
	for _, r := range c.rules {
		at := slices.Index(list, r.family)
		if at < 0 || len(list) > maxAliases {
			continue
		}
		names := slices.DeleteFunc(strings.Split(r.names, "\n"), func(n string) bool { return Generic(n) != "" })
		switch r.place {
		case before:
			list = slices.Insert(list, at, names...)
		case after:
			list = slices.Insert(list, at+1, names...)
		case last:
			list = append(list, names...)
		}
	}
	switch generic {
	case "monospace":
		list = append(list, "dejavusansmono", "notosansmono", "liberationmono")
	case "sans-serif":
		list = append(list, "dejavusans", "notosans", "liberationsans")
	case "serif":
		list = append(list, "dejavuserif", "notoserif", "liberationserif")
	}
	return list
}
