package render

import "gxterm/term"

// band is the strip of the pixmap that holds a row's pixels. Bands lie in any
// order, so a row that scrolls takes its band along and no pixel of the pixmap moves.
type band struct {
	top   int
	inked int // the pixels from here rightwards are blank
}

// scroll gives each row the band that it was drawn in, wherever it was then.
// That only saves work: each of r.rows describes its band, so whatever is left
// wrong is redrawn.
func (r *Renderer) scroll(rows []term.Row) {
	if !r.findSources(rows) {
		return
	}
	r.rows, r.spareRows = r.spareRows, r.rows
	for y, source := range r.sources {
		r.rows[y] = r.spareRows[source]
		if source != y {
			r.onWindow[y].damage(0, r.area.Dx())
		}
	}
	clear(r.spareRows)
}

// findSources fills r.sources with the index in r.rows that each row is to
// take over, and reports whether any has moved.
func (r *Renderer) findSources(rows []term.Row) (moved bool) {
	const none = -1
	clear(r.taken)
	holds := func(source, y int) bool {
		return source >= 0 && source < len(rows) && r.rows[source].stamp == rows[y].Stamp && r.rows[source].valid && !r.taken[source]
	}
	shift := 0 // Most rows have moved as far as the one above.
	for y := range rows {
		r.sources[y] = none
		if rows[y].Stamp == 0 {
			continue
		}
		source := y + shift
		for next := 0; next < len(rows) && !holds(source, y); next++ {
			source = next
		}
		if holds(source, y) {
			r.sources[y], r.taken[source], shift = source, true, source-y
			moved = moved || shift != 0
		}
	}
	if !moved {
		return false
	}
	// The other rows take the other bands in order, which keeps neighbours together.
	free := 0
	for y, source := range r.sources {
		if source == none {
			for r.taken[free] {
				free++
			}
			r.sources[y], r.taken[free] = free, true
		}
	}
	return true
}
