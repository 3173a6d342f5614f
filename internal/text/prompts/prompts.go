// Package prompts finds a shell's prompts and its commands' output, by the marks of OSC 133.
package prompts

import (
	"slices"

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

// maxEnds is how many outputs that lack a last newline keep their exact end.
const maxEnds = 32

// Output finds the output of commands.
type Output struct {
	Terminal *term.Terminal

	running bool
	// ends are where outputs ended in the middle of a line, the oldest first. A line's marks have no column.
	ends []*term.Anchor
}

// Mark is for [term.Hooks].
func (o *Output) Mark(mark term.Marks) {
	t := o.Terminal
	switch {
	case t.Modes().AlternateScreen:
	case mark == term.MarkOutput:
		o.running = true
		o.ends = slices.DeleteFunc(o.ends, func(end *term.Anchor) bool {
			at, kept := end.Point()
			gone := !kept || at.Line >= t.Cursor().Line // The screen has been cleared.
			if gone {
				end.Release()
			}
			return gone
		})
	case mark&endMarks != 0 && o.running:
		o.running = false
		if at := afterCursor(t); at.Col > 0 {
			o.ends = append(o.ends, t.NewAnchor(at))
		}
		if len(o.ends) > maxEnds {
			o.ends[0].Release()
			o.ends = slices.Delete(o.ends, 0, 1)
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
	if !whole && !o.running {
		if end, ended := find(t, start, +1, endMarks); !ended || t.LineInfo(end).Marks&term.MarkDone == 0 {
			return textsel.Range{}, false, false
		}
	}
	return o.from(start), whole, true
}

// After returns what the command at the prompt on line n has written, which
// may be nothing. It returns false if no prompt starts on that line, or it is still waiting.
func (o *Output) After(n term.Line) (textsel.Range, bool) {
	t := o.Terminal
	if t.LineInfo(n).Marks&term.MarkPrompt == 0 {
		return textsel.Range{}, false
	}
	start, ok := find(t, n+1, +1, term.MarkOutput|term.MarkPrompt)
	if !ok || t.LineInfo(start).Marks&term.MarkOutput == 0 {
		return textsel.Range{}, ok
	}
	return o.from(start), true
}

// from returns the output that starts on a line.
func (o *Output) from(start term.Line) textsel.Range {
	t := o.Terminal
	r := textsel.Range{Start: term.Point{Line: start}, End: afterCursor(t)}
	if end, ended := find(t, start, +1, endMarks); ended {
		r.End = term.Point{Line: end}
	}
	next, hasNext := find(t, start+1, +1, term.MarkOutput)
	for _, end := range o.ends {
		if at, kept := end.Point(); kept && at.Line >= start && (!hasNext || at.Line < next) {
			r.End = at
		}
	}
	if r.End.Col == 0 && r.End.Line > start {
		r.End = term.Point{Line: r.End.Line - 1, Col: textsel.LineEnd}
	}
	return r
}
