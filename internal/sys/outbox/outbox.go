// Package outbox writes to a socket or a pty without ever blocking the writer.
package outbox

import (
	"bytes"
	"sync"

	"gxterm/internal/sys/fdio"
)

// joinLimit is the size up to which small writes that wait are joined into one piece.
const joinLimit = 32 << 10

// Outbox keeps, in order, what its target cannot take yet, and writes that in the
// background. It is safe on any goroutine. After a failed write it throws
// everything away: the target's reader is the one that notices the end.
type Outbox struct {
	target *fdio.File

	mu      sync.Mutex
	pieces  [][]byte // each is let go as soon as it is written
	waiting int      // the bytes in them
	total   uint64
}

// New returns an empty outbox for target.
func New(target *fdio.File) *Outbox { return &Outbox{target: target} }

// Send writes what it can of p at once, and keeps a copy of the rest.
func (o *Outbox) Send(p []byte) { o.send(p, bytes.Clone) }

// Give is Send without the copy. The caller must never change p again.
func (o *Outbox) Give(p []byte) {
	o.send(p, func(rest []byte) []byte { return rest[:len(rest):len(rest)] })
}

func (o *Outbox) send(p []byte, keep func([]byte) []byte) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.total += uint64(len(p))
	idle := len(o.pieces) == 0
	if idle {
		n, err := o.target.Write(p)
		if p = p[n:]; err != nil || len(p) == 0 {
			return
		}
		go o.drain()
	}
	o.waiting += len(p)
	if last := len(o.pieces) - 1; !idle && len(o.pieces[last])+len(p) <= joinLimit {
		o.pieces[last] = append(o.pieces[last], p...)
	} else if len(p) > 0 {
		o.pieces = append(o.pieces, keep(p))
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
	empty := false
	write := func() bool {
		for progress := true; progress && !empty; {
			progress, empty = o.writeSome()
		}
		return empty
	}
	if o.target.Await(fdio.Writable, write); !empty {
		write() // The target is closed, so this fails and empties the outbox.
	}
}

func (o *Outbox) writeSome() (progress, empty bool) {
	o.mu.Lock()
	defer o.mu.Unlock()
	head := o.pieces[0]
	n, err := o.target.Write(head[:min(len(head), 4*joinLimit)])
	o.pieces[0], o.waiting = head[n:], o.waiting-n
	if n == len(head) {
		o.pieces[0], o.pieces = nil, o.pieces[1:]
	}
	if err != nil || o.waiting == 0 {
		o.pieces, o.waiting = nil, 0
	}
	return n > 0, o.waiting == 0
}
