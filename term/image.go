package term

import (
	"image"
	"image/color"

	"gxterm/internal/graphics/gallery"
	"gxterm/internal/graphics/sixel"
)

func (t *Terminal) newSixelDecoder(s *sequence) *sixel.Decoder {
	bg := t.palette.Resolve(t.pen.bg, t.palette.Background)
	options := sixel.Options{
		Params:     [3]int{s.arg(0), s.arg(1), s.arg(2)},
		Background: color.RGBA{bg.R, bg.G, bg.B, 0xff},
		Tile:       image.Pt(t.options.CellWidth, t.options.CellHeight),
		MaxWidth:   min(t.cols*t.options.CellWidth, sixel.MaxSize),
	}
	if !t.private.privateRegisters {
		if t.images.registers == nil {
			t.images.registers = sixel.NewPalette()
		}
		options.Palette = t.images.registers
	}
	return sixel.NewDecoder(options)
}

func (t *Terminal) showImage(decoded sixel.Image) {
	if decoded.Pixels != nil {
		m := &gallery.Image{Pixels: decoded.Pixels, CellWidth: t.options.CellWidth, CellHeight: t.options.CellHeight}
		t.pictures().AddSixel(m, func(id gallery.ID) { t.placeImage(decoded, m, id) })
		t.collect()
	}
}

// placeImage puts an image at the cursor, scrolling as it needs, and leaves the
// cursor in its last row. Under DECSDM it goes at the top left and nothing moves.
func (t *Terminal) placeImage(decoded sixel.Image, m *gallery.Image, id gallery.ID) {
	whole, tiled := m.Cells(decoded.Size), m.Cells(m.Pixels.Rect.Size())
	paint := func(r *row, x, tileRow int) {
		end, right := x, min(x+whole.X, t.cols)
		if tileRow < tiled.Y && tiled.X > 0 {
			end = min(x+tiled.X, t.cols)
			t.layTiles(r, x, end, id, tileRow)
		}
		if end < right && !decoded.Transparent {
			t.erase(r, end, right, false)
		}
	}
	if t.private.sixelAtOrigin {
		for y, r := range t.screen.rows[:min(whole.Y, t.rows)] {
			paint(r, 0, y)
		}
	} else {
		for y := range whole.Y {
			if y > 0 {
				t.index()
			}
			paint(t.row(), t.x, y)
		}
		t.leaveImage(whole.X)
	}
}

// leaveImage moves the cursor, which is at the left of an image's last row, to where it is to stay.
func (t *Terminal) leaveImage(cols int) {
	switch x := t.x + cols; {
	case !t.private.sixelCursorRight:
		t.jump(t.x, t.y)
	case x > t.margins.right:
		t.nextLine(true)
	default:
		t.jump(x, t.y)
	}
}

// graphicsAttribute is XTSMGRAPHICS. The limits can be read, and not changed.
func (t *Terminal) graphicsAttribute(s *sequence) {
	const (
		registers, geometry                 = 1, 2
		read, reset, set, readMaximum       = 1, 2, 3, 4
		success, badItem, badAction, failed = 0, 1, 2, 3
	)
	item, action := s.arg(0), s.arg(1)
	reply := func(values ...int) { t.sendSequence("?", "S", append([]int{item}, values...)...) }
	switch {
	case item != registers && item != geometry:
		reply(badItem)
	case action < read || action > readMaximum:
		reply(badAction)
	case item == registers:
		reply(success, sixel.Registers)
	case action == read:
		reply(success, min(t.cols*t.options.CellWidth, sixel.MaxSize), min(t.rows*t.options.CellHeight, sixel.MaxSize))
	case action == reset || action == set:
		reply(failed)
	default:
		reply(success, sixel.MaxSize, sixel.MaxSize)
	}
}
