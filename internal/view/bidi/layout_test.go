package bidi

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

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

// screen is a terminal and its layout.
type screen struct {
	Layout
	*term.Terminal
	frame term.Frame
	shown *term.Frame
}

func newScreen(cols, rows int) *screen {
	return &screen{Terminal: term.New(term.Options{Cols: cols, Rows: rows, Scrollback: 1000})}
}

func (s *screen) write(text string) {
	_, _ = s.Write([]byte(text))
	s.show(s.ScreenTop())
}

func (s *screen) show(top term.Line) {
	s.Snapshot(&s.frame, top)
	s.shown = s.Arrange(&s.frame, s.Terminal)
}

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
	for _, row := range s.shown.Rows {
		rows = append(rows, string(shaping.AppendText(nil, row.Cells)))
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

func TestVisualOrder(t *testing.T) {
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
	if got := s.shown.Cursor.Col; got != 4 || !s.Row(0).RightToLeft(3) || s.Row(0).ParagraphRightToLeft(3) {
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
	if s.Arrange(&s.frame, &lines); lines.read == 0 || lines.read > 24 {
		t.Errorf("%d rows outside the frame were read", lines.read)
	}
}

func TestOtherTextIsLeftAlone(t *testing.T) {
	s := newScreen(12, 2)
	if s.write("plain 漢字 नमस्ते 😀"); s.shown != &s.frame || s.Row(0) != nil {
		t.Error("the frame was copied")
	}
}

func TestColumnsMapOneToOneAndNothingStaleIsShown(t *testing.T) {
	pieces := rapid.SampledFrom([]string{
		"אב", "ג ", "سلام", "بب", "١٢", "12", "ab ", " ", "(", ")", "漢", "│", "┌", "\u05b8", "\u200f", "\u202e", "\u2067", "\u2069", "👩\u200d", "💻",
		"\r\n", "\r", "\b", "\t", "\x1b[A", "\x1b[H", "\x1b[K", "\x1b[2@", "\x1b[P", "\x1b[L", "\x1b[M", "\x1b#6", "\x1b[31m", "\x1b[?1049h", "\x1b[?1049l",
		leftToRight, rightToLeft, autodetect, explicit, "\x1b[8h", mirrorBoxes,
	})
	rapid.Check(t, func(t *rapid.T) {
		s := newScreen(7, 3)
		stamped := map[term.Stamp][]term.Cell{}
		for range 40 {
			s.write(strings.Join(rapid.SliceOfN(pieces, 1, 5).Draw(t, "text"), ""))
			switch rapid.IntRange(0, 9).Draw(t, "then") {
			case 0:
				s.Resize(rapid.IntRange(1, 9).Draw(t, "cols"), rapid.IntRange(1, 4).Draw(t, "rows"))
				clear(stamped)
				fallthrough
			case 1:
				s.show(s.ScreenTop() - term.Line(rapid.IntRange(0, 4).Draw(t, "back")))
			}
			fresh := new(Layout).Arrange(&s.frame, s.Terminal)
			for y, row := range s.shown.Rows {
				checkOneToOne(t, s.Row(y), s.frame.Rows[y].Cells, row.Cells)
				if !reflect.DeepEqual(row.Cells, fresh.Rows[y].Cells) {
					t.Fatalf("row %d is\n%v, and afresh\n%v", y, row.Cells, fresh.Rows[y].Cells)
				}
				if before, ok := stamped[row.Stamp]; ok && !slices.Equal(before, row.Cells) {
					t.Fatalf("row %d has the stamp of other cells", y)
				}
				stamped[row.Stamp] = slices.Clone(row.Cells)
			}
		}
	})
}

func checkOneToOne(t *rapid.T, o *Order, logical, visual []term.Cell) {
	for col, c := range logical {
		at := o.Visual(col)
		if at < 0 || at >= len(visual) || o.Logical(at) != col {
			t.Fatalf("column %d is shown at %d, which shows %d", col, at, o.Logical(at))
		}
		if r := visual[at].Rune; r != c.Rune && r != mirror(c.Rune, true) {
			t.Fatalf("%q is shown as %q", c.Rune, r)
		}
		if c.Tail && o.has(col) && at != o.Visual(col-1)+1 {
			t.Fatalf("the halves of column %d have come apart", col)
		}
	}
}
