package vimode

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"gxterm/internal/text/textsel"
	"gxterm/term"
)

// maxSteps bounds the characters that one key moves over, so that no text makes a key slow.
const maxSteps = 100_000

// text walks over a terminal's characters, and is valid until the terminal changes.
// It sees a newline after the last character of each line that does not wrap.
type text struct {
	terminal *term.Terminal
	last     term.Line // of the text, which leaves out blank lines below the program's cursor
	steps    int

	line   term.LineText
	loaded term.Line
}

func newText(t *term.Terminal) *text {
	x := &text{terminal: t, last: t.LastLine(), loaded: t.LastLine() + 1}
	for x.last > t.Cursor().Line && x.blank(x.last) {
		x.last--
	}
	return x
}

func (x *text) read(n term.Line) *term.LineText {
	if n != x.loaded {
		x.terminal.ReadLine(n, &x.line)
		x.loaded = n
	}
	return &x.line
}

func (x *text) blank(n term.Line) bool { return len(bytes.TrimLeft(x.read(n).Text, " ")) == 0 }

func (x *text) nearestLine(n term.Line) term.Line { return x.terminal.NearestLine(min(n, x.last)) }

func (x *text) at(p term.Point) rune {
	line := x.read(p.Line)
	if p.Col >= line.Cols {
		return '\n'
	}
	r, _ := utf8.DecodeRune(line.Text[line.Offset(p.Col):])
	return r
}

// onText returns the character of p's line that is nearest to p.
func (x *text) onText(p term.Point) term.Point {
	line := x.read(p.Line)
	p.Col = line.Col(line.Offset(max(min(p.Col, line.Cols-1), 0)))
	return p
}

// rightEdge returns the column after the character at p.
func (x *text) rightEdge(p term.Point) int {
	if right := (term.Point{Line: p.Line, Col: p.Col + 1}); right.Col < x.read(p.Line).Cols && x.onText(right).Col < right.Col {
		return p.Col + 2
	}
	return p.Col + 1
}

func (x *text) next(p term.Point) (term.Point, bool) {
	x.steps++
	col, line := x.rightEdge(p), x.read(p.Line)
	switch {
	case x.steps > maxSteps:
		return p, false
	case col < line.Cols, col == line.Cols && !line.Wrapped:
		return term.Point{Line: p.Line, Col: col}, true
	case p.Line < x.last:
		return term.Point{Line: p.Line + 1}, true
	}
	return p, false
}

func (x *text) previous(p term.Point) (term.Point, bool) {
	switch x.steps++; {
	case x.steps > maxSteps:
		return p, false
	case p.Col > 0:
		return x.onText(term.Point{Line: p.Line, Col: p.Col - 1}), true
	case x.nearestLine(p.Line-1) == p.Line:
		return p, false
	}
	line := x.read(p.Line - 1)
	if p = (term.Point{Line: p.Line - 1, Col: line.Cols}); line.Wrapped {
		p = x.onText(p)
	}
	return p, true
}

// A stride is next or previous.
type stride func(term.Point) (term.Point, bool)

// within is a stride that stays in a line and the lines that it wraps into.
func (x *text) within(step stride) stride {
	return func(p term.Point) (term.Point, bool) {
		if q, ok := step(p); ok && x.at(p) != '\n' && x.at(q) != '\n' {
			return q, true
		}
		return p, false
	}
}

// while moves for as long as the character that comes next is wanted.
func while(p term.Point, step stride, wanted func(term.Point) bool) term.Point {
	for {
		q, ok := step(p)
		if !ok || !wanted(q) {
			return p
		}
		p = q
	}
}

func (x *text) lineStart(p term.Point) term.Point {
	return term.Point{Line: x.terminal.LineStart(p.Line, p.Line-maxSteps)}
}

// lineEnd returns the place of the newline.
func (x *text) lineEnd(p term.Point) term.Point {
	for limit := min(x.last, p.Line+maxSteps); p.Line < limit && x.terminal.LineInfo(p.Line).Wrapped; {
		p.Line++
	}
	return term.Point{Line: p.Line, Col: x.read(p.Line).Cols}
}

func (x *text) firstNonBlank(n term.Line) term.Point {
	line := x.read(n)
	return x.onText(term.Point{Line: n, Col: len(line.Text) - len(bytes.TrimLeft(line.Text, " "))})
}

// words moves by vi's words, or with big by what lies between blanks.
type words struct {
	*text
	big bool
}

func (w words) class(p term.Point) int {
	class := textsel.WordClass(w.at(p))
	if w.big && class != textsel.ClassBlank {
		return 0
	}
	return class
}

// edge returns the last character of p's class in one direction.
func (w words) edge(p term.Point, step stride) term.Point {
	class := w.class(p)
	return while(p, w.within(step), func(q term.Point) bool { return w.class(q) == class })
}

// pastBlanks goes to the next character that is not blank, or to an empty line if those count.
func (w words) pastBlanks(p term.Point, step stride, emptyLines bool) term.Point {
	p, _ = step(while(p, step, func(q term.Point) bool {
		return w.class(q) == textsel.ClassBlank && (!emptyLines || w.read(q.Line).Cols > 0)
	}))
	return p
}

func (w words) nextStart(p term.Point) term.Point {
	return w.pastBlanks(w.edge(p, w.next), w.next, true)
}
func (w words) nextEnd(p term.Point) term.Point {
	return w.edge(w.pastBlanks(p, w.next, false), w.next)
}

func (w words) previousStart(p term.Point) term.Point {
	return w.edge(w.pastBlanks(p, w.previous, true), w.previous)
}

// find returns the next r in the line.
func (x *text) find(p term.Point, step stride, r rune) (term.Point, bool) {
	step = x.within(step)
	return step(while(p, step, func(q term.Point) bool { return x.at(q) != r }))
}

// partner returns the bracket that pairs with the first one from p on in its line.
func (x *text) partner(p term.Point) (term.Point, bool) {
	const brackets = "()[]{}"
	i := strings.IndexRune(brackets, x.at(p))
	for ; i < 0; i = strings.IndexRune(brackets, x.at(p)) {
		var ok bool
		if p, ok = x.within(x.next)(p); !ok {
			return p, false
		}
	}
	step := stride(x.next)
	if i%2 == 1 {
		step = x.previous
	}
	return x.unpaired(p, step, rune(brackets[i^1]), rune(brackets[i]))
}

// unpaired returns the first bracket wanted past p that does not pair with one of the other kind on the way.
func (x *text) unpaired(p term.Point, step stride, wanted, other rune) (term.Point, bool) {
	depth := 1
	return step(while(p, step, func(q term.Point) bool {
		switch x.at(q) {
		case other:
			depth++
		case wanted:
			depth--
		}
		return depth > 0
	}))
}

// paragraph returns the next blank line that follows text, or else that end of the text.
func (x *text) paragraph(p term.Point, step term.Line) term.Point {
	n, inText := p.Line, !x.blank(p.Line)
	for ; x.steps < maxSteps && x.nearestLine(n+step) == n+step; x.steps++ {
		n += step
		if !x.blank(n) {
			inText = true
		} else if inText {
			return term.Point{Line: n}
		}
	}
	if step > 0 {
		return x.lineEnd(term.Point{Line: n})
	}
	return term.Point{Line: n}
}
