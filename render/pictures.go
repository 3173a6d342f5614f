package render

import (
	"image"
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
	for _, list := range [...][]term.Layer{s.layers, layers} {
		for _, l := range list {
			start, end = covering(start, end, []mark{{start: l.Start, end: l.End}})
		}
	}
	clear(s.layers)
	s.layers = append(s.layers[:0], layers...)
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
				p.paintLayer(l, p.runs[first].start, p.runs[i-1].end)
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
	p.paintTiles(start, min(end, len(p.row.cells)))
	for _, l := range p.row.layers {
		if l.Placement.Depth == term.InFront {
			p.paintLayer(l, start, end)
		}
	}
	for i := range p.runs {
		if run := &p.runs[i]; run.look.cursorShape != 0 {
			p.paintCursor(p.columns(run.start, run.end), &run.look)
		}
	}
}

func (p *rowPainter) paintTiles(start, end int) {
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
			p.paintLayer(term.Layer{Placement: &placed, Start: first, End: col, Col: int(tile.Col), Row: int(tile.Row)}, first, col)
		}
	}
}

// paintLayer paints what a layer has in the columns from start to end, scaled
// if the font has changed since it was placed.
func (p *rowPainter) paintLayer(l term.Layer, start, end int) {
	m := l.Placement
	if start, end = max(start, l.Start), min(end, l.End); start >= end || m.Pixels.Rect.Empty() {
		return
	}
	place := func(at image.Point) image.Point {
		return image.Pt(at.X*p.pitch/m.CellWidth+(l.Start-l.Col)*p.pitch, at.Y*p.cell.Height/m.CellHeight+p.top-l.Row*p.cell.Height)
	}
	whole := image.Rectangle{place(m.Bounds.Min), place(m.Bounds.Max)}
	box := whole.Intersect(p.columns(start, end)).Intersect(p.bounds)
	if box.Empty() {
		return
	}
	strip := p.strip.reset(box)
	if whole.Size() == m.Pixels.Rect.Size() {
		from := box.Min.Sub(whole.Min).Add(m.Pixels.Rect.Min)
		for y := range box.Dy() {
			copy(strip.Pix[y*strip.Stride:][:strip.Stride], m.Pixels.Pix[m.Pixels.PixOffset(from.X, from.Y+y):])
		}
	} else {
		resample.Part(strip, m.Pixels, whole)
	}
	invertPixels(strip, box, p.scheme.invert)
	for _, mark := range p.row.marks {
		if mark.kind == solidCursor {
			invertPixels(strip, p.columns(mark.start, mark.end).Intersect(box), white)
		}
	}
	p.canvas.Blend(strip)
}

// pixelStrip is memory for the pixels of a picture in one row.
type pixelStrip struct{ image.RGBA }

func (s *pixelStrip) reset(box image.Rectangle) *image.RGBA {
	size := 4 * box.Dx() * box.Dy()
	s.RGBA = image.RGBA{Pix: slices.Grow(s.Pix[:0], size)[:size], Stride: 4 * box.Dx(), Rect: box}
	return &s.RGBA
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
