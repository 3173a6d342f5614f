package menu

import (
	"image"
	"strings"

	"gxterm/render"
	"gxterm/term"
)

const (
	padding  = 2  // pixels around the cells
	maxRows  = 30 // after which a new column starts
	noItem   = -1
	checkGap = 3 // cells before a label
)

// sheet is a menu without its window: where its items lie, and which is pointed at.
type sheet struct {
	items         []Item
	cell          image.Point
	rows, columns int
	width         int // of a column, in cells
	current       int
}

// newSheet lays items out in as few columns as a screen of that height allows.
func newSheet(items []Item, cell image.Point, screenHeight int) sheet {
	s := sheet{items: items, cell: cell, current: noItem}
	limit := max(1, min(maxRows, (screenHeight-2*padding)/cell.Y))
	s.columns = (len(items) + limit - 1) / limit
	s.rows = (len(items) + s.columns - 1) / s.columns
	for _, item := range items {
		s.width = max(s.width, checkGap+render.Width(item.Label)+1)
	}
	return s
}

// place puts the heading under the pointer, as far as the screen has room.
func (s *sheet) place(pointer image.Point, screen image.Rectangle) image.Rectangle {
	const borders = 2
	size := image.Pt(s.columns*s.width*s.cell.X+2*padding, s.rows*s.cell.Y+2*padding)
	at, last := pointer.Sub(image.Pt(s.width*s.cell.X/2, s.cell.Y/2)), screen.Max.Sub(size)
	at = image.Pt(max(screen.Min.X, min(at.X, last.X-borders)), max(screen.Min.Y, min(at.Y, last.Y-borders)))
	return image.Rectangle{at, at.Add(size)}
}

// itemAt returns the item that can be chosen at a pixel, or noItem.
func (s *sheet) itemAt(at image.Point) int {
	at = at.Sub(image.Pt(padding, padding))
	column, row := at.X/s.cell.X/s.width, at.Y/s.cell.Y
	i := column*s.rows + row
	if at.X < 0 || at.Y < 0 || row >= s.rows || i >= len(s.items) || s.items[i].Choose == nil {
		return noItem
	}
	return i
}

// neighbour returns the next item that can be chosen, downward for a step of 1
// and upward for -1, round the ends.
func (s *sheet) neighbour(step int) int {
	i, n := max(s.current, 0), len(s.items)
	for range n {
		if i = (i + step + n) % n; s.items[i].Choose != nil {
			return i
		}
	}
	return noItem
}

func (s *sheet) frame() term.Frame {
	f := term.Frame{Cols: s.columns * s.width, Rows: make([]term.Row, s.rows)}
	for i := range f.Rows {
		f.Rows[i].Cells = make([]term.Cell, f.Cols)
	}
	for i, item := range s.items {
		var style term.Style
		text := strings.Repeat(" ", checkGap) + item.Label
		switch {
		case item.Label == "":
			text = strings.Repeat("─", s.width)
		case item.Choose == nil:
			style.Attrs = term.Bold
		case item.Checked:
			text = " ● " + item.Label
		}
		if i == s.current {
			style.Attrs = term.Inverse
		}
		render.Put(&f.Rows[i%s.rows], i/s.rows*s.width, text+strings.Repeat(" ", s.width-render.Width(text)), style)
	}
	return f
}
