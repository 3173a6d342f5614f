package loop

import (
	"slices"
	"sort"
	"time"
)

// Timer is a task that waits for its time. Its methods are for the loop's own
// goroutine, and a nil Timer counts as stopped.
type Timer struct {
	loop *Loop
	due  time.Time
	task func() // nil once it has run or been stopped
}

// After runs task on the loop once d has passed. It is safe on any goroutine.
func (l *Loop) After(d time.Duration, task func()) *Timer {
	t := &Timer{loop: l, due: time.Now().Add(d), task: task}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.timers = slices.Insert(l.timers, l.timersDueBy(t.due), t)
	l.wake()
	return t
}

// timersDueBy counts the timers whose time is not after a moment. It is called with the lock held.
func (l *Loop) timersDueBy(moment time.Time) int {
	return sort.Search(len(l.timers), func(i int) bool { return l.timers[i].due.After(moment) })
}

// queueDueTimers is called with the lock held.
func (l *Loop) queueDueTimers() {
	if len(l.timers) == 0 {
		return
	}
	n := l.timersDueBy(time.Now())
	for _, t := range l.timers[:n] {
		l.tasks = append(l.tasks, t.fire)
	}
	l.timers = slices.Delete(l.timers, 0, n)
}

func (t *Timer) fire() {
	if task := t.task; task != nil {
		t.task = nil
		task()
	}
}

// Stop makes sure that the task does not run, even if its time has come.
func (t *Timer) Stop() {
	if !t.Pending() {
		return
	}
	t.task = nil
	l := t.loop
	l.mu.Lock()
	defer l.mu.Unlock()
	if i := slices.Index(l.timers, t); i >= 0 {
		l.timers = slices.Delete(l.timers, i, i+1)
	}
}

// Pending reports whether the task is still to run.
func (t *Timer) Pending() bool { return t != nil && t.task != nil }
