// Package status shows messages and asks questions in the window's last row.
package status

import (
	"fmt"
	"time"

	"gxterm/internal/sys/event"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/ui/overlay"
	"gxterm/render"
	"gxterm/term"
)

const statusTime = 3 * time.Second

// Line shows a message for a moment, over the right end of the last row.
type Line struct {
	needs    Needs
	text     string
	timer    *loop.Timer
	question question

	OnBeep event.Listeners
	OnSay  event.Of[string] // each message, question and announcement
}

type Needs struct {
	Loop   *loop.Loop
	Redraw func()
}

func New(needs Needs) *Line { return &Line{needs: needs} }

func (s *Line) Show(text string) {
	s.text = " " + text + " "
	s.timer.Stop()
	s.timer = s.needs.Loop.After(statusTime, s.needs.Redraw)
	s.needs.Redraw()
	s.Announce(text)
}

func (s *Line) Announce(text string) { s.OnSay.Call(text) }

// Warn is for a failure that the user must learn of wherever they are looking.
func (s *Line) Warn(problem error) {
	notice.Warn(problem)
	s.Show(problem.Error())
	s.Beep()
}

// Refuse says what was not done, and why.
func (s *Line) Refuse(what string, why error) { s.Warn(fmt.Errorf("%s: %w", what, why)) }

func (s *Line) Beep() { s.OnBeep.Call() }

// Overlay draws the question, or else the message. It comes after all other overlays.
func (s *Line) Overlay(f *term.Frame, v *render.View) {
	if last := len(f.Rows) - 1; s.question.yes != nil {
		end := overlay.PutBar(f, v, last, " "+s.question.text, true)
		render.Put(&f.Rows[last], max(min(end, f.Cols-len(answers)), 0), answers, overlay.BarStyle)
		f.Cursor.Visible = false
	} else if s.timer.Pending() {
		render.Put(&f.Rows[len(f.Rows)-1], max(0, f.Cols-render.Width(s.text)), s.text, term.Style{Attrs: term.Inverse})
	}
}
