package app

import "gxterm/term"

// marginBell rings once in a line, when typing comes near the right edge.
type marginBell struct {
	term    *term.Terminal
	columns int // from the edge
	ring    func()

	armed bool // a key was typed left of those columns
	line  term.Line
}

func (b *marginBell) typed() {
	if !b.term.Modes().MarginBell {
		b.armed = false
		return
	}
	at := b.term.Cursor()
	cols, _ := b.term.Size()
	near := at.Col >= cols-1-b.columns
	if near && b.armed && at.Line == b.line {
		b.ring()
	}
	b.armed, b.line = !near, at.Line
}
