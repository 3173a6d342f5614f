package menu

import (
	"image"
	"strings"
	"unicode"
	"unicode/utf8"

	"gxterm/render"
	"gxterm/term"
)

const (
	border   = 1
	padding  = 2  // pixels around the cells
	maxRows  = 30 // after which a new column starts
	checkGap = 3  // cells before a label
	keyGap   = 3  // and at least so many between it and its key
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
	s := sheet{items: items, cell: cell, current: NoItem}
	limit := max(1, min(maxRows, (screenHeight-2*padding)/cell.Y))
	s.columns = (len(items) + limit - 1) / limit
	s.rows = (len(items) + s.columns - 1) / s.columns
	for _, item := range items {
		s.width = max(s.width, checkGap+render.Width(item.Label)+render.Width(item.hint())+1)
	}
	return s
}

// hint is what stands at the right end of an item, with the gap before it.
func (i Item) hint() string {
	switch {
	case i.Key != "":
		return strings.Repeat(" ", keyGap) + i.Key
	case i.Kind == Submenu:
		return " ►"
	}
	return ""
}

// place puts the heading under a point, or else the corner at it, as far as the screen has room.
func (s *sheet) place(at image.Point, corner bool, screen image.Rectangle) image.Rectangle {
	size := image.Pt(s.columns*s.width*s.cell.X+2*padding, s.rows*s.cell.Y+2*padding)
	if !corner {
		at = at.Sub(image.Pt(s.width*s.cell.X/2, s.cell.Y/2))
	}
	last := screen.Max.Sub(size)
	at = image.Pt(max(screen.Min.X, min(at.X, last.X-2*border)), max(screen.Min.Y, min(at.Y, last.Y-2*border)))
	return image.Rectangle{at, at.Add(size)}
}

func (s *sheet) itemBounds(i int) image.Rectangle {
	width := s.width * s.cell.X
	return image.Rect(0, 0, width, s.cell.Y).Add(image.Pt(padding+i/s.rows*width, padding+i%s.rows*s.cell.Y))
}

// itemAt returns the item that can be chosen at a pixel, or NoItem.
func (s *sheet) itemAt(at image.Point) int {
	at = at.Sub(image.Pt(padding, padding))
	column, row := at.X/s.cell.X/s.width, at.Y/s.cell.Y
	i := column*s.rows + row
	if at.X < 0 || at.Y < 0 || row >= s.rows || i >= len(s.items) || s.items[i].Choose == nil {
		return NoItem
	}
	return i
}

// next returns the nearest item that can be chosen, downward for a step of 1 and
// upward for -1, round the ends. Unless initial is 0, its label must begin with
// that letter. If there is no such item, the result is from.
func (s *sheet) next(from, step int, initial rune) int {
	i, n := max(from, 0), len(s.items)
	for range n {
		i = (i + step + n) % n
		first, _ := utf8.DecodeRuneInString(s.items[i].Label)
		if s.items[i].canBeChosen() && (initial == 0 || unicode.ToLower(first) == unicode.ToLower(initial)) {
			return i
		}
	}
	return from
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
		row, start := &f.Rows[i%s.rows], i/s.rows*s.width
		render.Put(row, start, text+strings.Repeat(" ", s.width-render.Width(text)), style)
		render.Put(row, start+s.width-1-render.Width(item.hint()), item.hint(), style)
	}
	return f
}
