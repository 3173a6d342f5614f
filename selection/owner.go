package selection

import (
	"slices"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
)

// Bounds on what other clients can make the owner keep.
const (
	maxRequests = 256 // waiting for an answer
	maxPairs    = 256 // in one MULTIPLE
)

// offer is a selection that we own, or have asked to own.
type offer struct {
	name    Name
	content content
	since   xproto.Timestamp // zero while the server is being asked for the time
	// conversions has the targets that are being converted or sent, so that
	// requestors at the same time share one copy.
	conversions map[xproto.Atom]*conversion
}

type conversion struct {
	value   value
	ready   bool
	waiting []func()
	users   int
}

// owner takes selections and answers requests for them (ICCCM 2.1 and 2.2).
type owner struct {
	client   *Client
	window   xproto.Window
	offers   map[xproto.Atom]*offer
	timed    []func(xproto.Timestamp) // waiting for the server's time, in order
	requests int
	sender   sender
	handover *handover
}

func newOwner(c *Client) *owner {
	return &owner{client: c, window: c.newWindow(), offers: map[xproto.Atom]*offer{}, sender: newSender(c)}
}

func (o *owner) handle(event xconn.Event) bool {
	switch e := event.Event.(type) {
	case xproto.SelectionRequestEvent:
		if e.Owner != o.window {
			return false
		}
		o.handover.progress()
		o.answer(e)
		return true
	case xproto.SelectionClearEvent:
		if e.Owner != o.window {
			return false
		}
		o.cleared(e)
		return true
	case xproto.SelectionNotifyEvent:
		if e.Requestor != o.window {
			return false
		}
		o.handover.finish()
		return true
	case xproto.PropertyNotifyEvent:
		if e.Window == o.window {
			o.tick(e)
			return true
		}
		if o.sender.propertyChanged(e) {
			o.handover.progress()
			return true
		}
	}
	return false
}

// withTime calls use with at, or with the server's time if at is zero. The
// ICCCM forbids CurrentTime, and an empty append is its way to learn the time.
func (o *owner) withTime(at xproto.Timestamp, use func(xproto.Timestamp)) {
	if at != xproto.TimeCurrentTime {
		use(at)
		return
	}
	o.timed = append(o.timed, use)
	if len(o.timed) == 1 {
		xproto.ChangeProperty(o.client.conn.X, xproto.PropModeAppend, o.window, o.client.atoms.clock, xproto.AtomString, 8, 0, nil)
	}
}

func (o *owner) tick(e xproto.PropertyNotifyEvent) {
	if e.Atom != o.client.atoms.clock {
		return
	}
	timed := o.timed
	o.timed = nil
	for _, use := range timed {
		use(e.Time)
	}
}

func (o *owner) own(name Name, text, drawn []langtag.Run, at xproto.Timestamp) {
	conn, opts := o.client.conn, &o.client.opts
	selection := conn.Atom(string(name))
	next := &offer{name: name, content: content{runs: text, drawn: drawn, selectTags: opts.SelectTags}, conversions: map[xproto.Atom]*conversion{}}
	if opts.DefaultLang != nil {
		next.content.defaultLang = opts.DefaultLang()
	}
	previous := o.offers[selection]
	o.offers[selection] = next
	if previous != nil && previous.since == 0 && at == 0 {
		return // The time is on its way, and claim takes the newest offer.
	}
	o.withTime(at, func(now xproto.Timestamp) { o.claim(selection, now) })
}

func (o *owner) claim(selection xproto.Atom, at xproto.Timestamp) {
	offer := o.offers[selection]
	if offer == nil || offer.since != 0 {
		return
	}
	offer.since = at
	xproto.SetSelectionOwner(o.client.conn.X, o.window, selection, at)
	o.confirm(selection, offer)
}

// confirm drops an offer if the server says that its selection is not ours.
func (o *owner) confirm(selection xproto.Atom, offer *offer) {
	conn := o.client.conn
	xconn.Await(conn, xproto.GetSelectionOwner(conn.X, selection), func(reply *xproto.GetSelectionOwnerReply, err error) {
		if o.offers[selection] == offer && (err != nil || reply.Owner != o.window) {
			o.lose(selection)
		}
	})
}

func (o *owner) cleared(e xproto.SelectionClearEvent) {
	switch offer := o.offers[e.Selection]; {
	case offer == nil || offer.since == 0:
	case earlier(offer.since, e.Time):
		o.lose(e.Selection)
	default:
		// The event may be about an ownership from before this one.
		o.confirm(e.Selection, offer)
	}
}

func (o *owner) lose(selection xproto.Atom) {
	name := o.offers[selection].name
	delete(o.offers, selection)
	if lost := o.client.opts.Lost; lost != nil {
		lost(name)
	}
}

func (o *owner) disown(selection xproto.Atom) {
	offer := o.offers[selection]
	if offer == nil {
		return
	}
	delete(o.offers, selection)
	o.withTime(offer.since, func(at xproto.Timestamp) {
		xproto.SetSelectionOwner(o.client.conn.X, xproto.WindowNone, selection, at)
	})
}

func (o *owner) answer(e xproto.SelectionRequestEvent) {
	o.requests++
	to := destination{e.Requestor, e.Property}
	if to.property == xproto.AtomNone {
		to.property = e.Target // An obsolete requestor.
	}
	notify := func(ok bool) {
		o.requests--
		reply := xproto.SelectionNotifyEvent{Time: e.Time, Requestor: e.Requestor, Selection: e.Selection, Target: e.Target}
		if ok {
			reply.Property = to.property
		}
		xproto.SendEvent(o.client.conn.X, false, e.Requestor, 0, string(reply.Bytes()))
	}
	switch offer := o.offers[e.Selection]; {
	case offer == nil, o.requests > maxRequests, e.Time != 0 && offer.since != 0 && earlier(e.Time, offer.since):
		notify(false)
	case e.Target == o.client.atoms.multiple:
		o.storeMultiple(offer, to, notify)
	default:
		o.store(offer, e.Target, to, notify)
	}
}

// store puts one target of an offer into the requestor's property.
func (o *owner) store(offer *offer, target xproto.Atom, to destination, done func(ok bool)) {
	conn, a := o.client.conn, &o.client.atoms
	o.sender.drop(to)
	switch {
	case target == a.targets:
		targets := append([]xproto.Atom{a.targets, a.timestamp, a.multiple}, a.textTargets()...)
		if offer.name == Clipboard {
			targets = append(targets, a.saveTargets) // Tells managers to wait for SaveClipboard.
		}
		setWords(conn, to.window, to.property, xproto.AtomAtom, targets...)
	case target == a.timestamp:
		setWords(conn, to.window, to.property, xproto.AtomInteger, offer.since)
	case target == a.saveTargets && offer.name == Clipboard:
		setWords[uint32](conn, to.window, to.property, a.nullType)
	case slices.Contains(a.textTargets(), target):
		o.convert(offer, target, func(v value, release func()) { o.sender.send(to, v, release, done) })
		return
	default:
		done(false)
		return
	}
	done(true)
}

// convert calls use with the offer's text as the target. use must call release.
func (o *owner) convert(offer *offer, target xproto.Atom, use func(v value, release func())) {
	c, begun := offer.conversions[target]
	if !begun {
		c = &conversion{}
		offer.conversions[target] = c
	}
	c.users++
	deliver := func() {
		use(c.value, func() {
			if c.users--; c.users == 0 {
				delete(offer.conversions, target)
			}
		})
	}
	if c.ready {
		deliver()
		return
	}
	c.waiting = append(c.waiting, deliver)
	if begun {
		return
	}
	encode := func() value { return offer.content.encode(&o.client.atoms, target) }
	compute(o.client, size(offer.content.runs), encode, func(v value) {
		c.value, c.ready = v, true
		for _, deliver := range c.waiting {
			deliver()
		}
		c.waiting = nil
	})
}

// storeMultiple is MULTIPLE, ICCCM 2.6.2: the property lists pairs of a target
// and a property, and each pair that fails is replaced with None.
func (o *owner) storeMultiple(offer *offer, list destination, done func(ok bool)) {
	conn := o.client.conn
	cookie := xproto.GetProperty(conn.X, false, list.window, list.property, xproto.AtomAny, 0, 2*maxPairs)
	xconn.Await(conn, cookie, func(reply *xproto.GetPropertyReply, err error) {
		if err != nil || reply.Format != 32 || reply.ValueLen%2 != 0 || reply.BytesAfter > 0 {
			done(false)
			return
		}
		pairs := make([]xproto.Atom, reply.ValueLen)
		for i := range pairs {
			pairs[i] = xproto.Atom(xgb.Get32(reply.Value[4*i:]))
		}
		o.storePairs(offer, list.window, pairs, func() {
			setWords(conn, list.window, list.property, reply.Type, pairs...)
			done(true)
		})
	})
}

func (o *owner) storePairs(offer *offer, window xproto.Window, pairs []xproto.Atom, done func()) {
	if len(pairs) == 0 {
		done()
		return
	}
	next := func(ok bool) {
		if !ok {
			clear(pairs[:2])
		}
		o.storePairs(offer, window, pairs[2:], done)
	}
	if pairs[1] == xproto.AtomNone {
		next(false)
		return
	}
	o.store(offer, pairs[0], destination{window, pairs[1]}, next)
}
