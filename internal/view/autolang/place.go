package autolang

import (
	"gxterm/internal/unicode/model"
	"gxterm/internal/view/phrase"
	"gxterm/term"
)

// A row is a reading with its place in the terminal.
type row struct {
	reading
	line  term.Line
	stamp term.Stamp
	wraps bool // its text goes on in the next row
}

// placed is a passage among its neighbours.
type placed struct {
	*passage
	verdict
	line  term.Line
	stamp term.Stamp

	record     int        // its index in layout.records
	preceding  separators // in its paragraph and pane
	field      field
	wrapped    bool        // its phrase began in the row above
	continues  bool        // it is judged as one with the passage before it
	wholeCosts model.Costs // of all the passages that are judged as one with it

	below trace
	above language // in its pane
}

// A layout is the passages of some rows, in the order of reading.
type layout struct {
	passages   []placed
	records    records
	paragraphs int
}

// place lists the passages of some rows.
func (l *layout) place(rows []row, cols int) {
	l.passages, l.records = l.passages[:0], records{all: l.records.all[:0]}
	for len(rows) > 0 {
		n := 1
		for n < len(rows) && rows[n-1].wraps {
			n++
		}
		l.addParagraph(rows[:n], cols)
		rows = rows[n:]
	}
	l.join()
}

// addParagraph adds the passages of rows of which each wraps into the next.
func (l *layout) addParagraph(rows []row, cols int) {
	l.paragraphs++
	var total, preceding separators
	for y := range rows {
		total = total.plus(rows[y].separators)
	}
	first := len(l.passages)
	for y := range rows {
		r := &rows[y]
		for i := range r.passages {
			p := placed{passage: &r.passages[i], line: r.line, stamp: r.stamp, preceding: r.passages[i].before}
			own := record{pane: p.pane.Start, paragraph: l.paragraphs, separators: p.inPane}
			if p.pane == (phrase.Range{End: cols}) {
				own.separators, p.preceding = total, preceding.plus(p.before)
			}
			if n := len(l.passages); n > first && l.passages[n-1].pane == p.pane {
				p.record = l.passages[n-1].record
			} else {
				p.record = l.records.add(own)
			}
			if n := len(l.passages); n > first && i == 0 && p.Start <= 1 {
				p.wrapped = l.passages[n-1].line == r.line-1 && l.passages[n-1].End >= cols-1
			}
			l.passages = append(l.passages, p)
		}
		preceding = preceding.plus(r.separators)
	}
}

// join gives each passage its field, and joins those of one phrase unless they are different fields.
func (l *layout) join() {
	for i := range l.passages {
		p := &l.passages[i]
		p.field, p.wholeCosts = l.records.all[p.record].fieldAt(p.preceding), p.passage.costs
		if p.continues = (p.wrapped || p.samePhrase) && p.field == l.passages[i-1].field; p.continues {
			for language, cost := range l.passages[i-1].wholeCosts {
				p.wholeCosts[language] += cost
			}
		}
	}
	for i := len(l.passages) - 1; i > 0; i-- {
		if p := &l.passages[i]; p.continues {
			l.passages[i-1].wholeCosts = p.wholeCosts
		}
	}
}
