package xim

import (
	"errors"
	"strconv"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

const (
	atomServers  = "XIM_SERVERS"
	atomConnect  = "_XIM_XCONNECT"
	atomProtocol = "_XIM_PROTOCOL"
	atomMoreData = "_XIM_MOREDATA"
	atomLocales  = "LOCALES"

	// messageSize is what one ClientMessage holds.
	messageSize = 20
	// propertyCount exceeds the packets that can be in flight, because some
	// servers lose data when two packets share a property.
	propertyCount = 12
	// maxBacklog and maxBuffered bound what a server can make the client hold.
	maxBacklog  = 1 << 14
	maxBuffered = 4 * maxPacket
)

func propertyName(i int) string { return "_GXTERM_XIM_" + strconv.Itoa(i) }

// transport carries packets in ClientMessages and window properties (The Input
// Method Protocol, appendix D).
//
// The server's windows can vanish at any moment. Requests that name them are
// of the checked kind and nobody checks them, which drops their errors.
type transport struct {
	conn *xconn.Conn
	// window is ours, owner has the server's selection, and peer is the
	// server's end, which is 0 until it has answered.
	window, owner, peer xproto.Window

	// locales is the list that the server gave when asked.
	locales string

	opened   func()
	received func([]byte)
	failed   func(error)

	// A server that takes no properties needs long packets split. One that
	// watches its properties needs no ClientMessage about them.
	splits, watches bool
	nextProperty    int

	partial  []byte // a packet that came in several ClientMessages
	inbox    []*incoming
	unread   map[xproto.Atom][]byte // fetched, but not yet announced
	buffered int
	closed   bool
}

// incoming is a packet's place in the order of arrival. Its data is nil while
// its property is being fetched.
type incoming struct{ data []byte }

// open asks the server for its locales and for a connection. It answers in
// that order, so the list is in before the session needs it.
func (t *transport) open(selection xproto.Atom) {
	c := t.conn
	// The id is never freed, so a server that wakes up late cannot reach a newer connection.
	t.window = xproto.Window(c.NewID())
	t.unread = map[xproto.Atom][]byte{}
	xproto.CreateWindow(c.X, 0, t.window, c.Screen.Root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0, 0, nil)
	t.watch(t.owner, xproto.EventMaskStructureNotify)
	xproto.ConvertSelection(c.X, t.window, selection, c.Atom(atomLocales), c.Atom(atomLocales), xproto.TimeCurrentTime)
	t.message32(t.owner, atomConnect, uint32(t.window), 0)
}

func (t *transport) close() {
	t.closed = true
	// A server that has yet to answer may still write to the window, and SCIM dies if it is gone.
	if t.peer != 0 {
		xproto.DestroyWindowChecked(t.conn.X, t.window)
	}
}

func (t *transport) watch(window xproto.Window, mask uint32) {
	xproto.ChangeWindowAttributesChecked(t.conn.X, window, xproto.CwEventMask, []uint32{mask})
}

func (t *transport) message(to xproto.Window, kind string, format byte, data []byte) {
	event := packet{xproto.ClientMessage, format, 0, 0}.u32(uint32(to), uint32(t.conn.Atom(kind)))
	event = append(append(event, data...), make([]byte, messageSize-len(data))...)
	xproto.SendEventChecked(t.conn.X, false, to, xproto.EventMaskNoEvent, string(event))
}

func (t *transport) message32(to xproto.Window, kind string, first, second uint32) {
	t.message(to, kind, 32, packet{}.u32(first, second))
}

func (t *transport) send(data []byte) {
	for t.splits && len(data) > messageSize {
		t.message(t.peer, atomMoreData, 8, data[:messageSize])
		data = data[messageSize:]
	}
	if len(data) <= messageSize {
		t.message(t.peer, atomProtocol, 8, data)
		return
	}
	property := t.conn.Atom(propertyName(t.nextProperty))
	t.nextProperty = (t.nextProperty + 1) % propertyCount
	xproto.ChangePropertyChecked(t.conn.X, xproto.PropModeAppend, t.peer, property, xproto.AtomString, 8, uint32(len(data)), data)
	if !t.watches {
		t.message32(t.peer, atomProtocol, uint32(len(data)), uint32(property))
	}
}

var errGone = errors.New("it has exited")

// handle reports whether the event belongs to this connection.
func (t *transport) handle(event xconn.Event) bool {
	switch ev := event.Event.(type) {
	case xproto.ClientMessageEvent:
		if ev.Window == t.window {
			t.handleMessage(ev)
			return true
		}
	case xproto.SelectionNotifyEvent:
		if ev.Requestor == t.window {
			t.fetchLocales()
			return true
		}
	case xproto.PropertyNotifyEvent:
		if ev.Window == t.window {
			if ev.State == xproto.PropertyNewValue && ev.Atom != t.conn.Atom(atomLocales) {
				t.fetch(ev.Atom, 0)
			}
			return true
		}
	case xproto.DestroyNotifyEvent:
		if ev.Window == t.owner || ev.Window == t.peer {
			// What the server said before it went may still be on its way.
			xconn.Await(t.conn, xproto.GetInputFocus(t.conn.X), func(*xproto.GetInputFocusReply, error) { t.fail(errGone) })
			return true
		}
	}
	return false
}

func (t *transport) fetchLocales() {
	cookie := xproto.GetProperty(t.conn.X, true, t.window, t.conn.Atom(atomLocales), xproto.GetPropertyTypeAny, 0, maxPacket/4)
	xconn.Await(t.conn, cookie, func(reply *xproto.GetPropertyReply, err error) {
		if err == nil {
			t.locales = string(reply.Value)
		}
	})
}

func (t *transport) fail(err error) {
	if !t.closed {
		t.failed(err)
	}
}

func (t *transport) handleMessage(ev xproto.ClientMessageEvent) {
	words := ev.Data.Data32
	switch {
	case t.peer == 0:
		if ev.Type == t.conn.Atom(atomConnect) && words[0] != 0 {
			t.accept(xproto.Window(words[0]), words[1], words[2])
		}
	case len(t.inbox) >= maxBacklog || len(t.partial) > maxPacket:
		t.fail(errors.New("it sends without end"))
	case ev.Type == t.conn.Atom(atomMoreData):
		t.partial = append(t.partial, ev.Data.Data8...)
	case ev.Type != t.conn.Atom(atomProtocol):
	case ev.Format == 32:
		t.fetch(xproto.Atom(words[1]), int(words[0]))
	default:
		slot := &incoming{}
		t.inbox = append(t.inbox, slot)
		data := append(t.partial, ev.Data.Data8...)
		t.partial = nil
		t.buffered += len(data)
		t.fill(slot, data)
	}
}

func (t *transport) accept(peer xproto.Window, major, minor uint32) {
	t.peer, t.splits, t.watches = peer, major == 0 && minor == 1, major > 0
	t.watch(peer, xproto.EventMaskStructureNotify)
	if t.watches {
		t.watch(t.window, xproto.EventMaskPropertyChange)
	}
	t.opened()
}

// fetch reads the next packet of a property, which has this size, or with size
// 0 the one that its header gives. A server may append several before the first is read.
func (t *transport) fetch(property xproto.Atom, size int) {
	slot := &incoming{}
	t.inbox = append(t.inbox, slot)
	cookie := xproto.GetProperty(t.conn.X, true, t.window, property, xproto.GetPropertyTypeAny, 0, maxBuffered/4)
	xconn.Await(t.conn, cookie, func(reply *xproto.GetPropertyReply, err error) {
		if t.closed {
			return
		}
		if err != nil || reply.BytesAfter > 0 {
			t.fail(errors.New("it sent a property that cannot be read"))
			return
		}
		t.buffered += len(reply.Value)
		data := append(t.unread[property], reply.Value...)
		delete(t.unread, property)
		if size == 0 && len(data) >= headerSize {
			size = headerSize + 4*int(order.Uint16(data[2:]))
		}
		if size < headerSize || size > len(data) {
			t.fail(errors.New("it announced a packet that it did not send"))
			return
		}
		if size < len(data) {
			t.unread[property] = data[size:]
		}
		t.fill(slot, data[:size])
	})
}

// fill completes a packet, and hands on all whose turn has come.
func (t *transport) fill(slot *incoming, data []byte) {
	slot.data = data
	if t.buffered > maxBuffered {
		t.fail(errors.New("it sends without end"))
	}
	for !t.closed && len(t.inbox) > 0 && t.inbox[0].data != nil {
		data := t.inbox[0].data
		t.inbox[0], t.inbox = nil, t.inbox[1:]
		t.buffered -= len(data)
		t.received(data)
	}
}
