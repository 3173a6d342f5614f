// Package watch tells when files change, without polling. It follows a file by
// its name: through a save by rename, through symbolic links, and from before
// the file or its directory exists.
package watch

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"gxterm/internal/sys/loop"
)

// An editor saves in several steps, and may first move the old file away. So
// the files are looked at a moment after the system first reports a change,
// and one that has gone gets longer to come back.
const (
	settleTime = 50 * time.Millisecond
	goneTime   = 300 * time.Millisecond
)

// Files watches a set of files. Its methods are for the loop's goroutine.
type Files struct {
	Loop    *loop.Loop
	Changed func()

	paths    []string
	seen     []os.FileInfo // by path; nil for a file that does not exist
	notifier notifier      // nil until Start
	settling *loop.Timer
}

// A notifier has the system report what may be a change.
type notifier interface {
	// watch replaces the places that are watched. An error means that the system will not watch them all.
	watch(places []place) error
}

// place is something in the file system on which the content of a path depends.
type place struct {
	path string
	kind kind
}

type kind uint8

const (
	file     kind = iota // it may be written, replaced or removed
	link                 // a symbolic link, which may be replaced or removed
	holder               // the file's directory, which may be moved away
	ancestor             // the last directory that exists on the way, in which the next may appear
)

// Follow sets the files, as they are now. Changes are reported once Start has been called.
func (f *Files) Follow(paths []string) error {
	if slices.Equal(paths, f.paths) {
		return nil
	}
	f.paths, f.seen = paths, look(paths)
	if f.notifier == nil {
		return nil
	}
	return f.arm()
}

// Start begins to watch, and reports any change since Follow.
func (f *Files) Start() (err error) {
	if f.notifier, err = newNotifier(f.Loop, f.stirred); err != nil {
		return err
	}
	err = f.arm()
	f.compare(true)
	return err
}

func (f *Files) arm() error {
	var places []place
	for _, path := range f.paths {
		places = append(places, placesOf(path)...)
	}
	return f.notifier.watch(places)
}

func (f *Files) stirred() {
	if !f.settling.Pending() {
		f.settling = f.Loop.After(settleTime, func() { f.check(true) })
	}
}

// check renews the watches before it compares the files, or a change in between would be
// missed. If patient is set, a file that has gone gets time to come back.
func (f *Files) check(patient bool) {
	_ = f.arm() // What could be watched still is, and Start has reported any limit.
	f.compare(patient)
}

func (f *Files) compare(patient bool) {
	now := look(f.paths)
	for i := range now {
		if patient && now[i] == nil && f.seen[i] != nil {
			f.settling = f.Loop.After(goneTime, func() { f.check(false) })
			return
		}
	}
	if !slices.EqualFunc(now, f.seen, same) {
		f.seen = now
		f.Changed()
	}
}

func look(paths []string) []os.FileInfo {
	infos := make([]os.FileInfo, len(paths))
	for i, path := range paths {
		infos[i], _ = os.Stat(path) // Whatever the error, the file cannot be read.
	}
	return infos
}

func same(a, b os.FileInfo) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return os.SameFile(a, b) && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime()) && a.Mode() == b.Mode()
}

// placesOf walks a path as the kernel does, and lists what it depends on.
func placesOf(path string) (places []place) {
	const maxLinks = 40
	path, _ = filepath.Abs(path) // Without a working directory it is empty, and nothing is watched.
	at, rest := "/", strings.Split(path, "/")
	for len(rest) > 0 && len(places) < maxLinks {
		next := filepath.Join(at, rest[0])
		rest = rest[1:]
		info, err := os.Lstat(next)
		switch {
		case err != nil:
			return append(places, place{at, ancestor})
		case info.Mode()&os.ModeSymlink != 0:
			places = append(places, place{next, link})
			target, _ := os.Readlink(next) // If it has just gone, that is a change and will be reported.
			if rest = append(strings.Split(target, "/"), rest...); filepath.IsAbs(target) {
				at = "/"
			}
		case len(rest) == 0 && info.Mode().IsRegular():
			return append(places, place{at, holder}, place{next, file})
		default:
			at = next
		}
	}
	return places
}
