package xfont

import (
	"encoding/binary"
	"image"
	"slices"
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/xconn"
)

// Opcodes of the core protocol.
const (
	opCloseFont         = 46
	opQueryFont         = 47
	opListFonts         = 49
	opListFontsWithInfo = 50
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
		ascent: int16At(reply, 52), descent: int16At(reply, 54),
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

	// shapes is indexed by code. It is nil until the font has been queried.
	shapes []glyphShape
	// ascii, unless 0, is taken for the shape of all of ASCII until then. That
	// keeps a reply of 12 bytes for each of 65,536 glyphs out of start-up.
	ascii glyphShape

	page    *image.Alpha // the glyphs last read back from the server
	pageRow byte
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

// pool opens and closes core fonts, and holds one coreFont for each name.
type pool struct {
	conn  *xconn.Conn
	batch xconn.Batch
	fonts map[string]*coreFont
	idle  []*coreFont // whose last user has gone since the last sweep
}

// font returns the font of a name, without opening it.
func (p *pool) font(x xlfd) *coreFont {
	f := p.fonts[x.name]
	if f == nil {
		f = &coreFont{xlfd: x, openAs: x.name, serial: uint16(len(p.fonts)), encode: encoderFor(x.charset)}
		if f.encode == nil {
			f.encode = below(0x10000)
		}
		if registry(x.charset) == "iso8859" {
			f.encode = withDECGraphics(f.encode)
		}
		p.fonts[x.name] = f
	}
	return f
}

// sendOpen is checked so that a failure is not reported as a stray error. The next query of the font shows it.
func (p *pool) sendOpen(name string) uint32 {
	id := p.conn.NewID()
	xproto.OpenFontChecked(p.conn.X, xproto.Font(id), uint16(len(name)), name)
	return id
}

func (p *pool) sendQuery(id uint32) *xconn.Pending {
	p.batch.Begin(opQueryFont, 0)
	p.batch.U32(id)
	return p.batch.Call(p.conn)
}

// sendList sends ListFonts or ListFontsWithInfo.
func (p *pool) sendList(opcode byte, pattern string, limit uint16) *xconn.Pending {
	p.batch.Begin(opcode, 0)
	p.batch.U16(limit)
	p.batch.I16(len(pattern))
	p.batch.Text(pattern)
	return p.batch.Call(p.conn)
}

// load opens and queries f, as far as that has not been done.
func (p *pool) load(f *coreFont) bool {
	if f.broken {
		return false
	}
	if f.id == 0 {
		f.id = p.sendOpen(f.openAs)
		f.opened++
	}
	if f.shapes == nil {
		if reply, err := p.sendQuery(f.id).Reply(); err != nil {
			p.conn.FreeID(f.id)
			f.id, f.broken = 0, true
		} else if !f.learnShapes(reply) {
			p.close(f)
			f.broken = true
		}
	}
	return !f.broken
}

func (p *pool) release(f *coreFont) {
	if f.users--; f.users == 0 {
		p.idle = append(p.idle, f)
	}
}

// reopenLimit is how often a font is opened before it stays open. Each opening
// makes the server read the whole file, so text that cycles through many
// languages must not cause one in every frame.
const reopenLimit = 3

// sweep closes the fonts that have no user.
func (p *pool) sweep() {
	for _, f := range p.idle {
		if f.users == 0 && f.opened < reopenLimit {
			p.close(f)
		}
	}
	p.idle = p.idle[:0]
}

func (p *pool) close(f *coreFont) {
	if f.id != 0 {
		p.closeID(f.id)
		f.id, f.page = 0, nil
	}
}

func (p *pool) closeID(id uint32) {
	p.batch.Begin(opCloseFont, 0)
	p.batch.U32(id)
	p.conn.Send(&p.batch)
	p.conn.FreeID(id)
}

// maxName is the length of the longest font name that the server takes.
const maxName = 255

// openNamed opens a font as the user names it and finds its real name. It
// returns nil if there is no such font. The font has no user yet.
func (p *pool) openNamed(name string) *coreFont {
	if len(name) > maxName {
		return nil
	}
	x := parseXLFD(name)
	if f := p.fonts[x.name]; f != nil && (f.id != 0 || p.load(f)) {
		return f
	}
	id := p.sendOpen(name)
	// A pattern need not list first the font that it opens.
	pattern := strings.ContainsAny(name, "*?")
	var reply []byte
	if pattern {
		reply, _ = p.sendQuery(id).Reply()
	} else {
		reply, _ = p.sendList(opListFontsWithInfo, name, 1).Reply()
	}
	if reply == nil {
		p.conn.FreeID(id)
		return nil
	}
	info, _, ok := readFontInfo(reply)
	if !ok {
		p.closeID(id)
		return nil
	}
	if !x.concrete() && info.realName != 0 {
		if r, err := xproto.GetAtomName(p.conn.X, info.realName).Reply(); err == nil && parseXLFD(r.Name).concrete() {
			x = parseXLFD(r.Name)
		}
	}
	f := p.font(x)
	if f.id != 0 {
		p.closeID(id)
		return f
	}
	f.id, f.openAs, f.fontInfo = id, name, info
	if pattern {
		f.learnShapes(reply)
	}
	return f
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
