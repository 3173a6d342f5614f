package gallery

import (
	"cmp"
	"image"
	"math"
	"slices"

	"gxterm/internal/graphics/kitty"
)

const (
	// maxPlacements bounds those of one screen. The oldest out of sight go first.
	maxPlacements = 2048
	// maxAncestors bounds a chain of relative placements, as in kitty.
	maxAncestors = 8
)

// wall holds the kitty pictures of the normal or the alternate screen. Each
// placement is in one of its lists, so that scrolling visits only the first.
type wall struct {
	named []*picture // those with an id, the oldest first

	onScreen []*placement // Some may have scrolled off since settle last ran.
	saved    []*placement // wholly in the scrollback
	floating []*placement // virtual and relative ones, which have no place of their own
}

// Point is a cell.
type Point struct {
	Line Line
	Col  int
}

// placement is a picture on a block of cells.
type placement struct {
	picture *picture
	list    *[]*placement // the one of the wall that it is in; nil once it is removed
	id      uint32
	z       int32
	serial  uint64

	source image.Rectangle // the part of the picture
	bounds image.Rectangle // what that fills, in pixels from the corner of the first cell
	cell   image.Point     // the size of a cell in bounds
	look   *Look           // nil until it is next drawn

	at      Point
	cells   image.Point
	cutRows int // of the block, above at; a margin has cut them off

	// A virtual placement shows only in placeholders. If seen, at is where those were last.
	virtual, seen bool
	parent        *placement
	offset        image.Point // from the parent, in cells
	isParent      bool        // set for good once another placement is made relative to this one
}

// end returns the line after the last.
func (p *placement) end() Line { return p.at.Line + Line(p.cells.Y) }

// clip cuts off the lines outside first..end-1.
func (p *placement) clip(first, end Line) {
	first, end = max(first, p.at.Line), min(end, p.end())
	p.cutRows += int(first - p.at.Line)
	p.at.Line, p.cells.Y = first, int(end-first)
}

// position returns the first cell, or false if that depends on placeholders which are not in sight.
func (p *placement) position() (Point, bool) {
	var offset Point
	for range maxAncestors {
		if p.parent != nil {
			offset = Point{offset.Line + Line(p.offset.Y), offset.Col + p.offset.X}
			p = p.parent
		}
	}
	return Point{p.at.Line + offset.Line, p.at.Col + offset.Col}, p.parent == nil && (p.seen || !p.virtual)
}

// put is the action p.
func (s *Store) put(pic *picture, c *kitty.Command) error {
	v, w := s.screen.View(), pic.wall
	layout := c.LayOut(image.Rectangle{Max: pic.Size}, v.Cell)
	const farAway = 1 << 24
	next := placement{
		picture: pic, z: c.Z, virtual: c.Virtual != 0,
		source: layout.Source, bounds: layout.Bounds, cell: v.Cell,
		at: Point{v.line(v.Cursor.Y), v.Cursor.X}, cells: layout.Cells,
		offset: image.Pt(int(max(-farAway, min(c.Right, farAway))), int(max(-farAway, min(c.Down, farAway)))),
	}
	if pic.id != 0 {
		next.id = c.Placement
	}
	p := pic.placementLike(&next)
	var err error
	if next.parent, err = w.parentFor(p, c); err != nil {
		return err
	}
	if pic.id == 0 && (next.virtual || layout.Source.Empty()) {
		return nil // Nothing of it could ever show.
	}
	// The old placement keeps its address, which is how its children know it.
	if p == nil {
		p = new(placement)
		pic.placements = append(pic.placements, p)
	} else {
		*p.list = slices.DeleteFunc(*p.list, func(other *placement) bool { return other == p })
		next.isParent, next.seen = p.isParent, p.seen && next.virtual
		if next.seen {
			next.at = p.at
		}
	}
	s.placed++
	*p = next
	p.serial, p.list = s.placed, &w.floating
	switch {
	case p.parent != nil:
		p.parent.isParent = true
	case !p.virtual:
		p.list = &w.onScreen
		s.pin(p, c.KeepCursor == 1)
	}
	*p.list = append(*p.list, p)
	if len(w.onScreen)+len(w.saved)+len(w.floating) > maxPlacements {
		s.thin(w)
	}
	return nil
}

// pin moves the cursor past a new placement, and corrects the placement's line for
// any scrolling. The placement must be in no list yet, or scrolling would move it twice.
func (s *Store) pin(p *placement, keepCursor bool) {
	if !keepCursor && p.cells.Y > 0 {
		top, shown := s.screen.MovePast(p.cells)
		v := s.screen.View()
		p.at.Line = v.line(top)
		p.clip(v.line(shown), math.MaxInt64)
	}
	v, w := s.screen.View(), p.picture.wall
	w.settle(v.line(0))
	if p.picture.id == 0 {
		s.removeIf(w, keepData, p.followsInFilm, w.onScreen)
	}
}

// placementLike returns the placement that a new one replaces, or nil.
func (pic *picture) placementLike(next *placement) *placement {
	if next.id != 0 || next.virtual {
		for _, p := range pic.placements {
			if p.id == next.id && (p.id != 0 || p.virtual) {
				return p
			}
		}
	}
	return nil
}

// parentFor returns the parent that a command names for a placement, which is nil if it is new.
func (w *wall) parentFor(child *placement, c *kitty.Command) (*placement, error) {
	if c.Parent == 0 {
		return nil, nil
	}
	if c.Virtual != 0 {
		return nil, kitty.Error("EINVAL:a virtual placement cannot have a parent")
	}
	var parent *placement
	if pic := w.find(c.Parent, 0); pic != nil {
		if i := slices.IndexFunc(pic.placements, func(p *placement) bool { return c.ParentPlacement == 0 || p.id == c.ParentPlacement }); i >= 0 {
			parent = pic.placements[i]
		}
	}
	switch parent {
	case nil:
		return nil, kitty.Error("ENOPARENT:there is no such placement")
	case child:
		return nil, kitty.Error("EINVAL:a placement cannot be its own parent")
	}
	for p, ancestors := parent, 1; p != nil; p, ancestors = p.parent, ancestors+1 {
		if p == child {
			return nil, kitty.Error("ECYCLE:the placement would be its own ancestor")
		}
		if ancestors > maxAncestors {
			return nil, kitty.Error("ETOODEEP:the placement would have too many ancestors")
		}
	}
	return parent, nil
}

// followsInFilm reports whether p exactly hides an old placement that has no id, as
// each frame of a video hides the last. The old one can then be dropped.
func (p *placement) followsInFilm(old *placement) bool {
	return old.picture.id == 0 && p.z == old.z && p.at == old.at && p.cells.Y == old.cells.Y && p.cutRows == old.cutRows && p.hides(old)
}

// hides reports whether p covers all of another placement on the same cells.
func (p *placement) hides(other *placement) bool {
	return p.picture.opaque() && other.bounds.In(p.bounds) && p.cell == other.cell
}

// thin drops a quarter of the placements.
func (s *Store) thin(w *wall) {
	shown := s.placementsInSight()
	all := slices.Concat(w.onScreen, w.saved, w.floating)
	slices.SortFunc(all, func(a, b *placement) int {
		return cmp.Or(cmp.Compare(shown[a], shown[b]), cmp.Compare(a.serial, b.serial))
	})
	s.remove(w, keepData, all[:len(all)/4]...)
}

// dataFate says what becomes of a picture with an id when its last placement goes.
type dataFate bool

const (
	keepData dataFate = false
	freeData dataFate = true
)

// removeIf removes the placements that match from some lists.
func (s *Store) removeIf(w *wall, fate dataFate, matches func(*placement) bool, lists ...[]*placement) {
	var found []*placement
	for _, list := range lists {
		for _, p := range list {
			if matches(p) {
				found = append(found, p)
			}
		}
	}
	s.remove(w, fate, found...)
}

// remove removes placements, and those that are relative to them.
func (s *Store) remove(w *wall, fate dataFate, placements ...*placement) {
	isRemoved := func(p *placement) bool { return p.list == nil }
	var lists []*[]*placement
	hadChildren := false
	for _, p := range placements {
		if p.list != nil && !slices.Contains(lists, p.list) {
			lists = append(lists, p.list)
		}
		p.list, p.look, hadChildren = nil, nil, hadChildren || p.isParent
	}
	for _, list := range lists {
		*list = slices.DeleteFunc(*list, isRemoved)
	}
	for _, p := range placements {
		pic := p.picture
		if pic.placements = slices.DeleteFunc(pic.placements, isRemoved); len(pic.placements) == 0 && (fate == freeData || pic.id == 0) {
			s.drop(pic)
		}
	}
	if hadChildren {
		s.removeIf(w, freeData, func(p *placement) bool { return p.parent != nil && isRemoved(p.parent) }, w.floating)
	}
}

// sweepPlacements drops the placements that have left the scrollback, and notes what the pictures of the others are worth.
func (s *Store) sweepPlacements(needs map[*picture]need) {
	if !s.usesKitty {
		return
	}
	normal := &s.walls[0]
	normal.settle(s.screen.View().Top)
	s.removeIf(normal, keepData, func(p *placement) bool { return !s.screen.HasLine(p.end() - 1) }, normal.saved)
	shown := s.placementsInSight()
	for _, w := range s.walls {
		for _, p := range slices.Concat(w.onScreen, w.saved, w.floating) {
			needs[p.picture] = max(needs[p.picture], outOfSight, shown[p])
		}
	}
}
