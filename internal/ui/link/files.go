package link

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"gxterm/internal/text/links"
)

// origin is where a path was printed.
type origin struct {
	remote    bool   // by a shell on another machine
	directory string // the shell's
	// hints are directories that the output names. They are tried first, and may be relative to the shell's.
	hints []string
	home  string
}

// find returns the absolute name of the file that a path stands for. It reads
// the file system, which may be slow, so it must not run on the loop.
func (o origin) find(path links.Link) (name string, info fs.FileInfo, err error) {
	if o.remote {
		return "", nil, errors.New("the shell is on another machine")
	}
	err = errors.New("its directory is not known")
	for _, written := range path.Names() {
		for _, name := range o.candidates(written) {
			if info, err = os.Stat(name); err == nil {
				return name, info, nil
			}
			err = fmt.Errorf("%s: %w", written, errors.Unwrap(err)) // The last name is the plainest, and is reported.
		}
	}
	return "", nil, err
}

// candidates lists the files that a name may stand for, the likeliest first.
func (o origin) candidates(written string) (names []string) {
	if written = o.expand(written); filepath.IsAbs(written) {
		return []string{written}
	}
	dir := o.directory
	if !filepath.IsAbs(dir) {
		return nil
	}
	for _, hint := range o.hints {
		if hint = o.expand(hint); !filepath.IsAbs(hint) {
			hint = filepath.Join(dir, hint)
		}
		names = append(names, filepath.Join(hint, written))
	}
	names = append(names, filepath.Join(dir, written))
	if !strings.Contains(written, "/") || strings.HasPrefix(written, ".") {
		return names
	}
	// git and cargo give names from the top of a project, wherever in it they are run.
	inRepository, inDiff := links.InDiff(written)
	if top, ok := repositoryTop(dir); ok {
		if inDiff {
			names = append(names, filepath.Join(top, inRepository))
		}
		names = append(names, filepath.Join(top, written))
	}
	if inDiff {
		names = append(names, filepath.Join(dir, inRepository))
	}
	return names
}

// expand replaces a leading ~/ as a shell does.
func (o origin) expand(name string) string {
	if rest, ok := strings.CutPrefix(name, "~/"); ok && filepath.IsAbs(o.home) {
		return filepath.Join(o.home, rest)
	}
	return name
}

func repositoryTop(dir string) (string, bool) {
	for ; ; dir = filepath.Dir(dir) {
		if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil || dir == "/" {
			return dir, err == nil
		}
	}
}
