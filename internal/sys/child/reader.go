package child

import (
	"gxterm/internal/sys/fdio"
	"gxterm/internal/sys/loop"
)

const (
	// ptyRead is the most that a pty gives in one read.
	ptyRead = 4095
	// pieceSize is the most that is handed on at once.
	pieceSize = 32 << 10
	// lastOutput is more than a pty holds. It bounds the reading after the
	// program's end, when others that it started may still be writing.
	lastOutput = 256 << 10
)

// reader passes on what the pty gives.
type reader struct {
	master *fdio.File
	loop   *loop.Loop
	watch  *loop.Watch
	output Output
	done   func()

	buffer  []byte
	piece   []byte      // what output has yet to finish
	next    *loop.Timer // runs while the next step does not wait for the pty
	holds   int
	exited  bool // the program has, so the output ends when the pty is empty
	left    int  // how much more may be read after that
	stopped bool
}

// step passes on one piece.
func (r *reader) step() {
	if r.piece == nil && !r.read() {
		return
	}
	piece := r.piece
	r.piece = nil // A piece that panics is not tried again.
	defer r.schedule()
	if len(piece) > 0 && !r.output(piece) {
		r.piece = piece
	}
}

// read fills r.piece, and reports false at the end of the output.
func (r *reader) read() bool {
	if r.buffer == nil {
		r.buffer = make([]byte, pieceSize)
	}
	size := 0
	var err error
	// After a short read the next would only wait for the kernel to move more.
	for n := ptyRead; n >= ptyRead && len(r.buffer)-size >= ptyRead; {
		n, err = r.master.Read(r.buffer[size:])
		size += n
	}
	if r.exited {
		r.left -= size
	}
	if size == 0 && (err != nil || r.exited) || r.left < 0 {
		r.stop()
		r.done()
		return false
	}
	r.piece = r.buffer[:size]
	return true
}

// schedule sees to the next step.
func (r *reader) schedule() {
	r.next.Stop()
	switch {
	case r.stopped:
	case r.holds > 0:
		r.watch.Pause()
	case r.piece != nil || r.exited || r.watch == nil:
		r.watch.Pause()
		r.next = r.loop.After(0, r.step)
	default:
		r.watch.Resume()
	}
}

// finish is called when the program has ended.
func (r *reader) finish() {
	r.exited, r.left = true, lastOutput
	r.schedule()
}

func (r *reader) stop() {
	r.stopped = true
	r.next.Stop()
	r.watch.Stop()
}
