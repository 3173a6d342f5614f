package loop

import (
	"os"
	"slices"
	"testing"
	"time"
)

// withEachPoller runs a test on a loop that watches a pipe, and counts the bytes that it reads there, one a turn.
func withEachPoller(t *testing.T, test func(t *testing.T, l *Loop, watch *Watch, pipe *os.File, read *int)) {
	for name, open := range map[string]func() (poller, error){"native": newPoller, "select": newSelector} {
		t.Run(name, func(t *testing.T) {
			check := func(err error) {
				if err != nil {
					t.Fatal(err)
				}
			}
			r, w, err := os.Pipe()
			check(err)
			defer r.Close()
			defer w.Close()
			l, read := New(), 0
			l.waiter, err = open()
			check(err)
			watch, err := l.Watch(int(r.Fd()), func() {
				n, _ := r.Read(make([]byte, 1))
				read += n
			})
			check(err)
			test(t, l, watch, w, &read)
		})
	}
}

func TestADescriptorIsServedOnceATurnUnlessItIsPaused(t *testing.T) {
	withEachPoller(t, func(t *testing.T, l *Loop, watch *Watch, pipe *os.File, read *int) {
		_, _ = pipe.WriteString("abcdef")
		var got []int
		for _, change := range []func(){func() {}, watch.Pause, watch.Pause, watch.Resume, watch.Resume, watch.Stop, watch.Resume} {
			change()
			l.Post(func() {})
			l.Turn()
			got = append(got, *read)
		}
		if want := []int{1, 1, 1, 2, 3, 3, 3}; !slices.Equal(got, want) {
			t.Errorf("the turns have read %v bytes, want %v", got, want)
		}
	})
}

func TestNoWakeUpIsLost(t *testing.T) {
	withEachPoller(t, func(t *testing.T, l *Loop, _ *Watch, pipe *os.File, read *int) {
		for i := range 600 {
			switch count := func() { *read++ }; i % 4 {
			case 0:
				go l.Post(count)
			case 1:
				go l.After(time.Microsecond, count)
			case 2:
				l.After(50*time.Microsecond, count)
			case 3:
				go func() { _, _ = pipe.WriteString("a") }()
			}
			if !l.RunUntil(func() bool { return *read > i }, time.Minute) {
				t.Fatalf("the loop slept through event %d", i)
			}
		}
	})
}

func TestTimersRunByTheirTimeAndNotEarly(t *testing.T) {
	withEachPoller(t, func(t *testing.T, l *Loop, _ *Watch, _ *os.File, _ *int) {
		start := time.Now()
		var ran []time.Time
		for _, ms := range []time.Duration{3, 1, 2} {
			var timer *Timer
			timer = l.After(ms*time.Millisecond, func() {
				if ran = append(ran, timer.due); time.Since(start) < ms*time.Millisecond {
					t.Errorf("the timer for %d ms was early", ms)
				}
			})
		}
		if l.RunUntil(func() bool { return len(ran) == 3 }, time.Minute); len(ran) != 3 || !slices.IsSortedFunc(ran, time.Time.Compare) {
			t.Errorf("the timers ran as %v", ran)
		}
	})
}
