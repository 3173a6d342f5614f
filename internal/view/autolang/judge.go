package autolang

import (
	"slices"

	"gxterm/internal/unicode/model"
	"gxterm/term"
)

// A row is a reading with its place in the terminal.
type row struct {
	reading
	line  term.Line
	stamp term.Stamp
}

// placed is a passage among its neighbours.
type placed struct {
	*passage
	verdict
	line      term.Line
	stamp     term.Stamp
	lineCosts model.Costs // with those of the passages that wrap into or out of it
	continues bool        // the one before wraps into it
	below     trace
	above     language // in its pane
}

// row reads a line. Its cells are fetched if they are needed and not given.
func (g *Guesser) row(n term.Line, cells *term.Row) row {
	stamp := g.term.Stamp(n)
	r, ok := g.read[stamp]
	if !ok {
		r, ok = g.readBefore[stamp]
	}
	if !ok {
		if cells == nil {
			cells = &g.scratch
			g.term.ReadRow(n, cells)
		}
		r = readRow(cells.Cells)
	}
	g.read[stamp] = r
	return row{r, n, stamp}
}

// readAbove puts before the rows as much scrollback as can bear on them: back
// to the start of a line that is certain.
func (g *Guesser) readAbove(limit term.Line) {
	top := g.rows[0].line
	floor := g.term.NearestLine(top - limit)
	if g.term.Modes().AlternateScreen {
		floor = max(floor, g.term.ScreenTop())
	}
	uncertain := func(p passage) bool { return !isCertain(p.costs) }
	found := !slices.ContainsFunc(g.rows, func(r row) bool { return slices.ContainsFunc(r.passages, uncertain) })
	slices.Reverse(g.rows)
	for n := top - 1; n >= floor && !found; n-- {
		r := g.row(n, nil)
		g.rows = append(g.rows, r)
		found = len(r.passages) > 0 && !slices.ContainsFunc(r.passages, uncertain)
	}
	slices.Reverse(g.rows)
}

// judge fills g.passages with the passages of g.rows and their languages. It
// reads at most the given number of lines above them.
func (g *Guesser) judge(cols int, above term.Line) {
	g.readAbove(above)
	g.place(cols)
	// The walk up only finds out what lies below each passage. It leaves out
	// the user's language, which would otherwise count twice.
	neutral := assumption{language: unknown}
	g.walk(cols, -1, func(p *placed, below trace) {
		p.below, p.verdict = below, verdict{choice: neutral.choose(p.lineCosts, below, noTrace)}
		if below.language == unknown && !isCertain(p.lineCosts) {
			if v, ok := g.recall(p, unknown); ok {
				p.choice = v.choice
			}
		}
	})
	g.walk(cols, +1, g.decide)
}

// place lists the passages, and joins those of a wrapped line.
func (g *Guesser) place(cols int) {
	g.passages = g.passages[:0]
	for y := range g.rows {
		r := &g.rows[y]
		for i := range r.passages {
			p := placed{passage: &r.passages[i], line: r.line, stamp: r.stamp, lineCosts: r.passages[i].costs}
			if n := len(g.passages); n > 0 && p.Start <= 1 {
				before := &g.passages[n-1]
				if before.line == r.line-1 && before.End >= cols-1 && g.term.LineInfo(r.line-1).Wrapped {
					p.continues = true
					for l, cost := range before.lineCosts {
						p.lineCosts[l] += cost
					}
				}
			}
			g.passages = append(g.passages, p)
		}
	}
	for i := len(g.passages) - 1; i > 0; i-- {
		if p := &g.passages[i]; p.continues {
			g.passages[i-1].lineCosts = p.lineCosts
		}
	}
}

// walk goes down the passages, or up them, and has visit set the language of
// each from the trace of those it has passed.
func (g *Guesser) walk(cols, step int, visit func(*placed, trace)) {
	g.context.reset(cols)
	y, i := 0, 0
	if step < 0 {
		y, i = len(g.rows)-1, len(g.passages)-1
	}
	for ; 0 <= y && y < len(g.rows); y += step {
		g.context.nextRow()
		for _, border := range g.rows[y].borders {
			g.context.cross(border)
		}
		for range g.rows[y].passages {
			p := &g.passages[i]
			before := g.context.of(p.passage)
			visit(p, before)
			if step > 0 && p.continues {
				p.verdict = g.passages[i-1].verdict
				p.tail = true
			}
			was, ok := g.places[p.place()]
			g.context.leave(p.passage, p.choice, ok && was != p.language, before)
			i += step
		}
	}
}

// decide gives p its final language.
func (g *Guesser) decide(p *placed, above trace) {
	p.above = above.inPane()
	costs := p.lineCosts
	if !isCertain(costs) {
		if v, ok := g.recall(p, p.above); ok && !above.revised {
			p.verdict = v
			return
		}
		if g.typed.place == p.place() && g.typed.above == p.above {
			favour(&costs, g.typed.language, typingSays)
		}
	}
	p.verdict = verdict{
		choice:   g.choose(costs, above, p.below),
		grounded: max(above.says(aboveSays), p.below.says(belowSays)) > acrossBorder,
		costs:    p.lineCosts,
	}
}
