// Package menu is a popup menu drawn with the terminal's own renderer.
//
// As in xterm, letting go of the button over an item chooses it. A click that
// does not move leaves the menu open, for another click or for the keys.
package menu

import (
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/unicode/keysym"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/term"
	"gxterm/xfont"
)

// Item is one line of a menu. Without Choose it is a heading, or a rule if it
// has no Label either.
type Item struct {
	Label   string
	Key     string // does the same without the menu; it may be empty
	Kind    Kind
	Checked bool
	Choose  func()

	opens string // the name of a Submenu
}

func (i Item) canBeChosen() bool { return i.Choose != nil }

// Kind says what choosing an item does.
type Kind uint8

// The kinds of items.
const (
	Command Kind = iota
	Toggle
	Choice // one of several that exclude each other
	Submenu
)

// NoItem is the index of no item.
const NoItem = -1

// Shown is what a menu shows, for a screen reader. Items is nil once the menu has closed.
type Shown struct {
	Items   []Item // the first is the heading
	Current int    // the index of the highlighted item, or NoItem
	Bounds  image.Rectangle
	Place   func(item int) image.Rectangle // like Bounds, on the screen
}

// Options describes a menu.
type Options struct {
	Items                  []Item
	Current                int // the item that is highlighted first, or NoItem
	Fonts                  *xfont.Set
	Foreground, Background term.RGB
	At                     image.Point     // the pointer, on the screen
	AtCorner               bool            // At is the place for the top left corner instead
	Screen                 image.Rectangle // what the menu must stay within
	Owner                  xproto.Window   // gets the key events while the menu is open
	Time                   xproto.Timestamp
	Changed                func(Shown)
	Closed                 func() // runs before an item's Choose
	Back                   func() // goes to the menu above; it may be nil
}

// Menu is an open menu.
type Menu struct {
	sheet
	conn     *xconn.Conn
	options  Options
	window   xproto.Window
	bounds   image.Rectangle // on the screen
	renderer *render.Renderer

	armed bool // letting go of a button now closes the menu
}

// Open shows a menu and grabs the pointer and the keyboard. The caller passes
// events to Handle and keys to Key until Closed runs.
func Open(c *xconn.Conn, o Options) *Menu {
	metrics := o.Fonts.Metrics()
	m := &Menu{
		sheet: newSheet(o.Items, image.Pt(metrics.Width, metrics.Height), o.Screen.Dy()),
		conn:  c, options: o, window: xproto.Window(c.NewID()),
	}
	m.current, m.bounds = o.Current, m.place(o.At, o.AtCorner, o.Screen)
	at, size := m.bounds.Min, m.bounds.Size()

	const pointerEvents = xproto.EventMaskButtonPress | xproto.EventMaskButtonRelease | xproto.EventMaskPointerMotion
	fg, bg := o.Foreground, o.Background
	xproto.CreateWindow(c.X, c.Depth, m.window, c.Screen.Root, int16(at.X), int16(at.Y), uint16(size.X), uint16(size.Y), border,
		xproto.WindowClassInputOutput, c.Visual.VisualId,
		xproto.CwBackPixel|xproto.CwBorderPixel|xproto.CwOverrideRedirect|xproto.CwEventMask|xproto.CwColormap,
		[]uint32{c.Pixel(bg.R, bg.G, bg.B), c.Pixel(fg.R, fg.G, fg.B), 1, xproto.EventMaskExposure, uint32(c.Colormap)})
	window.SetPointer(c, m.window, window.Look{Shape: window.ShapeArrow, Foreground: fg, Background: bg})
	m.renderer = render.New(c, m.window, o.Fonts, render.Options{Origin: image.Pt(padding, padding)})
	m.renderer.Resize(size.X, size.Y)
	m.draw()
	m.report()

	// The grabs come last: a fault after them would lock the desktop.
	xproto.MapWindow(c.X, m.window)
	xproto.GrabKeyboard(c.X, false, o.Owner, o.Time, xproto.GrabModeAsync, xproto.GrabModeAsync)
	grab := xproto.GrabPointer(c.X, false, m.window, pointerEvents, xproto.GrabModeAsync, xproto.GrabModeAsync, 0, 0, o.Time)
	xconn.Await(c, grab, func(reply *xproto.GrabPointerReply, err error) {
		if err != nil || reply.Status != xproto.GrabStatusSuccess {
			m.Close() // No click could ever close it.
		}
	})
	return m
}

// Close takes the menu away, which also ends the pointer grab.
func (m *Menu) Close() {
	if m.renderer == nil {
		return
	}
	renderer := m.renderer
	m.renderer = nil
	xproto.UngrabKeyboard(m.conn.X, xproto.TimeCurrentTime)
	xproto.DestroyWindow(m.conn.X, m.window)
	m.conn.FreeID(uint32(m.window))
	m.options.Closed()
	renderer.Close()
	m.options.Changed(Shown{Current: NoItem})
}

func (m *Menu) draw() {
	f := m.frame()
	f.Palette.Foreground, f.Palette.Background = m.options.Foreground, m.options.Background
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
			m.point(m.itemAt(image.Pt(int(e.EventX), int(e.EventY))))
		}
	case xproto.ButtonPressEvent:
		m.armed = true
	case xproto.ButtonReleaseEvent:
		if e.Event == m.window && m.armed {
			m.choose(m.itemAt(image.Pt(int(e.EventX), int(e.EventY))))
		}
	default:
		return false
	}
	return true
}

// Key moves with the arrows or by an item's first letter, chooses with Return and closes with Escape.
func (m *Menu) Key(key keyboard.Key) {
	switch key.Sym {
	case keysym.Up, keysym.KPUp, keysym.ISOLeftTab:
		m.point(m.next(m.current, -1, 0))
	case keysym.Down, keysym.KPDown, keysym.Tab:
		m.point(m.next(m.current, 1, 0))
	case keysym.Home, keysym.KPHome, keysym.Prior:
		m.point(m.next(NoItem, 1, 0))
	case keysym.End, keysym.KPEnd, keysym.Next:
		m.point(m.next(NoItem, -1, 0))
	case keysym.Right, keysym.KPRight:
		if m.current != NoItem && m.items[m.current].Kind == Submenu {
			m.choose(m.current)
		}
	case keysym.Left, keysym.KPLeft, keysym.BackSpace:
		if m.options.Back != nil {
			m.options.Back()
		}
	case keysym.Return, keysym.KPEnter, ' ':
		m.choose(m.current)
	case keysym.Escape:
		m.Close()
	default:
		// With Ctrl, it is most likely a repeat of the key that opened the menu.
		if letter := key.Latin.Rune(); letter != 0 && key.Mods&keyboard.Ctrl == 0 {
			m.point(m.next(m.current, 1, letter))
		}
	}
}

func (m *Menu) point(i int) {
	if i != m.current {
		m.current = i
		m.draw()
		m.report()
	}
}

func (m *Menu) report() {
	inside := m.bounds.Min.Add(image.Pt(border, border))
	m.options.Changed(Shown{m.items, m.current, m.bounds, func(item int) image.Rectangle { return m.itemBounds(item).Add(inside) }})
}

func (m *Menu) choose(i int) {
	m.Close()
	if i != NoItem {
		m.options.Items[i].Choose()
	}
}
