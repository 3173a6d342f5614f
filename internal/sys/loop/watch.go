package loop

import (
	"fmt"
	"slices"
)

// A poller is a waiter that can watch descriptors.
type poller interface {
	waiter
	add(fd int) error
	remove(fd int)
}

// Watch is a descriptor that the loop waits for. Its methods are for the loop's own
// goroutine, and do nothing on a nil Watch.
type Watch struct {
	loop   *Loop
	poller poller // nil after Stop
	fd     int
	serve  func()
	paused bool
	ready  bool
}

// Watch runs serve in every turn in which fd has something to read, or is at its end. So
// serve need not read it all, but it must Stop the watch at the end. The descriptor must be
// non-blocking, and stay open until Stop.
func (l *Loop) Watch(fd int, serve func()) (*Watch, error) {
	p, err := l.poller()
	if err == nil {
		err = p.add(fd)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot wait for descriptor %d: %w", fd, err)
	}
	w := &Watch{loop: l, poller: p, fd: fd, serve: serve}
	l.watches = append(l.watches, w)
	return w, nil
}

// poller makes the loop's waiter a poller, if it is not one yet.
func (l *Loop) poller() (poller, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if p, ok := l.waiter.(poller); ok {
		return p, nil
	}
	p, err := newPoller()
	if err != nil {
		return nil, err
	}
	l.waiter = p
	return p, nil
}

func (l *Loop) markReady(fd int) {
	for _, w := range l.watches {
		w.ready = w.ready || w.fd == fd
	}
}

// serveWatches goes by the order in which the watches were made, and reports whether any was ready.
func (l *Loop) serveWatches() (served bool) {
	for _, w := range l.watches {
		if w.ready {
			w.ready, served = false, true
			l.run(w.serve)
		}
	}
	return served
}

// Pause stops the calls of serve until Resume.
func (w *Watch) Pause() {
	if w != nil && !w.paused {
		w.paused, w.ready = true, false
		w.poller.remove(w.fd)
	}
}

// Resume undoes Pause.
func (w *Watch) Resume() {
	if w != nil && w.paused && w.poller != nil {
		w.paused = w.poller.add(w.fd) != nil
	}
}

// Stop ends the watch. It leaves the descriptor open.
func (w *Watch) Stop() {
	if w != nil {
		w.Pause()
		w.poller = nil
		// The list is copied, since serveWatches may be in the middle of it.
		w.loop.watches = slices.DeleteFunc(slices.Clone(w.loop.watches), func(other *Watch) bool { return other == w })
	}
}
