package term

import (
	"cmp"
	"slices"

	"gxterm/internal/graphics/kitty"
)

// maxOverlap is how many times over the pictures in a row may cover it. Those at
// the back are left out, so that the work of a frame is in proportion to the screen.
const maxOverlap = 6

// addLayers gives each row of a frame the pictures on it.
func (t *Terminal) addLayers(f *Frame) {
	k := t.images.kitty
	for y := range f.Rows {
		r, n := &f.Rows[y], f.Top+Line(y)
		clear(r.Layers)
		r.Layers = r.Layers[:0]
		if k == nil {
			continue
		}
		g := &k.screens[0]
		if n >= t.ScreenTop() && t.modes.AlternateScreen {
			g, n = &k.screens[1], n-t.ScreenTop()
		}
		g.addPlaced(r, n)
		g.addPlaceholders(r)
		slices.SortStableFunc(r.Layers, func(a, b Layer) int { return cmp.Compare(a.Placement.Depth, b.Placement.Depth) })
	}
}

// addPlaced gives a row with no layers those of the placements on line n.
func (g *gallery) addPlaced(r *Row, n Line) {
	room := maxOverlap * len(r.Cells)
	var front Layer
	for _, p := range slices.Backward(g.placements) {
		if p.virtual || n < p.top.Line || n >= p.end() || p.col >= len(r.Cells) {
			continue
		}
		l := Layer{p.Placement, p.col, min(p.col+p.cols, len(r.Cells)), 0, p.cutRows + int(n-p.top.Line)}
		if front.Placement != nil && front.Start == l.Start && front.Row == l.Row && front.Placement.hides(l.Placement) {
			continue
		}
		if room -= l.End - l.Start; room < 0 {
			break
		}
		r.Layers, front = append(r.Layers, l), l
	}
	slices.Reverse(r.Layers)
}

// addPlaceholders hides the placeholders in a row, and adds the layers that they stand for.
func (g *gallery) addPlaceholders(r *Row) {
	var (
		left kitty.PlaceholderCell
		p    *placement
	)
	for x := range r.Cells {
		c := &r.Cells[x]
		if c.Rune != kitty.Placeholder {
			left, p = kitty.PlaceholderCell{}, nil
			continue
		}
		c.Style.Attrs |= Invisible
		at := kitty.ReadPlaceholder(c.Cluster, c.Style.Fg.number(), c.Style.UnderlineColor.number(), left)
		if at.Image != left.Image || at.Placement != left.Placement {
			p = g.findVirtual(at)
		}
		if left = at; p == nil || at.Col >= p.cols || at.Row >= p.rows {
			continue
		}
		if n := len(r.Layers) - 1; n >= 0 && r.Layers[n].continuesWith(p.Placement, x, at) {
			r.Layers[n].End++
		} else {
			r.Layers = append(r.Layers, Layer{p.Placement, x, x + 1, at.Col, at.Row})
		}
	}
}

func (l *Layer) continuesWith(p *Placement, x int, at kitty.PlaceholderCell) bool {
	return l.Placement == p && l.End == x && l.Row == at.Row && l.Col+x-l.Start == at.Col
}

// number is the index of a colour, or its 24 bits.
func (c Color) number() uint32 { return uint32(c) & (1<<24 - 1) }

// findVirtual returns the placement that a placeholder names, or nil.
func (g *gallery) findVirtual(at kitty.PlaceholderCell) *placement {
	for _, p := range slices.Backward(g.placements) {
		if p.virtual && p.picture.id == at.Image && (at.Placement == 0 || p.id == at.Placement) {
			return p
		}
	}
	return nil
}

// placementsInSight returns what the screen shows, and what the normal screen will show again.
func (t *Terminal) placementsInSight() map[*Placement]bool {
	shown, k := map[*Placement]bool{}, t.images.kitty
	var r Row
	note := func() {
		for _, l := range r.Layers {
			shown[l.Placement] = true
		}
		r.Layers = r.Layers[:0]
	}
	for y := range t.rows {
		t.ReadRow(t.lineAt(y), &r)
		t.gallery().addPlaced(&r, t.placementLine(y))
		t.gallery().addPlaceholders(&r)
		note()
		if t.modes.AlternateScreen {
			k.screens[0].addPlaced(&r, t.lineAt(y))
			note()
		}
	}
	return shown
}
