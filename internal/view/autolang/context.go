package autolang

import (
	"slices"

	"gxterm/internal/unicode/model"
	"gxterm/internal/view/phrase"
)

// A trace is what a passage leaves for the next one in its columns.
type trace struct {
	choice   // with the greatest lead since the language last changed
	trust    int8
	shown    bool // some text since that change showed the language by itself
	revised  bool // an edit has just changed the language of the passage, or of one that it follows
	bordered bool // a horizontal border lies between
	mixed    bool // its row has several languages in its pane
	aside    bool // it is from another column of a table, which may have a language of its own
	row      int32
}

// Trust grows by one with each passage that agrees, and falls with each that
// does not, so that it is high in a document and low in a list of unrelated names.
const (
	fullTrust      = 6
	firstTrust     = 4
	tableTrust     = 2 // at the start of a column that differs from the one beside it
	trustPerChange = 3
)

var noTrace = trace{choice: choice{language: unknown}}

// near is for how many rows text in the same columns counts for more than later
// text elsewhere in the pane.
const near = 6

// maxFields bounds the fields whose traces are kept, in a stream of many tables.
const maxFields = 4096

// A context follows the languages of the columns, in a walk up or down the rows.
type context struct {
	row     int32
	columns []trace // of the last passage that had text in each column
	panes   []trace // of the last passage whose pane had each column
	fields  map[field]trace
}

func (c *context) reset(cols int) {
	c.row, c.columns, c.panes = 0, c.columns[:0], c.panes[:0]
	clear(c.fields)
	c.widen(cols)
}

func (c *context) widen(cols int) {
	for len(c.columns) < cols {
		c.columns, c.panes = append(c.columns, noTrace), append(c.panes, noTrace)
	}
}

func (c *context) nextRow() { c.row++ }

// of returns the trace that bears on p.
func (c *context) of(p *placed) trace {
	if p.field.table != 0 {
		if t, ok := c.fields[p.field]; ok {
			return t
		}
	}
	last := noTrace
	for _, t := range c.columns[p.Start:p.End] {
		if t.row > last.row {
			last = t
		}
	}
	if pane := c.panes[p.Start]; last.language == unknown || c.row-last.row > near && pane.row > last.row {
		pane.aside = pane.row == c.row || pane.mixed
		return pane
	}
	last.aside = p.field.table != 0 && last.mixed
	return last
}

// leave records the choice for p, which followed the trace before.
func (c *context) leave(p *placed, revised bool, before trace) {
	made, own := p.choice, cheapest(p.wholeCosts)
	t := trace{choice: made, trust: firstTrust, revised: revised, row: c.row}
	t.shown = own.language == made.language && own.lead >= shows
	switch {
	case before.language == made.language:
		t.trust, t.lead, t.shown = min(before.trust+1, fullTrust), max(made.lead, before.lead), t.shown || before.shown
	case before.aside:
		t.trust = tableTrust
	case before.inPane() == unknown:
	case before.shown:
		t.trust = max(before.trust-trustPerChange, 0)
	default:
		t.trust = min(before.trust, firstTrust)
	}
	if beside := c.panes[p.Start]; beside.row == c.row {
		t.mixed = beside.mixed || beside.language != t.language
	}
	if p.field.table != 0 {
		if c.fields == nil || len(c.fields) > maxFields {
			c.fields = map[field]trace{}
		}
		c.fields[p.field] = t
	}
	fill(c.columns[p.Start:p.End], t)
	fill(c.panes[p.pane.Start:p.pane.End], t)
}

func fill(traces []trace, t trace) {
	for x := range traces {
		traces[x] = t
	}
}

// cross records a horizontal border, which may divide panes or only the rows of a table.
func (c *context) cross(border phrase.Range) {
	for x := border.Start; x < border.End; x++ {
		c.columns[x].bordered, c.panes[x].bordered = true, true
	}
}

// inPane returns the language of t, unless it may be another pane's.
func (t trace) inPane() language {
	if t.bordered || t.aside {
		return unknown
	}
	return t.language
}

// says returns how much t speaks for its language, given the most that it could.
func (t trace) says(most model.Cost) model.Cost {
	says := min(t.lead, most*model.Cost(t.trust+1)/(fullTrust+1))
	switch {
	case t.aside && t.language == model.Korean:
		return 0 // Korean is hardly ever in Han alone.
	case t.bordered, t.aside:
		return min(says, acrossBorder)
	}
	return says
}

// A choice is a language, and how much cheaper it was than the next.
type choice struct {
	language language
	lead     model.Cost
}

// choose weighs text with the given costs against its neighbours.
func (a *assumption) choose(costs model.Costs, above, below trace) choice {
	var bonus model.Costs
	favour(&bonus, above.language, above.says(aboveSays))
	favour(&bonus, below.language, below.says(belowSays))
	if a.language != unknown {
		// The user's own language gets a smaller bonus in a document of another language.
		bonus[a.language] = min(bonus[a.language], above.says(aboveSays)/2-ownLanguage)
	}
	for l := range costs {
		costs[l] += bonus[l] + max(0, unusual[l]+bonus[l]/2)
	}
	return cheapest(costs)
}

func cheapest(costs model.Costs) choice {
	best, next := 0, 1
	for l := 1; l < len(costs); l++ {
		if costs[l] < costs[best] {
			best, next = l, best
		} else if costs[l] < costs[next] {
			next = l
		}
	}
	return choice{language(best), costs[next] - costs[best]}
}

// isCertain reports whether one language is so cheap that no neighbour matters.
func isCertain(costs model.Costs) bool { return cheapest(costs).lead >= certain }

// ofPiece returns the language of a piece of a passage whose language is main.
func (a *assumption) ofPiece(p *piece, main language) language {
	costs, doubt := p.costs, foreignWord
	if p.quoted || p.field {
		doubt = foreignQuotation
	}
	if costs[main]-slices.Min(costs[:]) < doubt {
		return main
	}
	return a.choose(costs, noTrace, noTrace).language
}
