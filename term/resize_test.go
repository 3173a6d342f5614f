package term

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestResizingReflowsAndKeepsTheCursor(t *testing.T) {
	f := start(t, 8, 3).write("first line\r\n⟨ja⟩直骨⟨ko⟩海角␛[42m!␛[m\r\n$ ")
	f.scrollbackIs("first li↩|ne")
	anchor := f.NewAnchor(Point{f.ScreenTop(), 4})

	f.Resize(5, 3)
	f.scrollbackIs("first↩| line")
	f.screenIs("直骨↩|海角!|$ ")
	f.shows(showLanguage, "jj|kkk|kk")
	f.shows(showBackground, "|..2|")
	f.cursorIs(3, 3)
	if p, _ := anchor.Point(); p != (Point{f.ScreenTop() + 1, 0}) {
		t.Errorf("the anchor on 海 is at %v", p)
	}

	f.Resize(12, 3)
	f.screenIs("first line|直骨海角!|$ ")
	f.cursorIs(3, 3)
}

func TestTheAlternateScreenIsCutAndTheNormalOneReflowed(t *testing.T) {
	f := start(t, 6, 2).write("abcdef␛[?1049h␛[H012中4")
	f.Resize(4, 2)
	f.screenIs("012|")
	f.write("␛[?1049l").screenIs("abcd↩|ef")
}

// numbered returns count lines of width characters, each starting with its number.
func numbered(count, width int) []string {
	lines := make([]string, count)
	for i := range lines {
		lines[i] = fmt.Sprintf("%04d", i) + strings.Repeat("x", width-4)
	}
	return lines
}

// paragraphs returns all the text with wrapped lines joined, less the empty lines at the end.
func (t *Terminal) paragraphs() []string {
	var all strings.Builder
	var l LineText
	for n := t.FirstLine(); t.ReadLine(n, &l); n++ {
		all.Write(l.Text)
		if !l.Wrapped {
			all.WriteByte('\n')
		}
	}
	return strings.Split(strings.TrimRight(all.String(), "\n"), "\n")
}

func (f *fixture) holds(want ...string) {
	f.t.Helper()
	if got := f.paragraphs(); !slices.Equal(got, want) {
		f.t.Errorf("at %dx%d there are %d lines, want %d:\n got %.600q\nwant %.600q",
			f.cols, f.rows, len(got), len(want), strings.Join(got, "|"), strings.Join(want, "|"))
	}
}

func scrollback(lines int) func(*Options) { return func(o *Options) { o.Scrollback = lines } }

func TestNarrowingDropsNoLineOfAFullScrollback(t *testing.T) {
	for limit, count := range map[int]int{1024: 1000, 977: 1000, 0: 23} {
		lines := numbered(count, 70)
		f := start(t, 80, 24, scrollback(limit)).write(strings.Join(lines, "\r\n") + "\r\n")
		for _, size := range [][2]int{{40, 24}, {80, 24}, {10, 24}, {1, 1}, {200, 3}, {80, 24}} {
			f.Resize(size[0], size[1])
			f.holds(lines...)
		}
		f.cursorIs(24, 1)
	}
}

func TestOutputBringsTheScrollbackBackToItsLimit(t *testing.T) {
	f := start(t, 80, 24, scrollback(10)).write(strings.Join(numbered(40, 70), "\r\n"))
	f.Resize(80, 2)
	f.holds(numbered(40, 70)[6:]...)
	f.write("\r\n").holds(numbered(40, 70)[8:]...)
	if f.write(strings.Repeat("\r\n", 22)); f.ScreenTop()-f.FirstLine() != 10 {
		t.Errorf("the scrollback has %d lines", f.ScreenTop()-f.FirstLine())
	}
}

func TestLinesBelowTheCursorOutlastNarrowing(t *testing.T) {
	lines := numbered(20, 70)
	f := start(t, 80, 24).write("old\r\n␛[24S␛[H" + strings.Join(lines, "\r\n") + "␛[H")
	before := f.paragraphs()
	f.Resize(40, 24)
	f.holds(before...)
	f.Resize(80, 24)
	f.holds(before...)
	f.screenIs(strings.Join(lines, "|") + "||||")
	f.cursorIs(1, 1)
}

func TestTheNormalScreenOutlastsResizesBehindTheAlternate(t *testing.T) {
	for _, mode := range []string{"47", "1047", "1049"} {
		lines := numbered(100, 6)
		f := start(t, 80, 24).write(strings.Join(lines, "\r\n") + "\r\n␛[?" + mode + "h")
		f.Resize(80, 10)
		f.write("redrawn")
		f.Resize(80, 24)
		f.write("␛[?" + mode + "lnext").holds(append(lines, "next")...)
	}
}

func TestWhatIsCutFromTheAlternateScreenComesBackUnlessItIsDrawnOn(t *testing.T) {
	f := start(t, 4, 4).write("␛[?1049habcdef\r\ngh\r\nij␛[3H")
	f.Resize(2, 1)
	f.screenIs("gh")
	f.Resize(4, 4)
	f.screenIs("abcd↩|ef|gh|ij")
	f.cursorIs(3, 1)
	f.Resize(2, 1)
	f.write("x").Resize(4, 2)
	f.screenIs("xh|")
}

func TestWithoutReflowLinesKeepTheirBreaksAndTheirText(t *testing.T) {
	f := start(t, 6, 3, func(o *Options) { o.NoReflow = true }).write("abcdefgh\r\nijklmnop\r\n$ ")
	f.Resize(3, 3)
	f.scrollbackIs("abc↩|gh")
	f.screenIs("ijk↩|op|$ ")
	f.Resize(9, 3)
	f.scrollbackIs("abcdef↩|gh")
	f.screenIs("ijklmn↩|op|$ ")
	f.holds("abcdefgh", "ijklmnop", "$ ")
}

func TestAPromptAfterAPartialLineStaysOnItsOwnRow(t *testing.T) {
	padding := strings.Repeat(" ", 79)
	for shell, output := range map[string]string{
		"zsh":  "abc%" + padding + "\r \r␛[JP> ",
		"fish": "abc%" + padding + "\r% \r␛[KP> ",
	} {
		t.Run(shell, func(t *testing.T) {
			for _, rows := range []int{1, 3} {
				f := start(t, 80, rows).write(output)
				f.Resize(130, 3)
				f.holds("abc%"+padding[:76], "P> ")
			}
		})
	}
	start(t, 4, 2).write("abcd \r␛[Kef").screenIs("abcd↩|ef")
}
