package emulation

import (
	"gxterm/resources"
	"gxterm/term"
)

// RGB is a configured colour as the core has colours.
func RGB(c resources.Color) term.RGB { return term.RGB{R: c.R, G: c.G, B: c.B} }

// OptionalRGB is rgb for a colour that need not be set.
func OptionalRGB(c resources.Color) term.OptionalRGB {
	return term.OptionalRGB{RGB: RGB(c), Set: c.Set}
}
