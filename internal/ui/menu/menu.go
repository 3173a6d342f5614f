// Package menu is a popup menu drawn with the terminal's own renderer.
//
// As in xterm, letting go of the button over an item chooses it. A click that
// does not move leaves the menu open, for another click or for the keys.
package menu

import (
	"image"
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/keysym"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/term"
	"gxterm/xfont"
)

const (
	padding  = 2  // pixels around the cells
	maxRows  = 30 // after which a new column starts
	noItem   = -1
	checkGap = 3 // cells before a label
)

// Item is one line of a menu. Without Choose it is a heading, or a rule if it
// has no Label either.
type Item struct {
	Label   string
	Checked bool
	Choose  func()
}

// Options describes a menu.
type Options struct {
	Items                  []Item
	Fonts                  *xfont.Set
	Foreground, Background term.RGB
	At                     image.Point   // the pointer, on the screen
	Owner                  xproto.Window // gets the key events while the menu is open
	Time                   xproto.Timestamp
	Closed                 func() // runs before an item's Choose
}

// Menu is an open menu.
type Menu struct {
	conn     *xconn.Conn
	options  Options
	window   xproto.Window
	renderer *render.Renderer

	cell          image.Point
	rows, columns int
	width         int // of a column, in cells
	current       int
	armed         bool // letting go of a button now closes the menu
}

// Open shows a menu and grabs the pointer and the keyboard. The caller passes
// events to Handle and keys to Key until Closed runs.
func Open(c *xconn.Conn, o Options) *Menu {
	metrics := o.Fonts.Metrics()
	m := &Menu{conn: c, options: o, window: xproto.Window(c.NewID()), cell: image.Pt(metrics.Width, metrics.Height), current: noItem}
	screen := image.Pt(int(c.Screen.WidthInPixels), int(c.Screen.HeightInPixels))
	limit := max(1, min(maxRows, (screen.Y-2*padding)/m.cell.Y))
	m.columns = (len(o.Items) + limit - 1) / limit
	m.rows = (len(o.Items) + m.columns - 1) / m.columns
	for _, item := range o.Items {
		m.width = max(m.width, checkGap+render.Width(item.Label)+1)
	}
	size := image.Pt(m.columns*m.width*m.cell.X+2*padding, m.rows*m.cell.Y+2*padding)
	at := o.At.Sub(image.Pt(m.width*m.cell.X/2, m.cell.Y/2))
	at = image.Pt(max(0, min(at.X, screen.X-size.X-2)), max(0, min(at.Y, screen.Y-size.Y-2)))

	const pointerEvents = xproto.EventMaskButtonPress | xproto.EventMaskButtonRelease | xproto.EventMaskPointerMotion
	fg, bg := o.Foreground, o.Background
	xproto.CreateWindow(c.X, 0, m.window, c.Screen.Root, int16(at.X), int16(at.Y), uint16(size.X), uint16(size.Y), 1,
		xproto.WindowClassInputOutput, 0, xproto.CwBackPixel|xproto.CwBorderPixel|xproto.CwOverrideRedirect|xproto.CwEventMask,
		[]uint32{c.Pixel(bg.R, bg.G, bg.B), c.Pixel(fg.R, fg.G, fg.B), 1, xproto.EventMaskExposure})
	window.SetPointer(c, m.window, window.Look{Shape: window.ShapeArrow, Foreground: fg, Background: bg})
	xproto.MapWindow(c.X, m.window)
	xproto.GrabKeyboard(c.X, false, o.Owner, o.Time, xproto.GrabModeAsync, xproto.GrabModeAsync)
	grab := xproto.GrabPointer(c.X, false, m.window, pointerEvents, xproto.GrabModeAsync, xproto.GrabModeAsync, 0, 0, o.Time)
	xconn.Await(c, grab, func(reply *xproto.GrabPointerReply, err error) {
		if err != nil || reply.Status != xproto.GrabStatusSuccess {
			m.Close() // No click could ever close it.
		}
	})

	m.renderer = render.New(c, m.window, o.Fonts, render.Options{Origin: image.Pt(padding, padding)})
	m.renderer.Resize(size.X, size.Y)
	m.draw()
	return m
}

// Close takes the menu away, which also ends the pointer grab.
func (m *Menu) Close() {
	if m.renderer == nil {
		return
	}
	m.renderer.Close()
	m.renderer = nil
	xproto.UngrabKeyboard(m.conn.X, xproto.TimeCurrentTime)
	xproto.DestroyWindow(m.conn.X, m.window)
	m.conn.FreeID(uint32(m.window))
	m.options.Closed()
}

func (m *Menu) draw() {
	f := term.Frame{Cols: m.columns * m.width, Rows: make([]term.Row, m.rows)}
	f.Palette.Foreground, f.Palette.Background = m.options.Foreground, m.options.Background
	for i := range f.Rows {
		f.Rows[i].Cells = make([]term.Cell, f.Cols)
	}
	for i, item := range m.options.Items {
		var style term.Style
		text := strings.Repeat(" ", checkGap) + item.Label
		switch {
		case item.Label == "":
			text = strings.Repeat("─", m.width)
		case item.Choose == nil:
			style.Attrs = term.Bold
		case item.Checked:
			text = " ● " + item.Label
		}
		if i == m.current {
			style.Attrs = term.Inverse
		}
		render.Put(&f.Rows[i%m.rows], i/m.rows*m.width, text+strings.Repeat(" ", m.width-render.Width(text)), style)
	}
	m.renderer.Draw(&f, render.View{})
}

// Handle takes the menu's own events, and all pointer events while it is open.
func (m *Menu) Handle(ev xconn.Event) bool {
	switch e := ev.Event.(type) {
	case xproto.ExposeEvent:
		if e.Window != m.window {
			return false
		}
		m.renderer.Expose(image.Rect(0, 0, int(e.Width), int(e.Height)).Add(image.Pt(int(e.X), int(e.Y))))
	case xproto.MotionNotifyEvent:
		if e.Event == m.window {
			moved := image.Pt(int(e.RootX), int(e.RootY)).Sub(m.options.At)
			m.armed = m.armed || max(moved.X, -moved.X, moved.Y, -moved.Y) > m.cell.Y/2
			m.point(m.itemAt(e.EventX, e.EventY))
		}
	case xproto.ButtonPressEvent:
		m.armed = true
	case xproto.ButtonReleaseEvent:
		if e.Event == m.window && m.armed {
			m.choose(m.itemAt(e.EventX, e.EventY))
		}
	default:
		return false
	}
	return true
}

// Key moves with the arrows, chooses with Return and closes with Escape.
func (m *Menu) Key(sym keysym.Keysym) {
	switch sym {
	case keysym.Up:
		m.move(-1)
	case keysym.Down:
		m.move(1)
	case keysym.Return, keysym.KPEnter, ' ':
		m.choose(m.current)
	case keysym.Escape:
		m.Close()
	}
}

func (m *Menu) itemAt(x, y int16) int {
	column, row := (int(x)-padding)/m.cell.X/m.width, (int(y)-padding)/m.cell.Y
	i := column*m.rows + row
	if x < 0 || y < 0 || row >= m.rows || i >= len(m.options.Items) || m.options.Items[i].Choose == nil {
		return noItem
	}
	return i
}

func (m *Menu) move(step int) {
	items := m.options.Items
	for i := (max(m.current, 0) + step + len(items)) % len(items); i != max(m.current, 0); i = (i + step + len(items)) % len(items) {
		if items[i].Choose != nil {
			m.point(i)
			return
		}
	}
}

func (m *Menu) point(i int) {
	if i != m.current {
		m.current = i
		m.draw()
	}
}

func (m *Menu) choose(i int) {
	m.Close()
	if i != noItem {
		m.options.Items[i].Choose()
	}
}
