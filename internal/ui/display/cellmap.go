package display

import (
	"image"

	"gxterm/internal/view"
	"gxterm/term"
)

// CellMap relates the window's pixels to the cells, and to the text that they show.
type CellMap struct {
	Term     *term.Terminal
	CellSize func() image.Point
	Origin   func() image.Point // the corner of the first cell
	Top      func() term.Line   // the line in the first row
	Layout   *view.Layout       // of the last frame; if nil, all cells are on the grid
}

// Area is the part of the window that the cells cover.
func (m *CellMap) Area() image.Rectangle {
	cols, rows := m.Term.Size()
	cell := m.CellSize()
	return image.Rect(0, 0, cols*cell.X, rows*cell.Y).Add(m.Origin())
}

// cellsPerColumn is 2 in a row of double size, and 1 in any other.
func (m *CellMap) cellsPerColumn(y int) int {
	if m.Term.LineInfo(m.Top()+term.Line(y)).Size != term.SingleWidth {
		return 2
	}
	return 1
}

// spotAt returns what is shown nearest to a pixel, and its row. To the right of the
// cells that is one column past the last, so that a drag can take in the last.
func (m *CellMap) spotAt(at image.Point) (s view.Spot, y int) {
	cols, rows := m.Term.Size()
	size := m.CellSize()
	at = at.Sub(m.Origin())
	x, y := max(0, min(at.X/size.X, cols)), max(0, min(at.Y/size.Y, rows-1))
	if row := m.Layout.Row(y); row != nil {
		if s = row.At(at.X); x < cols || row.FromRight(s.End-1) {
			return s, y
		}
	}
	n := m.cellsPerColumn(y)
	return view.Spot{Start: x / n, End: x/n + 1, Left: x / n * n * size.X, Right: (x/n + 1) * n * size.X}, y
}

// cellOf takes a negative column to count back from the end of the row above.
func (m *CellMap) cellOf(col, y int) image.Point {
	switch cols, _ := m.Term.Size(); {
	case col >= 0:
		return image.Pt(col, y)
	case y == 0:
		return image.Point{}
	default:
		n := m.cellsPerColumn(y - 1)
		return image.Pt((cols+n-1)/n+col, y-1)
	}
}

func (m *CellMap) pointOf(cell image.Point) term.Point {
	return term.Point{Line: m.Top() + term.Line(cell.Y), Col: cell.X}
}

// OnGrid returns where a pixel would be, counted from the first cell, if all text were
// drawn in its cells and in logical order. That is where programs take it to be.
func (m *CellMap) OnGrid(at image.Point) image.Point {
	s, y := m.spotAt(at)
	if at = at.Sub(m.Origin()); m.Layout.Row(y) == nil {
		return at
	}
	cell, size := m.cellOf(s.Start, y), m.CellSize()
	pitch := m.cellsPerColumn(y) * size.X
	within := min(max(at.X-s.Left, 0), s.Right-s.Left-1)
	if s.Shaped {
		within = within * pitch / (s.Right - s.Left)
	}
	return image.Pt(cell.X*pitch+max(within, 0), at.Y+(cell.Y-y)*size.Y)
}

// Cell returns the column and row nearest to a pixel, as programs count them. To the
// right of the cells the column is one past the last.
func (m *CellMap) Cell(at image.Point) image.Point {
	cols, rows := m.Term.Size()
	size := m.CellSize()
	at = m.OnGrid(at)
	return image.Pt(max(0, min(at.X/size.X, cols)), max(0, min(at.Y/size.Y, rows-1)))
}

// TextAt returns the character that is shown at a pixel, or the first of the cluster there.
func (m *CellMap) TextAt(at image.Point) term.Point {
	cell := m.Cell(at)
	return m.pointOf(image.Pt(cell.X/m.cellsPerColumn(cell.Y), cell.Y))
}

// EdgeAt returns the boundary between characters that a pixel stands for. As in
// xterm that is the start of the character under it. In shaped or right-to-left text it is
// the nearer side of the cluster, as in a browser: the cell that follows such text on the
// screen may come before it in the line, and a drag could not otherwise take in its last letter.
func (m *CellMap) EdgeAt(at image.Point) term.Point {
	s, y := m.spotAt(at)
	if inLeftHalf := 2*(at.X-m.Origin().X) < s.Left+s.Right; (s.Shaped || s.RightToLeft) && inLeftHalf == s.RightToLeft {
		return m.pointOf(image.Pt(s.End, y))
	}
	return m.TextAt(at)
}

// Box returns the pixels of the window in which a column of a row is shown, with the rest of its cluster.
func (m *CellMap) Box(cell image.Point) image.Rectangle {
	size := m.CellSize()
	cell = m.Layout.Shown(cell)
	pitch := m.cellsPerColumn(cell.Y) * size.X
	left, right := cell.X*pitch, (cell.X+1)*pitch
	if row := m.Layout.Row(cell.Y); row != nil {
		s := row.Of(cell.X)
		left, right = s.Left, s.Right
	}
	return image.Rect(left, cell.Y*size.Y, right, (cell.Y+1)*size.Y).Add(m.Origin())
}

// Bounds returns the least part of the window that shows the columns of a row from start up to end.
func (m *CellMap) Bounds(y, start, end int) (bounds image.Rectangle) {
	for col := start; col < end; col++ {
		bounds = bounds.Union(m.Box(image.Pt(col, y)))
	}
	return bounds
}

// Below returns the pixel at the bottom left of where a column of a row is shown.
func (m *CellMap) Below(cell image.Point) image.Point {
	box := m.Box(cell)
	return image.Pt(box.Min.X, box.Max.Y)
}
