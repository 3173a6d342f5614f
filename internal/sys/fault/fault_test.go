package fault

import (
	"strings"
	"testing"
	"time"

	"gxterm/internal/sys/loop"
)

type rig struct {
	Guard
	reports  []string
	restarts [2]int
}

func newRig() *rig {
	r := new(rig)
	r.Guard = Guard{Loop: loop.New(), Report: func(err error) { r.reports = append(r.reports, err.Error()) }}
	r.Loop.OnPanic = r.Handle
	for i := range r.restarts {
		r.OnPanic(func() { r.restarts[i]++ })
	}
	return r
}

func (r *rig) waitRestarts(t *testing.T, n int) {
	t.Helper()
	if !r.Loop.RunUntil(func() bool { return !r.due && r.restarts == [2]int{n, n} }, 20*time.Second) {
		t.Fatalf("restarts: %v, want %d of each part", r.restarts, n)
	}
}

func TestEveryPartRestartsAfterAPanicThatIsReportedOnce(t *testing.T) {
	r := newRig()
	var cells []int
	work := func() { cells[0]++ }
	for round := 1; round <= 2; round++ {
		for range 100 {
			if r.Contain(work) || !r.Contain(func() {}) {
				t.Fatal("Contain is wrong about what panicked")
			}
		}
		r.waitRestarts(t, round)
	}
	if len(r.reports) != 1 || !strings.Contains(r.reports[0], "index out of range") || !strings.Contains(r.reports[0], "fault_test.go") {
		t.Errorf("reported %q", r.reports)
	}
}

func TestARestartThatPanicsStopsNoOtherAndIsNotRepeated(t *testing.T) {
	r := newRig()
	r.Guard.restarts = append([]func(){func() { panic("again") }}, r.Guard.restarts...)
	r.Contain(func() { panic("first") })
	if r.waitRestarts(t, 1); len(r.reports) != 2 {
		t.Errorf("reported %q", r.reports)
	}
}

func TestEachPanicInTheBackgroundIsReportedOnce(t *testing.T) {
	r, handled := newRig(), 0
	r.Loop.OnPanic = func(problem any) {
		handled++
		r.Handle(problem)
	}
	for range 2 {
		r.Loop.Go(func() { panic("in the scan") })
		r.Loop.Go(func() { panic("in the decoder") })
	}
	r.Loop.RunUntil(func() bool { return handled == 4 }, 20*time.Second)
	if all := strings.Join(r.reports, ""); len(r.reports) != 2 || !strings.Contains(all, "in the scan") || !strings.Contains(all, "in the decoder") {
		t.Errorf("reported %q", r.reports)
	}
}
