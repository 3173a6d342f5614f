package xfont

import (
	"encoding/binary"
	"slices"

	"github.com/jezek/xgb/xproto"
)

// charInfo is the protocol's CHARINFO.
type charInfo struct{ left, right, advance, ascent, descent int }

func int16At(p []byte, at int) int { return int(int16(binary.LittleEndian.Uint16(p[at:]))) }

func readCharInfo(p []byte) charInfo {
	return charInfo{int16At(p, 0), int16At(p, 2), int16At(p, 4), int16At(p, 6), int16At(p, 8)}
}

// fontInfo is the start of a reply to QueryFont or ListFontsWithInfo, which have it in common.
type fontInfo struct {
	least, most       charInfo
	firstCol, lastCol int
	firstRow, lastRow int
	ascent, descent   int
	defaultChar       uint16
	realName          xproto.Atom // the FONT property
}

const fontInfoSize = 60

// readFontInfo also returns what follows the properties.
func readFontInfo(reply []byte) (info fontInfo, rest []byte, ok bool) {
	if len(reply) < fontInfoSize {
		return info, nil, false
	}
	le := binary.LittleEndian
	info = fontInfo{
		least: readCharInfo(reply[8:]), most: readCharInfo(reply[24:]),
		firstCol: int(le.Uint16(reply[40:])), lastCol: int(le.Uint16(reply[42:])),
		firstRow: int(reply[49]), lastRow: int(reply[50]),
		defaultChar: le.Uint16(reply[44:]),
		ascent:      int16At(reply, 52), descent: int16At(reply, 54),
	}
	rest = reply[fontInfoSize:]
	for n := le.Uint16(reply[46:]); n > 0 && len(rest) >= 8; n, rest = n-1, rest[8:] {
		if le.Uint32(rest) == xproto.AtomFont {
			info.realName = xproto.Atom(le.Uint32(rest[4:]))
		}
	}
	return info, rest, info.height() > 0 && info.most.advance > 0
}

func (i *fontInfo) height() int { return i.ascent + i.descent }

// codes is the size of the font's range, not all of which need have glyphs.
func (i *fontInfo) codes() int { return (i.lastRow - i.firstRow + 1) * (i.lastCol - i.firstCol + 1) }

func (i *fontInfo) covers(code uint16) bool {
	row, col := int(code>>8), int(code&0xff)
	if i.lastRow == 0 {
		row, col = 0, int(code)
	}
	return i.firstRow <= row && row <= i.lastRow && i.firstCol <= col && col <= i.lastCol
}

// glyphShape packs a glyph's advance and whether its ink leaves its box. Zero is no glyph.
type glyphShape uint8

const overhangs glyphShape = 0x80

func (g glyphShape) advance() int { return int(g&^overhangs) - 1 }

func (i *fontInfo) shapeOf(c charInfo) glyphShape {
	if c == (charInfo{}) {
		return 0
	}
	shape := glyphShape(min(max(c.advance, 0), 126) + 1)
	if c.left < 0 || c.right > c.advance || c.ascent > i.ascent || c.descent > i.descent {
		shape |= overhangs
	}
	return shape
}

// coreFont is a font on the server, open or not. What is learnt of it outlasts its closing.
type coreFont struct {
	xlfd
	fontInfo
	openAs string // the name to open it by
	serial uint16 // tells it from others in the glyph cache
	encode encoder

	id     uint32 // 0 while closed
	users  int
	opened int  // how many times
	broken bool // it cannot be opened

	info, query *question // for fontInfo and for shapes, once they are needed
	probes      map[uint16]*probe

	// shapes is indexed by code. It is nil until the font has been queried.
	shapes []glyphShape
	// ascii, unless 0, is taken for the shape of all of ASCII until then. That
	// keeps a reply of 12 bytes for each of 65,536 glyphs out of start-up.
	ascii glyphShape
}

func (f *coreFont) learnShapes(reply []byte) bool {
	info, chars, ok := readFontInfo(reply)
	if !ok {
		return false
	}
	f.fontInfo = info
	f.shapes = make([]glyphShape, min(info.lastRow<<8+info.lastCol+1, 1<<16))
	uniform := len(chars) == 0
	for row := info.firstRow; row <= info.lastRow; row++ {
		for code := row<<8 + info.firstCol; code <= row<<8+info.lastCol && code < len(f.shapes); code++ {
			if uniform {
				f.shapes[code] = info.shapeOf(info.most)
			} else if len(chars) >= 12 {
				f.shapes[code], chars = info.shapeOf(readCharInfo(chars)), chars[12:]
			}
		}
	}
	return true
}

// assumeASCII lets a font of one width draw ASCII before it has been queried.
func (f *coreFont) assumeASCII() {
	covers := f.firstRow == 0 && f.firstCol <= ' ' && f.lastCol >= '~'
	latin := slices.Contains([]string{"iso10646", "iso8859", "iso646", "koi8"}, registry(f.charset))
	if covers && latin && f.least.advance == f.most.advance {
		bounds := f.most
		bounds.left = f.least.left
		f.ascii = f.shapeOf(bounds)
	}
}
