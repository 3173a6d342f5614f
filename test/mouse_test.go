package test

import (
	"image"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

func TestMouseReportsMatchXterm(t *testing.T) {
	d := newDesk(t)
	modes := []string{"9", "1000", "1002", "1003", "1002;1005", "1000;1006", "1003;1006", "1002;1015", "1003;1016"}
	record := func(w *xtest.Terminal) map[string]string {
		defer w.Stop()
		w.Focus()
		reports := map[string]string{}
		for _, mode := range modes {
			w.MoveTo(0, 0)
			d.expectSilence(w)
			w.Print("\x1b[?" + mode + "h")
			d.Xdotool(strings.Fields("mousemove 40 50 mousemove 41 50 mousedown 1 mousemove 1000 90 mousemove 1500 900 mouseup 1 " +
				"mousemove 20 20 mousedown 2 mouseup 2 mousedown 3 mousedown 1 mousemove 60 20 mouseup 3 mouseup 1 " +
				"keydown alt mousedown 1 mouseup 1 keyup alt key F5")...)
			reports[mode] = w.ReadUntil("\x1b[15~")
			if mode != "9" {
				d.Xdotool(strings.Fields("mousedown 4 mouseup 4 mousedown 5 mouseup 5 mousedown 6 mouseup 6 mousedown 8 mouseup 8 key F5")...)
				reports[mode] += w.ReadUntil("\x1b[15~")
			}
			w.Print("\x1b[?" + mode + "l")
		}
		return reports
	}
	args := []string{"-geometry", "130x24+0+0", "-bw", "0"}
	want, got := record(d.Xterm(args...)), record(d.Gxterm(args...))
	for _, mode := range modes {
		if got[mode] != want[mode] || len(got[mode]) < 20 {
			t.Errorf("mode %s:\n got %q\nwant %q", mode, got[mode], want[mode])
		}
	}
}

func TestMouseShiftSelectsAnyway(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print("some text\x1b[?1002;1006h")
	w.MoveTo(0, 0)
	d.Xdotool("keydown", "shift", "mousedown", "1", "keyup", "shift")
	w.MoveTo(4, 0)
	d.Xdotool("mouseup", "1")
	d.waitPrimary("some")
	d.holding("shift", func() { w.Click(2, 0, 0) })
	w.Expect("some")

	// A press that the program was told of is followed by its release.
	d.Xdotool("mousedown", "1", "keydown", "shift", "mouseup", "1", "keyup", "shift")
	w.Expect("\x1b[<0;1;1M\x1b[<4;1;1m")
}

func TestMouseWheel(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print(countedLines(28, "\r\n"))
	w.Click(4, 0, 0)
	w.WaitText("line 0\n")
	w.Click(5, 0, 0)
	w.WaitText("line 27")

	w.Print("\x1b[?1049;1007h")
	w.Click(4, 0, 0)
	w.Expect(strings.Repeat("\x1b[A", 5))
	w.Print("\x1b[?1h")
	w.Click(5, 0, 0)
	w.Expect(strings.Repeat("\x1bOB", 5))
	w.Print("\x1b[?1000;1006h")
	w.Click(4, 2, 1)
	w.Expect("\x1b[<64;3;2M")
	w.Print("\x1b[?1000;1007l")
	w.Click(4, 0, 0)
	d.expectSilence(w)
}

func TestMouseAllowsForTheScrollbarAndDoubleWidth(t *testing.T) {
	d := newDesk(t)
	w := d.open("scrollBar: true", "scrollbar.width: 17")
	w.Print("\x1b#6ab cd ef")
	cell := w.Cells(6, 0, 1).Min.Add(image.Pt(18+2, 2))
	w.MoveToPixel(cell)
	d.Xdotool("click", "--repeat", "2", "--delay", "1", "1")
	d.waitPrimary("cd")
}
