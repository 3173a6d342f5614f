package loop

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
)

// BackgroundPanic is what OnPanic gets for a panic in the work of Go.
type BackgroundPanic struct {
	Problem any    // what the work panicked with
	Place   string // the file and line where it did
	Stack   []byte // of its goroutine
}

func (p *BackgroundPanic) Error() string {
	return fmt.Sprintf("%v, in the background:\n%s", p.Problem, p.Stack)
}

// Go runs work on a goroutine of its own. Should it panic, a task of the loop panics
// in its place with a *BackgroundPanic, so that the loop's OnPanic decides what happens.
// Go is safe on any goroutine.
func (l *Loop) Go(work func()) {
	go func() {
		defer func() {
			if problem := recover(); problem != nil {
				p := &BackgroundPanic{problem, PlaceOfPanic(), debug.Stack()}
				l.Post(func() { panic(p) })
			}
		}()
		wakeMonitor()
		work()
	}()
}

// PlaceOfPanic is for a deferred function that has recovered. It gives the
// innermost line of the panic's stack that is not in the runtime.
func PlaceOfPanic() string {
	var pcs [32]uintptr
	frames := runtime.CallersFrames(pcs[:runtime.Callers(0, pcs[:])])
	for panicking, more := false, true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if panicking && !strings.HasPrefix(frame.Function, "runtime.") {
			return fmt.Sprint(frame.File, ":", frame.Line)
		}
		panicking = panicking || frame.Function == "runtime.gopanic"
	}
	return ""
}
