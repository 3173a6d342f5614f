package app

import (
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/text/prompts"
	"gxterm/resources"
	"gxterm/term"
)

// viewport is the part of the scrollback and the screen that the window shows.
type viewport struct {
	viewportNeeds
	// anchor holds the top line while the view is scrolled back or held, and is nil otherwise.
	anchor *term.Anchor
	// pins say whether output must leave the view where it is, as during a search.
	pins []func() bool
	// holds are pins under which even a view of the end stays on its lines, as with Scroll Lock.
	holds []func() bool

	onScroll listeners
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
	actions.do(resources.ActionPreviousPrompt, func() {
		if line, ok := prompts.Previous(v.term, v.top()); ok {
			v.scrollTo(line)
		}
	})
	actions.do(resources.ActionNextPrompt, func() {
		if line, ok := prompts.Next(v.term, v.top()); ok {
			v.scrollTo(line)
		} else {
			v.scrollToEnd()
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
	return t.NearestLine(min(p.Line, t.ScreenTop()))
}

// scrollTo puts a line at the top, or as near to it as it can be.
func (v *viewport) scrollTo(top term.Line) {
	t, old := v.term, v.top()
	if v.anchor != nil {
		v.anchor.Release()
		v.anchor = nil
	}
	if top = t.NearestLine(top); top < t.ScreenTop() || anyTrue(v.holds) {
		v.anchor = t.NewAnchor(term.Point{Line: min(top, t.ScreenTop())})
	}
	if v.top() != old {
		v.onScroll.call()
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

// holdWhile is pinWhile that also keeps the screen's lines in view as they
// scroll away. The caller follows each change of busy's answer with followHolds.
func (v *viewport) holdWhile(busy func() bool) {
	v.pinWhile(busy)
	v.holds = append(v.holds, busy)
}

func (v *viewport) followHolds() { v.scrollTo(v.top()) }

func anyTrue(conditions []func() bool) bool {
	return slices.ContainsFunc(conditions, func(condition func() bool) bool { return condition() })
}

// bottom is the line in the window's last row.
func (v *viewport) bottom() term.Line {
	_, rows := v.term.Size()
	return v.top() + term.Line(rows) - 1
}

// showCursor scrolls to the end, unless the view is pinned.
func (v *viewport) showCursor() {
	if v.anchor != nil && !anyTrue(v.pins) {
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
	if v.anchor != nil && v.term.Modes().ScrollOnKey && !anyTrue(v.holds) {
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
	first := v.term.FirstLine()
	v.scrollTo(first + term.Line(math.Round(f*float64(v.term.LastLine()-first+1))))
}

// fractions returns where the view starts and ends, as parts of all the lines.
func (v *viewport) fractions() (start, end float64) {
	_, rows := v.term.Size()
	saved := v.term.ScrollbackLines()
	above, lines := float64(max(saved-v.linesBack(), 0)), float64(saved+rows)
	return above / lines, (above + float64(rows)) / lines
}

// linesBack is how far the view is from the end.
func (v *viewport) linesBack() int { return int(v.term.ScreenTop() - v.top()) }

// reveal scrolls as little as brings a line into view.
func (v *viewport) reveal(line term.Line) {
	if top, bottom := v.top(), v.bottom(); line < top {
		v.scrollTo(line)
	} else if line > bottom {
		v.scrollTo(top + line - bottom)
	}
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
