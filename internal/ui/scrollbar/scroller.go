package scrollbar

import (
	"image"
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
	needs     ScrollerNeeds
	bar       *Bar // nil until it is first shown
	indicator indicator
}

type ScrollerNeeds struct {
	Cfg      *resources.Scrollbar
	Conn     *xconn.Conn
	Window   *window.Window
	Term     *term.Terminal
	Viewport *viewport.Viewport
	Cell     func() image.Point
}

func NewScroller(needs ScrollerNeeds) *Scroller { return &Scroller{needs: needs} }

func (s *Scroller) options() Options {
	cfg := s.needs.Cfg
	return Options{
		Width: cfg.Width, Border: cfg.Border, Right: cfg.Right,
		Foreground: emulation.RGB(cfg.Foreground), Background: emulation.RGB(cfg.Background),
		ScrollBy: s.needs.Viewport.ScrollByPixels, JumpTo: s.needs.Viewport.ScrollToFraction,
	}
}

// Place fits the scrollbar to the window, or hides it.
func (s *Scroller) Place() {
	if !s.needs.Term.Modes().Scrollbar {
		if s.bar != nil {
			s.bar.Hide()
		}
		return
	}
	if s.bar == nil {
		s.bar = New(s.needs.Conn, s.needs.Window.ID, s.options())
	}
	s.bar.Fit(s.needs.Window.Size())
}

// MoveThumb shows the position of the frame that has been drawn.
func (s *Scroller) MoveThumb(f *term.Frame) {
	view := s.needs.Viewport
	if s.bar != nil {
		s.bar.SetThumb(view.Fractions())
	}
	if !s.needs.Cfg.Indicator || view.LinesBack() == 0 || s.needs.Term.Modes().Scrollbar {
		s.indicator.hide(s.needs.Conn)
		return
	}
	mean := func(a, b uint8) uint8 { return uint8((int(a) + int(b)) / 2) }
	fg, bg := f.Palette.Foreground, f.Palette.Background
	start, end := view.Fractions()
	bounds := indicatorBounds(s.needs.Window.Size(), max(s.needs.Cell().X/2, 2), start, end)
	s.indicator.show(s.needs.Conn, s.needs.Window.ID, bounds, term.RGB{R: mean(fg.R, bg.R), G: mean(fg.G, bg.G), B: mean(fg.B, bg.B)})
}

// FollowConfig takes up resources that have been read again. Place must follow.
func (s *Scroller) FollowConfig() {
	if s.bar != nil {
		s.bar.SetOptions(s.options())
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
