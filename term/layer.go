package term

import (
	"image"

	"gxterm/internal/graphics/gallery"
	"gxterm/internal/graphics/kitty"
)

// Layer is the part of a placed picture that lies in one [Row]. It is comparable.
type Layer struct {
	Placement *Placement
	// Start and End are the first column of the row that it covers, and the one after the last.
	Start, End int
	// Col and Row say which cell of the placement is in column Start.
	Col, Row int
}

// Placement is a picture of kitty's or iTerm2's protocol, laid out on a block of cells. It
// never changes, so its address identifies it. Each frame of an animation has a new one.
type Placement struct {
	// Pixels has premultiplied alpha. Its bounds need not start at (0, 0).
	Pixels *image.RGBA
	Opaque bool // no pixel lets anything show through
	// Bounds is what Pixels is scaled to fill, in pixels from the top left
	// corner of the first cell.
	Bounds image.Rectangle
	// CellWidth and CellHeight are the size of a cell in Bounds. They differ
	// from the terminal's cell once the font has changed.
	CellWidth, CellHeight int
	Depth                 Depth
}

// Depth says what a [Placement] is drawn behind.
type Depth uint8

// The depths, from back to front.
const (
	BehindColors Depth = iota // behind text, and behind backgrounds other than the default
	BehindText
	InFront
)

// addLayers gives each row of a frame the pictures on it.
func (t *Terminal) addLayers(f *Frame) {
	for y := range f.Rows {
		r := &f.Rows[y]
		clear(r.Layers)
		r.Layers = r.Layers[:0]
	}
	if t.images.store == nil || !t.images.store.HasLayers() {
		return
	}
	scene := t.images.store.Scene(gallery.Line(f.Top))
	for y := range f.Rows {
		t.describeRow(scene, y, &f.Rows[y])
	}
	scene.Finish()
	for y := range f.Rows {
		for look, s := range scene.Layers(y) {
			f.Rows[y].Layers = append(f.Rows[y].Layers, Layer{placementOf(look), s.Start, s.End, s.Col, s.Row})
		}
	}
}

// placementOf returns the same Placement for as long as a look lasts.
func placementOf(l *gallery.Look) *Placement {
	p, ok := l.Public.(*Placement)
	if !ok {
		p = &Placement{l.Pixels, l.Opaque, l.Bounds, l.Cell.X, l.Cell.Y, Depth(l.Depth)}
		l.Public = p
	}
	return p
}

// describeRow tells a scene of the tiles and placeholders in a row, and hides the placeholders' text.
func (t *Terminal) describeRow(scene *gallery.Scene, y int, r *Row) {
	number := func(c Color) uint32 { return uint32(c) & (1<<24 - 1) } // its index, or its 24 bits
	for x := range r.Cells {
		switch c := &r.Cells[x]; {
		case c.Rune == kitty.Placeholder && t.images.store.UsesKitty():
			c.Style.Attrs |= Invisible
			scene.Placeholder(x, y, c.Cluster, number(c.Style.Fg), number(c.Style.UnderlineColor))
		case c.Tile.Image != nil:
			scene.Tile(x, y, (*gallery.Image)(c.Tile.Image), int(c.Tile.Col), int(c.Tile.Row))
		}
	}
}
