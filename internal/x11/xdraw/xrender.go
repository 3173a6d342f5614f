package xdraw

import (
	"encoding/binary"
	"image"

	"gxterm/internal/x11/xconn"
)

// RENDER's minor opcodes and its one operator in use.
const (
	renderQueryVersion      = 0
	renderQueryPictFormats  = 1
	renderCreatePicture     = 4
	renderSetClipRectangles = 6
	renderFreePicture       = 7
	renderComposite         = 8
	renderCreateGlyphSet    = 17
	renderFreeGlyphSet      = 19
	renderAddGlyphs         = 20
	renderCompositeGlyphs16 = 24
	renderCompositeGlyphs32 = 25
	renderCreateSolidFill   = 33

	opOver = 3
)

// Render is the server's RENDER extension.
type Render struct {
	conn                *xconn.Conn
	major               byte
	alpha, argb, screen uint32 // picture formats
}

// QueryRender returns nil if the server has no RENDER 0.10 that can draw on the connection's visual.
func QueryRender(c *xconn.Conn) *Render { return AskRender(c)() }

// AskRender sends the requests of QueryRender, and returns a function that waits for the result.
func AskRender(c *xconn.Conn) (wait func() *Render) {
	ext, ok := c.Extension("RENDER")
	if !ok {
		return func() *Render { return nil }
	}
	var b xconn.Batch
	b.Begin(ext.Major, renderQueryVersion)
	b.U32(0)
	b.U32(11)
	version := b.Call(c)
	b.Begin(ext.Major, renderQueryPictFormats)
	formats := b.Call(c)
	return func() *Render {
		list, err := formats.Reply()
		if err != nil {
			return nil
		}
		if v, err := version.Reply(); err != nil || u32(v, 8) == 0 && u32(v, 12) < 10 {
			return nil
		}
		r := &Render{conn: c, major: ext.Major}
		r.findFormats(list)
		if r.alpha == 0 || r.argb == 0 || r.windowFormat() == 0 {
			return nil
		}
		return r
	}
}

func u16(p []byte, at int) uint32 { return uint32(binary.LittleEndian.Uint16(p[at:])) }
func u32(p []byte, at int) uint32 { return binary.LittleEndian.Uint32(p[at:]) }

func (r *Render) findFormats(reply []byte) {
	const size, direct = 28, 1
	v := r.conn.Visual
	list := reply[32:]
	for n := u32(reply, 8); n > 0 && len(list) >= size; n, list = n-1, list[size:] {
		if list[4] != direct {
			continue
		}
		channel := func(i int) uint32 { return u16(list, 10+4*i) << u16(list, 8+4*i) }
		masks := [4]uint32{channel(0), channel(1), channel(2), channel(3)}
		switch id, depth := u32(list, 0), list[5]; {
		case depth == 8 && masks == [4]uint32{3: 0xff}:
			r.alpha = id
		case depth == 32 && masks == [4]uint32{0xff0000, 0xff00, 0xff, 0xff000000}:
			r.argb = id
		case depth == r.conn.Depth && masks == [4]uint32{v.RedMask, v.GreenMask, v.BlueMask}:
			r.screen = id
		}
	}
}

// windowFormat is the format of the connection's visual, which may have gained an alpha channel since the query.
func (r *Render) windowFormat() uint32 {
	if r.conn.HasAlpha() {
		return r.argb
	}
	return r.screen
}

func (r *Render) createPicture(b *xconn.Batch, drawable, format uint32) uint32 {
	id := r.conn.NewID()
	request(b, r.major, renderCreatePicture, id, drawable, format, 0)
	return id
}

// FreePicture frees a picture. Its id is the caller's to give back.
func (r *Render) FreePicture(b *xconn.Batch, id uint32) { request(b, r.major, renderFreePicture, id) }

// NewGlyphSet makes a set of 8-bit masks.
func (r *Render) NewGlyphSet(b *xconn.Batch) uint32 {
	id := r.conn.NewID()
	request(b, r.major, renderCreateGlyphSet, id, r.alpha)
	return id
}

// FreeGlyphSet frees a glyph set. Its id is the caller's to give back.
func (r *Render) FreeGlyphSet(b *xconn.Batch, id uint32) { request(b, r.major, renderFreeGlyphSet, id) }

// MaxGlyphPixels is the size of the largest mask that fits a request.
const MaxGlyphPixels = xconn.MaxRequest - 32

// AddGlyph uploads a mask whose bounds are relative to its origin.
func (r *Render) AddGlyph(b *xconn.Batch, set, code uint32, a *image.Alpha, advance int) {
	request(b, r.major, renderAddGlyphs, set, 1, code)
	w, h := a.Rect.Dx(), a.Rect.Dy()
	pairs(b, w, h, -a.Rect.Min.X, -a.Rect.Min.Y, advance, 0)
	for y := range h {
		b.Bytes(a.Pix[y*a.Stride:][:w])
		b.Align()
	}
}

// NewPicture uploads premultiplied colour. Scratch names two unused ids, which are unused again afterwards.
func (r *Render) NewPicture(b *xconn.Batch, img *image.RGBA, scratch [2]uint32) uint32 {
	id := r.conn.NewID()
	r.upload(b, id, img, scratch)
	return id
}

func (r *Render) upload(b *xconn.Batch, id uint32, img *image.RGBA, scratch [2]uint32) {
	pixmap, gc := scratch[0], scratch[1]
	atOrigin := image.RGBA{Pix: img.Pix, Stride: img.Stride, Rect: img.Rect.Sub(img.Rect.Min)}
	createPixmap(b, r.conn, pixmap, 32, img.Rect.Dx(), img.Rect.Dy())
	request(b, opCreateGC, 0, gc, pixmap, 0)
	putImage(b, r.conn, pixmap, gc, 32, &atOrigin, toARGB)
	request(b, r.major, renderCreatePicture, id, pixmap, r.argb, 0)
	request(b, opFreeGC, 0, gc)
	request(b, opFreePixmap, 0, pixmap)
}
