package autolang

import (
	"slices"

	"gxterm/internal/unicode/width"
	"gxterm/internal/view/phrase"
	"gxterm/langtag"
	"gxterm/term"
)

// A Stream guesses the languages of text that is not on a screen, line by line.
// Only the lines before one can bear on it.
type Stream struct {
	assumption
	layout
	context context
	rows    [][]term.Cell // the line in hand, after those that can bear on its phrases
	cells   []term.Cell
	offsets []int // in the line, of each cell
}

// NewStream returns a Stream that gives the benefit of the doubt to the assumed
// language, which may be "".
func NewStream(assumed langtag.Tag) *Stream { return &Stream{assumption: assume(assumed)} }

// Line cuts untagged text where its language changes. A run with no CJK text has none.
func (s *Stream) Line(text string) (runs []langtag.Run) {
	s.layOut(text)
	s.context.widen(len(s.cells))
	s.context.nextRow()
	done := 0
	add := func(end int, lang langtag.Tag) {
		if last := len(runs) - 1; last >= 0 && runs[last].Lang == lang {
			runs[last].Text = text[done-len(runs[last].Text) : end]
		} else if end > done {
			runs = append(runs, langtag.Run{Text: text[done:end], Lang: lang})
		}
		done = end
	}
	s.passages = s.passages[:0]
	s.records.all = slices.DeleteFunc(s.records.all, func(r record) bool { return s.paragraphs-r.paragraph >= recordReach })
	s.addParagraph([]row{{reading: readRow(s.rows, len(s.rows)-1)}}, len(s.cells))
	s.join()
	for i := range s.passages {
		p := &s.passages[i]
		above := s.context.of(p)
		if p.continues {
			p.choice = s.passages[i-1].choice
		} else {
			p.choice = s.choose(p.wholeCosts, above, noTrace)
		}
		s.context.leave(p, false, above)
		add(s.offsets[p.Start], "")
		for _, piece := range p.pieces {
			add(s.offsets[piece.End], s.tags[s.ofPiece(&piece, p.language)])
		}
	}
	add(len(text), "")
	return runs
}

// layOut makes a row of text. It ends with at least one blank.
func (s *Stream) layOut(text string) {
	const usualWidth = 80
	if s.cells, s.offsets = nil, s.offsets[:0]; len(s.rows) > phrase.Reach {
		s.cells, s.rows = s.rows[0][:0], append(s.rows[:0], s.rows[1:]...)
	}
	for offset, r := range text {
		cols := width.Of(r)
		if r == '\t' {
			r, cols = 0, tabStop-len(s.cells)%tabStop
		}
		for i := range cols {
			cell := term.Cell{Rune: r, Wide: cols == 2 && r != 0}
			if i > 0 && r != 0 {
				cell = term.Cell{Tail: true}
			}
			s.cells, s.offsets = append(s.cells, cell), append(s.offsets, offset)
		}
	}
	for range max(1, usualWidth-len(s.cells)) {
		s.cells, s.offsets = append(s.cells, term.Cell{}), append(s.offsets, len(text))
	}
	s.rows = append(s.rows, s.cells)
}
