package render

import (
	"slices"

	"gxterm/internal/unicode/script"
	"gxterm/internal/view"
	"gxterm/internal/view/shaping"
	"gxterm/internal/x11/xdraw"
	"gxterm/term"
)

// rowWords is the words of the row in hand. A word keeps its shape where its
// look changes, since it is drawn whole once for each look, and clipped.
type rowWords struct {
	ahead   []view.Run // those of the layout that are still to come
	pending bool       // one of those was not ready
	all     []word
	glyphs  []xdraw.Glyph

	// The last word, if it is drawn cell by cell: its columns and, for Arabic, its joined letters.
	apartStart, apartEnd int
	joined               []term.Cell
}

// word has glyphs for its columns from start on: one for all, or one for each.
type word struct {
	start, end  int
	first, last int // its range of rowWords.glyphs
}

func (w *rowWords) reset(laid *view.Row) {
	*w = rowWords{all: w.all[:0], glyphs: w.glyphs[:0], joined: w.joined}
	if laid != nil {
		w.ahead = laid.Runs
	}
}

// runAt returns the layout's run that has a column, or nil. Columns must be asked about from left to right.
func (w *rowWords) runAt(col int) *view.Run {
	for len(w.ahead) > 0 && w.ahead[0].End() <= col {
		w.ahead = w.ahead[1:]
	}
	if len(w.ahead) > 0 && w.ahead[0].Start <= col {
		return &w.ahead[0]
	}
	return nil
}

// layOutWord finds the glyphs of the word that starts in a column, if one does.
// It returns the cell to be drawn by itself there, or nil.
func (p *rowPainter) layOutWord(col int) *term.Cell {
	words, cell := &p.words, &p.row.cells[col]
	if col >= words.apartEnd {
		run := words.runAt(col)
		if p.shapesCode && shaping.IsCode(cell) && col < p.shown && cell.Style.Attrs&term.Invisible == 0 {
			run = &view.Run{Word: shaping.WordAt(p.row.cells[col:p.shown], script.Code), Start: col}
		}
		if run == nil {
			return cell
		}
		p.inkCrosses = true // Any change to a word may change all of it.
		if p.shape(run) {
			return nil
		}
	}
	if len(words.joined) == 0 {
		return cell
	}
	if cell = &words.joined[col-words.apartStart]; cell.Rune == 0 {
		return nil
	}
	return cell
}

// shape reports whether a word has been dealt with as a whole.
func (p *rowPainter) shape(run *view.Run) bool {
	words, start, end := &p.words, run.Start, run.End()
	face, first := p.faceFor(run.Cells[0].Lang, p.fontOf(run.Word)), len(words.glyphs)
	switch {
	case run.Pending:
		words.pending, p.drawn = true, end
		return true
	case run.Script == script.Code:
		underCursor := slices.ContainsFunc(p.row.marks, func(m mark) bool { return m.cursor && m.start >= start && m.start < end })
		words.glyphs = face.AppendCode(words.glyphs, run.Word, p.opts.Ligatures && !underCursor, p.scale)
	case !run.Apart:
		if g, ok := face.Word(run.Word, p.scale); ok {
			words.glyphs = append(words.glyphs, g)
		}
	}
	if len(words.glyphs) > first {
		words.all, p.drawn = append(words.all, word{start, end, first, len(words.glyphs)}), end
		return true
	}
	words.apartStart, words.apartEnd, words.joined = start, end, words.joined[:0]
	if run.Script == script.Arabic {
		words.joined = run.AppendJoined(words.joined, face.Has)
	}
	return false
}

func (p *rowPainter) paintWords() {
	runs := p.runs
	for _, w := range p.words.all {
		for len(runs) > 1 && runs[0].end <= w.start {
			runs = runs[1:]
		}
		glyphs := p.words.glyphs[w.first:w.last]
		for i := 0; i < len(runs) && runs[i].start < w.end; i++ {
			run := &runs[i]
			if run.look.hidden {
				continue
			}
			if run.start > w.start || run.end < w.end || w.last-w.first > 1 || glyphs[0].Effects != 0 {
				p.canvas.Clip(p.boxOf(run).Intersect(p.pixels(p.leftOf(w.start), p.rightOf(w.end))))
			} else {
				p.canvas.Unclip()
			}
			for j := range glyphs {
				p.canvas.Glyph(&glyphs[j], p.leftOf(w.start+j), p.top, run.look.fg)
			}
		}
	}
	p.canvas.Unclip()
}
