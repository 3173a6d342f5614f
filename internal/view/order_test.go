package view

import (
	"slices"
	"strings"
	"testing"

	"gxterm/internal/view/shaping"
	"gxterm/term"
)

const (
	leftToRight = "\x1b[1 k"
	rightToLeft = "\x1b[2 k"
	autodetect  = "\x1b[?2501h"
	explicit    = "\x1b[8l"
	mirrorBoxes = "\x1b[?2500h"
)

// In the pictures of these tests capitals stand for Hebrew letters, so that an editor does not reorder them.
func hebrew(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= 'A' && r <= 'G' {
			return 'א' + r - 'A'
		}
		return r
	}, text)
}

// picture has a line for each row, and a dot for each blank cell.
func (s *screen) picture() string {
	var rows []string
	for y := range s.frame.Rows {
		rows = append(rows, string(shaping.AppendText(nil, s.cells(y))))
	}
	return strings.Map(func(r rune) rune {
		if r >= 'א' && r <= 'ז' {
			return 'A' + r - 'א'
		} else if r == 0 {
			return '.'
		}
		return r
	}, strings.Join(rows, "\n"))
}

func TestOrderByParagraph(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"words change places and digits keep their order", "a AB 12 C b", "a C 12 BA b."},
		{"a number stays with the Hebrew before it", "AB 12x", "12 BAx......"},
		{"brackets mirror", "A(B<C)D «E»F", "F«E» D(C>B)A"},
		{"a paragraph from the right", rightToLeft + "AB cd!", "......!cd BA"},
		{"an empty one", rightToLeft, "............"},
		{"each paragraph has its direction", autodetect + "1 AB cd\r\ncd AB", ".....cd BA 1\ncd BA......."},
		{"without letters the given direction holds", autodetect + rightToLeft + "1!", "..........!1"},
		{"explicit text stays", explicit + "AB (C)", "AB (C)......"},
		{"explicit text from the right", explicit + rightToLeft + "ab (1", ".......1) ba"},
		{"earlier output keeps its settings", "AB\r\n" + explicit + "AB", "BA..........\nAB.........."},
		{"boxes do not mirror", rightToLeft + "┌─A", ".........A─┌"},
		{"unless asked to", rightToLeft + mirrorBoxes + "┌─A", ".........A─┐"},
		{"panes keep their text", "AB C │DE F", "C BA │F ED.."},
		{"and detect their own directions", autodetect + "AB   │cd│EF", "   BA│cd│.FE"},
		{"a paragraph goes on across a wrap", "abcdefghi AB, 12 CD", "abcdefghi BA\nDC 12 ,....."},
		{"a space at the wrap stays at the end", "abcdefgh AB CD", "abcdefgh BA \nDC.........."},
		{"a wide character stays whole", rightToLeft + "A《B", "........B》A"},
		{"an emoji sequence stays whole", "A👩\u200d💻👍🏽B", "B👍🏽👩\u200d💻A.."},
		{"a mark in the text is obeyed", "a A!\u200f", "a !\u200fA........"},
		{"and parts the letters at its sides", "A\u200eB", "A\u200eB.........."},
		{"a row of double width has half the columns", rightToLeft + "\x1b#6AB", "....BA......"},
	} {
		s := newScreen(12, 1+strings.Count(c.want, "\n"))
		s.SetOrder(ByParagraph)
		if s.write(hebrew(c.text)); s.picture() != c.want {
			t.Errorf("%s: the screen is\n%s\nwant\n%s", c.name, s.picture(), c.want)
		}
	}
}

func TestAWrappedArabicWordStaysJoined(t *testing.T) {
	s := newScreen(2, 3)
	s.write("ببباب")
	if got, want := s.picture(), "ب\u200dب\nا\u200dب\nب."; got != want {
		t.Errorf("the screen is %+q, want %+q", got, want)
	}
}

func TestCursorAndRangesFollowTheOrder(t *testing.T) {
	s := newScreen(12, 1)
	s.write(hebrew("a ABCD e") + "\b\b\b\b\b")
	if got := s.Row(0).Visual(s.frame.Cursor.Col); got != 4 || !s.Row(0).RightToLeft(3) || s.Row(0).FromRight(3) {
		t.Errorf("the cursor on B is in column %d, and the order is %+v", got, s.Row(0).columns)
	}
	var got [][2]int
	for from, to := range s.Row(0).Ranges(0, 4) {
		got = append(got, [2]int{from, to})
	}
	if want := [][2]int{{0, 2}, {4, 6}}; !slices.Equal(got, want) {
		t.Errorf("the first four columns are at %v, want %v", got, want)
	}
}

func TestAParagraphKeepsItsDirectionWhenItsStartHasScrolledAway(t *testing.T) {
	s := newScreen(4, 2)
	s.write(autodetect + hebrew("A "+strings.Repeat("x", 4*50)+" B"))
	if got, want := s.picture(), "xxxx\nB xx"; got != want {
		t.Errorf("the screen is\n%s\nwant\n%s", got, want)
	}
}

type countedLines struct {
	Lines
	read int
}

func (c *countedLines) ReadRow(n term.Line, r *term.Row) bool {
	c.read++
	return c.Lines.ReadRow(n, r)
}

func TestLittleOfALongLineIsRead(t *testing.T) {
	s := newScreen(80, 24)
	s.write(hebrew(strings.Repeat("ABC DEF ", 10_000)))
	s.Snapshot(&s.frame, s.ScreenTop()-400)
	lines := countedLines{Lines: s.Terminal}
	if New(&lines, ByPhrase).Arrange(&s.frame, &s.fonts); lines.read == 0 || lines.read > 24 {
		t.Errorf("%d rows outside the frame were read", lines.read)
	}
}

func TestOtherTextIsLeftAlone(t *testing.T) {
	s := newScreen(12, 2)
	if s.write("plain 漢字 да 😀"); s.Row(0) != nil {
		t.Error("the row was laid out")
	}
}
