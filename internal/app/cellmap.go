package app

import (
	"image"

	"gxterm/term"
)

// cellMap relates the window's pixels to the cells, and to the text that they show.
type cellMap struct {
	term     *term.Terminal
	cellSize func() image.Point
	origin   func() image.Point // the corner of the first cell
	top      func() term.Line   // the line in the first row
}

// area is the part of the window that the cells cover.
func (m *cellMap) area() image.Rectangle {
	cols, rows := m.term.Size()
	cell := m.cellSize()
	return image.Rect(0, 0, cols*cell.X, rows*cell.Y).Add(m.origin())
}

// cell returns the column and row nearest to a pixel. To the right of the
// cells the column is one past the last, so that a drag can take in the last.
func (m *cellMap) cell(at image.Point) image.Point {
	cols, rows := m.term.Size()
	size := m.cellSize()
	at = at.Sub(m.origin())
	return image.Pt(max(0, min(at.X/size.X, cols)), max(0, min(at.Y/size.Y, rows-1)))
}

// textAt returns the place in the text that is shown at a pixel.
func (m *cellMap) textAt(at image.Point) term.Point {
	cell := m.cell(at)
	point := term.Point{Line: m.top() + term.Line(cell.Y), Col: cell.X}
	if m.term.LineInfo(point.Line).Size != term.SingleWidth {
		point.Col /= 2
	}
	return point
}
