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
	// syncLimit is how long a program may hold the picture with mode 2026.
	syncLimit = time.Second

	// Frames are skipped while the server has yet to finish maxUnfinished. So a
	// slow server or link gets the newest picture and no queue of old ones, yet
	// nothing waits for a round trip. Echo is small, and on a long link must not
	// wait for the keys before it, so it may go further ahead.
	maxUnfinished, maxUnfinishedEcho = 2, 8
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

	echoUntil time.Time
	echoLeft  int
	posted    bool
	hold      *loop.Timer // runs during a synchronized update

	unfinished int // frames that the server has been sent, and has not been heard to finish
}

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

func (c Connection) WhenDone(f func()) { c.Fence().Then(func([]byte, error) { f() }) }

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

// Pause stops frames until resume.
func (p *Pacer) Pause() { p.paused = true }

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

// BeginOutput and EndOutput enclose the parsing of n bytes of output.
func (p *Pacer) BeginOutput() {
	p.touch()
	p.newOutput = true
}

func (p *Pacer) EndOutput(n int) {
	p.BeginOutput() // A frame may have been drawn in the middle.
	p.lastOutput = time.Now()
	// Each piece counts as a large part of the allowance, so only the first few are echo.
	if p.echoLeft -= max(n, echoSize/4); p.echoLeft >= 0 && p.lastOutput.Before(p.echoUntil) {
		p.drawIfFewer(maxUnfinishedEcho)
		return
	}
	p.echoLeft = 0
	p.drawWhenDue()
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

// Synchronize starts or ends a synchronized update. At both moments the screen
// is a finished picture, and a program that animates leaves no other to draw it in.
func (p *Pacer) Synchronize(on bool) {
	p.hold.Stop()
	if time.Since(p.lastFrame) >= frameTime {
		p.draw()
	}
	if on {
		p.hold = p.needs.Loop.After(syncLimit, func() {
			modes := p.needs.Term.Modes()
			modes.Synchronized = false
			p.needs.Term.SetModes(modes)
			p.Redraw()
		})
	}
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
	if p.needs.Server.Sent() != before {
		p.unfinished++
		p.needs.Server.WhenDone(func() {
			p.unfinished--
			p.drawWhenDue()
		})
	}
}
