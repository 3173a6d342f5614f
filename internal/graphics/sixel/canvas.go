package sixel

import (
	"image"
	"image/color"
	"math/bits"
)

// A column holds the register of each of six pixels plus one, or 0 if unset.
type column [bandHeight]uint16

// A canvas holds what has been painted. Each band is only as long as it needs
// to be, so growing the image never copies the whole of it.
type canvas struct {
	bands   [][]column
	size    image.Point
	columns int // in all bands
}

func (c *canvas) paint(left, right, band int, pattern byte, register uint16) {
	for len(c.bands) <= band {
		c.bands = append(c.bands, nil)
	}
	if more := right - len(c.bands[band]); more > 0 {
		c.bands[band] = append(c.bands[band], make([]column, more)...)
		c.columns += more
		c.size.X = max(c.size.X, right)
	}
	c.size.Y = max(c.size.Y, band*bandHeight+bits.Len8(pattern))
	span := c.bands[band][left:right]
	for ; pattern != 0; pattern &= pattern - 1 {
		row := bits.TrailingZeros8(pattern)
		for i := range span {
			span[i][row] = register + 1
		}
	}
}

// draw fills img, which is at least c.size.
func (c *canvas) draw(img *image.RGBA, palette *Palette, background color.RGBA) {
	if background.A != 0 {
		img.SetRGBA(0, 0, background)
		for n := 4; n < len(img.Pix); n *= 2 {
			copy(img.Pix[n:], img.Pix[:n])
		}
	}
	for y := range c.size.Y {
		out := img.Pix[y*img.Stride:]
		band, row := c.bands[y/bandHeight], y%bandHeight
		for x := range band {
			if v := band[x][row]; v != 0 {
				rgb := palette.colors[v-1]
				*(*[4]byte)(out[4*x:]) = [4]byte{rgb[0], rgb[1], rgb[2], 0xFF}
			}
		}
	}
}
