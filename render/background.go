package render

import (
	"image"

	"gxterm/term"
)

// maxOverhang is how many columns to the right of its own a character may put ink in.
const maxOverhang = 2

// paintBackgrounds paints what lies behind the text. It narrows p.bounds to the
// part that will not be blank, and returns the pixels of the row that change.
func (p *rowPainter) paintBackgrounds() (start, end int) {
	p.canvas.Unclip()
	band, all := &p.row.band, p.bounds
	inked := p.inkedColumns()
	p.bounds.Max.X = min(max(inked*p.pitch, p.leftOf(inked)), all.Max.X)
	end = max(p.bounds.Max.X, min(band.inked, all.Max.X))
	switch {
	case band.inked > all.Max.X:
	case p.bounds.Empty():
		band.inked = min(band.inked, all.Min.X)
	default:
		band.inked = p.bounds.Max.X
	}

	changed := image.Rect(all.Min.X, all.Min.Y, end, all.Max.Y)
	usual := p.runs[len(p.runs)-1].look.bg
	p.canvas.Fill(changed, usual)
	for i := range p.runs {
		if run := &p.runs[i]; run.look.bg != usual {
			p.canvas.Fill(p.boxOf(run).Intersect(changed), run.look.bg)
		}
	}
	p.paintBehindText()
	return all.Min.X, end
}

// inkedColumns returns the column from which the part in hand is blank.
func (p *rowPainter) inkedColumns() int {
	first, last := p.runs[0].start, p.runs[len(p.runs)-1].end
	inked := first
	for i := len(p.runs) - 1; i >= 0 && inked == first; i-- {
		l := &p.runs[i].look
		if l.bg != p.scheme.blank || l.underline != term.UnderlineNone || l.strike || l.overline || l.cursorShape != 0 {
			inked = p.runs[i].end
		}
	}
	for _, l := range p.row.layers {
		inked = max(inked, l.End)
	}
	cells := p.row.cells
	for col := min(last, len(cells)) - 1; col >= first && col+1+maxOverhang > inked; col-- {
		if c := &cells[col]; c.Rune > ' ' || c.Cluster != "" || c.Tail || c.Tile.Image != nil {
			return col + 1 + maxOverhang
		}
	}
	return inked
}
