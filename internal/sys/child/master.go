package child

import (
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// master is the terminal's side of a pty. It waits in poll(2) and not in Go's
// poller, which would wake a second thread for every 4 KiB of a flood.
type master struct {
	*os.File
	raw syscall.RawConn
	// The ends of a pipe. Closing the second leaves the first readable for ever.
	stopped, stopper *os.File
	stoppedFD        int32
}

// newMaster takes a copy of a descriptor.
func newMaster(fd int) (*master, error) {
	own, err := unix.FcntlInt(uintptr(fd), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	// Go's poller takes a file that is non-blocking when it is made.
	if err := unix.SetNonblock(own, false); err != nil {
		return nil, err
	}
	m := &master{File: os.NewFile(uintptr(own), "pty")}
	if err := unix.SetNonblock(own, true); err != nil {
		return nil, err
	}
	if m.stopped, m.stopper, err = os.Pipe(); err != nil {
		return nil, err
	}
	m.stoppedFD = int32(m.stopped.Fd())
	m.raw, err = m.SyscallConn()
	return m, err
}

// control runs f on the descriptor, unless that is closed.
func (m *master) control(f func(fd int) error) (err error) {
	if closed := m.raw.Control(func(fd uintptr) { err = f(int(fd)) }); closed != nil {
		return closed
	}
	return err
}

// stop ends every wait, now and later.
func (m *master) stop() { m.stopper.Close() }

const forever = -time.Millisecond

// wait returns true when the pty may be ready for events, and false after the
// timeout or stop.
func (m *master) wait(events int16, timeout time.Duration) (ready bool) {
	fds := []unix.PollFd{{Events: events}, {Fd: m.stoppedFD, Events: unix.POLLIN}}
	_ = m.raw.Control(func(fd uintptr) { // It fails only after Close.
		fds[0].Fd = int32(fd)
		n, err := unix.Poll(fds, int(timeout.Milliseconds()))
		ready = (n > 0 || err != nil) && fds[1].Revents == 0
	})
	return ready
}

// Write waits for room in the pty.
func (m *master) Write(p []byte) (written int, err error) {
	for {
		n, err := m.File.Write(p[written:])
		if written += n; !isEmptyOrFull(err) || !m.wait(unix.POLLOUT, forever) {
			return written, err
		}
	}
}

// Close also ends the waits, which hold the descriptor open.
func (m *master) Close() error {
	m.stop()
	return m.File.Close()
}
