package keys

import (
	"image"
	"strings"
	"testing"

	"gxterm/internal/input/xim"
	"gxterm/term"
)

func TestPreeditWrapsAndStaysOnTheScreen(t *testing.T) {
	for _, c := range []struct {
		name, text string
		caret      int
		cursor     image.Point
		want       string // the rows, with | before the cursor's cell
		spot       image.Point
	}{
		{"none", "", 0, image.Pt(2, 1), "...../..|.../.....", image.Pt(2, 1)},
		{"fits", "あa", 1, image.Pt(1, 0), ".あ|a./...../.....", image.Pt(1, 0)},
		{"wide at the edge", "あい", 2, image.Pt(2, 0), "..あ./い|.../.....", image.Pt(0, 1)},
		{"last row", "abcd", 4, image.Pt(3, 2), "...../...ab/cd|...", image.Pt(0, 2)},
		{"taller than the screen", "abcdefghijklmnopq", 0, image.Pt(0, 2), "|abcde/fghij/klmno", image.Pt(0, 2)},
		{"marks and controls", "e\u0301\x1bx", 3, image.Pt(0, 0), "e|x.../...../.....", image.Pt(0, 0)},
	} {
		f := &term.Frame{Cols: 5, Rows: make([]term.Row, 3), Cursor: term.Cursor{Col: c.cursor.X, Row: c.cursor.Y}}
		for i := range f.Rows {
			f.Rows[i].Cells = make([]term.Cell, f.Cols)
		}
		text := xim.Preedit{Caret: c.caret}
		for _, r := range c.text {
			text.Text = append(text.Text, xim.Char{Rune: r})
		}
		var p preedit
		p.set(text)
		if spot := p.draw(f); pictureWithCursor(f) != c.want || spot != c.spot {
			t.Errorf("%s: drew %s with the spot at %v, want %s and %v", c.name, pictureWithCursor(f), spot, c.want, c.spot)
		}
	}
}

func pictureWithCursor(f *term.Frame) string {
	rows := make([]string, len(f.Rows))
	for y, row := range f.Rows {
		for x, cell := range row.Cells {
			if x == f.Cursor.Col && y == f.Cursor.Row {
				rows[y] += "|"
			}
			if cell.Rune != 0 {
				rows[y] += string(cell.Rune)
			} else if !cell.Tail {
				rows[y] += "."
			}
		}
	}
	return strings.Join(rows, "/")
}
