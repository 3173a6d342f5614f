// Package loop runs tasks one at a time, so that the state they share needs no
// locks. A loop with nothing to do sleeps: it never polls.
package loop

import (
	"fmt"
	"runtime/debug"
	"sync"
	"time"
)

// Loop is a first-in, first-out queue of tasks.
type Loop struct {
	// OnPanic, if set, gets the panic of a task, which then counts as done. It
	// runs on top of the stack that panicked.
	OnPanic func(problem any)

	// busy is held by the loop's goroutine, except while it waits in Turn.
	busy sync.Mutex

	mu    sync.Mutex
	tasks []func()
	spare []func()
	wake  chan struct{}
}

// New returns an empty loop.
func New() *Loop {
	l := &Loop{wake: make(chan struct{}, 1)}
	l.busy.Lock()
	return l
}

// Do waits until the loop is between turns, and runs a task on the caller's
// goroutine, which must not be the loop's. It is Post without the change of thread.
func (l *Loop) Do(task func()) {
	l.busy.Lock()
	defer l.busy.Unlock()
	l.run(task)
}

// TryDo is Do if the loop has nothing in hand and nothing queued, and otherwise reports false.
func (l *Loop) TryDo(task func()) bool {
	if !l.busy.TryLock() {
		return false
	}
	defer l.busy.Unlock()
	l.mu.Lock()
	idle := len(l.tasks) == 0
	l.mu.Unlock()
	if idle {
		l.run(task)
	}
	return idle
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
	l.tasks = append(l.tasks, task)
	l.mu.Unlock()
	select {
	case l.wake <- struct{}{}:
	default:
	}
}

// Turn waits until there are tasks and runs those. Tasks that they post wait
// for the next turn, so a task that keeps posting itself starves nothing.
func (l *Loop) Turn() {
	l.busy.Unlock()
	<-l.wake
	l.busy.Lock()
	l.mu.Lock()
	tasks := l.tasks
	l.tasks, l.spare = l.spare, nil
	l.mu.Unlock()
	for _, task := range tasks {
		l.run(task)
	}
	clear(tasks)
	l.spare = tasks[:0]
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

// Timer is a task that waits for its time. Its methods are for the loop's own
// goroutine, and a nil Timer counts as stopped.
type Timer struct {
	timer   *time.Timer
	pending bool
}

// After runs task on the loop once d has passed.
func (l *Loop) After(d time.Duration, task func()) *Timer {
	t := &Timer{pending: true}
	fire := func() {
		if t.pending {
			t.pending = false
			task()
		}
	}
	t.timer = time.AfterFunc(d, func() { l.Post(fire) })
	return t
}

// Stop makes sure that the task does not run, even if its time has come.
func (t *Timer) Stop() {
	if t.Pending() {
		t.pending = false
		t.timer.Stop()
	}
}

// Pending reports whether the task is still to run.
func (t *Timer) Pending() bool { return t != nil && t.pending }

// Go runs work on a goroutine of its own. Should it panic, a task of the loop
// panics in its place, so that the loop's OnPanic decides what happens.
func (l *Loop) Go(work func()) {
	go func() {
		defer func() {
			if problem := recover(); problem != nil {
				stack := debug.Stack()
				l.Post(func() { panic(fmt.Sprintf("%v, in the background:\n%s", problem, stack)) })
			}
		}()
		work()
	}()
}
