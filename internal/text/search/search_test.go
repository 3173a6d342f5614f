package search

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/term"
)

func terminal(output string) *term.Terminal {
	t := term.New(term.Options{Cols: 10, Rows: 4, Scrollback: 100})
	_, _ = t.Write([]byte(strings.ReplaceAll(output, "\n", "\r\n")))
	return t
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
		for _, m := range New(screen, c.query).Within(first, screen.LastLine()) {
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
		f := New(screen, query)
		all := f.Within(screen.FirstLine(), screen.LastLine())
		count := 0
		for i := range output {
			if strings.HasPrefix(strings.ToLower(output[i:]), query) {
				count++
			}
		}
		var forwards, backwards []textsel.Range
		for m, ok := f.After(term.Point{Line: screen.FirstLine() - 1}); ok; m, ok = f.After(m.Start) {
			forwards = append(forwards, m)
		}
		for m, ok := f.Before(term.Point{Line: screen.LastLine() + 1}); ok; m, ok = f.Before(m.Start) {
			backwards = slices.Insert(backwards, 0, m)
		}
		if len(all) != count || !slices.Equal(forwards, all) || !slices.Equal(backwards, all) {
			t.Fatalf("want %d matches; all %v, forwards %v, backwards %v", count, all, forwards, backwards)
		}
		for _, m := range all {
			if !slices.Contains(f.Within(m.End.Line, m.End.Line), m) || !slices.Contains(f.Within(m.Start.Line, m.Start.Line), m) {
				t.Fatalf("%v is not found from one of its lines", m)
			}
		}
	})
}

func TestPrompts(t *testing.T) {
	const prompt = "\x1b]133;A\a$ \x1b]133;B\als\n\x1b]133;C\aout\nout\n"
	screen := terminal(prompt + prompt + prompt)
	first := screen.FirstLine()
	if got, ok := PreviousPrompt(screen, first+6); !ok || got != first+3 {
		t.Errorf("the previous prompt is at %d, %v", got-first, ok)
	}
	if got, ok := NextPrompt(screen, first); !ok || got != first+3 {
		t.Errorf("the next prompt is at %d, %v", got-first, ok)
	}
	_, before := PreviousPrompt(screen, first)
	_, after := NextPrompt(screen, first+6)
	if before || after {
		t.Errorf("a prompt before the first: %v, after the last: %v", before, after)
	}
}

// BenchmarkSearch looks for text that is not there, so that every line is read.
func BenchmarkSearch(b *testing.B) {
	for _, text := range []struct{ name, line, query string }{
		{"ascii", "The quick brown fox jumps over the lazy dog and runs on to the next line\r\n", "the lazy cat"},
		{"wrapped", "The quick brown fox jumps over the lazy dog and runs on into the following line ", "the lazy cat"},
		{"cyrillic", strings.Repeat("Быстрая лиса ", 5) + "\r\n", "быстрая кошка"},
		{"tagged", langtag.Join([]langtag.Run{{Text: strings.Repeat("直す骨", 10) + "\r\n", Lang: "ja"}}), "直す海"},
	} {
		for _, lines := range []int{10_000, 100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", text.name, lines), func(b *testing.B) {
				t := term.New(term.Options{Scrollback: lines})
				_, _ = t.Write([]byte(strings.Repeat(text.line, lines)))
				for b.Loop() {
					if _, found := New(t, text.query).Before(t.Cursor()); found {
						b.Fatal("found what is not there")
					}
				}
			})
		}
	}
}
