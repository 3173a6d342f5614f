package bitmapfont

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"image"
	"io"
	"math/bits"
	"slices"
	"strconv"
)

const pcfMagic = "\x01fcp"

// The kinds of table.
const (
	pcfProperties      = 1 << 0
	pcfAccelerators    = 1 << 1
	pcfMetrics         = 1 << 2
	pcfBitmaps         = 1 << 3
	pcfEncodings       = 1 << 5
	pcfBDFAccelerators = 1 << 8
)

// The bits of a table's format.
const (
	pcfPadMask    = 3
	pcfBigEndian  = 1 << 2
	pcfHighBit    = 1 << 3 // the leftmost pixel is the highest bit
	pcfUnitShift  = 4
	pcfCompressed = 1 << 8
)

// pcfTable is read from its start. A read past its end gives zeros, and marks the table as short.
type pcfTable struct {
	format int
	rest   []byte
	short  bool
}

func (t *pcfTable) take(n int) []byte {
	if n < 0 || n > len(t.rest) {
		t.rest, t.short = nil, true
		return nil
	}
	taken := t.rest[:n:n]
	t.rest = t.rest[n:]
	return taken
}

// unsigned reads a number of some bytes.
func (t *pcfTable) unsigned(size int) (n int) {
	for i, b := range t.take(size) {
		if t.format&pcfBigEndian != 0 {
			i = size - 1 - i
		}
		n |= int(b) << (8 * i)
	}
	return n
}

func (t *pcfTable) i16() int { return int(int16(t.unsigned(2))) }
func (t *pcfTable) i32() int { return int(int32(t.unsigned(4))) }

// readPCF reads the Portable Compiled Format. It unpacks no more than the properties of a font that is not in Unicode.
func (f *Font) readPCF(in *bufio.Reader) error {
	var file bytes.Buffer
	part := func(offset, size int) *pcfTable {
		// The last table may state a larger size than it has. That is no error unless a read goes past its end.
		_, _ = io.CopyN(&file, in, int64(offset+size-file.Len()))
		return &pcfTable{rest: file.Bytes()[min(offset, file.Len()):min(offset+size, file.Len())]}
	}
	count := min(part(4, 4).unsigned(4), 32)
	table := func(kind int) *pcfTable {
		for entry := range slices.Chunk(part(8, 16*count).rest, 16) {
			if le := binary.LittleEndian; len(entry) == 16 && int(le.Uint32(entry)) == kind {
				t := part(int(min(le.Uint32(entry[12:]), maxSize)), int(min(le.Uint32(entry[8:]), maxSize)))
				t.format = t.unsigned(4)
				return t
			}
		}
		return &pcfTable{short: true}
	}
	if !f.readProperties(table(pcfProperties)) {
		return errDamaged
	}
	if !f.isUnicode() {
		return nil
	}
	bounds := table(pcfBDFAccelerators)
	if bounds.short {
		bounds = table(pcfAccelerators)
	}
	bounds.take(8)
	f.Ascent, f.Descent = bounds.i32(), bounds.i32()
	glyphs := readMetrics(table(pcfMetrics))
	if !readBitmaps(table(pcfBitmaps), glyphs) || !f.readEncodings(table(pcfEncodings), glyphs) {
		return errDamaged
	}
	return nil
}

func (f *Font) readProperties(t *pcfTable) bool {
	const recordSize = 9
	count := t.i32()
	records := pcfTable{format: t.format, rest: t.take(recordSize * count)}
	t.take(-count & 3)
	texts := t.take(t.i32())
	text := func(at int) string {
		s, _, _ := bytes.Cut(texts[min(max(at, 0), len(texts)):], []byte{0})
		return string(s[:min(len(s), 256)])
	}
	for len(records.rest) > 0 {
		name, isText, value := text(records.i32()), records.unsigned(1) != 0, records.i32()
		if f.Properties[name] = strconv.Itoa(value); isText {
			f.Properties[name] = text(value)
		}
	}
	return !t.short
}

func readMetrics(t *pcfTable) (glyphs []Glyph) {
	countSize, next, attributes := 4, t.i16, 2
	if t.format&pcfCompressed != 0 {
		countSize, next, attributes = 2, func() int { return t.unsigned(1) - 0x80 }, 0
	}
	for n := min(t.unsigned(countSize), maxGlyphs); n > 0 && !t.short; n-- {
		left, right, advance, ascent, descent := next(), next(), next(), next(), next()
		t.take(attributes)
		glyphs = append(glyphs, Glyph{Advance: advance, Box: image.Rect(left, -ascent, right, descent)})
	}
	return glyphs
}

func readBitmaps(t *pcfTable, glyphs []Glyph) bool {
	offsets := pcfTable{format: t.format, rest: t.take(4 * t.i32())}
	t.take(16) // the size of the data with each padding
	data, pad := slices.Clone(t.rest), 1<<(t.format&pcfPadMask)
	if t.format&pcfHighBit == 0 {
		for i, b := range data {
			data[i] = bits.Reverse8(b)
		}
	}
	if (t.format&pcfHighBit == 0) != (t.format&pcfBigEndian == 0) {
		for unit := range slices.Chunk(data, 1<<(t.format>>pcfUnitShift&3)) {
			slices.Reverse(unit)
		}
	}
	for i := range glyphs {
		g := &glyphs[i]
		g.Stride = (g.Box.Dx() + 8*pad - 1) / (8 * pad) * pad
		if g.Bits = data[min(max(offsets.i32(), 0), len(data)):]; !g.sound() {
			return false
		}
	}
	return !t.short && !offsets.short
}

func (f *Font) readEncodings(t *pcfTable, glyphs []Glyph) bool {
	firstCol, lastCol, firstRow, lastRow := t.i16()&0xff, t.i16()&0xff, t.i16()&0xff, t.i16()&0xff
	t.take(2) // the default character
	for row := firstRow; row <= lastRow; row++ {
		for col := firstCol; col <= lastCol; col++ {
			if i := t.unsigned(2); i < len(glyphs) && len(f.Glyphs) < maxGlyphs {
				glyphs[i].Rune = rune(row<<8 | col)
				f.Glyphs = append(f.Glyphs, glyphs[i])
			}
		}
	}
	return !t.short
}
