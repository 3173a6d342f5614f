package app

import (
	"time"

	"gxterm/internal/sys/event"
	"gxterm/internal/sys/loop"
)

// closeLimit bounds the closing, should the server or another client not answer.
const closeLimit = 6 * time.Second

// lifetime ends the terminal in order.
type lifetime struct {
	loop *loop.Loop
	// whenDone calls back once the server has carried out every request so far.
	whenDone func(func())

	onEnding event.Listeners
	onLost   event.Listeners // the server has gone, so there is no ending in order
	// lastWork needs the loop and the server. Each listener calls the function that it gets when it is done.
	lastWork event.Of[func()]

	ending, ended bool
	err           error
}

func (l *lifetime) quit() { l.end(nil) }

// end stops the loop once the parts are done. The first call gives the reason.
func (l *lifetime) end(reason error) {
	if l.ending {
		return
	}
	l.ending, l.err = true, reason
	l.loop.After(closeLimit, l.stop)
	l.onEnding.Call()
	waiting := len(l.lastWork) + 1
	done := func() {
		if waiting--; waiting == 0 {
			l.whenDone(l.stop)
		}
	}
	l.lastWork.Call(done)
	done()
}

// abort stops the loop at once.
func (l *lifetime) abort(reason error) {
	if !l.ending {
		l.err = reason
		l.onLost.Call()
	}
	l.stop()
}

func (l *lifetime) stop() { l.ended = true }

// run turns the loop until the end, and returns the reason for it.
func (l *lifetime) run() error {
	for !l.ended {
		l.loop.Turn()
	}
	return l.err
}
