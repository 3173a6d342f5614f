package main

import (
	"fmt"
	"os"
)

// scope stands in for a test, so that the benchmark can use the tests' harness.
// Runs nest: a failure ends the innermost, and each cleans up after itself.
type scope struct {
	cleanups []func()
}

type failure struct{ error }

func (s *scope) run(f func()) (err error) {
	mark := len(s.cleanups)
	defer func() {
		for len(s.cleanups) > mark {
			last := s.cleanups[len(s.cleanups)-1]
			s.cleanups = s.cleanups[:len(s.cleanups)-1]
			last()
		}
		switch cause := recover().(type) {
		case nil:
		case failure:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	f()
	return nil
}

func (s *scope) check(err error) {
	if err != nil {
		panic(failure{err})
	}
}

func (s *scope) Fatalf(format string, args ...any) { s.check(fmt.Errorf(format, args...)) }
func (s *scope) Logf(format string, args ...any)   { fmt.Fprintf(os.Stderr, format+"\n", args...) }
func (s *scope) Cleanup(f func())                  { s.cleanups = append(s.cleanups, f) }
func (s *scope) Name() string                      { return "bench" }
func (s *scope) Failed() bool                      { return false }
func (s *scope) Helper()                           {}
