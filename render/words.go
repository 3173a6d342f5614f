package render

import (
	"slices"

	"gxterm/internal/unicode/script"
	"gxterm/internal/view/shaping"
	"gxterm/internal/x11/xdraw"
	"gxterm/term"
	"gxterm/xfont"
)

// rowWords is the words of the row in hand. A word keeps its shape where its
// look changes, since it is drawn whole once for each look, and clipped.
type rowWords struct {
	all    []word
	glyphs []xdraw.Glyph

	// The last word, if it is drawn cell by cell: its columns and, for Arabic, its joined letters.
	apartStart, apartEnd int
	joined               []term.Cell
}

// word has glyphs for its columns from start on: one for all, or one for each.
type word struct {
	start, end  int
	first, last int // its range of rowWords.glyphs
}

func (w *rowWords) reset() { w.all, w.glyphs, w.apartEnd = w.all[:0], w.glyphs[:0], 0 }

// layOutWord finds the glyphs of the word that starts in a column, if one does.
// It returns the cell to be drawn by itself there, or nil.
func (p *rowPainter) layOutWord(col int, font xfont.Style) *term.Cell {
	words, cell := &p.words, &p.row.cells[col]
	if col >= words.apartEnd {
		sc := shaping.ScriptOf(cell)
		if p.shapesCode && shaping.IsCode(cell) {
			sc = script.Code
		}
		if sc == nil || col >= p.shown || cell.Style.Attrs&term.Invisible != 0 {
			return cell
		}
		p.inkCrosses = true // Any change to a word may change all of it.
		if p.shape(shaping.WordAt(p.row.cells[col:p.shown], sc), col, font) {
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

// shape reports whether a word has got glyphs of its own.
func (p *rowPainter) shape(w shaping.Word, col int, font xfont.Style) bool {
	words, end := &p.words, col+len(w.Cells)
	// A word is bold or italic only if all of it is, for it has one font.
	for i := 1; i < len(w.Cells) && font != 0; i++ {
		if style := w.Cells[i].Style; style != w.Cells[i-1].Style {
			font &= p.lookOf(style, 0, false).font
		}
	}
	face, first := p.faceFor(w.Cells[0].Lang, font), len(words.glyphs)
	if w.Script == script.Code {
		underCursor := slices.ContainsFunc(p.row.marks, func(m mark) bool { return m.cursor && m.start >= col && m.start < end })
		words.glyphs = face.AppendCode(words.glyphs, w, p.opts.Ligatures && !underCursor, p.scale)
	} else if g, ok := face.Word(w, p.scale); ok {
		words.glyphs = append(words.glyphs, g)
	}
	if len(words.glyphs) > first {
		words.all, p.drawn = append(words.all, word{col, end, first, len(words.glyphs)}), end
		return true
	}
	words.apartStart, words.apartEnd, words.joined = col, end, words.joined[:0]
	if w.Script == script.Arabic {
		words.joined = w.AppendJoined(words.joined, face.Has)
	}
	return false
}

func (p *rowPainter) paintWords() {
	runs := p.runs
	for _, w := range p.words.all {
		for runs[0].end <= w.start {
			runs = runs[1:]
		}
		glyphs := p.words.glyphs[w.first:w.last]
		for i := 0; i < len(runs) && runs[i].start < w.end; i++ {
			run := &runs[i]
			if run.look.hidden {
				continue
			}
			if run.start > w.start || run.end < w.end || w.last-w.first > 1 || glyphs[0].Effects != 0 {
				p.canvas.Clip(p.columns(max(run.start, w.start), min(run.end, w.end)))
			} else {
				p.canvas.Unclip()
			}
			for j := range glyphs {
				p.canvas.Glyph(&glyphs[j], (w.start+j)*p.pitch, p.top, run.look.fg)
			}
		}
	}
	p.canvas.Unclip()
}
