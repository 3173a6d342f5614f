package textsel

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

const scotland = "\U0001F3F4\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"

var (
	byChar = resources.Unit{Kind: resources.UnitChar}
	byWord = resources.Unit{Kind: resources.UnitWord}
	byLine = resources.Unit{Kind: resources.UnitLine}
)

// fixture is a terminal of 10 by 5 cells with a selection.
type fixture struct{ Selection }

func newFixture(output string) *fixture {
	t := term.New(term.Options{Cols: 10, Rows: 5, Scrollback: 20})
	rules := &resources.Selection{CutNewline: true, CutToBeginningOfLine: true}
	f := &fixture{Selection{Units: Units{Terminal: t, Rules: rules, PageTop: t.ScreenTop}}}
	f.print(output)
	return f
}

func (f *fixture) print(output string) {
	_, _ = f.Terminal.Write([]byte(strings.ReplaceAll(output, "\n", "\r\n")))
}

func (f *fixture) cell(col, row int) term.Point {
	return term.Point{Line: f.Terminal.ScreenTop() + term.Line(row), Col: col}
}

// drag takes a column and a row for each end.
func (f *fixture) drag(unit resources.Unit, block bool, at [4]int) {
	f.Begin(f.cell(at[0], at[1]), unit, block)
	f.Extend(f.cell(at[2], at[3]))
	f.Finish()
}

func (f *fixture) runs() []langtag.Run {
	r, ok := f.Range()
	if !ok {
		return nil
	}
	runs, _ := Extract(f.Terminal, r, f.Rules.Trim, 1<<20)
	return runs
}

func (f *fixture) want(t *testing.T, want string) {
	t.Helper()
	if got := langtag.Strip(langtag.Join(f.runs())); got != want {
		t.Errorf("selected %q, want %q", got, want)
	}
}

func TestDrag(t *testing.T) {
	for _, c := range []struct {
		name, output string
		unit         resources.Unit
		at           [4]int
		want         string
	}{
		{"a click", "abc", byChar, [4]int{1, 0, 1, 0}, ""},
		{"a click on the right half of a wide character", "直", byChar, [4]int{1, 0, 1, 0}, ""},
		{"forwards", "abcdef", byChar, [4]int{1, 0, 4, 0}, "bcd"},
		{"backwards", "abc\ndef", byChar, [4]int{2, 1, 1, 0}, "bc\nde"},
		{"to the end of the text", "abc\ndef", byChar, [4]int{0, 0, 3, 0}, "abc"},
		{"past the end of the text", "abc\ndef", byChar, [4]int{0, 0, 4, 0}, "abc\n"},
		{"from past the end", "abc\ndef", byChar, [4]int{6, 0, 2, 1}, "de"},
		{"in the void", "abc", byChar, [4]int{5, 0, 8, 0}, ""},
		{"a space at the wrap", "aaaaaaaaa b", byChar, [4]int{0, 0, 1, 1}, "aaaaaaaaa b"},
		{"padding at the wrap", "aaaaaaaaa試b", byChar, [4]int{0, 0, 3, 1}, "aaaaaaaaa試b"},
		{"a full line that does not wrap", "0123456789\nx", byChar, [4]int{8, 0, 1, 1}, "89\nx"},
		{"halves of wide characters", "直骨海", byChar, [4]int{1, 0, 3, 0}, "直骨"},
		{"combining marks", "ae\u0301b", byChar, [4]int{1, 0, 2, 0}, "e\u0301"},
		{"a flag", "a" + scotland + "b", byChar, [4]int{1, 0, 2, 0}, scotland},
		{"typed and skipped spaces", "a\x1b[2Cb  \nc", byChar, [4]int{0, 0, 1, 1}, "a  b  \nc"},
		{"a word", "a b_1/c", byWord, [4]int{3, 0, 3, 0}, "b_1"},
		{"blanks", "a   b", byWord, [4]int{2, 0, 2, 0}, "   "},
		{"a wrapped word", "1234567 abcdef g", byWord, [4]int{1, 1, 1, 1}, "abcdef"},
		{"a word with marks", ".\u0301e\u0301te\u0301.", byWord, [4]int{2, 0, 2, 0}, "e\u0301te\u0301"},
		{"kanji", "の漢字カー", byWord, [4]int{5, 0, 5, 0}, "漢字"},
		{"katakana", "の漢字カー", byWord, [4]int{9, 0, 9, 0}, "カー"},
		{"words backwards", "aa bb cc", byWord, [4]int{6, 0, 4, 0}, "bb cc"},
		{"no word", "aa\nbb", byWord, [4]int{6, 0, 6, 0}, ""},
		{"a logical line", "x\n0123456789abc\ny", byLine, [4]int{1, 2, 1, 2}, "0123456789abc\n"},
		{"lines", "x\n\ny\nz", byLine, [4]int{5, 2, 5, 0}, "x\n\ny\n"},
		{"a group", "a\n \nb\nc", resources.Unit{Kind: resources.UnitGroup}, [4]int{0, 2, 0, 2}, "b\nc\n"},
		{"the page", "a\nb\nc\nd\ne\n", resources.Unit{Kind: resources.UnitPage}, [4]int{}, "b\nc\nd\ne\n"},
		{"all", "a\nb\nc\nd\ne\n", resources.Unit{Kind: resources.UnitAll}, [4]int{}, "a\nb\nc\nd\ne\n"},
		{"a regex", "a.b /x/y/zzzzz c", resources.Unit{Kind: resources.UnitRegex, Regex: "[^ ]|[^ ]+"}, [4]int{0, 1, 0, 1}, "/x/y/zzzzz"},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := newFixture(c.output)
			f.drag(c.unit, false, c.at)
			f.want(t, c.want)
		})
	}
}

func TestBlock(t *testing.T) {
	f := newFixture("0123456789abcdef\nx\n直骨海")
	f.drag(byChar, true, [4]int{3, 0, 1, 3})
	f.want(t, "12\nbc\n\n直骨")
	f.Resume(f.cell(5, 1))
	f.Finish()
	f.want(t, "bcde\n\n直骨海")
}

func TestRules(t *testing.T) {
	f := newFixture("a /b-c  \naaaaaaaaa b ")
	f.Rules.CharClass = []resources.CharClass{{Low: '-', High: '/', Class: 48}, {Low: '-', High: '-', Class: 7}}
	f.drag(byWord, false, [4]int{3, 0, 3, 0})
	f.want(t, "/b")
	f.Rules.Trim = true
	f.drag(byLine, false, [4]int{0, 0, 0, 1})
	f.want(t, "a /b-c\naaaaaaaaa b\n")
	*f.Rules = resources.Selection{}
	f.drag(byLine, false, [4]int{3, 0, 3, 0})
	f.want(t, "b-c  ")
}

func TestResumeMovesTheNearerEnd(t *testing.T) {
	f := newFixture("aa bb cc\ndd ee")
	extend := func(col, row int) { f.Resume(f.cell(col, row)); f.Finish() }
	f.drag(byChar, false, [4]int{1, 0, 1, 0})
	extend(5, 0)
	f.want(t, "a bb")
	extend(2, 0)
	f.want(t, " bb")
	f.drag(byWord, false, [4]int{3, 0, 3, 0})
	extend(0, 1)
	f.want(t, "bb cc\ndd")
	extend(1, 0)
	f.want(t, "aa bb cc\ndd")
	f.drag(byLine, false, [4]int{0, 1, 0, 1})
	extend(4, 0)
	f.want(t, "aa bb cc\ndd ee\n")
}

func TestSelectionFollowsItsText(t *testing.T) {
	for _, c := range []struct{ name, output, want string }{
		{"into the scrollback", strings.Repeat("\nx", 12), "two\n"},
		{"out of the scrollback", strings.Repeat("\nx", 40), ""},
		{"up a region", "\x1b[1;2r\x1b[S", "two\n"},
		{"down a region", "\x1b[1;4r\x1b[2T", "two\n"},
		{"out of a region", "\x1b[2;4r\x1b[S", ""},
		{"past a change elsewhere", "\x1b[Hxyz", "two\n"},
		{"past a rewrite with the same text", "\x1b[2H\x1b[1mtwo", "two\n"},
		{"overwritten", "\x1b[2;2Hx", ""},
		{"erased", "\x1b[2H\x1b[K", ""},
		{"on the other screen", "\x1b[?1049h\x1b[2Htwo", ""},
		{"reset", "\x1bc", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := newFixture("one\ntwo\nthree")
			f.drag(byLine, false, [4]int{0, 1, 0, 1})
			f.print(c.output)
			f.want(t, c.want)
		})
	}
}

func TestDragFollowsScrolling(t *testing.T) {
	f := newFixture("a\nb\nc\nd\ne")
	f.Begin(f.cell(0, 3), byChar, false)
	f.print("\nf\ng")
	f.Extend(f.cell(1, 3))
	f.want(t, "d\ne\nf")
}

func TestLanguages(t *testing.T) {
	text := []langtag.Run{{Text: "a"}, {Text: "直\n", Lang: "ja"}, {Text: "直", Lang: "ko"}, {Text: "b"}}
	f := newFixture(langtag.Join(text))
	f.drag(byChar, false, [4]int{0, 0, 3, 1})
	if got := f.runs(); !slices.Equal(got, text) {
		t.Errorf("got %q, want %q", got, text)
	}
}

func TestExtractStopsAtTheLimit(t *testing.T) {
	f := newFixture("abc\ndef")
	all := f.At(f.cell(0, 0), resources.Unit{Kind: resources.UnitAll})
	for limit, want := range map[int]bool{7: false, 8: true} {
		if _, ok := Extract(f.Terminal, all, false, limit); ok != want {
			t.Errorf("with a limit of %d, ok is %v", limit, ok)
		}
	}
}

func TestHighlight(t *testing.T) {
	f := newFixture("直骨海\nab")
	r := Range{Start: f.cell(1, 0), End: f.cell(3, 1), Block: true}
	if from, to := f.Highlight(r, r.Start.Line, false); from != 0 || to != 4 {
		t.Errorf("wide characters are highlighted from %d to %d", from, to)
	}
	r.Block, r.End.Col = false, LineEnd
	for textOnly, want := range map[bool]int{false: 10, true: 2} {
		if _, to := f.Highlight(r, r.End.Line, textOnly); to != want {
			t.Errorf("with textOnly %v the highlight ends at %d", textOnly, to)
		}
	}
}

func TestReflowKeepsTheSelectedText(t *testing.T) {
	piece := rapid.SampledFrom([]string{"a", "bcd", " ", "試", "e\u0301", "\n", scotland, "\U000E0001\U000E006A\U000E0061直"})
	rapid.Check(t, func(t *rapid.T) {
		output := strings.Join(rapid.SliceOfN(piece, 1, 16).Draw(t, "output"), "") + "\n"
		f := newFixture(output)
		col, row := rapid.IntRange(0, 10), rapid.IntRange(0, 3)
		unit := rapid.SampledFrom([]resources.Unit{byChar, byWord, byLine}).Draw(t, "unit")
		last := int(f.Terminal.Cursor().Line-f.Terminal.ScreenTop()) - 1
		f.drag(unit, false, [4]int{col.Draw(t, "col"), min(row.Draw(t, "row"), last), col.Draw(t, "col"), min(row.Draw(t, "row"), last)})
		want := f.runs()
		for _, cols := range rapid.SliceOfN(rapid.IntRange(4, 30), 1, 3).Draw(t, "widths") {
			f.Terminal.Resize(cols, 5)
			if got := f.runs(); !slices.Equal(got, want) {
				t.Fatalf("at %d columns: got %q, want %q", cols, got, want)
			}
		}
	})
}

func BenchmarkCopy(b *testing.B) {
	for _, text := range []struct{ name, line string }{
		{"ascii", "the quick brown fox jumps over the lazy dog and runs on to the next line"},
		{"tagged", langtag.Join([]langtag.Run{{Text: strings.Repeat("直す骨", 5), Lang: "ja"}, {Text: strings.Repeat("直骨한", 5), Lang: "ko"}})},
	} {
		for _, lines := range []int{10_000, 100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", text.name, lines), func(b *testing.B) {
				t := term.New(term.Options{Scrollback: lines})
				_, _ = t.Write([]byte(strings.Repeat(text.line+"\r\n", lines)))
				all := Range{Start: term.Point{Line: t.FirstLine()}, End: t.Cursor()}
				for b.Loop() {
					if runs, ok := Extract(t, all, false, 1<<30); !ok || len(runs) == 0 {
						b.Fatal("nothing was copied")
					}
				}
			})
		}
	}
}

func TestTabsAreCopiedAsTabs(t *testing.T) {
	for _, c := range []struct {
		output, want string
		from, cols   int
		block        bool
	}{
		{output: "a\tb\t\t骨\tc\t\r\n\td", want: "a\tb\t\t骨\tc\n\td"},
		{output: "a\tb\t\t\tc\rA\r\n\td", want: "A\tb\t\t\tc\n\td"},
		{output: "a\tb\t\t\tc\r\n\td", cols: 16, want: "a\tb\t\t\tc\n\td"},
		{output: "a\tb\r\nc\td", from: 3, want: "     b\nc\td"},
		{output: "a\tb\x1b[4GX\r\nc", want: "a  X    b\nc"},
		{output: "one two three\r\t2\r\nc", want: "one two 2hree\nc"},
		{output: "a\tb\r\nc\td", block: true, want: "a       b\nc       d"},
	} {
		vt := term.New(term.Options{Cols: 40, Rows: 5, KeepTabs: true, Scrollback: 9})
		_, _ = vt.Write([]byte(c.output))
		if c.cols > 0 {
			vt.Resize(c.cols, 5)
		}
		runs, _ := Extract(vt, Range{term.Point{Line: vt.FirstLine(), Col: c.from}, vt.Cursor(), c.block}, false, 1000)
		if len(runs) != 1 || runs[0].Text != c.want {
			t.Errorf("%q is copied as %q, want %q", c.output, runs, c.want)
		}
	}
}
