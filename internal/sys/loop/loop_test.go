package loop

import (
	"fmt"
	"runtime"
	"slices"
	"testing"
	"time"
)

func TestTasksPostedInATurnWaitForTheNext(t *testing.T) {
	l := New()
	var got []string
	l.Post(func() {
		got = append(got, "a")
		l.Post(func() { got = append(got, "c") })
	})
	l.Post(func() { got = append(got, "b") })
	l.Turn()
	if !slices.Equal(got, []string{"a", "b"}) {
		t.Fatalf("the first turn ran %v", got)
	}
	l.Turn()
	if !slices.Equal(got, []string{"a", "b", "c"}) {
		t.Fatalf("two turns ran %v", got)
	}
}

func TestStopHoldsAfterTheTimeHasCome(t *testing.T) {
	l := New()
	timer := l.After(0, func() { t.Error("a stopped timer ran") })
	l.Post(timer.Stop) // It is queued ahead of the timer, in the same turn.
	l.Turn()
}

func TestRunUntilGivesUp(t *testing.T) {
	if New().RunUntil(func() bool { return false }, time.Millisecond) {
		t.Fatal("a condition that never holds was reported as met")
	}
}

func TestABackgroundPanicTellsItsOwnPlace(t *testing.T) {
	l := New()
	var got *BackgroundPanic
	var want string
	l.OnPanic = func(problem any) { got = problem.(*BackgroundPanic) }
	l.Go(func() {
		_, file, line, _ := runtime.Caller(0)
		want = fmt.Sprint(file, ":", line+2)
		_ = want[len(want)]
	})
	if l.Turn(); got.Place != want {
		t.Errorf("the place is %q, want %q", got.Place, want)
	}
}
