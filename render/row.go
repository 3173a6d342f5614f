package render

import (
	"cmp"
	"image"

	"gxterm/internal/text/shaping"
	"gxterm/internal/text/width"
	"gxterm/internal/x11/xdraw"
	"gxterm/langtag"
	"gxterm/term"
	"gxterm/xfont"
)

// rowPainter draws a part of a row in layers: backgrounds, glyphs, lines,
// the cursor and pictures. It keeps its memory from one row to the next.
type rowPainter struct {
	*Renderer
	row    *shownRow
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

// run is a stretch of columns with one look.
type run struct {
	start, end int
	look       look
}

type placedGlyph struct {
	xdraw.Glyph
	col, run int32
}

// paint draws at least the columns from start to end of row y, and returns the pixels that it changed.
func (p *rowPainter) paint(r *Renderer, y, start, end int) (left, right int) {
	p.Renderer, p.row, p.top = r, &r.rows[y], r.rows[y].band.top
	p.scale, p.pitch = scaleOf(p.row.size), r.cell.Width
	cols := r.cols
	if p.scale != xfont.Single {
		p.pitch, cols = 2*p.pitch, (cols+1)/2
	}
	p.shown = min(cols, len(p.row.cells))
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
	if p.row.inkCrosses || p.row.blinks {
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

func (p *rowPainter) columns(start, end int) image.Rectangle {
	return image.Rect(start*p.pitch, p.top, end*p.pitch, p.top+p.cell.Height)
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

// layOut cuts columns into runs and finds their glyphs.
func (p *rowPainter) layOut(start, end int) {
	p.runs, p.glyphs, p.face = p.runs[:0], p.glyphs[:0], faceInUse{}
	p.hasTiles, p.inkCrosses, p.row.blinks = false, false, false
	p.drawn = 0
	p.words.reset()
	var (
		blank term.Cell
		style term.Style
		marks Highlight
		cur   *run
	)
	for col, next := start, 0; col < end; col = next {
		cell := &blank
		if col < len(p.row.cells) {
			cell = &p.row.cells[col]
		}
		next = col + 1
		if cell.Wide && next < len(p.row.cells) && p.row.cells[next].Tail {
			next++
		}
		if m := p.marksAt(col, next); cur == nil || cell.Style != style || m != marks {
			style, marks = cell.Style, m
			p.runs = append(p.runs, run{start: col, look: p.lookOf(style, marks)})
			cur = &p.runs[len(p.runs)-1]
			p.row.blinks = p.row.blinks || p.blinking(style)
		}
		cur.end = next
		p.hasTiles = p.hasTiles || cell.Tile.Image != nil
		if cell.Rune <= ' ' && cell.Cluster == "" || col < p.drawn {
			continue
		}
		if p.shapesCode || shaping.MayBeInWord(cell.Rune) {
			if cell = p.layOutWord(col, cur.look.font); cell == nil {
				continue
			}
		}
		if cur.look.hidden {
			continue
		}
		font := cur.look.font
		if next-col == 2 {
			font |= xfont.Wide
		}
		if cell.Cluster == "" && !width.MayBeEmoji(cell.Rune) {
			p.place(p.faceFor(cell.Lang, font).Glyph(cell.Rune, p.scale), col)
		} else {
			p.layOutCluster(cell, col, font)
		}
	}
}

// layOutCluster finds the glyphs of a cell that may have several characters, or start an emoji sequence.
func (p *rowPainter) layOutCluster(cell *term.Cell, col int, font xfont.Style) {
	cluster := cell.Cluster
	if cols := shaping.EmojiColumns(p.row.cells[col:]); cols > 0 {
		// The one picture takes the first two columns.
		cluster = string(shaping.AppendText(nil, p.row.cells[col:col+cols]))
		font, p.drawn, p.inkCrosses = font|xfont.Wide, col+cols, true
	}
	face := p.faceFor(cell.Lang, font)
	if cluster == "" {
		p.place(face.Glyph(cell.Rune, p.scale), col)
		return
	}
	p.cluster = face.AppendCluster(p.cluster[:0], cluster, p.scale)
	for _, g := range p.cluster {
		p.place(g, col)
	}
}

type faceInUse struct {
	*xfont.Face
	tag   langtag.Tag
	style xfont.Style
}

func (p *rowPainter) faceFor(tag langtag.Tag, style xfont.Style) *xfont.Face {
	if style != p.face.style || tag != p.face.tag || p.face.Face == nil {
		p.changeFace(tag, style)
	}
	return p.face.Face
}

func (p *rowPainter) changeFace(tag langtag.Tag, style xfont.Style) {
	p.face = faceInUse{p.fonts.Face(cmp.Or(tag, p.row.language), style), tag, style}
}

// blinking reports whether text of a style comes and goes.
func (r *Renderer) blinking(style term.Style) bool {
	if style.Attrs&term.Blink == 0 || r.opts.BlinkAsBold {
		return false
	}
	r.textColors(&style)
	return style.Attrs&term.Blink != 0
}

func (p *rowPainter) place(g xdraw.Glyph, col int) {
	p.inkCrosses = p.inkCrosses || g.Effects != 0
	p.glyphs = append(p.glyphs, placedGlyph{g, int32(col), int32(len(p.runs) - 1)})
}

// paintGlyphs draws stretches of glyphs that have one look and the same effects.
func (p *rowPainter) paintGlyphs() {
	const fakes = xdraw.Overstrike | xdraw.Slant
	for rest := p.glyphs; len(rest) > 0; {
		head, n := &rest[0], 1
		effects := head.Effects
		for ; n < len(rest) && rest[n].run == head.run && (rest[n].Effects^effects)&fakes == 0; n++ {
			effects |= rest[n].Effects
		}
		run := &p.runs[head.run]
		p.paintStretch(rest[:n], run, effects, 0, p.bounds)
		if effects&xdraw.Overstrike != 0 {
			p.paintStretch(rest[:n], run, effects, 1, p.columns(run.start, run.end))
		}
		rest = rest[n:]
	}
	p.canvas.Unclip()
}

// slantRise is the number of rows of pixels for each pixel of a synthetic slant.
const slantRise = 5

func (p *rowPainter) paintStretch(glyphs []placedGlyph, run *run, effects xdraw.Effect, shift int, clip image.Rectangle) {
	draw := func(shift int) {
		for i := range glyphs {
			g := &glyphs[i]
			p.canvas.Glyph(&g.Glyph, int(g.col)*p.pitch+shift, p.top, run.look.fg)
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
	for band := (baseline-clip.Max.Y)/slantRise - 1; baseline-band*slantRise > clip.Min.Y; band++ {
		strip := image.Rect(clip.Min.X, baseline-(band+1)*slantRise, clip.Max.X, baseline-band*slantRise).Intersect(clip)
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
