package child

import (
	"cmp"
	"fmt"

	"golang.org/x/sys/unix"

	"gxterm/resources"
)

// controlChars gives the termios index of each name in ttyModes, or -1 if the system has none.
var controlChars = [...]struct {
	name  string
	index int
}{
	{"intr", unix.VINTR}, {"quit", unix.VQUIT}, {"erase", unix.VERASE}, {"kill", unix.VKILL},
	{"eof", unix.VEOF}, {"eol", unix.VEOL}, {"eol2", unix.VEOL2}, {"swtch", switchChar},
	{"start", unix.VSTART}, {"stop", unix.VSTOP}, {"susp", unix.VSUSP}, {"rprnt", unix.VREPRINT},
	{"flush", unix.VDISCARD}, {"weras", unix.VWERASE}, {"lnext", unix.VLNEXT},
}

func (c *Child) changeModes(change func(*unix.Termios)) error {
	return c.master.Control(func(fd int) error {
		modes, err := unix.IoctlGetTermios(fd, getModes)
		if err != nil {
			return err
		}
		change(modes)
		return unix.IoctlSetTermios(fd, setModes, modes)
	})
}

// localModes returns the tty's c_lflag.
func (c *Child) localModes() (flags uint64) {
	_ = c.master.Control(func(fd int) error { // An adopted descriptor need not be a tty.
		modes, err := unix.IoctlGetTermios(fd, getModes)
		if err == nil {
			flags = uint64(modes.Lflag) //nolint:unconvert // Its type depends on the system.
		}
		return err
	})
	return flags
}

// Canonical reports whether the tty gives the program its input by lines.
func (c *Child) Canonical() bool { return c.localModes()&unix.ICANON != 0 }

// HidesTyping reports whether the tty gives input by lines and does not echo it, as at a password prompt.
func (c *Child) HidesTyping() bool { return c.localModes()&(unix.ICANON|unix.ECHO) == unix.ICANON }

// SetModes applies ttyModes, and returns the erase character that results.
func (c *Child) SetModes(settings []resources.TTYMode) (erase byte, err error) {
	err = c.changeModes(func(modes *unix.Termios) {
		for _, setting := range settings {
			switch setting.Name {
			case "tabs":
				modes.Oflag &^= expandTabs
			case "-tabs":
				modes.Oflag |= expandTabs
			}
			for _, char := range controlChars {
				if char.name == setting.Name && char.index >= 0 {
					modes.Cc[char.index] = cmp.Or(setting.Char, disabledChar)
				}
			}
		}
		erase = modes.Cc[unix.VERASE]
	})
	if err != nil {
		return 0, fmt.Errorf("cannot set the tty's modes: %w", err)
	}
	return erase, nil
}

// SetUTF8 tells the tty whether erasing takes back a UTF-8 character or a byte.
func (c *Child) SetUTF8(on bool) {
	_ = c.changeModes(func(modes *unix.Termios) { // An adopted descriptor need not be a tty.
		if on && hasUTF8Input {
			modes.Iflag |= utf8Input
		} else if hasUTF8Input {
			modes.Iflag &^= utf8Input
		}
	})
}

// RefuseMessages keeps other users from writing to the tty, as `mesg n` does.
func (c *Child) RefuseMessages() error { return c.slave.Chmod(0o600) }
