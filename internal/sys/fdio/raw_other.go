//go:build !linux

package fdio

import "golang.org/x/sys/unix"

// These systems promise no stable numbers for their calls, so they get the ordinary ones.

func read(fd int, p []byte) (int, error)  { return unix.Read(fd, p) }
func write(fd int, p []byte) (int, error) { return unix.Write(fd, p) }
