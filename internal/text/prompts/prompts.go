// Package prompts finds a shell's prompts and its commands' output, by the marks of OSC 133.
package prompts

import (
	"gxterm/internal/text/textsel"
	"gxterm/term"
)

// Previous returns the nearest line above n on which a prompt starts.
func Previous(t *term.Terminal, n term.Line) (term.Line, bool) {
	return find(t, n-1, -1, term.MarkPrompt)
}

// Next returns the nearest line below n on which a prompt starts.
func Next(t *term.Terminal, n term.Line) (term.Line, bool) { return find(t, n+1, +1, term.MarkPrompt) }

// find returns the first line from n on that has one of the marks.
func find(t *term.Terminal, n, step term.Line, marks term.Marks) (term.Line, bool) {
	for ; t.NearestLine(n) == n; n += step {
		if t.LineInfo(n).Marks&marks != 0 {
			return n, true
		}
	}
	return 0, false
}

const endMarks = term.MarkDone | term.MarkPrompt

// Output follows the output of the last command.
type Output struct {
	Terminal *term.Terminal

	running bool
	// end is where output ended in the middle of a line, since a line's marks have no column.
	end *term.Anchor
}

// Mark is for [term.Hooks].
func (o *Output) Mark(mark term.Marks) {
	t := o.Terminal
	switch {
	case t.Modes().AlternateScreen:
	case mark == term.MarkOutput:
		o.running = true
		if o.end != nil {
			o.end.Release()
			o.end = nil
		}
	case mark&endMarks != 0 && o.running:
		o.running = false
		if at := afterCursor(t); at.Col > 0 {
			o.end = t.NewAnchor(at)
		}
	}
}

// afterCursor is the cursor, or the end of a full line in whose last column it waits to wrap.
func afterCursor(t *term.Terminal) term.Point {
	var line term.LineText
	at := t.Cursor()
	if cols, _ := t.Size(); at.Col == cols-1 && t.ReadLine(at.Line, &line) && line.Cols == cols {
		at.Col = cols
	}
	return at
}

// Last returns what the last command has written, which may be nothing. Of
// output that is longer than the scrollback it returns the rest, and not whole.
// It returns false if no command is marked.
func (o *Output) Last() (r textsel.Range, whole, ok bool) {
	t := o.Terminal
	start, whole := find(t, t.LastLine(), -1, term.MarkOutput)
	if !whole {
		start = t.FirstLine()
	}
	end, ended := find(t, start, +1, endMarks)
	switch {
	case !whole && !o.running && (!ended || t.LineInfo(end).Marks&term.MarkDone == 0):
		return textsel.Range{}, false, false
	case !ended:
		r.End = afterCursor(t)
	default:
		r.End = term.Point{Line: end}
	}
	if o.end != nil {
		if at, kept := o.end.Point(); kept && at.Line >= start {
			r.End = at
		}
	}
	if r.End.Col == 0 && r.End.Line > start {
		r.End = term.Point{Line: r.End.Line - 1, Col: textsel.LineEnd}
	}
	r.Start = term.Point{Line: start}
	return r, whole, true
}
