package xtest

import (
	"fmt"
	"os"
	"runtime"
	"slices"
)

// Do lets a command use the harness: it runs job as a test would be run, cleans
// up after it, and returns what made it fail.
func Do(name string, job func(T)) error {
	t := &jobT{name: name}
	runAlone(func() { job(t) })
	for _, cleanup := range slices.Backward(t.cleanups) {
		runAlone(cleanup)
	}
	return t.err
}

// runAlone gives f a goroutine, which Fatalf may end.
func runAlone(f func()) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		f()
	}()
	<-done
}

type jobT struct {
	name     string
	cleanups []func()
	err      error
}

func (t *jobT) Helper()          {}
func (t *jobT) Name() string     { return t.name }
func (t *jobT) Failed() bool     { return t.err != nil }
func (t *jobT) Cleanup(f func()) { t.cleanups = append(t.cleanups, f) }

func (t *jobT) Logf(format string, args ...any) { fmt.Fprintf(os.Stderr, format+"\n", args...) }

func (t *jobT) Fatalf(format string, args ...any) {
	if t.err == nil {
		t.err = fmt.Errorf(format, args...)
	}
	runtime.Goexit()
}
