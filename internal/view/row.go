package view

import (
	"iter"

	"gxterm/internal/view/shaping"
	"gxterm/term"
)

// A Row is a row of a frame as it is shown. Its logical columns, which programs
// count, map one to one to its visual columns, which go from left to right.
// Pixels are counted from the left edge of the first cell. A nil Row moves nothing.
type Row struct {
	// Cells is in visual order, with brackets mirrored.
	Cells []term.Cell
	// Places has one entry for each visual column that is shown, or none if all are on the grid.
	Places []Place
	// Runs is the words of shaped scripts, from left to right.
	Runs []Run
	// Serial differs whenever anything else may.
	Serial Serial

	size    term.LineSize
	pitch   int      // the width of a column of the grid
	columns []column // by logical column
	logical []uint16 // by visual column
	// A syllable that wraps is drawn in the lower row. These count its cells in
	// the upper one: at the end of this row, and at the end of the row above.
	carriedOut, carriedIn int
	carriedTo             int // the logical column in which those of the row above are drawn
}

// Serial identifies the layout of a row. It is never zero.
type Serial uint64

// A Place is where a visual column is.
type Place struct {
	// Edge is where its background starts. That goes on up to the next column's.
	Edge int32
	// Left and Right bound its text. They are closer than the edges where it has the pixels that a phrase leaves over.
	Left, Right int32
	// Joined says that it makes one cluster with the column to its left.
	Joined bool
}

// A Run is a word, with the language and direction of its cells and script.
type Run struct {
	shaping.Word
	Start int // its first visual column
	// Apart says that no font shapes it, so that its cells are drawn one by one.
	// Pending says that its font is not ready, so that it is left out of this frame.
	Apart, Pending bool
}

// End returns the visual column after the run.
func (r *Run) End() int { return r.Start + len(r.Cells) }

type column struct {
	visual uint16
	// Whether the character runs right to left, and whether its paragraph starts at the right.
	rightToLeft, fromRight bool
}

// reset makes r show a row as it is.
func (r *Row) reset(row *term.Row, cellWidth int, serial Serial) {
	shown := len(shownCells(row))
	*r = Row{
		Cells: append(r.Cells[:0], row.Cells...), Places: r.Places[:0], Runs: r.Runs[:0], Serial: serial,
		size: row.Size, pitch: cellWidth, columns: resized(r.columns, shown), logical: resized(r.logical, shown),
	}
	if row.Size != term.SingleWidth {
		r.pitch *= 2
	}
	for col := range shown {
		r.columns[col], r.logical[col] = column{visual: uint16(col)}, uint16(col)
	}
}

func (r *Row) has(col int) bool { return r != nil && col >= 0 && col < len(r.columns) }

// Visual returns where a logical column is shown.
func (r *Row) Visual(col int) int {
	if !r.has(col) {
		return col
	}
	return int(r.columns[col].visual)
}

// RightToLeft reports whether the character in a logical column runs that way.
func (r *Row) RightToLeft(col int) bool { return r.has(col) && r.columns[col].rightToLeft }

// FromRight reports whether the paragraph at a logical column starts at the right.
func (r *Row) FromRight(col int) bool { return r.has(col) && r.columns[col].fromRight }

// Cluster returns the visual columns that are drawn as one with a visual column.
func (r *Row) Cluster(visual int) (start, end int) {
	start, end = visual, visual+1
	if r.has(visual) && len(r.Places) > 0 {
		for r.Places[start].Joined {
			start--
		}
		for end < len(r.Places) && r.Places[end].Joined {
			end++
		}
	}
	return start, end
}

// Ranges yields the ranges of visual columns that show the logical ones from
// start up to end. They have whole clusters.
func (r *Row) Ranges(start, end int) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		if r == nil {
			yield(start, end)
			return
		}
		inside := func(visual int) bool {
			return visual < len(r.logical) && int(r.logical[visual]) >= start && int(r.logical[visual]) < end
		}
		for col := 0; col < len(r.logical); col++ {
			if !inside(col) {
				continue
			}
			from, _ := r.Cluster(col)
			for inside(col) {
				_, col = r.Cluster(col)
			}
			if !yield(from, col) {
				return
			}
		}
	}
}
