package settings

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/resources"
)

const screenResources = "SCREEN_RESOURCES"

// Server reads the resources that xrdb has loaded into an X server.
type Server struct {
	conn      *xconn.Conn
	perScreen xproto.Atom // None if no client has named it yet

	pendingAtom   xproto.InternAtomCookie
	pendingGlobal func() string
}

// AskServer sends its requests and does not wait, so that they share a round trip with others.
func AskServer(c *xconn.Conn) *Server {
	// Select PropertyNotify before reading the properties, or a change in between would be missed.
	c.WatchRoot(xproto.EventMaskPropertyChange, true)
	if first := c.Setup.Roots[0].Root; first != c.Screen.Root {
		xproto.ChangeWindowAttributes(c.X, first, xproto.CwEventMask, []uint32{xproto.EventMaskPropertyChange})
	}
	s := &Server{conn: c}
	s.ask()
	return s
}

func (s *Server) ask() {
	s.pendingGlobal = textProperty(s.conn, s.conn.Setup.Roots[0].Root, xproto.AtomResourceManager)
	s.pendingAtom = xproto.InternAtom(s.conn.X, true, uint16(len(screenResources)), screenResources)
}

// Environment waits for the server's resources. Each call but the first asks again.
func (s *Server) Environment() resources.Environment {
	if s.pendingGlobal == nil {
		s.ask()
	}
	screen := s.conn.Screen
	env := resources.Environment{
		ResourceManager: s.pendingGlobal(),
		Width:           int(screen.WidthInPixels), Height: int(screen.HeightInPixels), Depth: int(screen.RootDepth),
	}
	if reply, err := s.pendingAtom.Reply(); err == nil && reply.Atom != xproto.AtomNone {
		s.perScreen, env.ScreenResources = reply.Atom, textProperty(s.conn, screen.Root, reply.Atom)()
	}
	s.pendingGlobal = nil
	return env
}

// watch calls changed whenever the resources may have changed.
func (s *Server) watch(changed func()) {
	s.conn.Handle(func(ev xconn.Event) bool {
		if e, ok := ev.Event.(xproto.PropertyNotifyEvent); ok && (e.Atom == xproto.AtomResourceManager || e.Atom == s.perScreen) {
			changed()
		}
		return false
	})
}

// textProperty asks for a property, and returns a function that waits for it.
func textProperty(c *xconn.Conn, w xproto.Window, name xproto.Atom) func() string {
	const maxWords = 4 << 20
	cookie := xproto.GetProperty(c.X, false, w, name, xproto.AtomString, 0, maxWords)
	return func() string {
		reply, err := cookie.Reply()
		if err != nil {
			return ""
		}
		return string(reply.Value)
	}
}
