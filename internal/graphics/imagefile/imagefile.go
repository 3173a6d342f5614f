// Package imagefile reads the files and shared memory that the kitty graphics
// protocol names. A name comes from a program, and is not trusted.
package imagefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"gxterm/internal/graphics/bitmap"
	"gxterm/internal/graphics/kitty"
)

const (
	// sharedMemory is where Linux keeps POSIX shared memory. Elsewhere none is found.
	sharedMemory = "/dev/shm"
	// temporaryMark is in the name of each file that a program means to be deleted.
	temporaryMark = "tty-graphics-protocol"
)

var errRefused = errors.New("not a file that a picture may come from")

// Read returns size bytes of a regular file from an offset, or all the rest if
// size is zero. It deletes a temporary file and shared memory.
func Read(medium kitty.Medium, name string, offset, size int64) ([]byte, error) {
	path, err := resolve(medium, name)
	if err != nil {
		return nil, err
	}
	// Opening a device can have effects of its own, and opening a pipe can wait.
	if info, err := os.Lstat(path); err != nil || !info.Mode().IsRegular() {
		return nil, errRefused
	}
	f, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK|syscall.O_NOFOLLOW|syscall.O_NOCTTY, 0)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return nil, errRefused
	}
	if medium != kitty.File {
		_ = os.Remove(path) // A file that stays is the program's to clear up.
	}
	if rest := info.Size() - offset; size == 0 || size > rest {
		size = rest
	}
	if size <= 0 || size > bitmap.MaxData {
		return nil, errRefused
	}
	data := make([]byte, size)
	_, err = io.ReadFull(io.NewSectionReader(f, offset, size), data)
	return data, err
}

// resolve returns the path, free of links, that a name stands for.
func resolve(medium kitty.Medium, name string) (string, error) {
	if medium == kitty.SharedMemory {
		if name = strings.TrimPrefix(name, "/"); strings.Contains(name, "/") {
			return "", errRefused
		}
		return filepath.Join(sharedMemory, name), nil
	}
	path, err := filepath.EvalSymlinks(name)
	under := func(dirs ...string) bool {
		return slices.ContainsFunc(dirs, func(dir string) bool {
			dir, err := filepath.EvalSymlinks(dir)
			return err == nil && strings.HasPrefix(path, dir+"/")
		})
	}
	switch {
	case err != nil || !filepath.IsAbs(name) || under("/proc", "/sys", "/dev") && !under(sharedMemory):
		return "", errRefused
	case medium == kitty.File:
		return path, nil
	// A name such as /etc/x/../../tmp/y would tell by succeeding that /etc/x exists.
	case medium == kitty.TemporaryFile && name == filepath.Clean(name) &&
		strings.Contains(path, temporaryMark) && under("/tmp", sharedMemory, os.TempDir()):
		return path, nil
	}
	return "", errRefused
}
