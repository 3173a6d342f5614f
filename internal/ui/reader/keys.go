package reader

import (
	"time"
	"unicode"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/ui/reader/atspi"
	"gxterm/internal/unicode/keysym"
)

// answerTime is how long a key waits for a reader to claim it. GTK waits as long.
const answerTime = 500 * time.Millisecond

// keyQueue offers keys to readers one at a time, and lets through those that they do not take.
type keyQueue struct {
	waiting []waitingKey // the first has been offered if the timer runs
	timer   *loop.Timer
	// unanswered is the offer that has had no answer yet. Once it is overdue no
	// more are made, so a reader that hangs holds up one key and no others.
	unanswered *atspi.Key
	presses    [256]press
	lastMoves  bool // the last key was one whose caret move Orca speaks
}

type waitingKey struct {
	keyboard.Key
	time    uint32
	deliver func()
}

// press is what became of the press of a key that is down. Its release goes the
// same way, so that a reader's modifier does not stick, and a password's last key does not get out.
type press uint8

const (
	unseen press = iota
	offered
	withheld
)

// OfferKey lets readers have a key event, for their echo and their commands, and
// calls deliver unless one takes it. Keys are delivered in order, and at once if there is no reader.
func (r *Reader) OfferKey(key keyboard.Key, time uint32, deliver func()) {
	if r.tree == nil && len(r.keys.waiting) == 0 {
		deliver()
		return
	}
	r.keys.waiting = append(r.keys.waiting, waitingKey{key, time, deliver})
	r.offerNext()
}

func (r *Reader) offerNext() {
	q := &r.keys
	for len(q.waiting) > 0 && !q.timer.Pending() {
		key := q.waiting[0]
		if !r.mayOffer(key.Key) {
			r.settle(false)
			continue
		}
		offer := &atspi.Key{
			Release: key.Action == keyboard.Release, Sym: uint32(key.Sym), Code: uint8(key.Code), State: key.State,
			Time: key.time, Description: describe(key.Sym),
		}
		finish := func(taken bool) {
			q.timer.Stop()
			r.settle(taken)
			r.offerNext()
		}
		q.unanswered, q.timer = offer, r.needs.Loop.After(answerTime, func() { finish(false) })
		r.bus.OfferKey(*offer, func(taken bool) {
			if q.unanswered == offer {
				if q.unanswered = nil; q.timer.Pending() {
					finish(taken)
				}
			}
		})
	}
}

// mayOffer decides whether readers get a key, and remembers that for its release.
func (r *Reader) mayOffer(key keyboard.Key) bool {
	q := &r.keys
	heard := r.tree != nil && r.bus.Listened() && q.unanswered == nil
	state := &q.presses[key.Code]
	if key.Action == keyboard.Release {
		was := *state
		*state = unseen
		return heard && (was == offered || was == unseen && !r.needs.Secret())
	}
	// A key that is held down from a password on is still part of it.
	if !heard || r.needs.Secret() || key.Action == keyboard.Repeat && *state == withheld {
		*state = withheld
		return false
	}
	*state = offered
	return true
}

// settle is done with the first key. A release is always delivered, since it types nothing.
func (r *Reader) settle(taken bool) {
	q := &r.keys
	key := q.waiting[0]
	q.waiting[0], q.waiting = waitingKey{}, q.waiting[1:]
	if key.Action != keyboard.Release && r.tree != nil {
		q.lastMoves = keysym.Home <= key.Sym && key.Sym <= keysym.End
		r.endPause()
		// Orca passes over output that has only digits, so the prompt gets time to join it.
		if key.Sym == keysym.Return || key.Sym == keysym.KPEnter {
			r.due = time.Now().Add(leastPause)
		}
	}
	if !taken || key.Action == keyboard.Release {
		key.deliver()
	}
}

// Restart moves on the keys that were behind one whose delivery panicked.
func (r *Reader) Restart() { r.needs.Loop.Post(r.offerNext) }

// describe names a key as GTK does.
func describe(sym keysym.Keysym) string {
	if r := sym.Rune(); unicode.IsGraphic(r) && !unicode.IsSpace(r) {
		return string(r)
	}
	return sym.String()
}
