package child

import (
	"time"

	"gxterm/internal/sys/fdio"
	"gxterm/internal/sys/loop"
)

const (
	// ptyRead is the most that a pty gives in one read.
	ptyRead = 4095
	// pieceSize is the most that is handed on at once.
	pieceSize = 32 << 10
	// An ordinary tty hands on each line by itself, and a reader that wakes for each spends more
	// on waking than on parsing. So once output has run for streamSize bytes with no gap, it is
	// read by the clock: whenever napSize bytes should have gathered, which is half of what a pty holds.
	streamSize, streamGap = 8 << 10, time.Millisecond
	napSize               = 8 << 10
	// A shorter nap is not worth a timer, and a longer one would look like the end of the output.
	minNap, maxNap = 100 * time.Microsecond, 600 * time.Microsecond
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

	buffer   []byte
	piece    []byte      // what output has yet to finish
	next     *loop.Timer // runs while the reading goes by the clock and not by the watch
	lastRead time.Time
	nextRead time.Time // zero for as soon as there is output
	streamed int       // bytes since the last gap
	holds    int
	exited   bool // the program has, so the output ends when the pty is empty
	left     int  // how much more may be read after that
	stopped  bool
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
	r.planNextRead(size)
	return true
}

func (r *reader) planNextRead(size int) {
	now := time.Now()
	took := now.Sub(r.lastRead)
	if size == 0 || took > streamGap && r.nextRead.IsZero() {
		r.streamed = 0
	}
	r.lastRead, r.nextRead = now, time.Time{}
	if r.streamed >= streamSize {
		r.nextRead = now.Add(min(took*napSize/time.Duration(size), maxNap))
	}
	r.streamed = min(r.streamed+size, streamSize)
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
	case !r.nextRead.IsZero() && time.Until(r.nextRead) >= minNap:
		r.watch.Pause()
		r.next = r.loop.After(time.Until(r.nextRead), r.step)
	default:
		r.nextRead = time.Time{}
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
