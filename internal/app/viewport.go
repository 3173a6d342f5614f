package app

import (
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"gxterm/resources"
	"gxterm/term"
)

// viewport is the part of the scrollback and the screen that the window shows.
type viewport struct {
	viewportNeeds
	// anchor holds the top line while the view is scrolled back, and is nil otherwise.
	anchor *term.Anchor
	// pins say whether output must leave the view where it is, as during a search.
	pins []func() bool
}

type viewportNeeds struct {
	cfg    *resources.Scroll
	term   *term.Terminal
	cell   func() image.Point
	redraw func()
}

func newViewport(needs viewportNeeds, actions *bindings) *viewport {
	v := &viewport{viewportNeeds: needs}
	actions.on(resources.ActionScrollBack, func(act resources.Action) { v.scrollBy(-v.amount(act)) })
	actions.on(resources.ActionScrollForw, func(act resources.Action) { v.scrollBy(v.amount(act)) })
	actions.on(resources.ActionScrollTo, func(act resources.Action) {
		switch arg := strings.ToLower(act.Arg(0)); arg {
		case "begin", "home":
			v.scrollTo(v.term.FirstLine())
		case "end":
			v.scrollToEnd()
		default:
			lines, _ := strconv.Atoi(arg) // Arguments have been checked.
			v.scrollBy(lines)
		}
	})
	return v
}

// top is the line in the window's first row.
func (v *viewport) top() term.Line {
	t := v.term
	if v.anchor == nil {
		return t.ScreenTop()
	}
	p, _ := v.anchor.Point()
	return max(t.FirstLine(), min(p.Line, t.ScreenTop()))
}

// scrollTo puts a line at the top, or as near to it as it can be.
func (v *viewport) scrollTo(top term.Line) {
	t, old := v.term, v.top()
	if v.anchor != nil {
		v.anchor.Release()
		v.anchor = nil
	}
	if top = max(top, t.FirstLine()); top < t.ScreenTop() {
		v.anchor = t.NewAnchor(term.Point{Line: top})
	}
	if v.top() != old {
		v.redraw()
	}
}

// scrollBy moves towards the end, or back if lines is negative.
func (v *viewport) scrollBy(lines int) { v.scrollTo(v.top() + term.Line(lines)) }

func (v *viewport) scrollToEnd() {
	if v.anchor != nil {
		v.scrollTo(v.term.ScreenTop())
	}
}

// pinWhile keeps output from scrolling the view whenever busy reports true.
func (v *viewport) pinWhile(busy func() bool) { v.pins = append(v.pins, busy) }

// showCursor scrolls to the end, unless the view is pinned.
func (v *viewport) showCursor() {
	if v.anchor != nil && !slices.ContainsFunc(v.pins, func(busy func() bool) bool { return busy() }) {
		v.scrollToEnd()
	}
}

// followOutput is scrollTtyOutput.
func (v *viewport) followOutput() {
	if v.anchor != nil && v.term.Modes().ScrollOnOutput {
		v.showCursor()
	}
}

// followInput is scrollKey.
func (v *viewport) followInput() {
	if v.anchor != nil && v.term.Modes().ScrollOnKey {
		v.scrollToEnd()
	}
}

// scrollByPixels scrolls by at least a line.
func (v *viewport) scrollByPixels(pixels int) {
	lines := pixels / v.cell().Y
	if lines == 0 {
		lines = max(-1, min(pixels, 1))
	}
	v.scrollBy(lines)
}

func (v *viewport) scrollToFraction(f float64) {
	first, lines := v.extent()
	v.scrollTo(first + term.Line(math.Round(f*lines)))
}

// fractions returns where the view starts and ends, as parts of all the lines.
func (v *viewport) fractions() (start, end float64) {
	first, lines := v.extent()
	_, rows := v.term.Size()
	above := float64(v.top() - first)
	return above / lines, (above + float64(rows)) / lines
}

func (v *viewport) extent() (first term.Line, lines float64) {
	first = v.term.FirstLine()
	return first, float64(v.term.LastLine() - first + 1)
}

// amount reads the arguments of scroll-back and scroll-forw, such as 1 and
// "page-2", as a number of lines.
func (v *viewport) amount(act resources.Action) int {
	count, err := strconv.Atoi(act.Arg(0))
	if err != nil {
		return v.cfg.Lines
	}
	unit, adjust := strings.ToLower(act.Arg(1)), 0
	if i := strings.IndexAny(unit, "+-"); i >= 0 {
		adjust, _ = strconv.Atoi(unit[i:]) // No number is no adjustment.
		unit = strings.TrimSpace(unit[:i])
	}
	_, rows := v.term.Size()
	switch unit {
	case "page":
		return count * (rows + adjust)
	case "halfpage":
		return count * (rows + adjust) / 2
	case "pixel":
		return count / v.cell().Y
	}
	return count
}
