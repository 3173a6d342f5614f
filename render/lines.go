package render

import (
	"image"

	"gxterm/internal/x11/xdraw"
	"gxterm/term"
)

// paintLines draws the underline, strike and overline of a run, and a cursor that is not solid.
func (p *rowPainter) paintLines(run *run) {
	l, m := &run.look, &p.cell
	box := p.boxOf(run)
	if !l.hidden {
		if l.underline != term.UnderlineNone {
			p.paintUnderline(box, l)
		}
		if l.strike {
			p.rule(box, box.Min.X, box.Max.X, m.Baseline-3*m.Ascent/8, l.fg)
		}
		if l.overline {
			p.rule(box, box.Min.X, box.Max.X, 0, l.fg)
		}
	}
	if l.cursorShape != 0 {
		p.paintCursor(box, l)
	}
}

// stroke is the thickness of a line: one pixel, as in xterm, up to the sizes of high-resolution screens.
func (p *rowPainter) stroke() int { return 1 + (p.cell.Ascent+p.cell.Descent)/32 }

// rule draws a horizontal line at a height within the character, as far as it is inside box.
func (p *rowPainter) rule(box image.Rectangle, x0, x1, y int, color xdraw.Color) {
	top := p.yOf(y)
	p.canvas.Fill(image.Rect(x0, top, x1, top+p.stroke()).Intersect(box), color)
}

// paintUnderline ties its patterns to the pixmap's columns, so that runs which are drawn apart still join.
func (p *rowPainter) paintUnderline(box image.Rectangle, l *look) {
	m, stroke := &p.cell, p.stroke()
	lowest := m.Height - stroke
	y := m.Baseline
	if m.Descent > 1 {
		y++
	}
	y = min(y, lowest)
	dashes := func(period, length int, height func(i int) int) {
		for i := box.Min.X / period; i*period < box.Max.X; i++ {
			p.rule(box, i*period, i*period+length, height(i), l.line)
		}
	}
	level := func(int) int { return y }
	switch l.underline {
	case term.UnderlineDouble:
		step := 2 * stroke
		if !p.fonts.IsOutline() && m.Descent > 2 {
			step = stroke // xterm leaves no gap between the two
		}
		second := min(y+step, lowest)
		p.rule(box, box.Min.X, box.Max.X, second-step, l.line)
		p.rule(box, box.Min.X, box.Max.X, second, l.line)
	case term.UnderlineCurly:
		trough := min(y+stroke, lowest)
		dashes(stroke, stroke, func(i int) int { return trough - stroke*[...]int{0, 0, 1, 2, 2, 1}[i%6] })
	case term.UnderlineDotted:
		dashes(2*stroke, stroke, level)
	case term.UnderlineDashed:
		dashes(p.pitch, (2*p.pitch+2)/3, level)
	default:
		p.rule(box, box.Min.X, box.Max.X, y, l.line)
	}
}

// paintCursor uses xterm's sizes, which are those of one cell even on a wide character.
// In a row that is off the grid it has the width of its cluster.
func (p *rowPainter) paintCursor(box image.Rectangle, l *look) {
	fill := func(x0, y0, x1, y1 int) { p.canvas.Fill(image.Rect(x0, y0, x1, y1).Intersect(box), l.cursor) }
	left, top, right, bottom := box.Min.X, box.Min.Y, box.Min.X+p.cell.Width, box.Max.Y
	if len(p.row.places) > 0 {
		right = box.Max.X
	}
	thickness := max((p.cell.Width-1)/8, 2)
	switch l.cursorShape {
	case underlineCursor:
		fill(left, bottom-thickness, right-1, bottom)
	case barCursor:
		fill(left, top, left+thickness, bottom-1)
	case rightBarCursor:
		fill(box.Max.X-thickness, top, box.Max.X, bottom-1)
	default:
		fill(left, top, right, top+1)
		fill(left, bottom-1, right, bottom)
		fill(left, top, left+1, bottom)
		fill(right-1, top, right, bottom)
	}
}
