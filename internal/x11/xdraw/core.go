package xdraw

import (
	"image"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// Opcodes of the core protocol.
const (
	opCreatePixmap      = 53
	opFreePixmap        = 54
	opCreateGC          = 55
	opChangeGC          = 56
	opSetClipRectangles = 59
	opFreeGC            = 60
	opCopyArea          = 62
	opPolyFillRectangle = 70
	opPutImage          = 72
	opGetImage          = 73
	opPolyText8         = 74
	opPolyText16        = 75
)

// request begins a request with some 32-bit fields.
func request(b *xconn.Batch, opcode, data byte, fields ...uint32) {
	b.Begin(opcode, data)
	for _, f := range fields {
		b.U32(f)
	}
}

// pairs appends 16-bit fields.
func pairs(b *xconn.Batch, fields ...int) {
	for _, f := range fields {
		b.I16(f)
	}
}

func rect(b *xconn.Batch, r image.Rectangle) { pairs(b, r.Min.X, r.Min.Y, r.Dx(), r.Dy()) }

func createPixmap(b *xconn.Batch, c *xconn.Conn, id uint32, depth byte, w, h int) {
	request(b, opCreatePixmap, depth, id, uint32(c.Screen.Root))
	pairs(b, max(w, 1), max(h, 1))
}

func unpackBitmap(setup *xproto.SetupInfo, data []byte, bounds image.Rectangle) *image.Alpha {
	pad := int(setup.BitmapFormatScanlinePad)
	stride := (bounds.Dx() + pad - 1) / pad * pad / 8
	if len(data) < stride*bounds.Dy() {
		return nil
	}
	var swapBytes, swapBits int
	if setup.BitmapFormatBitOrder != setup.ImageByteOrder {
		swapBytes = int(setup.BitmapFormatScanlineUnit)/8 - 1
	}
	if setup.BitmapFormatBitOrder == xproto.ImageOrderMSBFirst {
		swapBits = 7
	}
	a := image.NewAlpha(bounds)
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			a.Pix[y*a.Stride+x] = -(data[y*stride+(x/8^swapBytes)] >> (x%8 ^ swapBits) & 1)
		}
	}
	return a
}
