package scrollbar

import (
	"image"
	"math"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/term"
)

// indicator is a thin mark at the right edge that shows which part of the text is
// in view. It is a window that selects no events, so the pointer acts on what is under it.
type indicator struct {
	window xproto.Window // 0 while it is hidden
	bounds image.Rectangle
	color  term.RGB
}

// indicatorBounds places the mark for a view from start to end, as parts of all the lines.
func indicatorBounds(parent image.Point, width int, start, end float64) image.Rectangle {
	gap := width / 2
	room := max(parent.Y-2*gap, 1)
	length := min(max(int(math.Round((end-start)*float64(room))), 5*width), room)
	top := gap
	if hidden := 1 - (end - start); hidden > 0 {
		top += int(math.Round(start / hidden * float64(room-length)))
	}
	return image.Rect(parent.X-gap-width, top, parent.X-gap, top+length)
}

func (i *indicator) show(c *xconn.Conn, parent xproto.Window, bounds image.Rectangle, color term.RGB) {
	if i.window != 0 && color != i.color {
		i.hide(c)
	}
	if i.window == 0 {
		i.window = xproto.Window(c.NewID())
		xproto.CreateWindow(c.X, 0, i.window, parent, int16(bounds.Min.X), int16(bounds.Min.Y), uint16(bounds.Dx()), uint16(bounds.Dy()), 0,
			xproto.WindowClassInputOutput, 0, xproto.CwBackPixel, []uint32{c.Pixel(color.R, color.G, color.B)})
		xproto.MapWindow(c.X, i.window)
	} else if bounds != i.bounds {
		xproto.ConfigureWindow(c.X, i.window, xproto.ConfigWindowX|xproto.ConfigWindowY|xproto.ConfigWindowWidth|xproto.ConfigWindowHeight,
			[]uint32{uint32(bounds.Min.X), uint32(bounds.Min.Y), uint32(bounds.Dx()), uint32(bounds.Dy())})
	}
	i.bounds, i.color = bounds, color
}

func (i *indicator) hide(c *xconn.Conn) {
	if i.window != 0 {
		xproto.DestroyWindow(c.X, i.window)
		c.FreeID(uint32(i.window))
		i.window = 0
	}
}
