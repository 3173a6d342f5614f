package child

import (
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"
)

// logOutLimit is how long a terminal that is closing waits for utempter.
const logOutLimit = time.Second

// LogIn lists the tty in who(1) until HangUp, with host as the place that the
// user comes from. It does nothing on a system without the utempter helper,
// which is the only program that needs the right to write utmp.
func (c *Child) LogIn(host string) {
	helper := make(chan string, 1)
	go func() {
		path := findUtempter()
		c.runUtempter(path, "add", host)
		helper <- path
	}()
	c.logOut = func() {
		done := make(chan struct{})
		go func() {
			c.runUtempter(<-helper, "del")
			close(done)
		}()
		select {
		case <-done:
		case <-time.After(logOutLimit):
		}
	}
}

// findUtempter looks in PATH, where NixOS has it, and then where other systems do.
func findUtempter() string {
	if path, err := exec.LookPath("utempter"); err == nil {
		return path
	}
	if _, err := os.Stat("/var/run/utmp"); err != nil {
		return ""
	}
	for _, pattern := range []string{"/usr/libexec", "/usr/lib", "/usr/lib64", "/usr/lib/*-linux-*"} {
		if found, _ := filepath.Glob(pattern + "/utempter/utempter"); len(found) > 0 {
			return found[0]
		}
	}
	return ""
}

// runUtempter gives the helper the master as standard input, which proves that
// the tty is ours. As in xterm, a window that cannot be listed still opens.
func (c *Child) runUtempter(path string, args ...string) {
	if path == "" {
		return
	}
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0) // It insists on all three descriptors.
	if err != nil {
		return
	}
	defer null.Close()
	var pid int
	err = c.master.Control(func(fd int) (err error) {
		files := []uintptr{uintptr(fd), null.Fd(), null.Fd()}
		pid, err = syscall.ForkExec(path, append([]string{path}, args...), &syscall.ProcAttr{Files: files})
		return err
	})
	if err == nil {
		reap(pid)
	}
}
