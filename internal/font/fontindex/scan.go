package fontindex

import (
	"encoding/binary"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"gxterm/internal/font/fontfile"
)

// version tells one state of a file from another. It is zero for a file that does not exist.
type version struct{ modified, size int64 }

func versionOf(info fs.FileInfo) version {
	if info == nil {
		return version{}
	}
	return version{info.ModTime().UnixNano(), info.Size()}
}

type stamp struct {
	path    string
	version version
}

// watch records the state of a file and returns it, or nil if there is no such file.
func (c *Installed) watch(path string) fs.FileInfo {
	info, _ := os.Stat(path)
	c.stamps = append(c.stamps, stamp{path, versionOf(info)})
	return info
}

func (c *Installed) scan(dirs []string) {
	// Links may lead to one directory by several paths, or in a circle.
	type identity struct{ device, inode uint64 }
	seen := map[identity]bool{}
	var walk func(dir string)
	walk = func(dir string) {
		info := c.watch(dir)
		if info == nil || !info.IsDir() {
			return
		}
		if st, ok := info.Sys().(*syscall.Stat_t); ok {
			id := identity{st.Dev, st.Ino}
			if seen[id] {
				return
			}
			seen[id] = true
		}
		files, _ := os.ReadDir(dir) // What cannot be read has no fonts for this user.
		for _, f := range files {
			switch path := filepath.Join(dir, f.Name()); {
			case f.Name()[0] == '.':
			case f.IsDir() || f.Type() == fs.ModeSymlink && isDir(path):
				walk(path)
			case isFontName(path):
				c.add(path)
			}
		}
	}
	for _, dir := range dirs {
		if dir != "" {
			walk(dir)
		}
	}
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func isFontName(path string) bool {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".ttf", ".otf", ".ttc", ".otc":
		return true
	}
	return false
}

func (c *Installed) add(path string) {
	entries, err := ReadFile(path)
	c.Entries = append(c.Entries, entries...)
	if err != nil {
		// Mending a file in place does not touch its directory.
		c.watch(path)
		c.Damaged = append(c.Damaged, Damage{path, err.Error()})
	}
}

// ReadFile returns the faces of one file, or an error if any of them is damaged.
func ReadFile(path string) ([]Entry, error) {
	file, err := fontfile.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var entries []Entry
	for index, count := 0, 1; index < count; index++ {
		face, err := file.Face(index, 0)
		if err != nil {
			return nil, err
		}
		count = face.Siblings
		d := face.Describe()
		e := newEntry(face, d)
		e.Path, e.Index, e.version = path, index, versionOf(file.Info)
		if err := face.Err(); err != nil {
			return nil, err
		}
		if d.Drawable {
			entries = append(append(entries, e), instances(e, d)...)
		}
	}
	return entries, nil
}

func newEntry(face *fontfile.Face, d fontfile.Description) Entry {
	e := Entry{Family: d.Family, Style: d.Style, Weight: d.Weight, Width: d.Width, blocks: blocksOf(face)}
	e.names = "\n" + Fold(strings.Join(d.Names, "\n")) + "\n"
	if d.Italic {
		e.Traits |= Italic
	}
	if d.Monospaced {
		e.Traits |= Monospaced
	}
	if d.Color {
		e.Traits |= Color
	}
	if face.Glyph('一') != 0 || face.Glyph('가') != 0 {
		e.Claims, e.Forms = regions(d.Family, d.CodePages)
	}
	return e
}

// instances returns the regular and bold weights of a variable font, unless they are its default.
func instances(e Entry, d fontfile.Description) (entries []Entry) {
	add := func(weight int, style string) {
		if weight != d.Weight && d.MinWeight <= weight && weight <= d.MaxWeight {
			e.Weight, e.Style, e.Traits = weight, style, e.Traits|Variable
			if e.Is(Italic) {
				e.Style += " Italic"
			}
			entries = append(entries, e)
		}
	}
	add(400, "Regular")
	add(700, "Bold")
	return entries
}

func blocksOf(face *fontfile.Face) string {
	var runs []byte
	end := rune(-2)
	face.Ranges(func(first, last rune) {
		if first>>blockShift > end+1 {
			runs = binary.BigEndian.AppendUint16(runs, uint16(first>>blockShift))
			runs = append(runs, 0, 0)
		}
		end = last >> blockShift
		binary.BigEndian.PutUint16(runs[len(runs)-2:], uint16(end))
	})
	return string(runs)
}
