// Package child runs the program inside the terminal on a pty, and carries
// bytes both ways without blocking the event loop.
package child

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"strconv"
	"sync"
	"syscall"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"

	"gxterm/internal/sys/fdio"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/outbox"
)

// Size is the size of the screen in cells and in pixels.
type Size struct{ Cols, Rows, Width, Height int }

// Child is the terminal's end of a pty. Its methods are for the loop's goroutine.
type Child struct {
	pid    int // 0 for an adopted pty
	argv   []string
	exited bool
	master *fdio.File
	// The terminal keeps the slave open too, so that a program may close its
	// tty and open it again later.
	slave *os.File
	in    *outbox.Outbox
	out   *reader // nil before Watch

	logOut func() // nil unless LogIn has been called
}

// Open makes a new pty. Start then runs a program on it.
func Open() (*Child, error) {
	master, slave, err := pty.Open()
	if err != nil {
		return nil, fmt.Errorf("cannot open a pty: %w", err)
	}
	defer master.Close()
	c, err := Adopt(int(master.Fd()))
	if err != nil {
		slave.Close()
		return nil, err
	}
	c.slave = slave
	return c, nil
}

// Adopt uses a copy of an open pty master whose program someone else runs.
func Adopt(fd int) (*Child, error) {
	master, err := fdio.Copy(fd)
	if err != nil {
		return nil, fmt.Errorf("cannot use descriptor %d as a pty: %w", fd, err)
	}
	return &Child{master: master, in: outbox.New(master)}, nil
}

// Start runs a command in a new session with the pty as its controlling tty.
// Descriptors that the terminal inherited stay open in it. As with execvp(3),
// a file in no format that the system knows is a script for sh.
func (c *Child) Start(cmd Command, env []string) (err error) {
	c.argv = cmd.Argv
	tty := c.slave.Fd()
	attributes := &syscall.ProcAttr{
		Env:   env,
		Files: []uintptr{tty, tty, tty},
		Sys:   &syscall.SysProcAttr{Setsid: true, Setctty: true},
	}
	withDefaultSignals(func() {
		if c.pid, err = syscall.ForkExec(cmd.Path, cmd.Argv, attributes); errors.Is(err, syscall.ENOEXEC) {
			c.pid, err = syscall.ForkExec("/bin/sh", append([]string{"sh", cmd.Path}, cmd.Argv[1:]...), attributes)
		}
	})
	if err != nil {
		return fmt.Errorf("cannot run %s: %w", cmd.Path, err)
	}
	return nil
}

func reap(pid int) {
	for {
		if _, err := syscall.Wait4(pid, nil, 0, nil); !errors.Is(err, syscall.EINTR) {
			return
		}
	}
}

// Output takes a piece of what the program wrote, as a task of the loop. If that
// is taking long it may return early, and is called with the same piece again
// once other tasks have had a turn. The piece is valid until it is finished.
type Output func(piece []byte) (finished bool)

// Watch passes on the program's output. When the program has ended and all
// that it wrote has been passed on, done runs.
func (c *Child) Watch(l *loop.Loop, output Output, done func()) {
	r := &reader{master: c.master, loop: l, output: output, done: done}
	c.out, c.in.Go = r, l.Go
	var err error
	if r.watch, err = l.Watch(c.master.FD(), r.step); err != nil {
		r.schedule() // An adopted descriptor may be a plain file, which is always ready.
	}
	if c.pid != 0 {
		go func() {
			reap(c.pid)
			l.Post(func() {
				c.exited = true
				r.finish()
			})
		}()
	}
}

// HoldOutput stops the calls of Output, the rest of an unfinished piece included, until
// release is called. The program blocks meanwhile, once the pty is full.
func (c *Child) HoldOutput() (release func()) {
	r := c.out
	if r == nil {
		return func() {}
	}
	r.holds++
	r.schedule()
	return sync.OnceFunc(func() {
		r.holds--
		r.schedule()
	})
}

// Write queues input for the program. It neither blocks nor drops a byte.
func (c *Child) Write(p []byte) { c.in.Send(p) }

// WriteLater queues input that is made piece by piece, as [outbox.Outbox.SendLater] describes.
func (c *Child) WriteLater(size int, pieces iter.Seq[[]byte]) { c.in.SendLater(size, pieces) }

// Backlog is the number of bytes that the pty has not been able to take yet.
func (c *Child) Backlog() int { return c.in.Len() }

// Resize sets the size that the program sees, and so signals it.
func (c *Child) Resize(s Size) {
	_ = c.master.Control(func(fd int) error { // An adopted descriptor need not be a tty.
		return unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{
			Row: uint16(s.Rows), Col: uint16(s.Cols), Xpixel: uint16(s.Width), Ypixel: uint16(s.Height),
		})
	})
}

// foreground returns the process group that has the tty, or else the program's.
func (c *Child) foreground() int {
	group := c.pid
	_ = c.master.Control(func(fd int) error { // The program's own group will do.
		g, err := unix.IoctlGetInt(fd, unix.TIOCGPGRP)
		if err == nil && g > 0 {
			group = g
		}
		return err
	})
	return group
}

// Directory returns the working directory of the foreground program, or "".
func (c *Child) Directory() string {
	for _, pid := range []int{c.foreground(), c.pid} {
		if dir, err := os.Readlink("/proc/" + strconv.Itoa(pid) + "/cwd"); err == nil {
			return dir
		}
	}
	return ""
}

// Signal signals the process group of the program that Start ran.
func (c *Child) Signal(sig syscall.Signal) {
	if c.pid != 0 && !c.exited {
		_ = syscall.Kill(-c.pid, sig) // It may have ended just now.
	}
}

// HangUp closes the pty and tells the program so, even if it is stopped.
func (c *Child) HangUp() {
	c.Signal(syscall.SIGHUP)
	c.Signal(syscall.SIGCONT)
	if c.logOut != nil {
		c.logOut()
	}
	if c.out != nil {
		c.out.stop()
	}
	c.master.Close()
	if c.slave != nil {
		c.slave.Close()
	}
}
