package viewport

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/binding"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
)

// ScrollLock keeps the same lines in view while the keyboard's Scroll Lock light is on.
type ScrollLock struct {
	needs   ScrollLockNeeds
	on      bool
	changes int // tells a reading of the light that a later key has outdated
}

type ScrollLockNeeds struct {
	Cfg      *resources.Scroll
	Viewport *Viewport
	Light    Light
	Focused  func() bool
}

func NewScrollLock(needs ScrollLockNeeds, actions *binding.Actions) *ScrollLock {
	l := &ScrollLock{needs: needs}
	l.needs.Viewport.HoldWhile(l.locked)
	actions.Toggle(resources.ActionScrollLock, l.locked, func(on bool) {
		if l.needs.Cfg.AllowLock {
			l.needs.Light.set(on)
			l.set(on)
		}
	})
	return l
}

func (l *ScrollLock) locked() bool { return l.on && l.needs.Cfg.AllowLock }

func (l *ScrollLock) set(on bool) {
	l.on = on
	l.changes++
	l.needs.Viewport.FollowHolds()
}

// FollowFocus takes up what the key did in other windows.
func (l *ScrollLock) FollowFocus() {
	if !l.needs.Cfg.AllowLock || !l.needs.Focused() {
		return
	}
	asked := l.changes
	l.needs.Light.read(func(on bool) {
		if l.changes == asked {
			l.set(on)
		}
	})
}

// Light is the keyboard's third LED.
type Light struct{ Conn *xconn.Conn }

const scrollLockLED = 3

func (l Light) set(on bool) {
	mode := uint32(xproto.LedModeOff)
	if on {
		mode = xproto.LedModeOn
	}
	xproto.ChangeKeyboardControl(l.Conn.X, xproto.KbLed|xproto.KbLedMode, []uint32{scrollLockLED, mode})
}

func (l Light) read(done func(on bool)) {
	xconn.Await(l.Conn, xproto.GetKeyboardControl(l.Conn.X), func(reply *xproto.GetKeyboardControlReply, err error) {
		if err == nil {
			done(reply.LedMask&(1<<(scrollLockLED-1)) != 0)
		}
	})
}
