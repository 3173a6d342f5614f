package vimode

import (
	"strings"

	"gxterm/internal/text/textsel"
	"gxterm/term"
)

// object is the text that one of vi's text objects stands for. Both ends are part of it.
type object struct {
	first, last term.Point
	shape       Shape
}

// object reads a command such as iw or a(, or returns false if there is no such text at the cursor.
func (m *Mode) object(x *text, command []rune, count int) (object, bool) {
	const brackets = "()[]{}<>"
	around, p := command[0] == 'a', m.Cursor()
	name := strings.NewReplacer("b", "(", "B", "{").Replace(string(command[1]))
	switch i := strings.Index(brackets, name); {
	case name == "w", name == "W":
		return words{x, name == "W"}.object(p, around), x.read(p.Line).Cols > 0
	case name == "p":
		return x.paragraphs(p.Line, around, max(count, 1))
	case strings.Contains("\"'`", name):
		return x.quoted(p, command[1], around)
	case i >= 0:
		return m.bracketed(x, rune(brackets[i&^1]), rune(brackets[i|1]), around, max(count, 1))
	}
	return object{}, false
}

func (x *text) isSpace(p term.Point) bool { return x.at(p) == ' ' || x.at(p) == '\t' }

// withSpaces adds the spaces after o, or if there are none, those before it.
func (x *text) withSpaces(o object) object {
	if last := while(o.last, x.within(x.next), x.isSpace); last != o.last {
		o.last = last
	} else {
		o.first = while(o.first, x.within(x.previous), x.isSpace)
	}
	return o
}

// object is iw, or with around aw.
func (w words) object(p term.Point, around bool) object {
	o := object{w.edge(p, w.previous), w.edge(p, w.next), Characters}
	if !around {
		return o
	}
	if w.class(p) == textsel.ClassBlank {
		o.last = w.nextEnd(o.last)
		return o
	}
	spaced := w.withSpaces(o)
	if spaced.first == w.lineStart(p) { // Indentation is not part of the first word.
		spaced.first = o.first
	}
	return spaced
}

// quoted is i" or a". On a quote, the quotes are paired from the start of the line. Elsewhere
// the nearest quote before p opens the text, or without one the nearest after it.
func (x *text) quoted(p term.Point, quote rune, around bool) (object, bool) {
	var quotes []term.Point
	before, escaped := 0, false // before counts the quotes up to p
	for q, ok := x.lineStart(p), true; ok; q, ok = x.within(x.next)(q) {
		r := x.at(q)
		if r == quote && !escaped {
			if quotes = append(quotes, q); !p.Before(q) {
				before++
			}
		}
		escaped = r == '\\' && !escaped
	}
	open := max(before-1, 0)
	if open < len(quotes) && quotes[open] == p {
		open &^= 1
	}
	if open+1 >= len(quotes) {
		return object{}, false
	}
	o := object{quotes[open], quotes[open+1], Characters}
	if around {
		return x.withSpaces(o), true
	}
	o.first, _ = x.next(o.first)
	o.last, _ = x.previous(o.last)
	return o, !o.last.Before(o.first)
}

// bracketed is i( or a(. If the selection already holds that text, it takes the next pair out.
func (m *Mode) bracketed(x *text, opening, closing rune, around bool, count int) (object, bool) {
	first, last := m.Cursor(), m.Cursor()
	if m.shape != None {
		first, last = m.ends()
	}
	open, ok := first, true
	if x.at(open) != opening {
		open, ok = x.unpaired(open, x.previous, opening, closing)
	}
	if !ok { // As Vim does, take the next pair if none is around the cursor.
		for open, ok, x.steps = first, true, 0; ok && count > 0; count-- {
			open, ok = x.unpaired(open, x.next, opening, closing)
		}
	}
	for ; ok; open, ok = x.unpaired(open, x.previous, opening, closing) {
		if count--; count > 0 {
			continue
		}
		end, closed := x.unpaired(open, x.next, closing, opening)
		o := object{open, end, Characters}
		if !closed {
			break
		}
		if !around {
			o = x.inside(o)
		}
		if first == last || o.first.Before(first) || x.onText(last).Before(x.onText(o.last)) {
			return o, !o.last.Before(o.first)
		}
	}
	return object{}, false
}

// inside leaves out the brackets at the ends of o, and the line of a bracket that has no more of o on it.
func (x *text) inside(o object) object {
	if o.first, _ = x.next(o.first); x.at(o.first) == '\n' {
		o.first, _ = x.next(o.first)
	}
	if indent := while(o.last, x.within(x.previous), x.isSpace); indent == x.lineStart(o.last) {
		o.last = indent
	}
	o.last, _ = x.previous(o.last)
	if x.at(o.last) == '\n' && o.first == x.lineStart(o.first) {
		o.shape = Lines
	}
	return o
}

// paragraphs is ip or ap. ip takes a run of blank lines, or of others, for each of count. ap takes two.
func (x *text) paragraphs(n term.Line, around bool, count int) (object, bool) {
	edge := func(n, step term.Line) term.Line {
		for blank := x.blank(n); x.steps < maxSteps && x.nearestLine(n+step) == n+step && x.blank(n+step) == blank; x.steps++ {
			n += step
		}
		return n
	}
	if around {
		count *= 2
	}
	first, last := edge(n, -1), edge(n, +1)
	for count--; count > 0 && last < x.last && x.steps < maxSteps; count-- {
		x.steps++
		last = edge(last+1, +1)
	}
	if around && count == 1 && !x.blank(first) { // No blank lines follow, so those before it go with it.
		if count = 0; x.nearestLine(first-1) < first {
			first = edge(first-1, -1)
		}
	}
	return object{term.Point{Line: first}, term.Point{Line: last}, Lines}, count == 0
}
