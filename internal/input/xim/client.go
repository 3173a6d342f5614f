// Package xim is a client of the X Input Method protocol, through which
// fcitx, ibus, uim and their kin type Chinese, Japanese and Korean.
//
// A Client never blocks. It connects when a server appears, and while there is
// none, keys come straight back. While a server pauses, keys wait for it, except
// for urgent ones. If it dies or sends nonsense, the keys that it had not dealt
// with come back in order. All methods and callbacks run on the connection's loop.
package xim

import (
	"errors"
	"fmt"
	"image"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/unicode/keysym"
	"gxterm/internal/x11/xconn"
)

const (
	// pauseTime is how long a server may sit on a key before urgent keys pass it by.
	pauseTime = 250 * time.Millisecond
	// hangTime is how much longer it may before Escape gives it up.
	hangTime = 3 * time.Second
	// handshakeTime is the first wait for each step of the handshake.
	handshakeTime = time.Second
	// After a fault the client tries again, each time four times later, and in
	// the end only when the server registers anew.
	firstRetry = 250 * time.Millisecond
	maxRetries = 5
)

// Options configures a Client. Every callback must be set.
type Options struct {
	Servers []string // see ServerNames
	Styles  []Style  // best first
	Locale  string   // such as "ja_JP.UTF-8"
	Window  xproto.Window

	// Key gets each key that the input method did not use.
	Key func(Key)
	// Commit gets finished text. If that is empty, sym may name a key.
	Commit func(text string, sym keysym.Keysym)
	// Preedit gets the text to draw at the cursor, valid until the next call.
	Preedit func(Preedit)
	// Urgent reports whether a press must not wait for a server that pauses.
	Urgent func(Key) bool
	// Hung says that keys have long been waiting for a server, and that Escape
	// now takes them back.
	Hung func(server string)
	Warn func(error)
}

// Client is the input method of one window.
type Client struct {
	conn *xconn.Conn
	opts Options

	started bool // the atoms are known
	search  int  // numbers the searches, so that only the last counts
	server  string
	link    *transport // nil while there is no server
	session *session   // nil until the server has answered

	focused bool
	spot    image.Point

	silence  silence
	watchdog *loop.Timer
	retry    *loop.Timer
	faults   int // since the server last dealt with a key
}

// silence grades how long the server has owed a receipt.
type silence uint8

const (
	answering silence = iota
	paused
	hung
)

// New returns a Client, which starts to look for a server. With no
// opts.Servers it makes no request at all.
func New(conn *xconn.Conn, opts Options) *Client {
	c := &Client{conn: conn, opts: opts}
	if len(opts.Servers) == 0 {
		return c
	}
	conn.PrefetchAtoms(atomServers, atomConnect, atomProtocol, atomMoreData, atomLocales)
	for i := range propertyCount {
		conn.PrefetchAtoms(propertyName(i))
	}
	for _, name := range opts.Servers {
		conn.PrefetchAtoms(selectionName(name))
	}
	conn.Handle(c.handle)
	conn.Fence().Then(func([]byte, error) {
		c.started = true
		c.findServer()
	})
	return c
}

func selectionName(server string) string { return "@server=" + server }

// Connected reports whether keys now go to a server.
func (c *Client) Connected() bool { return c.session != nil && c.session.ready() }

// Filter offers a key to the input method. Options.Key gets it back if it is
// not used: at once when there is no server.
func (c *Client) Filter(key Key) {
	if !c.Connected() {
		c.opts.Key(key)
		return
	}
	if !key.Release {
		c.SetFocus(true)
	}
	switch press := !key.Release; {
	case press && c.silence >= paused && c.opts.Urgent(key):
		c.opts.Key(key)
	case press && c.silence == hung && key.Sym == keysym.Escape:
		c.fail(errors.New("it does not answer"))
	default:
		s := c.session
		idle := !s.keys.waiting()
		s.keys.add(key)
		if idle {
			c.armWatchdog()
		} else if c.silence == hung {
			c.opts.Hung(c.server)
		}
	}
}

// SetFocus says whether the window has the keyboard.
func (c *Client) SetFocus(focused bool) {
	c.focused = focused
	if c.session != nil {
		c.session.setFocus(focused)
	}
}

// SetSpot says where in the window the candidates belong.
func (c *Client) SetSpot(spot image.Point) {
	if spot != c.spot {
		if c.spot = spot; c.session != nil {
			c.session.setSpot(spot)
		}
	}
}

// Close takes leave of the server, which otherwise may keep the input context for ever. It calls
// done once the server has answered, or has had time to: SCIM dies, for all its clients, if a
// window is gone when it comes to answer an earlier request.
func (c *Client) Close(done func()) {
	c.search++
	c.retry.Stop()
	c.started = false
	link, connected := c.link, c.session != nil
	c.endSession()
	finish := func() {
		c.disconnect()
		done()
	}
	if !connected {
		finish()
		return
	}
	c.watchdog = c.conn.Loop.After(pauseTime, finish)
	link.failed = func(error) { finish() }
	link.received = func(packet []byte) {
		if opcode(packet[0]) == opDisconnectReply {
			finish()
		}
	}
}

func (c *Client) handle(event xconn.Event) bool {
	if c.link != nil && c.link.handle(event) {
		return true
	}
	switch ev := event.Event.(type) {
	case xproto.PropertyNotifyEvent:
		if c.started && ev.Window == c.conn.Screen.Root && ev.Atom == c.conn.Atom(atomServers) && !c.Connected() {
			c.faults = 0
			c.findServer()
		}
	case xproto.ConfigureNotifyEvent:
		// Servers turn the spot into a place on the screen only when they get it.
		if ev.Window == c.opts.Window && c.session != nil {
			c.session.setSpot(c.spot)
		}
	}
	return false
}

// findServer connects to the first of the servers that runs. A server takes its
// selection before it touches XIM_SERVERS, so none can slip between the two.
func (c *Client) findServer() {
	c.retry.Stop()
	c.conn.WatchRoot(xproto.EventMaskPropertyChange, true)
	c.search++
	search := c.search
	for _, name := range c.opts.Servers {
		cookie := xproto.GetSelectionOwner(c.conn.X, c.conn.Atom(selectionName(name)))
		xconn.Await(c.conn, cookie, func(reply *xproto.GetSelectionOwnerReply, err error) {
			if err == nil && reply.Owner != 0 && search == c.search && !c.Connected() {
				c.search++
				c.connect(name, reply.Owner)
			}
		})
	}
}

// connect starts a handshake. Keys go straight through until it is done.
func (c *Client) connect(name string, owner xproto.Window) {
	c.disconnect()
	c.server = name
	c.link = &transport{conn: c.conn, owner: owner, received: c.receive, failed: c.fail}
	c.link.opened = func() {
		c.session = newSession(&c.opts, c.link.send)
		c.session.setFocus(c.focused)
		c.session.setSpot(c.spot)
	}
	c.link.open(c.conn.Atom(selectionName(name)))
	c.watchHandshake()
}

// watchHandshake starts again if the server stops answering, as fcitx5 now and
// then does while it starts up. The last try waits for ever.
func (c *Client) watchHandshake() {
	c.watchdog.Stop()
	if !c.Connected() && c.faults < maxRetries {
		c.watchdog = c.conn.Loop.After(handshakeTime<<c.faults, func() {
			c.faults++
			c.findServer()
		})
	}
}

func (c *Client) receive(packet []byte) {
	s := c.session
	s.locales = c.link.locales
	wasReady, receipts := s.ready(), s.keys.receipts
	switch err := s.receive(packet); {
	case s != c.session: // A callback closed the client.
	case err != nil:
		c.fail(err)
	case s.keys.receipts != receipts:
		c.faults = 0
		c.armWatchdog()
	case !wasReady:
		c.watchHandshake()
	}
}

// armWatchdog starts the wait for the next receipt, if one is due.
func (c *Client) armWatchdog() {
	c.watchdog.Stop()
	c.silence = answering
	s := c.session
	if s == nil || !s.keys.waiting() {
		return
	}
	c.watchdog = c.conn.Loop.After(pauseTime, func() {
		c.silence = paused
		c.watchdog = c.conn.Loop.After(hangTime, func() {
			c.silence = hung
			c.opts.Hung(c.server)
		})
		s.keys.expedite(c.opts.Urgent)
	})
}

func (c *Client) fail(err error) {
	gone := errors.Is(err, errGone)
	if !gone && c.faults == 0 {
		c.opts.Warn(fmt.Errorf("input method %s: %w; keys bypass it until it recovers", c.server, err))
	}
	c.disconnect()
	switch {
	case !c.started:
	case gone && c.faults == 0:
		c.findServer()
	case c.faults < maxRetries:
		c.retry = c.conn.Loop.After(firstRetry<<(2*c.faults), c.findServer)
	}
	c.faults++
}

func (c *Client) endSession() {
	s := c.session
	c.session, c.silence = nil, answering
	c.watchdog.Stop()
	if s != nil {
		s.end()
	}
}

func (c *Client) disconnect() {
	link := c.link
	c.link = nil
	c.endSession()
	if link != nil {
		link.close()
	}
}
