package xtest

import (
	"fmt"
	"os"
)

// Scope stands in for a test, so that a command can use the harness. Runs nest:
// a failure ends the innermost, and each cleans up after itself.
type Scope struct {
	name     string
	cleanups []func()
	failed   bool // while a failed run cleans up
}

type failure struct{ error }

// NewScope returns a scope whose screenshots of failures have a name.
func NewScope(name string) *Scope { return &Scope{name: name} }

// Do runs job in a scope of its own.
func Do(name string, job func(T)) error {
	s := NewScope(name)
	return s.Run(func() { job(s) })
}

// Run runs f as a test would be run, and returns what made it fail.
func (s *Scope) Run(f func()) (err error) {
	mark := len(s.cleanups)
	defer func() {
		cause := recover()
		s.failed = cause != nil
		for len(s.cleanups) > mark {
			last := s.cleanups[len(s.cleanups)-1]
			s.cleanups = s.cleanups[:len(s.cleanups)-1]
			last()
		}
		s.failed = false
		if f, ok := cause.(failure); ok {
			err = f.error
		} else if cause != nil {
			panic(cause)
		}
	}()
	f()
	return nil
}

// Check fails the run if there is an error.
func (s *Scope) Check(err error) {
	if err != nil {
		panic(failure{err})
	}
}

// The methods of T.

func (s *Scope) Fatalf(format string, args ...any) { s.Check(fmt.Errorf(format, args...)) }
func (s *Scope) Logf(format string, args ...any)   { fmt.Fprintf(os.Stderr, format+"\n", args...) }
func (s *Scope) Cleanup(f func())                  { s.cleanups = append(s.cleanups, f) }
func (s *Scope) Name() string                      { return s.name }
func (s *Scope) Failed() bool                      { return s.failed }
func (s *Scope) Helper()                           {}
