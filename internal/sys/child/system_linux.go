package child

import (
	"os"
	"os/signal"
	"runtime"
	"strconv"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

const (
	getModes, setModes = unix.TCGETS, unix.TCSETS
	switchChar         = unix.VSWTC
	expandTabs         = unix.TAB3
	utf8Input          = unix.IUTF8
)

// withDefaultSignals runs fork so that the new process has no signal blocked or
// ignored, whatever the terminal inherited. Go resets the signals that it
// catches, so those that were ignored are caught, and dropped, from here on.
func withDefaultSignals(fork func()) {
	status, _ := os.ReadFile("/proc/self/status") // Without it, none is known to be ignored.
	_, rest, _ := strings.Cut(string(status), "SigIgn:\t")
	digits, _, _ := strings.Cut(rest, "\n")
	ignored, _ := strconv.ParseUint(digits, 16, 64)
	for sig := syscall.Signal(1); ignored != 0; sig, ignored = sig+1, ignored>>1 {
		if ignored&1 != 0 {
			signal.Notify(make(chan os.Signal, 1), sig)
		}
	}

	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var none, blocked unix.Sigset_t
	if unix.PthreadSigmask(unix.SIG_SETMASK, &none, &blocked) == nil {
		defer unix.PthreadSigmask(unix.SIG_SETMASK, &blocked, nil) //nolint:errcheck // It has just worked.
	}
	fork()
}
