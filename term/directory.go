package term

import (
	"encoding/hex"
	"slices"
	"sort"
	"strings"
)

// maxDirectoryBytes bounds the memory of the directories before the present one.
const maxDirectoryBytes = 256 << 10

type directory struct{ host, path string }

// directoryChange says that the rows from one on were printed in a directory.
type directoryChange struct {
	directory
	from rowID
}

func (c *directoryChange) size() int { return 64 + len(c.host) + len(c.path) }

// directories is what OSC 7 has reported, in the order of the rows.
type directories struct {
	changes []directoryChange
	size    int
}

// Directory returns the host and the decoded path of the last OSC 7, both untrusted.
func (t *Terminal) Directory() (host, path string) {
	d := t.directories.before(len(t.directories.changes))
	return d.host, d.path
}

// DirectoryAt is Directory as it was when line n was printed. Both results are
// empty if no directory had been reported by then.
func (t *Terminal) DirectoryAt(n Line) (host, path string) {
	if n = t.NearestLine(n); t.modes.AlternateScreen && n >= t.ScreenTop() {
		return t.Directory()
	}
	d := t.directories.before(t.directories.after(t.history.placeOf(Point{n, 0}).row))
	return d.host, d.path
}

// before returns the directory that change i ended.
func (d *directories) before(i int) directory {
	if i == 0 {
		return directory{}
	}
	return d.changes[i-1].directory
}

// after returns the index of the first change below a row.
func (d *directories) after(row rowID) int {
	return sort.Search(len(d.changes), func(i int) bool { return d.changes[i].from > row })
}

// enter gives the rows from one on to a directory, whichever they had before.
func (d *directories) enter(dir directory, from rowID) {
	kept := d.after(from - 1)
	for _, c := range d.changes[kept:] {
		d.size -= c.size()
	}
	d.changes = slices.Delete(d.changes, kept, len(d.changes))
	if d.before(kept) == dir {
		return
	}
	for ; d.size > maxDirectoryBytes; d.changes = d.changes[1:] {
		d.size -= d.changes[0].size()
		d.changes[0] = directoryChange{}
	}
	d.changes = append(d.changes, directoryChange{dir, from})
	d.size += d.changes[len(d.changes)-1].size()
}

// rewriteFrom is for rows that have been erased: what is printed in them next
// belongs to the present directory.
func (d *directories) rewriteFrom(row rowID) {
	if n := len(d.changes); n > 0 && d.changes[n-1].from > row {
		d.enter(d.before(n), row)
	}
}

// setDirectory is OSC 7.
func (t *Terminal) setDirectory(url string) {
	row := t.history.endRow() + rowID(t.cursorOf(&t.screens[0]).y)
	rest, ok := strings.CutPrefix(url, "file://")
	host, path, hasPath := strings.Cut(rest, "/")
	if path = "/" + unescapeURL(path); ok && hasPath && !strings.Contains(path, "\x00") {
		t.directories.enter(directory{strings.Clone(printable(host)), path}, row)
	} else if url == "" {
		t.directories.enter(directory{}, row)
	}
}

// unescapeURL decodes percent escapes, and keeps a % that starts none.
func unescapeURL(s string) string {
	var b []byte
	for i := 0; i < len(s); i++ {
		if s[i] == '%' && i+2 < len(s) {
			if decoded, err := hex.DecodeString(s[i+1 : i+3]); err == nil {
				b, i = append(b, decoded...), i+2
				continue
			}
		}
		b = append(b, s[i])
	}
	return string(b)
}
