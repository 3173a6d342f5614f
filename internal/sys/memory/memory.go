// Package memory gives the system back what a large piece of work has left
// behind. An idle Go program collects garbage only every two minutes, and then
// keeps most of the pages.
package memory

import (
	"runtime/debug"
	"sync/atomic"
	"time"
)

const (
	// large is the least garbage, in bytes, that is worth a collection.
	large = 4 << 20
	// delay lets one collection serve all the steps of a piece of work.
	delay = time.Second
)

var dropped atomic.Int64 // bytes since the last collection

// Dropped notes that the caller has let go of n bytes. Once those add up to a
// few megabytes, they are returned to the system a second later. It is safe on
// any goroutine, and leaves no timer running after that.
func Dropped(n int) {
	if total := dropped.Add(int64(n)); total >= large && total-int64(n) < large {
		time.AfterFunc(delay, func() {
			dropped.Store(0)
			debug.FreeOSMemory()
		})
	}
}
