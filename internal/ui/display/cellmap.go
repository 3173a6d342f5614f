package display

import (
	"image"

	"gxterm/internal/view/bidi"
	"gxterm/term"
)

// CellMap relates the window's pixels to the cells, and to the text that they show.
type CellMap struct {
	Term     *term.Terminal
	CellSize func() image.Point
	Origin   func() image.Point // the corner of the first cell
	Top      func() term.Line   // the line in the first row
	Order    *bidi.Layout       // of the last frame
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

// Cell returns the column and row nearest to a pixel, as programs count them. To the
// right of the cells the column is one past the last, so that a drag can take in the last.
func (m *CellMap) Cell(at image.Point) image.Point {
	cols, rows := m.Term.Size()
	size := m.CellSize()
	at = at.Sub(m.Origin())
	x, y := max(0, min(at.X/size.X, cols)), max(0, min(at.Y/size.Y, rows-1))
	order, n := m.Order.Row(y), m.cellsPerColumn(y)
	if x == cols && order.ParagraphRightToLeft(order.Logical(cols/n-1)) {
		x-- // The row starts at this side.
	}
	return image.Pt(n*order.Logical(x/n)+x%n, y)
}

// TextAt returns the character that is shown at a pixel.
func (m *CellMap) TextAt(at image.Point) term.Point {
	cell := m.Cell(at)
	return term.Point{Line: m.Top() + term.Line(cell.Y), Col: cell.X / m.cellsPerColumn(cell.Y)}
}

// EdgeAt returns the boundary between characters that a pixel stands for. As in
// xterm that is the start of the character under it. In right-to-left text it is
// the nearer side, since the cell that follows such text on the screen may come
// before it in the line, and a drag could not otherwise take in its last letter.
func (m *CellMap) EdgeAt(at image.Point) term.Point {
	point := m.TextAt(at)
	y := int(point.Line - m.Top())
	pitch := m.cellsPerColumn(y) * m.CellSize().X
	if order := m.Order.Row(y); order.RightToLeft(point.Col) && at.X-m.Origin().X < order.Visual(point.Col)*pitch+pitch/2 {
		point.Col++
	}
	return point
}

// Below returns the pixel at the bottom left of where a column of a row is shown.
func (m *CellMap) Below(cell image.Point) image.Point {
	size := m.CellSize()
	x := m.Order.Row(cell.Y).Visual(cell.X) * m.cellsPerColumn(cell.Y)
	return m.Origin().Add(image.Pt(x*size.X, (cell.Y+1)*size.Y))
}
