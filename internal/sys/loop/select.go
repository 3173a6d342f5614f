package loop

import (
	"errors"
	"os"
	"slices"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"

	"gxterm/internal/sys/fdio"
)

// selector is the poller of systems without epoll. It uses select(2), since
// macOS's poll(2) does not take ttys. Linux runs it only in the tests.
type selector struct {
	fds          []int
	alarm, waker *fdio.File // the ends of a pipe
}

func newSelector() (poller, error) {
	r, w, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	defer w.Close()
	s := new(selector)
	if s.alarm, err = fdio.Copy(int(r.Fd())); err != nil {
		return nil, err
	}
	if s.waker, err = fdio.Copy(int(w.Fd())); err != nil {
		return nil, err
	}
	return s, s.add(s.alarm.FD())
}

func (s *selector) add(fd int) error {
	if fd >= 8*int(unsafe.Sizeof(unix.FdSet{})) {
		return errors.New("its number is too high for select")
	}
	s.fds = append(s.fds, fd)
	return nil
}

func (s *selector) remove(fd int) {
	s.fds = slices.DeleteFunc(s.fds, func(other int) bool { return other == fd })
}

func (s *selector) wake() { _, _ = s.waker.Write([]byte{0}) } // A full pipe wakes the loop as well.

func (s *selector) check(found func(fd int)) { s.wait(time.Now(), found) }

func (s *selector) wait(deadline time.Time, found func(fd int)) {
	var timeout *unix.Timeval
	if !deadline.IsZero() {
		const longest = 24 * time.Hour // Some systems refuse a long timeout.
		timeout = new(unix.NsecToTimeval(int64(min(max(time.Until(deadline), 0), longest))))
	}
	var readable unix.FdSet
	for _, fd := range s.fds {
		readable.Set(fd)
	}
	if _, err := unix.Select(slices.Max(s.fds)+1, &readable, nil, nil, timeout); err != nil {
		return // A signal has come.
	}
	for _, fd := range s.fds {
		if readable.IsSet(fd) {
			found(fd)
		}
	}
	if readable.IsSet(s.alarm.FD()) {
		_, _ = s.alarm.Read(make([]byte, 64))
	}
}
