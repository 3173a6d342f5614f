package gallery

import (
	"image"
	"image/draw"

	"gxterm/internal/graphics/animation"
	"gxterm/internal/graphics/bitmap"
	"gxterm/internal/graphics/iterm"
	"gxterm/internal/graphics/resample"
)

// Image is a picture cut into tiles. It converts to term.Image, which documents the fields.
type Image struct {
	Pixels                *image.RGBA
	CellWidth, CellHeight int
}

// Image returns nil for a picture that has been dropped.
func (s *Store) Image(id ID) *Image {
	if p := s.pictures[id]; p != nil {
		return p.tiles
	}
	return nil
}

// AddSixel keeps a picture, whose tiles lay puts in cells.
func (s *Store) AddSixel(m *Image, lay func(ID)) {
	p := &picture{tiles: m}
	s.add(p)
	lay(p.serial)
	s.count(p)
}

// showInline shows an iTerm2 picture. Its tiles have no pixels: they only say
// where a layer is to lie, which can be scaled and can move with no change to the cells.
func (s *Store) showInline(file *iterm.File) {
	room := func() iterm.Room {
		v := s.screen.View()
		return iterm.Room{Cell: v.Cell, Screen: v.Size, Cols: v.Edge - v.Cursor.X}
	}
	before, work := room(), slowWork
	if size, ok := bitmap.PNGSize(file.Data.Head()); ok {
		work = size.X*size.Y + file.Data.Len()
	}
	var p *picture
	s.run(work, func() { p = decodeInline(file, before) }, func() {
		if s.freed(file.Data.Len()); p == nil {
			return
		}
		now := room()
		cells, bounds := file.LayOut(p.Size, now)
		p.tiles = &Image{new(image.RGBA), now.Cell.X, now.Cell.Y}
		p.placements = []*placement{{picture: p, source: image.Rectangle{Max: p.Size}, bounds: bounds, cell: now.Cell}}
		s.add(p)
		s.inline[p.tiles] = p.placements[0]
		s.screen.Cover(p.serial, cells, file.KeepCursor)
		s.count(p)
	})
}

// decodeInline returns nil for a file that cannot be shown. The protocol has no way to say why.
func decodeInline(file *iterm.File, room iterm.Room) *picture {
	plan := func(size image.Point) int {
		_, bounds := file.LayOut(size, room)
		return bitmap.ShrinkFor(size, bounds.Size())
	}
	var err error
	p := &picture{Bitmap: bitmap.Bitmap{Shrink: 1}}
	switch head := file.Data.Head(); {
	case animation.IsGIF(head):
		p.film, p.Size, err = animation.DecodeGIF(file.Data.Bytes())
	case bitmap.IsJPEG(head):
		p.Bitmap, err = bitmap.DecodeJPEG(file.Data.Bytes(), plan)
	case bitmap.IsTIFF(head):
		p.Bitmap, err = bitmap.DecodeTIFF(file.Data.Bytes(), plan)
	default:
		p.Bitmap, err = bitmap.DecodePNG(file.Data.Reader(), plan)
	}
	if err != nil {
		return nil
	}
	return p
}

// sweepTiles drops the pictures whose tiles have all been overwritten, and notes what the others are worth.
func (s *Store) sweepTiles(needs map[*picture]need) {
	complete := s.screen.FindTiles(func(id ID, onScreen bool) {
		switch p := s.pictures[id]; {
		case p == nil:
		case onScreen:
			needs[p] = inSight
		default:
			p.saved = true
		}
	})
	for _, p := range s.pictures {
		if p.tiles == nil {
			continue
		}
		if p.saved = p.saved || !complete; p.saved {
			needs[p] = max(needs[p], outOfSight)
		} else if needs[p] != inSight {
			s.drop(p)
		}
	}
}

// Cells returns the columns and rows of tiles that some pixels take.
func (m *Image) Cells(size image.Point) image.Point {
	return image.Pt((size.X+m.CellWidth-1)/m.CellWidth, (size.Y+m.CellHeight-1)/m.CellHeight)
}

func (m *Image) bounds(tile image.Point) image.Rectangle {
	return image.Rect(tile.X*m.CellWidth, tile.Y*m.CellHeight, (tile.X+1)*m.CellWidth, (tile.Y+1)*m.CellHeight)
}

// Coverage reports whether all the pixels of a tile are set, and whether none is.
func (m *Image) Coverage(tile image.Point) (all, none bool) {
	within, set := m.bounds(tile).Intersect(m.Pixels.Rect), 0
	if within == m.bounds(tile) &&
		resample.Opaque(&image.RGBA{Pix: m.Pixels.Pix[m.Pixels.PixOffset(within.Min.X, within.Min.Y):], Stride: m.Pixels.Stride, Rect: within}) {
		return true, false
	}
	for y := within.Min.Y; y < within.Max.Y; y++ {
		line := m.Pixels.Pix[m.Pixels.PixOffset(within.Min.X, y):]
		for x := range within.Dx() {
			set += int(line[4*x+3] & 1)
		}
	}
	return set == m.CellWidth*m.CellHeight, set == 0
}

// KeepUnder copies a tile of an older picture into the unset pixels of one of m, which no frame has shown yet.
func (m *Image) KeepUnder(tile image.Point, old *Image, oldTile image.Point) {
	if all, _ := m.Coverage(tile); all {
		return
	}
	to, from := m.bounds(tile), old.bounds(oldTile)
	for y := range to.Dy() {
		for x := range to.Dx() {
			at := to.Min.Add(image.Pt(x, y))
			c := old.Pixels.RGBAAt(from.Min.X+x*from.Dx()/to.Dx(), from.Min.Y+y*from.Dy()/to.Dy())
			if c.A == 0 || m.Pixels.RGBAAt(at.X, at.Y).A != 0 {
				continue
			}
			if !at.In(m.Pixels.Rect) {
				m.padToTiles()
			}
			m.Pixels.SetRGBA(at.X, at.Y, c)
		}
	}
}

func (m *Image) padToTiles() {
	last := m.bounds(m.Cells(m.Pixels.Rect.Size()).Sub(image.Pt(1, 1)))
	padded := image.NewRGBA(image.Rectangle{Max: last.Max})
	draw.Draw(padded, m.Pixels.Rect, m.Pixels, image.Point{}, draw.Src)
	m.Pixels = padded
}
