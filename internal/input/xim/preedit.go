package xim

import (
	"errors"
	"slices"
)

// maxPreedit is far beyond any sentence that a person composes.
const maxPreedit = 1 << 14

// Feedback says how the input method wants a character of the preedit shown.
type Feedback uint32

// The feedback bits that a terminal can show.
const (
	Reverse Feedback = 1 << iota
	Underline
	Highlight
)

// Char is one character of a preedit.
type Char struct {
	Rune     rune
	Feedback Feedback
}

// Preedit is the text being composed, in the on-the-spot style.
type Preedit struct {
	Text  []Char
	Caret int // an index of Text, or its length
}

// preeditChange replaces length characters from first.
type preeditChange struct {
	caret, first, length int
	feedback             []Feedback
}

type caretMove struct {
	position  int
	direction uint32
}

// draw is XIM_PREEDIT_DRAW. Real servers name ranges beyond the end, so those
// are clipped and not refused.
func (p *Preedit) draw(change preeditChange, text string) error {
	first := min(max(change.first, 0), len(p.Text))
	end := first + min(max(change.length, 0), len(p.Text)-first)
	var chars []Char
	for _, r := range text {
		chars = append(chars, Char{Rune: r})
	}
	if text == "" && len(change.feedback) > 0 && change.feedback[0] != 0 {
		// Feedback without text restyles what is there. A server that erases
		// may send one empty feedback with it.
		end = min(first+len(change.feedback), len(p.Text))
		chars = p.Text[first:end]
	}
	for i := range min(len(chars), len(change.feedback)) {
		chars[i].Feedback = change.feedback[i]
	}
	if len(p.Text)-(end-first)+len(chars) > maxPreedit {
		return errors.New("the preedit text is too long")
	}
	p.Text = slices.Replace(p.Text, first, end, chars...)
	p.setCaret(change.caret)
	return nil
}

// move is XIM_PREEDIT_CARET. The preedit is one line, with no words.
func (p *Preedit) move(m caretMove) {
	const forwardChar, backwardChar, lineStart, lineEnd, absolute = 0, 1, 8, 9, 10
	switch m.direction {
	case forwardChar:
		p.setCaret(p.Caret + 1)
	case backwardChar:
		p.setCaret(p.Caret - 1)
	case lineStart:
		p.setCaret(0)
	case lineEnd:
		p.setCaret(len(p.Text))
	case absolute:
		p.setCaret(m.position)
	}
}

func (p *Preedit) setCaret(at int) { p.Caret = min(max(at, 0), len(p.Text)) }
