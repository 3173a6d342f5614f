package term

import (
	"image"
	"image/color"

	"gxterm/internal/graphics/sixel"
)

const (
	// maxImageMemory bounds the pixels of all images. The oldest go first, and
	// leave blank cells.
	maxImageMemory = 64 << 20
	imageOverhead  = 1 << 10
)

type imageID uint32

type imageTable struct {
	first     imageID // of images[0]
	images    []*Image
	memory    int
	registers *sixel.Palette // shared between images while mode 1070 is reset
}

func (s *imageTable) clear() { *s = imageTable{first: s.first + imageID(len(s.images))} }

func (s *imageTable) get(id imageID) *Image {
	if i := id - s.first; i < imageID(len(s.images)) {
		return s.images[i]
	}
	return nil
}

func (m *Image) memory() int { return len(m.Pixels.Pix) + imageOverhead }

func (t *Terminal) addImage(m *Image) imageID {
	s := &t.images
	s.memory += m.memory()
	first := s.first
	for s.memory > maxImageMemory && len(s.images) > 0 {
		s.memory -= s.images[0].memory()
		s.images[0] = nil
		s.images, s.first = s.images[1:], s.first+1
	}
	if s.first != first {
		t.restampAll()
	}
	s.images = append(s.images, m)
	return s.first + imageID(len(s.images)-1)
}

func (t *Terminal) newSixelDecoder(s *sequence) *sixel.Decoder {
	bg := t.palette.Resolve(t.pen.bg, t.palette.Background)
	options := sixel.Options{
		Params:     [3]int{s.arg(0), s.arg(1), s.arg(2)},
		Background: color.RGBA{bg.R, bg.G, bg.B, 0xff},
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

// showImage puts an image at the cursor, scrolling as it needs, and leaves the
// cursor in its last row. Under DECSDM it goes at the top left and nothing moves.
func (t *Terminal) showImage(pixels *image.RGBA) {
	if pixels == nil {
		return
	}
	w, h := t.options.CellWidth, t.options.CellHeight
	cols, rows := (pixels.Rect.Dx()+w-1)/w, (pixels.Rect.Dy()+h-1)/h
	tile := cellTile | t.interned.blankOf(&pen{bg: t.pen.bg, ref: uint32(t.addImage(&Image{pixels, w, h}))})
	paint := func(r *row, x, tileRow int) {
		cells := t.span(r, x, min(x+cols, t.cols))
		for i := range cells {
			cells[i] = tile | cell(tileRow<<tileShift|i)
		}
	}
	if t.private.sixelAtOrigin {
		for y, r := range t.screen.rows[:min(rows, t.rows)] {
			paint(r, 0, y)
		}
		return
	}
	for y := range rows {
		if y > 0 {
			t.index()
		}
		paint(t.row(), t.x, y)
	}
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
