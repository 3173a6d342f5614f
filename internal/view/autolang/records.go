package autolang

import (
	"iter"

	"gxterm/internal/view/phrase"
	"gxterm/term"
)

// The fields of a CSV or TSV file do not line up, so the text above a field is found by counting
// separators. A paragraph is taken for a record when one nearby has as many separators of one
// kind. In any other, a comma is punctuation, and the text on both sides is judged as one.

// A separator is a kind of character that may part fields. The likelier ones are first.
type separator int8

const (
	tab separator = iota
	semicolon
	comma
	noSeparator
)

const tabStop = 8

// separators counts those of each kind.
type separators [noSeparator]int32

func (s separators) plus(more separators) separators {
	for kind := range s {
		s[kind] += more[kind]
	}
	return s
}

// fieldsOf cuts a phrase after each comma and semicolon that is not in double quotes. It yields
// each part with the separator that ends it.
func fieldsOf(cells []term.Cell, in phrase.Range) iter.Seq2[phrase.Range, separator] {
	return func(yield func(phrase.Range, separator) bool) {
		start, quoted := in.Start, false
		for x := in.Start; x < in.End; x++ {
			kind := comma
			switch r := cells[x].Rune; {
			case r > ';':
				continue
			case r == ';' && !quoted:
				kind = semicolon
			case r != ',' || quoted:
				quoted = quoted != (r == '"')
				continue
			}
			if !yield(phrase.Range{Start: start, End: x + 1}, kind) {
				return
			}
			start = x + 1
		}
		yield(phrase.Range{Start: start, End: in.End}, noSeparator)
	}
}

// A table is records that follow each other in one pane.
type table struct {
	id        int32 // 0 for no table
	separator separator
}

// A record is a paragraph's text in one pane, which may turn out to belong to a table.
type record struct {
	table
	pane       int // the column where it starts
	paragraph  int
	separators separators
}

// recordReach is how many paragraphs above a record may have the one that it resembles.
const recordReach = 2

// records finds the tables among paragraphs, from the top down.
type records struct {
	all    []record
	tables int32
}

// add notes a record, and returns its index in all. It may also start a table with an earlier one.
func (rs *records) add(r record) int {
	for i := len(rs.all) - 1; i >= 0 && r.id == 0 && r.paragraph-rs.all[i].paragraph <= recordReach; i-- {
		above := &rs.all[i]
		for kind := tab; kind < noSeparator && r.id == 0 && above.pane == r.pane; kind++ {
			if r.separators[kind] == 0 || r.separators[kind] != above.separators[kind] || above.id != 0 && above.separator != kind {
				continue
			}
			if above.id == 0 {
				rs.tables++
				above.table = table{rs.tables, kind}
			}
			r.table = above.table
		}
	}
	rs.all = append(rs.all, r)
	return len(rs.all) - 1
}

// A field is a place in a table.
type field struct {
	table, index int32
}

// fieldAt returns the field that follows some separators. It is the zero field outside a table.
func (t table) fieldAt(before separators) field {
	if t.id == 0 {
		return field{}
	}
	return field{t.id, before[t.separator]}
}
