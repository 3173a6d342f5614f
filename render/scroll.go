package render

import (
	"image"

	"gxterm/term"
)

// maxScrolls is how many separate regions may be moved for one frame.
const maxScrolls = 4

// scroll moves the pixels of rows that are now elsewhere. It only saves work:
// r.rows always describes the pixmap, so whatever it leaves wrong is redrawn.
func (r *Renderer) scroll(rows []term.Row) {
	for range maxScrolls {
		from, to, n := r.bestMove(rows)
		if n == 0 {
			return
		}
		r.moveRows(from, to, n)
	}
}

// bestMove returns the block of shown rows whose moving puts the most rows right.
func (r *Renderer) bestMove(rows []term.Row) (from, to, n int) {
	holds := func(shown, y int) bool {
		return r.rows[shown].valid && rows[y].Stamp != 0 && r.rows[shown].stamp == rows[y].Stamp
	}
	best := 0
	for y := 0; y < len(rows); y++ {
		if holds(y, y) {
			continue
		}
		skip := 0
		for source := range r.rows {
			length, gain := 0, 0
			for ; max(source, y)+length < len(rows) && holds(source+length, y+length); length++ {
				if !holds(y+length, y+length) {
					gain++
				}
			}
			// One row is as cheap to draw, and may be a blank whose stamp many share.
			if gain > max(best, 1) {
				best, from, to, n = gain, source, y, length
			}
			skip = max(skip, length-1)
		}
		y += skip
	}
	return from, to, n
}

// moveRows copies n rows. The rows that it leaves behind count as undrawn.
func (r *Renderer) moveRows(from, to, n int) {
	h := r.cell.Height
	source := image.Rect(0, from*h, r.area.Dx(), (from+n)*h)
	r.canvas.Move(source, image.Pt(0, to*h))
	r.damage = r.damage.Union(source.Add(image.Pt(0, (to-from)*h)))

	// The rows that are overwritten give their memory to those left behind.
	old := r.spareRows
	copy(old, r.rows)
	copy(r.rows[to:to+n], old[from:from+n])
	overwritten := to
	for y := from; y < from+n; y++ {
		if y >= to && y < to+n {
			continue
		}
		for overwritten >= from && overwritten < from+n {
			overwritten++
		}
		r.rows[y] = old[overwritten]
		r.rows[y].valid = false
		overwritten++
	}
	clear(old)
}
