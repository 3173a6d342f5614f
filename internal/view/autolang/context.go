package autolang

import (
	"slices"

	"gxterm/internal/unicode/model"
	"gxterm/internal/view/stretch"
)

// A trace is what a passage leaves for the next one in its columns.
type trace struct {
	choice   // with the greatest lead since the language last changed
	trust    int8
	shown    bool // some text since that change showed the language by itself
	revised  bool // an edit has just changed the language of the passage, or of one that it follows
	bordered bool // a horizontal border lies between
	row      int32
}

// Trust grows by one with each passage that agrees, and falls with each that
// does not, so that it is high in a document and low in a list of unrelated names.
const (
	fullTrust      = 6
	firstTrust     = 4
	trustPerChange = 3
)

var noTrace = trace{choice: choice{language: unknown}}

// near is for how many rows text in the same columns counts for more than later
// text elsewhere in the pane.
const near = 6

// A context follows the languages of the columns, in a walk up or down the rows.
type context struct {
	row     int32
	columns []trace // of the last passage that had text in each column
	panes   []trace // of the last passage whose pane had each column
}

func (c *context) reset(cols int) {
	c.row, c.columns, c.panes = 0, c.columns[:0], c.panes[:0]
	c.widen(cols)
}

func (c *context) widen(cols int) {
	for len(c.columns) < cols {
		c.columns, c.panes = append(c.columns, noTrace), append(c.panes, noTrace)
	}
}

func (c *context) nextRow() { c.row++ }

// of returns the trace that bears on p.
func (c *context) of(p *passage) trace {
	last := noTrace
	for _, t := range c.columns[p.Start:p.End] {
		if t.row > last.row {
			last = t
		}
	}
	if pane := c.panes[p.Start]; last.language == unknown || c.row-last.row > near && pane.row > last.row {
		return pane
	}
	return last
}

// leave records the choice for p, which followed the trace before.
func (c *context) leave(p *passage, made choice, revised bool, before trace) {
	own := cheapest(p.costs)
	t := trace{choice: made, trust: firstTrust, revised: revised, row: c.row}
	t.shown = own.language == made.language && own.lead >= shows
	switch {
	case before.language == made.language:
		t.trust, t.lead, t.shown = min(before.trust+1, fullTrust), max(made.lead, before.lead), t.shown || before.shown
	case before.inPane() == unknown:
	case before.shown:
		t.trust = max(before.trust-trustPerChange, 0)
	default:
		t.trust = min(before.trust, firstTrust)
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
func (c *context) cross(border stretch.Range) {
	for x := border.Start; x < border.End; x++ {
		c.columns[x].bordered, c.panes[x].bordered = true, true
	}
}

// inPane returns the language of t, unless it may be another pane's.
func (t trace) inPane() language {
	if t.bordered {
		return unknown
	}
	return t.language
}

// says returns how much t speaks for its language, given the most that it could.
func (t trace) says(most model.Cost) model.Cost {
	says := min(t.lead, most*model.Cost(t.trust+1)/(fullTrust+1))
	if t.bordered {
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
		// There is less doubt to benefit from in a document of another language.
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
	if p.quoted {
		doubt = foreignQuotation
	}
	if costs[main]-slices.Min(costs[:]) < doubt {
		return main
	}
	return a.choose(costs, noTrace, noTrace).language
}
