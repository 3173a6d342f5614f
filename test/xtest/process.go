package xtest

import (
	"bytes"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"
)

// memoryCap bounds each process's address space. Go reserves over 1 GB of it.
const memoryCap = "--as=6000000000"

// Process is a program that the harness started. It is ended with its test.
type Process struct {
	Pid int

	server         *Server
	cmd            *exec.Cmd
	stdout, stderr lockedBuffer
	done           chan struct{}
}

// Command prepares a client of the server, under the memory cap, in Home.
func (s *Server) Command(name string, args ...string) *exec.Cmd {
	s.t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		s.t.Fatalf("%v (`make packages` installs what the tests need)", err)
	}
	cmd := exec.Command("prlimit", slices.Concat([]string{memoryCap, "--core=0", path}, args)...)
	cmd.Env, cmd.Dir = slices.Clone(s.env), s.Home
	return cmd
}

// Spawn starts a client and does not wait for it.
func (s *Server) Spawn(name string, args ...string) *Process {
	s.t.Helper()
	return s.SpawnCommand(s.Command(name, args...))
}

// SpawnCommand is Spawn for a Command that the test has adjusted.
func (s *Server) SpawnCommand(cmd *exec.Cmd) *Process {
	s.t.Helper()
	p := &Process{server: s, cmd: cmd, done: make(chan struct{})}
	if cmd.Stdout == nil {
		cmd.Stdout = &p.stdout
	}
	if cmd.Stderr == nil {
		cmd.Stderr = &p.stderr
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
	cmd.WaitDelay = 200 * time.Millisecond // A daemon such as xclip keeps the pipes open.
	s.check(cmd.Start())
	p.Pid = cmd.Process.Pid
	watchdog := time.AfterFunc(s.Lifetime, func() { p.Signal(syscall.SIGKILL) })
	go func() {
		_ = cmd.Wait() // Wait reads the status from ProcessState.
		watchdog.Stop()
		close(p.done)
	}()
	s.t.Cleanup(func() {
		s.saveFailure()
		p.Stop()
		// gxterm lives through a panic, but a test does not.
		if _, report, found := strings.Cut(p.Stderr(), "gxterm: internal error"); found && !s.t.Failed() {
			s.t.Fatalf("%s recovered from a panic%s", p, report)
		}
		if text := p.Stderr(); s.t.Failed() && text != "" {
			s.t.Logf("%s wrote to stderr:\n%s", p, text[:min(len(text), 4000)])
		}
	})
	return p
}

// Run runs a client to its end and returns its output. It must succeed.
func (s *Server) Run(name string, args ...string) string {
	s.t.Helper()
	return s.RunInput("", name, args...)
}

// RunInput is Run with text on standard input.
func (s *Server) RunInput(input, name string, args ...string) string {
	s.t.Helper()
	cmd := s.Command(name, args...)
	cmd.Stdin = strings.NewReader(input)
	p := s.SpawnCommand(cmd)
	if status := p.Wait(); status != 0 {
		s.t.Fatalf("%s: exit status %d\n%s", p, status, p.Stderr())
	}
	return p.Stdout()
}

// Wait waits for the process's end and returns its status, -1 after a signal.
func (p *Process) Wait() int {
	p.server.t.Helper()
	select {
	case <-p.done:
	case <-time.After(Patience):
		p.server.t.Fatalf("%s is still running after %v", p, Patience)
	}
	return p.cmd.ProcessState.ExitCode()
}

// Exited reports whether the process has ended.
func (p *Process) Exited() bool {
	select {
	case <-p.done:
		return true
	default:
		return false
	}
}

// Signal signals the process, if it is still there.
func (p *Process) Signal(sig syscall.Signal) { _ = p.cmd.Process.Signal(sig) }

// Stop ends the process and its group, politely at first.
func (p *Process) Stop() {
	for _, sig := range []syscall.Signal{syscall.SIGTERM, syscall.SIGKILL} {
		if p.Exited() {
			return
		}
		_ = syscall.Kill(-p.Pid, sig) // It may have ended meanwhile.
		p.Signal(syscall.SIGCONT)
		select {
		case <-p.done:
		case <-time.After(2 * time.Second):
		}
	}
}

// Stdout is what the process has written to standard output so far.
func (p *Process) Stdout() string { return p.stdout.String() }

// Stderr is what the process has written to standard error so far.
func (p *Process) Stderr() string { return p.stderr.String() }

func (p *Process) String() string {
	line := strings.Join(p.cmd.Args, " ")
	line = strings.TrimPrefix(line, "prlimit "+memoryCap+" --core=0 ")
	return line[:min(len(line), 200)]
}

type lockedBuffer struct {
	mu  sync.Mutex
	buf bytes.Buffer
}

func (b *lockedBuffer) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.buf.Write(p)
}

func (b *lockedBuffer) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.buf.String()
}
