package loop

import (
	"encoding/binary"
	"errors"
	"os"
	"syscall"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"

	"gxterm/internal/sys/fdio"
)

// epoll lets an event wake exactly one thread. The loop's goroutine parks in the Go
// runtime's poller, on one epoll descriptor that holds all the others, the timer's too.
// A blocking system call or a timer of the runtime would also wake the runtime's monitor
// thread, and so would any ordinary system call. So the frequent calls here are raw ones.
type epoll struct {
	file         *os.File
	raw          syscall.RawConn
	fd           int
	alarm, clock *fdio.File // an eventfd for wake, and a timerfd
	deadline     time.Time  // what the timerfd is set to
	lastSlept    time.Time

	// These are kept here so that a wait allocates nothing.
	events [8]unix.EpollEvent
	count  int
	tries  int
	try    func(uintptr) bool
}

func newPoller() (poller, error) {
	fd, err := unix.EpollCreate1(unix.EPOLL_CLOEXEC)
	if err != nil {
		return nil, err
	}
	err = unix.SetNonblock(fd, true) // The runtime's poller takes only such a file.
	e := &epoll{fd: fd, file: os.NewFile(uintptr(fd), "epoll")}
	e.try = func(uintptr) bool {
		e.tries++
		return e.collect()
	}
	var errs [3]error
	e.raw, errs[0] = e.file.SyscallConn()
	e.alarm, errs[1] = e.addSignal(unix.Eventfd(0, unix.EFD_CLOEXEC|unix.EFD_NONBLOCK))
	e.clock, errs[2] = e.addSignal(unix.TimerfdCreate(unix.CLOCK_MONOTONIC, unix.TFD_CLOEXEC|unix.TFD_NONBLOCK))
	return e, errors.Join(err, errors.Join(errs[:]...))
}

// addSignal watches a new descriptor for edges, so that it never has to be read.
func (e *epoll) addSignal(fd int, err error) (*fdio.File, error) {
	if err != nil {
		return nil, err
	}
	return fdio.Own(fd), e.control(unix.EPOLL_CTL_ADD, fd, unix.EPOLLIN|unix.EPOLLET)
}

func (e *epoll) add(fd int) error { return e.control(unix.EPOLL_CTL_ADD, fd, unix.EPOLLIN) }

// remove fails only for a descriptor that is closed, and so already gone.
func (e *epoll) remove(fd int) { _ = e.control(unix.EPOLL_CTL_DEL, fd, 0) }

func (e *epoll) control(op, fd int, events uint32) error {
	return unix.EpollCtl(e.fd, op, fd, &unix.EpollEvent{Events: events, Fd: int32(fd)}) // It is a raw call.
}

func (e *epoll) wake() {
	var one [8]byte
	binary.NativeEndian.PutUint64(one[:], 1)
	_, _ = e.alarm.Write(one[:]) // The count cannot get near its limit.
}

func (e *epoll) wait(deadline time.Time, found func(fd int)) {
	if !deadline.Equal(e.deadline) {
		e.setClock(deadline)
	}
	e.tries = 0
	_ = e.raw.Read(e.try) // The file is never closed, and has no deadline.
	if e.tries > 1 {
		e.lastSlept = time.Now()
	}
	e.report(found)
}

func (e *epoll) check(found func(fd int)) {
	e.collect()
	e.report(found)
}

func (e *epoll) setClock(deadline time.Time) {
	var spec unix.ItimerSpec // Zero stops the timer.
	if e.deadline = deadline; !deadline.IsZero() {
		spec.Value = unix.NsecToTimespec(int64(max(time.Until(deadline), 1)))
	}
	_ = unix.TimerfdSettime(e.clock.FD(), 0, &spec, nil) // It is a raw call, and its arguments are valid.
}

// collect reports whether there are events, without waiting for any.
func (e *epoll) collect() bool {
	n, _, errno := unix.RawSyscall6(unix.SYS_EPOLL_PWAIT, uintptr(e.fd), uintptr(unsafe.Pointer(&e.events)), uintptr(len(e.events)), 0, 0, 0)
	if e.count = int(n); errno != 0 {
		e.count = 0
	}
	return e.count > 0 || errno != 0
}

// longRun is how long the loop may work without a sleep before the monitor is needed.
const longRun = 10 * time.Millisecond

func (e *epoll) report(found func(fd int)) {
	for _, event := range e.events[:e.count] {
		found(int(event.Fd))
	}
	if time.Since(e.lastSlept) > longRun {
		wakeMonitor()
		e.lastSlept = time.Now()
	}
}

// wakeMonitor makes an ordinary system call, which wakes the runtime's monitor thread until all
// goroutines sleep again. It is that thread which takes the processor from a goroutine that runs
// for long, and polls for the others meanwhile.
func wakeMonitor() { _, _, _ = unix.Syscall(unix.SYS_GETPID, 0, 0, 0) }
