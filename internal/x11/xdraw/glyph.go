// Package xdraw encodes drawing requests, those of the core protocol and those
// of the RENDER extension. It decides nothing: xfont chooses glyphs, and render
// chooses places and colours.
package xdraw

import "image"

// Kind says how the server draws a Glyph.
type Kind uint8

// The kinds of glyph.
const (
	Blank   Kind = iota
	Core         // Code in the core font ID
	Mask         // Code in the glyph set ID
	Picture      // the picture ID in its own colours, Advance wide and Code high
	Shape        // Rects, which need no extension
)

// Effect is a set of things to do to a Glyph, or to beware of.
type Effect uint8

// The effects.
const (
	Overstrike Effect = 1 << iota // draw again one pixel to the right, for want of a bold font
	Slant                         // shear, for want of an italic font
	Overhang                      // the ink may leave the cell
	Contextual                    // the cells beside it may call for another glyph
)

// SlantRise is the number of rows of pixels for each pixel of a Slant.
const SlantRise = 5

// Glyph is a picture of a character that the server is ready to draw.
type Glyph struct {
	Rects    *[]image.Rectangle
	ID, Code uint32
	X, Y     int16 // from the cell's top left corner to the glyph's origin
	Advance  int16 // how far the server moves the pen
	Kind     Kind
	Effects  Effect
}

// ShapeOf turns the pixels that are at least half covered into a Shape.
func ShapeOf(a *image.Alpha) Glyph {
	var rects []image.Rectangle
	for y := a.Rect.Min.Y; y < a.Rect.Max.Y; y++ {
		for x := a.Rect.Min.X; x < a.Rect.Max.X; x++ {
			start := x
			for x < a.Rect.Max.X && a.AlphaAt(x, y).A >= 0x70 {
				x++
			}
			if x > start {
				rects = append(rects, image.Rect(start, y, x, y+1))
			}
		}
	}
	return Glyph{Kind: Shape, Rects: &rects}
}
