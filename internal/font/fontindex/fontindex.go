// Package fontindex lists the installed fonts that fontconfig's configuration names, and chooses
// among them as fontconfig does. It keeps what it learns in an index in the user's cache
// directory. The index is only ever a shortcut: one that is stale, damaged or unwritable is
// rebuilt or done without.
package fontindex

import (
	"math"
	"strings"

	"gxterm/internal/font/fontconfig"
)

// Traits are the yes-or-no properties of a face.
type Traits uint8

// The traits.
const (
	Italic Traits = 1 << iota
	Monospaced
	Color
	// Bitmap marks a face that has no outlines, and so only the sizes of its bitmaps.
	Bitmap
)

// Entry is one installed face.
type Entry struct {
	Path string
	// Index numbers the faces of a collection, and Instance those of a variable font.
	Index, Instance int
	// Family and Style are for showing to the user.
	Family, Style string
	// Weight is 400 for regular and 700 for bold. Width is 100 for normal.
	Weight, Width int
	Traits        Traits
	// Claims has the regions whose characters the face says it has. Forms is the one region
	// whose shapes it is known to have, or zero.
	Claims, Forms Region

	// These have each folded name between two blanks.
	families, styles, fullNames     string
	postScriptName, foundry, format string
	slant, fontVersion              int
	// settings is what rules with target="scan" have said about drawing the face, as in a name: ":hinting=0".
	settings string
	// sizes has a byte for each size in pixels that has bitmaps.
	sizes string
	// blocks has the first and last number of each run of blocks with characters in them, as
	// big-endian 16-bit numbers.
	blocks    string
	scripts   string // see scriptsOf
	languages int    // see languagesOf
	identity  int    // see identityOf
	version   version
}

// Is reports whether the face has a trait.
func (e *Entry) Is(t Traits) bool { return e.Traits&t != 0 }

// NearestSize returns the size of the bitmaps that are nearest to a size in pixels, or 0 if the face has none.
func (e *Entry) NearestSize(pixels float64) (nearest int) {
	for _, size := range []byte(e.sizes) {
		if nearest == 0 || math.Abs(float64(size)-pixels) < math.Abs(float64(nearest)-pixels) {
			nearest = int(size)
		}
	}
	return nearest
}

// Damage names a font file that cannot be used.
type Damage struct{ Path, Reason string }

// Installed is the installed faces and the rules for choosing among them.
type Installed struct {
	// Entries is ordered by directory, as configured, and then by path.
	Entries []Entry
	Damaged []Damage
	Rules   fontconfig.Rules
	Faults  []fontconfig.Fault
	// Scanned says that the font files were read just now, and not the index.
	Scanned bool

	// stamps has every file and directory whose change makes the index stale.
	stamps    []stamp
	indexPath string
}

// Cached reads the index. It returns nil unless there is one that is whole and up to date.
func Cached() *Installed { return readIndex(fontconfig.ReadEnvironment()) }

// Load reads the index, or else scans the fonts and tries to write it.
func Load() *Installed {
	env := fontconfig.ReadEnvironment()
	if c := readIndex(env); c != nil {
		return c
	}
	c := &Installed{Scanned: true, indexPath: indexPath(env)}
	config := fontconfig.Read(env, c.watch)
	c.Rules, c.Faults = config.Rules, config.Faults
	c.scan(config.Dirs, &config.Selection)
	c.writeIndex(env)
	return c
}

func foldAll(names []string) string {
	all := " "
	for _, name := range names {
		all += fontconfig.Fold(name) + " "
	}
	return all
}

func hasName(all, name string) bool { return strings.Contains(all, " "+fontconfig.Fold(name)+" ") }

// Named returns the faces that have a family, full or PostScript name.
func (c *Installed) Named(name string) []*Entry {
	var found []*Entry
	key := " " + fontconfig.Fold(name) + " "
	for i := range c.Entries {
		if e := &c.Entries[i]; strings.Contains(e.families, key) || strings.Contains(e.fullNames, key) || e.postScriptName != "" && strings.EqualFold(e.postScriptName, key[1:len(key)-1]) {
			found = append(found, e)
		}
	}
	return found
}
