// Package fault keeps a panic from taking the user's program and text with it.
package fault

import (
	"fmt"
	"runtime/debug"
	"time"

	"gxterm/internal/sys/event"
	"gxterm/internal/sys/loop"
)

// restartGap is the least time between two restarts. A panic that comes with
// every frame or every line of output then still leaves time for the user's work.
const restartGap = time.Second

// Guard reports each panic once, and has every part start afresh after it.
// Nothing tells which parts a panic has left half changed, so none is spared.
type Guard struct {
	Loop   *loop.Loop
	Report func(error)
	OnNew  event.Listeners // a panic has been reported

	restarts    []func()
	reported    map[string]bool // by the place of the panic
	due         bool            // a restart is waiting or under way
	lastRestart time.Time
}

// OnPanic has restart called after any panic, in a task of its own.
func (f *Guard) OnPanic(restart func()) { f.restarts = append(f.restarts, restart) }

// Contain runs work, and reports whether it got through without a panic. The loop contains each
// task, so this is for work whose caller has more to do.
func (f *Guard) Contain(work func()) (ok bool) {
	defer func() {
		if problem := recover(); problem != nil {
			f.Handle(problem)
		}
	}()
	work()
	return true
}

// Handle must be called by the deferred function that recovered, while the stack still stands.
func (f *Guard) Handle(problem any) {
	if !f.due {
		f.due = true
		f.Loop.After(restartGap-time.Since(f.lastRestart), f.restartAll)
	}
	place, stack := loop.PlaceOfPanic(), debug.Stack()
	if background, ok := problem.(*loop.BackgroundPanic); ok {
		problem, place, stack = background.Problem, background.Place, background.Stack
	}
	if f.reported[place] {
		return
	}
	if f.reported == nil {
		f.reported = map[string]bool{}
	}
	f.reported[place] = true
	f.Report(fmt.Errorf("internal error; the program and its text are kept: %v\n%s", problem, stack))
	f.Contain(f.OnNew.Call)
}

// restartAll is not repeated for a restart that panics in its turn.
func (f *Guard) restartAll() {
	for _, restart := range f.restarts {
		f.Contain(restart)
	}
	f.due, f.lastRestart = false, time.Now()
}
