//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package child

import (
	"runtime"

	"golang.org/x/sys/unix"
)

const (
	getModes, setModes = unix.TIOCGETA, unix.TIOCSETA
	switchChar         = -1
	expandTabs         = 0x4    // OXTABS, which FreeBSD calls TAB3
	utf8Input          = 0x4000 // IUTF8, which FreeBSD has since version 14. Earlier ones ignore the bit.
	hasUTF8Input       = runtime.GOOS == "darwin" || runtime.GOOS == "freebsd"
	disabledChar       = 0xff // _POSIX_VDISABLE
)

// withDefaultSignals leaves the signals to Go, which resets those that it catches.
func withDefaultSignals(fork func()) { fork() }
