package term

import (
	"unicode/utf8"
)

// MouseTracking says which pointer events a program wants.
type MouseTracking uint8

// The tracking modes.
const (
	MouseOff    MouseTracking = iota
	MouseX10                  // 9: presses
	MouseClicks               // 1000: presses and releases
	MouseDrags                // 1002: also motion with a button down
	MouseMotion               // 1003: also any motion
)

// MouseEncoding is the form of a mouse report.
type MouseEncoding uint8

// The encodings.
const (
	MouseBytes     MouseEncoding = iota
	MouseUTF8                    // 1005
	MouseSGR                     // 1006
	MouseURXVT                   // 1015
	MouseSGRPixels               // 1016
)

// MouseAction is what the pointer did.
type MouseAction uint8

// The actions.
const (
	MousePress MouseAction = iota
	MouseRelease
	MouseMove
)

// MouseEvent is an event for [Terminal.ReportMouse].
type MouseEvent struct {
	Action MouseAction
	// Button is numbered as in X: 1 to 3, 4 to 7 for wheels, then 8 to 11. In
	// a move it is the lowest button held, or 0.
	Button            int
	Col, Row          int // the cell of the screen, from 0; clamped to it
	X, Y              int // the pixel, from 0 at the first cell's corner
	Shift, Meta, Ctrl bool
}

// ReportMouse sends e to the program if its tracking mode asks for it. It
// returns whether the program has the pointer, even if e was not sent.
func (t *Terminal) ReportMouse(e MouseEvent) bool {
	if t.modes.Mouse == MouseOff || !t.permissions.Mouse {
		return false
	}
	if shown := (position{clamp(e.Col, 0, t.cols-1), clamp(e.Row, 0, t.rows-1)}); t.reflowed != nil {
		own := t.programCell(shown)
		dx, dy := own.x-shown.x, own.y-shown.y
		e.Col, e.Row, e.X, e.Y = e.Col+dx, e.Row+dy, e.X+dx*t.options.CellWidth, e.Y+dy*t.options.CellHeight
	}
	if t.locator.enabled {
		t.locatorEvent(e)
		return true
	}
	x, y := clamp(e.Col, 0, t.cols-1), clamp(e.Row, 0, t.rows-1)
	if t.modes.MouseEncoding == MouseSGRPixels {
		x, y = max(e.X, 0), max(e.Y, 0)
	}
	at := position{x + 1, y + 1}
	if !t.modes.Mouse.wants(e) || e.Action == MouseMove && at == t.lastMouse {
		return true
	}
	t.lastMouse = at
	t.send(t.appendMouse(t.beginReply(csi), e, at))
	return true
}

func (m MouseTracking) wants(e MouseEvent) bool {
	switch {
	case e.Button < 0 || e.Button > 11:
		return false
	case m == MouseX10:
		return e.Action == MousePress && e.Button >= 1 && e.Button <= 3
	case e.Action == MouseMove:
		return m == MouseMotion || m == MouseDrags && e.Button != 0
	case e.Action == MouseRelease:
		return e.Button != 4 && e.Button != 5
	}
	return true
}

func (t *Terminal) mouseCode(e MouseEvent, releaseHasButton bool) int {
	code := 3
	switch {
	case e.Action == MouseRelease && !releaseHasButton:
	case e.Button >= 4:
		code = e.Button/4*64 + e.Button%4
	case e.Button >= 1:
		code = e.Button - 1
	}
	if t.modes.Mouse == MouseX10 {
		return code
	}
	return code + 4*bit(e.Shift) + 8*bit(e.Meta) + 16*bit(e.Ctrl) + 32*bit(e.Action == MouseMove)
}

func (t *Terminal) appendMouse(b []byte, e MouseEvent, at position) []byte {
	switch t.modes.MouseEncoding {
	case MouseSGR, MouseSGRPixels:
		b = appendParams(append(b, '<'), t.mouseCode(e, true), at.x, at.y)
		return append(b, "Mm"[bit(e.Action == MouseRelease)])
	case MouseURXVT:
		return append(appendParams(b, 32+t.mouseCode(e, false), at.x, at.y), 'M')
	}
	b = append(b, 'M')
	// As in xterm, a coordinate past what the encoding holds is sent as NUL.
	for _, v := range [...]int{32 + t.mouseCode(e, false), 32 + at.x, 32 + at.y} {
		if t.modes.MouseEncoding == MouseUTF8 {
			b = utf8.AppendRune(b, rune(min(v, 0x800)%0x800))
		} else {
			b = append(b, byte(min(v, 0x100)))
		}
	}
	return b
}

// ReportFocus tells the program that the window gained or lost the focus, if
// it asked to be told.
func (t *Terminal) ReportFocus(focused bool) {
	if t.modes.FocusEvents && t.permissions.Mouse {
		t.send(append(t.beginReply(csi), "OI"[bit(focused)]))
	}
}
