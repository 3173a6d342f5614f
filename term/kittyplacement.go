package term

import (
	"cmp"
	"image"
	"math"
	"slices"

	"gxterm/internal/graphics/kitty"
)

// maxPlacements bounds those of one screen. The oldest out of sight go first.
const maxPlacements = 2048

// placement is a picture on a block of cells. It lies beside the rows, not in
// them, since writing and erasing text leave it alone.
type placement struct {
	*Placement
	picture *picture
	id      uint32
	z       int32
	serial  uint64
	virtual bool // It has no place, and shows only in placeholders.

	// top is the start of its first line. On the alternate screen, lines count from the first row.
	top        Point
	col        int
	cols, rows int
	cutRows    int // of the block, above top; a margin has cut them off
}

// end returns the line after the last. A resize gives a negative line to what has left the scrollback.
func (p *placement) end() Line {
	if p.top.Line < 0 {
		return p.top.Line
	}
	return p.top.Line + Line(p.rows)
}

// clip cuts off the lines outside first..end-1.
func (p *placement) clip(first, end Line) {
	first, end = max(first, p.top.Line), min(end, p.top.Line+Line(p.rows))
	p.cutRows += int(first - p.top.Line)
	p.top.Line, p.rows = first, int(end-first)
}

// placementLine returns the line that a placement in row y of the screen has.
func (t *Terminal) placementLine(y int) Line {
	if t.modes.AlternateScreen {
		return Line(y)
	}
	return t.lineAt(y)
}

func depthOf(z int32) Depth {
	switch {
	case z < math.MinInt32/2:
		return BehindColors
	case z < 0:
		return BehindText
	}
	return InFront
}

func (t *Terminal) putPicture(pic *picture, c *kitty.Command) error {
	cell := image.Pt(t.options.CellWidth, t.options.CellHeight)
	layout := c.LayOut(pic.pixels.Rect, cell)
	switch {
	case c.Parent != 0:
		return kitty.Error("EINVAL:relative placements are not supported")
	case layout.Source.Empty() || c.Virtual != 0 && pic.id == 0:
		return nil // Nothing of it could show.
	}
	t.images.kitty.placed++
	p := &placement{
		Placement: &Placement{pic.pixels.SubImage(layout.Source).(*image.RGBA), pic.opaque, layout.Bounds, cell.X, cell.Y, depthOf(c.Z)},
		picture:   pic, z: c.Z, serial: t.images.kitty.placed, virtual: c.Virtual != 0,
		top: Point{Line: t.placementLine(t.y)}, col: t.x, cols: layout.Cells.X, rows: layout.Cells.Y,
	}
	if pic.id != 0 {
		p.id = c.Placement
	}
	if !p.virtual && c.KeepCursor != 1 {
		t.movePast(p)
	}
	t.addPlacement(p)
	return nil
}

// movePast puts the cursor after the last row of a placement that is not in the
// gallery yet, scrolling as it needs, and moves the placement with the text.
func (t *Terminal) movePast(p *placement) {
	scrolls, inRegion := t.y <= t.margins.bottom && t.margins.hasCol(t.x), t.y >= t.margins.top
	wraps := t.x+p.cols >= t.edge(t.row())
	down := p.rows - 1 + bit(wraps)
	t.indexBy(down)
	if scrolls {
		p.top.Line = t.placementLine(t.y - down)
	}
	if inRegion && (t.margins.top > 0 || t.modes.AlternateScreen) {
		p.clip(t.placementLine(t.margins.top), math.MaxInt64)
	}
	if wraps {
		t.jump(t.margins.left, t.y)
	} else {
		t.jump(t.x+p.cols, t.y)
	}
}

// replaces reports whether old is of no more use once p is there: it has the
// same ids, or is a frame of a film that p hides and that cannot be named.
func (p *placement) replaces(old *placement) bool {
	if old.picture == p.picture && old.id == p.id && (p.id != 0 || p.virtual && old.virtual) {
		return true
	}
	return old.picture.id == 0 && p.picture.id == 0 && p.z == old.z &&
		p.top.Line == old.top.Line && p.col == old.col && p.rows == old.rows && p.cutRows == old.cutRows && p.hides(old.Placement)
}

// hides reports whether p covers all of another placement on the same cells.
func (p *Placement) hides(other *Placement) bool {
	return p.Opaque && other.Bounds.In(p.Bounds) && p.CellWidth == other.CellWidth && p.CellHeight == other.CellHeight
}

func (t *Terminal) addPlacement(p *placement) {
	g := t.gallery()
	p.picture.placements++
	t.unplace(g, keepData, p.replaces)
	if len(g.placements) >= maxPlacements {
		t.thinPlacements(g)
	}
	i, _ := slices.BinarySearchFunc(g.placements, p, func(a, b *placement) int {
		return cmp.Or(cmp.Compare(a.z, b.z), cmp.Compare(a.picture.id, b.picture.id), cmp.Compare(a.serial, b.serial))
	})
	g.placements = slices.Insert(g.placements, i, p)
}

// thinPlacements drops a quarter of the placements.
func (t *Terminal) thinPlacements(g *gallery) {
	shown := t.placementsInSight()
	order := func(a, b *placement) int {
		return cmp.Or(cmp.Compare(bit(shown[a.Placement]), bit(shown[b.Placement])), cmp.Compare(a.serial, b.serial))
	}
	firstKept := slices.SortedFunc(slices.Values(g.placements), order)[len(g.placements)/4]
	t.unplace(g, keepData, func(p *placement) bool { return order(p, firstKept) < 0 })
}

// dataFate says what becomes of a picture with an id when its last placement goes.
type dataFate bool

const (
	keepData dataFate = false
	freeData dataFate = true
)

// unplace drops the placements that match.
func (t *Terminal) unplace(g *gallery, fate dataFate, matches func(*placement) bool) {
	var unused []*picture
	g.placements = slices.DeleteFunc(g.placements, func(p *placement) bool {
		if !matches(p) {
			return false
		}
		if p.picture.placements--; p.picture.placements == 0 && (fate == freeData || p.picture.id == 0) {
			unused = append(unused, p.picture)
		}
		return true
	})
	for _, p := range unused {
		t.dropPicture(g, p)
	}
}

// deletePlacements is the action d. A target in upper case also frees the pictures that it leaves unplaced.
func (t *Terminal) deletePlacements(c *kitty.Command) {
	g, fate := t.gallery(), dataFate(c.Target < 'a')
	target := c.Target | 0x20
	if target != 'i' && target != 'n' && target != 'r' {
		matches := t.placementsAt(target, c)
		t.unplace(g, fate, func(p *placement) bool { return !p.virtual && matches(p) })
		return
	}
	one, placementID := g.find(c), c.Placement
	named := func(p *picture) bool { return p == one }
	if target == 'r' {
		named, placementID = func(p *picture) bool { return p.id != 0 && p.id >= c.X && p.id <= c.Y }, 0
	}
	t.unplace(g, keepData, func(p *placement) bool { return named(p.picture) && (placementID == 0 || p.id == placementID) })
	for i := len(g.pictures) - 1; i >= 0 && fate == freeData; i-- {
		if p := g.pictures[i]; named(p) && p.placements == 0 {
			t.dropPicture(g, p)
		}
	}
}

// placementsAt returns the test of a target that names a place or a z-index.
func (t *Terminal) placementsAt(target byte, c *kitty.Command) func(*placement) bool {
	x, y := int(min(c.X, MaxSize+1))-1, int(min(c.Y, MaxSize+1))-1
	if target == 'c' {
		x, y = t.x, t.y
	}
	return func(p *placement) bool {
		onScreen := p.end() > t.placementLine(0)
		inCol := x >= p.col && x < p.col+p.cols
		inRow := y >= 0 && t.placementLine(y) >= p.top.Line && t.placementLine(y) < p.end()
		switch target {
		case 'a':
			return onScreen
		case 'c', 'p':
			return inCol && inRow
		case 'q':
			return inCol && inRow && p.z == c.Z
		case 'x':
			return inCol && onScreen
		case 'y':
			return inRow
		}
		return target == 'z' && p.z == c.Z
	}
}

// clearPlacements drops the placements on the screen, when that is cleared.
func (t *Terminal) clearPlacements() {
	if t.images.kitty != nil {
		t.deletePlacements(&kitty.Command{Target: 'a'})
	}
}

// scrollPlacements follows rows top..bottom, which are about to move n rows
// down. If they go up into the scrollback, they keep their lines and the rows
// below get new ones. A placement that crosses a margin stays where it is.
func (t *Terminal) scrollPlacements(top, bottom, n int, saves bool) {
	first, end := t.placementLine(top), t.placementLine(bottom+1)
	if top == 0 && (saves || t.modes.AlternateScreen) {
		first = math.MinInt64
	}
	if bottom == t.rows-1 {
		if saves {
			return
		}
		end = math.MaxInt64
	}
	t.unplace(t.gallery(), keepData, func(p *placement) bool {
		switch inside := p.top.Line >= first && p.end() <= end; {
		case p.virtual:
		case saves && !inside:
			p.top.Line -= Line(n)
		case !saves && inside:
			p.top.Line += Line(n)
			p.clip(t.placementLine(top), end)
			return p.rows <= 0 || p.top.Line >= t.placementLine(t.rows)
		}
		return false
	})
}

// imagePoints returns the points that must follow the text of the normal screen through a resize.
func (t *Terminal) imagePoints() (points []*Point) {
	if k := t.images.kitty; k != nil {
		for _, p := range k.screens[0].placements {
			if !p.virtual {
				p.top.Col = 0
				p.clip(t.NearestLine(p.top.Line), math.MaxInt64)
				points = append(points, &p.top)
			}
		}
	}
	return points
}
