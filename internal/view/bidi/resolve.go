package bidi

import (
	"reflect"
	"slices"

	uax9 "github.com/go-text/typesetting/bidi"

	"gxterm/internal/view/shaping"
	"gxterm/internal/view/stretch"
	"gxterm/term"
)

// level is an embedding level of UAX #9.
type level uint8

func (l level) rightToLeft() bool { return l&1 != 0 }

// unit is columns that move as one: a character, an emoji sequence or a
// strip of an image. A control of direction that has a level of its own is a unit of no columns.
type unit struct {
	col, cols int
	at        int // where in the passage's text it starts, or -1 after the last written cell
	level     level
}

// piece is the part of a passage that is in one row.
type piece struct {
	row int
	stretch.Range
	units stretch.Range // in resolver.units
}

// resolver orders a paragraph one passage at a time. A passage is the text
// between two borders of panes, and may go on from one row into the next.
type resolver struct {
	rows     []*term.Row
	above    int
	orders   []Order // of the rows from above on
	settings term.Bidi
	given    level // by the settings; the panes of a row follow each other in this direction

	// The passage in hand.
	text      []rune
	units     []unit
	pieces    []piece
	algorithm uax9.Paragraph
}

// order fills in the orders of a paragraph's rows, leaving out some above and any below.
func (r *resolver) order(rows []*term.Row, above int, orders []Order) {
	r.rows, r.above, r.orders, r.settings, r.given = rows, above, orders, rows[0].Bidi, 0
	if r.settings&term.BidiRightToLeft != 0 {
		r.given = 1
	}
	for y, row := range rows {
		cells := shownCells(row)
		if o := r.orderOf(y); o != nil {
			o.reset(row, len(cells))
		}
		col := 0
		for pane := range stretch.Panes(cells) {
			r.placeBorders(y, col, pane.Start)
			r.add(y, pane)
			col = pane.End
		}
		r.placeBorders(y, col, len(cells))
	}
	r.finishPassage()
	if r.settings&term.BidiExplicit == 0 {
		for y := 1; y < len(rows); y++ {
			r.joinAcrossWrap(y)
		}
	}
}

func shownCells(row *term.Row) []term.Cell {
	if row.Size != term.SingleWidth {
		return row.Cells[:len(row.Cells)/2]
	}
	return row.Cells
}

func (r *resolver) orderOf(y int) *Order {
	if y -= r.above; y < 0 || y >= len(r.orders) {
		return nil
	}
	return &r.orders[y]
}

// leftEdge returns the visual column at which a pane or a border starts.
func (r *resolver) leftEdge(o *Order, start, end int) int {
	if r.given.rightToLeft() {
		return len(o.columns) - end
	}
	return start
}

func (r *resolver) placeBorders(y, start, end int) {
	if start >= end {
		return
	}
	r.finishPassage()
	o, cells := r.orderOf(y), r.rows[y].Cells[:end]
	for col := start; o != nil && col < end; {
		u := unit{col: col, cols: unitColumns(cells[col:]), level: r.given}
		col += u.cols
		o.place(cells, u, r.leftEdge(o, u.col, col), r.given, r.settings)
	}
}

// unitColumns returns the width of the unit that starts in cells[0].
func unitColumns(cells []term.Cell) int {
	n := 1
	switch c := &cells[0]; {
	case showsImage(c):
		for n < len(cells) && showsImage(&cells[n]) {
			n++
		}
	case c.Wide || c.Rune >= '©':
		if n = max(shaping.EmojiColumns(cells), 1); n < len(cells) && cells[n].Tail {
			n++
		}
	}
	return n
}

// add appends a pane of a row to the passage.
func (r *resolver) add(y int, pane stretch.Range) {
	cells := r.rows[y].Cells[:pane.End]
	written := pane.End
	for written > pane.Start && cells[written-1].Rune == 0 && cells[written-1].Tile.Image == nil {
		written--
	}
	first := len(r.units)
	for col := pane.Start; col < pane.End; {
		u := unit{col: col, cols: unitColumns(cells[col:]), at: -1}
		if col < written {
			u.at, r.text = len(r.text), appendText(r.text, &cells[col])
		}
		r.units = append(r.units, u)
		col += u.cols
		for at := u.at + 1; u.at >= 0 && at < len(r.text); at++ {
			if separatesRuns(r.text[at]) {
				r.units = append(r.units, unit{col: col, at: at})
			}
		}
	}
	r.pieces = append(r.pieces, piece{y, pane, stretch.Range{Start: first, End: len(r.units)}})
}

// finishPassage places the units that have been added, and starts a new passage.
func (r *resolver) finishPassage() {
	base := r.resolveLevels()
	for _, p := range r.pieces {
		o := r.orderOf(p.row)
		if o == nil {
			continue
		}
		units := r.units[p.units.Start:p.units.End]
		// Rule L1: the white space that ends a row lies at the end of the paragraph's direction.
		for i := len(units) - 1; i >= 0 && (units[i].at < 0 || isWhiteSpace(r.text[units[i].at])); i-- {
			units[i].level = base
		}
		reorder(units)
		visual := r.leftEdge(o, p.Start, p.End)
		for _, u := range units {
			o.place(r.rows[p.row].Cells, u, visual, base, r.settings)
			visual += u.cols
		}
	}
	r.text, r.units, r.pieces = r.text[:0], r.units[:0], r.pieces[:0]
}

// resolveLevels gives each unit its level, and returns that of the passage.
func (r *resolver) resolveLevels() (base level) {
	base = r.given
	explicit := r.settings&term.BidiExplicit != 0
	if !explicit && r.settings&term.BidiAutodetect != 0 {
		base = firstStrong(r.text, base)
	}
	for i := range r.units {
		r.units[i].level = base
	}
	if explicit || len(r.text) == 0 {
		return base
	}
	direction := uax9.LeftToRight
	if base.rightToLeft() {
		direction = uax9.RightToLeft
	}
	// The library's runs merge levels of one direction, such as those of a number
	// after Hebrew and of English after that. Only this field tells them apart.
	levels := reflect.ValueOf(r.algorithm.Segment(r.text, direction)).FieldByName("levels")
	for i := range r.units {
		if u := &r.units[i]; u.at >= 0 {
			u.level = level(levels.Index(u.at).Int())
		}
	}
	return base
}

// reorder is rule L2: from the highest level down to 1, each run at or above it is reversed.
func reorder(units []unit) {
	var highest level
	for i := range units {
		highest = max(highest, units[i].level)
	}
	for l := highest; l > 0; l-- {
		for end := 0; end < len(units); end++ {
			start := end
			for end < len(units) && units[end].level >= l {
				end++
			}
			slices.Reverse(units[start:end])
		}
	}
}

// joinAcrossWrap keeps the joined forms of a word that wraps into row y, by
// putting a zero width joiner at either side of the break.
func (r *resolver) joinAcrossWrap(y int) {
	const joiner = "\u200d"
	before, after := shownCells(r.rows[y-1]), shownCells(r.rows[y])
	last := len(before) - 1
	if last < 0 || len(after) == 0 || !shaping.Joins(&before[last], &after[0]) {
		return
	}
	if o := r.orderOf(y - 1); o != nil {
		c := &o.cells[o.Visual(last)]
		c.Cluster = shaping.TextOf(c) + joiner
	}
	if o := r.orderOf(y); o != nil {
		c := &o.cells[o.Visual(0)]
		c.Cluster = joiner + shaping.TextOf(c)
	}
}
