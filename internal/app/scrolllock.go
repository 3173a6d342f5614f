package app

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/config/declared"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
)

// scrollLock keeps the same lines in view while the keyboard's Scroll Lock light is on.
type scrollLock struct {
	scrollLockNeeds
	on      bool
	changes int // tells a reading of the light that a later key has outdated
}

type scrollLockNeeds struct {
	cfg      *resources.Scroll
	viewport *viewport
	light    scrollLockLight
	focused  func() bool
}

func newScrollLock(needs scrollLockNeeds, actions *bindings) *scrollLock {
	l := &scrollLock{scrollLockNeeds: needs}
	l.viewport.holdWhile(l.locked)
	actions.toggle(declared.ActionScrollLock, l.locked, func(on bool) {
		if l.cfg.AllowLock {
			l.light.set(on)
			l.set(on)
		}
	})
	return l
}

func (l *scrollLock) locked() bool { return l.on && l.cfg.AllowLock }

func (l *scrollLock) set(on bool) {
	l.on = on
	l.changes++
	l.viewport.followHolds()
}

// followFocus takes up what the key did in other windows.
func (l *scrollLock) followFocus() {
	if !l.cfg.AllowLock || !l.focused() {
		return
	}
	asked := l.changes
	l.light.read(func(on bool) {
		if l.changes == asked {
			l.set(on)
		}
	})
}

// scrollLockLight is the keyboard's third LED.
type scrollLockLight struct{ conn *xconn.Conn }

const scrollLockLED = 3

func (l scrollLockLight) set(on bool) {
	mode := uint32(xproto.LedModeOff)
	if on {
		mode = xproto.LedModeOn
	}
	xproto.ChangeKeyboardControl(l.conn.X, xproto.KbLed|xproto.KbLedMode, []uint32{scrollLockLED, mode})
}

func (l scrollLockLight) read(done func(on bool)) {
	xconn.Await(l.conn, xproto.GetKeyboardControl(l.conn.X), func(reply *xproto.GetKeyboardControlReply, err error) {
		if err == nil {
			done(reply.LedMask&(1<<(scrollLockLED-1)) != 0)
		}
	})
}
