// Package textsel finds, follows and extracts ranges of a terminal's text:
// the characters, words, lines and blocks that a user selects. It knows nothing of X.
package textsel

import (
	"bytes"
	"slices"
	"strings"

	"gxterm/langtag"
	"gxterm/term"
)

// LineEnd is the column of a Range's End that takes in the line's newline.
const LineEnd = term.MaxSize + 1

// Range is the text between two cell boundaries. A block is the columns
// Start.Col up to End.Col of each of its lines.
type Range struct {
	Start, End term.Point
	Block      bool
}

// Empty reports whether r has no cell.
func (r Range) Empty() bool {
	if r.Block {
		return r.Start.Col >= r.End.Col
	}
	return !r.Start.Before(r.End)
}

// Columns returns the part of a line that is in r. to may be LineEnd.
func (r Range) Columns(line term.Line) (from, to int) {
	if line < r.Start.Line || line > r.End.Line {
		return 0, 0
	}
	to = LineEnd
	if r.Block || line == r.Start.Line {
		from = r.Start.Col
	}
	if r.Block || line == r.End.Line {
		to = r.End.Col
	}
	return from, to
}

// Lines is what Extract reads: a terminal, or a view of one.
type Lines interface {
	NearestLine(term.Line) term.Line
	ReadLine(term.Line, *term.LineText) bool
}

// Extract returns the text of r with its languages, or false if it has more
// than limit bytes. Wrapped lines are joined. With trim, and in any block,
// lines lose the spaces at their ends. Outside a block, a tab that the terminal
// has kept is a tab.
func Extract(t Lines, r Range, trim bool, limit int) ([]langtag.Run, bool) {
	var (
		b    runBuilder
		line term.LineText
	)
	const sample = 1000 // lines, from which the size of a long text is guessed
	first, last := t.NearestLine(r.Start.Line), min(r.End.Line, t.NearestLine(r.End.Line))
	for n := first; n <= last && t.ReadLine(n, &line); n++ {
		if n == first+sample {
			b.text.Grow(min(limit, (b.text.Len()/sample+2)*int(last-n)))
			b.changes = slices.Grow(b.changes, len(b.changes)*int(last-n)/sample)
		}
		fromCol, toCol := r.Columns(n)
		from, to := 0, line.Offset(roundUp(&line, toCol))
		if fromCol > 0 {
			from = min(line.Offset(fromCol), to)
		}
		newline := toCol == LineEnd && !line.Wrapped || r.Block && n < r.End.Line
		if r.Block || trim && !line.Wrapped && to == len(line.Text) {
			to = from + len(bytes.TrimRight(line.Text[from:to], " "))
		}
		if !r.Block {
			from = b.addThroughTabs(&line, from, to)
		}
		b.add(&line, from, to)
		if newline {
			b.text.WriteByte('\n')
		}
		if b.text.Len() > limit {
			return nil, false
		}
	}
	return b.runs(), true
}

// roundUp moves a boundary inside a wide character to its right edge.
func roundUp(line *term.LineText, col int) int {
	if col < line.Cols && roundDown(line, col) < col {
		return col + 1
	}
	return col
}

// roundDown moves a boundary inside a wide character to its left edge.
func roundDown(line *term.LineText, col int) int {
	if col >= line.Cols {
		return col
	}
	return line.Col(line.Offset(col))
}

// runBuilder collects text in one string, of which the runs are slices.
type runBuilder struct {
	text    strings.Builder
	changes []langChange
	lang    langtag.Tag
}

// langChange is the end of a run.
type langChange struct {
	end  int
	lang langtag.Tag
}

// addThroughTabs adds the text from an offset to the end of the last whole tab before to, and returns that end.
func (b *runBuilder) addThroughTabs(line *term.LineText, from, to int) int {
	for i := range line.Spans {
		span := &line.Spans[i]
		for at := span.Start; span.Tab > 0 && at+span.Tab <= min(span.End, to); at += span.Tab {
			if at >= from {
				b.add(line, from, at)
				b.text.WriteByte('\t')
				from = at + span.Tab
			}
		}
	}
	return from
}

func (b *runBuilder) add(line *term.LineText, from, to int) {
	for i := range line.Spans {
		span := &line.Spans[i]
		start := max(span.Start, from)
		if span.Lang != b.lang && !span.Blank && start < min(span.End, to) {
			b.changes = append(b.changes, langChange{b.text.Len() + start - from, b.lang})
			b.lang = span.Lang
		}
	}
	b.text.Grow(to - from + 1) // Grow doubles the buffer, where Write would add only a quarter.
	b.text.Write(line.Text[from:to])
}

func (b *runBuilder) runs() []langtag.Run {
	text, start := b.text.String(), 0
	runs := make([]langtag.Run, 0, len(b.changes)+1)
	for _, change := range append(b.changes, langChange{len(text), b.lang}) {
		if change.end > start {
			runs = append(runs, langtag.Run{Text: text[start:change.end], Lang: change.lang})
		}
		start = change.end
	}
	return runs
}
