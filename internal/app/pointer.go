package app

import (
	"image"
	"math/bits"
	"slices"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/input/keysym"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

const heldButtons = xproto.ButtonMask1 | xproto.ButtonMask2 | xproto.ButtonMask3

// pointer leads button and motion events to their bindings, or to a program that tracks the mouse.
type pointer struct {
	app *app
	// reporting says that the program was told of the press that began this
	// gesture. It then gets the rest too, whatever the modifiers become.
	reporting bool
	last      click
}

// click is the latest press of a button.
type click struct {
	button uint8
	count  int
	cell   image.Point
	time   xproto.Timestamp // of its release
}

func newPointer(a *app) *pointer {
	p := &pointer{app: a}
	a.conn.Handle(p.handle)
	return p
}

func (p *pointer) handle(ev xconn.Event) bool {
	a := p.app
	var (
		kind resources.EventKind
		e    xproto.ButtonPressEvent
	)
	switch event := ev.Event.(type) {
	case xproto.ButtonPressEvent:
		kind, e = resources.ButtonPress, event
	case xproto.ButtonReleaseEvent:
		kind, e = resources.ButtonRelease, xproto.ButtonPressEvent(event)
	case xproto.MotionNotifyEvent:
		kind, e = resources.Motion, xproto.ButtonPressEvent{
			Time: event.Time, Event: event.Event, State: event.State,
			EventX: event.EventX, EventY: event.EventY, RootX: event.RootX, RootY: event.RootY,
		}
	case xproto.LeaveNotifyEvent:
		if event.Event == a.window.ID && event.Mode == xproto.NotifyModeNormal {
			a.links.hide()
		}
	}
	if e.Event != a.window.ID {
		return false
	}
	if !ev.Synthetic || a.bindings.sendEvents {
		// A click must not overtake a key that waits for a new keymap.
		a.keys.layout.WhenCurrent(func() {
			p.dispatch(trigger{
				Event: resources.Event{Kind: kind, State: e.State, Button: uint8(e.Detail), Modifiers: a.keys.modifiers()},
				Time:  e.Time,
				At:    image.Pt(int(e.EventX), int(e.EventY)),
				Root:  image.Pt(int(e.RootX), int(e.RootY)),
			})
		})
	}
	return true
}

func (p *pointer) dispatch(t trigger) {
	a := p.app
	t.Clicks = p.countClicks(t)
	actions := a.bindings.match(t)
	if t.Kind != resources.ButtonRelease && t.State&heldButtons == 0 {
		p.reporting = t.State&xproto.ModMaskShift == 0 && !slices.ContainsFunc(actions, overridesTracking)
	}
	switch {
	case p.reporting && a.term.ReportMouse(p.report(t)):
		p.last = click{}
		if t.Kind != resources.Motion {
			a.pacer.expectEcho()
		}
	case t.Kind == resources.ButtonPress && p.scrollAlternate(actions):
		p.reporting = false
	default:
		p.reporting = false
		a.bindings.perform(actions, t)
	}
	a.links.point(t.At)
}

// overridesTracking reports whether an action is carried out even while a
// program tracks the mouse. Those of a plain click, drag or wheel are not.
func overridesTracking(act resources.Action) bool {
	switch act.Name {
	case resources.ActionSelectStart, resources.ActionSelectExtend, resources.ActionSelectEnd,
		resources.ActionStartExtend, resources.ActionInsertSelection, resources.ActionIgnore,
		resources.ActionPointerButton, resources.ActionPointerMotion:
		return false
	case resources.ActionScrollBack, resources.ActionScrollForw:
		return act.Arg(2) == ""
	}
	return true
}

// countClicks returns which press of a multiple click a button event belongs to.
func (p *pointer) countClicks(t trigger) int {
	if t.Kind == resources.ButtonPress {
		cell := p.cell(t.At)
		near := cell.Y == p.last.cell.Y && max(cell.X-p.last.cell.X, p.last.cell.X-cell.X) <= 1
		soon := time.Duration(t.Time-p.last.time)*time.Millisecond < p.app.cfg.Selection.MultiClickTime
		if t.Button != p.last.button || !near || !soon {
			p.last.count = 0
		}
		p.last = click{button: t.Button, count: p.last.count + 1, cell: cell}
	}
	if t.Button != p.last.button {
		return 1
	}
	p.last.time = t.Time
	return p.last.count
}

func (p *pointer) report(t trigger) term.MouseEvent {
	cell, area := p.cell(t.At), p.area()
	e := term.MouseEvent{
		Button: int(t.Button), Col: cell.X, Row: cell.Y, X: t.At.X - area.Min.X, Y: t.At.Y - area.Min.Y,
		Shift: t.State&xproto.ModMaskShift != 0,
		Ctrl:  t.State&xproto.ModMaskControl != 0,
		Meta:  t.State&(xproto.ModMask1|t.Modifiers.Meta) != 0,
	}
	switch held := t.State & heldButtons; {
	case t.Kind == resources.ButtonRelease:
		e.Action = term.MouseRelease
	case t.Kind == resources.Motion && held != 0:
		e.Action, e.Button = term.MouseMove, 1+bits.TrailingZeros16(held/xproto.ButtonMask1)
	case t.Kind == resources.Motion:
		e.Action = term.MouseMove
	}
	return e
}

// scrollAlternate sends cursor keys in place of scrolling, if mode 1007 asks for that.
func (p *pointer) scrollAlternate(actions []resources.Action) bool {
	a := p.app
	modes := a.term.Modes()
	if !modes.AlternateScroll || !modes.AlternateScreen || len(actions) == 0 {
		return false
	}
	var key keyboard.Key
	switch actions[0].Name {
	case resources.ActionScrollBack:
		key.Sym = keysym.Up
	case resources.ActionScrollForw:
		key.Sym = keysym.Down
	default:
		return false
	}
	key.Plain = key.Sym
	for range min(a.viewport.amount(actions[0]), term.MaxSize) {
		a.program.reply(keyboard.Encoder{}.Append(nil, key, modes))
	}
	a.pacer.expectEcho()
	return true
}

// area is the part of the window that the cells cover.
func (p *pointer) area() image.Rectangle {
	cols, rows := p.app.term.Size()
	cell := p.app.fonts.cell()
	return image.Rect(0, 0, cols*cell.X, rows*cell.Y).Add(p.app.layout.origin())
}

// cell returns the column and row nearest to a pixel. To the right of the
// cells the column is one past the last, so that a drag can take in the last.
func (p *pointer) cell(at image.Point) image.Point {
	cols, rows := p.app.term.Size()
	size := p.app.fonts.cell()
	at = at.Sub(p.app.layout.origin())
	return image.Pt(max(0, min(at.X/size.X, cols)), max(0, min(at.Y/size.Y, rows-1)))
}

// textAt returns the place in the text that is shown at a pixel.
func (p *pointer) textAt(at image.Point) term.Point {
	cell := p.cell(at)
	point := term.Point{Line: p.app.viewport.top() + term.Line(cell.Y), Col: cell.X}
	if p.app.term.LineInfo(point.Line).Size != term.SingleWidth {
		point.Col /= 2
	}
	return point
}
