package term

import (
	"cmp"
	"math"
	"slices"
)

// reflower lays lines out again for a new width, in one pass.
type reflower struct {
	oldCols, cols int
	out           history
	line          packer // the line of out that is being made
	open          bool   // the last line read goes on in the next
	points        []*Point
}

// reflow returns the lines of h laid out for cols columns, and moves the
// points along with their text. Line numbers start where those of h do.
func reflow(h *history, oldCols, cols int, points []*Point) history {
	first := h.first()
	points = slices.DeleteFunc(points, func(p *Point) bool { return p.Line < first })
	slices.SortFunc(points, func(p, q *Point) int {
		return cmp.Or(cmp.Compare(p.Line, q.Line), cmp.Compare(p.Col, q.Col))
	})
	f := reflower{oldCols: oldCols, cols: cols, out: history{limit: h.limit, end: first, floor: first}}
	for n := first; n < h.end; n++ {
		here := 0
		for here < len(points) && points[here].Line == n {
			here++
		}
		f.points, points = points[:here], points[here:]
		l := h.line(n)
		if l.flags&lineRigid != 0 || !f.open && l.flags&lineWrapped == 0 && l.cols <= cols {
			f.keep(&l)
		} else {
			f.add(&l)
		}
	}
	if f.open {
		f.finish(0)
	}
	for _, p := range points {
		p.Line += f.out.end - h.end
	}
	return f.out
}

// keep copies a line as it is.
func (f *reflower) keep(l *packed) {
	if f.open {
		f.finish(0)
	}
	for _, p := range f.points {
		p.Line = f.out.end
		if p.Col > l.cols {
			p.Col = min(p.Col, max(l.cols, f.cols-1))
		}
	}
	f.out.push(l)
}

// add appends a line to the one being made, wrapping as needed.
func (f *reflower) add(l *packed) {
	marks := l.flags & lineMarks
	d := l.runs(f.oldCols)
	d.limit = math.MaxInt
	for d.next() {
		for d.count > 0 {
			n := min(d.count, (f.cols-f.line.cols)/d.width)
			if n <= 0 && f.line.cols > 0 {
				f.finish(lineWrapped | linePadded*lineFlags(bit(f.line.cols < f.cols)))
				continue
			}
			// In a single column a wide character overhangs, and so is not lost.
			piece := d.cut(max(n, 1))
			for ; len(f.points) > 0 && f.points[0].Col < d.col; f.points = f.points[1:] {
				p := f.points[0]
				*p = Point{f.out.end, f.line.cols + max(p.Col-piece.col, 0)}
			}
			f.line.appendRun(&piece)
			f.line.flags |= marks | l.flags&lineBidi
			marks = 0
		}
	}
	f.line.flags |= marks
	f.open = l.flags&lineWrapped != 0
	for _, p := range f.points {
		col := f.line.cols
		if !f.open {
			col = max(col, min(col+p.Col-d.col, f.cols-1))
		}
		*p = Point{f.out.end, col}
	}
	if !f.open {
		f.line.fill = d.fill
		f.finish(0)
	}
}

func (f *reflower) finish(flags lineFlags) {
	f.line.flags |= flags
	f.out.push(&f.line.packed)
	f.line.restart()
	f.line.flags, f.line.fill, f.open = 0, 0, false
}
