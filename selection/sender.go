package selection

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/xconn"
)

const (
	maxTransfers      = 64 // incremental transfers at one time
	requestorPatience = 6  // times Options.Timeout
)

// destination is where a requestor wants its data.
type destination struct {
	window   xproto.Window
	property xproto.Atom
}

// transfer is data on its way in chunks.
type transfer struct {
	rest    value
	written bool // the property has been seen to change since the last deletion
	release func()
	timer   *loop.Timer
}

// sender writes data to requestors, by INCR if it is large (ICCCM 2.7.2).
type sender struct {
	client    *Client
	transfers map[destination]*transfer
	// masks has this connection's earlier event mask for each window that is
	// watched for the sake of a transfer.
	masks map[xproto.Window]uint32
}

func newSender(c *Client) sender {
	return sender{client: c, transfers: map[destination]*transfer{}, masks: map[xproto.Window]uint32{}}
}

// send calls stored when the requestor can be notified, and release when v is no longer needed.
func (s *sender) send(to destination, v value, release func(), stored func(ok bool)) {
	conn := s.client.conn
	s.drop(to)
	if fits := len(v.data) <= chunkSize(conn); fits || len(s.transfers) >= maxTransfers {
		if fits {
			setBytes(conn, to.window, to.property, v.typ, v.data)
		}
		release()
		stored(fits)
		return
	}
	t := &transfer{rest: v, release: release}
	s.transfers[to] = t
	s.wait(to, t)
	xconn.Await(conn, xproto.GetWindowAttributes(conn.X, to.window), func(reply *xproto.GetWindowAttributesReply, err error) {
		switch {
		case s.transfers[to] != t:
			stored(false)
		case err != nil:
			s.drop(to)
			stored(false)
		default:
			if mask := reply.YourEventMask; mask&xproto.EventMaskPropertyChange == 0 {
				s.masks[to.window] = mask
				s.selectEvents(to.window, mask|xproto.EventMaskPropertyChange)
			}
			setWords(conn, to.window, to.property, s.client.atoms.incr, uint32(len(v.data)))
			stored(true)
		}
	})
}

// propertyChanged sends the next chunk when a requestor has deleted the last.
// It reports whether the event belongs to a transfer.
func (s *sender) propertyChanged(e xproto.PropertyNotifyEvent) bool {
	to := destination{e.Window, e.Atom}
	t := s.transfers[to]
	if t == nil {
		return false
	}
	// A deletion counts only after our own write has been reported: one from
	// before it is the requestor clearing up after an earlier transfer.
	if e.State == xproto.PropertyNewValue || !t.written {
		t.written = e.State == xproto.PropertyNewValue
		return true
	}
	t.written = false
	n := min(len(t.rest.data), chunkSize(s.client.conn))
	setBytes(s.client.conn, to.window, to.property, t.rest.typ, t.rest.data[:n])
	t.rest.data = t.rest.data[n:]
	if n == 0 {
		s.drop(to)
	} else {
		t.timer.Stop()
		s.wait(to, t)
	}
	return true
}

func (s *sender) wait(to destination, t *transfer) {
	t.timer = s.client.conn.Loop.After(requestorPatience*s.client.opts.Timeout, func() { s.drop(to) })
}

// drop ends the transfer to a destination, if there is one.
func (s *sender) drop(to destination) {
	t := s.transfers[to]
	if t == nil {
		return
	}
	t.timer.Stop()
	t.release()
	delete(s.transfers, to)
	for other := range s.transfers {
		if other.window == to.window {
			return
		}
	}
	if mask, ok := s.masks[to.window]; ok {
		delete(s.masks, to.window)
		s.selectEvents(to.window, mask)
	}
}

func (s *sender) selectEvents(w xproto.Window, mask uint32) {
	xproto.ChangeWindowAttributes(s.client.conn.X, w, xproto.CwEventMask, []uint32{mask})
}
