// Package pacer decides when a frame is drawn.
package pacer

import (
	"time"

	"gxterm/internal/sys/event"
	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/xconn"
	"gxterm/term"
)

const (
	// outputPause is the silence after which output counts as a finished picture.
	outputPause = time.Millisecond
	// pauseLimit is the longest that output waits for that. It is also what the
	// parser gets between frames, however slow they are.
	pauseLimit = 6 * time.Millisecond
	// frameTime is the least time between frames of output.
	frameTime = 13 * time.Millisecond
	// Output is a key's echo, and drawn at once, if it is small and comes soon.
	echoSize, echoTime = 512, 100 * time.Millisecond
	// smallUpdate is the most bytes that may be a whole picture as they come, such as a spinner's turn or a line of a log.
	smallUpdate = 1024
	// syncLimit is how long a program may hold the picture with mode 2026.
	syncLimit = time.Second

	// Frames are skipped while the server has yet to finish maxUnfinished. So a
	// slow server or link gets the newest picture and no queue of old ones, yet
	// nothing waits for a round trip. Echo is small, and on a long link must not
	// wait for the keys before it, so it may go further ahead.
	maxUnfinished, maxUnfinishedEcho = 2, 8
	// Hearing that the server has finished a frame costs a wake-up. So while frames are
	// small and far apart, the server is asked about only one in every maxUnasked+1.
	maxUnasked = 7
	smallFrame = 16 << 10 // bytes of requests
)

// Pacer decides when to draw. With nothing to draw, it has no timer running.
type Pacer struct {
	needs Needs

	OnFrame event.Listeners // a frame is due
	paused  bool            // by the display, which cannot draw for now

	dirty      bool
	dirtySince time.Time
	newOutput  bool // some of what is dirty is output
	lastOutput time.Time
	lastFrame  time.Time // the last that showed new output
	timer      *loop.Timer
	// A burst is output with no pause in it. One that comes in several pieces would
	// flicker if the first were drawn at once, and the next is likely to be the same.
	inPieces bool // the latest burst has had more than one
	finished bool // the program has said that the picture is, by ending a synchronized update

	echoUntil time.Time
	echoLeft  int
	posted    bool
	hold      *loop.Timer // runs during a synchronized update

	unfinished  int // frames that the server has been asked about, and has not been heard to finish
	unaskedLeft int
	lastSent    time.Time
	serverTime  time.Duration // how long the last answer took
}

// Needs is what a Pacer may touch.
type Needs struct {
	Loop   *loop.Loop
	Server Server
	Term   *term.Terminal
}

// Server is the X server, as far as waiting for it goes.
type Server interface {
	// Sent is the number of bytes of requests so far.
	Sent() uint64
	// WhenDone calls back once the server has carried out every request so far.
	WhenDone(func())
}

// Connection is a real server.
type Connection struct{ *xconn.Conn }

// WhenDone costs a round trip, and does not wait for it.
func (c Connection) WhenDone(f func()) { c.Fence().Then(func([]byte, error) { f() }) }

// New returns a pacer that has nothing to draw.
func New(needs Needs) *Pacer { return &Pacer{needs: needs} }

// Redraw asks for a frame after a change that the user made. Changes in one
// turn of the loop share a frame.
func (p *Pacer) Redraw() {
	p.touch()
	if !p.posted {
		p.posted = true
		p.needs.Loop.Post(func() {
			p.posted = false
			p.draw()
		})
	}
}

// Idle reports whether no output has come since the last frame.
func (p *Pacer) Idle() bool { return !p.newOutput }

// Pause stops frames until Resume.
func (p *Pacer) Pause() { p.paused = true }

// Resume undoes Pause, and asks for a frame.
func (p *Pacer) Resume() {
	p.paused = false
	p.Redraw()
}

func (p *Pacer) touch() {
	if !p.dirty {
		p.dirty, p.dirtySince = true, time.Now()
	}
}

// ExpectEcho is called when the user has sent something.
func (p *Pacer) ExpectEcho() {
	p.echoUntil, p.echoLeft = time.Now().Add(echoTime), echoSize
	if p.timer.Pending() {
		p.timer.Stop()
		p.timer = p.needs.Loop.After(outputPause, p.drawWhenDue)
	}
}

// BeginOutput comes before a piece of output is parsed.
func (p *Pacer) BeginOutput() {
	p.touch()
	p.newOutput = true
}

// EndOutput comes after n bytes of output have been parsed.
func (p *Pacer) EndOutput(n int) {
	p.BeginOutput() // A frame may have been drawn in the middle.
	now := time.Now()
	continues := now.Sub(p.lastOutput) < outputPause
	whole := p.finished || n <= smallUpdate && !continues && !p.inPieces
	if continues && !p.inPieces && !p.lastFrame.Before(p.lastOutput) {
		p.lastFrame = time.Time{} // That frame showed only the first piece, so the rest must not wait for it.
	}
	p.lastOutput, p.inPieces, p.finished = now, continues, false
	// Each piece counts as a large part of the allowance, so only the first few are echo.
	if p.echoLeft -= max(n, echoSize/4); p.echoLeft >= 0 && p.lastOutput.Before(p.echoUntil) {
		p.drawIfFewer(maxUnfinishedEcho)
		return
	}
	p.echoLeft = 0
	if whole && now.Sub(p.lastFrame) >= frameTime {
		p.draw()
	} else {
		p.drawWhenDue()
	}
}

func (p *Pacer) drawWhenDue() {
	paused := p.lastOutput.Add(outputPause)
	due := paused
	if latest := p.dirtySince.Add(pauseLimit); latest.Before(due) {
		due = latest
	}
	if earliest := p.lastFrame.Add(frameTime); earliest.After(due) {
		due = earliest
	}
	// An answer to a key that is too long for echo, as is the end of a flood after Ctrl+C, need not wait for its turn.
	if paused.Before(due) && paused.Before(p.echoUntil) {
		due = paused
	}
	if wait := time.Until(due); wait <= 0 {
		p.draw()
	} else if p.dirty && !p.timer.Pending() {
		p.timer = p.needs.Loop.After(wait, p.drawWhenDue)
	}
}

// Synchronize starts or ends a synchronized update. At the start the screen is still a
// finished picture, and a program that animates may leave no other moment to draw it in.
func (p *Pacer) Synchronize(on bool) {
	p.hold.Stop()
	if p.finished = !on; !on {
		return
	}
	if last, sent := p.lastFrame, p.needs.Server.Sent(); time.Since(last) >= frameTime {
		if p.draw(); p.needs.Server.Sent() == sent {
			p.lastFrame = last // Nothing had changed, so the update need not wait for its turn.
		}
	}
	p.hold = p.needs.Loop.After(syncLimit, func() {
		modes := p.needs.Term.Modes()
		modes.Synchronized = false
		p.needs.Term.SetModes(modes)
		p.Redraw()
	})
}

func (p *Pacer) draw() { p.drawIfFewer(maxUnfinished) }

func (p *Pacer) drawIfFewer(unfinished int) {
	if p.dirty && !p.hold.Pending() && p.unfinished < unfinished && !p.paused {
		p.DrawNow()
	}
}

// DrawNow draws whatever the pace.
func (p *Pacer) DrawNow() {
	if p.newOutput {
		p.lastFrame = time.Now()
	}
	p.dirty, p.newOutput = false, false
	p.timer.Stop()
	before := p.needs.Server.Sent()
	p.OnFrame.Call()
	if size := p.needs.Server.Sent() - before; size > 0 {
		p.followServer(size)
	}
}

// followServer asks the server to say when it has finished the frame just sent, unless it can hardly be behind.
func (p *Pacer) followServer(size uint64) {
	now := time.Now()
	rested := now.Sub(p.lastSent) > max(frameTime*3/2, 4*p.serverTime)
	if p.lastSent = now; rested && size <= smallFrame && p.unfinished == 0 && p.unaskedLeft > 0 {
		p.unaskedLeft--
		return
	}
	p.unfinished++
	p.needs.Server.WhenDone(func() {
		p.unfinished--
		p.unaskedLeft, p.serverTime = maxUnasked, time.Since(now)
		p.drawWhenDue()
	})
}
