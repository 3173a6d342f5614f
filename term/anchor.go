package term

import "slices"

// Anchor is a point that follows its text through scrolling and reflow.
type Anchor struct {
	t     *Terminal
	point Point
	lost  bool
}

// NewAnchor starts to track p, whose column may be one past the last.
// Release the anchor when done with it.
func (t *Terminal) NewAnchor(p Point) *Anchor {
	a := &Anchor{t: t, point: p}
	t.anchors = append(t.anchors, a)
	return a
}

// Point returns where the text is now. If it has scrolled away for good, or its
// screen was switched or reset, Point returns the nearest point and false.
func (a *Anchor) Point() (Point, bool) {
	switch t, n := a.t, a.t.NearestLine(a.point.Line); {
	case a.point.Line < n:
		return Point{n, 0}, false
	case a.point.Line > n:
		return Point{n, t.cols}, false
	default:
		return Point{a.point.Line, clamp(a.point.Col, 0, t.cols)}, !a.lost
	}
}

// Set moves the anchor to p.
func (a *Anchor) Set(p Point) { a.point, a.lost = p, false }

// Release ends the tracking.
func (a *Anchor) Release() {
	a.t.anchors = slices.DeleteFunc(a.t.anchors, func(b *Anchor) bool { return a == b })
}

// shiftAnchors follows the text of lines first..last as it moves n lines down.
func (t *Terminal) shiftAnchors(first, last Line, n int) {
	for _, a := range t.anchors {
		if a.point.Line < first || a.point.Line > last {
			continue
		}
		switch a.point.Line += Line(n); {
		case a.point.Line < first:
			a.point, a.lost = Point{first, 0}, true
		case a.point.Line > last:
			a.point, a.lost = Point{last, t.cols}, true
		}
	}
}

// loseAnchors gives up the anchors from line first on.
func (t *Terminal) loseAnchors(first Line) {
	for _, a := range t.anchors {
		a.lost = a.lost || a.point.Line >= first
	}
}
