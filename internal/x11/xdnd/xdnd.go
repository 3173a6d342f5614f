// Package xdnd makes a window the target of drags, by version 5 of the XDND protocol.
package xdnd

import (
	"slices"
	"strings"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// Selection holds the data of a drop.
const Selection = "XdndSelection"

const (
	version  = 5
	maxTypes = 1024 // that are read of a source's list
)

// Options say what a Target takes, and who gets it.
type Options struct {
	Window xproto.Window
	// Types are the names of the types that are taken, best first. A MIME type is given
	// in lower case, and stands for each of its spellings, such as text/plain; charset="UTF-8".
	Types []string
	// Drop is to fetch Selection as one of the offers, which are best first, and then to call done.
	Drop func(offers []Offer, at xproto.Timestamp, done func(taken bool))
}

// Offer is one of the Types that a source has.
type Offer struct {
	Type string
	Atom xproto.Atom // of the source's spelling
}

// Target answers the source of a drag.
type Target struct {
	Options
	conn  *xconn.Conn
	drag  *drag // nil between drags
	ready bool  // the atoms have been asked for
}

// drag is what is known of the drag that is over the window.
type drag struct {
	source xproto.Window
	offers []Offer
	// Messages wait while the source's types are being read.
	reading bool
	waiting []xproto.ClientMessageEvent
}

// New announces that the window takes drops. The caller passes events to Handle.
func New(conn *xconn.Conn, o Options) *Target {
	data := make([]byte, 4)
	xgb.Put32(data, version)
	xproto.ChangeProperty(conn.X, xproto.PropModeReplace, o.Window, conn.Atom("XdndAware"), xproto.AtomAtom, 32, 1, data)
	return &Target{Options: o, conn: conn}
}

// Handle reports whether an event was a message of the protocol.
func (t *Target) Handle(event xconn.Event) bool {
	e, ok := event.Event.(xproto.ClientMessageEvent)
	if !ok || e.Window != t.Window || e.Format != 32 {
		return false
	}
	if !t.ready {
		t.ready = true
		t.conn.PrefetchAtoms("XdndEnter", "XdndPosition", "XdndStatus", "XdndLeave", "XdndDrop", "XdndFinished", "XdndTypeList", "XdndActionCopy")
	}
	switch e.Type {
	case t.conn.Atom("XdndEnter"):
		t.enter(e.Data.Data32)
	case t.conn.Atom("XdndPosition"), t.conn.Atom("XdndLeave"), t.conn.Atom("XdndDrop"):
		t.follow(e)
	default:
		return false
	}
	return true
}

func (t *Target) enter(data []uint32) {
	const hasList = 1
	t.drag = nil
	if data[1]>>24 > version {
		return
	}
	d := &drag{source: xproto.Window(data[0]), reading: true}
	if t.drag = d; data[1]&hasList == 0 {
		t.readNames(d, data[2:])
		return
	}
	cookie := xproto.GetProperty(t.conn.X, false, d.source, t.conn.Atom("XdndTypeList"), xproto.AtomAtom, 0, maxTypes)
	xconn.Await(t.conn, cookie, func(reply *xproto.GetPropertyReply, err error) {
		types := data[2:]
		if err == nil && reply.Format == 32 {
			types = make([]uint32, reply.ValueLen)
			for i := range types {
				types[i] = xgb.Get32(reply.Value[4*i:])
			}
		}
		t.readNames(d, types)
	})
}

// readNames finds the offers among a source's types, and then takes the messages that have waited.
func (t *Target) readNames(d *drag, types []uint32) {
	unread := 1
	read := func() {
		if unread--; unread > 0 {
			return
		}
		slices.SortStableFunc(d.offers, func(a, b Offer) int { return slices.Index(t.Types, a.Type) - slices.Index(t.Types, b.Type) })
		d.reading = false
		for _, e := range d.waiting {
			t.follow(e)
		}
	}
	for _, atom := range slices.Compact(slices.Sorted(slices.Values(types))) {
		if atom == xproto.AtomNone {
			continue
		}
		unread++
		xconn.Await(t.conn, xproto.GetAtomName(t.conn.X, xproto.Atom(atom)), func(reply *xproto.GetAtomNameReply, err error) {
			if err == nil && slices.Contains(t.Types, plainSpelling(reply.Name)) {
				d.offers = append(d.offers, Offer{plainSpelling(reply.Name), xproto.Atom(atom)})
			}
			read()
		})
	}
	read()
}

// plainSpelling returns a MIME type in lower case, with no spaces or quotes. Other names stay as they are.
func plainSpelling(name string) string {
	if !strings.Contains(name, "/") {
		return name
	}
	return strings.NewReplacer(" ", "", `"`, "").Replace(strings.ToLower(name))
}

// follow takes the messages that come after XdndEnter.
func (t *Target) follow(e xproto.ClientMessageEvent) {
	d, data := t.drag, e.Data.Data32
	switch {
	case d == nil || d.source != xproto.Window(data[0]):
	case d.reading:
		d.waiting = append(d.waiting, e)
	case e.Type == t.conn.Atom("XdndPosition"):
		accepted, action := t.verdict(len(d.offers) > 0)
		t.send(d.source, "XdndStatus", accepted, 0, 0, action)
	case e.Type == t.conn.Atom("XdndLeave"):
		t.drag = nil
	default:
		t.drag = nil
		finish := func(taken bool) {
			accepted, action := t.verdict(taken)
			t.send(d.source, "XdndFinished", accepted, action, 0, 0)
		}
		if len(d.offers) == 0 {
			finish(false)
		} else {
			t.Drop(d.offers, xproto.Timestamp(data[2]), finish)
		}
	}
}

// verdict only ever copies, whatever the source proposes: after a move it would delete its data.
func (t *Target) verdict(accept bool) (accepted, action uint32) {
	if accept {
		return 1, uint32(t.conn.Atom("XdndActionCopy"))
	}
	return 0, 0
}

func (t *Target) send(to xproto.Window, message string, data ...uint32) {
	e := xproto.ClientMessageEvent{
		Format: 32, Window: to, Type: t.conn.Atom(message),
		Data: xproto.ClientMessageDataUnionData32New(append([]uint32{uint32(t.Window)}, data...)),
	}
	xproto.SendEvent(t.conn.X, false, to, 0, string(e.Bytes()))
}
