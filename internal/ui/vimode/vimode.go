// Package vimode is vi mode: it moves a cursor of its own through a terminal's text, and selects
// with it, by vi's keys and the arrows. The cursor and the selection follow their
// text through output and reflow.
package vimode

import (
	"strings"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/text/textsel"
	"gxterm/term"
)

// View is the window's place in the text.
type View struct {
	Top      func() term.Line
	ScrollTo func(top term.Line)
}

// Shape is the kind of selection that is being made.
type Shape uint8

// The shapes.
const (
	None Shape = iota
	Characters
	Lines
	Block
)

// Request is what a key asks of the caller.
type Request uint8

// The requests.
const (
	Nothing Request = iota
	Refuse          // the key means nothing, or leads nowhere
	Leave
	Copy // copy the selection, and leave
	OpenLink
	SearchForward
	SearchBackward
	SearchAgain
	SearchReversed
)

const maxCount = 10_000_000

// Mode is the cursor, the selection, and the command that is being typed.
type Mode struct {
	terminal      *term.Terminal
	view          View
	cursor, pivot *term.Anchor // the ends of the selection
	shape         Shape
	goal          int // the column that vertical motions aim for
	found         charSearch

	count   int
	yanking bool   // y waits for its motion
	command []rune // the start of one, such as the f of fx
}

// Start begins at the program's cursor, or as near to it as the view comes. Call End when done.
func Start(t *term.Terminal, view View) *Mode {
	m := &Mode{terminal: t, view: view, cursor: t.NewAnchor(t.Cursor()), pivot: t.NewAnchor(t.Cursor())}
	m.MoveTo(t.Cursor())
	m.FollowView()
	return m
}

// End stops following the text.
func (m *Mode) End() {
	m.cursor.Release()
	m.pivot.Release()
}

// Cursor returns the cell that the cursor is in.
func (m *Mode) Cursor() term.Point {
	p, _ := m.cursor.Point()
	cols, _ := m.terminal.Size()
	return term.Point{Line: p.Line, Col: min(p.Col, cols-1)}
}

// CursorCells returns the cells of the character under the cursor.
func (m *Mode) CursorCells() textsel.Range {
	p := m.Cursor()
	return textsel.Range{Start: p, End: term.Point{Line: p.Line, Col: newText(m.terminal).rightEdge(p)}}
}

// MoveTo puts the cursor on the character nearest to p, and leaves the view alone.
func (m *Mode) MoveTo(p term.Point) {
	m.place(newText(m.terminal), p)
	m.goal = m.Cursor().Col
}

// FollowView brings the cursor into a view that has scrolled.
func (m *Mode) FollowView() {
	_, rows := m.terminal.Size()
	top, line := m.view.Top(), m.Cursor().Line
	if seen := max(top, min(line, top+term.Line(rows)-1)); seen != line {
		m.place(newText(m.terminal), term.Point{Line: seen, Col: m.goal})
	}
}

// place puts the cursor on the character nearest to p. While a block is selected, it may be past the end of a line.
func (m *Mode) place(x *text, p term.Point) {
	if p.Line = x.nearestLine(p.Line); m.shape != Block || p.Col < x.read(p.Line).Cols {
		p = x.onText(p)
	}
	m.cursor.Set(p)
}

// Shape returns the kind of the selection.
func (m *Mode) Shape() Shape { return m.shape }

// Deselect drops the selection.
func (m *Mode) Deselect() { m.shape = None }

// ends returns the first and the last cell of the selection.
func (m *Mode) ends() (first, last term.Point) {
	first, _ = m.pivot.Point()
	if last = m.Cursor(); last.Before(first) {
		return last, first
	}
	return first, last
}

// Selection returns what is selected, if anything.
func (m *Mode) Selection() (textsel.Range, bool) {
	x := newText(m.terminal)
	start, end := m.ends()
	switch m.shape {
	case None:
		return textsel.Range{}, false
	case Lines:
		start, end = x.lineStart(start), term.Point{Line: x.lineEnd(end).Line, Col: textsel.LineEnd}
	case Block:
		start.Col, end.Col = min(start.Col, end.Col), max(x.rightEdge(start), x.rightEdge(end))
	case Characters:
		if x.at(end) == '\n' {
			end.Col = textsel.LineEnd
		} else {
			end.Col = x.rightEdge(end)
		}
	}
	return textsel.Range{Start: start, End: end, Block: m.shape == Block}, true
}

// WantsCharacter reports whether the next key is text to look for, as after f.
func (m *Mode) WantsCharacter() bool {
	return len(m.command) == 1 && strings.ContainsRune("fFtT", m.command[0])
}

// Press takes a key. The caller brings the cursor into view afterwards.
func (m *Mode) Press(key keyboard.Key) Request {
	if name, moves := namedKey(key); name != "" {
		if moves && key.Mods&keyboard.Shift != 0 && m.shape == None {
			m.toggle(Characters)
		}
		if len(m.command) > 0 {
			name = escape
		}
		return m.run([]rune(name))
	}
	r := character(key, m.WantsCharacter())
	switch {
	case r == 0:
		return Nothing
	case len(m.command) > 0:
	case r >= '1' && r <= '9', r == '0' && m.count > 0:
		m.count = min(10*m.count+int(r-'0'), maxCount)
		return Nothing
	case r == 'y' && m.shape == None && !m.yanking:
		m.yanking = true
		return Nothing
	case strings.ContainsRune("fFtTg[]", r), (r == 'i' || r == 'a') && (m.yanking || m.shape != None):
		m.command = append(m.command, r)
		return Nothing
	}
	return m.run(append(m.command, r))
}

// run carries out a whole command.
func (m *Mode) run(command []rune) Request {
	name, count, yanking := string(command), m.count, m.yanking
	begun := count > 0 || yanking || len(m.command) > 0
	m.count, m.yanking, m.command = 0, false, nil
	x := newText(m.terminal)
	switch {
	case name == escape && begun:
		return Nothing
	case len(command) == 2 && (command[0] == 'i' || command[0] == 'a'):
		o, ok := m.object(x, command, count)
		if !ok {
			return Refuse
		}
		if m.selectFrom(x, o.first, o.last, o.shape); !yanking {
			return Nothing
		}
		return Copy
	case m.shape == None && (name == "y" || name == "Y"):
		p := m.Cursor()
		m.selectFrom(x, p, term.Point{Line: p.Line + term.Line(max(count, 1)-1)}, Lines)
		return Copy
	}
	if !yanking {
		if request, ok := m.other(x, name); ok {
			return request
		}
	}
	move, ok := m.motion(x, command, count)
	switch {
	case !ok:
		return Refuse
	case yanking:
		return m.yank(x, move)
	}
	if m.place(x, move.to); name == "$" {
		m.goal = term.MaxSize
	} else if !move.keepsGoal {
		m.goal = m.Cursor().Col
	}
	return Nothing
}

// other carries out a command that is no motion, or returns false.
func (m *Mode) other(x *text, name string) (Request, bool) {
	switch name {
	case "v", " ":
		m.toggle(Characters)
	case "V":
		m.toggle(Lines)
	case ctrlV:
		m.toggle(Block)
	case "o":
		if pivot, _ := m.pivot.Point(); m.shape != None {
			m.selectFrom(x, m.Cursor(), pivot, m.shape)
		}
	case escape:
		if m.shape == None {
			return Leave, true
		}
		m.toggle(m.shape)
	case enter, "y", "Y":
		if m.shape == None {
			return Leave, true
		}
		return Copy, true
	default:
		return request(name)
	}
	return Nothing, true
}

func (m *Mode) toggle(shape Shape) {
	switch m.shape {
	case shape:
		shape = None
	case None:
		m.pivot.Set(m.Cursor())
	}
	m.shape = shape
	m.place(newText(m.terminal), m.Cursor())
}

func (m *Mode) selectFrom(x *text, pivot, cursor term.Point, shape Shape) {
	m.shape = shape
	m.pivot.Set(pivot)
	m.place(x, cursor)
	m.goal = m.Cursor().Col
}

// yank selects the text that a motion passes over.
func (m *Mode) yank(x *text, move motion) Request {
	start, end, shape := m.Cursor(), move.to, Characters
	if end.Before(start) {
		start, end = end, start
	}
	switch {
	case move.extent == linewise:
		shape = Lines
	case move.extent == exclusive && start == end:
		return Refuse
	case move.extent == exclusive:
		end, _ = newText(m.terminal).previous(end)
	}
	m.selectFrom(x, start, end, shape)
	return Copy
}
