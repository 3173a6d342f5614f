package app

import (
	"time"

	"gxterm/internal/sys/loop"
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

	// A fence follows every fenceBytes of drawing, and frames are skipped while
	// maxFences are unanswered. So a slow server or link gets the newest picture
	// and no queue of old ones, yet nothing waits for a round trip.
	fenceBytes, maxFences = 32 << 10, 4
)

// pacer decides when to draw. With nothing to draw, it has no timer running.
type pacer struct {
	app *app

	dirty      bool
	dirtySince time.Time
	lastOutput time.Time
	lastFrame  time.Time
	timer      *loop.Timer

	echoUntil time.Time
	echoLeft  int
	posted    bool
	hold      *loop.Timer // runs during a synchronized update

	fenced uint64 // the connection's byte count at the last fence
	fences int
}

func newPacer(a *app) *pacer { return &pacer{app: a} }

// redraw asks for a frame after a change that the user made. Changes in one
// turn of the loop share a frame.
func (p *pacer) redraw() {
	p.touch()
	if !p.posted {
		p.posted = true
		p.app.loop.Post(func() {
			p.posted = false
			p.draw()
		})
	}
}

func (p *pacer) touch() {
	if !p.dirty {
		p.dirty, p.dirtySince = true, time.Now()
	}
}

// expectEcho is called when the user has sent something.
func (p *pacer) expectEcho() { p.echoUntil, p.echoLeft = time.Now().Add(echoTime), echoSize }

// beginOutput and endOutput enclose the parsing of n bytes of output.
func (p *pacer) beginOutput() { p.touch() }

func (p *pacer) endOutput(n int) {
	p.touch()
	p.lastOutput = time.Now()
	// Each piece counts as a large part of the allowance, so only the first few are echo.
	if p.echoLeft -= max(n, echoSize/4); p.echoLeft >= 0 && p.lastOutput.Before(p.echoUntil) {
		p.draw()
		return
	}
	p.echoLeft = 0
	p.drawWhenDue()
}

func (p *pacer) drawWhenDue() {
	due := p.lastOutput.Add(outputPause)
	if latest := p.dirtySince.Add(pauseLimit); latest.Before(due) {
		due = latest
	}
	if earliest := p.lastFrame.Add(frameTime); earliest.After(due) {
		due = earliest
	}
	if wait := time.Until(due); wait <= 0 {
		p.draw()
	} else if p.dirty && !p.timer.Pending() {
		p.timer = p.app.loop.After(wait, p.drawWhenDue)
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
		p.hold = p.app.loop.After(syncLimit, func() {
			modes := p.app.term.Modes()
			modes.Synchronized = false
			p.app.term.SetModes(modes)
			p.redraw()
		})
	}
}

func (p *pacer) draw() {
	if p.dirty && !p.hold.Pending() && p.fences < maxFences && !p.app.display.loading {
		p.drawNow()
	}
}

// drawNow draws whatever the pace.
func (p *pacer) drawNow() {
	p.dirty, p.lastFrame = false, time.Now()
	p.timer.Stop()
	p.app.display.draw()
	if sent := p.app.conn.Sent(); sent-p.fenced >= fenceBytes {
		p.fenced = sent
		p.fences++
		p.app.conn.Fence().Then(func([]byte, error) {
			p.fences--
			p.drawWhenDue()
		})
	}
}
