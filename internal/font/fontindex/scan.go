package fontindex

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/go-text/typesetting/language"

	"gxterm/internal/font/fontconfig"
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

func (c *Installed) scan(dirs []string, selection *fontconfig.Selection) {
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
			id := identity{uint64(st.Dev), st.Ino} //nolint:unconvert // Dev has another type on the BSDs.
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
			case isWanted(path, selection):
				c.add(path, selection)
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

// isWanted tells from a file's name whether to read it. Most systems have hundreds of PCF files and reject them all.
func isWanted(path string, selection *fontconfig.Selection) bool {
	known := fontconfig.Pattern{"file": {fontconfig.Text(path)}}
	switch name := strings.ToLower(path); filepath.Ext(name) {
	case ".ttf", ".otf", ".ttc", ".otc", ".otb":
	default:
		kind := filepath.Ext(strings.TrimSuffix(name, ".gz"))
		if kind != ".pcf" && kind != ".bdf" {
			return false
		}
		known.Set("fontformat", kind[1:])
		known.Set("scalable", "false")
		known.Set("outline", "false")
	}
	return selection.MayAccept(known)
}

func (c *Installed) add(path string, selection *fontconfig.Selection) {
	entries, err := ReadFile(path)
	for _, e := range entries {
		if e.edit(c.Rules); selection.Accepts(e.Pattern()) {
			c.Entries = append(c.Entries, e)
		}
	}
	if err != nil {
		// A damaged file is watched too: repairing it in place would not change its directory.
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
		shared := Entry{
			Path: path, Index: index, version: versionOf(file.Info),
			blocks: blocksOf(face), scripts: scriptsOf(face), languages: languagesOf(face),
		}
		for _, d := range face.Describe() {
			if d.Drawable {
				entries = append(entries, described(shared, d))
			}
		}
		if err := face.Err(); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

// described completes an entry that has its file and its coverage.
func described(e Entry, d fontfile.Description) Entry {
	e.Family, e.Style = cmp.Or(d.Families...), cmp.Or(d.Styles...)
	e.families, e.styles, e.fullNames = foldAll(d.Families), foldAll(d.Styles), foldAll(d.FullNames)
	e.postScriptName, e.foundry = d.PostScriptName, d.Foundry
	e.identity = identityOf(d)
	e.Instance, e.Weight, e.Width, e.slant = d.Instance, d.Weight, d.Width, d.Slant
	e.format, e.fontVersion, e.sizes = d.Format, d.Version, d.Sizes
	for trait, has := range map[Traits]bool{Italic: d.Slant != 0, Monospaced: d.Monospaced, Color: d.Color, Bitmap: !d.Scalable} {
		if has {
			e.Traits |= trait
		}
	}
	if e.Writes(language.Han) || e.Writes(language.Hangul) {
		e.Claims, e.Forms = regions(e.Family, d.CodePages)
	}
	return e
}

// identityOf is the same for two versions of one face.
func identityOf(d fontfile.Description) int {
	return int(crc32.ChecksumIEEE(fmt.Append(nil, cmp.Or(d.Families...), "\n", cmp.Or(d.Styles...), d.Instance, d.Scalable, d.Color, d.Sizes)) >> 1)
}

// IsVersionOf reports whether a face is the entry's, perhaps in another version.
func (e *Entry) IsVersionOf(face *fontfile.Face) bool {
	return slices.ContainsFunc(face.Describe(), func(d fontfile.Description) bool { return identityOf(d) == e.identity })
}
