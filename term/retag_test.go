package term

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/langtag"
)

func TestSettingALanguageChangesThatOfTheRangeAndNothingElse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		o := Options{Cols: rapid.IntRange(2, 14).Draw(t, "cols"), Rows: 3, Scrollback: 1000}
		term := New(o)
		flood(term, []byte(strings.Repeat("x\r\n", rapid.SampledFrom([]int{0, blockRows - 2}).Draw(t, "above"))))
		flood(term, drawInput(t, rapid.SampledFrom(append([]string{"␛[44m␛[K", "␛[2D", "␛[A"}, textPieces...))))
		if rapid.Bool().Draw(t, "resized") {
			term.Resize(rapid.IntRange(2, 14).Draw(t, "new cols"), 4)
		}
		point := func() Point {
			return Point{term.LastLine() - Line(rapid.IntRange(-1, 12).Draw(t, "up")), rapid.IntRange(0, 15).Draw(t, "col")}
		}
		from, to, tag := point(), point(), rapid.SampledFrom([]langtag.Tag{"", "ja", "zh-TW"}).Draw(t, "tag")
		want, current := term.allRows(), term.Language()
		term.SetTextLanguage(from, to, tag)
		for i, r := range term.allRows() {
			for x := range want[i].Cells {
				c := &want[i].Cells[x]
				if p := (Point{term.FirstLine() + Line(i), x - bit(c.Tail)}); (c.Rune != 0 || c.Tail) && !p.Before(from) && p.Before(to) {
					c.Lang = tag
				}
			}
			if !sameCells(r.Cells, want[i].Cells) {
				t.Fatalf("line %d:\n got %+v\nwant %+v", i, r.Cells, want[i].Cells)
			}
		}
		if term.Language() != current {
			t.Fatalf("the language of output went from %q to %q", current, term.Language())
		}
	})
}

func TestALanguageThatWasSetFollowsItsText(t *testing.T) {
	f := start(t, 6, 2).write("abcdefgh")
	f.SetTextLanguage(Point{0, 4}, Point{1, 1}, "ko")
	f.write("i\r\n\n\n")
	f.Resize(20, 8)
	var l LineText
	f.ReadLine(f.FirstLine(), &l)
	if s := l.Spans[1]; string(l.Text[s.Start:s.End]) != "efg" || s.Lang != "ko" {
		t.Errorf("the spans of %q are %+v", l.Text, l.Spans)
	}
}
