// Package scrollbar is a scrollbar that looks and behaves like xterm's. Button 1
// scrolls forward and button 3 back, by the pointer's distance from the top;
// button 2 drags the thumb. Other buttons, such as the wheel, go to the parent.
package scrollbar

import (
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/term"
)

// Options describes a scrollbar.
type Options struct {
	Width, Border          int
	Right                  bool
	Foreground, Background term.RGB

	ScrollBy func(pixels int)       // towards the end if positive
	JumpTo   func(fraction float64) // of the way from the start to the end
}

// Bar is a scrollbar along one side of its parent. The server paints it from
// window backgrounds, so it needs no Expose.
type Bar struct {
	slider
	conn         *xconn.Conn
	track, thumb xproto.Window
	top, length  int
}

// New makes a scrollbar, which Fit then shows.
func New(c *xconn.Conn, parent xproto.Window, o Options) *Bar {
	b := &Bar{conn: c, track: xproto.Window(c.NewID()), thumb: xproto.Window(c.NewID())}
	xproto.CreateWindow(c.X, 0, b.track, parent, 0, 0, 1, 1, 0, xproto.WindowClassInputOutput, 0, 0, nil)
	xproto.CreateWindow(c.X, 0, b.thumb, b.track, 1, 0, 1, 1, 0, xproto.WindowClassInputOutput, 0, 0, nil)
	b.SetOptions(o)
	for button := byte(1); button <= 3; button++ {
		xproto.GrabButton(c.X, false, b.track, xproto.EventMaskButtonPress|xproto.EventMaskButtonRelease|xproto.EventMaskButtonMotion,
			xproto.GrabModeAsync, xproto.GrabModeAsync, 0, 0, button, xproto.ModMaskAny)
	}
	xproto.MapWindow(c.X, b.thumb)
	c.Handle(b.handle)
	return b
}

// SetOptions changes the bar's width, side and colours. Fit then puts it in its place.
func (b *Bar) SetOptions(o Options) {
	c, foreground, background := b.conn, o.Foreground, o.Background
	b.options = o
	xproto.ConfigureWindow(c.X, b.track, xproto.ConfigWindowWidth|xproto.ConfigWindowBorderWidth, []uint32{uint32(max(1, o.Width)), uint32(o.Border)})
	xproto.ConfigureWindow(c.X, b.thumb, xproto.ConfigWindowWidth, []uint32{uint32(max(1, o.Width-2))})
	fg, bg := c.Pixel(foreground.R, foreground.G, foreground.B), c.Pixel(background.R, background.G, background.B)
	xproto.ChangeWindowAttributes(c.X, b.track, xproto.CwBackPixel|xproto.CwBorderPixel, []uint32{bg, fg})
	tile := b.checkerboard(fg, bg)
	xproto.ChangeWindowAttributes(c.X, b.thumb, xproto.CwBackPixmap, []uint32{uint32(tile)})
	xproto.FreePixmap(c.X, tile)
	c.FreeID(uint32(tile))
	xproto.ClearArea(c.X, false, b.track, 0, 0, 0, 0)
	xproto.ClearArea(c.X, false, b.thumb, 0, 0, 0, 0)
	window.SetPointer(c, b.track, window.Look{Shape: window.ShapeScrollbar, Foreground: foreground, Background: background})
}

func (b *Bar) checkerboard(fg, bg uint32) xproto.Pixmap {
	c := b.conn
	tile, gc := xproto.Drawable(c.NewID()), xproto.Gcontext(c.NewID())
	xproto.CreatePixmap(c.X, c.Depth, xproto.Pixmap(tile), xproto.Drawable(b.track), 2, 2)
	xproto.CreateGC(c.X, gc, tile, xproto.GcForeground, []uint32{bg})
	xproto.PolyPoint(c.X, xproto.CoordModeOrigin, tile, gc, []xproto.Point{{X: 1}, {Y: 1}})
	xproto.ChangeGC(c.X, gc, xproto.GcForeground, []uint32{fg})
	xproto.PolyPoint(c.X, xproto.CoordModeOrigin, tile, gc, []xproto.Point{{}, {X: 1, Y: 1}})
	xproto.FreeGC(c.X, gc)
	c.FreeID(uint32(gc))
	return xproto.Pixmap(tile)
}

// Fit shows the bar in a parent of that size. Only the inner side of its border
// lies within the parent.
func (b *Bar) Fit(parent image.Point) {
	o := &b.options
	x := -o.Border
	if o.Right {
		x += parent.X - o.Width
	}
	b.height = parent.Y
	xproto.ConfigureWindow(b.conn.X, b.track, xproto.ConfigWindowX|xproto.ConfigWindowY|xproto.ConfigWindowHeight,
		[]uint32{uint32(x), uint32(-o.Border), uint32(parent.Y)})
	xproto.MapWindow(b.conn.X, b.track)
}

// Hide takes the bar away until the next Fit.
func (b *Bar) Hide() { xproto.UnmapWindow(b.conn.X, b.track) }

// SetThumb shows which part of the whole is in view.
func (b *Bar) SetThumb(start, end float64) {
	if top, length := b.thumbFor(start, end); top != b.top || length != b.length {
		b.top, b.length = top, length
		xproto.ConfigureWindow(b.conn.X, b.thumb, xproto.ConfigWindowY|xproto.ConfigWindowHeight, []uint32{uint32(top), uint32(length)})
	}
}

func (b *Bar) handle(ev xconn.Event) bool {
	switch e := ev.Event.(type) {
	case xproto.ButtonPressEvent:
		if e.Event == b.track {
			b.press(e.Detail, int(e.EventY))
			return true
		}
	case xproto.MotionNotifyEvent:
		if e.Event == b.track {
			b.move(int(e.EventY))
			return true
		}
	case xproto.ButtonReleaseEvent:
		if e.Event == b.track {
			b.release(e.Detail, int(e.EventY))
			return true
		}
	}
	return false
}
