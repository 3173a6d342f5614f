package watch

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"

	"golang.org/x/sys/unix"

	"gxterm/internal/sys/loop"
)

// inotify watches files themselves, so that their neighbours wake nobody.
//
// A user may have only so many instances of it, often 128, and each window takes
// one. A window that gets none, or too few watches, uses the older dnotify.
type inotify struct {
	fd       int
	watches  map[int]bool
	fallback dnotify
}

// inotifyInit is a variable so that a test can play a user who has no instance left.
var inotifyInit = unix.InotifyInit1

func newNotifier(l *loop.Loop, stirred func()) (notifier, error) {
	n := &inotify{fallback: dnotify{loop: l, stirred: stirred}}
	var err error
	if n.fd, err = inotifyInit(unix.IN_NONBLOCK | unix.IN_CLOEXEC); err != nil {
		return &n.fallback, nil
	}
	if _, err = l.Watch(n.fd, func() {
		var events [4096]byte
		_, _ = unix.Read(n.fd, events[:]) // What they say does not matter, since the files are looked at.
		stirred()
	}); err != nil {
		return nil, errors.Join(err, unix.Close(n.fd))
	}
	return n, nil
}

// A rename over a file or a link changes its count of names, which is IN_ATTRIB.
// So a directory's own entries need watching only while the file is missing.
var inotifyMasks = [...]uint32{
	file:     unix.IN_CLOSE_WRITE | unix.IN_ATTRIB,
	link:     unix.IN_DONT_FOLLOW | unix.IN_ATTRIB,
	holder:   0,
	ancestor: unix.IN_CREATE | unix.IN_MOVED_TO,
}

func (n *inotify) watch(places []place) error {
	masks := map[string]uint32{}
	for _, p := range places {
		masks[p.path] |= inotifyMasks[p.kind] | unix.IN_MOVE_SELF | unix.IN_DELETE_SELF
	}
	old, exhausted := n.watches, false
	n.watches = map[int]bool{}
	for path, mask := range masks {
		if id, failure := unix.InotifyAddWatch(n.fd, path, mask); failure == nil {
			n.watches[id] = true
		} else if errors.Is(failure, unix.ENOSPC) {
			exhausted = true
		}
	}
	for id := range old {
		if !n.watches[id] {
			_, _ = unix.InotifyRmWatch(n.fd, uint32(id)) // The watch of a deleted file has gone by itself.
		}
	}
	if !exhausted {
		places = nil
	}
	return n.fallback.watch(places)
}

// dnotify holds directories open, and gets SIGIO when anything in them changes.
type dnotify struct {
	loop        *loop.Loop
	stirred     func()
	signals     chan os.Signal // nil until something is watched
	directories []int
}

func (d *dnotify) watch(places []place) (err error) {
	if d.signals == nil && len(places) > 0 {
		d.signals = make(chan os.Signal, 1)
		signal.Notify(d.signals, unix.SIGIO)
		d.loop.Go(func() {
			for range d.signals {
				d.loop.Post(d.stirred)
			}
		})
	}
	const modify, create, remove, rename, attributes = 0x2, 0x4, 0x8, 0x10, 0x20 // DN_MODIFY and its kin
	var opened []int
	for _, p := range places {
		dir, mask := filepath.Dir(p.path), create|remove|rename
		switch p.kind {
		case ancestor:
			dir = p.path
		case file:
			mask |= modify | attributes
		}
		fd, failure := unix.Open(dir, unix.O_RDONLY|unix.O_DIRECTORY|unix.O_CLOEXEC, 0)
		if failure != nil {
			continue
		}
		// A watch fires only once. Files.check then calls this function again.
		opened = append(opened, fd)
		if _, failure = unix.FcntlInt(uintptr(fd), unix.F_NOTIFY, mask); failure != nil {
			err = fmt.Errorf("neither inotify nor dnotify will watch %s: %w", dir, failure)
		}
	}
	for _, fd := range d.directories {
		_ = unix.Close(fd) // Nothing was written to it.
	}
	d.directories = opened
	return err
}
