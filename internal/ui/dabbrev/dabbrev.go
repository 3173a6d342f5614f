// Package dabbrev completes the word before a terminal's cursor from the text
// above it, as xterm's dabbrev-expand does. A word is what lies between blanks.
package dabbrev

import (
	"bytes"
	"strings"

	"gxterm/internal/text/textsel"
	"gxterm/term"
)

// reach is the number of lines that are searched, which keeps a key from being slow.
const reach = 50_000

// Expansion is the completing of one word, for as long as nothing else is typed.
type Expansion struct {
	terminal *term.Terminal
	start    string // what the user has typed of the word
	shown    string // the completion that is on the screen
	offered  int    // how many words, since the search last began
	// The search began at origin, and goes on from next.
	origin, next term.Point
	line         textsel.LogicalLine
}

// Begin takes the word before the cursor, which may be empty.
func Begin(t *term.Terminal) *Expansion {
	e := &Expansion{terminal: t, origin: t.Cursor()}
	var row term.LineText
	if t.ReadLine(e.origin.Line, &row); e.origin.Col <= row.Cols {
		text := e.textBefore(e.origin)
		if word := text[bytes.LastIndexByte(text, ' ')+1:]; len(word) > 0 {
			e.start, e.origin = string(word), e.line.Range(len(text)-len(word), len(text)).Start
		}
	}
	e.shown, e.next = e.start, e.origin
	return e
}

// Next returns the text to erase, and that to type, for the next word further
// back. After the last it starts again. It returns false if there is no other word.
func (e *Expansion) Next() (erase, add string, ok bool) {
	word, ok := e.search()
	if !ok && e.offered >= 2 {
		e.next, e.offered = e.origin, 0
		word, ok = e.search()
	}
	if !ok {
		return "", "", false
	}
	erase, add = e.shown[len(e.start):], word[len(e.start):]
	e.shown = word
	e.offered++
	return erase, add, true
}

func (e *Expansion) search() (string, bool) {
	t := e.terminal
	for e.next.Line > e.origin.Line-reach && t.NearestLine(e.next.Line) == e.next.Line {
		text := e.textBefore(e.next)
		if !bytes.Contains(text, []byte(e.start)) {
			text = nil
		}
		for len(text) > 0 {
			from := bytes.LastIndexByte(text, ' ') + 1
			if word := string(text[from:]); len(word) > len(e.start) && strings.HasPrefix(word, e.start) && word != e.shown {
				e.next = e.line.Range(from, len(text)).Start
				return word, true
			}
			text = text[:max(from-1, 0)]
		}
		e.next = term.Point{Line: e.line.First - 1, Col: term.MaxSize}
	}
	return "", false
}

// textBefore reads the logical line up to p.
func (e *Expansion) textBefore(p term.Point) []byte {
	e.line.ReadFrom(e.terminal, e.terminal.LineStart(p.Line, e.origin.Line-reach), p.Line)
	return e.line.Text[:e.line.Offset(p)]
}
