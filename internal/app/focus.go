package app

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/term"
)

// focus knows whether keys come to the window. They do if it has the input
// focus, or if the focus follows the pointer and the pointer is inside.
type focus struct {
	focusNeeds
	assigned, hover bool
	onChange        listeners
}

type focusNeeds struct {
	window *window.Window
	term   *term.Terminal
	redraw func()
}

func newFocus(needs focusNeeds) *focus { return &focus{focusNeeds: needs} }

func (f *focus) has() bool { return f.assigned || f.hover }

func (f *focus) handle(ev xconn.Event) bool {
	had := f.has()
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
	if f.has() != had {
		f.term.ReportFocus(f.has())
		f.window.SetUrgent(false)
		f.onChange.call()
		f.redraw()
	}
	return false
}

func (f *focus) focusEvent(e xproto.FocusInEvent, in bool) {
	// A grab, such as a window manager's for a shortcut, only borrows the keyboard.
	if e.Event != f.window.ID || e.Mode == xproto.NotifyModeGrab || e.Mode == xproto.NotifyModeUngrab {
		return
	}
	if e.Detail == xproto.NotifyDetailPointer {
		f.hover = in
	} else {
		f.assigned, f.hover = in, false
	}
}

func (f *focus) crossing(e xproto.EnterNotifyEvent, in bool) {
	const focusBit = 1 // of SameScreenFocus
	if e.Event == f.window.ID && e.Detail != xproto.NotifyDetailInferior && !f.assigned {
		f.hover = in && e.SameScreenFocus&focusBit != 0
	}
}
