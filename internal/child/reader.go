package child

import (
	"errors"
	"os"
	"sync"
	"syscall"
	"time"

	"gxterm/internal/loop"
)

const (
	// ringSize bounds the output that has been read but not shown. That is all
	// that is left to parse after Ctrl+C, and the longest that a key waits.
	ringSize = 128 << 10
	// lastOutput is more than a pty holds. It bounds the reading after the
	// program's end, when others that it started may still be writing.
	lastOutput = 256 << 10
)

// reader fills a ring from the pty while the loop empties it.
type reader struct {
	master  *os.File
	loop    *loop.Loop
	output  func([]byte)
	done    func()
	deliver func() // consume, made once

	ring       []byte
	mu         sync.Mutex
	room       sync.Cond
	start, len int
	posted     bool // the loop will call consume
}

func newReader(master *os.File, l *loop.Loop, output func([]byte), done func()) *reader {
	r := &reader{master: master, loop: l, output: output, done: done, ring: make([]byte, ringSize)}
	r.room.L, r.deliver = &r.mu, r.consume
	return r
}

// finish makes run stop as soon as the pty is empty.
func (r *reader) finish() { _ = r.master.SetReadDeadline(time.Unix(1, 0)) } // It fails only after HangUp.

func (r *reader) run() {
	var err error
	for err == nil {
		var n int
		n, err = r.master.Read(r.free())
		r.publish(n)
	}
	if raw, rawErr := r.master.SyscallConn(); rawErr == nil && errors.Is(err, os.ErrDeadlineExceeded) {
		for total, n := 0, 1; n > 0 && total < lastOutput; total += n {
			space := r.free()
			if raw.Control(func(fd uintptr) { n, _ = syscall.Read(int(fd), space) }) != nil {
				break
			}
			r.publish(n)
		}
	}
	r.mu.Lock()
	for r.len > 0 {
		r.room.Wait()
	}
	r.mu.Unlock()
	r.loop.Post(r.done)
}

// free waits for room in the ring, and returns it.
func (r *reader) free() []byte {
	r.mu.Lock()
	defer r.mu.Unlock()
	for r.len == ringSize {
		r.room.Wait()
	}
	if r.len == 0 {
		r.start = 0 // A quiet terminal touches only the ring's first page.
	}
	end := (r.start + r.len) % ringSize
	return r.ring[end:min(ringSize, end+ringSize-r.len)]
}

func (r *reader) publish(n int) {
	if n <= 0 {
		return
	}
	r.mu.Lock()
	r.len += n
	post := !r.posted
	r.posted = true
	r.mu.Unlock()
	if post {
		r.loop.Post(r.deliver)
	}
}

func (r *reader) consume() {
	r.mu.Lock()
	piece := r.ring[r.start:min(ringSize, r.start+r.len, r.start+ringSize/2)]
	r.mu.Unlock()
	r.output(piece)
	r.mu.Lock()
	r.start, r.len = (r.start+len(piece))%ringSize, r.len-len(piece)
	more := r.len > 0
	r.posted = more
	r.mu.Unlock()
	r.room.Signal()
	if more {
		r.loop.Post(r.deliver)
	}
}
