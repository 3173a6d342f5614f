package child

import (
	"os"
	"os/signal"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

const (
	getModes, setModes = unix.TCGETS, unix.TCSETS
	switchChar         = unix.VSWTC
	expandTabs         = unix.TAB3
	utf8Input          = unix.IUTF8
	hasUTF8Input       = true
	disabledChar       = 0 // _POSIX_VDISABLE
)

// C libraries keep these signals for themselves, so Go will not catch them. glibc's
// posix_spawn leaves them ignored, as in whatever make starts.
const firstLibcSignal, lastLibcSignal = 32, 34

// withDefaultSignals runs fork so that the new process has no signal blocked or
// ignored, whatever the terminal inherited. Go resets the signals that it
// catches, so those that were ignored are caught, and dropped, from here on.
func withDefaultSignals(fork func()) {
	status, _ := os.ReadFile("/proc/self/status") // Without it, none is known to be ignored.
	_, rest, _ := strings.Cut(string(status), "SigIgn:\t")
	digits, _, _ := strings.Cut(rest, "\n")
	ignored, _ := strconv.ParseUint(digits, 16, 64)
	for sig := syscall.Signal(1); ignored != 0; sig, ignored = sig+1, ignored>>1 {
		switch {
		case ignored&1 == 0:
		case sig >= firstLibcSignal && sig <= lastLibcSignal:
			const maskSize = 8
			var byDefault [4]uint64 // a struct sigaction of zeros
			_, _, _ = unix.RawSyscall6(unix.SYS_RT_SIGACTION, uintptr(sig), uintptr(unsafe.Pointer(&byDefault)), 0, maskSize, 0, 0)
		default:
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
