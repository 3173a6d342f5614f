package xfont

import (
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// Opcodes of the core protocol.
const (
	opCloseFont         = 46
	opQueryFont         = 47
	opQueryTextExtents  = 48
	opListFonts         = 49
	opListFontsWithInfo = 50
)

// pool opens and closes core fonts, and holds one coreFont for each name.
type pool struct {
	conn  *xconn.Conn
	batch xconn.Batch
	fonts map[string]*coreFont
	idle  []*coreFont // whose last user has gone since the last sweep
	pace  *pace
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

// open opens f unless it is open. If nobody comes to use it, the next sweep closes it.
func (p *pool) open(f *coreFont) {
	if f.id == 0 {
		f.id = p.sendOpen(f.openAs)
		f.opened++
		p.idle = append(p.idle, f)
	}
}

// describe reports whether the fontInfo of f is known, which it is not if f is broken or that is deferred.
func (p *pool) describe(f *coreFont, u urgency) bool {
	if f.broken || f.height() > 0 {
		return !f.broken
	}
	if f.info == nil {
		f.info = &question{
			send: func() *xconn.Pending {
				p.open(f) // The server then reads the file only once.
				return p.sendList(opListFontsWithInfo, f.openAs, 1)
			},
			learn: func(reply []byte, _ error) {
				if info, _, ok := readFontInfo(reply); ok {
					f.fontInfo = info
				} else {
					p.giveUp(f, reply != nil)
				}
			},
		}
	}
	return p.pace.knows(f.info, u) && !f.broken
}

// wholeQuery returns the question that gives f its shapes.
func (p *pool) wholeQuery(f *coreFont) *question {
	if f.query == nil {
		f.query = &question{
			send: func() *xconn.Pending {
				p.open(f)
				return p.sendQuery(f.id)
			},
			learn: func(reply []byte, err error) {
				if f.probes = nil; !f.learnShapes(reply) {
					p.giveUp(f, err == nil)
				}
			},
		}
	}
	return f.query
}

// giveUp marks a font as broken. opened says that the server has it nonetheless.
func (p *pool) giveUp(f *coreFont, opened bool) {
	if f.broken = true; opened {
		p.close(f)
	} else if f.id != 0 {
		p.conn.FreeID(f.id)
		f.id = 0
	}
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
		f.id = 0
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
	if f := p.fonts[x.name]; f != nil && f.height() > 0 && !f.broken {
		p.open(f)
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
	} else {
		f.id, f.openAs = id, name
	}
	f.fontInfo = info
	if pattern {
		f.learnShapes(reply)
	}
	return f
}
