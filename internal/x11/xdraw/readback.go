package xdraw

import (
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// AskGlyph has the server draw one glyph of a core font and send it back. box is the part wanted,
// relative to the glyph's origin. ReadGlyph decodes the reply.
func AskGlyph(c *xconn.Conn, font uint32, code uint16, box image.Rectangle) *xconn.Pending {
	var b xconn.Batch
	all := image.Rectangle{Max: box.Size()}
	pixmap, gc := c.NewID(), c.NewID()
	defer c.FreeID(pixmap)
	defer c.FreeID(gc)
	createPixmap(&b, c, pixmap, 1, all.Dx(), all.Dy())
	request(&b, opCreateGC, 0, gc, pixmap, xproto.GcForeground|xproto.GcFont, 0, font)
	request(&b, opPolyFillRectangle, 0, pixmap, gc)
	rect(&b, all)
	request(&b, opChangeGC, 0, gc, xproto.GcForeground, 1)
	request(&b, opPolyText16, 0, pixmap, gc)
	pairs(&b, -box.Min.X, -box.Min.Y)
	b.Bytes([]byte{1, 0, byte(code >> 8), byte(code)})
	c.Send(&b)
	request(&b, opGetImage, xproto.ImageFormatXYPixmap, pixmap)
	rect(&b, all)
	b.U32(1)
	pending := b.Call(c)
	request(&b, opFreeGC, 0, gc)
	request(&b, opFreePixmap, 0, pixmap)
	c.Send(&b)
	return pending
}

// ReadGlyph returns the picture in the reply to AskGlyph, or nil if there is none.
func ReadGlyph(c *xconn.Conn, reply []byte, box image.Rectangle) *image.Alpha {
	if len(reply) < 32 {
		return nil
	}
	a := unpackBitmap(c.Setup, reply[32:], image.Rectangle{Max: box.Size()})
	if a != nil {
		a.Rect = box
	}
	return a
}
