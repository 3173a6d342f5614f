// Package view lays out a frame. It cuts each row into phrases, puts each phrase
// in reading order, and sets the words of shaped scripts at their own widths.
// The result is each row's cells from left to right, its runs of shaped text,
// and the one map between cells and places on the screen.
//
// It knows nothing of X, and changes no cell of the terminal or the frame. A row
// with no such text is looked through once, and stays on the grid.
package view

import (
	"slices"
	"strings"

	"gxterm/internal/unicode/script"
	"gxterm/internal/view/bidi"
	"gxterm/internal/view/phrase"
	"gxterm/internal/view/shaping"
	"gxterm/langtag"
	"gxterm/term"
)

// Order is a way to order right-to-left text. In all but the first, a paragraph
// whose program has asked for a direction is ordered as it has asked.
type Order uint8

// The orders.
const (
	// Unordered takes the cells to be in visual order already.
	Unordered Order = iota
	// ByPhrase orders each phrase within its own cells, in the direction of its text.
	ByPhrase
	// ByParagraph is "BiDi in Terminal Emulators": a paragraph runs left to right.
	ByParagraph
	// RightAligned starts a paragraph at the right if its first letter runs that way.
	RightAligned
)

// Fonts measures text as the rows of the frame in hand will draw it.
type Fonts interface {
	CellWidth() int
	// Language is that of a row's untagged text.
	Language(row int) langtag.Tag
	// Measure returns nil for a word that is drawn cell by cell. If it is not
	// ready, the word is measured again in the next frame.
	Measure(w shaping.Word, row int, size term.LineSize) (e *shaping.Extent, ready bool)
}

// A Layout arranges the frames of one terminal, and remembers the last.
type Layout struct {
	order Order
	lines surroundings
	rows  []*Row
	found []content // of each row
	top   term.Line
	// preshaped is how this frame's Arabic presentation forms are taken.
	preshaped preshaping

	// The paragraphs of this frame, those of the one before, and unused memory.
	current, previous, spare []*paragraph

	hand    inHand
	orderer orderer
	spacer  spacer
	serial  Serial
}

// New returns a Layout that reads the lines around a frame from lines, unless that is nil.
func New(lines Lines, order Order) *Layout {
	return &Layout{order: order, lines: surroundings{Lines: lines}}
}

// Order returns how text is ordered.
func (l *Layout) Order() Order { return l.order }

// SetOrder changes how text is ordered, from the next frame on.
func (l *Layout) SetOrder(o Order) {
	l.order = o
	l.Forget()
}

// Forget lets go of all that is remembered. Call it when the fonts have changed.
func (l *Layout) Forget() {
	*l = Layout{order: l.order, lines: surroundings{Lines: l.lines.Lines}, serial: l.serial}
}

// Row returns a row of the last frame, or nil if its cells are shown as they are.
func (l *Layout) Row(y int) *Row {
	if l == nil || y < 0 || y >= len(l.rows) {
		return nil
	}
	return l.rows[y]
}

// content is what a row has that bears on its layout.
type content struct {
	stamp               term.Stamp
	rightToLeft, shaped bool
	forms               shaping.Forms
	boxed               bool // it has forms, and two borders or more
}

func contentOf(row *term.Row) content {
	const firstCyrillic = 0x0400
	found, hasForms := content{stamp: row.Stamp}, false
	for i := range row.Cells {
		c := &row.Cells[i]
		if c.Rune < firstCyrillic && c.Cluster == "" {
			continue
		}
		found.rightToLeft = found.rightToLeft || bidi.MayRunRightToLeft(c.Rune) ||
			c.Cluster != "" && strings.ContainsFunc(c.Cluster, bidi.MayRunRightToLeft)
		if script.MayBeShaped(c.Rune) {
			found.shaped = found.shaped || shaping.ScriptOf(c) != nil
			hasForms = hasForms || shaping.IsForm(c.Rune)
		}
	}
	if hasForms {
		borders := 0
		for i := range row.Cells {
			if r := row.Cells[i].Rune; r != '|' && phrase.IsBorder(r) {
				borders++
			}
		}
		found.forms, found.boxed = shaping.FormsIn(row.Cells), borders >= 2
	}
	return found
}

// Arrange lays out a frame. The rows that it makes are valid until the next call.
func (l *Layout) Arrange(f *term.Frame, fonts Fonts) {
	if len(l.found) != len(f.Rows) {
		l.rows, l.found = make([]*Row, len(f.Rows)), make([]content, len(f.Rows))
	}
	if by := int(f.Top - l.top); by > 0 && by < len(l.found) {
		copy(l.found, l.found[by:]) // The rows that have scrolled need not be looked through again.
	}
	l.top = f.Top
	needed := false
	for y := range f.Rows {
		row := &f.Rows[y]
		if row.Stamp == 0 || row.Stamp != l.found[y].stamp {
			l.found[y] = contentOf(row)
		}
		needed = needed || l.needsLayout(row, y)
	}
	if !needed {
		if len(l.current) > 0 {
			l.Forget()
		}
		return
	}
	clear(l.rows)
	l.lines.frame, l.preshaped = f, preshapingOf(l.found)
	l.current, l.previous = l.previous[:0], l.current
	for start, end := 0, 0; start < len(f.Rows); start = end {
		needed = false
		for more := true; more; end++ {
			needed = needed || l.needsLayout(&f.Rows[end], end)
			// A row that an overlay has taken over may have other settings than its paragraph.
			more = f.Rows[end].Wrapped && end+1 < len(f.Rows) && f.Rows[end+1].Bidi == f.Rows[end].Bidi
		}
		if needed {
			p := l.paragraph(start, end, fonts)
			l.current = append(l.current, p)
			for i := range p.rows {
				l.rows[start+i] = &p.rows[i]
			}
		}
	}
	l.spare, l.lines.frame = append(l.spare, l.previous...), nil
}

func (l *Layout) needsLayout(row *term.Row, y int) bool {
	return l.found[y].shaped || l.order != Unordered && (l.found[y].rightToLeft || row.Bidi&term.BidiRightToLeft != 0)
}

func resized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }
