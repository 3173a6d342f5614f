package autolang

import (
	"slices"

	"gxterm/internal/unicode/model"
	"gxterm/internal/view/phrase"
	"gxterm/term"
)

// A passage is a phrase that has untagged CJK text, or the part of one between
// commas or semicolons. It has one main language, from which a piece of it may differ.
type passage struct {
	phrase.Range
	pane   phrase.Range
	text   uint64 // a hash of its place in the row and its characters
	first  rune   // its first CJK character
	pieces []piece
	costs  model.Costs
	// before counts the separators to its left in its pane, and inPane all those of the pane.
	before, inPane separators
	samePhrase     bool // it is in one phrase with the passage before it
}

// A piece is a quotation, or the text between quotations and spaces.
type piece struct {
	phrase.Range
	costs   model.Costs
	quoted  bool
	letters bool // it has more than symbols
	field   bool // a comma or a semicolon parts it from other CJK text
}

// A reading is what one row holds.
type reading struct {
	passages   []passage
	borders    []phrase.Range // the horizontal ones
	separators separators
	full       bool // it has text up to its end, so it may wrap
}

// minBorder is the width from which borders side by side make a horizontal one.
const minBorder = 4

// readRow reads rows[y]. The other rows only help to cut it into phrases.
func readRow(rows [][]term.Cell, y int) (r reading) {
	cells, end := rows[y], 0
	addBorder := func(upTo int) {
		if upTo-end >= minBorder {
			r.borders = append(r.borders, phrase.Range{Start: end, End: upTo})
		}
	}
	for pane := range phrase.Panes(cells) {
		addBorder(pane.Start)
		end = pane.End
	}
	addBorder(len(cells))
	if !hasCJK(cells) {
		return r
	}
	var room [16]phrase.Phrase
	for phrases := phrase.Append(room[:0], rows, y); len(phrases) > 0; {
		n := 1
		for n < len(phrases) && phrases[n].Pane == phrases[0].Pane {
			n++
		}
		r.readPane(cells, phrases[:n])
		r.full, phrases = phrases[n-1].End >= len(cells)-1, phrases[n:]
	}
	return r
}

// readPane adds the passages of the phrases of one pane.
func (r *reading) readPane(cells []term.Cell, phrases []phrase.Phrase) {
	first := len(r.passages)
	var seen separators
	for i, ph := range phrases {
		if i > 0 && cells[phrases[i-1].End].Rune == 0 && ph.Start%tabStop == 0 {
			seen[tab]++
		}
		firstOfPhrase := len(r.passages)
		for columns, ending := range fieldsOf(cells, ph.Range) {
			if hasCJK(cells[columns.Start:columns.End]) {
				p := readPassage(cells, columns, ph.Pane)
				if p.before, p.samePhrase = seen, len(r.passages) > firstOfPhrase; p.samePhrase {
					p.markField()
					r.passages[len(r.passages)-1].markField()
				}
				r.passages = append(r.passages, p)
			}
			if ending != noSeparator {
				seen[ending]++
			}
		}
	}
	for i := first; i < len(r.passages); i++ {
		r.passages[i].inPane = seen
	}
	r.separators = r.separators.plus(seen)
}

func (p *passage) markField() {
	for i := range p.pieces {
		p.pieces[i].field = true
	}
}

func hasCJK(cells []term.Cell) bool {
	for x := range cells {
		if c := &cells[x]; c.Rune >= firstCJK && c.Lang == "" && scriptOf(c.Rune) != notCJK {
			return true
		}
	}
	return false
}

// mix adds a value to a hash, as FNV-1a does a byte.
func mix(hash, value uint64) uint64 { return (hash ^ value) * 0x100000001B3 }

func readPassage(cells []term.Cell, columns, pane phrase.Range) passage {
	p := passage{Range: columns, pane: pane, text: mix(1, uint64(columns.Start)<<32)}
	r := reader{previous: model.Edge}
	r.piece.Start = columns.Start
	for x := columns.Start; x < columns.End; x++ {
		c := &cells[x]
		if c.Tail {
			continue
		}
		char := c.Rune
		if c.Lang != "" || char == 0 {
			char = ' '
		}
		p.text = mix(p.text, uint64(char))
		at := phrase.Range{Start: x, End: x + 1}
		if c.Wide {
			at.End++
		}
		if r.read(char, at); p.first == 0 && r.script != notCJK {
			p.first = char
		}
	}
	r.read(' ', phrase.Range{Start: columns.End, End: columns.End})
	r.cut(columns.End)
	p.pieces, p.costs = r.pieces, sum(r.pieces)
	return p
}

// sum limits what each piece counts against a language, since a piece can be
// foreign to its sentence. A quotation hardly counts, unless it is all there is.
func sum(pieces []piece) (total model.Costs) {
	sentence := slices.ContainsFunc(pieces, func(p piece) bool { return p.letters && !p.quoted })
	for i := range pieces {
		p := &pieces[i]
		limit, least := foreignWord, slices.Min(p.costs[:])
		if p.quoted && sentence {
			limit = quotationSays
		}
		for l, cost := range p.costs {
			total[l] += min(cost-least, limit)
		}
	}
	return total
}

// A reader cuts a phrase into pieces, and adds up their costs.
type reader struct {
	pieces   []piece
	piece    piece
	script   script
	previous rune // the Han character just read, or model.Edge
	depth    int  // of quotation marks
}

func (r *reader) read(char rune, at phrase.Range) {
	s, costs := scriptOf(char), &r.piece.costs
	if s == han {
		costs.AddCharacter(char)
		costs.AddPair(r.previous, char)
		r.previous = char
	} else if r.previous != model.Edge {
		costs.AddPair(r.previous, model.Edge)
		r.previous = model.Edge
	}
	switch {
	case s == notCJK || s == symbol:
		r.punctuate(char, at)
	case s != han && s != r.script:
		favour(costs, s.language(), runSays[s])
		fallthrough
	default:
		r.piece.letters = true
	}
	r.script = s
}

// favour makes every other language cost more than l.
func favour(costs *model.Costs, l language, by model.Cost) {
	if l != unknown {
		costs[l] -= by
	}
}

func (r *reader) punctuate(char rune, at phrase.Range) {
	switch char {
	case ' ':
		if r.depth == 0 && r.piece.letters {
			r.cut(at.Start)
		}
	case '「', '『', '“', '《', '〈', '（', '(':
		r.open(at.End)
	case '」', '』', '”', '》', '〉', '）', ')':
		r.close(at.Start)
	case '"':
		if r.depth == 0 {
			r.open(at.End)
		} else {
			r.close(at.Start)
		}
	case '，', '；':
		r.piece.costs[model.Japanese] += chineseComma
	case '：':
		r.piece.costs[model.Japanese] += chineseColon
	case '々', '〆':
		favour(&r.piece.costs, model.Japanese, ownSign)
	default:
		if 0xF900 <= char && char <= 0xFA0B { // the duplicates in KS X 1001
			favour(&r.piece.costs, model.Korean, ownSign)
		} else if 0xFA0C <= char && char <= 0xFA6D { // variants for Japanese names
			favour(&r.piece.costs, model.Japanese, ownSign)
		}
	}
}

// open starts a quotation after the mark that ends at a column. The marks belong to the sentence.
func (r *reader) open(end int) {
	if r.depth++; r.depth == 1 {
		r.cut(end)
		r.piece.quoted = true
	}
}

func (r *reader) close(x int) {
	switch {
	case r.depth > 1:
		r.depth--
	case r.depth == 1, len(r.pieces) == 0: // It may have been opened in the row above.
		r.depth, r.piece.quoted = 0, true
		r.cut(x)
	}
}

func (r *reader) cut(x int) {
	r.piece.End = x
	r.pieces = append(r.pieces, r.piece)
	r.piece = piece{Range: phrase.Range{Start: x}}
}
