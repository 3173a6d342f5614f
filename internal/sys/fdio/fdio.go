// Package fdio reads and writes a socket or a pty without waking other threads.
//
// An os.File or a net.Conn does that in two ways. Each of its system calls wakes
// the Go runtime's monitor thread, which then polls for a while. And the runtime's
// poller watches it for room to write, so it wakes whenever the other side reads.
package fdio

import (
	"errors"
	"os"
	"runtime"
	"slices"
	"sync"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// File is a descriptor in non-blocking mode. It is safe on any goroutine.
type File struct {
	mu      sync.RWMutex
	fd      int // -1 after Close
	cleanup runtime.Cleanup
	waiting []*os.File // a copy of the descriptor for each Await in progress
}

// Copy returns a File for a copy of a descriptor.
func Copy(fd int) (*File, error) {
	own, err := duplicate(fd)
	if err != nil {
		return nil, err
	}
	f := Own(own)
	if err := unix.SetNonblock(own, true); err != nil {
		f.Close()
		return nil, err
	}
	return f, nil
}

func duplicate(fd int) (int, error) { return unix.FcntlInt(uintptr(fd), unix.F_DUPFD_CLOEXEC, 0) }

// Own takes over a descriptor that is already non-blocking.
func Own(fd int) *File {
	f := &File{fd: fd}
	f.cleanup = runtime.AddCleanup(f, func(fd int) { _ = unix.Close(fd) }, fd)
	return f
}

// FD returns the descriptor, which is valid until Close.
func (f *File) FD() int {
	f.mu.RLock()
	defer f.mu.RUnlock()
	return f.fd
}

// Control runs do on the descriptor, unless that is closed.
func (f *File) Control(do func(fd int) error) error {
	f.mu.RLock()
	defer f.mu.RUnlock()
	if f.fd < 0 {
		return os.ErrClosed
	}
	return do(f.fd)
}

// Read returns what has arrived. Zero bytes and no error mean that nothing has, and
// any error means that nothing more will.
func (f *File) Read(p []byte) (int, error) {
	f.mu.RLock()
	defer f.mu.RUnlock()
	n, err := read(f.fd, p)
	if n == 0 && err == nil {
		return 0, os.ErrClosed
	}
	return outcome(n, err)
}

// Write writes as much as there is room for, which may be nothing.
func (f *File) Write(p []byte) (int, error) {
	f.mu.RLock()
	defer f.mu.RUnlock()
	return outcome(write(f.fd, p))
}

func outcome(n int, err error) (int, error) {
	if errors.Is(err, unix.EAGAIN) || errors.Is(err, unix.EINTR) {
		return 0, nil
	}
	return max(n, 0), err
}

// Readiness is what Await waits for.
type Readiness func(syscall.RawConn, func(fd uintptr) bool) error

// A file may become ready to be read, or to be written.
var (
	Readable Readiness = syscall.RawConn.Read
	Writable Readiness = syscall.RawConn.Write
)

// Await calls try at once, and then whenever the file may have become ready, until try
// reports true or the file is closed. try must go on until the file is no longer ready.
func (f *File) Await(ready Readiness, try func() bool) {
	for f.FD() >= 0 {
		err := f.awaitInPoller(ready, try)
		if err == nil {
			return
		}
		if !errors.Is(err, os.ErrDeadlineExceeded) { // The process may be out of descriptors.
			if try() {
				return
			}
			time.Sleep(time.Millisecond)
		}
	}
}

// awaitInPoller lends the runtime's poller a copy of the descriptor for the length of one wait.
func (f *File) awaitInPoller(ready Readiness, try func() bool) error {
	f.mu.Lock()
	fd, err := duplicate(f.fd)
	if err != nil {
		f.mu.Unlock()
		return err
	}
	lent := os.NewFile(uintptr(fd), "")
	f.waiting = append(f.waiting, lent)
	f.mu.Unlock()
	defer func() {
		f.mu.Lock()
		f.waiting = slices.DeleteFunc(f.waiting, func(other *os.File) bool { return other == lent })
		f.mu.Unlock()
		lent.Close()
	}()
	raw, err := lent.SyscallConn()
	if err != nil {
		return err
	}
	return ready(raw, func(uintptr) bool { return try() })
}

// Nudge has each Await in progress call its try once more.
func (f *File) Nudge() {
	f.mu.RLock()
	defer f.mu.RUnlock()
	for _, lent := range f.waiting {
		_ = lent.SetDeadline(time.Unix(1, 0)) // A file that takes no deadline does not wait either.
	}
}

// Close closes the descriptor, and ends each Await.
func (f *File) Close() {
	f.mu.Lock()
	if f.fd >= 0 {
		f.cleanup.Stop()
		_ = unix.Close(f.fd)
		f.fd = -1
	}
	f.mu.Unlock()
	f.Nudge()
}
