package tagfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
)

// monitorVariable tells a second gxterm, with the same arguments, to be the monitor.
const monitorVariable = "GXTERM_TAG_MONITOR"

// forwarded are the signals that pass through to the command.
var forwarded = []os.Signal{
	syscall.SIGHUP, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGUSR1, syscall.SIGUSR2,
	syscall.SIGTSTP, syscall.SIGCONT,
}

// monitor runs the command as the foreground job of the new pty. It stops
// whenever the command does, and ends as the command ends.
//
// The kernel ignores Ctrl+Z for a job whose parent is in another session, so
// the command cannot be the leader of the pty's session itself.
func monitor(command []string) int {
	const cannotRun, notFound = 126, 127
	signals := make(chan os.Signal, len(forwarded))
	signal.Notify(signals, forwarded...)
	_ = os.Unsetenv(monitorVariable)
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	cmd.SysProcAttr = &syscall.SysProcAttr{Foreground: true, Ctty: syscall.Stdout}
	if err := cmd.Start(); errors.Is(err, exec.ErrNotFound) || errors.Is(err, fs.ErrNotExist) {
		warn(fmt.Sprintf("cannot run %s: not found", command[0]))
		return notFound
	} else if err != nil {
		warn(fmt.Sprintf("cannot run %s: %v", command[0], cause(err)))
		return cannotRun
	}
	go func() {
		for sig := range signals {
			_ = syscall.Kill(-cmd.Process.Pid, sig.(syscall.Signal))
		}
	}()
	return await(cmd.Process.Pid, func() { _ = syscall.Kill(os.Getpid(), syscall.SIGSTOP) }).imitate()
}
