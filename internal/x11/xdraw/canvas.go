package xdraw

import (
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// Color is 0xTTRRGGBB, where TT is a transparency that only a window with an alpha channel shows.
type Color uint32

const noColor = ^Color(0)

// RGB makes a Color.
func RGB(r, g, b uint8) Color { return Color(r)<<16 | Color(g)<<8 | Color(b) }

// Levels returns the red, green and blue of c.
func (c Color) Levels() (r, g, b uint8) { return uint8(c >> 16), uint8(c >> 8), uint8(c) }

// Faded returns an opaque colour with a transparency.
func (c Color) Faded(transparency uint8) Color {
	if transparency == 0xff {
		c = 0 // White would be noColor.
	}
	return c | Color(transparency)<<24
}

// joinLimit is the size at which a request takes no more rectangles or glyphs.
const joinLimit = 16 << 10

// Canvas is a pixmap behind a window. It collects requests until Flush, leaves
// out state changes that change nothing, and joins neighbours of one kind and
// colour into one request.
type Canvas struct {
	conn               *xconn.Conn
	batch              xconn.Batch
	window, pixmap, gc uint32
	depth              byte
	bounds             image.Rectangle
	color              Color  // the GC's
	font               uint32 // the GC's
	clip               image.Rectangle
	// Fills that are not clipped have a GC of their own, so that text and its background each keep their colour.
	fillGC    uint32
	fillColor Color

	render      *Render
	picture     uint32 // of the pixmap, once it is needed
	pictureClip image.Rectangle
	pens        map[Color]uint32 // solid fills

	askedForRender bool
	scratch        [3]uint32 // ids that Blend uses and frees

	open openRequest
}

// openRequest is what must match for the last request to be made longer.
type openRequest struct {
	opcode byte // 0 if it cannot be; a minor opcode for RENDER
	id     uint32
	color  Color
	x, y   int // the pen
	item   int // where in the request the count of its last item is
}

// NewCanvas returns a canvas for a window of the connection's visual. It has no pixels until Resize.
func NewCanvas(c *xconn.Conn, window uint32) *Canvas {
	cv := &Canvas{conn: c, window: window, gc: c.NewID(), fillGC: c.NewID(), color: noColor, fillColor: noColor, depth: c.Depth}
	cv.begin(opCreateGC, 0, cv.gc, window, xproto.GcGraphicsExposures, 0)
	cv.begin(opCreateGC, 0, cv.fillGC, window, 0)
	return cv
}

func (c *Canvas) begin(opcode, data byte, fields ...uint32) {
	c.open.opcode = 0
	request(&c.batch, opcode, data, fields...)
}

// Resize replaces the pixmap with one whose contents are undefined.
func (c *Canvas) Resize(w, h int) {
	c.Unclip()
	c.freePixmap()
	c.pixmap, c.bounds = c.conn.NewID(), image.Rect(0, 0, w, h)
	createPixmap(&c.batch, c.conn, c.pixmap, c.depth, w, h)
}

func (c *Canvas) freePixmap() {
	c.open.opcode = 0
	if c.picture != 0 {
		c.render.FreePicture(&c.batch, c.picture)
	}
	if c.pixmap != 0 {
		c.begin(opFreePixmap, 0, c.pixmap)
	}
	c.Flush()
	c.release(&c.picture, &c.pixmap)
}

func (c *Canvas) release(ids ...*uint32) {
	for _, id := range ids {
		if *id != 0 {
			c.conn.FreeID(*id)
			*id = 0
		}
	}
}

// Close frees all that the canvas has on the server.
func (c *Canvas) Close() {
	c.FreePens()
	c.begin(opFreeGC, 0, c.gc)
	c.begin(opFreeGC, 0, c.fillGC)
	c.freePixmap()
	c.release(&c.gc, &c.fillGC, &c.scratch[0], &c.scratch[1], &c.scratch[2])
}

// Unsent is the number of bytes that wait for Flush.
func (c *Canvas) Unsent() int { return c.batch.Len() }

// Flush sends what has been drawn, in one write.
func (c *Canvas) Flush() {
	c.conn.Send(&c.batch)
	// The id of a font that is closed between frames may come back as another's.
	c.open.opcode, c.font = 0, 0
}

// setGC gives the GC a foreground and, unless font is 0, a font.
func (c *Canvas) setGC(color Color, font uint32) {
	var mask uint32
	if color != c.color {
		mask |= xproto.GcForeground
	}
	if font != 0 && font != c.font {
		mask |= xproto.GcFont
	}
	if mask == 0 {
		return
	}
	c.begin(opChangeGC, 0, c.gc, mask)
	if mask&xproto.GcForeground != 0 {
		c.color = color
		c.batch.U32(c.pixel(color))
	}
	if mask&xproto.GcFont != 0 {
		c.font = font
		c.batch.U32(font)
	}
}

func (c *Canvas) pixel(color Color) uint32 {
	r, g, b := color.Levels()
	return c.conn.FadedPixel(r, g, b, uint8(color>>24))
}

// gcToFill returns a GC that has a colour and the clip.
func (c *Canvas) gcToFill(color Color) uint32 {
	if color == c.color || !c.clip.Empty() {
		c.setGC(color, 0)
		return c.gc
	}
	if color != c.fillColor {
		c.fillColor = color
		c.begin(opChangeGC, 0, c.fillGC, xproto.GcForeground, c.pixel(color))
	}
	return c.fillGC
}

// Clip confines drawing to r, which must not be empty.
func (c *Canvas) Clip(r image.Rectangle) {
	if r != c.clip {
		c.clip = r
		c.begin(opSetClipRectangles, xproto.ClipOrderingYXBanded, c.gc, 0)
		rect(&c.batch, r)
	}
}

// Unclip undoes Clip.
func (c *Canvas) Unclip() {
	if !c.clip.Empty() {
		c.clip = image.Rectangle{}
		c.begin(opChangeGC, 0, c.gc, xproto.GcClipMask, 0)
	}
}

// Fill paints a rectangle of the pixmap.
func (c *Canvas) Fill(r image.Rectangle, color Color) { c.fill(c.pixmap, r, color) }

// FillWindow paints a rectangle of the window itself.
func (c *Canvas) FillWindow(r image.Rectangle, color Color) { c.fill(c.window, r, color) }

func (c *Canvas) fill(drawable uint32, r image.Rectangle, color Color) {
	if r.Empty() {
		return
	}
	if !c.joins(opPolyFillRectangle, drawable, color) {
		c.begin(opPolyFillRectangle, 0, drawable, c.gcToFill(color))
		c.open = openRequest{opcode: opPolyFillRectangle, id: drawable, color: color}
	}
	rect(&c.batch, r)
}

func (c *Canvas) joins(opcode byte, id uint32, color Color) bool {
	return c.open.opcode == opcode && c.open.id == id && c.open.color == color && c.batch.Size() < joinLimit
}

// Show copies a rectangle of the pixmap to the window.
func (c *Canvas) Show(r image.Rectangle, to image.Point) {
	if !r.Empty() {
		c.begin(opCopyArea, 0, c.pixmap, c.window, c.gc)
		pairs(&c.batch, r.Min.X, r.Min.Y, to.X, to.Y, r.Dx(), r.Dy())
	}
}
