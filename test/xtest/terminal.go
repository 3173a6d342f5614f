package xtest

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/jezek/xgb/xproto"
	"golang.org/x/sys/unix"
)

// Terminal is a running terminal emulator and its window.
//
// Unless it was started with -e, the test itself plays the program in it: the
// child only sleeps, and the test has the tty open in raw mode. What the test
// writes is shown, and what the terminal sends is the test's to read.
type Terminal struct {
	*Window
	*Process
	ChildPid int
	TTY      *os.File // the child's side of the pty

	s      *Server
	unread []byte
}

// Gxterm starts gxterm at the top left of the screen and waits for its window.
func (s *Server) Gxterm(args ...string) *Terminal {
	s.t.Helper()
	return s.Terminal(Binary(s.t), args...)
}

// Xterm starts xterm with the fonts, the width rules and the encoding that
// gxterm has by default. Later arguments override those.
func (s *Server) Xterm(args ...string) *Terminal {
	s.t.Helper()
	return s.Terminal("xterm", slices.Concat([]string{"-u8", "-ut", "-xrm", "*locale: false", "-xrm", "*utf8Fonts: false",
		"-fn", "-misc-fixed-medium-r-normal--18-120-100-100-c-90-iso10646-1"}, args)...)
}

// Terminal starts any terminal that takes -e and sets WINDOWID.
func (s *Server) Terminal(program string, args ...string) *Terminal {
	s.t.Helper()
	command, played := []string{"sleep", "3600"}, true
	if i := slices.Index(args, "-e"); i >= 0 {
		args, command, played = args[:i], args[i+1:], false
	}
	dir, err := os.MkdirTemp(s.Home, ".terminal")
	s.check(err)
	report := filepath.Join(dir, "child")
	const script = `echo "$(tty) $$ $WINDOWID" > "$0"; exec "$@"`
	t := &Terminal{s: s}
	t.Process = s.Spawn(program, slices.Concat(args, []string{"-e", "/bin/sh", "-c", script, report}, command)...)

	var tty string
	var id xproto.Window
	s.WaitFor("the terminal's child to start", func() bool {
		exited := t.Exited()
		line, _ := os.ReadFile(report)
		_, err := fmt.Sscanf(string(line), "%s %d %d\n", &tty, &t.ChildPid, &id)
		if err != nil && exited {
			s.t.Fatalf("%s ended with status %d before its child started", t.Process, t.Wait())
		}
		return err == nil
	})
	t.Window = s.Window(id)
	if !slices.Contains(args, "-iconic") {
		s.WaitFor("the terminal's window to appear", func() bool { return t.Viewable() || t.Exited() })
	}
	if played {
		t.openTTY(tty)
	}
	return t
}

func (t *Terminal) openTTY(path string) {
	var err error
	t.TTY, err = os.OpenFile(path, os.O_RDWR|syscall.O_NOCTTY|syscall.O_NONBLOCK, 0)
	t.s.check(err)
	t.s.t.Cleanup(func() { t.TTY.Close() })
	t.control(func(fd int) error {
		modes, err := unix.IoctlGetTermios(fd, unix.TCGETS)
		if err != nil {
			return err
		}
		modes.Iflag, modes.Oflag, modes.Lflag = 0, 0, 0
		modes.Cc[unix.VMIN], modes.Cc[unix.VTIME] = 1, 0
		return unix.IoctlSetTermios(fd, unix.TCSETS, modes)
	})
}

func (t *Terminal) control(f func(fd int) error) {
	raw, err := t.TTY.SyscallConn()
	t.s.check(err)
	t.s.check(raw.Control(func(fd uintptr) { err = f(int(fd)) }))
	t.s.check(err)
}

// TTYSize is the size that the child sees.
func (t *Terminal) TTYSize() (cols, rows int) {
	t.control(func(fd int) error {
		size, err := unix.IoctlGetWinsize(fd, unix.TIOCGWINSZ)
		if err == nil {
			cols, rows = int(size.Col), int(size.Row)
		}
		return err
	})
	return cols, rows
}

// Write is the program's output. The tty is raw, so a new line is "\r\n".
func (t *Terminal) Write(text string) {
	t.s.t.Helper()
	t.s.check(t.TTY.SetWriteDeadline(time.Now().Add(Patience)))
	_, err := t.TTY.WriteString(text)
	t.s.check(err)
}

// Print writes text and waits until the terminal has read it. It may not be
// drawn yet: wait for that with WaitText or Eventually.
func (t *Terminal) Print(text string) {
	t.s.t.Helper()
	t.Write(text)
	t.unread = []byte(t.Pending())
}

// Pending returns all that the terminal has sent so far and the test has not
// read. It asks for a status report to know where that ends.
func (t *Terminal) Pending() string {
	t.s.t.Helper()
	const ok = "\x1b[0n"
	t.Write("\x1b[5n")
	text := t.ReadUntil(ok)
	return text[:len(text)-len(ok)]
}

// Query writes a request and returns the terminal's reply, "" if it gives none.
func (t *Terminal) Query(request string) string {
	t.s.t.Helper()
	t.Write(request)
	return t.Pending()
}

// ReadUntil returns what the terminal sends, up to and including end.
func (t *Terminal) ReadUntil(end string) string {
	t.s.t.Helper()
	for from := 0; ; {
		if i := bytes.Index(t.unread[from:], []byte(end)); i >= 0 {
			return t.Read(from + i + len(end))
		}
		from = max(0, len(t.unread)-len(end))
		t.fill(end)
	}
}

// Read returns the next n bytes that the terminal sends.
func (t *Terminal) Read(n int) string {
	t.s.t.Helper()
	for len(t.unread) < n {
		t.fill(fmt.Sprintf("%d bytes", n))
	}
	text := string(t.unread[:n])
	t.unread = t.unread[n:]
	return text
}

// Expect fails the test unless the next bytes that the terminal sends are want.
func (t *Terminal) Expect(want string) {
	t.s.t.Helper()
	for checked := 0; checked < len(want); {
		if len(t.unread) == checked {
			t.fill(want[checked:])
		}
		n := min(len(want), len(t.unread))
		if string(t.unread[checked:n]) != want[checked:n] {
			t.s.t.Fatalf("the terminal sent %.200q, want %.200q", t.unread, want)
		}
		checked = n
	}
	t.unread = t.unread[len(want):]
}

func (t *Terminal) fill(awaited string) {
	t.s.t.Helper()
	t.s.check(t.TTY.SetReadDeadline(time.Now().Add(Patience)))
	var buf [4096]byte
	n, err := t.TTY.Read(buf[:])
	t.unread = append(t.unread, buf[:n]...)
	if err != nil {
		t.s.t.Fatalf("waiting for %.200q from the terminal, got %.200q: %v", awaited, t.unread, err)
	}
}
