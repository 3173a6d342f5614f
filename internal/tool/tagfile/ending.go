package tagfile

import (
	"errors"
	"fmt"
	"syscall"
)

// ending is how a command has ended: with a status, or of a signal.
type ending struct {
	status int
	signal syscall.Signal
}

// await waits for a child to end, and calls stopped each time that it stops.
func await(pid int, stopped func()) ending {
	for {
		var status syscall.WaitStatus
		switch _, err := syscall.Wait4(pid, &status, syscall.WUNTRACED, nil); {
		case errors.Is(err, syscall.EINTR):
		case err != nil:
			warn("cannot wait for the command: " + err.Error())
			return ending{status: 1}
		case status.Exited():
			return ending{status: status.ExitStatus()}
		case status.Signaled():
			return ending{128 + int(status.Signal()), status.Signal()}
		default:
			stopped()
		}
	}
}

// imitate dies of the command's signal, since a shell tells that from any status. Otherwise it
// returns the status. Go's runtime would ignore some signals and print its stacks for others, so
// the process becomes a shell first.
func (e ending) imitate() int {
	if e.signal != 0 {
		script := fmt.Sprintf("ulimit -c 0; kill -%d $$; exit %d", e.signal, e.status)
		_ = syscall.Exec("/bin/sh", []string{"sh", "-c", script}, nil) // The status is the next best.
	}
	return e.status
}
