// Package pictures gives the terminal what its pictures need from outside the
// core: another goroutine, a clock, files, and the return of memory.
package pictures

import (
	"time"

	"gxterm/internal/graphics/imagefile"
	"gxterm/internal/graphics/kitty"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/memory"
	"gxterm/resources"
	"gxterm/term"
)

// Program is the source of the terminal's output.
type Program interface {
	Pause()
	Resume()
	// Show takes output. Even with none, it tells the other parts that the screen may have changed.
	Show(text []byte)
}

// Needs is what a Service may touch.
type Needs struct {
	Allow   *resources.Allow
	Loop    *loop.Loop
	Program Program
	Redraw  func()
	Hidden  func() bool // nothing of the window can be seen
}

// Service serves the terminal's hooks for pictures.
type Service struct {
	needs Needs
	stale bool // an animation has moved on while the window was hidden
}

// New sets the hooks.
func New(needs Needs, hooks *term.Hooks) *Service {
	s := &Service{needs: needs}
	hooks.Offload, hooks.After, hooks.Freed = s.offload, s.after, memory.Dropped
	if needs.Allow.ImageFiles {
		hooks.ReadImage = readFile
	}
	return s
}

// offload makes only the program wait for slow work. Keys and frames go on.
func (s *Service) offload(work, done func()) {
	s.needs.Program.Pause()
	s.needs.Loop.Go(func() {
		defer s.needs.Loop.Post(func() {
			defer s.needs.Program.Resume()
			done()
			s.needs.Program.Show(nil)
		})
		work()
	})
}

// after does not draw a hidden window. An animation asks for its next step only
// when it is drawn, so it then has no timer until Revealed.
func (s *Service) after(milliseconds int, task func()) (cancel func()) {
	return s.needs.Loop.After(time.Duration(milliseconds)*time.Millisecond, func() {
		task()
		if s.stale = s.needs.Hidden(); !s.stale {
			s.needs.Redraw()
		}
	}).Stop
}

// Revealed is for when a part of the window has come into sight.
func (s *Service) Revealed() {
	if s.stale {
		s.stale = false
		s.needs.Redraw()
	}
}

func readFile(medium term.ImageMedium, name string, offset, size int64) []byte {
	data, err := imagefile.Read(kitty.Medium(medium), name, offset, size)
	if err != nil {
		return nil // The program must not learn the cause.
	}
	return data
}
