package raster

import (
	"cmp"
	"slices"
)

// Zone is a height that many letters share, such as the baseline or the x-height, in pixels.
type Zone struct {
	// Flat is where flat letters end, and Round where round ones overshoot to.
	Flat, Round float32
	// Top says that it is where letters have their tops, and not their feet.
	Top bool
}

// Hinter moves the horizontal edges of glyphs onto the pixel grid. It changes heights only and
// keeps the thickness of strokes, so letters keep their shape, width and weight.
type Hinter struct {
	// Em is the font size in pixels.
	Em    float32
	Zones []Zone
	// Bilevel prepares for drawing without grey: strokes, vertical ones too, become a whole
	// number of pixels thick.
	Bilevel bool
	// Crisp does that to horizontal strokes alone.
	Crisp bool
}

// maxEdges bounds the work for one glyph, which is quadratic in its edges.
const maxEdges = 400

// edge is a level part of a contour.
type edge struct {
	y, left, right float32
	// top says that the ink is below it.
	top bool
}

// stem is a horizontal stroke.
type stem struct{ bottom, top, length float32 }

// Hint fits a path that is measured in pixels.
func (h Hinter) Hint(p Path) {
	h.fitHeights(p, h.Zones)
	if h.Bilevel {
		transpose := func(q Point) Point { return Point{q.Y, q.X} }
		p.Map(transpose)
		h.fitHeights(p, nil)
		p.Map(transpose)
	}
}

func (h Hinter) fitHeights(p Path, zones []Zone) {
	edges := findEdges(p)
	if len(edges) > maxEdges {
		return
	}
	w := make(warp, 0, 24)
	for _, e := range edges {
		if to, ok := h.snap(e, zones); ok {
			w.pin(stop{e.y, to})
		}
	}
	var free []stem
	for _, s := range h.findStems(edges) {
		if to, ok := h.snap(edge{y: s.bottom}, zones); ok {
			w.pin(stop{s.top, to + h.thickness(s)})
		} else if to, ok := h.snap(edge{y: s.top, top: true}, zones); ok {
			w.pin(stop{s.bottom, to - h.thickness(s)})
		} else {
			free = append(free, s)
		}
	}
	// Each stem is placed by the zones alone. Placed by the stems before it, rounding errors would
	// add up and move a Han character off the line of its neighbours.
	byZones := slices.Clone(w)
	for _, s := range free {
		h.place(s, byZones.at((s.bottom+s.top)/2), &w)
	}
	p.Map(func(q Point) Point { return Point{q.X, w.at(q.Y)} })
}

func (h Hinter) thickness(s stem) float32 {
	if h.Bilevel || h.Crisp {
		return max(1, round(s.top-s.bottom))
	}
	return s.top - s.bottom
}

// snap returns where an edge goes if it lies in a zone. An overshoot of under half a pixel
// would only blur the edge, so it is dropped.
func (h Hinter) snap(e edge, zones []Zone) (to float32, ok bool) {
	nearest := min(h.Em/40, 0.5)
	for _, z := range zones {
		overshoot := z.Round - z.Flat
		if z.Top != e.top || abs(overshoot) > 0.75 {
			continue
		}
		if d := abs(e.y - z.Flat); d < nearest {
			nearest, to, ok = d, round(z.Flat), true
		}
		if d := abs(e.y - z.Round); d < nearest {
			nearest, to, ok = d, round(z.Flat)+float32(int(2*overshoot))/2, true
		}
	}
	return to, ok
}

// place puts a stem on the nearest position that makes it sharp and leaves room for the others.
func (h Hinter) place(s stem, middle float32, w *warp) {
	thickness := h.thickness(s)
	ideal := middle - thickness/2
	below := float32(floor(ideal))
	slack := thickness - float32(floor(thickness))
	choices := []float32{below, below + 1, below - slack, below + 1 - slack}
	if thickness < 1 {
		inset := (1 - thickness) / 2
		choices = []float32{below + inset, below + 1 + inset}
	}
	slices.SortStableFunc(choices, func(a, b float32) int { return cmp.Compare(abs(a-ideal), abs(b-ideal)) })
	for _, bottom := range choices {
		low, high := stop{s.bottom, bottom}, stop{s.top, bottom + thickness}
		if abs(bottom-ideal) <= 0.7 && w.allows(low) && w.allows(high) {
			w.pin(low)
			w.pin(high)
			return
		}
	}
}

// findEdges returns the level parts, longest first. The extreme of a curve counts, since its
// control points are level with it.
func findEdges(p Path) []edge {
	edges := make([]edge, 0, 32)
	clockwise, open := p.clockwise(), false
	p.sides(func(a, b Point) {
		if a == b {
			return
		}
		if abs(b.X-a.X) < 14*abs(b.Y-a.Y) {
			open = false
			return
		}
		e := edge{(a.Y + b.Y) / 2, min(a.X, b.X), max(a.X, b.X), (b.X > a.X) == clockwise}
		if n := len(edges) - 1; open && edges[n].top == e.top && abs(edges[n].y-e.y) < 0.1 {
			edges[n].left, edges[n].right = min(edges[n].left, e.left), max(edges[n].right, e.right)
			return
		}
		edges, open = append(edges, e), true
	})
	slices.SortStableFunc(edges, func(a, b edge) int { return cmp.Compare(b.right-b.left, a.right-a.left) })
	return edges
}

// findStems pairs the edges that face each other across ink, longest first.
func (h Hinter) findStems(edges []edge) []stem {
	partner := func(e edge) (best int, length float32) {
		best, lowest := -1, h.Em
		for i, other := range edges {
			across := other.y - e.y
			if e.top {
				across = -across
			}
			if across <= 0 || across > h.Em/4 || other.top == e.top {
				continue
			}
			shared := min(e.right, other.right) - max(e.left, other.left)
			if shared <= 0 {
				continue
			}
			// A near edge is the likelier partner, unless the two barely overlap.
			if cost := across + h.Em*h.Em/700/shared; cost < lowest {
				best, lowest, length = i, cost, shared
			}
		}
		return best, length
	}
	var stems []stem
	for _, e := range edges {
		if e.top {
			continue
		}
		if i, length := partner(e); i >= 0 {
			if back, _ := partner(edges[i]); back >= 0 && abs(edges[back].y-e.y) < 0.1 {
				stems = append(stems, stem{e.y, edges[i].y, length})
			}
		}
	}
	slices.SortStableFunc(stems, func(a, b stem) int { return cmp.Compare(b.length, a.length) })
	return stems
}

// stop sends one height to another.
type stop struct{ from, to float32 }

// warp is a mapping of heights that is linear between its stops. It never decreases, so it cannot
// turn a contour inside out.
type warp []stop

// index returns the number of stops below a height.
func (w warp) index(y float32) int {
	n := 0
	for _, s := range w { // There are few, and counting has no branch to mispredict.
		if s.from < y {
			n++
		}
	}
	return n
}

func (w warp) at(y float32) float32 {
	switch i := w.index(y); {
	case len(w) == 0:
		return y
	case i == 0:
		return y + w[0].to - w[0].from
	case i == len(w):
		return y + w[i-1].to - w[i-1].from
	default:
		a, b := w[i-1], w[i]
		return a.to + (y-a.from)*(b.to-a.to)/(b.from-a.from)
	}
}

// allows reports whether a stop keeps the order of heights and closes no visible gap.
func (w warp) allows(s stop) bool {
	apart := func(a, b stop) bool {
		before, after := b.from-a.from, b.to-a.to
		return after >= 0 && (before < 0.5 || after >= 0.4*before) && after <= 2*before+0.5
	}
	i := w.index(s.from)
	return (i == 0 || apart(w[i-1], s)) && (i == len(w) || apart(s, w[i]))
}

// pin adds a stop if the earlier ones allow it.
func (w *warp) pin(s stop) {
	if i := w.index(s.from); w.allows(s) && (i == len(*w) || (*w)[i].from != s.from) {
		*w = slices.Insert(*w, i, s)
	}
}
