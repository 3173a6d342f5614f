package app

import (
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/resources"
)

// minBellGap holds even if bellSuppressTime is 0, so that a flood of BEL is no flood of requests.
const minBellGap = 10 * time.Millisecond

// bell gets the user's attention.
type bell struct {
	app      *app
	visual   bool
	last     time.Time
	flashing *loop.Timer
}

func newBell(a *app) *bell {
	b := &bell{app: a, visual: a.cfg.Bell.Visual}
	a.bindings.do(resources.ActionBell, b.ring)
	a.bindings.do(resources.ActionVisualBell, b.flash)
	a.bindings.flag(resources.ActionSetVisualBell, &b.visual)
	return b
}

func (b *bell) ring() {
	a := b.app
	modes := a.term.Modes()
	if modes.UrgentOnBell && !a.focus.has() {
		a.window.SetUrgent(true)
	}
	if time.Since(b.last) < max(a.cfg.Bell.SuppressTime, minBellGap) {
		return
	}
	b.last = time.Now()
	if b.visual {
		b.flash()
	} else {
		xproto.Bell(a.conn.X, 0)
	}
	if modes.RaiseOnBell {
		a.window.Raise()
	}
}

func (b *bell) flash() {
	if !b.flashing.Pending() {
		b.flashing = b.app.loop.After(b.app.cfg.Bell.VisualDelay, b.app.pacer.redraw)
		b.app.pacer.redraw()
	}
}
