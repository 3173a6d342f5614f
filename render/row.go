package render

import (
	"image"

	"gxterm/internal/view"
	"gxterm/internal/x11/xdraw"
	"gxterm/term"
	"gxterm/xfont"
)

// rowPainter draws a part of a row in layers: backgrounds, glyphs, lines,
// the cursor and pictures. It keeps its memory from one row to the next.
type rowPainter struct {
	*Renderer
	row    *shownRow
	laid   *view.Row // nil if it has no layout
	top    int
	scale  xfont.Scale
	shown  int             // how many columns the row shows
	pitch  int             // the width of a column
	bounds image.Rectangle // of the part

	runs       []run
	glyphs     []placedGlyph
	cluster    []xdraw.Glyph
	words      rowWords
	face       faceInUse
	drawn      int // the columns before this have their glyphs
	strip      pixelStrip
	hasTiles   bool
	inkCrosses bool // as in shownRow
}

// run is neighbouring columns with one look. One with no columns is the pixels that a phrase leaves over.
type run struct {
	start, end  int
	left, right int // its pixels
	look        look
}

type placedGlyph struct {
	xdraw.Glyph
	x, run int32
}

// paint draws at least the columns from start to end of row y, and returns the pixels that it changed.
func (p *rowPainter) paint(r *Renderer, y, start, end int) (left, right int) {
	p.Renderer, p.row, p.top = r, &r.rows[y], r.rows[y].band.top
	p.scale, p.pitch = scaleOf(p.row.size), r.cell.Width
	cols := r.cols
	if p.scale != xfont.Single {
		p.pitch, cols = 2*p.pitch, (cols+1)/2
	}
	p.shown, p.laid = min(cols, len(p.row.cells)), r.layout.Row(y)
	// A column either side covers the other half of any wide character, in the old row or the new.
	start, end = max(start-1, 0), min(end+1, cols)
	if start >= end {
		return 0, 0
	}
	cells := p.row.cells
	if start > 0 && start < len(cells) && cells[start].Tail {
		start--
	}
	if end < min(cols, len(cells)) && cells[end].Tail {
		end++
	}
	if p.row.inkCrosses || p.row.blinks || len(p.row.places) > 0 {
		start, end = 0, cols
	}
	if p.layOut(start, end); p.inkCrosses && end-start < cols {
		start, end = 0, cols
		p.layOut(start, end)
	}
	p.row.inkCrosses = p.inkCrosses
	p.bounds = p.columns(start, end).Intersect(r.area)
	p.canvas.UseRender(p.fonts.Render())

	left, right = p.paintBackgrounds()
	p.paintGlyphs()
	p.paintWords()
	for i := range p.runs {
		p.paintLines(&p.runs[i])
	}
	p.paintOverText()
	return left, right
}

func scaleOf(size term.LineSize) xfont.Scale {
	switch size {
	case term.DoubleWidth:
		return xfont.DoubleWidth
	case term.DoubleHeightTop:
		return xfont.DoubleTop
	case term.DoubleHeightBottom:
		return xfont.DoubleBottom
	}
	return xfont.Single
}

// columns returns the pixels of some columns of the grid.
func (p *rowPainter) columns(start, end int) image.Rectangle {
	return image.Rect(start*p.pitch, p.top, end*p.pitch, p.top+p.cell.Height)
}

// pixels returns a part of the row.
func (p *rowPainter) pixels(left, right int) image.Rectangle {
	return image.Rect(left, p.top, right, p.top+p.cell.Height)
}

func (p *rowPainter) boxOf(r *run) image.Rectangle { return p.pixels(r.left, r.right) }

// leftOf returns where the text of a column starts.
func (p *rowPainter) leftOf(col int) int {
	if col < len(p.row.places) {
		return int(p.row.places[col].Left)
	}
	return col * p.pitch
}

// rightOf returns where the text of the column before end ends.
func (p *rowPainter) rightOf(end int) int {
	if end <= len(p.row.places) {
		return int(p.row.places[end-1].Right)
	}
	return end * p.pitch
}

// marksAt returns the highlights on any of the columns from start to end.
func (p *rowPainter) marksAt(start, end int) (marks Highlight) {
	for _, m := range p.row.marks {
		if m.start < end && m.end > start && m.start < m.end {
			marks |= m.kind
		}
	}
	return marks
}

// blinking reports whether text of a style comes and goes.
func (r *Renderer) blinking(style term.Style) bool {
	if style.Attrs&term.Blink == 0 || r.opts.BlinkAsBold {
		return false
	}
	r.textColors(&style)
	return style.Attrs&term.Blink != 0
}

// paintGlyphs draws together the glyphs that follow each other and have the same effects.
func (p *rowPainter) paintGlyphs() {
	const fakes = xdraw.Overstrike | xdraw.Slant
	for rest := p.glyphs; len(rest) > 0; {
		head, n := &rest[0], 1
		effects := head.Effects
		// A slant takes a clip for each band, so runs share those. An overstrike has its run's own.
		shared := effects&fakes == xdraw.Slant
		for ; n < len(rest) && (shared || rest[n].run == head.run) && (rest[n].Effects^effects)&fakes == 0; n++ {
			effects |= rest[n].Effects
		}
		p.paintAlike(rest[:n], effects, 0, p.bounds)
		if run := &p.runs[head.run]; effects&xdraw.Overstrike != 0 {
			p.paintAlike(rest[:n], effects, 1, p.boxOf(run))
		}
		rest = rest[n:]
	}
	p.canvas.Unclip()
}

func (p *rowPainter) paintAlike(glyphs []placedGlyph, effects xdraw.Effect, shift int, clip image.Rectangle) {
	draw := func(shift int) {
		for i := range glyphs {
			g := &glyphs[i]
			p.canvas.Glyph(&g.Glyph, int(g.x)+shift, p.top, p.runs[g.run].look.fg)
		}
	}
	if effects&xdraw.Slant == 0 {
		if effects&xdraw.Overhang != 0 || shift != 0 {
			p.canvas.Clip(clip)
		} else {
			p.canvas.Unclip()
		}
		draw(shift)
		return
	}
	// The band just above the baseline stays put, and the others lean away from it.
	baseline := p.yOf(p.cell.Baseline)
	for band := (baseline-clip.Max.Y)/xdraw.SlantRise - 1; baseline-band*xdraw.SlantRise > clip.Min.Y; band++ {
		strip := image.Rect(clip.Min.X, baseline-(band+1)*xdraw.SlantRise, clip.Max.X, baseline-band*xdraw.SlantRise).Intersect(clip)
		if !strip.Empty() {
			p.canvas.Clip(strip)
			draw(shift + band)
		}
	}
}

// yOf turns a height within a character of single size into one in the pixmap, perhaps outside the row.
func (p *rowPainter) yOf(y int) int {
	switch p.scale {
	case xfont.DoubleTop:
		return p.top + 2*y
	case xfont.DoubleBottom:
		return p.top + 2*y - p.cell.Height
	}
	return p.top + y
}
