package scrollbar

import (
	"math"
	"slices"

	"gxterm/internal/host/emulation"
	"gxterm/internal/ui/viewport"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// Scroller shows the scrollbar while its mode is set, and ties it to the viewport.
type Scroller struct {
	needs ScrollerNeeds
	bar   *Bar // nil until it is first shown
}

type ScrollerNeeds struct {
	Cfg      *resources.Scrollbar
	Conn     *xconn.Conn
	Window   *window.Window
	Term     *term.Terminal
	Viewport *viewport.Viewport
}

func NewScroller(needs ScrollerNeeds) *Scroller { return &Scroller{needs: needs} }

func (s *Scroller) Place() {
	if !s.needs.Term.Modes().Scrollbar {
		if s.bar != nil {
			s.bar.Hide()
		}
		return
	}
	if s.bar == nil {
		s.bar = New(s.needs.Conn, s.needs.Window.ID, Options{
			Width: s.needs.Cfg.Width, Border: s.needs.Cfg.Border, Right: s.needs.Cfg.Right,
			Foreground: emulation.RGB(s.needs.Cfg.Foreground), Background: emulation.RGB(s.needs.Cfg.Background),
			ScrollBy: s.needs.Viewport.ScrollByPixels, JumpTo: s.needs.Viewport.ScrollToFraction,
		})
	}
	s.bar.Fit(s.needs.Window.Size())
}

func (s *Scroller) MoveThumb(*term.Frame) {
	if s.bar != nil {
		s.bar.SetThumb(s.needs.Viewport.Fractions())
	}
}

func (s *Scroller) FollowConfig() {
	if s.bar != nil {
		s.bar.SetColors(emulation.RGB(s.needs.Cfg.Foreground), emulation.RGB(s.needs.Cfg.Background))
	}
}

// ScaleFurniture makes the scrollbar and the inner border as large on a dense
// screen as they are at 96 dots an inch, unless the user has given their sizes.
func ScaleFurniture(cfg *resources.Config, dpi float64) {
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
