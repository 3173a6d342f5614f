// Package outbox writes to a socket or a pty without ever blocking the writer.
package outbox

import (
	"io"
	"sync"
	"syscall"
)

// Target is a descriptor in non-blocking mode, such as a net.Conn or an os.File.
type Target interface {
	io.Writer
	syscall.Conn
}

// piece bounds one background write, so that Len falls as the reader takes data.
const piece = 32 << 10

// Outbox keeps, in order, what its target cannot take yet. It is safe on any
// goroutine. After a failed write it throws everything away: the target's
// reader is the one that notices the end.
type Outbox struct {
	target Target
	raw    syscall.RawConn

	mu       sync.Mutex
	queue    []byte
	draining bool
	total    uint64

	// The state of a direct write is kept here, so that it allocates nothing.
	direct   []byte
	tryWrite func(fd uintptr) bool
}

// New returns an empty outbox for target.
func New(target Target) *Outbox {
	o := &Outbox{target: target}
	o.raw, _ = target.SyscallConn() // Without it, every write takes the slow way.
	o.tryWrite = func(fd uintptr) bool {
		if n, _ := syscall.Write(int(fd), o.direct); n > 0 {
			o.direct = o.direct[n:]
		}
		return true
	}
	return o
}

// Send writes what it can of p at once, and a copy of the rest in the background.
func (o *Outbox) Send(p []byte) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.total += uint64(len(p))
	if !o.draining && o.raw != nil {
		o.direct = p
		_ = o.raw.Write(o.tryWrite) // The background write meets the same error.
		p, o.direct = o.direct, nil
	}
	o.enqueue(p)
}

// Queue is Send without the attempt to write at once, for many small pieces.
func (o *Outbox) Queue(p []byte) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.total += uint64(len(p))
	o.enqueue(p)
}

func (o *Outbox) enqueue(p []byte) {
	o.queue = append(o.queue, p...)
	if len(o.queue) > 0 && !o.draining {
		o.draining = true
		go o.drain()
	}
}

// Len is the number of bytes that wait.
func (o *Outbox) Len() int {
	o.mu.Lock()
	defer o.mu.Unlock()
	return len(o.queue)
}

// Total is the number of bytes that the outbox has ever been given.
func (o *Outbox) Total() uint64 {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.total
}

func (o *Outbox) drain() {
	o.mu.Lock()
	for len(o.queue) > 0 {
		head := o.queue[:min(len(o.queue), piece)]
		o.mu.Unlock()
		_, err := o.target.Write(head)
		o.mu.Lock()
		if err != nil {
			break
		}
		o.queue = o.queue[len(head):]
	}
	o.queue, o.draining = nil, false
	o.mu.Unlock()
}
