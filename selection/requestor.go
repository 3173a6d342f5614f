package selection

import (
	"errors"
	"slices"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
)

const (
	maxFetches   = 64 // waiting their turn
	maxReceivers = 8  // kept for owners that timed out
)

// fetch is one call of Fetch.
type fetch struct {
	names  []Name
	target xproto.Atom // None for the best of the text targets
	at     xproto.Timestamp
	done   func([]langtag.Run, error)
}

// requestor works through fetches one at a time, trying each source and each
// target in turn (ICCCM 2.4).
type requestor struct {
	client    *Client
	queue     []*fetch // the first is in progress
	receivers []*receiver
}

func (r *requestor) handle(event xconn.Event) bool {
	for _, receiver := range r.receivers {
		if receiver.handle(event) {
			return true
		}
	}
	return false
}

func (r *requestor) enqueue(f *fetch) {
	if len(r.queue) >= maxFetches {
		f.done(nil, ErrBusy)
		return
	}
	r.queue = append(r.queue, f)
	if len(r.queue) == 1 {
		r.trySources(f.names)
	}
}

// trySources goes on with the first fetch, of which names are yet to be tried.
func (r *requestor) trySources(names []Name) {
	if len(names) == 0 {
		r.finish(nil, ErrEmpty)
		return
	}
	c, target := r.client, r.queue[0].target
	arrived := func(data received, err error) {
		switch {
		case err == nil && target != xproto.AtomNone && !c.atoms.isText(target):
			compute(c, data.size, data.join, func(v value) { r.finish([]langtag.Run{{Text: v.data}}, nil) })
		case errors.Is(err, ErrEmpty), err == nil && !c.atoms.isText(data.typ):
			r.trySources(names[1:])
		case err != nil:
			r.finish(nil, err)
		default:
			compute(c, data.size, func() []langtag.Run { return c.decode(data) }, func(text []langtag.Run) { r.finish(text, nil) })
		}
	}
	if buffer, ok := cutBuffer(names[0]); ok {
		c.readCutBuffer(buffer, arrived)
		return
	}
	selection := c.conn.Atom(string(names[0]))
	if offer := c.owner.offers[selection]; offer != nil {
		r.finish(c.pasted(offer.content.runs), nil)
		return
	}
	targets := []xproto.Atom{c.atoms.tagged, c.atoms.utf8, c.atoms.compound, xproto.AtomString}
	if target != xproto.AtomNone {
		targets = []xproto.Atom{target}
	} else if !c.opts.PasteTags {
		targets = targets[1:]
	}
	c.owner.withTime(r.queue[0].at, func(at xproto.Timestamp) { r.tryTargets(selection, targets, at, arrived) })
}

func (r *requestor) tryTargets(selection xproto.Atom, targets []xproto.Atom, at xproto.Timestamp, done func(received, error)) {
	r.freeReceiver().request(selection, targets[0], at, func(data received, err error) {
		if errors.Is(err, ErrEmpty) && len(targets) > 1 {
			r.tryTargets(selection, targets[1:], at, done)
			return
		}
		done(data, err)
	})
}

func (r *requestor) freeReceiver() *receiver {
	for _, receiver := range r.receivers {
		if receiver.state == idle {
			return receiver
		}
	}
	if len(r.receivers) == maxReceivers {
		r.receivers[0].destroy()
		r.receivers = slices.Delete(r.receivers, 0, 1)
	}
	fresh := &receiver{client: r.client, window: r.client.newWindow()}
	r.receivers = append(r.receivers, fresh)
	return fresh
}

// finish ends the first fetch and starts the next. Fetches that would wait for
// the same silent owner all over again fail with it.
func (r *requestor) finish(text []langtag.Run, err error) {
	names := r.queue[0].names
	for {
		r.queue[0].done(text, err)
		r.queue = slices.Delete(r.queue, 0, 1)
		if len(r.queue) == 0 {
			return
		}
		if !errors.Is(err, ErrTimeout) || !slices.Equal(r.queue[0].names, names) {
			break
		}
	}
	r.trySources(r.queue[0].names)
}

// decode returns the text of a conversion, as it is to be pasted.
func (c *Client) decode(data received) []langtag.Run {
	if c.opts.PasteTags || data.typ != c.atoms.utf8 && data.typ != c.atoms.plainUTF8 {
		return c.pasted(data.join().decode(&c.atoms))
	}
	if text := data.joinPlain(); text != "" {
		return []langtag.Run{{Text: text}}
	}
	return nil
}

// pasted applies the tag policy to fetched text.
func (c *Client) pasted(text []langtag.Run) []langtag.Run {
	if c.opts.PasteTags || len(text) == 0 {
		return text
	}
	return []langtag.Run{{Text: toPlain(text)}}
}
