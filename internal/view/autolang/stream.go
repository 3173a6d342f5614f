package autolang

import (
	"gxterm/internal/unicode/width"
	"gxterm/langtag"
	"gxterm/term"
)

// A Stream guesses the languages of text that is not on a screen, line by line.
// Only the lines before one can bear on it.
type Stream struct {
	assumption
	context context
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
	for _, p := range readRow(s.cells).passages {
		above := s.context.of(&p)
		main := s.choose(p.costs, above, noTrace)
		s.context.leave(&p, main, false, above)
		add(s.offsets[p.Start], "")
		for _, piece := range p.pieces {
			add(s.offsets[piece.End], s.tags[s.ofPiece(&piece, main.language)])
		}
	}
	add(len(text), "")
	return runs
}

// layOut makes a row of text. It ends with at least one blank.
func (s *Stream) layOut(text string) {
	const tabStop, usualWidth = 8, 80
	s.cells, s.offsets = s.cells[:0], s.offsets[:0]
	for offset, r := range text {
		cols := width.Of(r)
		if r == '\t' {
			r, cols = ' ', tabStop-len(s.cells)%tabStop
		}
		for i := range cols {
			cell := term.Cell{Rune: r, Wide: cols == 2 && r != ' '}
			if i > 0 && r != ' ' {
				cell = term.Cell{Tail: true}
			}
			s.cells, s.offsets = append(s.cells, cell), append(s.offsets, offset)
		}
	}
	for range max(1, usualWidth-len(s.cells)) {
		s.cells, s.offsets = append(s.cells, term.Cell{}), append(s.offsets, len(text))
	}
}
