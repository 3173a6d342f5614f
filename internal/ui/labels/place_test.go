package labels

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/internal/text/links"
	"gxterm/render"
	"gxterm/term"
)

// While a row has as many blanks as its labels have letters, all of its text stays, in order.
func TestALabelHidesNoText(t *testing.T) {
	word := rapid.SampledFrom([]string{"a.go", "b/c.go:1", "(x.c)", "直", "word", " ", " ", "  ", ","})
	rapid.Check(t, func(t *rapid.T) {
		line := strings.Join(rapid.SliceOfN(word, 1, 9).Draw(t, "line"), "")
		label := rapid.SampledFrom([]string{"F", "FJ"}).Draw(t, "label")
		screen := term.New(term.Options{Cols: render.Width(line) + rapid.IntRange(1, 9).Draw(t, "margin"), Rows: 1})
		_, _ = screen.Write([]byte(line))
		var targets []labelled
		for _, link := range (&links.Finder{Terminal: screen}).All(screen.FirstLine(), screen.LastLine()) {
			targets = append(targets, labelled{link.Cells, label})
		}
		var f term.Frame
		screen.Snapshot(&f, screen.ScreenTop())
		text := strings.ReplaceAll(line, " ", "")
		if f.Cols-render.Width(text) < len(targets)*len(label) {
			return
		}
		put(&f, new(render.View), targets)
		shown := ""
		for _, c := range f.Rows[0].Cells {
			if c.Rune > ' ' && !c.Tail {
				shown += string(c.Rune)
			}
		}
		if strings.ReplaceAll(shown, label, "") != text || strings.Count(shown, label) != len(targets) {
			t.Fatalf("%q is shown as %q", line, shown)
		}
	})
}
