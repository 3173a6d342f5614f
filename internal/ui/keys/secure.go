package keys

import (
	"errors"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/binding"
	"gxterm/internal/sys/notice"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// Secure is xterm's secure action: a grab of the keyboard, for typing a
// password. The colours are reversed exactly while the grab holds.
type Secure struct {
	needs        SecureNeeds
	wanted, held bool
}

type SecureNeeds struct {
	Conn   *xconn.Conn
	Window xproto.Window
	Status notice.Board
	Redraw func()
}

func NewSecure(needs SecureNeeds, actions *binding.Actions) *Secure {
	s := &Secure{needs: needs}
	actions.Toggle(resources.ActionSecure, func() bool { return s.wanted }, s.set)
	return s
}

func (s *Secure) set(on bool) {
	if s.wanted = on; on {
		s.grab()
		return
	}
	xproto.UngrabKeyboard(s.needs.Conn.X, xproto.TimeCurrentTime)
	s.held = false
	s.needs.Redraw()
}

func (s *Secure) grab() {
	cookie := xproto.GrabKeyboard(s.needs.Conn.X, false, s.needs.Window, xproto.TimeCurrentTime, xproto.GrabModeAsync, xproto.GrabModeAsync)
	xconn.Await(s.needs.Conn, cookie, func(reply *xproto.GrabKeyboardReply, err error) {
		if !s.wanted {
			return
		}
		s.held = err == nil && reply.Status == xproto.GrabStatusSuccess
		if s.wanted = s.held; !s.held {
			s.needs.Status.Refuse("the keyboard is not secure", errors.New("another client has it, or the window is hidden"))
		}
		s.needs.Redraw()
	})
}

// Handle asks again for a grab that has ended, as it does when a menu closes or
// the window is hidden.
func (s *Secure) Handle(ev xconn.Event) bool {
	if e, ok := ev.Event.(xproto.FocusOutEvent); ok && s.wanted && e.Mode == xproto.NotifyModeUngrab {
		s.grab()
	}
	return false
}

func (s *Secure) Overlay(f *term.Frame, _ *render.View) {
	f.ReverseVideo = f.ReverseVideo != s.held
}
