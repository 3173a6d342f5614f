package term

import (
	"image"
	"image/draw"
)

// A cell with text under a transparent part of a sixel image keeps its text. Its
// pen has the image in ref, and the number of the tile in penTile.
const (
	penTileShift          = 14
	penTile      penFlags = 1<<32 - 1<<penTileShift
)

func (p *pen) link() Link {
	if p.flags&penTile != 0 {
		return 0
	}
	return Link(p.ref)
}

// tileNumber counts from 1. The column may be -1, for a wide character whose second half is under the image.
func tileNumber(col, row int, m *Image) int { return row*m.tilesAcross() + col + 2 }

// tilesAcross does not change when the image is padded to whole tiles.
func (m *Image) tilesAcross() int { return m.cellsFor(m.Pixels.Rect.Size()).X + 1 }

// tileOver returns the tile over one half of a character with the pen p, if there is any.
func (s *imageTable) tileOver(p *pen, half int) Tile {
	if p.flags&penTile == 0 {
		return Tile{}
	}
	m := s.get(imageID(p.ref))
	if m == nil {
		return Tile{}
	}
	n := int(p.flags>>penTileShift) - 1
	if col := n%m.tilesAcross() - 1 + half; col >= 0 {
		return Tile{m, uint16(col), uint16(n / m.tilesAcross())}
	}
	return Tile{}
}

// cover gives the cells of a run of text the tiles that its pen names.
func (s *imageTable) cover(cells []Cell, p *pen) {
	for i := range cells {
		cells[i].Tile = s.tileOver(p, bit(cells[i].Tail))
	}
}

// tileIn returns the tile in or over a cell, if there is any.
func (t *Terminal) tileIn(c cell) Tile {
	p := t.interned.pen(c)
	if c&cellTile != 0 {
		return Tile{t.images.get(imageID(p.ref)), uint16(c & (1<<tileShift - 1)), uint16(c & cellContent >> tileShift)}
	}
	return t.images.tileOver(p, bit(c&cellTail != 0))
}

// layTiles puts one row of an image's tiles on r, from column left to before
// right. What the cells showed stays under the pixels that the image leaves unset.
func (t *Terminal) layTiles(r *row, left, right int, id imageID, tileRow int) {
	m, cells := t.images.get(id), t.edit(r, min(right+1, t.cols))
	for x, width := left-bit(cells[left]&cellTail != 0), 0; x < right; x += width {
		width = 1 + bit(cells[x]&cellWide != 0 && x+1 < len(cells))
		old := *t.interned.pen(cells[x])
		hasText := cells[x]&cellTile == 0 && !cells[x].blank()
		hidden, untouched := true, true
		for i := x; i < x+width; i++ {
			tile := m.tileBounds(i-left, tileRow)
			if under := t.tileIn(cells[i]); under.Image != nil && i >= left && i < right {
				m.keepUnder(tile, under)
			}
			if hasText {
				all, none := m.coverage(tile)
				hidden, untouched = hidden && all && i < right, untouched && none
			}
		}
		number := tileNumber(x-left, tileRow, m)
		switch {
		case !hidden && untouched:
		case !hidden && number <= int(penTile>>penTileShift):
			old.ref, old.flags = uint32(id), old.flags&^penTile|penFlags(number)<<penTileShift
			for i := x; i < x+width; i++ {
				cells[i] = cells[i]&(1<<penShift-1) | t.interned.blankOf(&old)
			}
		default:
			blank := t.interned.blankOf(&pen{bg: old.bg, ref: uint32(id)})
			fillCells(cells[x:x+width], t.interned.erased(old.bg))
			for i := max(x, left); i < min(x+width, right); i++ {
				cells[i] = blank | cellTile | cell(tileRow<<tileShift|(i-left))
			}
		}
	}
}

func (m *Image) tileBounds(col, row int) image.Rectangle {
	return image.Rect(col*m.CellWidth, row*m.CellHeight, (col+1)*m.CellWidth, (row+1)*m.CellHeight)
}

// coverage reports whether all the pixels of a tile are set, and whether none is.
func (m *Image) coverage(tile image.Rectangle) (all, none bool) {
	within, set := tile.Intersect(m.Pixels.Rect), 0
	for y := within.Min.Y; y < within.Max.Y; y++ {
		line := m.Pixels.Pix[m.Pixels.PixOffset(within.Min.X, y):]
		for x := range within.Dx() {
			set += int(line[4*x+3] & 1)
		}
	}
	return set == tile.Dx()*tile.Dy(), set == 0
}

// keepUnder copies an older tile into the unset pixels of one of m, which no frame has shown yet.
func (m *Image) keepUnder(tile image.Rectangle, under Tile) {
	if all, _ := m.coverage(tile); all {
		return
	}
	from := under.Image.tileBounds(int(under.Col), int(under.Row))
	for y := range tile.Dy() {
		for x := range tile.Dx() {
			at := tile.Min.Add(image.Pt(x, y))
			c := under.Image.Pixels.RGBAAt(from.Min.X+x*from.Dx()/tile.Dx(), from.Min.Y+y*from.Dy()/tile.Dy())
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
	size := m.Pixels.Rect.Size()
	last := m.tileBounds((size.X-1)/m.CellWidth, (size.Y-1)/m.CellHeight)
	padded := image.NewRGBA(image.Rectangle{Max: last.Max})
	draw.Draw(padded, m.Pixels.Rect, m.Pixels, image.Point{}, draw.Src)
	m.Pixels = padded
}
