// Package window is the terminal's top-level window, and its dealings with the
// window manager under the ICCCM and EWMH.
package window

import (
	"fmt"
	"image"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/xconn"
)

// Prefetch asks for the atoms that a window needs, without waiting for them.
func Prefetch(c *xconn.Conn) {
	c.PrefetchWindowManager()
	c.PrefetchExtensions(syncExtension)
	c.PrefetchAtoms("UTF8_STRING", "COMPOUND_TEXT", "WM_PROTOCOLS", "WM_DELETE_WINDOW", "WM_CLIENT_LEADER", "WM_LOCALE_NAME",
		"_NET_WM_NAME", "_NET_WM_ICON_NAME", "_NET_WM_ICON", "_NET_WM_PID", "_NET_WM_PING", "XdndAware",
		"_NET_WM_USER_TIME", "_NET_WM_SYNC_REQUEST", "_NET_WM_SYNC_REQUEST_COUNTER",
		"_NET_WM_STATE", string(Fullscreen), string(MaximizedVertically), string(MaximizedHorizontally))
}

// Grid relates the size of the window to its cells.
type Grid struct {
	Cell  image.Point
	Extra image.Point // the borders and the scrollbar
}

// maxSide is the greatest size that X's 16-bit coordinates can address.
const maxSide = 1<<15 - 1

// Pixels is the size of a window that holds so many cells, or as many as X allows.
func (g Grid) Pixels(cols, rows int) image.Point {
	return image.Pt(min(g.Extra.X+cols*g.Cell.X, maxSide), min(g.Extra.Y+rows*g.Cell.Y, maxSide))
}

// Cells is how many cells fit a window: at least one each way.
func (g Grid) Cells(size image.Point) (cols, rows int) {
	return max(1, (size.X-g.Extra.X)/g.Cell.X), max(1, (size.Y-g.Extra.Y)/g.Cell.Y)
}

// Events are a window's calls to its owner, all of which must be set.
type Events struct {
	Resized func(size image.Point)
	Exposed func(area image.Rectangle)
	Mapped  func()
	Closed  func() // the user asked to close it, or it was destroyed
}

// Options describes a new window.
type Options struct {
	Name, Class     string
	Title, IconName string
	Command         []string
	Icon            []byte // the value of _NET_WM_ICON
	Locale          string
	StartupID       string // the launcher's DESKTOP_STARTUP_ID

	Into          xproto.Window // a parent, or 0
	Size          image.Point
	Grid          Grid
	ResizeByPixel bool
	Placement     Placement

	BorderWidth        int
	Border, Background uint32 // pixels
	Iconic             bool
	States             []State

	Events Events
}

// Placement is the user's -geometry, apart from the size.
type Placement struct {
	UserSize, UserPosition bool
	Offset                 image.Point // from the screen's edges
	FromRight, FromBottom  bool
}

// Window is a window on the server.
type Window struct {
	ID xproto.Window

	conn     *xconn.Conn
	options  Options
	size     image.Point
	mapped   bool
	covered  bool // wholly, by other windows
	urgent   bool
	fills    bool // it follows the size of its parent
	sync     syncCounter
	userTime userTime

	whenSized func()
	sizing    *loop.Timer

	// stretched caches Stretched until the window is next configured.
	stretched *[2]bool
	// gridWaits says that the window manager is yet to be told the grid.
	gridWaits bool
	// unmanaged is where the window was before it grew with no window manager's help.
	unmanaged image.Rectangle
	moving    *move
}

const baseEvents = xproto.EventMaskKeyPress | xproto.EventMaskKeyRelease | xproto.EventMaskFocusChange |
	xproto.EventMaskButtonPress | xproto.EventMaskButtonRelease | xproto.EventMaskPointerMotion |
	xproto.EventMaskEnterWindow | xproto.EventMaskLeaveWindow |
	xproto.EventMaskExposure | xproto.EventMaskVisibilityChange | xproto.EventMaskStructureNotify

// Create makes a window, which Map then shows. Only -into costs a round trip.
func Create(c *xconn.Conn, o Options) (*Window, error) {
	w := &Window{ID: xproto.Window(c.NewID()), conn: c, options: o, size: o.Size}
	parent, at := c.Screen.Root, w.position()
	if o.Into != 0 {
		xproto.ChangeWindowAttributes(c.X, o.Into, xproto.CwEventMask, []uint32{xproto.EventMaskStructureNotify})
		g, err := xproto.GetGeometry(c.X, xproto.Drawable(o.Into)).Reply()
		if err != nil {
			return nil, fmt.Errorf("-into: there is no window %#x", o.Into)
		}
		parent, at = o.Into, image.Point{}
		// Scripts ask for more than the screen holds to have the parent filled.
		if w.fills = !o.Placement.UserSize || w.size.X > int(c.Screen.WidthInPixels) && w.size.Y > int(c.Screen.HeightInPixels); w.fills {
			w.size = w.fill(int(g.Width), int(g.Height))
		}
	}
	// The colormap is named because the parent may have another visual.
	xproto.CreateWindow(c.X, c.Depth, w.ID, parent, int16(at.X), int16(at.Y), uint16(w.size.X), uint16(w.size.Y),
		uint16(o.BorderWidth), xproto.WindowClassInputOutput, c.Visual.VisualId,
		xproto.CwBackPixel|xproto.CwBorderPixel|xproto.CwBitGravity|xproto.CwEventMask|xproto.CwColormap,
		[]uint32{o.Background, o.Border, xproto.GravityNorthWest, baseEvents, uint32(c.Colormap)})
	w.describe()
	c.Handle(w.handle)
	return w, nil
}

// fill is the size at which the window covers a parent.
func (w *Window) fill(width, height int) image.Point {
	return image.Pt(max(1, width-2*w.options.BorderWidth), max(1, height-2*w.options.BorderWidth))
}

func (w *Window) position() image.Point {
	p, border := w.options.Placement, 2*w.options.BorderWidth
	at := p.Offset
	if p.FromRight {
		at.X = int(w.conn.Screen.WidthInPixels) - w.size.X - border - at.X
	}
	if p.FromBottom {
		at.Y = int(w.conn.Screen.HeightInPixels) - w.size.Y - border - at.Y
	}
	return at
}

// Size is the size that the server last reported.
func (w *Window) Size() image.Point { return w.size }

// SetBackground sets the pixel that the server paints where nothing is drawn yet.
func (w *Window) SetBackground(pixel uint32) {
	if pixel != w.options.Background {
		w.options.Background = pixel
		xproto.ChangeWindowAttributes(w.conn.X, w.ID, xproto.CwBackPixel, []uint32{pixel})
	}
}

// SetBorder sets the pixel of the outer border.
func (w *Window) SetBorder(pixel uint32) {
	xproto.ChangeWindowAttributes(w.conn.X, w.ID, xproto.CwBorderPixel, []uint32{pixel})
}

func (w *Window) handle(ev xconn.Event) bool {
	on := &w.options.Events
	switch e := ev.Event.(type) {
	case xproto.ExposeEvent:
		if e.Window == w.ID {
			on.Exposed(image.Rect(0, 0, int(e.Width), int(e.Height)).Add(image.Pt(int(e.X), int(e.Y))))
		}
	case xproto.ConfigureNotifyEvent:
		// A window manager's synthetic event tells of a move; a real one follows any resize.
		if size := image.Pt(int(e.Width), int(e.Height)); e.Window == w.ID {
			w.configured(size, !ev.Synthetic && size != w.size)
		} else if e.Window == w.options.Into && w.fills {
			w.Resize(w.fill(size.X, size.Y))
		}
	case xproto.KeyPressEvent:
		if !ev.Synthetic {
			w.noteUserTime(e.Time)
		}
	case xproto.ButtonPressEvent:
		if !ev.Synthetic {
			w.noteUserTime(e.Time)
		}
	case xproto.PropertyNotifyEvent:
		if w.gridWaits && e.Window == w.ID && e.Atom == w.conn.Atom("_NET_WM_STATE") {
			w.stretched = nil
			w.SetGrid(w.options.Grid)
		}
	case xproto.ReparentNotifyEvent:
		w.limitSizing(framedTime)
	case xproto.MapNotifyEvent:
		if e.Window == w.ID {
			w.mapped = true
			w.sized()
			on.Mapped()
		}
	case xproto.UnmapNotifyEvent:
		w.mapped = w.mapped && e.Window != w.ID
	case xproto.VisibilityNotifyEvent:
		if e.Window == w.ID {
			w.covered = e.State == xproto.VisibilityFullyObscured
		}
	case xproto.DestroyNotifyEvent:
		if e.Window == w.ID && !ev.Synthetic {
			on.Closed()
		}
	case xproto.ClientMessageEvent:
		if e.Window == w.ID && e.Format == 32 && e.Type == w.conn.Atom("WM_PROTOCOLS") {
			w.protocol(e)
		}
	}
	return false
}

func (w *Window) configured(size image.Point, resized bool) {
	w.stretched = nil
	w.correctMove()
	w.syncConfigured(resized)
	if resized {
		w.size = size
		w.options.Events.Resized(size)
	}
}

func (w *Window) protocol(e xproto.ClientMessageEvent) {
	switch xproto.Atom(e.Data.Data32[0]) {
	case w.conn.Atom("WM_DELETE_WINDOW"):
		w.options.Events.Closed()
	case w.conn.Atom("_NET_WM_PING"):
		e.Window = w.conn.Screen.Root
		w.tellManager(e)
	case w.conn.Atom("_NET_WM_SYNC_REQUEST"):
		if w.sync.id != 0 {
			w.sync.low, w.sync.high, w.sync.stage = e.Data.Data32[2], e.Data.Data32[3], awaitsConfigure
		}
	}
}

func (w *Window) tellManager(e xgb.Event) {
	xproto.SendEvent(w.conn.X, false, w.conn.Screen.Root,
		xproto.EventMaskSubstructureNotify|xproto.EventMaskSubstructureRedirect, string(e.Bytes()))
}
