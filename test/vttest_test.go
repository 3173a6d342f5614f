package test

import (
	"fmt"
	"image"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/creack/pty"

	"gxterm/internal/xtest"
)

// A vttestRun is vttest on a pty of the test's, joined to a terminal. Standing
// between them, the test knows when a page is complete.
type vttestRun struct {
	*xtest.Terminal
	pty *os.File

	mu   sync.Mutex
	page []byte // all that was passed to the terminal since the last key
}

func startVttest(t *testing.T, s *xtest.Server, terminal *xtest.Terminal) *vttestRun {
	cmd := s.Command("vttest", "24x80.80")
	cmd.Env = append(cmd.Env, "TERM=xterm")
	cmd.SysProcAttr = nil
	master, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 24, Cols: 80})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		cmd.Process.Kill()
		cmd.Wait()
		master.Close()
	})
	v := &vttestRun{Terminal: terminal, pty: master}
	go io.Copy(master, terminal.TTY)
	go io.Copy(io.MultiWriter(terminal.TTY, vttestPage{v}), master)
	return v
}

type vttestPage struct{ *vttestRun }

func (p vttestPage) Write(b []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.page = append(p.page, b...)
	return len(b), nil
}

var vttestPrompt = regexp.MustCompile(`(Push <RETURN>|Enter choice number \(0 - \d+\): )$`)

// waitForPrompt waits for the end of a page, and reports whether it is a menu.
func (v *vttestRun) waitForPrompt(s *xtest.Server) (isMenu bool) {
	s.Eventually(func() error {
		v.mu.Lock()
		defer v.mu.Unlock()
		tail := v.page[max(0, len(v.page)-200):]
		prompt := vttestPrompt.Find(tail)
		if prompt == nil {
			return fmt.Errorf("vttest has not prompted after %q", tail)
		}
		isMenu, v.page = prompt[0] == 'E', nil
		return nil
	})
	return isMenu
}

func TestVttestLooksAsInXterm(t *testing.T) {
	s := xtest.Start(t)
	for _, menu := range []struct {
		name    string
		choices string
	}{
		{"1 cursor movements", "1"},
		{"2 screen features", "2"},
		{"3 character sets", "3"},
		{"6 reports", "6 3 4 5 6 7"},
		{"8 insert and delete", "8"},
	} {
		t.Run(menu.name, func(t *testing.T) {
			ours := startVttest(t, s, s.Gxterm())
			theirs := startVttest(t, s, s.Xterm("-geometry", "+0+700"))
			press := func(keys string) (isMenu bool) {
				ours.pty.WriteString(keys)
				theirs.pty.WriteString(keys)
				ours.waitForPrompt(s)
				return theirs.waitForPrompt(s)
			}
			press("")
			for choice := range strings.FieldsSeq(menu.choices) {
				for page, keys := 1, choice+"\r"; ; page, keys = page+1, "\r" {
					isMenu := press(keys)
					dump(ours, theirs, fmt.Sprintf("%s-%s-%02d", menu.name[:1], choice, page))
					if isMenu {
						break
					}
				}
			}
			ours.Stop()
			theirs.Stop()
		})
	}
}

func dump(a, b *vttestRun, name string) {
	var x, y *image.RGBA
	for range 25 {
		x, y = a.Screenshot(), b.Screenshot()
		if xtest.Difference(x, y) == nil {
			fmt.Println(name, "same")
			return
		}
	}
	fmt.Println(name, xtest.Difference(x, y))
	xtest.SavePNG(filepath.Join("/tmp/lang-scratch/vt", name+"-g.png"), x)
	xtest.SavePNG(filepath.Join("/tmp/lang-scratch/vt", name+"-x.png"), y)
}
