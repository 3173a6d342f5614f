package term

import (
	"unicode/utf8"

	"gxterm/langtag"
)

// Line numbers a row of the scrollback or the screen. A row keeps its number
// as it scrolls into the scrollback. Scrolling inside margins or on the
// alternate screen moves text to other numbers, and so does a resize: an
// [Anchor] follows it there.
type Line int64

// Point is a cell, or the boundary on its left.
type Point struct {
	Line Line
	Col  int
}

// Before reports whether p comes before q in reading order.
func (p Point) Before(q Point) bool {
	return p.Line < q.Line || p.Line == q.Line && p.Col < q.Col
}

// Marks is the set of OSC 133 marks that were made on a line.
type Marks uint8

// The marks of a shell's cycle.
const (
	MarkPrompt  Marks = 1 << iota // A: a prompt starts
	MarkCommand                   // B: the typed command starts
	MarkOutput                    // C: its output starts
	MarkDone                      // D: it has finished
)

// LineInfo is what is known of a line apart from its text.
type LineInfo struct {
	Wrapped bool // the text goes on in the next line, with no newline
	Size    LineSize
	Marks   Marks
	Bidi    Bidi
}

// LineText is the text of a line. Reusing one makes reading free of allocation.
type LineText struct {
	LineInfo
	// Text is UTF-8 without language tags. It ends with the last cell that was
	// written, so it has typed spaces but not the padding before a wrapped wide
	// character. Unwritten cells before that, and image tiles, are spaces.
	Text []byte
	// Cols is the number of columns that Text covers.
	Cols int
	// Spans divides all of Text, in order.
	Spans []Span
}

// Span is a part of a line whose characters are alike.
type Span struct {
	Start, End int  // in LineText.Text
	Col        int  // of the first character
	Width      int  // the columns of each character: 1 or 2
	Cluster    bool // the span is one character of several runes, not one to each rune
	Blank      bool // the spaces stand for cells that hold no text
	Style      Style
	Link       Link
	Lang       langtag.Tag
	Tab        int // if the spaces stand for tabs, the columns of each; see Options.KeepTabs
}

// Offset returns where in Text the character that covers col starts, or the
// length of Text for a column past its end.
func (l *LineText) Offset(col int) int {
	if col >= l.Cols {
		return len(l.Text)
	}
	for i := len(l.Spans) - 1; i >= 0; i-- {
		if s := &l.Spans[i]; s.Col <= col {
			if s.Cluster {
				return s.Start
			}
			return s.Start + runeOffset(l.Text[s.Start:s.End], (col-s.Col)/s.Width)
		}
	}
	return 0
}

// Col returns the first column of the character that holds the byte of Text
// at offset, or Cols for an offset past its end.
func (l *LineText) Col(offset int) int {
	for i := range l.Spans {
		if s := &l.Spans[i]; offset < s.End {
			if s.Cluster || offset <= s.Start {
				return s.Col
			}
			for !utf8.RuneStart(l.Text[offset]) {
				offset--
			}
			return s.Col + s.Width*utf8.RuneCount(l.Text[s.Start:offset])
		}
	}
	return l.Cols
}

// runeOffset returns the length of the first n runes of text.
func runeOffset(text []byte, n int) int {
	for i, b := range text {
		if utf8.RuneStart(b) {
			if n == 0 {
				return i
			}
			n--
		}
	}
	return len(text)
}
