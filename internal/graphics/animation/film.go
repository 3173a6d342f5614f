package animation

import (
	"image"
	"slices"
)

const (
	// MaxMemory bounds the frames of one film.
	MaxMemory = 56 << 20
	maxFrames = 10000
)

// State says whether a film plays. The values are those of the kitty graphics protocol.
type State uint8

// The states.
const (
	Stopped State = iota + 1
	Loading       // it plays, and waits at its last frame for more
	Looping
)

// Film is a list of frames, counted from 0, of which one is shown.
type Film struct {
	frames  []timedFrame
	current int
	state   State
	// loops is how often it is to play, or zero for ever. played counts towards that.
	loops, played uint32

	users  map[*Frame]int // how many frames are, or directly rest on, each
	memory int

	painted *Frame // the one that pixels shows
	pixels  *image.RGBA
}

type timedFrame struct {
	*Frame
	gap int // milliseconds until the next; a frame with none is skipped
}

// New returns a film that is stopped at its one frame, which has no gap.
func New(first *Frame) *Film {
	f := &Film{frames: []timedFrame{{Frame: first}}, state: Stopped, users: map[*Frame]int{}}
	f.use(first)
	return f
}

// Len returns the number of frames.
func (f *Film) Len() int { return len(f.frames) }

// Frame returns frame n.
func (f *Film) Frame(n int) *Frame { return f.frames[n].Frame }

// Current returns the frame that is shown.
func (f *Film) Current() *Frame { return f.Frame(f.current) }

// Memory returns the bytes of the frames, and of the picture painted from them.
func (f *Film) Memory() int { return f.memory + 4*f.Current().Area() }

// Opaque reports whether nothing shows through the current frame.
func (f *Film) Opaque() bool { return f.Current().opaque }

// Pixels returns the picture of the current frame. It never changes.
func (f *Film) Pixels() *image.RGBA {
	if frame := f.Current(); frame != f.painted {
		f.painted, f.pixels = frame, frame.pixels(f.painted, f.pixels)
	}
	return f.pixels
}

// Set replaces frame n, or adds one if n is Len. It reports whether there was room.
func (f *Film) Set(n int, frame *Frame) bool {
	var old *Frame
	if n < f.Len() {
		old = f.Frame(n)
	}
	before := f.memory
	f.use(frame)
	f.release(old)
	if f.memory > max(MaxMemory, before) || n == maxFrames {
		f.use(old)
		f.release(frame)
		return false
	}
	if old == nil {
		f.frames = append(f.frames, timedFrame{})
	}
	f.frames[n].Frame = frame
	return true
}

// Remove takes out frame n, which must not be the only one.
func (f *Film) Remove(n int) {
	f.release(f.Frame(n))
	f.frames = slices.Delete(f.frames, n, n+1)
	if f.current > n || f.current == f.Len() {
		f.current--
	}
}

func (f *Film) use(frame *Frame) {
	for ; frame != nil; frame = frame.base {
		if f.users[frame]++; f.users[frame] > 1 {
			return
		}
		f.memory += frame.memory()
	}
}

func (f *Film) release(frame *Frame) {
	for ; frame != nil; frame = frame.base {
		if f.users[frame]--; f.users[frame] > 0 {
			return
		}
		delete(f.users, frame)
		f.memory -= frame.memory()
		if frame == f.painted {
			f.painted, f.pixels = nil, nil
		}
	}
}

// SetGap sets the milliseconds for which frame n is shown. With none it is skipped.
func (f *Film) SetGap(n, gap int) { f.frames[n].gap = max(gap, 0) }

// Show makes frame n the current one.
func (f *Film) Show(n int) { f.current = n }

// SetState stops or plays the film, and counts its loops afresh.
func (f *Film) SetState(s State) { f.state, f.played = s, 0 }

// SetLoops says how often the film is to play. Zero is for ever.
func (f *Film) SetLoops(n uint32) { f.loops = n }

// Delay returns the milliseconds after which to call Advance, or false if the picture will stay as it is.
func (f *Film) Delay() (int, bool) {
	_, ok := f.following()
	return f.frames[f.current].gap, ok
}

// Advance goes on to the next frame, if one is to come.
func (f *Film) Advance() {
	if next, ok := f.following(); ok {
		if next < f.current {
			f.played++
		}
		f.current = next
	}
}

func (f *Film) following() (int, bool) {
	repeats := f.state == Looping && (f.loops == 0 || f.played+1 < f.loops)
	for n := f.current + 1; f.state != Stopped && n < f.current+f.Len() && (n < f.Len() || repeats); n++ {
		if f.frames[n%f.Len()].gap > 0 {
			return n % f.Len(), true
		}
	}
	return 0, false
}
