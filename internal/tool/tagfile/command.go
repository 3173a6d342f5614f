package tagfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
	tty "golang.org/x/term"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/encoding/textfile"
)

// After the command has ended, its output is copied until the pty is closed. A
// process that it left behind may never close it, hence these limits.
const (
	lastPause  = 500 * time.Millisecond
	lastPieces = 256
)

// foregroundPoll is how often a job in the background looks whether it is still
// there. A shell sends no signal when it brings a running job to the foreground.
const foregroundPoll = 100 * time.Millisecond

// A relay stands between the user's terminal and the command's pty.
type relay struct {
	marker   *marker
	master   *os.File
	keyboard *os.File   // nil if the output is not to a terminal
	modes    *tty.State // the keyboard's own
	monitor  int        // its process
	seized   bool       // the keyboard is raw
	failure  error      // the first of writing the output
	lastKey  atomic.Uint32
}

// runCommand runs the command of this process's arguments, and returns how it ended.
func runCommand(m *marker, encoding textfile.Encoding) (ending, error) {
	master, slave, err := pty.Open()
	if err != nil {
		return ending{}, fmt.Errorf("cannot open a pty: %w", err)
	}
	r := &relay{marker: m, master: master}
	signals := make(chan os.Signal, len(forwarded)+1)
	signal.Notify(signals, append(forwarded, syscall.SIGWINCH)...)
	if err := r.start(slave); err != nil {
		return ending{}, err
	}
	if r.keyboard != nil {
		signal.Ignore(syscall.SIGTTIN) // Not sooner, or the command would inherit that.
		go copyKeys(master, r, encoding)
	}
	m.dropOwn = m.lang != "" && encoding != textfile.UTF8
	end := r.run(readPieces(master, encoding), signals)
	r.release()
	if r.failure != nil {
		return end, fmt.Errorf("cannot write the output: %w", cause(r.failure))
	}
	// The key was meant for the whole job, such as a script with a loop, but the keyboard was raw.
	if end.signal != 0 && end.signal == signalKeys[byte(r.lastKey.Load())] {
		_ = syscall.Kill(0, end.signal)
	}
	return end, nil
}

// signalKeys are Ctrl+C and Ctrl+\.
var signalKeys = map[byte]syscall.Signal{0x03: syscall.SIGINT, 0x1c: syscall.SIGQUIT}

// Read reads the keyboard. In the background it waits.
func (r *relay) Read(keys []byte) (int, error) {
	for {
		n, err := r.keyboard.Read(keys)
		if n > 0 {
			r.lastKey.Store(uint32(keys[n-1]))
		}
		if !errors.Is(err, syscall.EIO) || r.inForeground() {
			return n, err
		}
		time.Sleep(foregroundPoll)
	}
}

func (r *relay) inForeground() bool {
	group, err := unix.IoctlGetInt(int(r.keyboard.Fd()), unix.TIOCGPGRP)
	return err != nil || group == syscall.Getpgrp()
}

// start makes the pty like the user's terminal, and runs the monitor on it.
func (r *relay) start(slave *os.File) error {
	defer slave.Close()
	self, err := os.Executable()
	if err != nil {
		return fmt.Errorf("cannot find gxterm's own file: %w", err)
	}
	cmd := exec.Command(self, os.Args[1:]...)
	cmd.Env = append(os.Environ(), monitorVariable+"=1")
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, slave, os.Stderr
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: syscall.Stdout}
	if r.findKeyboard(); r.keyboard == nil {
		_, err = tty.MakeRaw(int(slave.Fd())) // A file gets LF, not CR LF.
	} else {
		err = tty.Restore(int(slave.Fd()), r.modes)
		if r.keyboard == os.Stdin {
			cmd.Stdin = slave
		}
		if isTerminal(os.Stderr) {
			cmd.Stderr = slave
		}
	}
	if err == nil {
		r.seize()
		err = cmd.Start()
	}
	if err != nil {
		r.release()
		return fmt.Errorf("cannot start the command: %w", err)
	}
	r.monitor = cmd.Process.Pid
	return nil
}

// findKeyboard looks beyond stdin, since a pager reads its text from there.
func (r *relay) findKeyboard() {
	if !isTerminal(os.Stdout) {
		return
	}
	keyboard := os.Stdin
	if !isTerminal(keyboard) {
		var err error
		if keyboard, err = os.Open("/dev/tty"); err != nil {
			return
		}
	}
	if modes, err := tty.GetState(int(keyboard.Fd())); err == nil {
		r.keyboard, r.modes = keyboard, modes
	}
}

// seize has the user's terminal pass every byte, if this job is in its foreground.
func (r *relay) seize() {
	if r.keyboard != nil && r.inForeground() {
		_, _ = tty.MakeRaw(int(r.keyboard.Fd())) // It can only fail if the terminal has gone.
		r.seized = true
	}
	r.resize()
}

// release leaves the user's terminal as it was found.
func (r *relay) release() {
	r.write(r.marker.finish())
	if r.seized {
		r.seized = false
		_ = tty.Restore(int(r.keyboard.Fd()), r.modes)
	}
}

func (r *relay) resize() {
	if pty.InheritSize(os.Stdout, r.master) != nil {
		_ = pty.Setsize(r.master, &pty.Winsize{Rows: 24, Cols: 80})
	}
}

func (r *relay) run(output <-chan []byte, signals <-chan os.Signal) ending {
	stopped, ended := make(chan struct{}), make(chan ending)
	go func() { ended <- await(r.monitor, func() { stopped <- struct{}{} }) }()
	var poll <-chan time.Time
	for {
		if poll == nil && r.keyboard != nil && !r.seized {
			poll = time.After(foregroundPoll)
		}
		select {
		case <-poll:
			poll = nil
			r.seize()
		case piece, open := <-output:
			if !open {
				output = nil
			}
			r.show(piece)
		case sig := <-signals:
			r.pass(sig.(syscall.Signal))
		case <-stopped:
			r.drain(output, lastPause/10)
			r.suspend()
		case end := <-ended:
			r.drain(output, lastPause)
			return end
		}
	}
}

func (r *relay) show(piece []byte) {
	if r.write(r.marker.mark(piece)); r.failure != nil {
		r.pass(syscall.SIGHUP)
	}
}

func (r *relay) write(text []byte) {
	if len(text) > 0 {
		_, err := os.Stdout.Write(text)
		r.failure = cmp.Or(r.failure, err)
	}
}

func (r *relay) drain(output <-chan []byte, pause time.Duration) {
	for n := 0; output != nil && n < lastPieces; n++ {
		select {
		case piece, open := <-output:
			if !open {
				return
			}
			r.show(piece)
		case <-time.After(pause):
			return
		}
	}
}

func (r *relay) pass(sig syscall.Signal) {
	if sig == syscall.SIGWINCH {
		r.resize()
		return
	}
	if sig == syscall.SIGCONT {
		r.seize()
	}
	_ = syscall.Kill(r.monitor, sig)
}

// suspend stops this job as the command has stopped, until the shell sends SIGCONT.
func (r *relay) suspend() {
	if !hasJobControl() {
		r.pass(syscall.SIGCONT)
		return
	}
	r.release()
	_ = syscall.Kill(0, syscall.SIGSTOP)
}

// hasJobControl reports whether a shell has put this process in a group of its
// own. In the group of a session's leader, nobody would continue it.
func hasJobControl() bool {
	session, err := unix.Getsid(0)
	return err == nil && session != syscall.Getpgrp()
}

// readPieces delivers a pty's output as UTF-8, until it is closed.
func readPieces(master io.Reader, encoding textfile.Encoding) <-chan []byte {
	pieces := make(chan []byte)
	go func() {
		defer close(pieces)
		decoder, buf := encoding.NewDecoder(), make([]byte, 32<<10)
		for last := false; !last; {
			n, err := master.Read(buf)
			last = err != nil
			pieces <- bytes.Clone(decoder.Decode(buf[:n], last))
		}
	}()
	return pieces
}

// copyKeys sends the keyboard's UTF-8 to the command in its encoding.
func copyKeys(master io.Writer, keyboard io.Reader, encoding textfile.Encoding) {
	enc, _ := charset.Find(string(encoding))
	if enc.IsUTF8() {
		_, _ = io.Copy(master, keyboard)
		return
	}
	filter := charset.NewFilter(enc, charset.Options{})
	for piece := range readPieces(keyboard, textfile.UTF8) {
		keys, _ := filter.Encode(nil, piece)
		if _, err := master.Write(keys); err != nil {
			return
		}
	}
}
