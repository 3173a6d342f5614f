package gallery

import (
	"cmp"
	"image"
	"iter"
	"math"
	"slices"

	"gxterm/internal/graphics/bitmap"
	"gxterm/internal/graphics/kitty"
)

// maxOverlap is how many placements a cell shows. Those at the back are left
// out, so that the work of a frame is in proportion to the screen.
const maxOverlap = 8

// Depth says what a placement is drawn behind.
type Depth uint8

// The depths, from back to front.
const (
	BehindColors Depth = iota // behind text, and behind backgrounds other than the default
	BehindText
	InFront
)

// Look is what a placement shows at one time. term.Placement documents the fields.
type Look struct {
	Pixels *image.RGBA
	Opaque bool
	Bounds image.Rectangle
	Cell   image.Point
	Depth  Depth
	// Public is for the terminal, which keeps its own type for the look there.
	Public any
}

// Span is the part of a placement in one row.
type Span struct {
	Start, End int // columns of the row
	Col, Row   int // the cell of the placement that is in column Start
}

type layer struct {
	*placement
	Span
}

// Scene finds the pictures on a screenful of lines. Tell it of the placeholders
// and tiles, row by row and from left to right, and then call Finish.
type Scene struct {
	store *Store
	view  View
	first Line
	rows  [][]layer // from front to back, until Finish

	left    kitty.PlaceholderCell // the latest placeholder
	leftAt  image.Point
	shown   *placement // the one that it names
	parents []*placement
	placed  []*placement
	depths  []uint8 // how many placements each cell shows so far
}

// HasLayers reports whether a scene could find anything.
func (s *Store) HasLayers() bool { return s.usesKitty || len(s.inline) > 0 }

// UsesKitty reports whether a program has spoken kitty's protocol. Until then a placeholder is text.
func (s *Store) UsesKitty() bool { return s.usesKitty }

// Scene starts the scene whose first line is first. It is valid until the next call.
func (s *Store) Scene(first Line) *Scene {
	s.scene.start(s, s.screen.View(), first)
	return &s.scene
}

func (c *Scene) start(s *Store, v View, first Line) {
	c.store, c.view, c.first, c.leftAt, c.parents = s, v, first, image.Pt(-1, -1), c.parents[:0]
	c.rows = slices.Grow(c.rows[:0], v.Size.Y)[:v.Size.Y]
	for y := range c.rows {
		c.rows[y] = c.rows[y][:0]
	}
}

// locate returns the wall that row y shows, and the row's line there. The
// scrollback stays in sight above the alternate screen.
func (c *Scene) locate(y int) (*wall, Line) {
	n := c.first + Line(y)
	if c.view.Alternate && n >= c.view.Top {
		return &c.store.walls[1], n - c.view.Top
	}
	return &c.store.walls[0], n
}

// Placeholder takes the text of a cell that holds kitty.Placeholder, and the numbers of two of its colours.
func (c *Scene) Placeholder(x, y int, text string, foreground, underline uint32) {
	if c.leftAt != image.Pt(x-1, y) {
		c.left, c.shown = kitty.PlaceholderCell{}, nil
	}
	w, n := c.locate(y)
	at := kitty.ReadPlaceholder(text, foreground, underline, c.left)
	if at.Image != c.left.Image || at.Placement != c.left.Placement {
		c.shown = w.findVirtual(at)
	}
	c.left, c.leftAt = at, image.Pt(x, y)
	p := c.shown
	if p == nil || at.Col >= p.cells.X || at.Row >= p.cells.Y {
		return
	}
	if p.isParent {
		c.noteParent(p, Point{n, x}, w)
	}
	c.addCell(p, x, y, at.Col, at.Row)
}

// noteParent keeps the least line and column of a placement's placeholders.
// Those that have scrolled out above the scene still count.
func (c *Scene) noteParent(p *placement, at Point, w *wall) {
	if !slices.Contains(c.parents, p) {
		c.parents = append(c.parents, p)
		scrolledOut := p.seen && w == &c.store.walls[0] && p.at.Line < c.first && at.Line < p.end()
		if p.seen = true; !scrolledOut {
			p.at = at
		}
	}
	p.at.Col = min(p.at.Col, at.Col)
}

// findVirtual returns the placement that a placeholder names, or nil.
func (w *wall) findVirtual(at kitty.PlaceholderCell) *placement {
	if pic := w.find(at.Image, 0); pic != nil {
		for _, p := range slices.Backward(pic.placements) {
			if p.virtual && (at.Placement == 0 || p.id == at.Placement) {
				return p
			}
		}
	}
	return nil
}

// Tile takes a cell that holds a tile.
func (c *Scene) Tile(x, y int, m *Image, col, row int) {
	if m.Pixels.Rect.Empty() {
		if p := c.store.inline[m]; p != nil {
			c.addCell(p, x, y, col, row)
		}
	}
}

func (c *Scene) addCell(p *placement, x, y, col, row int) {
	layers := c.rows[y]
	if n := len(layers) - 1; n >= 0 {
		if l := &layers[n]; l.placement == p && l.End == x && l.Row == row && l.Col+x-l.Start == col {
			l.End++
			return
		}
	}
	c.rows[y] = append(layers, layer{p, Span{x, x + 1, col, row}})
}

// Finish adds the placements that lie beside the rows.
func (c *Scene) Finish() {
	for _, layers := range c.rows {
		slices.Reverse(layers) // so that those of cells end up from left to right
	}
	split := len(c.rows)
	if c.view.Alternate {
		split = int(min(c.view.Top-c.first, Line(split)))
	}
	c.addPlaced(0, split)
	c.addPlaced(split, len(c.rows))
	for _, layers := range c.rows {
		slices.Reverse(layers)
		slices.SortStableFunc(layers, func(a, b layer) int { return cmp.Compare(depthOf(a.z), depthOf(b.z)) })
	}
}

// addPlaced fills the rows from..to-1, which show one wall.
func (c *Scene) addPlaced(from, to int) {
	if from == to {
		return
	}
	w, first := c.locate(from)
	end := first + Line(to-from)
	for _, p := range w.floating {
		if p.virtual && p.seen && p.at.Line >= first && p.at.Line < end && !slices.Contains(c.parents, p) {
			p.seen = false // Its placeholders have been overwritten.
		}
	}
	lists := [...][]*placement{w.onScreen, w.floating, nil}
	if c.first < c.view.Top {
		lists[2] = w.saved
	}
	c.placed = c.placed[:0]
	for _, list := range lists {
		for _, p := range list {
			if at, known := p.position(); known && !p.virtual && at.Line < end && at.Line+Line(p.cells.Y) > first {
				c.placed = append(c.placed, p)
			}
		}
	}
	if len(c.placed) == 0 {
		return
	}
	slices.SortFunc(c.placed, frontFirst)
	cols := c.view.Size.X
	c.depths = append(c.depths[:0], make([]uint8, (to-from)*cols)...)
	for _, p := range c.placed {
		at, _ := p.position()
		start, stop, solid := max(at.Col, 0), min(at.Col+p.cells.X, cols), p.solidCells()
		for n := max(at.Line, first); start < stop && n < min(at.Line+Line(p.cells.Y), end); n++ {
			y := int(n - first)
			c.addBehind(from+y, layer{p, Span{start, stop, start - at.Col, p.cutRows + int(n-at.Line)}}, solid, c.depths[y*cols:][:cols])
		}
	}
}

// addBehind adds to row y the parts of a layer that those in front leave room for.
func (c *Scene) addBehind(y int, l layer, solid image.Rectangle, depths []uint8) {
	offset := l.Col - l.Start
	for x := l.Start; x < l.End; x++ {
		start := x
		for ; x < l.End && depths[x] < maxOverlap; x++ {
			if depths[x]++; image.Pt(x+offset, l.Row).In(solid) {
				depths[x] = maxOverlap
			}
		}
		if x > start {
			c.rows[y] = append(c.rows[y], layer{l.placement, Span{start, x, start + offset, l.Row}})
		}
	}
}

// solidCells returns the cells of the block in which nothing shows through.
func (p *placement) solidCells() image.Rectangle {
	if !p.picture.opaque() {
		return image.Rectangle{}
	}
	b, cell := p.bounds, p.cell
	return image.Rectangle{
		Min: image.Pt((b.Min.X+cell.X-1)/cell.X, (b.Min.Y+cell.Y-1)/cell.Y),
		Max: image.Pt(b.Max.X/cell.X, b.Max.Y/cell.Y),
	}
}

// frontFirst orders by z-index, then by the id that a program chose, then by age.
func frontFirst(b, a *placement) int {
	id := func(p *placement) uint32 {
		if p.picture.number != 0 {
			return math.MaxUint32
		}
		return p.picture.id
	}
	return cmp.Or(cmp.Compare(a.z, b.z), cmp.Compare(id(a), id(b)), cmp.Compare(a.serial, b.serial))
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

// Layers yields the pictures on row y, from back to front, for drawing. An
// animation goes on only while it is asked for in this way.
func (c *Scene) Layers(y int) iter.Seq2[*Look, Span] {
	return func(yield func(*Look, Span) bool) {
		for _, l := range c.rows[y] {
			c.store.play(l.picture)
			if !yield(l.currentLook(), l.Span) {
				return
			}
		}
	}
}

func (p *placement) currentLook() *Look {
	if pic := p.picture; p.look == nil {
		pixels := pic.Pixels
		if pic.film != nil {
			pixels = pic.film.Pixels()
		}
		part := pixels.SubImage(bitmap.Reduced(p.source, pic.Shrink)).(*image.RGBA)
		p.look = &Look{Pixels: part, Opaque: pic.opaque(), Bounds: p.bounds, Cell: p.cell, Depth: depthOf(p.z)}
	}
	return p.look
}

// forgetLooks is for when a picture's pixels have changed.
func (p *picture) forgetLooks() {
	for _, at := range p.placements {
		at.look = nil
	}
}

func (p *picture) opaque() bool {
	if p.film != nil {
		return p.film.Opaque()
	}
	return p.Opaque
}

// placementsInSight marks what the screen shows, and what the normal screen will show again.
func (s *Store) placementsInSight() map[*placement]need {
	shown, v := map[*placement]need{}, s.screen.View()
	var c Scene
	note := func() {
		c.Finish()
		for _, layers := range c.rows {
			for _, l := range layers {
				for p := l.placement; p != nil; p = p.parent {
					shown[p] = inSight
				}
			}
		}
	}
	c.start(s, v, v.Top)
	s.screen.Describe(&c)
	if note(); v.Alternate {
		v.Alternate = false
		c.start(s, v, v.Top)
		note()
	}
	return shown
}
