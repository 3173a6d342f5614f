package psf

import (
	"encoding/binary"
	"fmt"
	"unicode/utf8"

	"gxterm/internal/encoding/gsets"
)

// A Unicode table has, for each glyph, its characters, then its sequences of
// characters, each after startSequence, and then endGlyph.
const (
	endGlyph      rune = -1
	startSequence rune = -2
	notUTF8       rune = -3
)

// nextItem reads one item of a table. Its size is 0 at the end of the data.
type nextItem func(table []byte) (item rune, size int)

func next1(table []byte) (rune, int) {
	if len(table) < 2 {
		return 0, 0
	}
	switch item := rune(binary.LittleEndian.Uint16(table)); item {
	case 0xFFFF:
		return endGlyph, 2
	case 0xFFFE:
		return startSequence, 2
	default:
		return item, 2
	}
}

func next2(table []byte) (rune, int) {
	r, size := utf8.DecodeRune(table)
	switch {
	case r != utf8.RuneError || size != 1:
		return r, size
	case table[0] == 0xFF:
		return endGlyph, 1
	case table[0] == 0xFE:
		return startSequence, 1
	}
	return notUTF8, 1
}

// withTable reads the Unicode table. As in the kernel, the last glyph that
// claims a character has it.
func (f *Font) withTable(table []byte, next nextItem) (*Font, error) {
	f.clusters = map[string]int{}
	var sequence []rune // nil before a glyph's first startSequence
	for glyph := 0; glyph < f.Len; {
		item, size := next(table)
		table = table[size:]
		switch {
		case size == 0:
			return nil, fmt.Errorf("the Unicode table is cut off at glyph %d of %d", glyph, f.Len)
		case item == notUTF8:
			return nil, fmt.Errorf("the Unicode table has invalid UTF-8 at glyph %d", glyph)
		case item >= 0 && sequence == nil:
			f.runes[item] = glyph
		case item >= 0:
			sequence = append(sequence, item)
		default:
			if len(sequence) > 0 {
				f.clusters[string(sequence)] = glyph
			}
			sequence = []rune{}
			if item == endGlyph {
				glyph, sequence = glyph+1, nil
			}
		}
	}
	f.renameScanLines()
	return f, nil
}

// renameScanLines gives old fonts' scan lines their present code points too.
func (f *Font) renameScanLines() {
	for old := rune(0xF800); old <= 0xF804; old++ {
		r, _ := gsets.ScanLine(old)
		_, has := f.runes[r]
		if glyph, ok := f.runes[old]; ok && !has {
			f.runes[r] = glyph
		}
	}
}

// withoutTable keeps the table that the console starts with, CP437, as
// setfont does for a font that brings none.
func (f *Font) withoutTable() *Font {
	for i := 1; i < min(f.Len, 256); i++ {
		f.runes[gsets.CP437(byte(i))] = i
	}
	return f
}
