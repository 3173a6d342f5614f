package gallery

import (
	"image"
	"slices"

	"gxterm/internal/graphics/bitmap"
	"gxterm/internal/graphics/kitty"
)

const (
	errNoPicture kitty.Error = "ENOENT:there is no such picture"
	// errNoFile is the one reply to every failure with a file, whatever the cause.
	errNoFile kitty.Error = "EBADF:the file was not read"
	// errUnfinished is the outcome of work that has panicked.
	errUnfinished kitty.Error = "EINVAL:the picture could not be made"
)

func (s *Store) wallOf(v *View) *wall {
	if v.Alternate {
		return &s.walls[1]
	}
	return &s.walls[0]
}

// find returns the picture with a command's id, or the newest with its number, or nil.
func (s *Store) find(c *kitty.Command) *picture {
	v := s.screen.View()
	return s.wallOf(&v).find(c.ID, c.Number)
}

func (w *wall) find(id, number uint32) *picture {
	for _, p := range slices.Backward(w.named) {
		if p.id == id || number != 0 && p.number == number {
			return p
		}
	}
	return nil
}

// beginRequest settles how far the picture of a request will be reduced.
func (s *Store) beginRequest(r *kitty.Request) {
	if interrupted := s.chunks.Pending(); interrupted != nil {
		s.freed(interrupted.Held())
		s.dropReplaced(interrupted)
	}
	c, cell, shrink := r.Command, s.screen.View().Cell, 1
	if c.Action == kitty.TransmitFrame {
		if p := s.find(&c); p != nil {
			shrink = p.Shrink
		}
	}
	r.Plan = func(size image.Point) int {
		if c.ID != 0 || c.Number != 0 {
			return shrink
		}
		only := c.LayOut(image.Rectangle{Max: size}, cell)
		return bitmap.ShrinkFor(only.Source.Size(), only.Bounds.Size())
	}
}

// dropReplaced drops the picture whose id a transmission uses, even if the
// transmission has failed. kitty drops it at the first chunk; waiting for the last keeps video from flickering.
func (s *Store) dropReplaced(r *kitty.Request) {
	if (r.Action == kitty.Transmit || r.Action == kitty.TransmitAndPut) && r.Number == 0 {
		if old := s.find(&r.Command); old != nil {
			s.drop(old)
		}
	}
}

// carryOut performs a request, and answers it now or when the work is done.
func (s *Store) carryOut(r *kitty.Request) {
	switch {
	case r.Err != nil:
		s.dropReplaced(r)
		s.answer(r, r.Err)
	case r.Action == kitty.Query, r.Action == kitty.Transmit, r.Action == kitty.TransmitAndPut:
		s.transmit(r)
	case r.Action == kitty.Delete:
		s.delete(&r.Command)
	default:
		s.applyTo(s.find(&r.Command), r)
	}
}

func (s *Store) applyTo(p *picture, r *kitty.Request) {
	switch {
	case p == nil:
		s.answer(r, errNoPicture)
	case r.Action == kitty.Put:
		r.ID = p.id
		s.answer(r, s.put(p, &r.Command))
	case r.Action == kitty.TransmitFrame:
		s.transmitFrame(p, r)
	case r.Action == kitty.Compose:
		s.compose(p, r)
	case r.Action == kitty.Animate:
		s.animate(p, r.FrameKeys())
	}
}

func (s *Store) answer(r *kitty.Request, outcome error) {
	if reply := r.Reply(outcome); reply != "" {
		s.screen.Reply(reply)
	}
}

func (s *Store) transmit(r *kitty.Request) {
	var b bitmap.Bitmap
	read, err := s.screen.Hooks().ReadFile, error(errUnfinished)
	s.run(r.Work(), func() { b, err = load(r, read) }, func() {
		s.freed(r.Held())
		if s.dropReplaced(r); err == nil && r.Action != kitty.Query {
			err = s.keep(b, &r.Command)
		}
		s.answer(r, err)
	})
}

// keep adds a kitty picture. It fills in the id of one that is named by its number.
func (s *Store) keep(b bitmap.Bitmap, c *kitty.Command) (err error) {
	v := s.screen.View()
	w := s.wallOf(&v)
	if c.Number != 0 {
		c.ID = s.unusedID(w)
	}
	p := &picture{Bitmap: b, wall: w, id: c.ID, number: c.Number}
	if s.add(p); p.id != 0 {
		w.named = append(w.named, p)
	}
	if c.Action == kitty.TransmitAndPut {
		err = s.put(p, c)
	}
	if p.id == 0 && len(p.placements) == 0 {
		s.drop(p)
	}
	s.count(p)
	return err
}

// load decodes a picture, wherever its data is. A program may name any file at
// all, so nothing that it is told may depend on whether that was read: a query
// always fails, and a transmission always succeeds, if only with a blank.
func load(r *kitty.Request, read func(kitty.Medium, string, int64, int64) []byte) (bitmap.Bitmap, error) {
	if r.Medium == kitty.Direct {
		return r.Decode()
	}
	if read == nil || r.Medium == kitty.File && r.Action == kitty.Query {
		return bitmap.Bitmap{}, errNoFile
	}
	b, err := r.DecodeFile(read(r.Medium, r.FileName(), int64(r.Offset), int64(r.Size)))
	switch {
	case err == nil:
		return b, nil
	case r.Medium == kitty.File:
		return r.Blank(), nil
	}
	return b, errNoFile
}

// unusedID counts down from the top, far from the ids that programs choose.
func (s *Store) unusedID(w *wall) uint32 {
	for {
		s.lastID = (s.lastID - 1) & (1<<31 - 1)
		if s.lastID != 0 && w.find(s.lastID, 0) == nil {
			return s.lastID
		}
	}
}

// delete is the action d. A target in upper case also frees the pictures that it leaves unplaced.
func (s *Store) delete(c *kitty.Command) {
	v := s.screen.View()
	w, fate := s.wallOf(&v), dataFate(c.Target < 'a')
	switch target := c.Target | 0x20; target {
	case 'f':
		s.deleteFrame(w.find(c.ID, c.Number), c.FrameKeys().Frame, fate)
	case 'i':
		s.deleteNamed(w.find(c.ID, 0), c.Placement, fate)
	case 'n':
		s.deleteNamed(w.find(0, c.Number), c.Placement, fate)
	case 'r':
		for _, p := range slices.Clone(w.named) {
			if p.id >= c.X && p.id <= c.Y {
				s.deleteNamed(p, 0, fate)
			}
		}
	case 'z':
		s.removeIf(w, fate, func(p *placement) bool { return !p.virtual && p.z == c.Z }, w.onScreen, w.saved, w.floating)
	default:
		s.removeIf(w, fate, placedAt(target, c, &v), w.onScreen, w.floating)
	}
}

func (s *Store) deleteNamed(pic *picture, placementID uint32, fate dataFate) {
	if pic == nil {
		return
	}
	s.removeIf(pic.wall, keepData, func(p *placement) bool { return placementID == 0 || p.id == placementID }, pic.placements)
	if fate == freeData && len(pic.placements) == 0 {
		s.drop(pic)
	}
}

// placedAt returns the test of a target that names a part of the screen.
func placedAt(target byte, c *kitty.Command, v *View) func(*placement) bool {
	cell := image.Pt(int(min(c.X, 1<<30))-1, int(min(c.Y, 1<<30))-1)
	if target == 'c' {
		cell = v.Cursor
	}
	return func(p *placement) bool {
		at, known := p.position()
		onScreen := at.Line+Line(p.cells.Y) > v.line(0)
		inCol := cell.X >= at.Col && cell.X < at.Col+p.cells.X
		inRow := cell.Y >= 0 && v.line(cell.Y) >= at.Line && v.line(cell.Y) < at.Line+Line(p.cells.Y)
		switch {
		case p.virtual:
			return false
		case target == 'a':
			return onScreen || !known
		case target == 'x':
			return known && inCol && onScreen
		case target == 'y':
			return known && inRow
		}
		return known && inCol && inRow && (target != 'q' || p.z == c.Z)
	}
}

// Clear drops the placements on the screen, when that is cleared.
func (s *Store) Clear() { s.delete(&kitty.Command{Target: 'a'}) }
