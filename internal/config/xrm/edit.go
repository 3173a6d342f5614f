package xrm

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gxterm/internal/encoding/textfile"
)

// Edit gives one resource a value in a user's file.
type Edit struct {
	Name, Value string
	Sets        func(Entry) bool // reports whether an entry sets the resource
	// Symbols and Locale are as for ParseFile.
	Symbols map[string]string
	Locale  textfile.Locale
}

// Save changes the value in each line that sets the resource, and adds a line
// where that is not enough. All other bytes stay as they are. The file is
// replaced in one step, so that no reader sees half of it. If path is a
// symbolic link, its target is replaced and the link stays.
func (e Edit) Save(path string) error {
	var data []byte
	var entries []Entry
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		if mode = info.Mode(); !mode.IsRegular() || mode&0o200 == 0 {
			return fmt.Errorf("%s is not a file that may be written", path)
		}
		parsed, err := ParseFile(path, e.Symbols, e.Locale)
		if err != nil {
			return err
		}
		if i := slices.IndexFunc(parsed.Problems, func(p Problem) bool { return p.Message == noEndif }); i >= 0 {
			return fmt.Errorf("%s: %s", parsed.Problems[i].Source, noEndif)
		}
		entries = slices.DeleteFunc(parsed.Entries, func(entry Entry) bool { return !e.Sets(entry) })
		if data, err = os.ReadFile(path); err != nil {
			return err
		}
	} else if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return fmt.Errorf("%s is not plain text; save it as UTF-8", path)
	}
	return replaceFile(linkTarget(path), e.apply(string(data), path, entries), mode.Perm())
}

// apply returns the new text of a file that has the given entries for the resource.
func (e Edit) apply(text, path string, entries []Entry) string {
	newline := "\n"
	if strings.Contains(text, "\r\n") {
		newline = "\r\n"
	} else if strings.Contains(text, "\r") && !strings.Contains(text, "\n") {
		newline = "\r"
	}
	value := strings.NewReplacer(`\`, `\\`, "\n", `\n`).Replace(e.Value)
	lines := strings.SplitAfter(text, newline[len(newline)-1:])
	var added []string
	for _, entry := range entries {
		if i := entry.Source.Line - 1; entry.Source.Name == path && i < len(lines) && entry.Value != "" {
			name, rest, _ := strings.Cut(lines[i], ":")
			if strings.HasSuffix(strings.TrimSpace(name), entry.Spec) && strings.HasPrefix(strings.TrimSpace(rest), entry.Value) {
				lines[i] = name + ":" + strings.Replace(rest, entry.Value, value, 1)
				continue
			}
		}
		// It is in an included file, or made by a macro. A later line of the same name outranks it.
		added = append(added, entry.Spec)
	}
	if len(entries) == 0 {
		added = []string{e.Name}
	}
	text = strings.Join(lines, "")
	for _, spec := range slices.Compact(added) {
		if text != "" && !strings.HasSuffix(text, newline[len(newline)-1:]) {
			text += newline
		}
		if endsWithEscape(strings.TrimRight(strings.TrimSuffix(text, newline), " \t")) {
			text += newline // The last line would go on in the new one.
		}
		text += spec + ": " + value + newline
	}
	return text
}

// linkTarget follows symbolic links, even to a file that does not exist yet.
func linkTarget(path string) string {
	const maxLinks = 40
	for range maxLinks {
		if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
			path = filepath.Join(dir, filepath.Base(path))
		}
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			target = filepath.Join(filepath.Dir(path), target)
		}
		path = target
	}
	return path
}

func replaceFile(path, text string, mode fs.FileMode) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	f, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+"-*")
	if err != nil {
		return err
	}
	_, err = f.WriteString(text)
	if err = errors.Join(err, f.Chmod(mode), f.Sync(), f.Close()); err == nil {
		err = os.Rename(f.Name(), path)
	}
	if err != nil {
		_ = os.Remove(f.Name()) // The first error is the one to report.
	}
	return err
}
