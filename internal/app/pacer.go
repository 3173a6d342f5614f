package app

import (
	"time"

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
	// syncLimit is how long a program may hold the picture with mode 2026.
	syncLimit = time.Second

	// Frames are skipped while the server has yet to finish maxUnfinished. So a
	// slow server or link gets the newest picture and no queue of old ones, yet
	// nothing waits for a round trip. Echo is small, and on a long link must not
	// wait for the keys before it, so it may go further ahead.
	maxUnfinished, maxUnfinishedEcho = 2, 8
)

// pacer decides when to draw. With nothing to draw, it has no timer running.
type pacer struct {
	pacerNeeds

	onFrame listeners // a frame is due
	paused  bool      // by the display, which cannot draw for now

	dirty      bool
	dirtySince time.Time
	newOutput  bool // some of what is dirty is output
	lastOutput time.Time
	lastFrame  time.Time // the last that showed new output
	timer      *loop.Timer

	echoUntil time.Time
	echoLeft  int
	posted    bool
	hold      *loop.Timer // runs during a synchronized update

	unfinished int // frames that the server has been sent, and has not been heard to finish
}

type pacerNeeds struct {
	loop   *loop.Loop
	server server
	term   *term.Terminal
}

// server is the X server, as far as waiting for it goes.
type server interface {
	// sent is the number of bytes of requests so far.
	sent() uint64
	// whenDone calls back once the server has carried out every request so far.
	whenDone(func())
}

// connection is a real server.
type connection struct{ *xconn.Conn }

func (c connection) sent() uint64      { return c.Sent() }
func (c connection) whenDone(f func()) { c.Fence().Then(func([]byte, error) { f() }) }

func newPacer(needs pacerNeeds) *pacer { return &pacer{pacerNeeds: needs} }

// redraw asks for a frame after a change that the user made. Changes in one
// turn of the loop share a frame.
func (p *pacer) redraw() {
	p.touch()
	if !p.posted {
		p.posted = true
		p.loop.Post(func() {
			p.posted = false
			p.draw()
		})
	}
}

// pause stops frames until resume.
func (p *pacer) pause() { p.paused = true }

func (p *pacer) resume() {
	p.paused = false
	p.redraw()
}

func (p *pacer) touch() {
	if !p.dirty {
		p.dirty, p.dirtySince = true, time.Now()
	}
}

// expectEcho is called when the user has sent something.
func (p *pacer) expectEcho() {
	p.echoUntil, p.echoLeft = time.Now().Add(echoTime), echoSize
	if p.timer.Pending() {
		p.timer.Stop()
		p.timer = p.loop.After(outputPause, p.drawWhenDue)
	}
}

// beginOutput and endOutput enclose the parsing of n bytes of output.
func (p *pacer) beginOutput() {
	p.touch()
	p.newOutput = true
}

func (p *pacer) endOutput(n int) {
	p.beginOutput() // A frame may have been drawn in the middle.
	p.lastOutput = time.Now()
	// Each piece counts as a large part of the allowance, so only the first few are echo.
	if p.echoLeft -= max(n, echoSize/4); p.echoLeft >= 0 && p.lastOutput.Before(p.echoUntil) {
		p.drawIfFewer(maxUnfinishedEcho)
		return
	}
	p.echoLeft = 0
	p.drawWhenDue()
}

func (p *pacer) drawWhenDue() {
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
		p.timer = p.loop.After(wait, p.drawWhenDue)
	}
}

// synchronize starts or ends a synchronized update. At both moments the screen
// is a finished picture, and a program that animates leaves no other to draw it in.
func (p *pacer) synchronize(on bool) {
	p.hold.Stop()
	if time.Since(p.lastFrame) >= frameTime {
		p.draw()
	}
	if on {
		p.hold = p.loop.After(syncLimit, func() {
			modes := p.term.Modes()
			modes.Synchronized = false
			p.term.SetModes(modes)
			p.redraw()
		})
	}
}

func (p *pacer) draw() { p.drawIfFewer(maxUnfinished) }

func (p *pacer) drawIfFewer(unfinished int) {
	if p.dirty && !p.hold.Pending() && p.unfinished < unfinished && !p.paused {
		p.drawNow()
	}
}

// drawNow draws whatever the pace.
func (p *pacer) drawNow() {
	if p.newOutput {
		p.lastFrame = time.Now()
	}
	p.dirty, p.newOutput = false, false
	p.timer.Stop()
	before := p.server.sent()
	p.onFrame.call()
	if p.server.sent() != before {
		p.unfinished++
		p.server.whenDone(func() {
			p.unfinished--
			p.drawWhenDue()
		})
	}
}
