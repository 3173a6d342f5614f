package app

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// focus knows whether keys come to the window. They do if it has the input
// focus, or if the focus follows the pointer and the pointer is inside.
type focus struct {
	app             *app
	assigned, hover bool
	onChange        listeners
}

func newFocus(a *app) *focus {
	f := &focus{app: a}
	a.conn.Handle(f.handle)
	return f
}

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
	if a := f.app; f.has() != had {
		a.term.ReportFocus(f.has())
		a.window.SetUrgent(false)
		f.onChange.call()
		a.pacer.redraw()
	}
	return false
}

func (f *focus) focusEvent(e xproto.FocusInEvent, in bool) {
	// A grab, such as a window manager's for a shortcut, only borrows the keyboard.
	if e.Event != f.app.window.ID || e.Mode == xproto.NotifyModeGrab || e.Mode == xproto.NotifyModeUngrab {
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
	if e.Event == f.app.window.ID && e.Detail != xproto.NotifyDetailInferior && !f.assigned {
		f.hover = in && e.SameScreenFocus&focusBit != 0
	}
}
