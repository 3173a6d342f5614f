package sixel

import (
	"encoding/binary"
	"image"
	"image/color"
	"math/bits"
	"slices"
)

// A column holds the register of each of six pixels plus one, or 0 if unset.
// Each word has two pixels, the upper in its low half.
type column [bandHeight / 2]uint32

// paint gives the pixels of a pattern a value, which is in both halves of a word.
// It has no branches, since the patterns of a dithered picture cannot be predicted.
func (c *column) paint(pattern byte, value uint32) {
	c[0] ^= (c[0] ^ value) & halves[pattern&3]
	c[1] ^= (c[1] ^ value) & halves[pattern>>2&3]
	c[2] ^= (c[2] ^ value) & halves[pattern>>4&3]
}

// halves are the bits of a word that two bits of a pattern stand for.
var halves = [4]uint32{0, 0xffff, 0xffff0000, 0xffffffff}

func valueOf(register uint16) uint32 { return uint32(register+1) * 0x10001 }

// A canvas holds what has been painted. Each band is only as long as it needs
// to be, so growing the image never copies the whole of it.
type canvas struct {
	bands   [][]column
	size    image.Point
	columns int // in all bands
}

// span returns some columns of a band, in which the rows of a pattern are to be painted.
func (c *canvas) span(left, right, band int, pattern byte) []column {
	for len(c.bands) <= band {
		c.bands = append(c.bands, nil)
	}
	if have := len(c.bands[band]); right > have {
		c.size.X = max(c.size.X, right)
		c.bands[band] = slices.Grow(c.bands[band], c.size.X-have)[:right]
		c.columns += right - have
	}
	c.size.Y = max(c.size.Y, band*bandHeight+bits.Len8(pattern))
	return c.bands[band][left:right]
}

// draw fills img, which is at least c.size.
func (c *canvas) draw(img *image.RGBA, palette *Palette, background color.RGBA) {
	var pixels [2 * Registers]uint32 // by a column's values; the size spares a check of bounds
	pixels[0] = binary.LittleEndian.Uint32([]byte{background.R, background.G, background.B, background.A})
	for i, rgb := range &palette.colors {
		pixels[i+1] = binary.LittleEndian.Uint32([]byte{rgb[0], rgb[1], rgb[2], 0xff})
	}
	for y := range img.Rect.Dy() {
		out := img.Pix[y*img.Stride:][:img.Stride]
		if y < c.size.Y {
			band, word, shift := c.bands[y/bandHeight], y%bandHeight/2, uint(y&1*16)
			for x := range band {
				binary.LittleEndian.PutUint32(out[4*x:4*x+4], pixels[band[x][word]>>shift%uint32(len(pixels))])
			}
			out = out[4*len(band):]
		}
		for ; len(out) >= 4 && background.A != 0; out = out[4:] {
			binary.LittleEndian.PutUint32(out, pixels[0])
		}
	}
}
