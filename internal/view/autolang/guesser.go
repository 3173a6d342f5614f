// Package autolang is -lang auto: it works out the language of untagged text
// from its characters, for drawing only.
//
// Each phrase of a row is judged by a model of how often characters occur in
// each language, by the phrases above and below it, and by the user's own
// language. Once drawn, it keeps its language.
package autolang

import (
	"gxterm/langtag"
	"gxterm/term"
)

const (
	// reach is how many rows of scrollback can bear on the text below them.
	reach = 128
	// floodReach takes its place while frame after frame has only new text.
	floodReach = 8
	// guessedStamp marks the stamps of rows that Apply has changed. A terminal's own lack it.
	guessedStamp term.Stamp = 1 << 62
)

// A Guesser serves one terminal.
type Guesser struct {
	// Hint, if set, is asked for a language to assume when the first CJK text is
	// seen, unless New was given Chinese, Japanese or Korean.
	Hint func() langtag.Tag

	term *term.Terminal
	assumption
	memory
	// read and readBefore have the rows of this frame and of the last.
	read, readBefore map[uint64]reading
	plain            []term.Stamp // of the last frame's rows, up to the first with CJK text
	top              term.Line    // of the last frame
	jumped           bool         // that frame was beyond the reach of the one before

	// The rest is only kept for its storage.
	rows  []row
	cells [][]term.Cell
	layout
	context    context
	scratch    term.Row
	plainSpare []term.Stamp
}

// New returns a Guesser that gives the benefit of the doubt to the assumed
// language, which may be "".
func New(t *term.Terminal, assumed langtag.Tag) *Guesser {
	return &Guesser{term: t, assumption: assume(assumed)}
}

// Tags returns the languages that g can give.
func (g *Guesser) Tags() []langtag.Tag { return g.tags[:] }

// Apply gives a language to the untagged CJK text of f, which must be a fresh
// snapshot of the terminal. Each row that it changes gets a stamp of its own.
func (g *Guesser) Apply(f *term.Frame) {
	scrolled := f.Top - g.top
	above := g.reachFor(f.Top)
	if !g.anyCJK(f.Rows, scrolled) {
		return
	}
	g.begin()
	for y := range f.Rows {
		g.cells = append(g.cells, f.Rows[y].Cells)
	}
	g.readRows(f.Top)
	g.judge(f.Cols, above)

	cursor := term.Point{Line: f.Top + term.Line(f.Cursor.Row), Col: f.Cursor.Col}
	g.typed = typed{}
	for i := range g.passages {
		p := &g.passages[i]
		if p.line < f.Top {
			continue
		}
		g.record(p)
		if p.line == cursor.Line && p.Start <= cursor.Col && cursor.Col <= p.pane.End {
			g.typed = typed{p.place(), p.above, p.language}
		}
		g.paint(&f.Rows[p.line-f.Top], p)
	}
	g.endFrame()
}

// anyCJK looks only at the rows that have changed since the last frame.
func (g *Guesser) anyCJK(rows []term.Row, scrolled term.Line) bool {
	before := g.plain
	g.plain, g.plainSpare = g.plainSpare[:0], before
	for y := range rows {
		r, old := &rows[y], term.Line(y)+scrolled
		known := r.Stamp != 0 && old >= 0 && old < term.Line(len(before)) && before[old] == r.Stamp
		if !known && hasCJK(r.Cells) {
			return true
		}
		g.plain = append(g.plain, r.Stamp)
	}
	return false
}

func (g *Guesser) reachFor(top term.Line) term.Line {
	jumpedBefore := g.jumped
	g.top, g.jumped = top, top-g.top > reach
	if jumpedBefore && g.jumped {
		return floodReach
	}
	return reach
}

// begin empties g.rows, and forgets the readings that the last use did not need.
func (g *Guesser) begin() {
	if g.read == nil {
		if g.language == unknown && g.Hint != nil {
			g.assumption = assume(g.Hint())
		}
		g.memory, g.read, g.readBefore = newMemory(), map[uint64]reading{}, map[uint64]reading{}
	}
	clear(g.readBefore)
	g.read, g.readBefore = g.readBefore, g.read
	clear(g.cells)
	g.rows, g.cells = g.rows[:0], g.cells[:0]
}

// paint sets the language of the cells whose form may depend on it. Letters of
// other scripts are left alone, so that they look the same all over the screen.
func (g *Guesser) paint(r *term.Row, p *placed) {
	stamp := mix(uint64(r.Stamp), uint64(p.Start)<<40)
	for i := range p.pieces {
		piece := &p.pieces[i]
		l := g.ofPiece(piece, p.language)
		for _, b := range []byte(g.tags[l]) {
			stamp = mix(stamp, uint64(b))
		}
		for x := piece.Start; x < piece.End; x++ {
			if c := &r.Cells[x]; c.Lang == "" && hasForms(c.Rune) {
				if c.Lang = g.tagOf(c.Rune, l); c.Wide && x+1 < len(r.Cells) {
					r.Cells[x+1].Lang = c.Lang
				}
			}
		}
	}
	r.Stamp = term.Stamp(stamp^stamp>>32)%guessedStamp | guessedStamp
}
