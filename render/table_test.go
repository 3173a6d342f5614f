package render

import (
	"image"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"gxterm/internal/view"
	"gxterm/term"
	"gxterm/test/xtest"
	"gxterm/xfont"
)

// inLatin puts ASCII in the cells of each letter, mark and digit.
func inLatin(text string) (latin string) {
	for _, r := range text {
		switch {
		case unicode.IsDigit(r):
			latin += "7"
		case r > unicode.MaxASCII:
			latin += strings.Repeat("n", Width(string(r)))
		default:
			latin += string(r)
		}
	}
	return latin
}

func TestAValueInAnyScriptLeavesTheOtherColumnsAlone(t *testing.T) {
	const cols, rows, columns = 90, 4, 3
	words := rapid.SampledFrom([]string{
		"דוד", "שָׁלוֹם", "(חיפה)", "محمد", "لا", "٣٤", "ܫܠܡܐ", "कार्यक्रम", "कि", "கோவை", "பௌ", "പ്രോഗ്രാം", "ไม่พบ", "বাংলা", "骨", "x", "20", "-3,5",
	})
	s := xtest.Start(t)
	conn := s.Dial()
	st := newStage(s, conn, openFonts(t, conn, xfont.Options{LangFallback: true}), 0, cols, rows)
	terminal := term.New(term.Options{Cols: cols, Rows: rows})
	layout := view.New(terminal, view.ByPhrase)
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
			var f term.Frame
			write := func(text string) int {
				_, _ = terminal.Write([]byte(text))
				terminal.Snapshot(&f, terminal.ScreenTop())
				return st.opts.Origin.X + f.Cursor.Col*st.cell.Width
			}
			write("\x1b[?25l\x1b[H\x1b[2J")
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
			st.Draw(&f, View{Layout: layout})
			return st.picture().SubImage(area).(*image.RGBA)
		}
		got, want := draw(func(v string) string { return v }), draw(inLatin)
		if err := xtest.Difference(got, want); err != nil {
			t.Fatal(err)
		}
	})
}
