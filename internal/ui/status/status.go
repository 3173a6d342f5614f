// Package status shows messages and asks questions in the window's last row.
package status

import (
	"fmt"
	"strings"
	"time"

	"gxterm/internal/sys/event"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/ui/overlay"
	"gxterm/render"
	"gxterm/term"
)

// A message stays for as long as it takes to read, within these bounds.
const (
	leastTime, mostTime = 3 * time.Second, 12 * time.Second
	timePerByte         = 70 * time.Millisecond
)

// maxRows is how much of the window a long message may cover.
const maxRows = 4

// Line shows a message for a moment, over the text.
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
	s.text = text
	s.timer.Stop()
	s.timer = s.needs.Loop.After(min(max(time.Duration(len(text))*timePerByte, leastTime), mostTime), s.needs.Redraw)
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
		put(f, s.text)
	}
}

// put draws a message at the bottom right, or at the top if there it would hide the cursor and what is being typed.
func put(f *term.Frame, text string) {
	lines := wrap(text, f.Cols-2, min(maxRows, len(f.Rows)))
	top, left := len(f.Rows)-len(lines), 0
	if len(lines) == 1 {
		left = max(f.Cols-2-render.Width(text), 0)
	}
	if c := f.Cursor; c.Visible && c.Row >= max(top, len(lines)) && c.Col >= left {
		top = 0
	}
	for i, line := range lines {
		blanks := strings.Repeat(" ", max(f.Cols-left-1-render.Width(line), 0))
		render.Put(&f.Rows[top+i], left, " "+line+blanks, overlay.BarStyle)
	}
}

// wrap cuts text into at most so many lines of a width, at blanks where it can. The last line has all the rest.
func wrap(text string, width, most int) (lines []string) {
	for len(lines) < most-1 && width >= 2 && render.Width(text) > width {
		end, used := 0, 0
		for i, r := range text {
			if end, used = i, used+render.Width(string(r)); used > width {
				break
			}
		}
		if blank := strings.LastIndexByte(text[:end+1], ' '); blank > end/2 {
			end = blank
		}
		lines, text = append(lines, text[:end]), strings.TrimPrefix(text[end:], " ")
	}
	return append(lines, text)
}
