package render

import (
	"image"

	"gxterm/internal/x11/xdraw"
	"gxterm/term"
)

// windowRow is what is known of the pixels that the window shows in one row.
type windowRow struct {
	start, end int // those between may differ from the pixmap's
	inked      int // those from here rightwards are blank
}

func (w *windowRow) damage(start, end int) {
	if w.start >= w.end {
		w.start, w.end = start, end
	} else if start < end {
		w.start, w.end = min(w.start, start), max(w.end, end)
	}
}

// presentation is what the window lacks, and the memory that scrolling works in.
type presentation struct {
	requestPixels int
	onWindow      []windowRow
	staleMargin   bool // the part of the window around the cells must be painted

	spareRows []shownRow
	sources   []int
	taken     []bool
}

// fit gives the pixmap room for a number of cells.
func (r *Renderer) fit(cols, rows int) {
	area := image.Rect(0, 0, cols*r.cell.Width, rows*r.cell.Height)
	if area == r.area && cols == r.cols && rows == len(r.rows) {
		return
	}
	r.area, r.cols, r.blank = area, cols, make([]term.Cell, cols)
	r.canvas.Resize(area.Dx(), area.Dy())
	r.rows, r.spareRows = make([]shownRow, rows), make([]shownRow, rows)
	r.onWindow, r.sources, r.taken = make([]windowRow, rows), make([]int, rows), make([]bool, rows)
	for y := range r.rows {
		r.rows[y].band.top = y * r.cell.Height
	}
	r.invalidate()
}

// invalidate has the next Draw paint everything afresh.
func (r *Renderer) invalidate() {
	for y := range r.rows {
		r.rows[y].valid, r.rows[y].band.inked = false, r.area.Dx()
	}
	r.forgetWindow()
}

// forgetWindow has the next Draw fill the whole window.
func (r *Renderer) forgetWindow() {
	for y := range r.onWindow {
		r.onWindow[y] = windowRow{0, r.area.Dx(), r.area.Dx()}
	}
	r.staleMargin = true
}

// Expose repaints a part of the window from the last frame. Before the first Draw it does nothing.
func (r *Renderer) Expose(part image.Rectangle) {
	if r.area.Empty() {
		return
	}
	r.paintMargin(part)
	part = part.Sub(r.opts.Origin).Intersect(r.area)
	var pending windowCopy
	for y := range r.rows {
		if exposed := part.Intersect(r.rowBox(y, 0, r.area.Dx())); !exposed.Empty() {
			r.show(&pending, y, exposed)
			r.onWindow[y].inked = max(r.onWindow[y].inked, r.rows[y].band.inked)
		}
	}
	r.send(pending)
	r.canvas.Flush()
}

// present copies to the window what has changed, leaving out the ends of rows that stay blank.
func (r *Renderer) present() {
	if r.staleMargin {
		r.paintMargin(image.Rectangle{Max: r.window})
		r.staleMargin = false
	}
	var pending windowCopy
	for y, w := range r.onWindow {
		inked := r.rows[y].band.inked
		if end := min(w.end, max(w.inked, inked)); w.start < end {
			r.show(&pending, y, r.rowBox(y, w.start, end))
		}
		r.onWindow[y] = windowRow{inked: inked}
	}
	r.send(pending)
}

// rowBox returns a part of row y, in pixels from the first cell.
func (r *Renderer) rowBox(y, start, end int) image.Rectangle {
	h := r.area.Dy() / len(r.rows) // The fonts may have changed since the last Draw.
	return image.Rect(start, y*h, end, (y+1)*h)
}

// windowCopy is a copy from the pixmap that may yet take in more rows.
type windowCopy struct {
	to   image.Rectangle
	drop int // how much lower the pixels lie in the pixmap
}

// These are about how many pixels a server copies in the time that one more request takes: on this
// machine, and over a link.
const localRequestPixels, remoteRequestPixels = 4096, 256 << 10

// show adds a part of row y to a pending copy, or sends that and starts another.
func (r *Renderer) show(pending *windowCopy, y int, part image.Rectangle) {
	pixels := func(r image.Rectangle) int { return r.Dx() * r.Dy() }
	drop, joined := r.rows[y].band.top-r.rowBox(y, 0, 0).Min.Y, pending.to.Union(part)
	if drop == pending.drop && part.Min.Y == pending.to.Max.Y && pixels(joined)-pixels(pending.to)-pixels(part) <= r.requestPixels {
		pending.to = joined
		return
	}
	r.send(*pending)
	*pending = windowCopy{part, drop}
}

func (r *Renderer) send(c windowCopy) {
	r.canvas.Show(c.to.Add(image.Pt(0, c.drop)), c.to.Min.Add(r.opts.Origin))
}

// paintMargin paints a part of the window, as far as it is outside the cells.
func (r *Renderer) paintMargin(part image.Rectangle) {
	inside := image.Rectangle{Max: r.window}
	if c := r.opts.InnerBorder; c.Set {
		window := inside
		inside = image.Rectangle{r.opts.Origin, r.window.Sub(image.Pt(r.opts.Origin.Y, r.opts.Origin.Y))}.Union(r.area.Add(r.opts.Origin))
		r.paintFrame(window.Intersect(part), inside, colorOf(c.RGB))
	}
	r.paintFrame(inside.Intersect(part), r.area.Add(r.opts.Origin), r.scheme.blank)
}

// paintFrame fills what lies in outer and not in inner.
func (r *Renderer) paintFrame(outer, inner image.Rectangle, color xdraw.Color) {
	for _, side := range [...]image.Rectangle{
		{Min: outer.Min, Max: image.Pt(outer.Max.X, inner.Min.Y)},
		{Min: image.Pt(outer.Min.X, inner.Max.Y), Max: outer.Max},
		{Min: image.Pt(outer.Min.X, inner.Min.Y), Max: image.Pt(inner.Min.X, inner.Max.Y)},
		{Min: image.Pt(inner.Max.X, inner.Min.Y), Max: image.Pt(outer.Max.X, inner.Max.Y)},
	} {
		r.canvas.FillWindow(side.Intersect(outer), color)
	}
}
