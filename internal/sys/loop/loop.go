// Package loop runs tasks one at a time on one goroutine, so that the state they
// share needs no locks. That goroutine waits in one place for descriptors, timers
// and posted tasks. With nothing to do it sleeps: it never polls.
package loop

import (
	"sync"
	"time"
)

// Loop is a first-in, first-out queue of tasks. Unless it says otherwise, a
// method is for the loop's own goroutine.
type Loop struct {
	// OnPanic, if set, gets the panic of a task, which then counts as done. It
	// runs on top of the stack that panicked.
	OnPanic func(problem any)

	watches []*Watch
	found   func(fd int) // markReady, kept so that a wait allocates nothing
	spare   []func()

	mu       sync.Mutex
	tasks    []func()
	timers   []*Timer // by their time
	waiter   waiter
	sleeping bool // and not yet woken
}

// A waiter is where the loop sleeps.
type waiter interface {
	// wait returns when wake has been called, the deadline has passed, or a watched descriptor
	// can be read. It calls found for each of those descriptors. A zero deadline is none.
	wait(deadline time.Time, found func(fd int))
	// check is a wait that does not sleep.
	check(found func(fd int))
	// wake is safe on any goroutine.
	wake()
}

// New returns an empty loop.
func New() *Loop {
	l := &Loop{waiter: make(channelWaiter, 1)}
	l.found = l.markReady
	return l
}

func (l *Loop) run(task func()) {
	if l.OnPanic != nil {
		defer func() {
			if problem := recover(); problem != nil {
				l.OnPanic(problem)
			}
		}()
	}
	task()
}

// Post queues a task. It is safe on any goroutine and never blocks.
func (l *Loop) Post(task func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.tasks = append(l.tasks, task)
	l.wake()
}

// wake is called with the lock held.
func (l *Loop) wake() {
	if l.sleeping {
		l.sleeping = false
		l.waiter.wake()
	}
}

// Turn waits until there is something to do. It then serves the descriptors that
// are ready, and runs the queued tasks and the timers that are due. Tasks that those
// post wait for the next turn, so a task that keeps posting itself starves nothing.
func (l *Loop) Turn() {
	for !l.step() {
	}
}

// step sleeps at most once, and reports whether it has run anything.
func (l *Loop) step() (worked bool) {
	l.sleep()
	worked = l.serveWatches()

	l.mu.Lock()
	l.queueDueTimers()
	tasks := l.tasks
	l.tasks, l.spare = l.spare, nil
	l.mu.Unlock()
	for _, task := range tasks {
		l.run(task)
	}
	clear(tasks)
	l.spare = tasks[:0]
	return worked || len(tasks) > 0
}

func (l *Loop) sleep() {
	var deadline time.Time
	l.mu.Lock()
	l.queueDueTimers()
	if len(l.timers) > 0 {
		deadline = l.timers[0].due
	}
	idle := len(l.tasks) == 0
	l.sleeping = idle
	l.mu.Unlock()
	if !idle {
		l.waiter.check(l.found)
		return
	}
	l.waiter.wait(deadline, l.found)
	l.mu.Lock()
	l.sleeping = false
	l.mu.Unlock()
}

// RunUntil turns the loop until done reports true or the timeout has passed,
// and returns done's last answer.
func (l *Loop) RunUntil(done func() bool, timeout time.Duration) bool {
	expired := false
	defer l.After(timeout, func() { expired = true }).Stop()
	for !done() {
		if expired {
			return false
		}
		l.Turn()
	}
	return true
}

// channelWaiter serves a loop that has never watched a descriptor. Such a loop
// makes no system calls, so it can run on the fake clock of testing/synctest.
type channelWaiter chan struct{}

func (c channelWaiter) wait(deadline time.Time, _ func(int)) {
	var expired <-chan time.Time
	if !deadline.IsZero() {
		expired = time.After(time.Until(deadline))
	}
	select {
	case <-c:
	case <-expired:
	}
}

func (channelWaiter) check(func(int)) {}

func (c channelWaiter) wake() {
	select {
	case c <- struct{}{}:
	default:
	}
}
