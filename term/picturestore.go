package term

import (
	"image"
	"math"

	"gxterm/internal/graphics/gallery"
	"gxterm/internal/graphics/kitty"
	"gxterm/internal/graphics/sixel"
)

// Package gallery keeps the pictures and carries out their protocols. This file
// tells it what happens to the text, and is the screen as it sees it.

// ImageMedium says what a program has put a picture in.
type ImageMedium byte

// The media. Whoever reads one of the last two is to delete it.
const (
	ImageFile          = ImageMedium(kitty.File)
	ImageTemporaryFile = ImageMedium(kitty.TemporaryFile)
	ImageSharedMemory  = ImageMedium(kitty.SharedMemory)
)

type images struct {
	store     *gallery.Store // nil until a program sends a picture
	last      gallery.ID     // the last before a reset; IDs are not reused, since a saved pen may still hold one
	registers *sixel.Palette // shared between images while mode 1070 is reset

	// The scrollback has been searched for tiles up to the line searched. That
	// number is valid only while the terminal's epoch equals this one.
	searched Line
	epoch    uint32
}

func (t *Terminal) pictures() *gallery.Store {
	s := &t.images
	if s.store == nil {
		s.store, s.searched, s.epoch = gallery.New(pictureScreen{t}, s.last), t.ScreenTop(), t.stamps.epoch
	}
	return s.store
}

func (s *images) clear() {
	if s.store != nil {
		*s = images{last: s.store.Close()}
	}
	s.registers = nil
}

// get returns nil for an image that has been dropped.
func (s *images) get(ref uint32) *Image {
	if s.store == nil {
		return nil
	}
	return (*Image)(s.store.Image(gallery.ID(ref)))
}

// placed reports whether scrolling has to tell the store.
func (s *images) placed() bool { return s.store != nil && s.store.Placed() }

// placedBelow reports whether a placement reaches below row y.
func (s *images) placedBelow(y int) bool { return s.placed() && s.store.PlacedBelow(y) }

// clearPlacements drops the placements on the screen, when that is cleared.
func (t *Terminal) clearPlacements() {
	if t.images.store != nil {
		t.images.store.Clear()
	}
}

// scrollPlacements follows the region, from row top down, which is about to move n rows down.
func (t *Terminal) scrollPlacements(top, n int) {
	m := t.margins
	n = clamp(n, top-m.bottom-1, m.bottom+1-top)
	switch {
	case n > 0 || !t.fullWidth() || !t.savesLines(top):
		t.images.store.Scroll(image.Rect(m.left, top, m.right+1, m.bottom+1), n)
	case m.bottom < t.rows-1:
		t.images.store.Save(-n, m.bottom+1)
	}
}

// keepPlacements holds the placements still while DL deletes n rows. That
// renumbers the lines if the rows go to the scrollback.
func (t *Terminal) keepPlacements(n int) {
	if t.images.placed() && t.fullWidth() && t.savesLines(t.y) {
		t.images.store.Save(min(n, t.margins.bottom+1), 0)
	}
}

// placementPoints returns the cells that must follow the text of the normal
// screen through a reflow. Give them to movePlacements afterwards.
func (t *Terminal) placementPoints() (points []*Point) {
	if t.images.store == nil {
		return nil
	}
	nearest := func(n gallery.Line) gallery.Line { return gallery.Line(t.history.nearest(Line(n))) }
	for _, p := range t.images.store.Points(nearest) {
		points = append(points, &Point{Line(p.Line), p.Col})
	}
	return points
}

func (t *Terminal) movePlacements(points []*Point) {
	if len(points) == 0 {
		return
	}
	moved := make([]gallery.Point, len(points))
	for i, p := range points {
		moved[i] = gallery.Point{Line: gallery.Line(p.Line), Col: p.Col}
	}
	t.images.store.Moved(moved)
}

// pictureScreen is a terminal as a [gallery.Screen], which documents its methods.
type pictureScreen struct{ t *Terminal }

func (s pictureScreen) View() gallery.View {
	t := s.t
	return gallery.View{
		Alternate: t.modes.AlternateScreen, Top: gallery.Line(t.ScreenTop()),
		Size: image.Pt(t.cols, t.rows), Cell: image.Pt(t.options.CellWidth, t.options.CellHeight),
		Cursor: image.Pt(t.x, t.y), Edge: t.edge(t.row()),
	}
}

func (s pictureScreen) Hooks() gallery.Hooks {
	t, own := s.t, &s.t.options.Hooks
	hooks := gallery.Hooks{After: own.After, Freed: own.Freed}
	if read := own.ReadImage; read != nil {
		hooks.ReadFile = func(medium kitty.Medium, name string, offset, size int64) []byte {
			return read(ImageMedium(medium), name, offset, size)
		}
	}
	if offload := own.Offload; offload != nil {
		hooks.Offload = func(work, done func()) { offload(work, func() { t.asOutput(done) }) }
	}
	return hooks
}

// asOutput makes a change that belongs to output which has been written already.
func (t *Terminal) asOutput(change func()) {
	t.beginChange()
	defer t.endChange()
	if t.screen.resized != nil {
		t.beginOutput()
	}
	change()
}

func (s pictureScreen) Reply(text string) {
	const apc = 0x9f
	s.t.sendString(apc, text, endedByST)
}

func (s pictureScreen) HasLine(n gallery.Line) bool { return s.t.hasLine(Line(n)) }

func (s pictureScreen) Restamp() {
	s.t.restampAll()
	s.t.images.epoch++ // Restamping changes the epoch but renumbers no line, so searched stays valid.
}

func (s pictureScreen) MovePast(cells image.Point) (top, shown int) {
	t := s.t
	scrolls, inRegion := t.y <= t.margins.bottom && t.margins.hasCol(t.x), t.y >= t.margins.top
	wraps := t.x+cells.X >= t.edge(t.row())
	top, down := t.y, cells.Y-1+bit(wraps)
	if t.indexBy(down); scrolls {
		top = t.y - down
	}
	shown = top
	if inRegion && (!t.savesLines(t.margins.top) || !t.fullWidth()) {
		shown = max(top, t.margins.top)
	}
	if wraps {
		t.jump(t.margins.left, t.y)
	} else {
		t.jump(t.x+cells.X, t.y)
	}
	return top, shown
}

func (s pictureScreen) Cover(id gallery.ID, cells image.Point, keepCursor bool) {
	t := s.t
	left, edge := t.x, t.edge(t.row())
	cover := func(r *row, tileRow int) {
		under := t.span(r, left, min(left+cells.X, edge))
		for x := range under {
			under[x] = t.tileCell(id, t.interned.pen(under[x]).bg, x, tileRow)
		}
	}
	if keepCursor {
		for y, r := range t.screen.rows[t.y:min(t.y+cells.Y, t.rows)] {
			cover(r, y)
		}
		return
	}
	for y := range cells.Y {
		if y > 0 {
			t.index()
		}
		cover(t.row(), y)
	}
	t.jump(min(left+cells.X, edge-1), t.y)
	t.pendingWrap = left+cells.X >= edge
}

func (s pictureScreen) Describe(scene *gallery.Scene) {
	var r Row
	for y := range s.t.rows {
		s.t.ReadRow(s.t.lineAt(y), &r)
		s.t.describeRow(scene, y, &r)
	}
}

func (s pictureScreen) FindTiles(visit func(id gallery.ID, onScreen bool)) (complete bool) {
	// maxSearched is how many new lines of the scrollback are searched.
	const maxSearched = 4096
	t, m := s.t, &s.t.images
	search := func(l packed, onScreen bool) {
		for d := l.runs(math.MaxInt); d.next(); {
			if d.kind == tileRun || d.pen.flags&penTile != 0 {
				visit(gallery.ID(d.pen.ref), onScreen)
			}
		}
	}
	for i := range t.screens {
		for _, r := range t.screens[i].rows {
			search(*t.pack(r), true)
		}
	}
	// A resize changes the epoch, and may have renumbered the lines.
	complete = m.epoch == t.stamps.epoch && t.ScreenTop()-m.searched <= maxSearched
	for n := t.NearestLine(m.searched); complete && n < t.ScreenTop(); n++ {
		search(t.line(n), false)
	}
	m.searched, m.epoch = t.ScreenTop(), t.stamps.epoch
	return complete
}
