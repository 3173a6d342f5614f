package test

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// The default font has Hebrew, so the harness reads it back, from left to right.
const alef, bet, gimel, dalet = "א", "ב", "ג", "ד"

func TestRightToLeftTextIsShownInOrderUntilThatIsTurnedOff(t *testing.T) {
	d := newDesk(t)
	w := d.open(`VT100.translations: #override <Key>F1: set-bidi(toggle)`)
	w.Print("a " + alef + "(" + bet + ") 12 " + gimel + " b")
	w.WaitText("a " + gimel + " 12 (" + bet + ")" + alef + " b")
	w.Key("F1")
	w.WaitText("a " + alef + "(" + bet + ") 12 " + gimel + " b")

	off := d.open("bidi: false")
	off.Print(alef + bet)
	off.WaitText(alef + bet)
}

func TestHebrewStaysInItsTmuxPane(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-geometry", "21x4", "-e", "tmux", "-u", "-S", s.Home+"/tmux", "-f", "/dev/null",
		"new-session", "echo "+alef+bet+"; cat", ";", "split-window", "-h", "echo "+gimel+dalet+"; cat")
	t.Cleanup(func() { _ = s.Command("tmux", "-S", s.Home+"/tmux", "kill-server").Run() })
	w.WaitText(bet + alef + "        │" + dalet + gimel)
}

func TestPointerCursorAndHighlightsFollowTheVisualOrder(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Focus()
	w.Print("a " + alef + bet + gimel + " " + dalet + " b\x1b[3G")
	w.WaitText("a " + dalet + " " + gimel + bet + alef + " b")
	d.waitMarked(w, 0, "......#..")
	w.Print("\r\n")

	// From the right side of the first letter to the left of the last.
	w.MoveToPixel(w.Cells(6, 0, 1).Max.Sub(image.Pt(2, 2)))
	d.Xdotool("mousedown", "1")
	w.MoveTo(2, 0)
	d.Xdotool("mouseup", "1")
	d.waitPrimary(alef + bet + gimel + " " + dalet)
	w.Drag(0, 0, 5, 0)
	d.waitPrimary("a " + alef + bet)
	d.waitMarked(w, 0, "##...##..")
	d.clicks(w, 2, 4, 0)
	d.waitPrimary(alef + bet + gimel)

	w.Print("\x1b[?1000;1006h")
	w.Click(1, 6, 0)
	w.Expect("\x1b[<0;3;1M\x1b[<0;3;1m")
}

func TestSearchAndLinksFollowTheVisualOrder(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print("\x1b[?25l\x1b[2 k\x1b[2Jfind \x1b]8;;http://localhost/target\x1b\\" + alef + bet + "\x1b]8;;\x1b\\")
	w.WaitText(strings.Repeat(" ", 73) + bet + alef + " find")
	w.MoveTo(73, 0)
	w.WaitText("localhost/target")
	w.MoveTo(5, 0)
	w.Key("ctrl+shift+f")
	w.Type("fi")
	w.WaitText("\nSearch: fi")
	d.waitMarked(w, 0, strings.Repeat(".", 76)+"##..")
}

func TestTheOrderIsChosenByAResourceOrAnAction(t *testing.T) {
	w := newDesk(t).open("bidiOrder: paragraph",
		`VT100.translations: #override <Key>F1: set-bidi-order(phrase)\n<Key>F2: set-bidi-order(right)\n<Key>F3: set-bidi-order(off)`)
	w.Print(alef + bet + " x " + gimel + "!")
	w.WaitText(bet + alef + " x " + gimel + "!")
	w.Key("F1")
	w.WaitText("!" + gimel + " x " + bet + alef)
	w.Key("F2")
	w.WaitText(strings.Repeat(" ", 73) + "!" + gimel + " x " + bet + alef)
	w.Key("F3")
	w.WaitText(alef + bet + " x " + gimel + "!")
}

func TestTheSearchBarKeepsItsOrderWithAHebrewQuery(t *testing.T) {
	d := newDesk(t)
	w := d.open()
	w.Print(alef + bet + " " + gimel)
	w.WaitText(gimel + " " + bet + alef)
	w.Key("ctrl+shift+f")
	w.WaitText("Search:")
	setLayout(d.Server, "il")
	w.Key("hebrew_aleph", "hebrew_bet", "space", "hebrew_gimel")
	w.WaitText("Search: " + gimel + " " + bet + alef)
}

func TestWhatIsDraggedOverInShapedTextIsCopied(t *testing.T) {
	const word = "कार्यक्रम"
	d := newDesk(t)
	d.OnlyFonts(xtest.DesktopFonts...)
	w := d.open()
	// The second row shows where the word ends, by its background.
	w.Print("\x1b[?25l" + word + ", निर्दिष्ट\r\n\x1b[41m" + word + "\x1b[m\r\nend")
	w.WaitText("end")
	first, width := w.Cells(0, 0, 1), 0
	d.WaitFor("the word to be narrower than its cells", func() bool {
		row := w.CellPicture(0, 1, 8)
		for width = 0; width < row.Rect.Dx() && row.RGBAAt(row.Rect.Min.X+width, row.Rect.Max.Y-1).G < 0x80; {
			width++
		}
		return width > 3*first.Dx() && width < 6*first.Dx()
	})
	w.MoveToPixel(first.Min.Add(image.Pt(1, 5)))
	d.Xdotool("mousedown", "1")
	w.MoveToPixel(first.Min.Add(image.Pt(width-1, 5)))
	d.Xdotool("mouseup", "1")
	d.waitPrimary(word)

	w.Print("\x1b[?1000;1006h")
	w.MoveToPixel(first.Min.Add(image.Pt(width+4, 5)))
	d.Xdotool("click", "1")
	w.Expect("\x1b[<0;8;1M\x1b[<0;8;1m") // the comma
}

func TestArrowKeysSwapInAParagraphFromTheRight(t *testing.T) {
	w := xtest.Start(t).Gxterm()
	w.Print("\x1b[?2501h" + alef + bet)
	w.WaitText(strings.Repeat(" ", 78) + bet + alef)
	w.Key("Left", "Right")
	w.Expect("\x1b[C\x1b[D")
	w.Print("\x1b[?1243l")
	w.Key("Left")
	w.Expect("\x1b[D")
}

// inkOf says which pixels of a picture differ much from the one at the bottom of the row, whatever the colours.
func inkOf(img *image.RGBA) string {
	var ink strings.Builder
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y; y++ {
		for x := img.Rect.Min.X; x < img.Rect.Max.X; x++ {
			paper := img.RGBAAt(x, img.Rect.Max.Y-1)
			difference := int(img.RGBAAt(x, y).G) - int(paper.G)
			ink.WriteByte(" #"[max(difference, -difference)/0x80])
		}
		ink.WriteByte('\n')
	}
	return ink.String()
}

func TestAWordKeepsItsShapeAcrossColoursAndAsItIsTyped(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.DesktopFonts...)
	w := s.Gxterm()
	w.Print("\x1b[?25l")
	for _, letters := range [][]string{{"क", "ि", "त", "ा", "ब"}, {"ك", "ت", "ب", "ت", "ه"}} {
		w.Print("\x1b[H\x1b[2J" + strings.Join(letters, "") + "|\r\n")
		w.Print(letters[0] + "\x1b[7m" + letters[1] + letters[2] + "\x1b[0;31m" + letters[3] + "\x1b[m" + letters[4] + "|\r\n")
		for i, letter := range letters {
			before := w.CellPicture(0, 2, 5)
			w.Print(letter)
			s.WaitFor(fmt.Sprint("letter ", i), func() bool { return xtest.Difference(w.CellPicture(0, 2, 5), before) != nil })
		}
		s.Eventually(func() error {
			want := inkOf(w.CellPicture(0, 0, 5))
			for row := 1; row <= 2; row++ {
				if got := inkOf(w.CellPicture(0, row, 5)); got != want || strings.Count(want, "#") < 30 {
					return fmt.Errorf("row %d has the shape\n%s\nwant\n%s", row, got, want)
				}
			}
			return nil
		})
	}
}

// sameCells waits until the first cells of the top row and of another have ink, and are or are not alike.
func sameCells(s *xtest.Server, w *xtest.Terminal, row, cells int, same bool) {
	s.WaitFor(fmt.Sprintf("rows 0 and %d to be alike: %t", row, same), func() bool {
		first, second := w.CellPicture(0, 0, cells), w.CellPicture(0, row, cells)
		return (xtest.Difference(first, second) == nil) == same && inkPixels(first) > 0 && inkPixels(second) > 0
	})
}

func TestWithCoreFontsAloneArabicJoinsAndOtherScriptsNameTheirPackage(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts()
	w := s.Gxterm("-fn", "10x20")
	w.Print("سلام\r\n\ufeb3\ufefc \ufee1\r\n\ufeb1\ufedd\ufe8d\ufee1\r\nकिताब और कलम\r\nend")
	sameCells(s, w, 1, 4, true)
	sameCells(s, w, 2, 4, false)
	s.WaitFor("a message", func() bool { return strings.Contains(w.Stderr(), "Devanagari") })
	if messages := w.Stderr(); strings.Count(messages, "fonts-noto-core") != 1 {
		t.Errorf("the messages are %q", messages)
	}
}

func TestLigaturesComeOnRequestAndApartUnderTheCursor(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.FiraCode)
	// A change of language parts the characters of the second row.
	text := "a!=b\r\na!" + withTag("en", "=b") + "\r\n"
	w := s.Gxterm("-fa", "Fira Code", "-fs", "12")
	w.Print(text)
	sameCells(s, w, 1, 4, true)
	w.Stop()

	w = s.Gxterm("-fa", "Fira Code", "-fs", "12", "-xrm", "*ligatures: true")
	w.Print(text)
	sameCells(s, w, 1, 4, false)
	sameCells(s, w, 1, 1, true)
	w.Print("\x1b[1;4H")
	sameCells(s, w, 1, 3, true)
}
