package window

import (
	"image"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// Room is where a window is, and where it may grow, in the root's coordinates.
type Room struct {
	window, framed image.Rectangle
	area           image.Rectangle // for the window without its frame
}

// Size is the largest that the window can be.
func (r Room) Size() image.Point { return r.area.Size() }

// Room finds the part of the window's monitor that panels leave free. Where the
// user has put the window beyond that, it may stay as far out. It costs round trips.
func (w *Window) Room() Room {
	inner, outer := w.edges()
	if w.options.Into != 0 { // The parent decides what shows.
		return Room{inner, outer, image.Rectangle{inner.Min, inner.Min.Add(image.Pt(maxSide, maxSide))}}
	}
	area := w.monitorOf(outer)
	if free := area.Intersect(w.workArea()); !free.Empty() {
		area = free
	}
	area.Min, area.Max = area.Min.Add(inner.Min.Sub(outer.Min)), area.Max.Sub(outer.Max.Sub(inner.Max))
	return Room{inner, outer, area.Union(inner)}
}

// workArea is _NET_WORKAREA for the current desktop, or empty. It spans all monitors.
func (w *Window) workArea() image.Rectangle {
	areas := w.numbers(w.conn.Screen.Root, "_NET_WORKAREA")
	if desktop := w.numbers(w.conn.Screen.Root, "_NET_CURRENT_DESKTOP"); len(desktop) == 1 && desktop[0] < uint32(len(areas)/4) {
		areas = areas[4*desktop[0]:]
	}
	if len(areas) < 4 {
		return image.Rectangle{}
	}
	return image.Rect(0, 0, int(areas[2]), int(areas[3])).Add(image.Pt(int(int32(areas[0])), int(int32(areas[1]))))
}

// monitorOf returns the monitor that shows most of a rectangle, or else the whole screen.
// A server with RandR answers this request of Xinerama too.
func (w *Window) monitorOf(r image.Rectangle) image.Rectangle {
	best, most := image.Rect(0, 0, int(w.conn.Screen.WidthInPixels), int(w.conn.Screen.HeightInPixels)), 0
	ext, ok := w.conn.Extension("XINERAMA")
	if !ok {
		return best
	}
	const queryScreens, headerSize, entrySize = 5, 32, 8
	var b xconn.Batch
	b.Begin(ext.Major, queryScreens)
	reply, err := b.Call(w.conn).Reply()
	for i := headerSize; err == nil && i+entrySize <= len(reply); i += entrySize {
		field := func(n int) int { return int(int16(xgb.Get16(reply[i+2*n:]))) }
		monitor := image.Rect(0, 0, field(2), field(3)).Add(image.Pt(field(0), field(1)))
		if shown := monitor.Intersect(r).Size(); shown.X*shown.Y > most {
			best, most = monitor, shown.X*shown.Y
		}
	}
	return best
}

// ResizeWithin asks for a size that fits the room, and moves the window no more than it must to stay there.
func (w *Window) ResizeWithin(room Room, size image.Point) {
	// A window manager keeps the corner that -geometry named, and puts that corner
	// of its frame where the same corner of the window is asked to be: ICCCM 4.1.2.3.
	at, toFrame := room.window.Min, room.framed.Min.Sub(room.window.Min)
	if p, border := w.options.Placement, 2*w.options.BorderWidth; w.conn.HasWindowManager() {
		if p.FromRight {
			at.X, toFrame.X = room.window.Max.X-size.X, room.framed.Max.X-room.window.Max.X-border
		}
		if p.FromBottom {
			at.Y, toFrame.Y = room.window.Max.Y-size.Y, room.framed.Max.Y-room.window.Max.Y-border
		}
	}
	last := room.area.Max.Sub(size)
	to := image.Pt(max(min(at.X, last.X), room.area.Min.X), max(min(at.Y, last.Y), room.area.Min.Y))
	if to == at {
		w.Resize(size)
		return
	}
	to = to.Add(toFrame)
	xproto.ConfigureWindow(w.conn.X, w.ID, xproto.ConfigWindowX|xproto.ConfigWindowY|xproto.ConfigWindowWidth|xproto.ConfigWindowHeight,
		[]uint32{uint32(to.X), uint32(to.Y), uint32(size.X), uint32(size.Y)})
}
