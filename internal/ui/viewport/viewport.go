// Package viewport scrolls the window through the scrollback.
package viewport

import (
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/input/binding"
	"gxterm/internal/sys/event"
	"gxterm/internal/text/prompts"
	"gxterm/resources"
	"gxterm/term"
)

// Viewport is the part of the scrollback and the screen that the window shows.
type Viewport struct {
	needs Needs
	// anchor holds the top line while the view is scrolled back or held, and is nil otherwise.
	anchor *term.Anchor
	// pins say whether output must leave the view where it is, as during a search.
	pins []func() bool
	// holds are pins under which even a view of the end stays on its lines, as with Scroll Lock.
	holds []func() bool

	OnScroll event.Listeners
}

type Needs struct {
	Cfg    *resources.Scroll
	Term   *term.Terminal
	Cell   func() image.Point
	Redraw func()
}

func New(needs Needs, actions *binding.Actions) *Viewport {
	v := &Viewport{needs: needs}
	actions.On(resources.ActionScrollBack, func(act resources.Action) { v.ScrollBy(-v.Amount(act)) })
	actions.On(resources.ActionScrollForw, func(act resources.Action) { v.ScrollBy(v.Amount(act)) })
	actions.On(resources.ActionScrollTo, func(act resources.Action) {
		switch arg := strings.ToLower(act.Arg(0)); arg {
		case "begin", "home":
			v.ScrollTo(v.needs.Term.FirstLine())
		case "end":
			v.scrollToEnd()
		default:
			lines, _ := strconv.Atoi(arg) // Arguments have been checked.
			v.ScrollBy(lines)
		}
	})
	actions.Do(resources.ActionPreviousPrompt, func() {
		if line, ok := prompts.Previous(v.needs.Term, v.Top()); ok {
			v.ScrollTo(line)
		}
	})
	actions.Do(resources.ActionNextPrompt, func() {
		if line, ok := prompts.Next(v.needs.Term, v.Top()); ok {
			v.ScrollTo(line)
		} else {
			v.scrollToEnd()
		}
	})
	return v
}

// Top is the line in the window's first row.
func (v *Viewport) Top() term.Line {
	t := v.needs.Term
	if v.anchor == nil {
		return t.ScreenTop()
	}
	p, _ := v.anchor.Point()
	return t.NearestLine(min(p.Line, t.ScreenTop()))
}

// ScrollTo puts a line at the top, or as near to it as it can be.
func (v *Viewport) ScrollTo(top term.Line) {
	t, old := v.needs.Term, v.Top()
	if v.anchor != nil {
		v.anchor.Release()
		v.anchor = nil
	}
	if top = t.NearestLine(top); top < t.ScreenTop() || anyTrue(v.holds) {
		v.anchor = t.NewAnchor(term.Point{Line: min(top, t.ScreenTop())})
	}
	if v.Top() != old {
		v.OnScroll.Call()
		v.needs.Redraw()
	}
}

// ScrollBy moves towards the end, or back if lines is negative.
func (v *Viewport) ScrollBy(lines int) { v.ScrollTo(v.Top() + term.Line(lines)) }

func (v *Viewport) scrollToEnd() {
	if v.anchor != nil {
		v.ScrollTo(v.needs.Term.ScreenTop())
	}
}

// PinWhile keeps output from scrolling the view whenever busy reports true.
func (v *Viewport) PinWhile(busy func() bool) { v.pins = append(v.pins, busy) }

// HoldWhile is PinWhile that also keeps the screen's lines in view as they
// scroll away. The caller follows each change of busy's answer with FollowHolds.
func (v *Viewport) HoldWhile(busy func() bool) {
	v.PinWhile(busy)
	v.holds = append(v.holds, busy)
}

func (v *Viewport) FollowHolds() { v.ScrollTo(v.Top()) }

func anyTrue(conditions []func() bool) bool {
	return slices.ContainsFunc(conditions, func(condition func() bool) bool { return condition() })
}

// Bottom is the line in the window's last row.
func (v *Viewport) Bottom() term.Line {
	_, rows := v.needs.Term.Size()
	return v.Top() + term.Line(rows) - 1
}

// ShowCursor scrolls to the end, unless the view is pinned.
func (v *Viewport) ShowCursor() {
	if v.anchor != nil && !anyTrue(v.pins) {
		v.scrollToEnd()
	}
}

// FollowOutput is scrollTtyOutput.
func (v *Viewport) FollowOutput() {
	if v.anchor != nil && v.needs.Term.Modes().ScrollOnOutput {
		v.ShowCursor()
	}
}

// FollowInput is scrollKey.
func (v *Viewport) FollowInput() {
	if v.anchor != nil && v.needs.Term.Modes().ScrollOnKey && !anyTrue(v.holds) {
		v.scrollToEnd()
	}
}

// ScrollByPixels scrolls by at least a line.
func (v *Viewport) ScrollByPixels(pixels int) {
	lines := pixels / v.needs.Cell().Y
	if lines == 0 {
		lines = max(-1, min(pixels, 1))
	}
	v.ScrollBy(lines)
}

func (v *Viewport) ScrollToFraction(f float64) {
	first := v.needs.Term.FirstLine()
	v.ScrollTo(first + term.Line(math.Round(f*float64(v.needs.Term.LastLine()-first+1))))
}

// Fractions returns where the view starts and ends, as parts of all the lines.
func (v *Viewport) Fractions() (start, end float64) {
	_, rows := v.needs.Term.Size()
	saved := v.needs.Term.ScrollbackLines()
	above, lines := float64(max(saved-v.LinesBack(), 0)), float64(saved+rows)
	return above / lines, (above + float64(rows)) / lines
}

// LinesBack is how far the view is from the end.
func (v *Viewport) LinesBack() int { return int(v.needs.Term.ScreenTop() - v.Top()) }

// Reveal scrolls as little as brings a line into view.
func (v *Viewport) Reveal(line term.Line) {
	if top, bottom := v.Top(), v.Bottom(); line < top {
		v.ScrollTo(line)
	} else if line > bottom {
		v.ScrollTo(top + line - bottom)
	}
}

// Amount reads the arguments of scroll-back and scroll-forw, such as 1 and
// "page-2", as a number of lines.
func (v *Viewport) Amount(act resources.Action) int {
	count, err := strconv.Atoi(act.Arg(0))
	if err != nil {
		return v.needs.Cfg.Lines
	}
	unit, adjust := strings.ToLower(act.Arg(1)), 0
	if i := strings.IndexAny(unit, "+-"); i >= 0 {
		adjust, _ = strconv.Atoi(unit[i:]) // No number is no adjustment.
		unit = strings.TrimSpace(unit[:i])
	}
	_, rows := v.needs.Term.Size()
	switch unit {
	case "page":
		return count * (rows + adjust)
	case "halfpage":
		return count * (rows + adjust) / 2
	case "pixel":
		return count / v.needs.Cell().Y
	}
	return count
}
