package xdraw

import (
	"encoding/binary"
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// Blend draws a picture with premultiplied alpha over the pixmap, at its own
// bounds. Without RENDER each pixel is either drawn or left out.
func (c *Canvas) Blend(img *image.RGBA) {
	c.open.opcode = 0
	if img.Opaque() {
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
	encode := toARGB
	if v := &c.conn.Visual; v.Class != xproto.VisualClassTrueColor || v.RedMask != 0xff0000 || v.GreenMask != 0xff00 || v.BlueMask != 0xff {
		encode = func(pixels []uint32, rgba []byte) {
			for x := range pixels {
				pixels[x] = c.conn.Pixel(rgba[4*x], rgba[4*x+1], rgba[4*x+2])
			}
		}
	}
	putImage(&c.batch, c.conn, c.pixmap, c.gc, c.depth, img, encode)
}

func toARGB(pixels []uint32, rgba []byte) {
	for x := range pixels {
		v := binary.LittleEndian.Uint32(rgba[4*x:])
		pixels[x] = v&0xff00ff00 | v&0xff<<16 | v>>16&0xff
	}
}

// layout returns the bits in a pixel and in the unit that a scanline is padded to.
func layout(c *xconn.Conn, depth byte) (pixelBits, padBits int) {
	for _, f := range c.Setup.PixmapFormats {
		if f.Depth == depth {
			return int(f.BitsPerPixel), int(f.ScanlinePad)
		}
	}
	return 32, 32
}

// putImage sets the pixels within a picture's bounds, in as many requests as it
// takes. Encode turns a line of the picture into pixel values.
func putImage(b *xconn.Batch, c *xconn.Conn, drawable, gc uint32, depth byte, img *image.RGBA, encode func(pixels []uint32, rgba []byte)) {
	pixelBits, padBits := layout(c, depth)
	dst, size := img.Rect, pixelBits/8
	if size == 0 || dst.Empty() {
		return
	}
	pixels, line := make([]uint32, dst.Dx()), make([]byte, (dst.Dx()*pixelBits+padBits-1)/padBits*padBits/8)
	band := (xconn.MaxRequest - 32) / len(line)
	for y := range dst.Dy() {
		if y%band == 0 {
			request(b, opPutImage, xproto.ImageFormatZPixmap, drawable, gc)
			pairs(b, dst.Dx(), min(band, dst.Dy()-y), dst.Min.X, dst.Min.Y+y, int(depth)<<8, 0)
		}
		encode(pixels, img.Pix[y*img.Stride:])
		packPixels(line, pixels, size, c.Setup.ImageByteOrder == xproto.ImageOrderMSBFirst)
		b.Bytes(line)
	}
}

// packPixels stores pixels of some bytes each.
func packPixels(line []byte, pixels []uint32, size int, bigEndian bool) {
	if size == 4 && !bigEndian {
		for x, v := range pixels {
			binary.LittleEndian.PutUint32(line[4*x:], v)
		}
		return
	}
	for x, v := range pixels {
		for i := range size {
			at := i
			if bigEndian {
				at = size - 1 - i
			}
			line[x*size+at] = byte(v >> (8 * i))
		}
	}
}
