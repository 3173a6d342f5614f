package app

import (
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/render"
	"gxterm/term"
)

const statusTime = 3 * time.Second

// status shows a message for a moment, over the right end of the last row.
type status struct {
	app   *app
	text  string
	timer *loop.Timer
}

func newStatus(a *app) *status { return &status{app: a} }

func (s *status) show(text string) {
	s.text = " " + text + " "
	s.timer.Stop()
	s.timer = s.app.loop.After(statusTime, s.app.pacer.redraw)
	s.app.pacer.redraw()
}

// warn is for a failure that the user must learn of wherever they are looking.
func (s *status) warn(problem error) {
	Warn(problem)
	s.show(problem.Error())
	s.app.bell.ring()
}

func (s *status) overlay(f *term.Frame) {
	if s.timer.Pending() {
		render.Put(&f.Rows[len(f.Rows)-1], max(0, f.Cols-render.Width(s.text)), s.text, term.Style{Attrs: term.Inverse})
	}
}
