package vimode

import (
	"strings"
	"unicode"

	"gxterm/internal/text/prompts"
	"gxterm/term"
)

// extent says how much of the text between a motion's ends y takes.
type extent uint8

const (
	exclusive extent = iota // all but the character at the later end
	inclusive
	linewise
)

// motion is where a command leads.
type motion struct {
	to        term.Point
	extent    extent
	keepsGoal bool // it is vertical, and aims for the same column as the motion before
}

// motion reads a command as a motion, or returns false if it is none or leads nowhere.
func (m *Mode) motion(x *text, command []rune, count int) (motion, bool) {
	p := m.Cursor()
	repeat := func(e extent, move func(term.Point) term.Point) (motion, bool) {
		to := p
		for range max(count, 1) {
			before := to
			if to = move(to); to == before {
				break
			}
		}
		return motion{to: to, extent: e}, true
	}
	switch name, w := string(command), (words{x, unicode.IsUpper(command[0])}); name {
	case "h", "l":
		return repeat(exclusive, func(p term.Point) term.Point { return m.sideways(x, p, name == "l") })
	case "w", "W":
		return repeat(exclusive, w.nextStart)
	case "b", "B":
		return repeat(exclusive, w.previousStart)
	case "e", "E":
		return repeat(inclusive, w.nextEnd)
	case "{":
		return repeat(exclusive, func(p term.Point) term.Point { return x.paragraph(p, -1) })
	case "}":
		return repeat(exclusive, func(p term.Point) term.Point { return x.paragraph(p, +1) })
	case "[[":
		return repeat(exclusive, toPrompt(x.terminal, prompts.Previous))
	case "]]":
		return repeat(exclusive, toPrompt(x.terminal, prompts.Next))
	case "0":
		return motion{to: x.lineStart(p)}, true
	case "^":
		return motion{to: x.firstNonBlank(x.lineStart(p).Line)}, true
	case "$":
		return motion{to: x.lineEnd(p)}, true
	case "%":
		to, ok := x.partner(p)
		return motion{to: to, extent: inclusive}, ok
	case ";", ",":
		return m.findAgain(x, name == ",", count, true)
	}
	if strings.ContainsRune("fFtT", command[0]) {
		m.found = charSearch{char: command[1], backward: unicode.IsUpper(command[0]), till: unicode.ToLower(command[0]) == 't'}
		return m.findAgain(x, false, count, false)
	}
	return m.lineMotion(x, string(command), count)
}

func (m *Mode) sideways(x *text, p term.Point, right bool) term.Point {
	cols, _ := x.terminal.Size()
	switch {
	case m.shape == Block && right:
		p.Col = min(x.rightEdge(p), cols-1)
	case m.shape == Block && (p.Col == 0 || p.Col > x.read(p.Line).Cols):
		p.Col = max(p.Col-1, 0)
	case m.shape == Block:
		p, _ = x.previous(p)
	case right:
		p, _ = x.within(x.next)(p)
	default:
		p, _ = x.within(x.previous)(p)
	}
	return p
}

func toPrompt(t *term.Terminal, find func(*term.Terminal, term.Line) (term.Line, bool)) func(term.Point) term.Point {
	return func(p term.Point) term.Point {
		if n, ok := find(t, p.Line); ok {
			return term.Point{Line: n}
		}
		return p
	}
}

// charSearch is the last of the commands f, F, t and T.
type charSearch struct {
	char           rune
	backward, till bool
}

func (m *Mode) findAgain(x *text, reversed bool, count int, isRepeat bool) (motion, bool) {
	step, back, e := stride(x.next), stride(x.previous), inclusive
	if m.found.backward != reversed {
		step, back, e = back, step, exclusive
	}
	p, ok := m.Cursor(), true
	if m.found.till && isRepeat && count <= 1 {
		p, ok = x.within(step)(p) // A repeated t or T must pass the character that stopped it before.
	}
	for i := 0; i < max(count, 1) && ok; i++ {
		p, ok = x.find(p, step, m.found.char)
	}
	if m.found.till {
		p, _ = back(p)
	}
	return motion{to: p, extent: e}, ok
}

// lineMotion is motion for the commands that go up and down.
func (m *Mode) lineMotion(x *text, command string, count int) (motion, bool) {
	t, line, n := x.terminal, m.Cursor().Line, term.Line(max(count, 1))
	_, height := t.Size()
	top, rows := m.view.Top(), term.Line(height)
	bottom, keepsGoal := min(top+rows-1, x.last), false
	// scroll moves the view, and the cursor as far.
	scroll := func(by term.Line) {
		m.view.ScrollTo(top + by)
		line, keepsGoal = line+by, true
	}
	switch command {
	case "j":
		line, keepsGoal = line+n, true
	case "k":
		line, keepsGoal = line-n, true
	case "H":
		line = top + n - 1
	case "M":
		line = top + (bottom-top)/2
	case "L":
		line = bottom - n + 1
	case "gg", "G":
		if line = x.last; command == "gg" || count > 0 {
			line = t.FirstLine() + n - 1
		}
	case ctrlD:
		scroll(n * max(rows/2, 1))
	case ctrlU:
		scroll(-n * max(rows/2, 1))
	case ctrlF:
		scroll(n * rows)
	case ctrlB:
		scroll(-n * rows)
	case ctrlE:
		m.view.ScrollTo(top + n)
		line, keepsGoal = max(line, m.view.Top()), true
	case ctrlY:
		m.view.ScrollTo(top - n)
		line, keepsGoal = min(line, m.view.Top()+rows-1), true
	default:
		return motion{}, false
	}
	if line = x.nearestLine(line); keepsGoal {
		return motion{term.Point{Line: line, Col: m.goal}, linewise, true}, true
	}
	return motion{to: x.firstNonBlank(line), extent: linewise}, true
}
