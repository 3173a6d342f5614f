package keys

import (
	"image"
	"slices"

	"gxterm/internal/input/xim"
	"gxterm/render"
	"gxterm/term"
)

// preedit is the text that the input method is composing, in the on-the-spot
// style. It lies over the frame and never enters the screen.
type preedit struct {
	pieces []preeditPiece
	caret  int // the piece that the caret stands before
}

// preeditPiece is a character with its combining marks.
type preeditPiece struct {
	text  string
	width int
	style term.Style
}

func (p *preedit) set(from xim.Preedit) {
	p.pieces, p.caret = p.pieces[:0], 0
	for i, char := range from.Text {
		text := string(char.Rune)
		if width := render.Width(text); width > 0 {
			p.pieces = append(p.pieces, preeditPiece{text, width, preeditStyle(char.Feedback)})
		} else if n := len(p.pieces); n > 0 {
			p.pieces[n-1].text += text
		}
		if i < from.Caret {
			p.caret = len(p.pieces)
		}
	}
}

// preeditStyle underlines even a character without feedback, so that it cannot
// be taken for text that was sent.
func preeditStyle(feedback xim.Feedback) term.Style {
	if feedback&(xim.Reverse|xim.Highlight) != 0 {
		return term.Style{Attrs: term.Inverse}
	}
	return term.Style{Underline: term.UnderlineSingle}
}

// draw puts the preedit at the frame's cursor, and the cursor at its caret. It
// returns the cell under which the candidates hide none of it.
func (p *preedit) draw(f *term.Frame) (spot image.Point) {
	cursor := image.Pt(f.Cursor.Col, f.Cursor.Row)
	if len(p.pieces) == 0 {
		return cursor
	}
	places := p.wrap(f, cursor)
	// At the bottom of the screen the text grows upward, but the caret stays in sight.
	rise := min(max(places[len(p.pieces)].Y-(len(f.Rows)-1), 0), places[p.caret].Y)
	for i, piece := range p.pieces {
		if row := places[i].Y - rise; row >= 0 && row < len(f.Rows) {
			render.Put(&f.Rows[row], places[i].X, piece.text, piece.style)
			f.Rows[row].Wrapped = f.Rows[row].Wrapped || places[i+1].Y > places[i].Y
		}
	}
	caret := places[p.caret]
	f.Cursor = term.Cursor{Row: caret.Y - rise, Col: min(caret.X, f.Cols-1), Visible: true, Shape: term.CursorBar}

	lastRow := places[len(p.pieces)].Y
	spot = places[slices.IndexFunc(places, func(at image.Point) bool { return at.Y == lastRow })]
	return image.Pt(spot.X, min(spot.Y-rise, len(f.Rows)-1))
}

// wrap returns the cell of each piece, and last the cell after them.
func (p *preedit) wrap(f *term.Frame, at image.Point) []image.Point {
	cols := f.Cols
	if f.Rows[at.Y].Size != term.SingleWidth {
		cols /= 2
	}
	places := make([]image.Point, 0, len(p.pieces)+1)
	for _, piece := range p.pieces {
		if at.X+piece.width > cols {
			at = image.Pt(0, at.Y+1)
		}
		places = append(places, at)
		at.X += piece.width
	}
	return append(places, at)
}
