package toplevel

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/event"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/term"
)

// Focus knows whether keys come to the window. They do if it has the input
// focus, or if the focus follows the pointer and the pointer is inside.
type Focus struct {
	needs           FocusNeeds
	assigned, hover bool
	OnChange        event.Listeners
}

type FocusNeeds struct {
	Window *window.Window
	Term   *term.Terminal
	Redraw func()
}

func NewFocus(needs FocusNeeds) *Focus { return &Focus{needs: needs} }

func (f *Focus) Has() bool { return f.assigned || f.hover }

func (f *Focus) Handle(ev xconn.Event) bool {
	had := f.Has()
	switch e := ev.Event.(type) {
	case xproto.FocusInEvent:
		f.focusEvent(e, true)
	case xproto.FocusOutEvent:
		f.focusEvent(xproto.FocusInEvent(e), false)
	case xproto.EnterNotifyEvent:
		f.crossing(e, true)
	case xproto.LeaveNotifyEvent:
		f.crossing(xproto.EnterNotifyEvent(e), false)
	}
	if f.Has() != had {
		f.needs.Term.ReportFocus(f.Has())
		f.needs.Window.SetUrgent(false)
		f.OnChange.Call()
		f.needs.Redraw()
	}
	return false
}

func (f *Focus) focusEvent(e xproto.FocusInEvent, in bool) {
	// A grab, such as a window manager's for a shortcut, only borrows the keyboard.
	if e.Event != f.needs.Window.ID || e.Mode == xproto.NotifyModeGrab || e.Mode == xproto.NotifyModeUngrab {
		return
	}
	if e.Detail == xproto.NotifyDetailPointer {
		f.hover = in
	} else {
		f.assigned, f.hover = in, false
	}
}

func (f *Focus) crossing(e xproto.EnterNotifyEvent, in bool) {
	const focusBit = 1 // of SameScreenFocus
	if e.Event == f.needs.Window.ID && e.Detail != xproto.NotifyDetailInferior && !f.assigned {
		f.hover = in && e.SameScreenFocus&focusBit != 0
	}
}
