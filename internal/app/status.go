package app

import (
	"fmt"
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/render"
	"gxterm/term"
)

const statusTime = 3 * time.Second

// status shows a message for a moment, over the right end of the last row.
type status struct {
	statusNeeds
	text  string
	timer *loop.Timer

	onBeep listeners
}

type statusNeeds struct {
	loop   *loop.Loop
	redraw func()
}

// notices is how a part tells the user that something has happened, or has not.
type notices interface {
	show(text string)
	warn(problem error)
	refuse(what string, why error)
	beep()
}

func newStatus(needs statusNeeds) *status { return &status{statusNeeds: needs} }

func (s *status) show(text string) {
	s.text = " " + text + " "
	s.timer.Stop()
	s.timer = s.loop.After(statusTime, s.redraw)
	s.redraw()
}

// warn is for a failure that the user must learn of wherever they are looking.
func (s *status) warn(problem error) {
	Warn(problem)
	s.show(problem.Error())
	s.beep()
}

// refuse says what was not done, and why.
func (s *status) refuse(what string, why error) { s.warn(fmt.Errorf("%s: %w", what, why)) }

func (s *status) beep() { s.onBeep.call() }

func (s *status) overlay(f *term.Frame) {
	if s.timer.Pending() {
		render.Put(&f.Rows[len(f.Rows)-1], max(0, f.Cols-render.Width(s.text)), s.text, term.Style{Attrs: term.Inverse})
	}
}
