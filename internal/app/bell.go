package app

import (
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// minBellGap holds even if bellSuppressTime is 0, so that a flood of BEL is no flood of requests.
const minBellGap = 10 * time.Millisecond

// bell gets the user's attention.
type bell struct {
	bellNeeds
	visual   bool
	last     time.Time
	flashing *loop.Timer
}

type bellNeeds struct {
	cfg     *resources.Bell
	conn    *xconn.Conn
	term    *term.Terminal
	window  *window.Window
	focused func() bool
	redraw  func()
}

func newBell(needs bellNeeds, actions *bindings) *bell {
	b := &bell{bellNeeds: needs, visual: needs.cfg.Visual}
	actions.do(resources.ActionBell, b.ring)
	actions.do(resources.ActionVisualBell, b.flash)
	actions.flag(resources.ActionSetVisualBell, &b.visual)
	return b
}

func (b *bell) overlay(_ *term.Frame, v *render.View) { v.Flash = b.flashing.Pending() }

func (b *bell) ring() {
	modes := b.term.Modes()
	if modes.UrgentOnBell && !b.focused() {
		b.window.SetUrgent(true)
	}
	if time.Since(b.last) < max(b.cfg.SuppressTime, minBellGap) {
		return
	}
	b.last = time.Now()
	if b.visual {
		b.flash()
	} else {
		xproto.Bell(b.conn.X, 0)
	}
	if modes.RaiseOnBell {
		b.window.Raise()
	}
}

func (b *bell) flash() {
	if !b.flashing.Pending() {
		b.flashing = b.conn.Loop.After(b.cfg.VisualDelay, b.redraw)
		b.redraw()
	}
}
