package render

import (
	"math"
	"sync"

	"gxterm/internal/x11/xdraw"
)

// linearLight maps an sRGB level to its share of full brightness.
var linearLight = sync.OnceValue(func() *[256]float64 {
	var light [256]float64
	for i := range light {
		if level := float64(i) / 255; level <= 0.04045 {
			light[i] = level / 12.92
		} else {
			light[i] = math.Pow((level+0.055)/1.055, 2.4)
		}
	}
	return &light
})

// luminance is the relative luminance of WCAG 2, from 0 to 1.
func luminance(c xdraw.Color) float64 {
	light := linearLight()
	r, g, b := c.Levels()
	return 0.2126*light[r] + 0.7152*light[g] + 0.0722*light[b]
}

// contrast is the WCAG 2 ratio of two luminances, from 1 to 21.
func contrast(a, b float64) float64 { return (max(a, b) + 0.05) / (min(a, b) + 0.05) }

// readable mixes fg with as little white or black as gives it a ratio of
// contrast with bg. Text that is lighter than its background gets lighter, and
// darker text darker, unless the other way alone can reach the ratio. Where
// neither can, the result is the better of white and black.
func readable(fg, bg xdraw.Color, ratio float64) xdraw.Color {
	if ratio <= 1 {
		return fg
	}
	text, paper := luminance(fg), luminance(bg)
	if contrast(text, paper) >= ratio {
		return fg
	}
	ofWhite, ofBlack := contrast(1, paper), contrast(0, paper)
	lighten := text > paper
	if min(ofWhite, ofBlack) < ratio {
		lighten = ofWhite > ofBlack
	}
	target, goal := black, (paper+0.05)/ratio-0.05
	if lighten {
		target, goal = white, (paper+0.05)*ratio-0.05
	}
	tooLittle, enough := 0, 255
	for enough-tooLittle > 1 {
		share := (tooLittle + enough) / 2
		if l := luminance(blend(fg, target, share)); lighten && l >= goal || !lighten && l <= goal {
			enough = share
		} else {
			tooLittle = share
		}
	}
	return blend(fg, target, enough)
}

// blend mixes share/255 of b into a.
func blend(a, b xdraw.Color, share int) xdraw.Color {
	ar, ag, ab := a.Levels()
	br, bg, bb := b.Levels()
	mix := func(x, y uint8) uint8 { return uint8((int(x)*(255-share) + int(y)*share + 127) / 255) }
	return xdraw.RGB(mix(ar, br), mix(ag, bg), mix(ab, bb))
}

// isShape reports whether MinimumContrast is on and must leave a character
// alone. Such a character is part of a picture, and its colour has to match a
// neighbouring cell's background more than it has to be read.
func (r *Renderer) isShape(c rune) bool {
	if c < 0x2500 || r.opts.MinimumContrast <= 1 {
		return false
	}
	return c <= 0x259f || // box drawing and blocks
		c >= 0x25e2 && c <= 0x25e5 || // corner triangles
		c >= 0x2800 && c <= 0x28ff || // Braille patterns, as plots use them
		c >= 0xe0b0 && c <= 0xe0d7 || // Powerline separators
		c >= 0x1cc00 && c <= 0x1cebf || c >= 0x1fb00 && c <= 0x1fbef // legacy computing: octants, sextants, wedges
}
