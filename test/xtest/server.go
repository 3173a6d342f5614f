// Package xtest is the harness of the tests that need an X server. It starts
// Xvfb, runs gxterm and other clients on it, types, clicks and reads pixels.
//
// Only one server runs on the machine at a time, and every process has a memory
// cap and a deadline, so that a fault cannot take the machine down. A test waits
// for conditions and never for a fixed time. A failed test leaves a screenshot
// in build/failures.
package xtest

import (
	"bufio"
	"cmp"
	"encoding/hex"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/xconn"
)

// Patience is how long a wait lasts before its test fails. GXTERM_PATIENCE, a
// duration such as 3s, shortens the wait for a failure that is being mended.
var Patience = func() time.Duration {
	d, _ := time.ParseDuration(os.Getenv("GXTERM_PATIENCE"))
	return cmp.Or(d, 20*time.Second)
}()

// T is the part of testing.TB that the harness uses.
type T interface {
	Helper()
	Name() string
	Fatalf(format string, args ...any)
	Logf(format string, args ...any)
	Failed() bool
	Cleanup(func())
}

// Server is a running Xvfb.
type Server struct {
	Display string
	Home    string      // an empty directory, the clients' HOME
	Conn    *xconn.Conn // the test's own connection; its Loop runs only if the test turns it
	Process *Process
	// Lifetime is when processes started from now on are killed, come what may.
	Lifetime time.Duration

	t     T
	env   []string
	saved bool // the screenshot of a failure
}

// Options changes how the server starts.
type Options struct {
	Depth    int           // 24 if zero
	Size     string        // "1600x1200" if empty
	Args     []string      // more arguments for Xvfb, such as "-fp", "built-ins"
	Cookie   string        // 32 hex digits that clients must present, from ~/.Xauthority unless told otherwise
	Lifetime time.Duration // three minutes if zero
}

// Start runs a server until the test ends. A test and its subtests can have only
// one at a time.
func Start(t T) *Server {
	t.Helper()
	return StartWith(t, Options{})
}

// StartWith is Start with options.
func StartWith(t T, o Options) *Server {
	t.Helper()
	if o.Depth == 0 {
		o.Depth = 24
	}
	if o.Size == "" {
		o.Size = "1600x1200"
	}
	if o.Lifetime == 0 {
		o.Lifetime = 3 * time.Minute
	}
	s := &Server{t: t, Lifetime: o.Lifetime}
	prebuild()
	s.lockMachine()
	var err error
	s.Home, err = os.MkdirTemp("", "gxterm-home")
	s.check(err)
	t.Cleanup(func() { os.RemoveAll(s.Home) })
	s.env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + s.Home, "LANG=C.UTF-8", "SHELL=/bin/sh"}

	o.Args = append(s.isolate(), o.Args...)
	if o.Cookie != "" {
		o.Args = append(slices.Clone(o.Args), "-auth", s.authorize(o.Cookie))
	}
	number, announce, err := os.Pipe()
	s.check(err)
	defer number.Close()
	cmd := s.Command("Xvfb", slices.Concat([]string{"-displayfd", "3", "-noreset", "-nolisten", "tcp",
		"-screen", "0", o.Size + "x" + strconv.Itoa(o.Depth)}, o.Args)...)
	cmd.ExtraFiles = []*os.File{announce}
	s.Process = s.SpawnCommand(cmd)
	announce.Close()
	line, err := bufio.NewReader(number).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %s", s.Process.Stderr())
	}
	s.Display = ":" + strings.TrimSpace(line)
	s.Setenv("DISPLAY", s.Display)
	s.Conn = s.Dial()
	t.Cleanup(s.saveFailure)
	return s
}

// authorize writes an authority file whose one entry fits any display, and has
// the test's own connections use it.
func (s *Server) authorize(cookie string) (path string) {
	secret, err := hex.DecodeString(cookie)
	s.check(err)
	path = s.WriteFile(".Xauthority", "\xff\xff\x00\x00\x00\x00\x00\x12MIT-MAGIC-COOKIE-1\x00\x10"+string(secret))
	old := os.Getenv("XAUTHORITY")
	s.check(os.Setenv("XAUTHORITY", path))
	s.t.Cleanup(func() { os.Setenv("XAUTHORITY", old) })
	return path
}

func (s *Server) lockMachine() {
	lock, err := os.OpenFile(filepath.Join(os.TempDir(), "gxterm-test-xvfb.lock"), os.O_CREATE|os.O_RDONLY, 0o666)
	s.check(err)
	s.t.Cleanup(func() { lock.Close() })
	s.check(syscall.Flock(int(lock.Fd()), syscall.LOCK_EX))
}

// Dial opens another connection, with a loop of its own, until the test ends.
func (s *Server) Dial() *xconn.Conn {
	s.t.Helper()
	c, err := xconn.Dial(s.Display, loop.New())
	s.check(err)
	s.t.Cleanup(c.Close)
	return c
}

// Setenv sets a variable for the clients started from now on. They inherit
// nothing but PATH from the test.
func (s *Server) Setenv(name, value string) {
	s.Unsetenv(name)
	s.env = append(s.env, name+"="+value)
}

// Unsetenv takes a variable away from the clients started from now on.
func (s *Server) Unsetenv(name string) {
	s.env = slices.DeleteFunc(s.env, func(e string) bool { return strings.HasPrefix(e, name+"=") })
}

// WriteFile makes a file under Home, executable if it starts with "#!", and
// returns its path.
func (s *Server) WriteFile(name, content string) string {
	s.t.Helper()
	path, mode := filepath.Join(s.Home, name), os.FileMode(0o600)
	if strings.HasPrefix(content, "#!") {
		mode = 0o700
	}
	s.check(os.MkdirAll(filepath.Dir(path), 0o700))
	s.check(os.WriteFile(path, []byte(content), mode))
	return path
}

// WaitFor fails the test unless the condition comes true.
func (s *Server) WaitFor(what string, condition func() bool) {
	s.t.Helper()
	s.Eventually(func() error {
		if !condition() {
			return fmt.Errorf("still waiting for %s", what)
		}
		return nil
	})
}

// Eventually fails the test, with the last error, unless check comes to return nil.
func (s *Server) Eventually(check func() error) {
	s.t.Helper()
	deadline := time.Now().Add(Patience)
	for pause := time.Millisecond; ; pause = min(2*pause, 50*time.Millisecond) {
		err := check()
		if err == nil {
			return
		}
		if time.Now().After(deadline) {
			s.t.Fatalf("after %v: %v", Patience, err)
		}
		time.Sleep(pause)
	}
}

func (s *Server) check(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatalf("%v", err)
	}
}
