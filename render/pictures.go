package render

import (
	"hash/maphash"
	"image"
	"image/color"
	"image/draw"
	"slices"

	"gxterm/internal/graphics/resample"
	"gxterm/internal/x11/xdraw"
	"gxterm/term"
)

// The pixels of pictures are sent each time that they are painted, and the
// server keeps no copy. Scrolling does not paint them again.

// followLayers takes a row's new layers, and widens some columns to take in those that have changed.
func (s *shownRow) followLayers(layers []term.Layer, start, end int) (int, int) {
	if slices.Equal(s.layers, layers) {
		return start, end
	}
	first, last := changedColumns(s.layers, layers, len(s.cells))
	start, end = covering(start, end, []mark{{start: first, end: last}})
	clear(s.layers)
	s.layers = append(s.layers[:0], layers...)
	return start, end
}

// changedColumns returns the columns from the first in which two lists of layers
// show different things to the last. A small picture may cut a large one's layer
// in two, so the lists are compared column by column, through a hash.
func changedColumns(before, after []term.Layer, cols int) (start, end int) {
	seed := maphash.MakeSeed()
	hashes := func(layers []term.Layer) []uint64 {
		sums := make([]uint64, cols)
		for _, l := range layers {
			hash := maphash.Comparable(seed, term.Layer{Placement: l.Placement, Col: l.Col - l.Start, Row: l.Row})
			for x := max(l.Start, 0); x < min(l.End, cols); x++ {
				sums[x] = sums[x]*0x9e3779b97f4a7c15 + hash
			}
		}
		return sums
	}
	a, b := hashes(before), hashes(after)
	for end = cols; start < end && a[end-1] == b[end-1]; {
		end--
	}
	for start < end && a[start] == b[start] {
		start++
	}
	return start, end
}

// uncover takes the columns from start to end out of a row's layers, so that no picture hides text put there.
func uncover(row *term.Row, start, end int) {
	for i := len(row.Layers) - 1; i >= 0; i-- {
		left, right := row.Layers[i], row.Layers[i]
		if left.End <= start || left.Start >= end {
			continue
		}
		left.End, right.Start, right.Col = start, end, right.Col+end-right.Start
		rest := slices.DeleteFunc([]term.Layer{left, right}, func(l term.Layer) bool { return l.Start >= l.End })
		row.Layers = slices.Replace(row.Layers, i, i+1, rest...)
	}
}

// paintBehindText paints the layers that text is drawn over. Highlights and a solid cursor hide them.
func (p *rowPainter) paintBehindText() {
	if len(p.row.layers) > 0 {
		p.collectBehindText(&p.strip.pieces)
		p.paintPieces(false)
	}
}

func (p *rowPainter) collectBehindText(pieces *[]piece) {
	for _, l := range p.row.layers {
		depth := l.Placement.Depth
		if depth == term.InFront {
			return
		}
		shows := func(r *run) bool {
			return p.marksAt(r.start, r.end)&(Selected|Match|CurrentMatch|solidCursor) == 0 &&
				(depth == term.BehindText || r.look.bg == p.scheme.blank)
		}
		for i := 0; i < len(p.runs); i++ {
			first := i
			for i < len(p.runs) && shows(&p.runs[i]) {
				i++
			}
			if i > first {
				p.collect(pieces, l, p.runs[first].start, p.runs[i-1].end)
			}
		}
	}
}

// paintOverText paints tiles and the remaining layers, and the cursor again over those.
func (p *rowPainter) paintOverText() {
	if !p.hasTiles && len(p.row.layers) == 0 {
		return
	}
	start, end := p.runs[0].start, p.runs[len(p.runs)-1].end
	p.collectTiles(start, min(end, len(p.row.cells)))
	for _, l := range p.row.layers {
		if l.Placement.Depth == term.InFront {
			p.collect(&p.strip.pieces, l, start, end)
		}
	}
	p.paintPieces(true)
	for i := range p.runs {
		if run := &p.runs[i]; run.look.cursorShape != 0 {
			p.paintCursor(p.columns(run.start, run.end), &run.look)
		}
	}
}

func (p *rowPainter) collectTiles(start, end int) {
	cells := p.row.cells
	for col := start; col < end; {
		first, tile := col, cells[col].Tile
		for col++; col < end; col++ {
			if cells[col].Tile != (term.Tile{Image: tile.Image, Col: tile.Col + uint16(col-first), Row: tile.Row}) {
				break
			}
		}
		if m := tile.Image; m != nil {
			placed := term.Placement{Pixels: m.Pixels, Bounds: m.Pixels.Rect, CellWidth: m.CellWidth, CellHeight: m.CellHeight}
			p.collect(&p.strip.pieces, term.Layer{Placement: &placed, Start: first, End: col, Col: int(tile.Col), Row: int(tile.Row)}, first, col)
		}
	}
}

// collect adds to pieces what a layer has in the columns from start to end, scaled
// if the font has changed since it was placed.
func (p *rowPainter) collect(pieces *[]piece, l term.Layer, start, end int) {
	m := l.Placement
	if start, end = max(start, l.Start), min(end, l.End); start >= end || m.Pixels.Rect.Empty() {
		return
	}
	place := func(at image.Point) image.Point {
		return image.Pt(at.X*p.pitch/m.CellWidth+(l.Start-l.Col)*p.pitch, at.Y*p.cell.Height/m.CellHeight+p.top-l.Row*p.cell.Height)
	}
	whole := image.Rectangle{place(m.Bounds.Min), place(m.Bounds.Max)}
	if box := whole.Intersect(p.columns(start, end)).Intersect(p.bounds); !box.Empty() {
		*pieces = append(*pieces, piece{m.Pixels, m.Opaque, whole, box})
	}
}

// paintPieces paints and forgets the pieces that have been collected. Those that
// overlap are blended here, so that the server is sent each pixel once.
func (p *rowPainter) paintPieces(overText bool) {
	s := &p.strip
	for _, box := range s.islands() {
		strip := s.front.reset(box)
		s.compose(strip, s.pieces, true)
		invertPixels(strip, box, p.scheme.invert)
		for _, mark := range p.row.marks {
			if mark.kind == solidCursor {
				invertPixels(strip, p.columns(mark.start, mark.end).Intersect(box), white)
			}
		}
		if !resample.Opaque(strip) && !p.canvas.Blends() {
			p.flatten(strip, overText)
		}
		p.canvas.Blend(strip)
	}
	clear(s.pieces)
	s.pieces = s.pieces[:0]
}

// flatten makes each pixel of a strip opaque or transparent, for a server that
// cannot blend. It blends with all that lies behind but the text, whose pixels are
// not known here. So a cell with text is covered only where the strip is mostly opaque.
func (p *rowPainter) flatten(strip *image.RGBA, overText bool) {
	box := strip.Rect
	back := p.strip.back.reset(box)
	for i := range p.runs {
		r, g, b := p.runs[i].look.bg.Levels()
		draw.Draw(back, p.columns(p.runs[i].start, p.runs[i].end), image.NewUniform(color.RGBA{r, g, b, 0xff}), image.Point{}, draw.Src)
	}
	if overText {
		var behind []piece
		p.collectBehindText(&behind)
		p.strip.compose(back, behind, false)
	}
	resample.Over(back.Pix, strip.Pix)
	for x := box.Min.X; x < box.Max.X; x++ {
		least := uint8(1)
		if col := x / p.pitch; overText && col < len(p.row.cells) && (p.row.cells[col].Rune > ' ' || p.row.cells[col].Tail) &&
			p.row.cells[col].Style.Attrs&term.Invisible == 0 {
			least = 0x80
		}
		for y := box.Min.Y; y < box.Max.Y; y++ {
			if strip.RGBAAt(x, y).A >= least {
				strip.SetRGBA(x, y, back.RGBAAt(x, y))
			}
		}
	}
}

// invertPixels XORs the opaque pixels in a part of a picture with a colour.
func invertPixels(img *image.RGBA, part image.Rectangle, with xdraw.Color) {
	r, g, b := with.Levels()
	for y := part.Min.Y; y < part.Max.Y && with != 0; y++ {
		for x := part.Min.X; x < part.Max.X; x++ {
			if p := img.Pix[img.PixOffset(x, y):]; p[3] == 0xff {
				p[0], p[1], p[2] = p[0]^r, p[1]^g, p[2]^b
			}
		}
	}
}
