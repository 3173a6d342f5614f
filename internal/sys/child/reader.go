package child

import (
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"golang.org/x/sys/unix"

	"gxterm/internal/sys/loop"
)

const (
	// readSize is more than a pty gives at once.
	readSize = 8 << 10
	// Output is a flood from so many bytes without a wait, until such a pause.
	floodSize, floodPause = 32 << 10, time.Millisecond
	// A flood is read in batches of a bounded size and age.
	batchSize, batchAge = 256 << 10, 3 * time.Millisecond
	// The batches that wait carry the reading through a slow frame. They are also
	// what is left to show after Ctrl+C, so they are bounded by the time that they will take.
	maxBatches, maxBacklog = 24, 20 * time.Millisecond
	// pieceSize is how much is parsed before keys get a turn.
	pieceSize = 32 << 10
	// lastOutput is more than a pty holds. It bounds the reading after the
	// program's end, when others that it started may still be writing.
	lastOutput = 256 << 10
)

// reader passes on what the pty gives. Waking a thread costs more than parsing
// one read, so as a rule the reader runs output itself. But a pty holds little,
// and stalls while nobody reads, so in a flood another goroutine does that.
type reader struct {
	master *master
	loop   *loop.Loop
	output func([]byte)
	ending atomic.Bool

	// batchCost is how long output takes for a batch, at its latest pace.
	batchCost atomic.Int64
	lastCost  time.Duration
}

// finish makes run stop as soon as the pty is empty.
func (r *reader) finish() {
	r.ending.Store(true)
	r.master.stop()
}

func (r *reader) run() {
	buffer, n := make([]byte, readSize), 0
	deliver := func() { r.pass(buffer[:n]) }
	for left, streak := lastOutput, 0; left > 0; {
		ending := r.ending.Load()
		var err error
		if n, err = r.master.Read(buffer); err == nil {
			r.loop.Do(deliver)
			streak += n
		}
		switch {
		case err != nil && (ending || !isEmptyOrFull(err)):
			return
		case err != nil:
			r.master.wait(unix.POLLIN, forever)
			streak = 0
		case ending:
			left -= n
		case streak >= floodSize:
			r.flood()
			streak = 0
		}
	}
}

// pass runs output and times it. Of two calls in a row, one has drawn no frame.
func (r *reader) pass(piece []byte) {
	start := time.Now()
	r.output(piece)
	cost := time.Since(start) * batchSize / time.Duration(len(piece))
	r.batchCost.Store(int64(max(min(cost, r.lastCost), 1)))
	r.lastCost = cost
}

var batchPool = sync.Pool{New: func() any { return new([batchSize]byte) }}

// flood returns when the flood has paused and all of it has been passed on.
func (r *reader) flood() {
	full, done := make(chan []byte, maxBatches), make(chan struct{}, maxBatches)
	go func() {
		for batch := range full {
			for piece := range slices.Chunk(batch, pieceSize) {
				r.loop.Do(func() { r.pass(piece) })
			}
			batchPool.Put((*[batchSize]byte)(batch[:batchSize]))
			done <- struct{}{}
		}
	}()
	waiting := 0
	for more := true; more; waiting++ {
		for ; len(done) > 0 || waiting > min(int(int64(maxBacklog)/r.batchCost.Load()), maxBatches-1); waiting-- {
			<-done
		}
		batch, n := batchPool.Get().(*[batchSize]byte), 0
		n, more = r.fill(batch[:])
		full <- batch[:n]
	}
	for close(full); waiting > 0; waiting-- {
		<-done
	}
}

// fill reads one batch, and reports whether the flood goes on.
func (r *reader) fill(batch []byte) (size int, more bool) {
	for start := time.Now(); len(batch)-size >= readSize && time.Since(start) < batchAge; {
		n, err := r.master.Read(batch[size:])
		if size += n; err != nil && (!isEmptyOrFull(err) || !r.master.wait(unix.POLLIN, floodPause)) {
			return size, false
		}
	}
	return size, !r.ending.Load()
}

func isEmptyOrFull(err error) bool { return errors.Is(err, syscall.EAGAIN) }
