package autolang

import (
	"slices"

	"gxterm/internal/view/phrase"
	"gxterm/term"
)

// readRows adds to g.rows the lines from a first one on, whose cells are in g.cells.
func (g *Guesser) readRows(first term.Line) {
	for y := range g.cells {
		g.rows = append(g.rows, row{line: first + term.Line(y), stamp: g.term.Stamp(first + term.Line(y))})
	}
	for y := range g.rows {
		// How a row is cut into phrases depends on the rows around it.
		key := mix(1<<63, uint64(g.rows[y].stamp))
		for _, near := range g.rows[max(y-phrase.Reach, 0):min(y+phrase.Reach+1, len(g.rows))] {
			key = mix(key^key>>29, uint64(near.stamp))
		}
		g.fill(&g.rows[y], key, func() reading { return readRow(g.cells, y) })
	}
}

// rowAbove reads a line of the scrollback, which is cut without regard to the rows around it.
func (g *Guesser) rowAbove(n term.Line) row {
	r := row{line: n, stamp: g.term.Stamp(n)}
	g.fill(&r, uint64(r.stamp), func() reading {
		g.term.ReadRow(n, &g.scratch)
		return readRow([][]term.Cell{g.scratch.Cells}, 0)
	})
	return r
}

// fill gives a row the reading that is cached under a key, or else a new one.
func (g *Guesser) fill(r *row, key uint64, read func() reading) {
	var ok bool
	if r.reading, ok = g.read[key]; !ok {
		if r.reading, ok = g.readBefore[key]; !ok {
			r.reading = read()
		}
		g.read[key] = r.reading
	}
	r.wraps = r.full && g.term.LineInfo(r.line).Wrapped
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
		r := g.rowAbove(n)
		g.rows = append(g.rows, r)
		found = len(r.passages) > 0 && !slices.ContainsFunc(r.passages, uncertain)
	}
	slices.Reverse(g.rows)
}

// judge fills g.passages with the passages of g.rows and their languages. It
// reads at most the given number of lines above them.
func (g *Guesser) judge(cols int, above term.Line) {
	g.readAbove(above)
	g.place(g.rows, cols)
	// The walk up only finds out what lies below each passage. It leaves out
	// the user's language, which would otherwise count twice.
	neutral := assumption{language: unknown}
	g.walk(cols, -1, func(p *placed, below trace) {
		p.below, p.verdict = below, verdict{choice: neutral.choose(p.wholeCosts, below, noTrace)}
		if below.language == unknown && !isCertain(p.wholeCosts) {
			if v, ok := g.recall(p, unknown); ok {
				p.choice = v.choice
			}
		}
	})
	g.walk(cols, +1, g.decide)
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
			before := g.context.of(p)
			visit(p, before)
			if step > 0 && p.continues {
				p.verdict = g.passages[i-1].verdict
				p.tail = p.tail || p.wrapped
			}
			was, ok := g.places[p.place()]
			g.context.leave(p, ok && was != p.language, before)
			i += step
		}
	}
}

// decide gives p its final language.
func (g *Guesser) decide(p *placed, above trace) {
	p.above = above.inPane()
	costs := p.wholeCosts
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
		costs:    p.wholeCosts,
	}
}
