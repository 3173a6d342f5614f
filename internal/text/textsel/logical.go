package textsel

import (
	"sort"

	"gxterm/term"
)

// LogicalLine is the text of lines that wrap into each other. Reusing one
// makes reading free of allocation. Its offsets hold until the terminal changes.
type LogicalLine struct {
	Text        []byte
	First, Last term.Line

	terminal *term.Terminal
	starts   []int // where each line begins in Text
	line     term.LineText
	loaded   term.Line // the one in line
}

// Read fills l with the logical line around line n, but with no more than
// reach lines on either side of n.
func (l *LogicalLine) Read(t *term.Terminal, n, reach term.Line) {
	l.ReadFrom(t, t.LineStart(n, n-reach), n+reach)
}

// ReadFrom fills l from line first to the end of its logical line, or to line limit.
func (l *LogicalLine) ReadFrom(t *term.Terminal, first, limit term.Line) {
	l.terminal, l.First, l.Text, l.starts = t, first, l.Text[:0], l.starts[:0]
	limit = min(limit, t.LastLine())
	for l.Last = first; ; l.Last++ {
		t.ReadLine(l.Last, &l.line)
		l.loaded = l.Last
		l.starts = append(l.starts, len(l.Text))
		l.Text = append(l.Text, l.line.Text...)
		if !l.line.Wrapped || l.Last >= limit {
			return
		}
	}
}

func (l *LogicalLine) load(n term.Line) {
	if n != l.loaded {
		l.terminal.ReadLine(n, &l.line)
		l.loaded = n
	}
}

// Offset returns where in Text the character at p starts. For a point past the
// text of its line, that is where the line's text ends.
func (l *LogicalLine) Offset(p term.Point) int {
	switch {
	case p.Line < l.First:
		return 0
	case p.Line > l.Last:
		return len(l.Text)
	}
	l.load(p.Line)
	return l.starts[p.Line-l.First] + l.line.Offset(p.Col)
}

// Range returns the cells that hold Text[from:to], which must not be empty.
func (l *LogicalLine) Range(from, to int) Range {
	start, end := l.point(from), l.point(to-1)
	end.Col = roundUp(&l.line, end.Col+1)
	return Range{Start: start, End: end}
}

// point returns the cell that holds a byte of Text, and leaves its line in l.line.
func (l *LogicalLine) point(offset int) term.Point {
	i := sort.SearchInts(l.starts, offset+1) - 1
	n := l.First + term.Line(i)
	l.load(n)
	return term.Point{Line: n, Col: l.line.Col(offset - l.starts[i])}
}
