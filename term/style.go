package term

// Color is the colour that a program asked for: the default (the zero value),
// an entry of the palette, or a direct colour.
type Color uint32

const (
	colorIndexed Color = 1 << 24
	colorDirect  Color = 2 << 24
	colorBasic   Color = 4 << 24
)

// IndexedColor returns the colour at index i of the palette.
func IndexedColor(i uint8) Color { return colorIndexed | Color(i) }

// BasicColor returns one of the eight foregrounds of SGR 30 to 37.
func BasicColor(i uint8) Color { return colorBasic | IndexedColor(i) }

// Basic reports whether c is an indexed colour that was chosen by SGR 30 to 37.
// xterm brightens those in bold text, and not the same indices from SGR 38.
func (c Color) Basic() bool { return c&colorBasic != 0 }

// DirectColor returns a colour that does not depend on the palette.
func DirectColor(c RGB) Color {
	return colorDirect | Color(c.R)<<16 | Color(c.G)<<8 | Color(c.B)
}

// Index returns the palette index of c, if it is an indexed colour.
func (c Color) Index() (uint8, bool) { return uint8(c), c&colorIndexed != 0 }

// Direct returns the value of c, if it is a direct colour.
func (c Color) Direct() (RGB, bool) {
	return RGB{uint8(c >> 16), uint8(c >> 8), uint8(c)}, c&colorDirect != 0
}

// Attrs is a set of character attributes.
type Attrs uint8

// The attributes that SGR sets.
const (
	Bold Attrs = 1 << iota
	Faint
	Italic
	Blink
	Inverse
	Invisible
	Strike
	Overline
)

// Underline is a kind of underline.
type Underline uint8

// The underlines, numbered as in SGR 4:n.
const (
	UnderlineNone Underline = iota
	UnderlineSingle
	UnderlineDouble
	UnderlineCurly
	UnderlineDotted
	UnderlineDashed
)

// Style is how a cell looks. The zero value is plain text.
type Style struct {
	Fg, Bg         Color
	UnderlineColor Color // the default is the colour of the text
	Attrs          Attrs
	Underline      Underline
}
