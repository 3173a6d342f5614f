package render

import (
	"image"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/internal/view"
	"gxterm/term"
	"gxterm/test/xtest"
	"gxterm/xfont"
)

func TestAValueInAnyScriptLeavesTheOtherColumnsAlone(t *testing.T) {
	const cols, rows, columns = 90, 4, 3
	words := rapid.SampledFrom([]string{
		"דוד", "שָׁלוֹם", "(חיפה)", "محمد", "لا", "٣٤", "ܫܠܡܐ", "कार्यक्रम", "कि", "கோவை", "பௌ", "പ്രോഗ്രാം", "ไม่พบ", "বাংলা", "骨", "x", "20", "-3,5",
	})
	s := xtest.Start(t)
	conn := s.Dial()
	st := newStage(s, conn, openFonts(t, conn, xfont.Options{LangFallback: true}), 0, cols, rows)
	rapid.Check(t, func(t *rapid.T) {
		var values [rows][columns]string
		var widths [columns]int
		for y := range rows {
			for x := range columns {
				values[y][x] = strings.Join(rapid.SliceOfN(words, 1, 2).Draw(t, "value"), " ")
				widths[x] = max(widths[x], Width(values[y][x]))
			}
		}
		between, kept := rapid.SampledFrom([]string{"  ", "    ", "\t", "|", " │ "}).Draw(t, "between"), rapid.IntRange(0, columns-1).Draw(t, "kept")
		var area image.Rectangle // of the column that is kept
		draw := func(others func(string) string) *image.RGBA {
			terminal := term.New(term.Options{Cols: cols, Rows: rows})
			var f term.Frame
			write := func(text string) int {
				_, _ = terminal.Write([]byte(text))
				terminal.Snapshot(&f, terminal.ScreenTop())
				return st.opts.Origin.X + f.Cursor.Col*st.cell.Width
			}
			write("\x1b[?25l")
			for y, row := range values {
				for x, value := range row {
					if x != kept {
						value = others(value)
					}
					if left, right := write(""), write(value+strings.Repeat(" ", widths[x]-Width(value))); x == kept {
						area = image.Rect(left, 0, right, rows*st.cell.Height)
					}
					write(between)
				}
				write("\r\n"[:min(2, 2*(rows-1-y))])
			}
			v := View{Layout: view.New(terminal, view.ByPhrase)}
			for again := true; again; { // A frame leaves out the glyphs that it has no time for.
				deferred := st.fonts.Deferred()
				st.Draw(&f, v)
				again = st.fonts.Deferred() != deferred
			}
			return st.picture().SubImage(area).(*image.RGBA)
		}
		got, want := draw(func(v string) string { return v }), draw(func(v string) string { return strings.Repeat("n", Width(v)) })
		if err := xtest.Difference(got, want); err != nil {
			t.Fatal(err)
		}
	})
}
