package labels

import (
	"slices"

	"gxterm/internal/text/textsel"
	"gxterm/internal/ui/overlay"
	"gxterm/render"
	"gxterm/term"
)

// labelled is a target's cells, and what is still to be typed of its label.
type labelled struct {
	cells textsel.Range
	label string
}

// put underlines the targets, which are in reading order, and writes their labels so that
// no text is hidden. A label goes before its target, and the text moves aside into the
// row's blanks. In a row that has none, it goes after the target, or above or below it.
func put(f *term.Frame, v *render.View, targets []labelled) {
	for _, t := range targets {
		overlay.Highlight(f, v, t.cells, render.Hovered)
	}
	// Making room moves the text of later targets, so the places to be labelled are
	// kept as empty spans, which move with it like all others.
	first := len(v.Spans)
	for _, t := range targets {
		row, col := int(t.cells.Start.Line-f.Top), t.cells.Start.Col
		if row < 0 {
			row, col = 0, 0
		}
		endRow := min(int(t.cells.End.Line-f.Top), len(f.Rows)-1)
		v.Spans = append(v.Spans, render.Span{Row: row, Start: col, End: col}, render.Span{Row: endRow, Start: t.cells.End.Col, End: t.cells.End.Col})
	}
	for i, t := range targets {
		start, end := v.Spans[first+2*i], v.Spans[first+2*i+1]
		row, col := findRoom(f, v, start, end, len(t.label))
		after := render.Put(&f.Rows[row], col, t.label, term.Style{Attrs: term.Bold})
		v.Spans = append(v.Spans, render.Span{Row: row, Start: col, End: after, Kind: render.CurrentMatch})
	}
	v.Spans = slices.Delete(v.Spans, first, first+2*len(targets))
}

// findRoom returns where n cells are free for the label of a target that has the given ends.
func findRoom(f *term.Frame, v *render.View, start, end render.Span, n int) (row, col int) {
	for _, at := range [...][2]int{{start.Row, start.Start}, {end.Row, end.Start}, {start.Row - 1, start.Start}, {start.Row + 1, start.Start}} {
		if row = at[0]; row >= 0 && row < len(f.Rows) {
			if col, ok := makeRoom(f, v, row, at[1], n); ok {
				return row, col
			}
		}
	}
	return start.Row, max(min(start.Start, f.Cols)-n, 0) // All around it the rows are full.
}

// makeRoom gathers n blanks of a row at the boundary col, and returns where the first of them is.
func makeRoom(f *term.Frame, v *render.View, row, col, n int) (int, bool) {
	cells, blanks := f.Rows[row].Cells, 0
	if f.Rows[row].Size != term.SingleWidth {
		cells = cells[:len(cells)/2]
	}
	for _, c := range cells {
		if isBlank(c) {
			blanks++
		}
	}
	if blanks < n {
		return 0, false
	}
	from := min(col, len(cells))
	if from < len(cells) && cells[from].Tail {
		from--
	}
	f.Rows[row].Stamp = 0
	for to := from; to-from < n; {
		if blank := spareBlank(cells, from, to); blank < from {
			shift(cells, v, row, blank+1, from, -1)
			from--
		} else {
			shift(cells, v, row, to, blank, +1)
			to++
		}
	}
	return from, true
}

func isBlank(c term.Cell) bool {
	return c.Rune <= ' ' && !c.Tail && c.Cluster == "" && c.Tile == term.Tile{}
}

// spareBlank returns the blank outside cells[from:to] that is missed least: one that is right
// there, else the nearest that leaves words apart, else the nearest. The row must have one.
func spareBlank(cells []term.Cell, from, to int) int {
	blank := func(i int) bool { return i >= 0 && i < len(cells) && (i < from || i >= to) && isBlank(cells[i]) }
	nearest := -1
	for distance := range cells {
		for _, i := range [...]int{from - 1 - distance, to + distance} {
			switch {
			case !blank(i):
			case distance == 0, blank(i - 1), blank(i + 1), i == 0, i == len(cells)-1:
				return i
			case nearest < 0:
				nearest = i
			}
		}
	}
	return nearest
}

// shift moves cells[from:to] of a row by one column, over the blank beside them, and the row's spans with them.
func shift(cells []term.Cell, v *render.View, row, from, to, by int) {
	copy(cells[from+by:], cells[from:to])
	for i := range v.Spans {
		s := &v.Spans[i]
		if s.Row != row {
			continue
		}
		isEmpty := s.Start == s.End
		if s.Start >= from && s.Start < to {
			s.Start += by
		}
		if isEmpty {
			s.End = s.Start
		} else if s.End > from && s.End <= to {
			s.End += by
		}
	}
}
