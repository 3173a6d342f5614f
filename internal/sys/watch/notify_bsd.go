//go:build !linux

package watch

import (
	"errors"
	"path/filepath"

	"golang.org/x/sys/unix"

	"gxterm/internal/sys/loop"
)

// kqueue holds the places open. A link cannot be opened, so its directory is.
type kqueue struct {
	fd     int
	opened []int
}

func newNotifier(l *loop.Loop, stirred func()) (notifier, error) {
	fd, err := unix.Kqueue()
	if err != nil {
		return nil, err
	}
	if _, err = l.Watch(fd, func() {
		var events [16]unix.Kevent_t
		_, _ = unix.Kevent(fd, nil, events[:], new(unix.Timespec)) // What they say does not matter, since the files are looked at.
		stirred()
	}); err != nil {
		return nil, errors.Join(err, unix.Close(fd))
	}
	return &kqueue{fd: fd}, nil
}

func (k *kqueue) watch(places []place) error {
	var opened []int
	var changes []unix.Kevent_t
	for _, p := range places {
		if p.kind == link {
			p.path = filepath.Dir(p.path)
		}
		if fd, err := unix.Open(p.path, unix.O_RDONLY|unix.O_CLOEXEC|unix.O_NONBLOCK, 0); err == nil {
			change := unix.Kevent_t{Fflags: unix.NOTE_WRITE | unix.NOTE_ATTRIB | unix.NOTE_DELETE | unix.NOTE_RENAME}
			unix.SetKevent(&change, fd, unix.EVFILT_VNODE, unix.EV_ADD|unix.EV_CLEAR)
			opened, changes = append(opened, fd), append(changes, change)
		}
	}
	_, err := unix.Kevent(k.fd, changes, nil, nil)
	for _, fd := range k.opened {
		_ = unix.Close(fd) // That ends its watch.
	}
	k.opened = opened
	return err
}
