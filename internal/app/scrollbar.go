package app

import (
	"math"
	"slices"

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

func (s *scroller) followConfig() {
	if s.bar != nil {
		s.bar.SetColors(rgb(s.cfg.Foreground), rgb(s.cfg.Background))
	}
}

// scaleFurniture makes the scrollbar and the inner border as large on a dense
// screen as they are at 96 dots an inch, unless the user has given their sizes.
func scaleFurniture(cfg *resources.Config, dpi float64) {
	const usualDPI, denseDPI = 96, 144
	if dpi < denseDPI {
		return
	}
	scale := func(pixels *int, resources ...string) {
		if !slices.ContainsFunc(resources, func(name string) bool { return cfg.Origin(name) != "" }) {
			*pixels = int(math.Round(float64(*pixels) * dpi / usualDPI))
		}
	}
	scale(&cfg.Window.InternalBorder, "internalBorder")
	scale(&cfg.Scrollbar.Width, "scrollbar.width", "scrollbar.thickness")
	scale(&cfg.Scrollbar.Border, "scrollBarBorder")
}
