// Package overlay draws highlights, bars and badges over a frame. They never enter the terminal's text.
package overlay

import (
	"slices"
	"strings"

	"gxterm/internal/text/textsel"
	"gxterm/render"
	"gxterm/term"
)

// BarStyle sets the search bar and a link's target apart from the program's text.
var BarStyle = term.Style{Attrs: term.Inverse}

// Highlight marks the part of r that is in the frame.
func Highlight(f *term.Frame, v *render.View, r textsel.Range, kind render.Highlight) {
	for line := max(r.Start.Line, f.Top); line <= r.End.Line && line < f.Top+term.Line(len(f.Rows)); line++ {
		from, to := r.Columns(line)
		v.Spans = append(v.Spans, render.Span{Row: int(line - f.Top), Start: from, End: min(to, f.Cols), Kind: kind})
	}
}

// RowApartFrom returns the frame's last row, or the first if r is in the last.
func RowApartFrom(f *term.Frame, r textsel.Range) int {
	last := len(f.Rows) - 1
	if from, to := r.Columns(f.Top + term.Line(last)); from < to {
		return 0
	}
	return last
}

// PutBar writes text at the start of a row, and returns the column after it.
func PutBar(f *term.Frame, v *render.View, row int, text string, wholeRow bool) int {
	cells := &f.Rows[row]
	if wholeRow || cells.Size != term.SingleWidth {
		cells.Size, cells.Bidi, cells.Wrapped = term.SingleWidth, 0, false
		render.Put(cells, 0, strings.Repeat(" ", f.Cols), BarStyle)
	}
	v.Spans = slices.DeleteFunc(v.Spans, func(s render.Span) bool { return s.Row == row })
	return render.Put(cells, 0, text, BarStyle)
}

// PutBadge writes the name of a mode at the right end of the first row, or else
// of the last, unless it would cover text that is to be kept in sight.
func PutBadge(f *term.Frame, v *render.View, text string, keep ...textsel.Range) {
	text = " " + text + " "
	col := max(f.Cols-render.Width(text), 0)
	covers := func(row int) bool {
		return f.Rows[row].Size != term.SingleWidth || slices.ContainsFunc(keep, func(r textsel.Range) bool {
			_, to := r.Columns(f.Top + term.Line(row))
			return to > col
		})
	}
	row := 0
	if covers(row) {
		if row = len(f.Rows) - 1; covers(row) {
			return
		}
	}
	for i := range v.Spans {
		if span := &v.Spans[i]; span.Row == row {
			span.Start, span.End = min(span.Start, col), min(span.End, col)
		}
	}
	render.Put(&f.Rows[row], col, text, BarStyle)
}
