// Package bell rings or flashes for a program, and for typing near the margin.
package bell

import (
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/binding"
	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// minBellGap holds even if bellSuppressTime is 0, so that a flood of BEL is no flood of requests.
const minBellGap = 10 * time.Millisecond

// Bell gets the user's attention.
type Bell struct {
	needs    Needs
	last     time.Time
	flashing *loop.Timer
}

type Needs struct {
	Cfg     *resources.Bell
	Conn    *xconn.Conn
	Term    *term.Terminal
	Window  *window.Window
	Focused func() bool
	Redraw  func()
}

func New(needs Needs, actions *binding.Actions) *Bell {
	b := &Bell{needs: needs}
	actions.Do(resources.ActionBell, b.Ring)
	actions.Do(resources.ActionVisualBell, b.flash)
	actions.Flag(resources.ActionSetVisualBell, &b.needs.Cfg.Visual)
	return b
}

func (b *Bell) Overlay(_ *term.Frame, v *render.View) { v.Flash = b.flashing.Pending() }

func (b *Bell) Ring() {
	modes := b.needs.Term.Modes()
	if modes.UrgentOnBell && !b.needs.Focused() {
		b.needs.Window.SetUrgent(true)
	}
	if time.Since(b.last) < max(b.needs.Cfg.SuppressTime, minBellGap) {
		return
	}
	b.last = time.Now()
	if b.needs.Cfg.Visual {
		b.flash()
	} else {
		xproto.Bell(b.needs.Conn.X, 0)
	}
	if modes.RaiseOnBell {
		b.needs.Window.Raise()
	}
}

func (b *Bell) flash() {
	if !b.flashing.Pending() {
		b.flashing = b.needs.Conn.Loop.After(b.needs.Cfg.VisualDelay, b.needs.Redraw)
		b.needs.Redraw()
	}
}
