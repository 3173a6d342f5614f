package term

// RGB is a colour with eight bits to a channel.
type RGB struct{ R, G, B uint8 }

// OptionalRGB is a colour that may be left unset.
type OptionalRGB struct {
	RGB
	Set bool
}

// Palette holds every colour that a program can change. It is comparable.
type Palette struct {
	Indexed                [256]RGB
	Foreground, Background RGB

	// Cursor is unset for a cursor in the colour of the text under it.
	Cursor OptionalRGB
	// The colours of the mouse pointer.
	PointerForeground, PointerBackground OptionalRGB
	// The colours of selected text, unset for reverse video.
	HighlightForeground, HighlightBackground OptionalRGB

	// Special holds the colours that stand in for attributes (xterm's colorBD
	// and its like), by the indices below. Set is true while one is in use.
	Special [5]OptionalRGB
}

// Indices of [Palette.Special], as in OSC 5.
const (
	SpecialBold = iota
	SpecialUnderline
	SpecialBlink
	SpecialInverse
	SpecialItalic
)

// DefaultPalette returns xterm's colours, with black text on white.
func DefaultPalette() Palette {
	p := Palette{
		Background: RGB{255, 255, 255},
		Indexed: [256]RGB{
			{0, 0, 0}, {205, 0, 0}, {0, 205, 0}, {205, 205, 0},
			{0, 0, 238}, {205, 0, 205}, {0, 205, 205}, {229, 229, 229},
			{127, 127, 127}, {255, 0, 0}, {0, 255, 0}, {255, 255, 0},
			{92, 92, 255}, {255, 0, 255}, {0, 255, 255}, {255, 255, 255},
		},
	}
	level := [6]uint8{0, 95, 135, 175, 215, 255}
	for i := range 216 {
		p.Indexed[16+i] = RGB{level[i/36], level[i/6%6], level[i%6]}
	}
	for i := range 24 {
		grey := uint8(8 + 10*i)
		p.Indexed[232+i] = RGB{grey, grey, grey}
	}
	return p
}

// Resolve returns the value of c, or def if c is the default colour.
func (p *Palette) Resolve(c Color, def RGB) RGB {
	if i, ok := c.Index(); ok {
		return p.Indexed[i]
	}
	if rgb, ok := c.Direct(); ok {
		return rgb
	}
	return def
}
