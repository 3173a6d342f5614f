package term

import (
	"image"

	"gxterm/internal/graphics/gallery"
)

// A cell with text under a transparent part of a sixel image keeps its text. Its
// pen has the image in ref, and the number of the tile in penTile.
const (
	penTileShift          = 14
	penTile      penFlags = 1<<32 - 1<<penTileShift
)

func (p *pen) link() Link {
	if p.flags&(penTile|penTab) != 0 {
		return 0
	}
	return Link(p.ref)
}

// tileNumber counts from 1. The column may be -1, for a wide character whose second half is under the image.
func tileNumber(col, row int, m *Image) int { return row*m.tilesAcross() + col + 2 }

// tilesAcross does not change when the image is padded to whole tiles.
func (m *Image) tilesAcross() int { return (*gallery.Image)(m).Cells(m.Pixels.Rect.Size()).X + 1 }

// tileOver returns the tile over one half of a character with the pen p, if there is any.
func (s *images) tileOver(p *pen, half int) Tile {
	if p.flags&penTile == 0 {
		return Tile{}
	}
	m := s.get(p.ref)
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
func (s *images) cover(cells []Cell, p *pen) {
	for i := range cells {
		cells[i].Tile = s.tileOver(p, bit(cells[i].Tail))
	}
}

// tileIn returns the tile in or over a cell, if there is any.
func (t *Terminal) tileIn(c cell) Tile {
	p := t.interned.pen(c)
	if c&cellTile != 0 {
		return Tile{t.images.get(p.ref), uint16(c & (1<<tileShift - 1)), uint16(c & cellContent >> tileShift)}
	}
	return t.images.tileOver(p, bit(c&cellTail != 0))
}

// layTiles puts one row of an image's tiles on r, from column left to before
// right. What the cells showed stays under the pixels that the image leaves unset.
func (t *Terminal) layTiles(r *row, left, right int, id gallery.ID, tileRow int) {
	m, cells := t.images.store.Image(id), t.edit(r, min(right+1, t.cols))
	for x, width := left-bit(cells[left]&cellTail != 0), 0; x < right; x += width {
		width = 1 + bit(cells[x]&cellWide != 0 && x+1 < len(cells))
		old := *t.interned.pen(cells[x])
		hasText := cells[x]&cellTile == 0 && !cells[x].blank()
		hidden, untouched := true, true
		for i := x; i < x+width; i++ {
			tile := image.Pt(i-left, tileRow)
			if under := t.tileIn(cells[i]); under.Image != nil && i >= left && i < right {
				m.KeepUnder(tile, (*gallery.Image)(under.Image), image.Pt(int(under.Col), int(under.Row)))
			}
			if hasText {
				all, none := m.Coverage(tile)
				hidden, untouched = hidden && all && i < right, untouched && none
			}
		}
		number := tileNumber(x-left, tileRow, (*Image)(m))
		switch {
		case !hidden && untouched:
		case !hidden && number <= int(penTile>>penTileShift):
			old.ref, old.flags = uint32(id), old.flags&^penTile|penFlags(number)<<penTileShift
			for i := x; i < x+width; i++ {
				cells[i] = cells[i]&(1<<penShift-1) | t.interned.blankOf(&old)
			}
		default:
			fillCells(cells[x:x+width], t.interned.erased(old.bg))
			for i := max(x, left); i < min(x+width, right); i++ {
				cells[i] = t.tileCell(id, old.bg, i-left, tileRow)
			}
		}
	}
}

// tileCell returns a cell that holds only one tile of an image.
func (t *Terminal) tileCell(id gallery.ID, bg Color, col, row int) cell {
	return t.interned.blankOf(&pen{bg: bg, ref: uint32(id)}) | cellTile | cell(row<<tileShift|col)
}
