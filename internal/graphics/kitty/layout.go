package kitty

import "image"

// maxCells is the most columns, and rows, of a placement.
const maxCells = 4096

// Layout says how a placement lies on a block of cells.
type Layout struct {
	Source image.Rectangle // the part of the picture
	Bounds image.Rectangle // what that fills, in pixels from the corner of the first cell
	Cells  image.Point     // the columns and rows of the block
}

// LayOut places a picture of the given bounds on cells of the given size.
func (c *Command) LayOut(picture image.Rectangle, cell image.Point) Layout {
	within := func(v uint32, limit int) int { return int(min(v, uint32(limit))) }
	l := Layout{Source: picture}
	l.Source.Min = image.Pt(within(c.X, picture.Max.X), within(c.Y, picture.Max.Y))
	if c.W != 0 {
		l.Source.Max.X = l.Source.Min.X + within(c.W, l.Source.Dx())
	}
	if c.H != 0 {
		l.Source.Max.Y = l.Source.Min.Y + within(c.H, l.Source.Dy())
	}
	if l.Source.Empty() {
		return Layout{}
	}

	offset := image.Pt(within(c.OffsetX, cell.X-1), within(c.OffsetY, cell.Y-1))
	room := image.Pt(within(c.Cols, maxCells)*cell.X, within(c.Rows, maxCells)*cell.Y).Sub(offset)
	size := l.Source.Size()
	scaled := func(v, by, over int) int { return int(min(max(int64(v)*int64(by)/int64(over), 1), 1<<24)) }
	toWidth, toHeight := image.Pt(room.X, scaled(size.Y, room.X, size.X)), image.Pt(scaled(size.X, room.Y, size.Y), room.Y)
	switch {
	case c.Cols != 0 && c.Rows != 0:
		size = room
	case c.Cols != 0:
		size = toWidth
	case c.Rows != 0:
		size = toHeight
	}
	l.Bounds = image.Rectangle{offset, offset.Add(size)}
	l.Cells = image.Pt(min((l.Bounds.Max.X+cell.X-1)/cell.X, maxCells), min((l.Bounds.Max.Y+cell.Y-1)/cell.Y, maxCells))

	// For placeholders the picture keeps its shape, in the middle of the block.
	if c.Virtual != 0 && c.Cols != 0 && c.Rows != 0 {
		if size = toWidth; size.Y > room.Y {
			size = toHeight
		}
		l.Bounds = image.Rectangle{Max: size}.Add(offset).Add(room.Sub(size).Div(2))
	}
	return l
}
