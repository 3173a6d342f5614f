package pacer

import (
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/term"
)

// slowServer carries out requests only when the test says so.
type slowServer struct {
	bytes   uint64
	waiting []func()
	asked   int
}

func (s *slowServer) Sent() uint64      { return s.bytes }
func (s *slowServer) WhenDone(f func()) { s.waiting, s.asked = append(s.waiting, f), s.asked+1 }

func (s *slowServer) finishOne() {
	if len(s.waiting) == 0 {
		return
	}
	f := s.waiting[0]
	s.waiting = s.waiting[1:]
	f()
}

// pacerRig runs a pacer on the fake clock of a synctest bubble.
type pacerRig struct {
	*Pacer
	x       slowServer
	stalled bool
	start   time.Time
	frames  []time.Duration
}

func withPacer(t *testing.T, test func(t *testing.T, r *pacerRig)) {
	synctest.Test(t, func(t *testing.T) {
		r := &pacerRig{start: time.Now()}
		r.Pacer = New(Needs{Loop: loop.New(), Server: &r.x, Term: term.New(term.Options{})})
		r.OnFrame.Add(func() {
			r.frames = append(r.frames, time.Since(r.start))
			r.x.bytes += 40 // a scroll: few bytes, much work
			if !r.stalled {
				r.needs.Loop.Post(r.x.finishOne)
			}
		})
		test(t, r)
	})
}

func (r *pacerRig) wait(d time.Duration) { r.needs.Loop.RunUntil(func() bool { return false }, d) }

// output has size bytes arrive a number of times, with a pause after each.
func (r *pacerRig) output(size, times int, pause time.Duration) {
	for range times {
		r.BeginOutput()
		r.EndOutput(size)
		r.wait(pause)
	}
}

func (r *pacerRig) expectFrames(t *testing.T, milliseconds ...time.Duration) {
	t.Helper()
	for i := range milliseconds {
		milliseconds[i] *= time.Millisecond
	}
	if !slices.Equal(r.frames, milliseconds) {
		t.Errorf("frames at %v, want %v", r.frames, milliseconds)
	}
}

func TestEchoIsDrawnAtOnceAndLargeOutputAfterAPause(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.output(smallUpdate+1, 1, 5*time.Millisecond)
		r.ExpectEcho()
		r.output(1, 1, time.Second)
		r.expectFrames(t, 1, 5)
	})
}

func TestSmallUpdatesAreDrawnAtOnceAndSeldomAskedAbout(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.output(10, 9, 30*time.Millisecond)
		if r.expectFrames(t, 0, 30, 60, 90, 120, 150, 180, 210, 240); r.x.asked != 2 {
			t.Errorf("the server was asked %d times", r.x.asked)
		}
	})
}

func TestUpdatesThatComeInPiecesAreDrawnWholeAfterTheFirst(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		for range 3 {
			r.output(10, 3, time.Millisecond/2)
			r.wait(100*time.Millisecond - 3*time.Millisecond/2)
		}
		r.output(10, 2, 100*time.Millisecond)
		r.expectFrames(t, 0, 2, 102, 202, 301, 400)
	})
}

func TestASynchronizedUpdateIsDrawnAsItEnds(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.Synchronize(true)
		r.output(4096, 4, time.Millisecond/2)
		r.Synchronize(false)
		r.output(4096, 1, time.Second)
		r.expectFrames(t, 2)
	})
}

func TestAServerThatTurnsSlowIsSoonNoticed(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.output(10, 1, 30*time.Millisecond)
		r.stalled = true
		if r.output(10, 50, 30*time.Millisecond); len(r.frames) != 1+maxUnasked+maxUnfinished {
			t.Errorf("frames at %v", r.frames)
		}
	})
}

func TestAFloodIsDrawnAtTheFrameRateAndAtItsEnd(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.output(4096, 80, time.Millisecond/2)
		r.wait(time.Second)
		r.expectFrames(t, 6, 19, 32, 45)
	})
}

func TestAFloodThatAKeyEndsIsDrawnWithoutWaitingForItsTurn(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.output(4096, 16, time.Millisecond/2)
		r.ExpectEcho()
		r.output(4096, 5, time.Millisecond/2)
		r.wait(time.Second)
		r.expectFrames(t, 6, 11)
	})
}

func TestChangesOfOneTurnShareAFrame(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.Redraw()
		r.Redraw()
		r.wait(time.Second)
		r.expectFrames(t, 0)
	})
}

func TestOutputDoesNotWaitBehindAFrameThatHadNone(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.Redraw() // as for a new window, or a new size
		r.wait(2 * time.Millisecond)
		r.output(10, 2, 2*time.Millisecond)
		r.wait(time.Second)
		r.expectFrames(t, 0, 2, 15)
	})
}

func TestASlowServerIsNeverMoreThanTwoFramesBehind(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.stalled = true
		r.output(10, 50, 20*time.Millisecond)
		r.x.finishOne()
		r.x.finishOne()
		r.wait(time.Second)
		r.expectFrames(t, 0, 20, 1000)
	})
}

func TestEchoDoesNotWaitForALongLink(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.stalled = true
		for range 4 {
			r.ExpectEcho()
			r.output(1, 1, 50*time.Millisecond)
		}
		r.expectFrames(t, 0, 50, 100, 150)
	})
}

func TestASynchronizedUpdateHoldsThePictureForALimitedTime(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		_, _ = r.needs.Term.Write([]byte("\x1b[?2026h"))
		r.Synchronize(true)
		r.output(10, 3, time.Second/2)
		if r.frames[0] != syncLimit || r.needs.Term.Modes().Synchronized {
			t.Errorf("frames at %v; the mode is %v", r.frames, r.needs.Term.Modes().Synchronized)
		}
	})
}

func TestAPausedPacerDrawsWhenItResumes(t *testing.T) {
	withPacer(t, func(t *testing.T, r *pacerRig) {
		r.Pause()
		r.output(10, 1, 100*time.Millisecond)
		r.Resume()
		r.wait(time.Second)
		r.expectFrames(t, 100)
	})
}
