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
	// pieceSize is the most that is handed on at once.
	pieceSize = 128 << 10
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
	output Output
	ending atomic.Bool

	// batchCost is how long output takes for a full batch, at its latest pace.
	batchCost atomic.Int64
	lastCost  time.Duration
}

// finish makes run stop as soon as the pty is empty.
func (r *reader) finish() {
	r.ending.Store(true)
	r.master.stop()
}

func (r *reader) run() {
	buffer := make([]byte, readSize)
	for left, streak := lastOutput, 0; left > 0; {
		ending := r.ending.Load()
		n, err := r.master.Read(buffer)
		if err == nil {
			r.pass(buffer[:n])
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
		case streak >= floodSize && r.keepsUp():
			r.flood()
			streak = 0
		}
	}
}

// pass has a piece shown, and times that. A piece may include the drawing of a
// frame, but hardly two in a row, so the pace is the better of the last two.
func (r *reader) pass(piece []byte) {
	var spent time.Duration
	for finished := false; !finished; {
		r.loop.Do(func() {
			start := time.Now()
			finished = true // A piece that panics is not tried again.
			finished = r.output(piece)
			spent += time.Since(start)
		})
	}
	cost := spent * batchSize / time.Duration(len(piece))
	r.batchCost.Store(int64(max(min(cost, r.lastCost), 1)))
	r.lastCost = cost
}

// keepsUp reports whether output is quick enough to be worth reading ahead of.
func (r *reader) keepsUp() bool { return time.Duration(r.batchCost.Load()) < 4*maxBacklog }

// batchesAllowed is how many batches may be waiting while one more is read.
func (r *reader) batchesAllowed() int {
	return min(int(int64(maxBacklog)/r.batchCost.Load()), maxBatches-1)
}

var batchPool = sync.Pool{New: func() any { return new([batchSize]byte) }}

// flood reads on this goroutine and parses on another. It returns when the
// flood has paused and all of it has been passed on.
func (r *reader) flood() {
	batches, parsed := make(chan []byte, maxBatches), make(chan struct{}, maxBatches)
	go func() {
		defer close(parsed)
		for batch := range batches {
			for piece := range slices.Chunk(batch, pieceSize) {
				r.pass(piece)
			}
			batchPool.Put((*[batchSize]byte)(batch[:batchSize]))
			parsed <- struct{}{}
		}
	}()
	waiting := 0 // batches that have been sent, and not been counted off as parsed
	for more := true; more; {
		for len(parsed) > 0 || waiting > r.batchesAllowed() {
			<-parsed
			waiting--
		}
		batch, size := batchPool.Get().(*[batchSize]byte), 0
		size, more = r.fill(batch[:])
		batches <- batch[:size]
		waiting++
	}
	close(batches)
	for range parsed {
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
	return size, !r.ending.Load() && r.keepsUp()
}

func isEmptyOrFull(err error) bool { return errors.Is(err, syscall.EAGAIN) }
