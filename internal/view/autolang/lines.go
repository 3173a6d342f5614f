package autolang

import (
	"slices"
	"sort"
	"strings"

	"gxterm/langtag"
	"gxterm/term"
)

const (
	// batch is how many lines Lines judges together.
	batch = 256
	// maxDistance is how far from the view Lines guesses, which bounds the time
	// that a copy of a huge scrollback takes.
	maxDistance = 10000
)

// Lines is a terminal whose ReadLine gives text the languages that it is drawn
// in. It is valid until the terminal or the Guesser is next used.
type Lines struct {
	*term.Terminal
	guesser   *Guesser
	view      term.Line
	from, end term.Line  // the lines that have been judged
	rows      []term.Row // their cells
	spans     []term.Span
}

// Lines returns the terminal as it is drawn.
func (g *Guesser) Lines() *Lines { return &Lines{Terminal: g.term, guesser: g, view: g.top} }

// HasCJK reports whether text has anything to guess about.
func HasCJK(text []langtag.Run) bool {
	return slices.ContainsFunc(text, func(run langtag.Run) bool {
		return run.Lang == "" && strings.ContainsFunc(run.Text, IsCJKCharacter)
	})
}

// ReadLine is the terminal's, with a language in the spans of each passage.
func (l *Lines) ReadLine(n term.Line, text *term.LineText) bool {
	if !l.Terminal.ReadLine(n, text) {
		return false
	}
	if max(n-l.view, l.view-n) > maxDistance {
		return true
	}
	if n < l.from || n >= l.end {
		l.judge(n)
	}
	g := l.guesser
	first := sort.Search(len(g.passages), func(i int) bool { return g.passages[i].line >= n })
	for i := first; i < len(g.passages) && g.passages[i].line == n; i++ {
		p := &g.passages[i]
		for _, piece := range p.pieces {
			l.label(text, text.Offset(piece.Start), text.Offset(piece.End), g.tags[g.ofPiece(&piece, p.language)])
		}
	}
	return true
}

// judge takes the batch that has line n. One batch starts with the view, so that
// its text has the same neighbours as in the frame.
func (l *Lines) judge(n term.Line) {
	g := l.guesser
	start := n - ((n-l.view)%batch+batch)%batch
	l.from, l.end = l.NearestLine(start), min(start+batch, l.LastLine()+1)
	g.begin()
	if l.rows == nil {
		l.rows = make([]term.Row, batch)
	}
	for y := range l.end - l.from {
		l.ReadRow(l.from+y, &l.rows[y])
		g.cells = append(g.cells, l.rows[y].Cells)
	}
	g.readRows(l.from)
	clear(g.cells)
	cols, _ := l.Size()
	g.judge(cols, reach)
}

// label gives a language to the untagged text between two offsets.
func (l *Lines) label(text *term.LineText, from, to int, lang langtag.Tag) {
	l.spans = l.spans[:0]
	for _, span := range text.Spans {
		if span.Lang != "" || span.End <= from || span.Start >= to {
			l.spans = append(l.spans, span)
			continue
		}
		cuts := [...]int{span.Start, max(from, span.Start), min(to, span.End), span.End}
		for i := range 3 {
			part := span
			part.Start, part.End, part.Col = cuts[i], cuts[i+1], text.Col(cuts[i])
			if i == 1 {
				part.Lang = lang
			}
			if part.Start < part.End {
				l.spans = append(l.spans, part)
			}
		}
	}
	text.Spans = append(text.Spans[:0], l.spans...)
}
