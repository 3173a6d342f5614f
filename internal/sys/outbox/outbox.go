// Package outbox writes to a socket or a pty without ever blocking the writer.
package outbox

import (
	"bytes"
	"iter"
	"sync"

	"gxterm/internal/sys/fdio"
)

// joinLimit is the size up to which small writes that wait are joined into one.
const joinLimit = 32 << 10

// Outbox keeps, in order, what its target cannot take yet, and writes that in the
// background. It is safe on any goroutine. What fails to be written is thrown
// away: the target's reader is the one that notices the end.
type Outbox struct {
	target *fdio.File
	// Go, if set, starts the goroutine that writes, and deals with a panic in the pieces of SendLater.
	Go func(work func())

	mu       sync.Mutex
	queue    []item
	draining bool
	waiting  int // bytes
	total    uint64
}

// item is some bytes, or else the pieces that will make them.
type item struct {
	data   []byte
	pieces iter.Seq[[]byte]
	size   int
}

// New returns an empty outbox for target.
func New(target *fdio.File) *Outbox { return &Outbox{target: target} }

// Send writes what it can of p at once, and keeps a copy of the rest.
func (o *Outbox) Send(p []byte) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.total += uint64(len(p))
	if !o.draining {
		n, err := o.target.Write(p)
		if p = p[n:]; err != nil || len(p) == 0 {
			return
		}
	}
	if n := len(o.queue); n > 0 && o.queue[n-1].pieces == nil && o.queue[n-1].size+len(p) <= joinLimit {
		last := &o.queue[n-1]
		last.data, last.size, o.waiting = append(last.data, p...), last.size+len(p), o.waiting+len(p)
		return
	}
	o.enqueue(item{data: bytes.Clone(p), size: len(p)})
}

// SendLater queues bytes that are not made until their turn comes, so that they are never all in
// memory. Another goroutine ranges over pieces, and is done with each before it asks for the next.
// size is an estimate of their sum, for Len and Total.
func (o *Outbox) SendLater(size int, pieces iter.Seq[[]byte]) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.total += uint64(size)
	o.enqueue(item{pieces: pieces, size: size})
}

func (o *Outbox) enqueue(it item) {
	o.queue, o.waiting = append(o.queue, it), o.waiting+it.size
	if !o.draining {
		o.draining = true
		o.startDraining()
	}
}

func (o *Outbox) startDraining() {
	if o.Go != nil {
		o.Go(o.drain)
	} else {
		go o.drain()
	}
}

// Len is the number of bytes that wait.
func (o *Outbox) Len() int {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.waiting
}

// Total is the number of bytes that the outbox has ever been given.
func (o *Outbox) Total() uint64 {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.total
}

func (o *Outbox) drain() {
	var it item
	written := func(n int) {
		o.mu.Lock()
		defer o.mu.Unlock()
		n = min(n, it.size)
		it.size, o.waiting = it.size-n, o.waiting-n
	}
	var busy bool
	defer func() {
		if busy { // The item has panicked. Those after it must still be written.
			written(it.size)
			o.startDraining()
		}
	}()
	for it, busy = o.next(); busy; it, busy = o.next() {
		if it.pieces == nil {
			o.writeAll(it.data, written)
		} else {
			it.pieces(func(p []byte) bool { return o.writeAll(p, written) })
		}
		written(it.size)
	}
}

// next takes the first item out of the queue. If there is none, the draining is over.
func (o *Outbox) next() (it item, ok bool) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.draining = len(o.queue) > 0; !o.draining {
		o.queue = nil
		return item{}, false
	}
	it, o.queue[0], o.queue = o.queue[0], item{}, o.queue[1:]
	return it, true
}

// writeAll waits for room as it needs to, and reports whether all of p was written.
func (o *Outbox) writeAll(p []byte, written func(n int)) bool {
	o.target.Await(fdio.Writable, func() bool {
		for len(p) > 0 {
			n, err := o.target.Write(p)
			if n == 0 {
				return err != nil
			}
			p = p[n:]
			written(n)
		}
		return true
	})
	return len(p) == 0
}
