// Package mouse leads the pointer's events to bindings or to the program, and chooses its shape.
package mouse

import (
	"image"
	"math/bits"
	"slices"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/binding"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/event"
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/keys"
	"gxterm/internal/unicode/keysym"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

const heldButtons = xproto.ButtonMask1 | xproto.ButtonMask2 | xproto.ButtonMask3

// Mouse leads button and motion events to their bindings, or to a program that tracks the mouse.
type Mouse struct {
	needs Needs
	// reporting says that the program was told of the press that began this
	// gesture. It then gets the rest too, whatever the modifiers become.
	reporting bool
	last      click

	OnMove  event.Of[image.Point] // after each button or motion event
	OnLeave event.Listeners
}

type Needs struct {
	Cfg          *resources.Selection
	Window       xproto.Window
	Term         *term.Terminal
	Actions      *binding.Actions
	Keymap       keys.Keymap
	Cells        *display.CellMap
	ScrollAmount func(resources.Action) int
	Reply        func([]byte)
	ExpectEcho   func()
}

// click is the latest press of a button.
type click struct {
	button uint8
	count  int
	cell   image.Point
	time   xproto.Timestamp // of its release
}

func New(needs Needs) *Mouse { return &Mouse{needs: needs} }

func (p *Mouse) Handle(ev xconn.Event) bool {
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
		if event.Event == p.needs.Window && event.Mode == xproto.NotifyModeNormal {
			p.OnLeave.Call()
		}
	}
	if e.Event != p.needs.Window {
		return false
	}
	if p.needs.Actions.Accepts(ev) {
		// A click must not overtake a key that waits for a new keymap.
		p.needs.Keymap.WhenCurrent(func() {
			p.dispatch(binding.Trigger{
				Event: resources.Event{Kind: kind, State: e.State, Button: uint8(e.Detail), Modifiers: p.needs.Keymap.Modifiers()},
				Time:  e.Time,
				At:    image.Pt(int(e.EventX), int(e.EventY)),
				Root:  image.Pt(int(e.RootX), int(e.RootY)),
			})
		})
	}
	return true
}

func (p *Mouse) dispatch(t binding.Trigger) {
	t.Clicks = p.countClicks(t)
	actions := p.needs.Actions.Match(t)
	if t.Kind != resources.ButtonRelease && t.State&heldButtons == 0 {
		p.reporting = t.State&xproto.ModMaskShift == 0 && !slices.ContainsFunc(actions, overridesTracking)
	}
	switch {
	case p.reporting && p.needs.Term.ReportMouse(p.report(t)):
		p.last = click{}
		if t.Kind != resources.Motion {
			p.needs.ExpectEcho()
		}
	case t.Kind == resources.ButtonPress && p.scrollAlternate(actions):
		p.reporting = false
	default:
		p.reporting = false
		p.needs.Actions.Perform(actions, t)
	}
	p.OnMove.Call(t.At)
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
func (p *Mouse) countClicks(t binding.Trigger) int {
	if t.Kind == resources.ButtonPress {
		cell := p.needs.Cells.Cell(t.At)
		near := cell.Y == p.last.cell.Y && max(cell.X-p.last.cell.X, p.last.cell.X-cell.X) <= 1
		soon := time.Duration(t.Time-p.last.time)*time.Millisecond < p.needs.Cfg.MultiClickTime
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

func (p *Mouse) report(t binding.Trigger) term.MouseEvent {
	cell, at := p.needs.Cells.Cell(t.At), p.needs.Cells.OnGrid(t.At)
	e := term.MouseEvent{
		Button: int(t.Button), Col: cell.X, Row: cell.Y, X: at.X, Y: at.Y,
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
func (p *Mouse) scrollAlternate(actions []resources.Action) bool {
	modes := p.needs.Term.Modes()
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
	for range min(p.needs.ScrollAmount(actions[0]), term.MaxSize) {
		p.needs.Reply(keyboard.Encoder{}.Append(nil, key, modes))
	}
	p.needs.ExpectEcho()
	return true
}
