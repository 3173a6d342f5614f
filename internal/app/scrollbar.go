package app

import (
	"gxterm/internal/ui/scrollbar"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// scroller shows the scrollbar while its mode is set, and ties it to the viewport.
type scroller struct {
	scrollerNeeds
	bar *scrollbar.Bar // nil until it is first shown
}

type scrollerNeeds struct {
	cfg      *resources.Scrollbar
	conn     *xconn.Conn
	window   *window.Window
	term     *term.Terminal
	viewport *viewport
}

func (s *scroller) place() {
	if !s.term.Modes().Scrollbar {
		if s.bar != nil {
			s.bar.Hide()
		}
		return
	}
	if s.bar == nil {
		s.bar = scrollbar.New(s.conn, s.window.ID, scrollbar.Options{
			Width: s.cfg.Width, Border: s.cfg.Border, Right: s.cfg.Right,
			Foreground: rgb(s.cfg.Foreground), Background: rgb(s.cfg.Background),
			ScrollBy: s.viewport.scrollByPixels, JumpTo: s.viewport.scrollToFraction,
		})
	}
	s.bar.Fit(s.window.Size())
}

func (s *scroller) moveThumb(*term.Frame) {
	if s.bar != nil {
		s.bar.SetThumb(s.viewport.fractions())
	}
}
