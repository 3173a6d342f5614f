package window

import (
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
	"gxterm/term"
)

// Shape is a pointer's name in cursor themes, and its glyph in the server's cursor font.
type Shape struct {
	Glyph uint16
	// Name is empty for a shape that no theme is to replace. Fallback is for a theme that lacks Name.
	Name, Fallback string
}

// The shapes that the terminal uses besides the configured one.
var (
	ShapeHand      = Shape{60, "hand2", "pointer"}
	ShapeArrow     = Shape{68, "left_ptr", "default"}
	ShapeScrollbar = Shape{116, "sb_v_double_arrow", "ns-resize"}
	ShapeHidden    = Shape{Glyph: 0xffff}
)

// Look is the appearance of the mouse pointer. The colours are for the cursor font.
type Look struct {
	Shape                  Shape
	Foreground, Background term.RGB
}

// SetPointer sets the pointer's look inside any window.
func SetPointer(c *xconn.Conn, w xproto.Window, look Look) {
	if c.SetThemedPointer != nil && c.SetThemedPointer(w, look.Shape.Name, look.Shape.Fallback) {
		return
	}
	cursor, source := xproto.Cursor(c.NewID()), c.NewID()
	if look.Shape == ShapeHidden {
		empty, gc := xproto.Pixmap(source), xproto.Gcontext(c.NewID())
		xproto.CreatePixmap(c.X, 1, empty, xproto.Drawable(w), 1, 1)
		xproto.CreateGC(c.X, gc, xproto.Drawable(empty), xproto.GcForeground, []uint32{0})
		xproto.PolyPoint(c.X, xproto.CoordModeOrigin, xproto.Drawable(empty), gc, []xproto.Point{{}})
		xproto.CreateCursor(c.X, cursor, empty, empty, 0, 0, 0, 0, 0, 0, 0, 0)
		xproto.FreeGC(c.X, gc)
		xproto.FreePixmap(c.X, empty)
		c.FreeID(uint32(gc))
	} else {
		const name = "cursor"
		font, fg, bg := xproto.Font(source), look.Foreground, look.Background
		wide := func(level uint8) uint16 { return uint16(level) * 0x101 }
		xproto.OpenFont(c.X, font, uint16(len(name)), name)
		xproto.CreateGlyphCursor(c.X, cursor, font, font, look.Shape.Glyph, look.Shape.Glyph+1,
			wide(fg.R), wide(fg.G), wide(fg.B), wide(bg.R), wide(bg.G), wide(bg.B))
		xproto.CloseFont(c.X, font)
	}
	xproto.ChangeWindowAttributes(c.X, w, xproto.CwCursor, []uint32{uint32(cursor)})
	xproto.FreeCursor(c.X, cursor)
	c.FreeID(uint32(cursor))
	c.FreeID(source)
}
