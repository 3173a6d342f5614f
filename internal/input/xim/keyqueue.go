package xim

import (
	"slices"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

// maxRepeats is how many repeated presses are remembered.
const maxRepeats = 8

// Key is a key event on its way through the input method.
type Key struct {
	Event   xproto.KeyPressEvent
	Release bool
	// Repeat marks a press that the keyboard repeated. It comes back with the key.
	Repeat bool
	// Sym is the key's keysym, for matching the server's trigger keys. It is
	// not set in a key that comes back.
	Sym keysym.Keysym
}

func (k Key) sameEvent(other Key) bool {
	return k.Event.Detail == other.Event.Detail && k.Event.Time == other.Event.Time && k.Release == other.Release
}

func (k Key) eventMask() uint32 {
	if k.Release {
		return xproto.EventMaskKeyRelease
	}
	return xproto.EventMaskKeyPress
}

// keyState is how far a queued key has come.
type keyState uint8

const (
	unsent    keyState = iota
	forwarded          // the server has it
	returned           // the server had it, and it is delivered
	trigger            // it switched the input method on or off
	unwanted           // the server takes no such events; it waits for its turn
)

type queuedKey struct {
	Key
	state keyState
}

// keyQueue keeps each key until the server has dealt with it, so that none is
// lost or reordered if the server dies.
//
// A server says nothing about a key that it uses up, and some ignore XIM_SYNC.
// So each key is followed by a query of an attribute, which all answer, and
// that answer is the key's receipt.
type keyQueue struct {
	deliver   func(Key)
	send      func(opcode, packet)
	receiptID uint16

	forwardMask, syncMask uint32
	onKeys, offKeys       []triggerKey

	queue []queuedKey
	// repeats has the last repeated presses. A server may return a key after its receipt.
	repeats []Key
	// unsettled says that the server has stopped for an answer about the preedit
	// since the last query. uim holds its text back meanwhile, but not receipts.
	unsettled bool
	// early is the last key that was delivered while the server had it.
	early Key
	// receipts counts them, as a measure of the server's progress.
	receipts int
}

// setTriggers selects the dynamic event flow: no key is forwarded until an on-key.
func (q *keyQueue) setTriggers(on, off []triggerKey) {
	q.onKeys, q.offKeys, q.forwardMask = on, off, 0
}

// waiting reports whether the server owes a receipt.
func (q *keyQueue) waiting() bool { return len(q.queue) > 0 }

func (q *keyQueue) add(key Key) {
	q.queue = append(q.queue, queuedKey{Key: key})
	q.advance()
}

// advance sends what may be sent, and delivers the keys that only waited for earlier ones.
// A press waits until the server has no other key, since ibus returns a batch out of order.
func (q *keyQueue) advance() {
	inFlight := false
	for i := range q.queue {
		k := &q.queue[i]
		if k.state == unsent {
			if inFlight && (!k.Release || q.syncMask&k.eventMask() != 0) {
				break
			}
			k.state = q.dispatch(k.Key)
		}
		if k.state == trigger {
			break // The answer changes which keys the server wants.
		}
		inFlight = inFlight || k.state != unwanted
	}
	for len(q.queue) > 0 && q.queue[0].state == unwanted {
		q.deliver(q.pop().Key)
	}
}

func (q *keyQueue) pop() queuedKey {
	head := q.queue[0]
	q.queue = q.queue[1:]
	return head
}

func (q *keyQueue) dispatch(key Key) keyState {
	triggers, off := q.onKeys, uint32(0)
	if q.forwardMask != 0 {
		triggers, off = q.offKeys, 1
	}
	if i := slices.IndexFunc(triggers, func(t triggerKey) bool {
		return t.sym == key.Sym && uint32(key.Event.State)&t.mask == t.mods
	}); i >= 0 && !key.Release {
		q.send(opTriggerNotify, packet{}.u32(off, uint32(i), xproto.EventMaskKeyPress|xproto.EventMaskKeyRelease))
		return trigger
	}
	if q.forwardMask&key.eventMask() == 0 {
		return unwanted
	}

	event, flags := key.Event.Bytes(), uint16(0)
	if key.Release {
		event[0] = xproto.KeyRelease
	}
	if q.syncMask&key.eventMask() != 0 {
		flags = synchronous
	}
	if key.Repeat {
		q.repeats = append(q.repeats[max(0, len(q.repeats)-maxRepeats):], key)
	}
	q.send(opForwardEvent, append(packet{}.u16(flags, 0), event...))
	q.askReceipt()
	return forwarded
}

func (q *keyQueue) askReceipt() {
	q.unsettled = false
	q.send(opGetICValues, packet{}.u16(2, q.receiptID))
}

// confirm takes the receipt for the oldest key.
func (q *keyQueue) confirm() {
	switch {
	case !q.waiting():
	case q.unsettled && q.queue[0].state != trigger:
		q.askReceipt()
	default:
		q.pop()
		q.receipts++
		q.advance()
	}
}

// takeBack delivers a key that the server has no use for, or has made up.
func (q *keyQueue) takeBack(key Key) {
	if key.sameEvent(q.early) {
		q.early = Key{}
		return
	}
	if i := slices.IndexFunc(q.queue, func(k queuedKey) bool { return k.state == forwarded && k.sameEvent(key) }); i >= 0 {
		q.queue[i].state = returned
	}
	key.Repeat = slices.ContainsFunc(q.repeats, key.sameEvent)
	q.deliver(key)
}

// expedite delivers the urgent presses ahead of the keys that wait.
func (q *keyQueue) expedite(urgent func(Key) bool) {
	var due []Key
	kept := q.queue[:0]
	for _, k := range q.queue {
		if !k.Release && k.state != returned && k.state != trigger && urgent(k.Key) {
			if due = append(due, k.Key); k.state != forwarded {
				continue
			}
			k.state, q.early = returned, k.Key // Its receipt is still to come.
		}
		kept = append(kept, k)
	}
	q.queue = kept
	for _, key := range due {
		q.deliver(key)
	}
}

// abandon delivers every key that the server has not dealt with.
func (q *keyQueue) abandon() {
	for q.waiting() {
		if k := q.pop(); k.state != returned {
			q.deliver(k.Key)
		}
	}
}
