package main

import (
	"bytes"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/jezek/xgb/xproto"
	"golang.org/x/sys/unix"

	"gxterm/test/xtest"
)

const (
	patience = 15 * time.Second // for one step
	lifetime = time.Minute      // of one terminal
	// memoryCap is for the data of each process, the benchmark's own included.
	memoryCap = 2 << 30
	// floodCap is the most that one flood writes.
	floodCap = 200 << 20

	usualScrollback = 10_000
	idleChild       = "exec sleep 60"
)

// session is one terminal process with its child, on whose tty the benchmark
// plays the program.
type session struct {
	*bench
	process *xtest.Process
	window  xproto.Window
	tty     *os.File
	startup time.Duration // from exec to the child's first output on the screen
}

// open starts a terminal that ends with the current trial. Its child shows
// the marker and goes on with a shell script.
func (b *bench) open(t terminal, scrollback int, script string) *session {
	return b.focus(b.launch(t, scrollback, script), image.Pt(cols, rows))
}

// focus gives a terminal the keys, and waits until it has a size.
func (b *bench) focus(s *session, size image.Point) *session {
	b.Check(xproto.SetInputFocusChecked(b.screen.conn, xproto.InputFocusPointerRoot, s.window, xproto.TimeCurrentTime).Check())
	b.server.WaitFor(fmt.Sprint("a size of ", size), func() bool { return s.size() == size })
	return s
}

// launch is open for a terminal of any size, on any server that shows in the screen's corner.
func (b *bench) launch(t terminal, scrollback int, script string) *session {
	program := t.program
	if t.name == subject {
		program = xtest.Binary(b)
	}
	report := filepath.Join(b.server.Home, "child")
	b.Check(os.WriteFile(report, nil, 0o600))
	cmd := b.server.Command(program, slices.Concat(t.args(b.outline, scrollback), []string{"-e", "/bin/sh", "-c",
		`printf %s "$1"; echo $$ $WINDOWID > "$0"; ` + script, report, marker})...)
	if t.name == baseline { // Builds whose font indexes differ would each rebuild the other's.
		cmd.Env = append(cmd.Env, "XDG_CACHE_HOME="+filepath.Join(b.server.Home, "baseline-cache"))
	}
	b.screen.waitFor("end of the last terminal", lacksMarker)

	s := &session{bench: b}
	s.startup = timed(func() {
		s.process = b.server.SpawnCommand(cmd)
		if err := b.Run(func() { b.screen.waitFor("first output", showsMarker) }); err != nil {
			b.Fatalf("%v %s", err, s.process.Stderr())
		}
	})
	var child int
	b.server.Eventually(func() error {
		line, _ := os.ReadFile(report)
		_, err := fmt.Sscanf(string(line), "%d %d\n", &child, &s.window)
		return err
	})
	s.tty = b.openBlocking(fmt.Sprintf("/proc/%d/fd/0", child))
	return s
}

// size is the tty's, in cells.
func (s *session) size() image.Point {
	size, err := unix.IoctlGetWinsize(int(s.tty.Fd()), unix.TIOCGWINSZ)
	s.Check(err)
	return image.Pt(int(size.Col), int(size.Row))
}

// showMarker gives the time that the marker takes to appear after some other output.
func (s *session) showMarker(before string) time.Duration {
	return timed(func() {
		s.write(before + marker)
		s.screen.waitFor("marker", showsMarker)
	})
}

// openBlocking opens a tty outside Go's poller, so that writes block as those
// of a C program do.
func (b *bench) openBlocking(path string) *os.File {
	fd, err := syscall.Open(path, syscall.O_RDWR|syscall.O_NOCTTY|syscall.O_CLOEXEC, 0)
	b.Check(err)
	tty := os.NewFile(uintptr(fd), path)
	b.Cleanup(func() { tty.Close() })
	return tty
}

func (b *bench) makeRaw(tty *os.File) {
	modes, err := unix.IoctlGetTermios(int(tty.Fd()), unix.TCGETS)
	b.Check(err)
	modes.Iflag, modes.Oflag, modes.Lflag = 0, 0, 0
	modes.Cc[unix.VMIN], modes.Cc[unix.VTIME] = 1, 0
	b.Check(unix.IoctlSetTermios(int(tty.Fd()), unix.TCSETS, modes))
}

func (s *session) write(text string) {
	_, err := s.tty.WriteString(text)
	s.Check(err)
}

// clear empties the screen, and returns when the marker is gone.
func (s *session) clear() {
	s.write("\x1b[H\x1b[2J")
	s.screen.waitFor("blank cell", lacksMarker)
}

// within kills the terminal if f, which is blocked on it, takes too long.
func (s *session) within(d time.Duration, f func()) {
	watchdog := time.AfterFunc(d, func() { s.process.Signal(syscall.SIGKILL) })
	err := s.Run(f)
	if !watchdog.Stop() {
		s.Fatalf("not finished after %v", d)
	}
	s.Check(err)
}

// sync returns when the terminal has read all that was written to a raw tty.
func (b *bench) sync(tty *os.File) {
	_, err := tty.WriteString("\x1b[6n")
	b.Check(err)
	var reply [64]byte
	for n := 0; !bytes.Contains(reply[:n], []byte("R")); {
		n, err = tty.Read(reply[:])
		b.Check(err)
	}
}

func timed(f func()) time.Duration {
	start := time.Now()
	f()
	return time.Since(start)
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }
