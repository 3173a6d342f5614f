package xdraw

import (
	"encoding/binary"
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/graphics/resample"
	"gxterm/internal/x11/xconn"
)

// Blend draws a picture with premultiplied alpha over the pixmap, at its own
// bounds. Without RENDER each pixel is either drawn or left out.
func (c *Canvas) Blend(img *image.RGBA) {
	c.open.opcode = 0
	if resample.Opaque(img) {
		c.put(img)
		return
	}
	if !c.Blends() {
		c.putCovered(img)
		return
	}
	if c.scratch[0] == 0 {
		c.scratch = [...]uint32{c.conn.NewID(), c.conn.NewID(), c.conn.NewID()}
	}
	source := c.scratch[0]
	c.render.upload(&c.batch, source, img, [2]uint32(c.scratch[1:]))
	c.preparePicture()
	c.begin(c.render.major, renderComposite, opOver, source, 0, c.picture)
	pairs(&c.batch, 0, 0, 0, 0)
	rect(&c.batch, img.Rect)
	c.render.FreePicture(&c.batch, source)
}

// Blends reports whether the server can blend.
func (c *Canvas) Blends() bool {
	if c.render == nil && !c.askedForRender {
		c.render, c.askedForRender = QueryRender(c.conn), true
	}
	return c.render != nil
}

// putCovered draws the pixels that are at least half opaque.
func (c *Canvas) putCovered(img *image.RGBA) {
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y; y++ {
		for x := img.Rect.Min.X; x < img.Rect.Max.X; x++ {
			start := x
			for x < img.Rect.Max.X && img.RGBAAt(x, y).A >= 0x80 {
				x++
			}
			if x > start {
				c.put(img.SubImage(image.Rect(start, y, x, y+1)).(*image.RGBA))
			}
		}
	}
}

// put draws a picture without regard to its alpha.
func (c *Canvas) put(img *image.RGBA) {
	format := toARGB
	if v := &c.conn.Visual; v.Class != xproto.VisualClassTrueColor || v.RedMask != 0xff0000 || v.GreenMask != 0xff00 || v.BlueMask != 0xff {
		format = toVisual
	}
	putImage(&c.batch, c.conn, c.pixmap, c.gc, c.depth, img, format)
}

// pixelFormat is what the value of a pixel means to the server.
type pixelFormat uint8

const (
	toARGB   pixelFormat = iota
	toVisual             // a colour of the connection's visual
)

// layout returns the bits in a pixel and in the unit that a scanline is padded to.
func layout(c *xconn.Conn, depth byte) (pixelBits, padBits int) {
	for _, f := range c.Setup.PixmapFormats {
		if f.Depth == depth {
			return int(f.BitsPerPixel), int(f.ScanlinePad)
		}
	}
	return 32, 32
}

// putImage sets the pixels within a picture's bounds, in as many requests as it takes.
func putImage(b *xconn.Batch, c *xconn.Conn, drawable, gc uint32, depth byte, img *image.RGBA, format pixelFormat) {
	pixelBits, padBits := layout(c, depth)
	dst, size := img.Rect, pixelBits/8
	if size == 0 || dst.Empty() {
		return
	}
	length, bigEndian := (dst.Dx()*pixelBits+padBits-1)/padBits*padBits/8, c.Setup.ImageByteOrder == xproto.ImageOrderMSBFirst
	band := (xconn.MaxRequest - 32) / length
	for y := range dst.Dy() {
		if y%band == 0 {
			request(b, opPutImage, xproto.ImageFormatZPixmap, drawable, gc)
			pairs(b, dst.Dx(), min(band, dst.Dy()-y), dst.Min.X, dst.Min.Y+y, int(depth)<<8, 0)
		}
		line, rgba := b.Grow(length), img.Pix[y*img.Stride:][:4*dst.Dx()]
		clear(line[size*dst.Dx():])
		if format == toARGB && size == 4 && !bigEndian {
			swapRedAndBlue(line, rgba)
			continue
		}
		for ; len(rgba) > 0; line, rgba = line[size:], rgba[4:] {
			v := binary.BigEndian.Uint32(rgba)>>8 | uint32(rgba[3])<<24
			if format == toVisual {
				v = c.Pixel(rgba[0], rgba[1], rgba[2])
			}
			putPixel(line[:size], v, bigEndian)
		}
	}
}

// swapRedAndBlue turns RGBA into little-endian ARGB, two pixels at a time.
func swapRedAndBlue(dst, src []byte) {
	const kept, low = 0xff00ff00_ff00ff00, 0x000000ff_000000ff
	for ; len(src) >= 8 && len(dst) >= 8; dst, src = dst[8:], src[8:] {
		v := binary.LittleEndian.Uint64(src)
		binary.LittleEndian.PutUint64(dst, v&kept|v&low<<16|v>>16&low)
	}
	if len(src) >= 4 {
		*(*[4]byte)(dst) = [4]byte{src[2], src[1], src[0], src[3]}
	}
}

func putPixel(dst []byte, v uint32, bigEndian bool) {
	for i := range dst {
		at := i
		if bigEndian {
			at = len(dst) - 1 - i
		}
		dst[at] = byte(v >> (8 * i))
	}
}
