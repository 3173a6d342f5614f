package loop

import (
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
	l.wake <- <-l.wake // The timer's task is now in the queue.
	timer.Stop()
	l.Turn()
}

func TestRunUntilGivesUp(t *testing.T) {
	if New().RunUntil(func() bool { return false }, time.Millisecond) {
		t.Fatal("a condition that never holds was reported as met")
	}
}
