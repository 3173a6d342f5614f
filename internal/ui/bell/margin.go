package bell

import "gxterm/term"

// Margin rings once in a line, when typing comes near the right edge.
type Margin struct {
	Term    *term.Terminal
	Columns int // from the edge
	Ring    func()

	armed bool // a key was typed left of those columns
	line  term.Line
}

func (b *Margin) Typed() {
	if !b.Term.Modes().MarginBell {
		b.armed = false
		return
	}
	at := b.Term.Cursor()
	cols, _ := b.Term.Size()
	near := at.Col >= cols-1-b.Columns
	if near && b.armed && at.Line == b.line {
		b.Ring()
	}
	b.armed, b.line = !near, at.Line
}
