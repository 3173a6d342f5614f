package gallery

import (
	"image"
	"math"
	"slices"
)

// Placed reports whether there are placements that scrolling may have to move.
func (s *Store) Placed() bool { return len(s.walls[0].onScreen)+len(s.walls[1].onScreen) > 0 }

// PlacedBelow reports whether a placement reaches below row y.
func (s *Store) PlacedBelow(y int) bool {
	v := s.screen.View()
	w := s.wallOf(&v)
	w.settle(v.line(0))
	return slices.ContainsFunc(w.onScreen, func(p *placement) bool { return p.end() > v.line(y+1) })
}

// settle moves the placements that have scrolled off the screen to their own list.
func (w *wall) settle(top Line) {
	w.onScreen = slices.DeleteFunc(w.onScreen, func(p *placement) bool {
		if p.end() <= top && p.at.Line < top {
			w.saved, p.list = append(w.saved, p), &w.saved
		}
		return p.list != &w.onScreen
	})
}

// Scroll follows a region of cells that is about to move n rows down. A
// placement that crosses a margin stays where it is.
func (s *Store) Scroll(region image.Rectangle, n int) {
	v := s.screen.View()
	w, first, end := s.wallOf(&v), v.line(region.Min.Y), v.line(region.Max.Y)
	// A margin at the edge of the screen is no barrier: a placement that hangs over that edge scrolls too.
	if region.Max.Y == v.Size.Y {
		end = math.MaxInt64
	}
	if region.Max.X == v.Size.X {
		region.Max.X = math.MaxInt
	}
	w.settle(v.line(0))
	s.removeIf(w, keepData, func(p *placement) bool {
		if p.at.Line < first || p.end() > end || p.at.Col < region.Min.X || p.at.Col+p.cells.X > region.Max.X {
			return false
		}
		p.at.Line += Line(n)
		p.clip(first, end)
		return p.cells.Y <= 0 || p.at.Line >= v.line(v.Size.Y)
	}, w.onScreen)
}

// Save follows the normal screen, whose first n rows are about to enter the
// scrollback. The rows above row fixed move up, and so keep their line numbers.
// The rows from there down stay in place, so their line numbers grow by n, and
// the placements that reach into them must be renumbered too.
func (s *Store) Save(n, fixed int) {
	w, top := &s.walls[0], s.screen.View().Top
	w.settle(top)
	for _, p := range w.onScreen {
		if p.end() > top+Line(fixed) {
			p.at.Line += Line(n)
		}
	}
}

// Points returns the first cell of each placement of the normal screen, to be
// followed through a reflow. Give their new places to Moved.
func (s *Store) Points(nearest func(Line) Line) (points []Point) {
	w := &s.walls[0]
	for _, p := range slices.Concat(w.onScreen, w.saved) {
		// Its first line may have left the scrollback.
		p.clip(max(p.at.Line, nearest(p.at.Line)), math.MaxInt64)
		points = append(points, p.at)
	}
	return points
}

// Moved takes the points of Points after a reflow. A negative line stands for one that is gone.
func (s *Store) Moved(points []Point) {
	w := &s.walls[0]
	w.onScreen, w.saved = append(w.onScreen, w.saved...), nil
	for i, p := range w.onScreen {
		p.at, p.list = points[i], &w.onScreen
	}
	for _, p := range w.floating {
		p.seen = false
	}
	s.removeIf(w, keepData, func(p *placement) bool { return p.at.Line < 0 || p.cells.Y < 0 }, w.onScreen)
}
