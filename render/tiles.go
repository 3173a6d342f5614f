package render

import (
	"image"

	"gxterm/internal/x11/xdraw"
	"gxterm/term"
)

// paintTiles draws the parts of images in the row. The pixels are sent each
// time, and the server keeps no copy; scrolling moves them like any others.
func (p *rowPainter) paintTiles() {
	cells := p.row.cells
	for _, run := range p.runs {
		end := min(run.end, len(cells))
		for col := run.start; col < end; {
			first, tile := col, cells[col].Tile
			for col++; col < end; col++ {
				if cells[col].Tile != (term.Tile{Image: tile.Image, Col: tile.Col + uint16(col-first), Row: tile.Row}) {
					break
				}
			}
			if tile.Image != nil {
				p.paintStrip(p.columns(first, col), tile, run.look.bg, p.marksAt(first, first+1))
			}
		}
	}
}

// paintStrip fills box with tiles from first rightwards, scaled if the font has changed since they were cut.
func (p *rowPainter) paintStrip(box image.Rectangle, first term.Tile, bg xdraw.Color, marks Highlight) {
	img := first.Image
	invert := p.scheme.invert
	if marks&solidCursor != 0 {
		invert ^= white
	}
	p.canvas.Image(box, func(x, y int) xdraw.Color {
		c := img.Pixels.RGBAAt(
			int(first.Col)*img.CellWidth+x*img.CellWidth/p.pitch,
			int(first.Row)*img.CellHeight+y*img.CellHeight/p.cell.Height,
		)
		if c.A == 0 {
			return bg
		}
		return xdraw.RGB(c.R, c.G, c.B) ^ invert
	})
}
