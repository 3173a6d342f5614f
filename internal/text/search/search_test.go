package search

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/langtag"
	"gxterm/term"
)

func terminal(output string) *term.Terminal {
	t := term.New(term.Options{Cols: 10, Rows: 4, Scrollback: 100})
	_, _ = t.Write([]byte(strings.ReplaceAll(output, "\n", "\r\n")))
	return t
}

func finder(t rapid.TB, screen *term.Terminal, q Query) *Finder {
	f, err := New(screen, q)
	if err != nil {
		t.Fatalf("%q: %v", q.Text, err)
	}
	return f
}

func TestMatches(t *testing.T) {
	tagged := langtag.Join([]langtag.Run{{Text: "直", Lang: "ja"}, {Text: "骨", Lang: "ko"}})
	for _, c := range []struct{ name, output, query, want string }{
		{"in the scrollback", "a fox\n\n\n\n\nfox", "fox", "0:2-0:5 5:0-5:3"},
		{"across a wrap", "12345678fox", "fox", "0:8-1:1"},
		{"not across a newline", "fo\nx", "fox", ""},
		{"across padding", "12345678a試", "a試", "0:8-1:2"},
		{"across languages", "a" + tagged, "直骨", "0:1-0:5"},
		{"with tags in the query", "直骨", tagged, "0:0-0:4"},
		{"across styles", "f\x1b[31mo\x1b[1mx", "fox", "0:0-0:3"},
		{"in either case", "FOX Fox", "fox", "0:0-0:3 0:4-0:7"},
		{"in the case given", "FOX Fox", "Fox", "0:4-0:7"},
		{"in other scripts", "ЛИС ΟΣ", "лис ος", "0:0-0:6"},
		{"a base without its mark", "xe\u0301y", "xe", "0:0-0:2"},
		{"overlapping", "aaa", "aa", "0:0-0:2 0:1-0:3"},
		{"nothing", "a", "", ""},
	} {
		screen := terminal(c.output)
		first := screen.FirstLine()
		var got []string
		for _, m := range finder(t, screen, Query{Text: c.query}).Within(first, screen.LastLine()) {
			got = append(got, fmt.Sprintf("%d:%d-%d:%d", m.Start.Line-first, m.Start.Col, m.End.Line-first, m.End.Col))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: got %v, want %s", c.name, got, c.want)
		}
	}
}

func TestEveryWayFindsTheSameMatches(t *testing.T) {
	piece := rapid.SampledFrom([]string{"a", "a", "B", "試", " ", "\n"})
	rapid.Check(t, func(t *rapid.T) {
		output := strings.Join(rapid.SliceOfN(piece, 0, 90).Draw(t, "output"), "")
		query := strings.Join(rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b", "試"}), 1, 3).Draw(t, "query"), "")
		screen := terminal(output)
		f := finder(t, screen, Query{Text: query})
		all := f.Within(screen.FirstLine(), screen.LastLine())
		count := 0
		for i := range output {
			if strings.HasPrefix(strings.ToLower(output[i:]), query) {
				count++
			}
		}
		s := Start(screen, screen.Cursor())
		s.sliceCells = rapid.IntRange(10, 60).Draw(t, "sliceCells")
		_ = s.Find(Query{Text: query}, Older)
		finish(s)
		if _, total, _ := s.Count(); len(all) != count || total != count {
			t.Fatalf("want %d matches; counted %d, and all are %v", count, total, all)
		}
		at := count - 1
		for _, way := range rapid.SliceOfN(rapid.SampledFrom([]Direction{Older, Newer}), 0, 3*count).Draw(t, "steps") {
			match, _ := s.Match()
			if index, _, _ := s.Count(); match != all[at] || index != count-at {
				t.Fatalf("at %v, numbered %d; want %v, numbered %d", match, index, all[at], count-at)
			}
			s.Step(way)
			finish(s)
			at = (at + count + int(way)) % count
		}
		for _, m := range all {
			if !slices.Contains(f.Within(m.End.Line, m.End.Line), m) || !slices.Contains(f.Within(m.Start.Line, m.Start.Line), m) {
				t.Fatalf("%v is not found from one of its lines", m)
			}
		}
	})
}

// finish does all the work that a session has, and returns in how many calls.
func finish(s *Session) (calls int) {
	for ; s.Busy(); calls++ {
		s.Work()
	}
	return calls
}

func wantCount(t *testing.T, s *Session, want string) {
	t.Helper()
	s.Refresh()
	finish(s)
	if index, total, ok := s.Count(); !ok || fmt.Sprint(index, " of ", total) != want {
		t.Errorf("%d of %d (counted: %v), want %s", index, total, ok, want)
	}
}

func TestTheCountFollowsOutputAndResizing(t *testing.T) {
	screen := terminal(strings.Repeat("12345678fox\n", 20))
	s := Start(screen, screen.Cursor())
	s.sliceCells = 50
	_ = s.Find(Query{Text: "fox"}, Older)
	s.Step(Older)
	s.Step(Older)
	wantCount(t, s, "3 of 20")
	_, _ = screen.Write([]byte("fox fox"))
	wantCount(t, s, "5 of 22")
	screen.Resize(20, 6)
	wantCount(t, s, "5 of 22")
	_, _ = screen.Write([]byte(strings.Repeat("\r\n", 103)))
	wantCount(t, s, "0 of 3")
	screen.ClearScrollback()
	wantCount(t, s, "0 of 0")
}

func TestResizesInTheMiddleOfASearchLoseNoMatch(t *testing.T) {
	screen := term.New(term.Options{Cols: 40, Rows: 4, Scrollback: 100_000})
	_, _ = screen.Write([]byte(strings.Repeat("a needle\r\n"+strings.Repeat("hay, and more hay than fits in a row\r\n", 5000), 3)))
	s := Start(screen, screen.Cursor())
	_ = s.Find(Query{Text: "needle"}, Older)
	s.Step(Older)
	for _, cols := range []int{20, 50, 13, 13, 13, 30} {
		screen.Resize(cols, 4)
		s.Work()
	}
	wantCount(t, s, "2 of 3")
	screen.Resize(17, 5)
	s.Step(Newer)
	s.Step(Newer)
	wantCount(t, s, "3 of 3")
}

func TestWorkIsBoundedEvenInOneEndlessLine(t *testing.T) {
	const lines = 20_000
	screen := term.New(term.Options{Cols: 100, Rows: 4, Scrollback: lines})
	_, _ = screen.Write([]byte("needle" + strings.Repeat("0123456789", 10*lines)))
	s := Start(screen, screen.Cursor())
	_ = s.Find(Query{Text: "needle"}, Older)
	calls := 0
	for ; s.Seeking(); calls++ {
		if s.Work(); len(s.finder.line.Text) > 2*sliceCells {
			t.Fatalf("%d bytes were read at once", len(s.finder.line.Text))
		}
	}
	if match, ok := s.Match(); !ok || match.Start.Line != screen.FirstLine() || calls < 100*lines/sliceCells {
		t.Errorf("found %v, %v, in %d calls", match, ok, calls)
	}
	if again := finish(s); again > 5 {
		t.Errorf("counting took %d more calls, though the text had been read", again)
	}
}

// BenchmarkSearch looks for text that is not there, so that every line is read.
func BenchmarkSearch(b *testing.B) {
	for _, text := range []struct{ name, line, query string }{
		{"ascii", "The quick brown fox jumps over the lazy dog and runs on to the next line\r\n", "the lazy cat"},
		{"wrapped", "The quick brown fox jumps over the lazy dog and runs on into the following line ", "the lazy cat"},
		{"cyrillic", strings.Repeat("Быстрая лиса ", 5) + "\r\n", "быстрая кошка"},
		{"pointed", strings.Repeat("كَتَبَ الوَلَدُ ", 6) + "\r\n", "كتب البنت"},
		{"tagged", langtag.Join([]langtag.Run{{Text: strings.Repeat("直す骨", 10) + "\r\n", Lang: "ja"}}), "直す海"},
	} {
		for _, lines := range []int{10_000, 100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", text.name, lines), func(b *testing.B) {
				t := term.New(term.Options{Scrollback: lines})
				_, _ = t.Write([]byte(strings.Repeat(text.line, lines)))
				for b.Loop() {
					s := Start(t, t.Cursor())
					_ = s.Find(Query{Text: text.query}, Older)
					slices := finish(s)
					if _, found := s.Match(); found {
						b.Fatal("found what is not there")
					}
					s.End()
					b.ReportMetric(float64(slices), "slices")
				}
			})
		}
	}
}
