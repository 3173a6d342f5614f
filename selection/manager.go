package selection

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
)

// handover is a request to the clipboard manager to copy the clipboard, after
// freedesktop.org's Clipboard Manager specification. A nil one does nothing.
type handover struct {
	owner *owner
	timer *loop.Timer
	done  func()
}

func (o *owner) saveClipboard(done func()) {
	conn, a := o.client.conn, &o.client.atoms
	o.handover.finish()
	offer := o.offers[a.clipboard]
	if offer == nil {
		done()
		return
	}
	o.handover = &handover{owner: o, done: done}
	o.handover.progress()
	o.withTime(xproto.TimeCurrentTime, func(now xproto.Timestamp) {
		// With no manager, the server itself refuses at once.
		setWords(conn, o.window, a.transfer, xproto.AtomAtom, a.textTargets()...)
		xproto.ConvertSelection(conn.X, o.window, a.manager, a.saveTargets, a.transfer, now)
	})
}

// progress gives the manager more time.
func (h *handover) progress() {
	if h == nil {
		return
	}
	if h.timer != nil {
		h.timer.Stop()
	}
	c := h.owner.client
	h.timer = c.conn.Loop.After(c.opts.Timeout, h.finish)
}

func (h *handover) finish() {
	if h == nil {
		return
	}
	h.timer.Stop()
	h.owner.handover = nil
	h.done()
}
