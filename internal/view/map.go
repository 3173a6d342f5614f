package view

import (
	"image"
	"slices"
	"sort"
)

// A Spot is what a row shows at some pixels: a cluster, or a blank.
type Spot struct {
	// Start and End are its logical columns. A syllable that wraps starts in the row above,
	// and then has a negative Start, which counts back from the end of that row.
	Start, End  int
	Left, Right int
	RightToLeft bool
	// Shaped says that it has its font's width, and not that of its cells.
	Shaped bool
}

// spot returns the cluster that has a visual column.
func (r *Row) spot(visual int) Spot {
	joined := func(col int) bool { return r.Cells[col].Tail || len(r.Places) > 0 && r.Places[col].Joined }
	from, to := visual, visual+1
	for from > 0 && joined(from) {
		from--
	}
	for to < len(r.logical) && joined(to) {
		to++
	}
	first, last := int(slices.Min(r.logical[from:to])), int(slices.Max(r.logical[from:to]))
	s := Spot{Start: first, End: last + 1, Left: from * r.pitch, Right: to * r.pitch, RightToLeft: r.RightToLeft(first)}
	if len(r.Places) > 0 {
		s.Left, s.Right = int(r.Places[from].Left), int(r.Places[to-1].Right)
		i := sort.Search(len(r.Runs), func(i int) bool { return r.Runs[i].End() > from })
		s.Shaped = i < len(r.Runs) && r.Runs[i].Start <= from && r.Runs[i].Width > 0
	}
	if r.carriedIn > 0 && s.Start == r.carriedTo {
		s.Start = -r.carriedIn
	}
	return s
}

// At returns what is shown nearest to a pixel. The row must not be nil.
func (r *Row) At(x int) Spot {
	visual := x / r.pitch
	if len(r.Places) > 0 {
		visual = sort.Search(len(r.Places), func(i int) bool { return int(r.Places[i].Edge) > x }) - 1
	}
	return r.spot(min(max(visual, 0), len(r.logical)-1))
}

// Of returns where a logical column, or else the nearest, is shown. The row must not be nil.
func (r *Row) Of(col int) Spot { return r.spot(r.Visual(min(max(col, 0), len(r.columns)-1))) }

// Shown returns the logical column and row whose place a cell is drawn in. That
// is the cell itself, but for the start of a syllable that wraps.
func (l *Layout) Shown(cell image.Point) image.Point {
	if r := l.Row(cell.Y); r.has(cell.X) && cell.X >= len(r.columns)-r.carriedOut && l.Row(cell.Y+1) != nil {
		return image.Pt(l.Row(cell.Y+1).carriedTo, cell.Y+1)
	}
	return cell
}
