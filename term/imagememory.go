package term

import (
	"cmp"
	"slices"

	"gxterm/internal/graphics/sixel"
)

const (
	// maxImageMemory bounds the pixels of all images, of both protocols.
	maxImageMemory = 64 << 20
	// sweepGrowth is how much may be added before overwritten images are looked for.
	sweepGrowth = 8 << 20
	// maxSweptLines is how much new scrollback is searched for images. Past that, any may be in it.
	maxSweptLines = 4096
)

type imageID uint32

// imageTable holds the images that cells and placements refer to.
type imageTable struct {
	last      imageID // Images of both protocols are numbered in the order that they came.
	sixels    map[imageID]*sixelImage
	registers *sixel.Palette // shared between images while mode 1070 is reset
	kitty     *kittyGraphics // nil until the protocol is used

	memory int
	// swept is the state of things when it was last known which images are in use.
	swept struct {
		memory int
		top    Line
		epoch  uint32
	}
}

type sixelImage struct {
	*Image
	saved bool // it may be in the scrollback
}

func (m *sixelImage) memory() int { return len(m.Pixels.Pix) + 1<<10 }

func (s *imageTable) clear() { *s = imageTable{last: s.last} }

func (s *imageTable) newID() imageID {
	s.last++
	return s.last
}

// get returns nil for a sixel image that has been dropped.
func (s *imageTable) get(id imageID) *Image {
	if m := s.sixels[id]; m != nil {
		return m.Image
	}
	return nil
}

// need says how much an image would be missed.
type need uint8

const (
	notPlaced need = iota
	outOfSight
	inSight
)

// eviction is a way to free the memory of one image.
type eviction struct {
	need need
	id   imageID
	drop func()
}

// makeRoomForImages is called once the newest image is in its place and counted.
// Overwritten images go first, then those that have no placement, then the
// oldest out of sight, and those in sight last.
func (t *Terminal) makeRoomForImages() {
	s := &t.images
	if s.memory <= min(s.swept.memory+sweepGrowth, maxImageMemory) {
		return
	}
	evictions := append(t.sweepSixels(), t.sweepKitty()...)
	if s.memory > maxImageMemory {
		slices.SortFunc(evictions, func(a, b eviction) int { return cmp.Or(cmp.Compare(a.need, b.need), cmp.Compare(a.id, b.id)) })
		for _, e := range evictions {
			// Some room to spare keeps the next small image from costing another sweep.
			if s.memory > maxImageMemory-sweepGrowth*bit(e.need != inSight) && e.id != s.last {
				e.drop()
			}
		}
		t.restampAll()
	}
	t.noteSweep()
}

func (t *Terminal) noteSweep() {
	s := &t.images
	s.swept.memory, s.swept.top, s.swept.epoch = s.memory, t.ScreenTop(), t.stamps.epoch
}

// sweepSixels drops the images that no cell shows, and lists the others.
func (t *Terminal) sweepSixels() (evictions []eviction) {
	s := &t.images
	if len(s.sixels) == 0 {
		return nil
	}
	t.markSavedSixels()
	shown := map[imageID]bool{}
	for i := range t.screens {
		for _, r := range t.screens[i].rows {
			t.eachSixel(*t.pack(r), func(id imageID) { shown[id] = true })
		}
	}
	for id, m := range s.sixels {
		drop := func() {
			s.memory -= m.memory()
			delete(s.sixels, id)
		}
		switch {
		case shown[id]:
			evictions = append(evictions, eviction{inSight, id, drop})
		case m.saved:
			evictions = append(evictions, eviction{outOfSight, id, drop})
		default:
			drop()
		}
	}
	return evictions
}

// markSavedSixels looks for images in the lines that the scrollback has gained
// since the last sweep. A resize changes the epoch, and may have renumbered those.
func (t *Terminal) markSavedSixels() {
	s := &t.images
	if s.swept.epoch != t.stamps.epoch || t.ScreenTop()-s.swept.top > maxSweptLines {
		for _, m := range s.sixels {
			m.saved = true
		}
		return
	}
	for n := t.NearestLine(s.swept.top); n < t.ScreenTop(); n++ {
		t.eachSixel(t.line(n), func(id imageID) {
			if m := s.sixels[id]; m != nil {
				m.saved = true
			}
		})
	}
}

func (t *Terminal) eachSixel(l packed, visit func(imageID)) {
	for d := l.runs(MaxSize); d.next(); {
		if d.kind == tileRun || d.pen.flags&penTile != 0 {
			visit(imageID(d.pen.ref))
		}
	}
}
