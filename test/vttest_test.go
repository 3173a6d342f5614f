package test

import (
	"bytes"
	"fmt"
	"image"
	"io"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/creack/pty"

	"gxterm/test/xtest"
)

// A vttestRun is vttest on a pty of the test's, joined to a terminal. Standing
// between them, the test knows when a page is complete.
type vttestRun struct {
	*xtest.Terminal
	pty *os.File

	mu   sync.Mutex
	page []byte // all that was passed to the terminal since the last key

	doubleWidth bool // the last page has such lines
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
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
		master.Close()
	})
	v := &vttestRun{Terminal: terminal, pty: master}
	go func() { _, _ = io.Copy(master, terminal.TTY) }()
	go func() { _, _ = io.Copy(io.MultiWriter(terminal.TTY, vttestPage{v}), master) }()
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
		isMenu, v.doubleWidth, v.page = prompt[0] == 'E', bytes.Contains(v.page, []byte("\x1b#6")), nil
		return nil
	})
	return isMenu
}

// inkedPairs reduces a screen to one pixel for each two cells, set if they have
// ink. Where gxterm stretches a bitmap font, xterm only spaces it out.
func inkedPairs(screen *image.RGBA) *image.RGBA {
	pairs := image.NewRGBA(image.Rect(0, 0, 40, 24))
	for y := range 24 {
		for x := range 40 {
			if xtest.Count(xtest.Crop(screen, image.Rect(0, 0, 18, 18).Add(image.Pt(2+18*x, 2+18*y))), 0, 0, 0) > 0 {
				pairs.Set(x, y, image.Black)
			}
		}
	}
	return pairs
}

func TestVttestLooksAsInXterm(t *testing.T) {
	for _, menu := range []struct{ name, choices string }{
		{"1 cursor movements", "1"},
		{"2 screen features", "2"},
		{"3 character sets", "3"},
		// Left out: 1 and 2 need typing, 4 shows that only gxterm has sixel, and 7 is for a VT100.
		{"6 reports", "6 3 5 6"},
		{"8 insert and delete", "8"},
	} {
		t.Run(menu.name, func(t *testing.T) {
			s := xtest.Start(t)
			ours := startVttest(t, s, s.Gxterm())
			theirs := startVttest(t, s, s.Xterm("-geometry", "+0+700"))
			press := func(keys string) (isMenu bool) {
				if _, err := io.WriteString(io.MultiWriter(ours.pty, theirs.pty), keys); err != nil {
					t.Fatal(err)
				}
				ours.waitForPrompt(s)
				return theirs.waitForPrompt(s)
			}
			press("")
			for choice := range strings.FieldsSeq(menu.choices) {
				for page, keys, isMenu := 1, choice+"\r", false; !isMenu; page, keys = page+1, "\r" {
					isMenu = press(keys)
					s.Eventually(func() error {
						got, want := ours.Screenshot(), theirs.Screenshot()
						if ours.doubleWidth {
							got, want = inkedPairs(got), inkedPairs(want)
						}
						if err := xtest.Difference(got, want); err != nil {
							return fmt.Errorf("choice %s, page %d: %w", choice, page, err)
						}
						return nil
					})
				}
			}
		})
	}
}
