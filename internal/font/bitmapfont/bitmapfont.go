// Package bitmapfont reads the X Window System's font files, PCF and BDF, gzipped or not.
package bitmapfont

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"image"
	"io"
	"strconv"
	"strings"
)

const (
	maxSize   = 64 << 20 // of a file, unpacked
	maxSide   = 1024     // of a glyph
	maxGlyphs = 1<<16 - 1
)

var errDamaged = errors.New("bad or missing data in a font of bitmaps")

// Font is one face at one size.
type Font struct {
	// Format is PCF or BDF.
	Format string
	// Properties has the XLFD's fields and more, such as FAMILY_NAME. Numbers are in decimal.
	Properties      map[string]string
	Ascent, Descent int
	// Glyphs is in the order of characters. It is empty unless the codes are Unicode's.
	Glyphs []Glyph
}

// Glyph is the picture of one character.
type Glyph struct {
	Rune    rune
	Advance int
	// Box is relative to the origin, which is on the baseline. y grows downwards.
	Box image.Rectangle
	// Bits has Stride bytes for each row, the leftmost pixel in the highest bit.
	Bits   []byte
	Stride int
}

// Number returns a property, or 0.
func (f *Font) Number(name string) int {
	n, _ := strconv.Atoi(f.Properties[name]) // What is no number is 0.
	return n
}

func (f *Font) isUnicode() bool {
	charset := strings.ToLower(f.Properties["CHARSET_REGISTRY"] + "-" + f.Properties["CHARSET_ENCODING"])
	return strings.HasPrefix(charset, "iso10646") || charset == "iso8859-1" || charset == "iso646.1991-irv"
}

// Recognize reports whether the start of a file is that of one that Parse may read.
func Recognize(data []byte) bool {
	return bytes.HasPrefix(data, []byte("\x1f\x8b")) || bytes.HasPrefix(data, []byte(pcfMagic)) || bytes.HasPrefix(data, []byte("STARTFONT"))
}

// Parse reads a font. It keeps no reference to data.
func Parse(data []byte) (*Font, error) {
	var r io.Reader = bytes.NewReader(data)
	if unzipped, err := gzip.NewReader(bytes.NewReader(data)); err == nil {
		r = unzipped
	}
	in := bufio.NewReader(io.LimitReader(r, maxSize))
	f := &Font{Format: "BDF", Properties: map[string]string{}}
	read := f.readBDF
	if magic, _ := in.Peek(len(pcfMagic)); string(magic) == pcfMagic {
		f.Format, read = "PCF", f.readPCF
	}
	if err := read(in); err != nil {
		return nil, err
	}
	if height := f.Ascent + f.Descent; len(f.Glyphs) > 0 && (f.Ascent < 0 || f.Descent < 0 || height <= 0 || height > maxSide) {
		return nil, errDamaged
	}
	return f, nil
}

func (g *Glyph) sound() bool {
	return g.Box == g.Box.Canon() && g.Box.In(image.Rect(-maxSide, -maxSide, maxSide, maxSide)) &&
		8*g.Stride >= g.Box.Dx() && len(g.Bits) >= g.Stride*g.Box.Dy()
}
