// Package sixel decodes the data of a DEC sixel image as it arrives.
//
// Any input is accepted, in bounded memory and time: what falls outside the
// size limit is cut off, and a damaged command is skipped. As in xterm, pixels
// are square whatever aspect ratio is asked for, and each has the colour that
// its register holds at the end.
package sixel

import (
	"image"
	"image/color"
)

const (
	// MaxSize is the greatest width and height of an image, in pixels.
	MaxSize = 4096

	bandHeight = 6
	maxParam   = 65535

	// maxOverdraw is how many times over an image may be painted. Seven bytes
	// repaint a whole band, so without a limit a short string would take minutes.
	maxOverdraw = 32
)

// Options describe one image.
type Options struct {
	// Params are those of the DCS. If the second is 1, pixels that the image
	// does not set are transparent; otherwise they are Background.
	Params     [3]int
	Background color.RGBA
	// MaxWidth and MaxHeight cut the image off. Zero means MaxSize.
	MaxWidth, MaxHeight int
	// Tile, if not zero, leaves out the rows and columns of such tiles that lie
	// past all that is painted, so that a declared size costs nothing.
	Tile image.Point
	// Palette holds registers shared between images. Nil means private ones.
	Palette *Palette
}

// A Decoder decodes one image.
type Decoder struct {
	options Options
	canvas  canvas

	command byte // '!', '#' or '"' while its parameters arrive
	params  [5]int
	param   int // index of the one arriving

	x, y     int
	register uint16
	declared image.Point
	hasData  bool
	painted  int // columns of sixels, for maxOverdraw
}

// NewDecoder returns a Decoder for the bytes between the DCS's q and its ST.
func NewDecoder(options Options) *Decoder {
	for _, limit := range []*int{&options.MaxWidth, &options.MaxHeight} {
		if *limit <= 0 || *limit > MaxSize {
			*limit = MaxSize
		}
	}
	if options.Palette == nil {
		options.Palette = NewPalette()
	}
	return &Decoder{options: options, register: firstRegister}
}

// Write takes the next part of the data. It never fails.
func (d *Decoder) Write(p []byte) (int, error) {
	for i := 0; i < len(p); i++ {
		switch c := p[i]; {
		case isSixel(c) && d.command == '!':
			d.command = 0
			d.repeat(c-'?', max(d.params[0], 1))
		case isSixel(c):
			d.endCommand()
			i += d.paintRun(p[i:]) - 1
		case '0' <= c && c <= '9':
			if d.param < len(d.params) {
				d.params[d.param] = min(d.params[d.param]*10+int(c-'0'), maxParam)
			}
		case c == ';':
			d.param = min(d.param+1, len(d.params))
		case c == '!' || c == '#' || c == '"':
			d.endCommand()
			d.command, d.params, d.param = c, [5]int{}, 0
		case c == '$': // DECGCR
			d.endCommand()
			d.x = 0
		case c == '-': // DECGNL
			d.endCommand()
			d.x, d.y = 0, min(d.y+bandHeight, d.options.MaxHeight)
		}
	}
	return len(p), nil
}

func (d *Decoder) endCommand() {
	switch d.command {
	case '#': // DECGCI
		d.register = uint16(d.params[0] % Registers)
		if d.param > 1 {
			d.options.Palette.define(d.register, d.params[1], d.params[2], d.params[3], d.params[4])
		}
	case '"': // DECGRA
		d.declared = image.Pt(min(d.params[2], d.options.MaxWidth), min(d.params[3], d.options.MaxHeight))
	}
	d.command = 0
}

func isSixel(c byte) bool { return c-'?' < 1<<bandHeight }

// rowsLeft is the pattern of the band's rows that are not cut off.
func (d *Decoder) rowsLeft() byte { return 1<<min(d.options.MaxHeight-d.y, bandHeight) - 1 }

// paintRun draws the sixels that start p, moves past them, and returns their number.
func (d *Decoder) paintRun(p []byte) (n int) {
	for n < len(p) && isSixel(p[n]) {
		n++
	}
	left, rows := d.x, d.rowsLeft()
	d.x, d.hasData = min(left+n, d.options.MaxWidth), true
	run := p[:d.x-left]
	for len(run) > 0 && (run[len(run)-1]-'?')&rows == 0 {
		run = run[:len(run)-1] // Blanks at the end do not widen the image.
	}
	var all byte
	for _, c := range run {
		all |= c - '?'
	}
	if len(run) > 0 {
		span, value := d.canvas.span(left, left+len(run), d.y/bandHeight, all&rows), valueOf(d.register)
		for i, c := range run {
			span[i].paint((c-'?')&rows, value)
		}
	}
	return n
}

// repeat draws one column of six pixels count times, and moves past them.
func (d *Decoder) repeat(bits byte, count int) {
	left, right := d.x, min(d.x+count, d.options.MaxWidth)
	d.x, d.hasData = right, true
	if bits &= d.rowsLeft(); bits == 0 || left == right {
		return
	}
	// The first column is free, since it costs a byte of input. Only the repeats count towards maxOverdraw.
	if cost := right - left - 1; cost > 0 {
		if d.painted > maxOverdraw*d.canvas.columns {
			return
		}
		d.painted += cost
	}
	span, value := d.canvas.span(left, right, d.y/bandHeight, bits), valueOf(d.register)
	for i := range span {
		span[i].paint(bits, value)
	}
}

// Image is a decoded image.
type Image struct {
	// Size covers both the declared size and all that was painted. So do Pixels, but for Options.Tile.
	Size   image.Point
	Pixels *image.RGBA // nil if the image has no size
	// Transparent says that the pixels that are not set are left as they were.
	Transparent bool
}

// Finish returns the image.
func (d *Decoder) Finish() Image {
	d.endCommand()
	painted := d.canvas.size
	size := image.Pt(max(d.declared.X, painted.X), max(d.declared.Y, painted.Y))
	bounds := image.Rectangle{Max: size}
	if !d.hasData || bounds.Empty() {
		return Image{}
	}
	if tile := d.options.Tile; tile.X > 0 && tile.Y > 0 {
		bounds = bounds.Intersect(image.Rect(0, 0, (painted.X+tile.X-1)/tile.X*tile.X, (painted.Y+tile.Y-1)/tile.Y*tile.Y))
	}
	var background color.RGBA
	transparent := d.options.Params[1] == 1
	if !transparent {
		background = d.options.Background
		background.A = 0xFF
	}
	pixels := image.NewRGBA(bounds)
	d.canvas.draw(pixels, d.options.Palette, background)
	d.canvas = canvas{}
	return Image{size, pixels, transparent}
}
