package sixel

import "math"

// Registers is the number of colour registers. Higher numbers wrap around.
const Registers = 1024

// firstRegister is in force until an image selects another, as in xterm.
const firstRegister = 3

// The colour spaces of DECGCI.
const (
	spaceHLS = 1
	spaceRGB = 2
)

// A Palette is a set of colour registers.
type Palette struct {
	colors [Registers][3]uint8
}

// NewPalette returns the registers of a VT340 just switched on: sixteen
// colours, and black in the rest.
func NewPalette() *Palette {
	p := new(Palette)
	for i, percent := range [16][3]int{
		{0, 0, 0}, {20, 20, 80}, {80, 13, 13}, {20, 80, 20},
		{80, 20, 80}, {20, 80, 80}, {80, 80, 20}, {53, 53, 53},
		{26, 26, 26}, {33, 33, 60}, {60, 26, 26}, {33, 60, 33},
		{60, 33, 60}, {33, 60, 60}, {60, 60, 33}, {80, 80, 80},
	} {
		p.define(uint16(i), spaceRGB, percent[0], percent[1], percent[2])
	}
	return p
}

func (p *Palette) define(register uint16, space, a, b, c int) {
	switch space {
	case spaceRGB:
		p.colors[register] = [3]uint8{level(fraction(a)), level(fraction(b)), level(fraction(c))}
	case spaceHLS:
		p.colors[register] = fromHLS(min(a, 360), fraction(b), fraction(c))
	}
}

func fraction(percent int) float64 { return float64(min(percent, 100)) / 100 }

func level(f float64) uint8 { return uint8(f*255 + 0.5) }

// fromHLS uses DEC's wheel, which has blue at 0, red at 120 and green at 240.
func fromHLS(hue int, lightness, saturation float64) [3]uint8 {
	swing := saturation * min(lightness, 1-lightness)
	channel := func(peak int) uint8 {
		distance := math.Abs(float64((hue-peak+540)%360 - 180))
		return level(lightness + swing*max(-1, min(1, (90-distance)/30)))
	}
	return [3]uint8{channel(120), channel(240), channel(0)}
}
