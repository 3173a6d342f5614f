package app

import (
	"os"
	"os/exec"
	"slices"
	"syscall"

	"gxterm/internal/sys/loop"
	"gxterm/resources"
)

// launcher starts commands in the program's directory, with no shell and apart from the terminal.
type launcher struct {
	cfg       *resources.Config
	loop      *loop.Loop
	display   string
	directory func() string
	status    notices
}

// command prepares a command, for a caller that has more to set.
func (l *launcher) command(argv []string) *exec.Cmd {
	cmd := exec.Command(argv[0], argv[1:]...)
	cmd.Dir, cmd.Stderr = l.directory(), os.Stderr
	cmd.Env = append(cmd.Environ(), "DISPLAY="+l.display)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	return cmd
}

// launch starts a command, and tells the user if it fails.
func (l *launcher) launch(argv []string) {
	cmd := l.command(argv)
	if err := cmd.Start(); err != nil {
		l.status.refuse("not run", err)
		return
	}
	go func() {
		if err := cmd.Wait(); err != nil {
			l.loop.Post(func() { l.status.refuse(argv[0], err) })
		}
	}()
}

// newTerminal is spawn-new-terminal.
func (l *launcher) newTerminal() {
	if err := l.spawnTerminal(); err != nil {
		l.status.refuse("cannot start a new terminal", err)
	}
}

// spawnTerminal starts another gxterm with the same options and a shell.
func (l *launcher) spawnTerminal() error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	options := os.Args[1:]
	options = options[:len(options)-len(l.cfg.Process.Command)]
	if len(l.cfg.Process.Command) > 0 {
		options = options[:len(options)-1] // -e
	}
	if l.cfg.Process.Slave != nil || l.cfg.Window.Into != 0 {
		options = nil
	}
	cmd := l.command(slices.Concat([]string{self, "-display", l.display}, options))
	if err := cmd.Start(); err != nil {
		return err
	}
	go func() { _ = cmd.Wait() }() // It reports its own errors.
	return nil
}
