package window

import (
	"image"
	"slices"

	"github.com/jezek/xgb/xproto"
)

// move is a request for a position, with the Inside that should come of it.
type move struct{ asked, inside image.Point }

// setStatesUnmanaged does the work of a window manager that is absent, or knows no states.
func (w *Window) setStatesUnmanaged(on bool, states []State) {
	inner, outer := w.edges()
	if w.unmanaged.Empty() {
		w.unmanaged = inner
	}
	to := w.unmanaged
	if on {
		screen := image.Rect(0, 0, int(w.conn.Screen.WidthInPixels), int(w.conn.Screen.HeightInPixels))
		if !slices.Contains(states, Fullscreen) || !w.conn.HasWindowManager() { // Then the frame stays in sight.
			screen.Min, screen.Max = inner.Min.Sub(outer.Min), screen.Max.Sub(outer.Max.Sub(inner.Max))
		}
		if !slices.Equal(states, []State{MaximizedVertically}) {
			to.Min.X, to.Max.X = screen.Min.X, screen.Max.X
		}
		if !slices.Equal(states, []State{MaximizedHorizontally}) {
			to.Min.Y, to.Max.Y = screen.Min.Y, screen.Max.Y
		}
	} else {
		w.unmanaged, states = image.Rectangle{}, nil
	}
	w.setNumbers(w.conn.Atom("_NET_WM_STATE"), xproto.AtomAtom, w.stateAtoms(states)...)
	at := to.Min.Add(outer.Min.Sub(inner.Min))
	xproto.ConfigureWindow(w.conn.X, w.ID, xproto.ConfigWindowX|xproto.ConfigWindowY|xproto.ConfigWindowWidth|xproto.ConfigWindowHeight,
		[]uint32{uint32(at.X), uint32(at.Y), uint32(to.Dx()), uint32(to.Dy())})
	if w.conn.HasWindowManager() && w.mapped {
		w.moving = &move{at, to.Min}
	}
}

// correctMove follows the window manager's answer to a move. Each allows for
// its frame in its own way, so the window would drift with every change of state.
func (w *Window) correctMove() {
	if m := w.moving; m != nil {
		w.moving = nil
		if off := m.inside.Sub(w.Inside()); off != (image.Point{}) {
			w.Move(m.asked.Add(off))
		}
	}
}
