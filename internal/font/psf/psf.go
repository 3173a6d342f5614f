// Package psf reads the Linux console's fonts: PC Screen Font, versions 1 and 2.
package psf

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"gxterm/internal/encoding/gsets"
	"gxterm/internal/encoding/textfile"
)

const (
	maxFileSize = 32 << 20
	maxSide     = 256 // pixels
	maxGlyphs   = 1 << 17

	magic1 = "\x36\x04"
	magic2 = "\x72\xb5\x4a\x86"
)

// Font is a set of glyphs of one size, each filling a cell.
type Font struct {
	Width, Height int // in pixels, at least 1
	Len           int // the number of glyphs, at least 1

	bitmaps  []byte
	runes    map[rune]int
	clusters map[string]int
}

// Load reads a font file, which may be gzipped. An error names the file and the fault.
func Load(path string) (*Font, error) {
	data, err := textfile.ReadBytes(path, maxFileSize)
	if err != nil {
		return nil, err
	}
	font, err := Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return font, nil
}

// Parse reads an unpacked font. The font keeps data.
func Parse(data []byte) (*Font, error) {
	switch {
	case bytes.HasPrefix(data, []byte(magic1)):
		return parse1(data)
	case bytes.HasPrefix(data, []byte(magic2)):
		return parse2(data)
	case len(data) == 0:
		return nil, errors.New("not a PSF font: the file is empty")
	}
	return nil, fmt.Errorf("not a PSF font: it starts with % x, not % x or % x", data[:min(len(data), 4)], magic1, magic2)
}

var errShortHeader = errors.New("the PSF header is cut off")

func parse1(data []byte) (*Font, error) {
	const has512, hasTable, hasSequences = 1, 2, 4
	if len(data) < 4 {
		return nil, errShortHeader
	}
	mode := data[2]
	if mode > has512|hasTable|hasSequences {
		return nil, fmt.Errorf("unknown PSF 1 mode %#x", mode)
	}
	font, table, err := newFont(8, uint32(data[3]), 256<<(mode&has512), data[4:])
	if err != nil {
		return nil, err
	}
	if mode&(hasTable|hasSequences) == 0 {
		return font.withoutTable(), nil
	}
	return font.withTable(table, next1)
}

func parse2(data []byte) (*Font, error) {
	var h struct{ Magic, Version, HeaderSize, Flags, Len, GlyphSize, Height, Width uint32 }
	headerSize, err := binary.Decode(data, binary.LittleEndian, &h)
	switch {
	case err != nil:
		return nil, errShortHeader
	case h.Version != 0:
		return nil, fmt.Errorf("unknown PSF 2 version %d", h.Version)
	case h.HeaderSize < uint32(headerSize) || uint64(h.HeaderSize) > uint64(len(data)):
		return nil, fmt.Errorf("impossible header size %d", h.HeaderSize)
	case h.GlyphSize != (h.Width+7)/8*h.Height:
		return nil, fmt.Errorf("a glyph of %dx%d pixels cannot take %d bytes", h.Width, h.Height, h.GlyphSize)
	}
	font, table, err := newFont(h.Width, h.Height, h.Len, data[h.HeaderSize:])
	if err != nil {
		return nil, err
	}
	if h.Flags&1 == 0 {
		return font.withoutTable(), nil
	}
	return font.withTable(table, next2)
}

// newFont takes the bitmaps from the start of data, and returns the rest.
func newFont(width, height, count uint32, data []byte) (*Font, []byte, error) {
	if width == 0 || height == 0 || width > maxSide || height > maxSide {
		return nil, nil, fmt.Errorf("glyphs of %dx%d pixels; each side must be from 1 to %d", width, height, maxSide)
	}
	if count == 0 || count > maxGlyphs {
		return nil, nil, fmt.Errorf("%d glyphs; there must be from 1 to %d", count, maxGlyphs)
	}
	f := &Font{Width: int(width), Height: int(height), Len: int(count), runes: map[rune]int{}}
	size := f.Stride() * f.Height
	if len(data)/size < f.Len {
		return nil, nil, fmt.Errorf("the file is cut off after %d of %d glyphs", len(data)/size, f.Len)
	}
	f.bitmaps = data[:f.Len*size]
	return f, data[f.Len*size:], nil
}

// Stride is the number of bytes in each row of a bitmap.
func (f *Font) Stride() int { return (f.Width + 7) / 8 }

// Bitmap gives glyph i, from 0 to Len-1: Height rows from the top, each with
// its leftmost pixel in the high bit of its first byte. Do not change it.
func (f *Font) Bitmap(i int) []byte {
	size := f.Stride() * f.Height
	return f.bitmaps[i*size:][:size:size]
}

// Index finds the glyph of a character by the font's Unicode table. For
// U+F000..F7FF it is the glyph at that offset, whatever the table says.
func (f *Font) Index(r rune) (int, bool) {
	if r >= gsets.DirectBase && r <= gsets.DirectLast {
		i := int(r - gsets.DirectBase)
		return i, i < f.Len
	}
	i, ok := f.runes[r]
	return i, ok
}

// ClusterIndex finds the glyph that the table gives to a character with
// combining marks.
func (f *Font) ClusterIndex(cluster string) (int, bool) {
	i, ok := f.clusters[cluster]
	return i, ok
}
