package test

import (
	"bytes"
	"fmt"
	"image"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// drawingMatchesXterm shows each scene in xterm and then in gxterm, and compares the whole windows.
func drawingMatchesXterm(t *testing.T, s *xtest.Server, focused bool, scenes []string, args ...string) {
	t.Helper()
	args = append([]string{"-geometry", "60x12"}, args...)
	s.Root().MoveToPixel(image.Pt(1500, 1100))
	show := func(term *xtest.Terminal, i int) {
		if focused {
			term.Focus()
		}
		term.Print("\x1bc" + scenes[i])
	}
	xterm := s.Xterm(append([]string{"-bw", "0"}, args...)...)
	want := make([]*image.RGBA, len(scenes))
	for i := range scenes {
		show(xterm, i)
		// xterm draws as it reads, and its cursor when it next waits for input.
		xterm.Pending()
		s.Eventually(func() error {
			xterm.Pending()
			last := want[i]
			if want[i] = xterm.Screenshot(); last == nil {
				return fmt.Errorf("xterm has not settled")
			}
			return xtest.Difference(last, want[i])
		})
	}
	xterm.Stop()
	term := s.Gxterm(args...)
	for i := range scenes {
		show(term, i)
		s.Eventually(func() error {
			if err := xtest.Difference(term.Screenshot(), want[i]); err != nil {
				_ = xtest.SavePNG(xtest.Root()+"/build/failures/"+strings.ReplaceAll(t.Name(), "/", "-")+"-xterm.png", want[i])
				return fmt.Errorf("with %q, %q: %w", args, scenes[i], err)
			}
			return nil
		})
	}
	term.Stop()
}

const (
	drawingAttributes = "plain \x1b[1mbold WM_\x1b[m \x1b[4munder gjy\x1b[m \x1b[21mdouble\x1b[m \x1b[9mstrike\x1b[m \x1b[7minverse\x1b[m \x1b[8mhidden\x1b[m.\r\n" +
		"\x1b[1;4;7mall three\x1b[m éñ Привет αβγ \x1b[1méñ\x1b[m\r\n" +
		"\x1b(0lqqwqqk x tqnu mvj aa `f~ oprs\x1b(B\r\n"
	drawingColors = "\x1b[31mred \x1b[1mbright \x1b[38;5;1mindexed \x1b[m\x1b[94;43mon yellow\x1b[7minverse\x1b[m " +
		"\x1b[38;2;10;120;200;48;5;222mdirect\x1b[m \x1b[2;32mfaint\x1b[m\r\n\x1b[44m\x1b[K\x1b[m\r\n"
)

// drawingCursors has no bold text, which xterm draws plain under a hollow cursor.
func drawingCursors() (scenes []string) {
	for _, under := range []string{"", "ab\b", "\x1b[31;46mab\b", "\x1b[7mab\b", "\x1b[4mab\b", "ab\b\x1b[4 q", "ab\b\x1b[6 q"} {
		scenes = append(scenes, "\x1b[2 q\x1b[2;2H"+under)
	}
	return scenes
}

func TestDrawingEqualsXterms(t *testing.T) {
	s := xtest.Start(t)
	scenes := []string{drawingAttributes + drawingColors}
	for name, args := range map[string][]string{
		"default":        nil,
		"overstrike":     {"-fn", "-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso10646-1", "-fb", "-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso10646-1"},
		"colours":        {"-fg", "wheat", "-bg", "#102030", "-cr", "red", "-b", "5"},
		"reverse":        {"-rv"},
		"no bold":        {"-xrm", "*allowBoldFonts: false", "-xrm", "*boldColors: false"},
		"special colors": {"-xrm", "*colorBDMode: true", "-xrm", "*colorBD: blue", "-xrm", "*colorULMode: true", "-xrm", "*colorUL: orange"},
		"scaled height":  {"-sh", "1.3"},
	} {
		t.Log(name)
		drawingMatchesXterm(t, s, false, scenes, args...)
	}
	// In so small a font, xterm draws a double underline as a single one.
	drawingMatchesXterm(t, s, false, []string{strings.Replace(scenes[0], "[21m", "[m", 1)},
		"-fn", "-misc-fixed-medium-r-semicondensed--13-120-75-75-c-60-iso10646-1")
	drawingMatchesXterm(t, s, false, []string{"\x1b[3mitalic éñ\x1b[m upright"}, "-fn", "-misc-fixed-medium-r-normal--13-120-75-75-c-70-iso10646-1")
	drawingMatchesXterm(t, s, false, []string{"caf\u00e9 \x1b[1mbold\x1b[m"}, "-fn", "fixed")
	drawingMatchesXterm(t, s, false, []string{"a直骨 \x1b[4m直骨\x1b[m \x1b[7m直骨\x1b[m x\u0303 骨\b", "text\x1b[?5h"}, "-fw", fontJa)
}

func TestDrawingCursorsEqualXterms(t *testing.T) {
	s := xtest.Start(t)
	for _, focused := range []bool{false, true} {
		drawingMatchesXterm(t, s, focused, drawingCursors())
		drawingMatchesXterm(t, s, focused, drawingCursors(), "-cr", "orange")
	}
}

func TestDrawingAtDepth16(t *testing.T) {
	s := xtest.StartWith(t, xtest.Options{Depth: 16})
	drawingMatchesXterm(t, s, false, []string{drawingAttributes + "\x1b[91mred \x1b[102mon green"})
	term := s.Gxterm("-fa", "monospace")
	picture := pictureOf(s, term, "\x1b[91m█\x1b[m😀\x1bPq#1;2;0;0;100!5~\x1b\\", 4)
	if xtest.Count(picture, 255, 0, 0) == 0 || xtest.Count(picture, 0, 0, 255) != 30 || inkPixels(term.CellPicture(1, 0, 2)) == 0 {
		t.Error("a red block, an emoji or a blue image is missing")
	}
}

func TestDrawingEveryAttributeLooksDifferent(t *testing.T) {
	s := xtest.Start(t)
	for _, font := range [][]string{nil, {"-fa", "monospace", "-fs", "11"}} {
		term := s.Gxterm(font...)
		seen := map[string]*image.RGBA{}
		for _, sgr := range strings.Fields("0 1 2 3 1;3 4 4:2 4:3 4:4 4:5 4;58;5;21 7 9 53") {
			picture := pictureOf(s, term, "\x1b["+sgr+"mHig骨", 5)
			for other, shown := range seen {
				expectDifferent(t, fmt.Sprintf("SGR %s and %s with %q", sgr, other, font), picture, shown)
			}
			seen[sgr] = picture
		}
		if inkPixels(pictureOf(s, term, "\x1b[8mHig骨", 5)) > 0 {
			t.Error("invisible text shows")
		}
		term.Stop()
	}
}

func TestDrawingBlinks(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm()
	term.Focus()
	term.Print("\x1b[5mX\x1b[m \x1b[1 q")
	for what, col := range map[string]int{"text": 0, "cursor": 2} {
		for _, on := range []bool{true, false, true} {
			s.WaitFor("the "+what+" to blink", func() bool { return inkPixels(term.CellPicture(col, 0, 1)) > 0 == on })
		}
	}
}

func TestDrawingDoubleSizeLinesRepeatPixels(t *testing.T) {
	const text = "Ag骨┼"
	s := xtest.Start(t)
	term := s.Gxterm("-lang", "ja")
	single := pictureOf(s, term, text, 5)
	term.Print(clearScreen + "\x1b#6" + text + "\r\n\x1b#3" + text + "\r\n\x1b#4" + text)
	size := single.Rect.Size()
	want := image.NewRGBA(image.Rect(0, 0, 2*size.X, 3*size.Y))
	for y := range 3 * size.Y {
		for x := range 2 * size.X {
			from := image.Pt(x/2, y)
			if y >= size.Y {
				from.Y = (y - size.Y) / 2
			}
			want.Set(x, y, single.At(single.Rect.Min.X+from.X, single.Rect.Min.Y+from.Y))
		}
	}
	s.Eventually(func() error {
		return xtest.Difference(xtest.Crop(term.Screenshot(), term.Cells(0, 0, 10).Union(term.Cells(0, 2, 10))), want)
	})
}

func TestDrawingImagesScrollWithTheText(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm("-geometry", "20x6")
	term.Print(clearScreen + "\x1b[3;2H\x1bPq#1;2;0;100;0!20~-!20~-!20~-!10~\x1b\\")
	green := func(row int) int { return xtest.Count(term.CellPicture(1, row, 3), 0, 255, 0) }
	s.WaitFor("the image", func() bool { return green(2) == 20*18 && green(3) == 10*6 })
	term.Print("\x1b[6H\n\n\n")
	s.WaitFor("its last row at the top", func() bool { return green(0) == 10*6 && xtest.Count(term.Screenshot(), 0, 255, 0) == 10*6 })
}

func TestDrawingScrollsAndRepairsUnderOtherWindows(t *testing.T) {
	s := xtest.StartWith(t, xtest.Options{Args: []string{"-bs"}})
	term := s.Gxterm("-geometry", "30x6", "-lang", "ja")
	term.Print("\x1b[?25l1 one\r\n2 \x1b[1;31mtwo\x1b[m\r\n3 骨\r\n4 four\r\n5 five\r\n6 six")
	term.WaitText("6 six")
	cover := s.Gxterm("-geometry", "10x2+15+20", "-bg", "blue")
	s.WaitFor("the cover", func() bool { return xtest.Count(term.Screenshot(), 0, 0, 255) > 0 })
	term.Print("\r\n7 seven\x1b[2;5r\x1b[2H\x1bMnew\x1b[r")
	cover.Stop()
	term.WaitScreen("2 two", "new", "3 骨", "4 four", "5 five", "7 seven")

	want := term.Screenshot()
	s.Xdotool("windowunmap", "--sync", fmt.Sprint(term.ID), "windowmap", "--sync", fmt.Sprint(term.ID))
	s.Eventually(func() error { return xtest.Difference(term.Screenshot(), want) })
}

func TestDrawingTheVisualBell(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm("-vb", "-xrm", "*visualBellDelay: 300")
	want := pictureOf(s, term, "bell", 10)
	s.WaitFor("a flash", func() bool {
		term.Print("\a")
		return xtest.Count(term.CellPicture(0, 0, 10), 255, 255, 255) == inkPixels(want)
	})
	s.Eventually(func() error { return xtest.Difference(term.CellPicture(0, 0, 10), want) })
}

// On this machine a slant is built into the glyphs, and over a link it is drawn in bands.
func TestASlantLooksTheSameHereAndOverALink(t *testing.T) {
	s := xtest.Start(t)
	var text strings.Builder
	for c := range byte(95) {
		fmt.Fprintf(&text, "\x1b[%d;3;%dm%c", c/50, 31+c%5, ' '+c)
	}
	var pictures [2]*image.RGBA
	for i, display := range []string{s.Relay(0).Display, s.Display} {
		w := s.Gxterm("-display", display, "-geometry", "50x5", "-fn", "10x20")
		w.Print("\x1b[?25l" + text.String() + "\x1b[m\r\n\x1b[41m ")
		s.WaitFor("the end of the text", func() bool {
			pictures[i] = w.Screenshot()
			c := pictures[i].RGBAAt(5, 50)
			return c.R > c.G
		})
		if i == 1 { // The first frame may have used bands.
			w.Print("\x1b[m\x1b[2J")
			s.WaitFor("a blank window", func() bool { c := w.Screenshot().RGBAAt(5, 50); return c.R == c.G })
			w.Print("\x1b[H" + text.String() + "\x1b[m\r\n\x1b[41m ")
			s.WaitFor("the same picture", func() bool { return bytes.Equal(w.Screenshot().Pix, pictures[0].Pix) })
		}
		w.Stop()
	}
}
