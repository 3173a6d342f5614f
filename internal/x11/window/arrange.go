package window

import (
	"image"
	"slices"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// State is one of the states of _NET_WM_STATE.
type State string

// The states that a terminal asks for.
const (
	Fullscreen            State = "_NET_WM_STATE_FULLSCREEN"
	MaximizedVertically   State = "_NET_WM_STATE_MAXIMIZED_VERT"
	MaximizedHorizontally State = "_NET_WM_STATE_MAXIMIZED_HORZ"
)

// Fills reports whether the window takes its size from its parent.
func (w *Window) Fills() bool { return w.fills }

// Resize asks for a size. Events.Resized tells what comes of it.
func (w *Window) Resize(size image.Point) {
	xproto.ConfigureWindow(w.conn.X, w.ID, xproto.ConfigWindowWidth|xproto.ConfigWindowHeight,
		[]uint32{uint32(min(max(size.X, 1), maxSide)), uint32(min(max(size.Y, 1), maxSide))})
}

// Move asks for a position.
func (w *Window) Move(to image.Point) {
	xproto.ConfigureWindow(w.conn.X, w.ID, xproto.ConfigWindowX|xproto.ConfigWindowY, []uint32{uint32(to.X), uint32(to.Y)})
}

// Raise asks for the top of the stack.
func (w *Window) Raise() { w.restack(xproto.StackModeAbove) }

// Lower asks for the bottom of the stack.
func (w *Window) Lower() { w.restack(xproto.StackModeBelow) }

func (w *Window) restack(mode uint32) {
	xproto.ConfigureWindow(w.conn.X, w.ID, xproto.ConfigWindowStackMode, []uint32{mode})
}

// Iconify asks the window manager to hide the window, ICCCM 4.1.4.
func (w *Window) Iconify() { w.request("WM_CHANGE_STATE", stateIconic) }

// Deiconify shows the window again.
func (w *Window) Deiconify() { xproto.MapWindow(w.conn.X, w.ID) }

func (w *Window) request(kind string, data ...uint32) {
	var words [5]uint32
	copy(words[:], data)
	w.tellManager(xproto.ClientMessageEvent{
		Format: 32, Window: w.ID, Type: w.conn.Atom(kind), Data: xproto.ClientMessageDataUnionData32New(words[:]),
	})
}

func (w *Window) stateAtoms(states []State) (atoms []uint32) {
	for _, s := range states {
		atoms = append(atoms, uint32(w.conn.Atom(string(s))))
	}
	return atoms
}

func (w *Window) numbers(of xproto.Window, property string) (numbers []uint32) {
	p, err := xproto.GetProperty(w.conn.X, false, of, w.conn.Atom(property), xproto.AtomAny, 0, 1024).Reply()
	for i := 0; err == nil && p.Format == 32 && i+4 <= len(p.Value); i += 4 {
		numbers = append(numbers, xgb.Get32(p.Value[i:]))
	}
	return numbers
}

// managed reports whether a window manager looks after _NET_WM_STATE.
func (w *Window) managed() bool {
	return slices.Contains(w.numbers(w.conn.Screen.Root, "_NET_SUPPORTED"), uint32(w.conn.Atom("_NET_WM_STATE")))
}

// Has reports whether the window is in a state. It costs a round trip.
func (w *Window) Has(state State) bool {
	return slices.Contains(w.numbers(w.ID, "_NET_WM_STATE"), uint32(w.conn.Atom(string(state))))
}

// Stretched reports whether the width and the height are not the terminal's to
// choose: the window is maximized or on the full screen, or fills its parent.
func (w *Window) Stretched() (across, down bool) {
	if w.fills {
		return true, true
	}
	if w.stretched == nil {
		states := w.numbers(w.ID, "_NET_WM_STATE")
		has := func(s State) bool { return slices.Contains(states, uint32(w.conn.Atom(string(s)))) }
		w.stretched = &[2]bool{has(Fullscreen) || has(MaximizedHorizontally), has(Fullscreen) || has(MaximizedVertically)}
	}
	return w.stretched[0], w.stretched[1]
}

// SetStates enters or leaves one or two states.
func (w *Window) SetStates(on bool, states ...State) {
	if w.stretched = nil; !w.managed() {
		w.setStatesUnmanaged(on, states)
		return
	}
	const fromApplication = 1
	data := [4]uint32{3: fromApplication}
	if on {
		data[0] = 1
	}
	copy(data[1:3], w.stateAtoms(states))
	w.request("_NET_WM_STATE", data[:]...)
}

// Iconified reports whether the window is off the screen.
func (w *Window) Iconified() bool { return !w.mapped }

// Hidden reports whether the window is off the screen or wholly covered.
func (w *Window) Hidden() bool { return !w.mapped || w.covered }

// Inside returns where the window's first pixel is on the screen. It costs a round trip.
func (w *Window) Inside() image.Point {
	at, err := xproto.TranslateCoordinates(w.conn.X, w.ID, w.conn.Screen.Root, 0, 0).Reply()
	if err != nil {
		return image.Point{}
	}
	return image.Pt(int(at.DstX), int(at.DstY))
}

// Bounds returns the position, as Move takes it, and the size, as the server
// has them now. It costs round trips.
func (w *Window) Bounds() image.Rectangle {
	inner, outer := w.edges()
	return image.Rectangle{Max: inner.Size()}.Add(outer.Min)
}

// edges returns where the window is on the screen, without and with its border and frame.
func (w *Window) edges() (inner, outer image.Rectangle) {
	g, err := xproto.GetGeometry(w.conn.X, xproto.Drawable(w.ID)).Reply()
	if err != nil {
		return image.Rectangle{Max: w.size}, image.Rectangle{Max: w.size}
	}
	inner = image.Rect(0, 0, int(g.Width), int(g.Height)).Add(w.Inside())
	return inner, w.outside(inner.Inset(-int(g.BorderWidth)))
}

// outside adds the window manager's frame to the window's own rectangle.
func (w *Window) outside(r image.Rectangle) image.Rectangle {
	if e := w.numbers(w.ID, "_NET_FRAME_EXTENTS"); len(e) == 4 {
		return image.Rect(r.Min.X-int(e[0]), r.Min.Y-int(e[2]), r.Max.X+int(e[1]), r.Max.Y+int(e[3]))
	}
	// An older one does not say, but the frame is its child of the root.
	for frame := w.ID; w.options.Into == 0; {
		tree, err := xproto.QueryTree(w.conn.X, frame).Reply()
		if err != nil {
			break
		}
		if tree.Parent != tree.Root {
			frame = tree.Parent
			continue
		}
		if g, err := xproto.GetGeometry(w.conn.X, xproto.Drawable(frame)).Reply(); err == nil {
			border := 2 * int(g.BorderWidth)
			return image.Rect(0, 0, int(g.Width)+border, int(g.Height)+border).Add(image.Pt(int(g.X), int(g.Y)))
		}
		break
	}
	return r
}
