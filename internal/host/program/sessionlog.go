package program

import (
	"fmt"
	"os"
	"time"

	"gxterm/internal/sys/notice"
)

// sessionLog copies the program's output to a file, for -l.
type sessionLog struct {
	file *os.File
	made string // the last file that it made, which logging returns to within the same second
}

func (l *sessionLog) active() bool { return l.file != nil }

// open appends to the named file, or makes a new one with a name like xterm's.
func (l *sessionLog) open(name string) (err error) {
	if l.active() {
		return nil
	}
	flags := os.O_WRONLY | os.O_CREATE | os.O_APPEND
	switch name {
	case "-":
		l.file = os.Stdout
		return nil
	case "":
		host, _ := os.Hostname() // The name is still unique without it.
		name = fmt.Sprintf("Xterm.log.%s.%s.%d", host, time.Now().Format("2006.01.02.15.04.05"), os.Getpid())
		if name != l.made {
			flags |= os.O_EXCL
		}
	}
	if l.file, err = os.OpenFile(name, flags, 0o600); err != nil {
		return fmt.Errorf("cannot log: %w", err)
	}
	l.made = name
	return nil
}

func (l *sessionLog) write(data []byte) {
	if !l.active() {
		return
	}
	if _, err := l.file.Write(data); err != nil {
		notice.Warn(fmt.Errorf("logging stops: %w", err))
		l.close()
	}
}

func (l *sessionLog) close() {
	if l.active() && l.file != os.Stdout {
		l.file.Close()
	}
	l.file = nil
}
