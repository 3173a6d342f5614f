package test

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// printNumbers leaves the lines 1 to n, the last with the cursor after it.
func printNumbers(w *xtest.Terminal, n int) {
	var lines []string
	for i := range n {
		lines = append(lines, fmt.Sprint(i+1))
	}
	w.Print(strings.Join(lines, "\r\n"))
}

func TestTheWheelAndKeysScrollBack(t *testing.T) {
	w := xtest.Start(t).Gxterm("-geometry", "20x4", "-sl", "50")
	printNumbers(w, 100)
	w.Click(4, 1, 1)
	w.WaitScreen("92", "93", "94", "95")
	w.Key("shift+Prior")
	w.WaitScreen("90", "91", "92", "93")
	w.Click(5, 1, 1)
	w.WaitScreen("95", "96", "97", "98")
	for range 12 {
		w.Click(4, 1, 1)
	}
	w.WaitScreen("47", "48", "49", "50")
	w.Print("!")
	w.WaitScreen("97", "98", "99", "100!")
}

func TestTheScreenIsExactAfterAFlood(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-lang", "ja")
	var last []string
	for i := range 24 {
		last = append(last, fmt.Sprintf("%d 直骨 %s", i, strings.Repeat("x", 3*i)+"."))
	}
	w.Write(strings.Repeat(countedLines(2000, "\r\n")+"\x1b[31m"+withTag("ko", "骨")+"\x1b[m\r\n", 500) + strings.Join(last, "\r\n"))
	w.WaitScreen(last...)
	w.Key("shift+Prior")
	w.WaitText("line 1998\nline 1999\n骨\n0 直骨")
}

func TestTheViewCanStayDuringOutputAndFollowKeys(t *testing.T) {
	w := xtest.Start(t).Gxterm("-geometry", "20x2", "-si", "-sk")
	printNumbers(w, 20)
	w.Click(4, 1, 1)
	w.WaitScreen("14", "15")
	w.Print("\r\n21\r\n22")
	w.Key("shift+Next")
	w.WaitScreen("15", "16")
	w.Type("x")
	w.WaitScreen("21", "22")
}

func TestTheScrollbarOnEitherSide(t *testing.T) {
	s := xtest.Start(t)
	for side, at := range map[string]struct{ text, bar int }{"-leftbar": {17, 7}, "-rightbar": {2, 192}} {
		w := s.Gxterm("-sb", side, "-geometry", "20x10")
		if size := w.Bounds().Size(); size != image.Pt(199, 184) {
			t.Errorf("with %s the window is %v", side, size)
		}
		printNumbers(w, 100)
		top := func(want string) {
			t.Helper()
			s.WaitFor("line "+want+" at the top", func() bool {
				words := strings.Fields(w.TextAt(image.Pt(at.text, 2)))
				return len(words) > 0 && words[0] == want
			})
		}
		thumbAt := func(y int) bool {
			return xtest.Count(xtest.Crop(w.Screenshot(), image.Rect(at.bar, y, at.bar+2, y+2)), 0, 0, 0) == 2
		}
		click := func(button string, y int) {
			w.MoveToPixel(image.Pt(at.bar, y))
			s.Xdotool("click", "--delay", "0", button)
		}
		s.WaitFor("the thumb at the bottom", func() bool { return thumbAt(175) && !thumbAt(95) })
		click("3", 4*18)
		top("87")
		click("1", 2*18)
		top("89")
		click("4", 10)
		top("84")
		click("2", 92)
		top("51")
		s.WaitFor("the thumb in the middle", func() bool { return thumbAt(95) && !thumbAt(175) })
		w.Print("\x1b[?30l")
		s.WaitFor("a window without the bar", func() bool { return w.Bounds().Size() == image.Pt(184, 184) })
		w.WaitText("99\n100")
		w.Stop()
	}
}
