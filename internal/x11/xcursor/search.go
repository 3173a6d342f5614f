package xcursor

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const (
	defaultTheme = "default"
	maxThemes    = 32
	maxIndexSize = 1 << 20
)

// searchPath lists the directories that hold themes.
func searchPath(getenv func(string) string) []string {
	const standard = "~/.local/share/icons:~/.icons:/usr/share/icons:/usr/share/pixmaps:/usr/local/share/icons"
	dirs := filepath.SplitList(cmp.Or(getenv("XCURSOR_PATH"), standard))
	for i, dir := range dirs {
		if rest, ok := strings.CutPrefix(dir, "~"); ok {
			dirs[i] = getenv("HOME") + rest
		}
	}
	return dirs
}

// cursorDirs lists where to look for a cursor, best first: in a theme, in those
// that it inherits, and then in the default theme.
func cursorDirs(path []string, theme string) (dirs []string) {
	var seen []string
	var visit func(theme string)
	visit = func(theme string) {
		if slices.Contains(seen, theme) || len(seen) == maxThemes {
			return
		}
		seen = append(seen, theme)
		var parents []string
		for _, dir := range path {
			dirs = append(dirs, filepath.Join(dir, theme, "cursors"))
			if len(parents) == 0 {
				parents = inherited(filepath.Join(dir, theme, "index.theme"))
			}
		}
		for _, parent := range parents {
			visit(parent)
		}
	}
	visit(theme)
	visit(defaultTheme)
	return dirs
}

// inherited reads only as far as it must: the index of an icon theme can be long.
func inherited(index string) []string {
	file, err := os.Open(index)
	if err != nil {
		return nil // A theme need not have one.
	}
	defer file.Close()
	for lines := bufio.NewScanner(io.LimitReader(file, maxIndexSize)); lines.Scan(); {
		if key, list, _ := bytes.Cut(lines.Bytes(), []byte("=")); string(bytes.TrimSpace(key)) == "Inherits" {
			return strings.FieldsFunc(string(list), func(r rune) bool { return strings.ContainsRune(",; \t\r", r) })
		}
	}
	return nil
}

// findPicture reads the first usable file of a name.
func findPicture(dirs []string, name string, size int) (picture, bool) {
	for _, dir := range dirs {
		if file, err := os.Open(filepath.Join(dir, name)); err == nil {
			p, err := readPicture(file, size)
			file.Close()
			if err == nil {
				return p, true
			}
		}
	}
	return picture{}, false
}
