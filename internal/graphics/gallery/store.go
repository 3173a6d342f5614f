// Package gallery keeps a terminal's pictures, of all three protocols, under
// one limit of memory. It carries out the commands of kitty's and iTerm2's
// protocols, and says what lies on each row. All that it knows of the terminal
// is [Screen].
//
// A sixel or iTerm2 picture is part of the cells that it covers: each holds
// one tile of it, by the picture's [ID]. A kitty picture has placements, which
// lie beside the rows, since writing and erasing text leave them alone.
package gallery

import (
	"cmp"
	"image"
	"slices"

	"gxterm/internal/graphics/animation"
	"gxterm/internal/graphics/bitmap"
	"gxterm/internal/graphics/iterm"
	"gxterm/internal/graphics/kitty"
)

const (
	// MaxMemory bounds the pixels of all pictures.
	MaxMemory = 64 << 20
	// sweepGrowth is how much may be added before overwritten pictures are looked for.
	sweepGrowth = 8 << 20
)

// Screen is the terminal that shows the pictures.
type Screen interface {
	View() View
	Hooks() Hooks
	// Reply sends the text of an APC to the program.
	Reply(text string)
	// HasLine reports whether a line is on the normal screen or in the scrollback.
	HasLine(n Line) bool
	// MovePast puts the cursor after a block of cells that starts at it, and
	// scrolls as it needs. It returns the block's first row, and the first that
	// a margin has not cut off. Either may be negative.
	MovePast(cells image.Point) (top, shown int)
	// Cover replaces a block of cells at the cursor with the tiles of a picture.
	Cover(id ID, cells image.Point, keepCursor bool)
	// Describe tells a scene of the placeholders on the screen.
	Describe(*Scene)
	// FindTiles visits the pictures that have tiles on a screen, or in lines that
	// the scrollback has gained since the last call. It returns false if it
	// could not search all those lines.
	FindTiles(visit func(id ID, onScreen bool)) (complete bool)
	// Restamp says that any cell may look different, as when it has lost its picture.
	Restamp()
}

// Line numbers the rows of the normal screen and the scrollback, as the
// terminal does. On the alternate screen it counts from the first row.
type Line int64

// View is the state of the screen.
type View struct {
	Alternate bool
	Top       Line        // the first line below the scrollback
	Size      image.Point // in cells
	Cursor    image.Point
	Edge      int         // the column after the last that the cursor can reach
	Cell      image.Point // in pixels
}

// line returns the line that a placement in row y has.
func (v *View) line(y int) Line {
	if v.Alternate {
		return Line(y)
	}
	return v.Top + Line(y)
}

// Hooks are the services that a store may be given. Any of them may be nil.
// Package term documents them.
type Hooks struct {
	ReadFile func(medium kitty.Medium, name string, offset, size int64) []byte
	Offload  func(work, done func())
	After    func(milliseconds int, task func()) (cancel func())
	Freed    func(bytes int)
}

// ID numbers the pictures in the order that they came. It is not the id that a program gives a kitty picture.
type ID uint32

// Store holds the pictures of one terminal.
type Store struct {
	screen   Screen
	last     ID
	pictures map[ID]*picture
	memory   int
	swept    int // memory after the last sweep
	closed   bool
	busy     bool // Offload has yet to call back

	walls     [2]wall // of the normal and the alternate screen
	usesKitty bool
	lastID    uint32 // the last that was chosen for a picture that came with a number
	placed    uint64 // how many placements have been made

	// inline finds the placement of an iTerm2 picture from one of its tiles.
	inline map[*Image]*placement
	scene  Scene

	protocol Protocol // of the string that is arriving
	apc      []byte
	chunks   kitty.Assembler
	files    iterm.Receiver
	watch    watchdog
}

type picture struct {
	serial  ID
	memory  int // as counted in the store's
	dropped bool

	// Bitmap has no Pixels once there is a film.
	bitmap.Bitmap
	film       *animation.Film
	step       timedStep
	stop       func() // cancels the step
	placements []*placement

	wall       *wall  // of a kitty picture
	id, number uint32 // A picture with no id is dropped with its last placement.

	tiles *Image // of any other
	saved bool   // its tiles may be in the scrollback
}

// New returns an empty store, whose pictures will have IDs after last.
func New(screen Screen, last ID) *Store {
	s := &Store{screen: screen, last: last, pictures: map[ID]*picture{}, inline: map[*Image]*placement{}}
	s.chunks.Began = s.beginRequest
	return s
}

// Close makes the store ignore what its hooks still have in hand, and returns the last ID.
func (s *Store) Close() (last ID) {
	s.freed(s.memory + s.arriving())
	for _, p := range s.pictures {
		p.release()
	}
	*s = Store{last: s.last, closed: true}
	return s.last
}

// Memory returns the bytes that count towards MaxMemory.
func (s *Store) Memory() int { return s.memory }

func (s *Store) add(p *picture) {
	s.last++
	p.serial, s.pictures[s.last] = s.last, p
}

// count brings the memory of a picture up to date, and makes room for it. Call
// it once the picture is in its place.
func (s *Store) count(p *picture) {
	if p.dropped {
		return
	}
	// Each picture is also charged a fixed amount. That bounds their number, and so the time to find one.
	memory := 16 << 10
	switch {
	case p.film != nil:
		memory += p.film.Memory()
	case p.Pixels != nil:
		memory += len(p.Pixels.Pix)
	default:
		memory = len(p.tiles.Pixels.Pix) + 1<<10
	}
	s.memory, p.memory = s.memory+memory-p.memory, memory
	if s.memory > min(s.swept+sweepGrowth, MaxMemory) {
		s.makeRoom(p)
	}
}

// drop forgets a picture with its placements, if that has not been done.
func (s *Store) drop(p *picture) {
	if p.dropped {
		return
	}
	p.dropped = true
	delete(s.pictures, p.serial)
	delete(s.inline, p.tiles)
	if w := p.wall; w != nil {
		w.named = slices.DeleteFunc(w.named, func(other *picture) bool { return other == p })
		s.remove(w, keepData, slices.Clone(p.placements)...)
	}
	s.memory -= p.memory
	s.freed(p.memory)
	p.release()
}

// release lets go of the pixels, as a scene or a timer may still refer to the picture.
func (p *picture) release() {
	if p.stop != nil {
		p.stop()
	}
	p.Pixels, p.film, p.step, p.stop = nil, nil, timedStep{}, nil
	p.forgetLooks()
}

func (s *Store) freed(bytes int) {
	if hook := s.screen.Hooks().Freed; hook != nil && bytes > 0 {
		hook(bytes)
	}
}

// need says how much a picture would be missed.
type need uint8

const (
	notPlaced need = iota
	outOfSight
	inSight
)

// makeRoom drops what nothing shows any longer. If that is not enough, the
// pictures with no placement go, then the oldest out of sight, and those in sight last.
func (s *Store) makeRoom(newest *picture) {
	needs := map[*picture]need{}
	s.sweepTiles(needs)
	s.sweepPlacements(needs)
	if s.memory > MaxMemory {
		var all []*picture
		for _, p := range s.pictures {
			all = append(all, p)
		}
		slices.SortFunc(all, func(a, b *picture) int {
			return cmp.Or(cmp.Compare(needs[a], needs[b]), cmp.Compare(a.serial, b.serial))
		})
		lostTiles := false
		for _, p := range all {
			room := MaxMemory
			if needs[p] != inSight {
				room -= sweepGrowth // Free more than is needed, or every small picture after this would cost a sweep.
			}
			if s.memory > room && p != newest {
				s.drop(p)
				lostTiles = lostTiles || p.tiles != nil
			}
		}
		if lostTiles {
			s.screen.Restamp()
		}
	}
	s.swept = s.memory
}

// slowWork is the number of pixels from which work is given to Offload. They take a millisecond or two.
const slowWork = 128 << 10

// run does work on some pixels, which must touch nothing of the store, and then calls done.
func (s *Store) run(pixels int, work, done func()) {
	offload := s.screen.Hooks().Offload
	if offload == nil || pixels < slowWork || s.busy {
		work()
		done()
		return
	}
	s.busy = true
	offload(work, func() {
		if s.busy = false; !s.closed {
			done()
		}
	})
}
