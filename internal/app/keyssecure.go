package app

import (
	"errors"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/config/declared"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/term"
)

// secureKeyboard is xterm's secure action: a grab of the keyboard, for typing a
// password. The colours are reversed exactly while the grab holds.
type secureKeyboard struct {
	secureNeeds
	wanted, held bool
}

type secureNeeds struct {
	conn   *xconn.Conn
	window xproto.Window
	status notices
	redraw func()
}

func newSecureKeyboard(needs secureNeeds, actions *bindings) *secureKeyboard {
	s := &secureKeyboard{secureNeeds: needs}
	actions.toggle(declared.ActionSecure, func() bool { return s.wanted }, s.set)
	return s
}

func (s *secureKeyboard) set(on bool) {
	if s.wanted = on; on {
		s.grab()
		return
	}
	xproto.UngrabKeyboard(s.conn.X, xproto.TimeCurrentTime)
	s.held = false
	s.redraw()
}

func (s *secureKeyboard) grab() {
	cookie := xproto.GrabKeyboard(s.conn.X, false, s.window, xproto.TimeCurrentTime, xproto.GrabModeAsync, xproto.GrabModeAsync)
	xconn.Await(s.conn, cookie, func(reply *xproto.GrabKeyboardReply, err error) {
		if !s.wanted {
			return
		}
		s.held = err == nil && reply.Status == xproto.GrabStatusSuccess
		if s.wanted = s.held; !s.held {
			s.status.refuse("the keyboard is not secure", errors.New("another client has it, or the window is hidden"))
		}
		s.redraw()
	})
}

// handle asks again for a grab that has ended, as it does when a menu closes or
// the window is hidden.
func (s *secureKeyboard) handle(ev xconn.Event) bool {
	if e, ok := ev.Event.(xproto.FocusOutEvent); ok && s.wanted && e.Mode == xproto.NotifyModeUngrab {
		s.grab()
	}
	return false
}

func (s *secureKeyboard) overlay(f *term.Frame, _ *render.View) {
	f.ReverseVideo = f.ReverseVideo != s.held
}
