package readers

import (
	"bufio"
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

// Braille starts BRLTTY. It uses no device, and none of the machine's settings.
func (d *Desktop) Braille() *Braille {
	d.t.Helper()
	b, socket := &Braille{desktop: d}, filepath.Join(d.Home, "braille")
	b.shown.Store("")
	listener, err := net.ListenUnix("unix", &net.UnixAddr{Name: socket, Net: "unix"})
	d.check(err)
	defer listener.Close()
	d.Spawn("brltty", "--no-daemon", "--standard-error", "--quiet", "--no-api", "--stay-privileged",
		"--configuration-file="+os.DevNull, "--updatable-directory="+d.Home, "--writable-directory="+d.Home,
		"--screen-driver=a2", "--speech-driver=no", "--text-table=en_US", "--braille-driver=vr", "--braille-device=client:"+socket)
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
