//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package child

import "golang.org/x/sys/unix"

const (
	getModes, setModes = unix.TIOCGETA, unix.TIOCSETA
	switchChar         = -1
	expandTabs         = 0x4 // OXTABS, which FreeBSD calls TAB3
	utf8Input          = 0   // not every BSD has IUTF8
)

// withDefaultSignals leaves the signals to Go, which resets those that it catches.
func withDefaultSignals(fork func()) { fork() }
