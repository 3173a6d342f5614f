package view

import (
	"slices"

	"gxterm/internal/view/phrase"
	"gxterm/langtag"
	"gxterm/term"
)

const (
	// contextRows is how much of a paragraph is read above the frame, and below it.
	contextRows = 8
	// maxRowsBack is how far above the frame a paragraph's first row is looked for.
	maxRowsBack = 500
	// margin is how many rows outside the frame can bear on it, at either side.
	margin = contextRows + phrase.Reach
)

// Lines gives the lines above and below a frame. A *term.Terminal is one.
type Lines interface {
	Stamp(term.Line) term.Stamp
	LineInfo(term.Line) term.LineInfo
	ReadRow(term.Line, *term.Row) bool
}

// surroundings is a frame with the rows near it, which are read when they are needed.
type surroundings struct {
	Lines
	frame *term.Frame
	kept  []term.Row // those above, those below, and one from further up
}

// absent stands for a line that does not exist.
var absent = term.Row{Stamp: ^term.Stamp(0)}

// row counts from the top of the frame.
func (s *surroundings) row(y int) *term.Row {
	slot, rows := margin+y, len(s.frame.Rows)
	switch {
	case y >= 0 && y < rows:
		return &s.frame.Rows[y]
	case s.Lines == nil:
		return &absent
	case y >= rows:
		slot -= rows
	case y < -margin:
		slot = 2 * margin
	}
	if s.kept == nil {
		s.kept = make([]term.Row, 2*margin+1)
	}
	row, line := &s.kept[slot], s.frame.Top+term.Line(y)
	if (row.Stamp != s.Stamp(line) || len(row.Cells) != s.frame.Cols || row.Stamp == 0) && !s.ReadRow(line, row) {
		return &absent
	}
	return row
}

// paragraph is the layout of those rows of a line, and of the lines that it wraps into, that are in the frame.
type paragraph struct {
	source
	ready bool // every word has been measured
	rows  []Row
}

// source is all that the layout of a paragraph depends on, but for the fonts and the order.
type source struct {
	stamps    []term.Stamp // of all the rows that were read
	languages []langtag.Tag
	above     int
	preshaped preshaping
}

func (s *source) equals(other *source) bool {
	return s.above == other.above && s.preshaped == other.preshaped &&
		slices.Equal(s.stamps, other.stamps) && slices.Equal(s.languages, other.languages)
}

// inHand is the paragraph that is being laid out.
type inHand struct {
	source
	rows []*term.Row // of which the first source.above lie above the frame
	// around has the cells of the rows, and of phrase.Reach more at either side.
	around [][]term.Cell
	// distant says that rows[0] is the paragraph's first row, from far above the others. It is not in around.
	distant bool
	phrases [][]phrase.Phrase // of each row
	shown   []Row             // the rows that are in the frame
}

// row returns the layout of rows[y], or nil if that is outside the frame.
func (h *inHand) row(y int) *Row {
	if y -= h.above; y < 0 || y >= len(h.shown) {
		return nil
	}
	return &h.shown[y]
}

func (h *inHand) cells(y int) []term.Cell { return shownCells(h.rows[y]) }

func shownCells(row *term.Row) []term.Cell {
	if row.Size != term.SingleWidth {
		return row.Cells[:(len(row.Cells)+1)/2]
	}
	return row.Cells
}

// gather takes the rows of the frame from start up to end, with those of their
// paragraph that lie near outside it. The paragraph's first row is among them,
// since it has the settings and may give the direction.
func (h *inHand) gather(s *surroundings, start, end int) {
	first, from, to := start, start, end
	if start == 0 && s.Lines != nil {
		for first > -maxRowsBack && s.LineInfo(s.frame.Top+term.Line(first-1)).Wrapped {
			first--
		}
		from = max(first, -contextRows)
	}
	for end == len(s.frame.Rows) && to < end+contextRows && s.row(to-1).Wrapped && s.row(to) != &absent {
		to++
	}
	h.rows, h.around, h.stamps, h.above = h.rows[:0], h.around[:0], h.stamps[:0], start-from
	if h.distant = first < from; h.distant {
		row := s.row(first)
		h.rows, h.stamps, h.above = append(h.rows, row), append(h.stamps, row.Stamp), h.above+1
	}
	for y := from - phrase.Reach; y < to+phrase.Reach; y++ {
		row := s.row(y)
		h.around, h.stamps = append(h.around, shownCells(row)), append(h.stamps, row.Stamp)
		if y >= from && y < to {
			h.rows = append(h.rows, row)
		}
	}
}

func (h *inHand) cut() {
	h.phrases = resized(h.phrases, len(h.rows))
	at := phrase.Reach
	for y := range h.rows {
		if y == 0 && h.distant {
			h.phrases[y] = cutAlone(h.phrases[y], h.cells(y))
			continue
		}
		h.phrases[y] = phrase.Append(h.phrases[y][:0], h.around, at)
		at++
	}
}

// cutAlone returns the phrases of a row that has no others around it, in the memory of some old ones.
func cutAlone(old []phrase.Phrase, cells []term.Cell) []phrase.Phrase {
	return phrase.Append(old[:0], [][]term.Cell{cells}, 0)
}

// paragraph returns the layout of the rows of the frame from start up to end.
func (l *Layout) paragraph(start, end int, fonts Fonts) *paragraph {
	h := &l.hand
	h.gather(&l.lines, start, end)
	h.languages, h.preshaped = h.languages[:0], l.preshaped
	for y := start; y < end; y++ {
		h.languages = append(h.languages, fonts.Language(y))
	}
	same := func(p *paragraph) bool { return p.ready && p.equals(&h.source) }
	if i := slices.IndexFunc(l.previous, same); i >= 0 && !slices.Contains(h.stamps, 0) {
		p := l.previous[i]
		l.previous = slices.Delete(l.previous, i, i+1)
		return p
	}
	var p *paragraph
	if n := len(l.spare) - 1; n >= 0 {
		p, l.spare = l.spare[n], l.spare[:n]
	} else {
		p = new(paragraph)
	}
	p.source = source{append(p.stamps[:0], h.stamps...), append(p.languages[:0], h.languages...), h.above, h.preshaped}
	p.rows, p.ready = resized(p.rows, end-start), true
	for i := range p.rows {
		l.serial++
		p.rows[i].reset(h.rows[h.above+i], fonts.CellWidth(), l.serial)
	}
	h.shown = p.rows
	h.cut()
	if l.order != Unordered {
		l.orderer.order(h, l.order, l.found[start:end])
	}
	h.carrySyllables()
	for i := range p.rows {
		p.ready = l.spacer.space(&p.rows[i], h.phrases[h.above+i], fonts, start+i) && p.ready
	}
	return p
}
