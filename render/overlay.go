package render

import (
	"gxterm/internal/unicode/width"
	"gxterm/langtag"
	"gxterm/term"
)

// Put writes text over a row from a column on, and returns the column after
// it. What does not fit is left out, and so are control characters. It clears
// the row's stamp, and blanks the other half of a wide character that it cuts.
func Put(row *term.Row, col int, text string, style term.Style) int {
	return PutRuns(row, col, []langtag.Run{{Text: text}}, style)
}

// PutRuns is [Put] for text with languages.
func PutRuns(row *term.Row, col int, runs []langtag.Run, style term.Style) int {
	row.Stamp = 0
	cells := row.Cells
	var last *term.Cell
	for _, run := range runs {
		for _, r := range run.Text {
			n := columnsOf(r)
			switch {
			case n < 0:
			case n == 0:
				if last != nil && last.Cluster == "" {
					last.Cluster = string(last.Rune) + string(r)
				} else if last != nil && len(last.Cluster) < maxCluster {
					last.Cluster += string(r)
				}
			case col+n > len(cells):
				return col
			case col < 0:
				col += n
			default:
				uncover(row, col, col+n)
				cutAt(cells, col)
				cutAt(cells, col+n)
				last = &cells[col]
				*last = term.Cell{Rune: r, Wide: n == 2, Style: style, Lang: run.Lang}
				if n == 2 {
					cells[col+1] = term.Cell{Tail: true, Style: style, Lang: run.Lang}
				}
				col += n
			}
		}
	}
	return col
}

// maxCluster bounds the bytes of a character with its marks.
const maxCluster = 64

// Width returns the number of columns that [Put] needs for text.
func Width(text string) (n int) {
	for _, r := range text {
		n += max(columnsOf(r), 0)
	}
	return n
}

// columnsOf is negative for a character that is not shown.
func columnsOf(r rune) int {
	if r < ' ' || r >= 0x7f && r < 0xa0 || langtag.IsTagChar(r) {
		return -1
	}
	return width.Of(r)
}

// cutAt blanks a wide character that lies across the left edge of a column.
func cutAt(cells []term.Cell, col int) {
	if col > 0 && col < len(cells) && cells[col].Tail {
		blank := term.Cell{Style: cells[col].Style}
		cells[col-1], cells[col] = blank, blank
	}
}
