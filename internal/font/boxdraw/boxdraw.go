// Package boxdraw draws the characters that must meet their neighbours exactly: box drawing,
// scan lines, blocks, sextants, octants, braille and Powerline separators. It also draws the
// keyboard symbols of the Linux zone, which no common font has.
//
// A picture always has the size of its cell, and the position and thickness of a line depend on
// that size alone, so the pictures of adjacent cells join at any size.
package boxdraw

import "image"

// Has reports whether Draw has a picture for r.
func Has(r rune) bool { return painter(r) != nil }

// Draw returns the coverage of r in a cell of w by h pixels, with a stride of w.
// It returns nil if it has no picture for r or the cell is empty.
func Draw(r rune, w, h int) *image.Alpha {
	paint := painter(r)
	if paint == nil || w <= 0 || h <= 0 {
		return nil
	}
	c := newCanvas(w, h)
	paint(c, r)
	return c.img
}

func painter(r rune) func(canvas, rune) {
	switch {
	case r < 0x23BA:
		return nil
	case r <= 0x23BD, r == 0xF800, r == 0xF801, r == 0xF803, r == 0xF804:
		return canvas.scanLine
	case r >= 0x2500 && r <= 0x257F:
		return canvas.box
	case r >= 0x2580 && r <= 0x259F:
		return canvas.block
	case r >= 0x2800 && r <= 0x28FF:
		return canvas.braille
	case r >= 0xE0B0 && r <= 0xE0BF:
		return canvas.powerline
	case r >= 0xF810 && r <= 0xF813:
		return canvas.keyboardSymbol
	case r >= 0x1FB00 && r <= 0x1FB3B:
		return canvas.sextant
	case r >= 0x1CD00 && r <= 0x1CDE5:
		return canvas.octant
	case octantElsewhere(r) != 0:
		return func(c canvas, r rune) { c.mosaic(octantElsewhere(r), 4) }
	}
	return nil
}
