package page

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/langtag"
	"gxterm/term"
)

// screen is a terminal whose pages are read after each output.
type screen struct {
	*term.Terminal
	frame term.Frame
}

func newScreen(cols, rows int) *screen {
	return &screen{Terminal: term.New(term.Options{Cols: cols, Rows: rows, Scrollback: 100})}
}

func (s *screen) show(output string) *Page {
	_, _ = s.Write([]byte(strings.ReplaceAll(output, "\n", "\r\n")))
	s.Snapshot(&s.frame, s.ScreenTop())
	p := new(Page)
	p.Read(&s.frame, "en")
	return p
}

func withCaret(p *Page) string {
	return p.Text(Range{0, p.Caret}) + "|" + p.Text(Range{p.Caret, p.Len()})
}

func tag(language string) string {
	return "\U000e0001" + strings.Map(func(r rune) rune { return r + 0xe0000 }, language)
}

func TestTheTextIsWhatCanBeSeen(t *testing.T) {
	for _, c := range []struct{ name, output, want string }{
		{"a prompt keeps its space", "$ ", "$ |\n\n\n"},
		{"a wrapped line is one line", "0123456789ab", "0123456789ab|\n\n"},
		{"a wide character wraps with no gap", "012345678骨", "012345678骨|\n\n"},
		{"tags", tag("ja") + "骨\U000e007f!", "骨!|\n\n\n"},
		{"a carrier", "\x1b[53;58;2;1;106;97m骨", "骨|\n\n\n"},
		{"concealed text", "a\x1b[8mb骨\x1b[mc\x1b[8mde\n", "a   c\n|\n\n"},
		{"a picture's placeholder", "a\U0010eeee\u0305\u0305b", "a b|\n\n\n"},
		{"right-to-left text stays in logical order", "אבג d", "אבג d|\n\n\n"},
		{"marks stay with their letter", "e\u0301x\b\b", "|e\u0301x\n\n\n"},
		{"the cursor beyond the text", "a\x1b[5G", "a   |\n\n\n"},
		{"the cursor in half a character", "骨\b", "|骨\n\n\n"},
		{"a rubbed-out letter", "ab\b \b", "a|\n\n\n"},
		{"an object replacement character", "\ufffc", "\ufffd|\n\n\n"},
	} {
		if got := withCaret(newScreen(10, 3).show(c.output)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestRunsHaveTheLanguageAndStyle(t *testing.T) {
	p := newScreen(20, 1).show("a" + tag("ja") + "骨骨" + tag("zh-cn") + "骨\x1b[1;7m骨")
	var got []string
	for offset := 0; offset < p.Len(); {
		look, r := p.Run(offset)
		got, offset = append(got, fmt.Sprintf("%s %s %v %d", strings.TrimSpace(p.Text(r)), look.Lang, look.Bold, look.Fg.R)), r.End
	}
	if want := []string{"a en false 0", "骨骨 ja false 0", "骨 zh-CN false 0", "骨 zh-CN true 255"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestUnits(t *testing.T) {
	p := newScreen(10, 3).show("$ seq 2 ae\u0301bcd\nx")
	for _, c := range []struct {
		unit              Unit
		offset            int
		before, at, after string
	}{
		{Char, 10, "a", "e\u0301", "b"},
		{WordStart, 3, "$ ", "seq ", "2 "},
		{WordEnd, 5, "$ seq", " 2", " ae\u0301bcd"},
		{LineStart, 12, "$ seq 2 ae\u0301", "bcd\n", "x\n"},
		{LineEnd, 12, "$ seq 2 ae\u0301", "bcd", "\nx"},
		{SentenceStart, 12, "", "$ seq 2 ae\u0301bcd\n", "x\n"},
	} {
		got := []string{p.Text(p.Before(c.unit, c.offset)), p.Text(p.At(c.unit, c.offset)), p.Text(p.After(c.unit, c.offset))}
		if want := []string{c.before, c.at, c.after}; !slices.Equal(got, want) {
			t.Errorf("unit %d at %d: got %q, want %q", c.unit, c.offset, got, want)
		}
	}
}

func TestSelectedColumnsBecomeRanges(t *testing.T) {
	p := newScreen(10, 3).show("a骨cd\nefgh\nij")
	texts := func(columns ...[2]int) (texts []string) {
		for _, r := range p.Ranges(func(n term.Line) (int, int) { return columns[n-p.top][0], columns[n-p.top][1] }) {
			texts = append(texts, p.Text(r))
		}
		return texts
	}
	if got := texts([2]int{1, 10}, [2]int{0, 2}, [2]int{}); !slices.Equal(got, []string{"骨cd\nef"}) {
		t.Errorf("a stream is %q", got)
	}
	if got := texts([2]int{1, 3}, [2]int{1, 3}, [2]int{}); !slices.Equal(got, []string{"骨", "fg"}) {
		t.Errorf("a rectangle is %q", got)
	}
}

func TestScrollingBackRevealsOnlyTheRowsThatAreNew(t *testing.T) {
	s := newScreen(10, 3)
	old := s.show("1\n2\n3\n4\n5\n6\n7\n8\n9")
	for _, step := range []struct {
		back term.Line
		want string
	}{{1, "6\n"}, {1, ""}, {6, "1\n2\n3\n"}, {4, "4\n5\n"}, {1, "6\n7\n8\n"}, {0, ""}} {
		p := new(Page)
		s.Snapshot(&s.frame, s.ScreenTop()-step.back)
		p.Read(&s.frame, "")
		if got := p.Text(p.Revealed(old)); got != step.want {
			t.Errorf("%d lines back: got %q, want %q", step.back, got, step.want)
		}
		old = p
	}
}

var anyOutput = rapid.Custom(func(t *rapid.T) string {
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom([]string{
		"a", "b", "aa", "word ", " ", "骨", "e\u0301", "\n", "\n", "\r", "\b", "\t", "\x1b[A", "\x1b[H", "\x1b[3;4H", "\x1b[K", "\x1b[J",
		"\x1b[L", "\x1b[M", "\x1b[P", "\x1b[@", "\x1bM", "\x1b[2;4r", "\x1b[r", "\x1b[8m", "\x1b[m", "\x1b#6", "\x1b[?1049h", "\x1b[?1049l", tag("ja"),
	}), 0, 30).Draw(t, "pieces"), "")
})

func TestAnyOffsetGetsAnAnswer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := newScreen(rapid.IntRange(1, 9).Draw(t, "cols"), 5).show(anyOutput.Draw(t, "output"))
		p = rapid.SampledFrom([]*Page{p, p, p, {}, Plain(""), Plain("a b")}).Draw(t, "page")
		offsets := rapid.OneOf(rapid.IntRange(-2, p.Len()+2), rapid.SampledFrom([]int{math.MinInt32, math.MaxInt32}))
		i, j, unit := offsets.Draw(t, "i"), offsets.Draw(t, "j"), Unit(rapid.IntRange(0, 8).Draw(t, "unit"))
		_, run := p.Run(i)
		for _, r := range []Range{p.Before(unit, i), p.After(unit, i), p.At(unit, i), run} {
			if r != p.clamp(r) {
				t.Fatalf("%v is not within %d", r, p.Len())
			}
		}
		if r := p.At(unit, i); p.has(i) && (i < r.Start || i >= r.End) {
			t.Fatalf("%v does not hold %d", r, i)
		}
		if offset := p.Offset(i, j); offset != 0 && !p.has(offset) {
			t.Fatalf("a cell has offset %d of %d", offset, p.Len())
		}
		for _, cells := range p.Cells(Range{i, j}) {
			if offset := p.Offset(cells.Row, cells.Start); p.Row(offset) != cells.Row {
				t.Fatalf("%v starts at offset %d, in row %d", cells, offset, p.Row(offset))
			}
		}
		if strings.ContainsFunc(p.Text(Range{i, j}), langtag.IsTagChar) {
			t.Fatalf("the text has a tag")
		}
	})
}
