package bidi

import (
	"iter"

	"gxterm/term"
)

// An Order maps the logical columns of a row, which programs count, one to one
// to the visual columns in which they are shown. A nil Order moves nothing, and
// no Order moves a column outside its row.
type Order struct {
	columns []column // by logical column
	logical []uint16 // by visual column
	cells   []term.Cell
	stamp   term.Stamp
}

type column struct {
	visual uint16
	// Whether the character runs right to left, and whether its paragraph does.
	rightToLeft, paragraphRightToLeft bool
}

func (o *Order) has(col int) bool { return o != nil && col >= 0 && col < len(o.columns) }

// Visual returns where a logical column is shown.
func (o *Order) Visual(col int) int {
	if !o.has(col) {
		return col
	}
	return int(o.columns[col].visual)
}

// Logical returns what a visual column shows.
func (o *Order) Logical(col int) int {
	if !o.has(col) {
		return col
	}
	return int(o.logical[col])
}

// RightToLeft reports whether the character in a logical column runs that way.
func (o *Order) RightToLeft(col int) bool { return o.has(col) && o.columns[col].rightToLeft }

// ParagraphRightToLeft reports whether the paragraph at a logical column starts at the right.
func (o *Order) ParagraphRightToLeft(col int) bool {
	return o.has(col) && o.columns[col].paragraphRightToLeft
}

// Ranges yields the ranges of visual columns that show the logical ones from
// start up to end.
func (o *Order) Ranges(start, end int) iter.Seq2[int, int] {
	inside := func(visual int) bool {
		return visual < len(o.logical) && int(o.logical[visual]) >= start && int(o.logical[visual]) < end
	}
	return func(yield func(from, to int) bool) {
		if o == nil {
			yield(start, end)
			return
		}
		for col := 0; col < len(o.logical); col++ {
			from := col
			for inside(col) {
				col++
			}
			if col > from && !yield(from, col) {
				return
			}
		}
	}
}

// reset readies o for a row, of which some columns show.
func (o *Order) reset(row *term.Row, shown int) {
	o.columns, o.logical = resized(o.columns, shown), resized(o.logical, shown)
	o.cells = resized(o.cells, len(row.Cells))
	copy(o.cells[shown:], row.Cells[shown:])
}

// place shows a unit of a row from a visual column on. Its cells keep their order.
func (o *Order) place(cells []term.Cell, u unit, visual int, paragraph level, settings term.Bidi) {
	for i := range u.cols {
		o.cells[visual+i], o.logical[visual+i] = cells[u.col+i], uint16(u.col+i)
		o.columns[u.col+i] = column{uint16(visual + i), u.level.rightToLeft(), paragraph.rightToLeft()}
	}
	if u.level.rightToLeft() && u.cols > 0 {
		mirrorCell(&o.cells[visual], settings&term.BidiMirrorBoxes != 0)
	}
}
