package app

import (
	"image"

	"gxterm/internal/view/bidi"
	"gxterm/term"
)

// cellMap relates the window's pixels to the cells, and to the text that they show.
type cellMap struct {
	term     *term.Terminal
	cellSize func() image.Point
	origin   func() image.Point // the corner of the first cell
	top      func() term.Line   // the line in the first row
	order    *bidi.Layout       // of the last frame
}

// area is the part of the window that the cells cover.
func (m *cellMap) area() image.Rectangle {
	cols, rows := m.term.Size()
	cell := m.cellSize()
	return image.Rect(0, 0, cols*cell.X, rows*cell.Y).Add(m.origin())
}

// cellsPerColumn is 2 in a row of double size, and 1 in any other.
func (m *cellMap) cellsPerColumn(y int) int {
	if m.term.LineInfo(m.top()+term.Line(y)).Size != term.SingleWidth {
		return 2
	}
	return 1
}

// cell returns the column and row nearest to a pixel, as programs count them. To the
// right of the cells the column is one past the last, so that a drag can take in the last.
func (m *cellMap) cell(at image.Point) image.Point {
	cols, rows := m.term.Size()
	size := m.cellSize()
	at = at.Sub(m.origin())
	x, y := max(0, min(at.X/size.X, cols)), max(0, min(at.Y/size.Y, rows-1))
	order, n := m.order.Row(y), m.cellsPerColumn(y)
	if x == cols && order.ParagraphRightToLeft(order.Logical(cols/n-1)) {
		x-- // The row starts at this side.
	}
	return image.Pt(n*order.Logical(x/n)+x%n, y)
}

// textAt returns the character that is shown at a pixel.
func (m *cellMap) textAt(at image.Point) term.Point {
	cell := m.cell(at)
	return term.Point{Line: m.top() + term.Line(cell.Y), Col: cell.X / m.cellsPerColumn(cell.Y)}
}

// edgeAt returns the boundary between characters that a pixel stands for. As in
// xterm that is the start of the character under it. In right-to-left text it is
// the nearer side, since the cell that follows such text on the screen may come
// before it in the line, and a drag could not otherwise take in its last letter.
func (m *cellMap) edgeAt(at image.Point) term.Point {
	point := m.textAt(at)
	y := int(point.Line - m.top())
	pitch := m.cellsPerColumn(y) * m.cellSize().X
	if order := m.order.Row(y); order.RightToLeft(point.Col) && at.X-m.origin().X < order.Visual(point.Col)*pitch+pitch/2 {
		point.Col++
	}
	return point
}

// below returns the pixel at the bottom left of where a column of a row is shown.
func (m *cellMap) below(cell image.Point) image.Point {
	size := m.cellSize()
	x := m.order.Row(cell.Y).Visual(cell.X) * m.cellsPerColumn(cell.Y)
	return m.origin().Add(image.Pt(x*size.X, (cell.Y+1)*size.Y))
}
