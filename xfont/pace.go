package xfont

import (
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/xconn"
)

// New glyphs are counted and not timed, so that a busy machine shows the same frames. Finding
// and rasterizing one takes about 25 microseconds.
const (
	// fullAllowance is how many new glyphs a frame may have after a pause.
	fullAllowance = 512
	// glyphInterval is the time in which the allowance grows by one. It leaves a flood nineteen twentieths of the time.
	glyphInterval = 500 * time.Microsecond
	// pictureCost is how many glyphs a colour picture counts as.
	pictureCost = 6
	// stillTime without a frame means that the text has stayed, and is worth a full allowance.
	stillTime = 20 * time.Millisecond
	// idleTime is enough for that if the caller can say that it has no new text.
	idleTime = time.Millisecond
)

// pace keeps the work for new glyphs from holding up frames. It acts only within Set.WithoutWaiting;
// at other times every glyph is waited for.
type pace struct {
	loop   *loop.Loop
	remote bool        // a round trip may take many frames
	idle   func() bool // may be nil

	ready    func() // nil outside WithoutWaiting
	deferred int    // counts the glyphs that were not ready
	holding  bool   // the frame is not to be shown
	starved  bool   // the allowance ran out in this frame
	// unsent is asked after the frame, so that the server draws that before it loads a font.
	unsent []*question
	// pictures counts the colour glyphs that this frame has decoded. Those in undecoded wait for its end.
	pictures  int
	undecoded []*decoding

	allowance int
	refilled  time.Time
	still     *loop.Timer
}

// question is something that a glyph needs to know from the server.
type question struct {
	// send makes the requests and returns the last of them.
	send  func() *xconn.Pending
	learn func(reply []byte, err error)

	pending          *xconn.Pending
	queued, answered bool
}

func (q *question) ask() *xconn.Pending {
	if q.pending == nil {
		q.pending = q.send()
	}
	return q.pending
}

func (q *question) wait() {
	if !q.answered {
		reply, err := q.ask().Reply()
		q.answered, q.pending = true, nil
		q.learn(reply, err)
	}
}

// urgency says what becomes of a frame that needs an answer.
type urgency bool

const (
	// showMeanwhile shows the frame without the glyph.
	showMeanwhile urgency = false
	// holdIfNear keeps the last whole picture if the server is on this machine and there is no
	// flood. The wait is then for the server's own work, during which it could not draw either.
	holdIfNear urgency = true
)

// knows reports whether a question has been answered. If not, the glyph in hand is deferred.
func (p *pace) knows(q *question, u urgency) bool {
	if q.answered || p.ready == nil {
		q.wait()
		return true
	}
	if !q.queued {
		if !p.afford(1) {
			return false
		}
		q.queued, p.unsent = true, append(p.unsent, q)
	}
	p.postpone(u)
	return false
}

// postpone defers the glyph in hand until something that is under way calls ready.
func (p *pace) postpone(u urgency) {
	p.deferred++
	p.holding = p.holding || u == holdIfNear && !p.remote && p.allowance > fullAllowance/2
}

// afford reports whether there is time for some new glyphs. If not, the glyph in hand is deferred.
func (p *pace) afford(glyphs int) bool {
	if p.ready == nil {
		return true
	}
	if p.allowance <= 0 {
		p.deferred++
		p.starved = true
		return false
	}
	p.allowance -= glyphs
	return true
}

func (p *pace) run(draw, ready func()) (complete bool) {
	p.still.Stop()
	now := time.Now()
	earned := min(now.Sub(p.refilled)/glyphInterval, fullAllowance)
	if p.allowance = min(p.allowance+int(earned), fullAllowance); earned > 0 {
		p.refilled = now
	}
	p.ready, p.holding, p.starved, p.pictures = ready, false, false, 0
	defer p.finish()
	draw()
	return !p.holding
}

func (p *pace) finish() {
	ready := p.ready
	p.ready, p.holding = nil, false
	for _, q := range p.unsent {
		if q.answered { // A caller that cannot do without has waited for it.
			p.loop.Post(ready)
			continue
		}
		q.ask().Then(func([]byte, error) {
			q.wait()
			ready()
		})
	}
	p.unsent = nil
	if !p.starved {
		return
	}
	refill := func() {
		p.allowance = fullAllowance
		ready()
	}
	p.still = p.loop.After(idleTime, func() {
		if p.idle != nil && p.idle() {
			refill()
		} else {
			p.still = p.loop.After(stillTime, refill)
		}
	})
}

// SetIdle gives [Set.WithoutWaiting] a way to ask whether the last frame still has the newest text.
// While it has, the glyphs that were not ready follow at once.
func (s *Set) SetIdle(idle func() bool) { s.pace.idle = idle }

// WithoutWaiting runs draw, which makes one frame, without waiting for the server and with a bounded
// number of new glyphs. Glyphs that are not ready are stand-ins, which [Set.Deferred] counts, and
// ready is called when draw should be run again. If the frame is not complete, it is better not
// shown: the server is about to load a font, and ready follows as soon as it has.
func (s *Set) WithoutWaiting(draw, ready func()) (complete bool) {
	if s.pace.remote {
		defer s.cache.prefetchExtension()
	}
	defer s.startDecoding(ready)
	return s.pace.run(draw, ready)
}

// Eagerly is the former name of [Set.WithoutWaiting].
//
// Deprecated: Use WithoutWaiting.
func (s *Set) Eagerly(draw, ready func()) (complete bool) { return s.WithoutWaiting(draw, ready) }

// Waiting reports whether this call of [Set.WithoutWaiting] is going to be incomplete.
func (s *Set) Waiting() bool { return s.pace.holding }

// Deferred grows whenever a face returns a stand-in. What was drawn meanwhile must be drawn again in the next frame.
func (s *Set) Deferred() int { return s.pace.deferred }
