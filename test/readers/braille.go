package readers

import (
	"bufio"
	"errors"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"gxterm/test/xtest"
)

// Braille is BRLTTY with its AT-SPI 2 screen driver, and a virtual display of 40 cells.
type Braille struct {
	desktop *Desktop
	shown   atomic.Value // a string
}

// guestPolicy lets BRLTTY onto a bus of root's.
func guestPolicy() string {
	if os.Getuid() != 0 {
		return ""
	}
	return `<allow user="root"/><allow user="nobody"/>`
}

// Braille starts BRLTTY, after UseOneBus. It uses no device and none of the machine's
// settings. Root runs it as nobody, since with privileges it would take over keyboards and consoles.
func (d *Desktop) Braille() *Braille {
	d.t.Helper()
	dir := filepath.Join(d.Home, "brltty")
	b, socket := &Braille{desktop: d}, filepath.Join(dir, "display")
	b.shown.Store("")
	d.check(os.Mkdir(dir, 0o700))
	listener, err := net.ListenUnix("unix", &net.UnixAddr{Name: socket, Net: "unix"})
	d.check(err)
	defer listener.Close()
	command := []string{
		"brltty", "--no-daemon", "--standard-error", "--quiet", "--no-api", "--configuration-file=" + os.DevNull,
		"--updatable-directory=" + dir, "--writable-directory=" + dir, "--pcm-device=" + os.DevNull, "--midi-device=" + os.DevNull,
		"--override-preferences=alert-tunes=no", "--keyboard-table=off", "--screen-driver=a2", "--speech-driver=no",
		"--text-table=en_US", "--braille-driver=vr", "--braille-device=client:" + socket,
	}
	if os.Getuid() == 0 {
		const nobody = 65534
		d.check(errors.Join(os.Chmod(d.Home, 0o711), os.Chown(dir, nobody, nobody), os.Chown(socket, nobody, nobody)))
		command = append([]string{
			"setpriv", fmt.Sprint("--reuid=", nobody), fmt.Sprint("--regid=", nobody), "--clear-groups", "--no-new-privs", "--pdeathsig=keep",
		}, command...)
	}
	d.Spawn(command[0], command[1:]...)
	d.check(listener.SetDeadline(time.Now().Add(3 * xtest.Patience)))
	display, err := listener.Accept()
	d.check(err)
	d.t.Cleanup(func() { display.Close() })
	_, err = fmt.Fprintln(display, "cells 40")
	d.check(err)
	go func() {
		for lines := bufio.NewScanner(display); lines.Scan(); {
			if quoted, ok := strings.CutPrefix(lines.Text(), "Visual "); ok {
				text, _ := strconv.Unquote(quoted) // What cannot be read counts as blank.
				b.shown.Store(strings.TrimRight(text, " "))
			}
		}
	}()
	return b
}

// WaitLine waits until the display shows some text and no more.
func (b *Braille) WaitLine(want string) {
	b.desktop.t.Helper()
	b.desktop.Eventually(func() error {
		if got := b.shown.Load(); got != want {
			return fmt.Errorf("the braille display shows %q, want %q", got, want)
		}
		return nil
	})
}
