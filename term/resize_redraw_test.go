package term

import (
	"strings"
	"testing"
)

func TestAProgramThatDrawsAgainFindsItsRowsAsItLeftThem(t *testing.T) {
	const before, rule, typed = "output\r\n", "----------", "P> 0123456789abcdefg"
	for name, redraw := range map[string]string{
		"like readline":     "\r␛[K\r␛[A␛[K\r" + typed,
		"like zle":          "␛[A\r␛[A␛[m␛[J" + rule + "\r\n" + typed,
		"like fish":         "␛]0;title\a␛(B\r␛[A␛[A" + rule + "␛[J\r\n" + typed + "␛[J",
		"by erasing upward": "␛[2K␛[1A␛[2K␛[G" + typed,
	} {
		t.Run(name, func(t *testing.T) {
			for cols := 3; cols < 25; cols++ {
				for _, rows := range []int{2, 3, 12} {
					if name == "like fish" && (rows < 3 || cols == 5 || cols == 10 || cols == 20 || cols == 4) {
						continue // it would overwrite more rows than there are, or erase at the edge
					}
					f := start(t, 10, 4).write(before + rule + "\r\n" + typed)
					f.Resize(7, 5)
					f.Resize(cols, rows)
					f.write(redraw).holds("output", rule, typed)
				}
			}
		})
	}
}

func TestReadlineGoesDownThroughTheOldRowsToEraseThem(t *testing.T) {
	const typed = "P> 0123456789abcdefghijklm"
	for _, cols := range []int{4, 9, 40} {
		f := start(t, 10, 3, scrollback(1)).write("output\r\n" + typed + "␛[2A")
		f.Resize(cols, 8)
		f.write("\r\r\n\r\n\r␛[K\r␛[A␛[K\r␛[A␛[K\r"+typed).holds("output", typed)
	}
}

func TestInputTallerThanTheScreenIsDrawnOnce(t *testing.T) {
	typed := "P> " + strings.Repeat("x", 40)
	f := start(t, 10, 2).write("output\r\n" + typed)
	f.Resize(30, 2)
	f.write("\r␛[K"+strings.Repeat("\r␛[A␛[K", 4)+typed).holds("output", typed)
}

func TestGoingFarUpStopsAtTheTopOfTheOldScreen(t *testing.T) {
	f := start(t, 4, 2).write("abcdefghij")
	f.Resize(20, 2)
	f.write("\r␛[99A␛[Jx").holds("abcd", "x")
}

func TestOutputWithNoNewlineIsReflowedAndGoesOn(t *testing.T) {
	line := numbered(1, 100)[0]
	for _, cols := range []int{25, 40, 130} {
		for more, want := range map[string][]string{
			"":           {line},
			"␛[1mend":    {line + "end"},
			"␛[Kend":     {line + "end"},
			"\r\nnext":   {line, "next"},
			"␛[m\r\n\r$": {line, "$"},
			"␛[5Hx":      {line, "", "", "x"},
		} {
			f := start(t, 80, 24).write(line)
			f.Resize(cols, 24)
			f.write(more).holds(want...)
		}
	}
}

func TestACursorPushedOffTheScreenComesBackWithItsText(t *testing.T) {
	f := start(t, 8, 3).write("P> \r\nchoice\r\nanother␛[2A\r␛[3C")
	f.Resize(4, 3)
	f.screenIs("ce|anot↩|her")
	f.write("x").screenIs("P> x|choi|anot")
	f.Resize(8, 3)
	f.screenIs("P> x|choice|another")
}

func TestClearingTheScrollbackAfterAResizeBringsNothingBack(t *testing.T) {
	f := start(t, 8, 2).write("secret\r\nP> ")
	f.Resize(3, 1)
	f.ClearScrollback()
	f.write("\r␛[A␛[Kx").holds("x")
}
