// Package launcher starts the commands that open links, print and notify, and new terminals.
package launcher

import (
	"os"
	"os/exec"
	"slices"
	"syscall"

	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/resources"
)

// Launcher starts commands in the program's directory, with no shell and apart from the terminal.
type Launcher struct {
	Cfg       *resources.Process
	Embedded  bool // the window is inside another program's
	Loop      *loop.Loop
	Display   string
	Directory func() string
	Status    notice.Board
}

// Command prepares a command, for a caller that has more to set.
func (l *Launcher) Command(argv []string) *exec.Cmd {
	cmd := exec.Command(argv[0], argv[1:]...)
	cmd.Dir, cmd.Stderr = l.Directory(), os.Stderr
	cmd.Env = append(cmd.Environ(), "DISPLAY="+l.Display)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	return cmd
}

// Launch starts a command, and tells the user if it fails.
func (l *Launcher) Launch(argv []string) {
	cmd := l.Command(argv)
	if err := cmd.Start(); err != nil {
		l.Status.Refuse("not run", err)
		return
	}
	go func() {
		if err := cmd.Wait(); err != nil {
			l.Loop.Post(func() { l.Status.Refuse(argv[0], err) })
		}
	}()
}

// NewTerminal is spawn-new-terminal.
func (l *Launcher) NewTerminal() { l.InTerminal(nil) }

// InTerminal starts another gxterm with the same options. It runs argv, or without that a shell.
func (l *Launcher) InTerminal(argv []string) {
	if err := l.spawnTerminal(argv); err != nil {
		l.Status.Refuse("cannot start a new terminal", err)
	}
}

func (l *Launcher) spawnTerminal(argv []string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	options := os.Args[1:]
	options = options[:len(options)-len(l.Cfg.Command)]
	if len(l.Cfg.Command) > 0 {
		options = options[:len(options)-1] // -e
	}
	if l.Cfg.Slave != nil || l.Embedded {
		options = nil
	}
	if len(argv) > 0 {
		if _, err := exec.LookPath(argv[0]); err != nil {
			return err
		}
		options = slices.Concat(options, []string{"-e"}, argv)
	}
	cmd := l.Command(slices.Concat([]string{self, "-display", l.Display}, options))
	if err := cmd.Start(); err != nil {
		return err
	}
	go func() { _ = cmd.Wait() }() // It reports its own errors.
	return nil
}
