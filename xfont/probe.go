package xfont

import (
	"bytes"
	"image"

	"gxterm/internal/x11/xconn"
	"gxterm/internal/x11/xdraw"
)

// The core protocol tells which glyphs a font has only for all of them at once: QueryFont's reply
// is 786 KB for a font of Unicode. So the first characters are looked up one by one, for about
// 400 bytes each. The server draws a font's default character in the place of one that is missing,
// so a character is there if it differs from that.

const (
	// smallFont is the number of codes up to which a font is queried whole at once.
	smallFont = 256
	// A larger one is queried after this many probes: when they have cost as many bytes, or
	// on this machine, where bytes cost nothing, when the font is plainly in use.
	remoteProbes, localProbes = 2048, 32
)

// probe is one glyph, read back from the server.
type probe struct {
	question
	extents charInfo
	picture *image.Alpha // nil if the server refused
}

// inkBox is where any glyph of the font may have ink, from its origin.
func (i *fontInfo) inkBox() image.Rectangle {
	box := image.Rect(min(i.least.left, 0), -i.ascent, max(i.most.right, i.most.advance), i.descent)
	return box.Intersect(image.Rect(-2*maxCell, -2*maxCell, 2*maxCell, 2*maxCell))
}

// probe returns a glyph of an open font, or nil if that is deferred.
func (p *pool) probe(f *coreFont, code uint16, u urgency) *probe {
	pr := f.probes[code]
	if pr == nil {
		pr = p.newProbe(f, code)
	}
	known := p.pace.knows(&pr.question, u)
	if known || pr.queued {
		if f.probes == nil {
			f.probes = map[uint16]*probe{}
		}
		f.probes[code] = pr
	}
	if !known {
		return nil
	}
	return pr
}

func (p *pool) newProbe(f *coreFont, code uint16) *probe {
	pr, box := &probe{}, f.inkBox()
	var extents *xconn.Pending
	pr.send = func() *xconn.Pending {
		p.open(f)
		const oddLength = 1
		p.batch.Begin(opQueryTextExtents, oddLength)
		p.batch.U32(f.id)
		p.batch.Bytes([]byte{byte(code >> 8), byte(code)})
		extents = p.batch.Call(p.conn)
		return xdraw.AskGlyph(p.conn, f.id, code, box)
	}
	pr.learn = func(reply []byte, _ error) {
		pr.picture = xdraw.ReadGlyph(p.conn, reply, box)
		// The lengths of 32 bits are those of one glyph, so their lower halves will do.
		if e, err := extents.Reply(); err == nil {
			pr.extents = charInfo{int16At(e, 20), int16At(e, 24), int16At(e, 16), int16At(e, 12), int16At(e, 14)}
		}
	}
	return pr
}

// shapeAt returns the shape of a glyph, which is zero if the font lacks it or it is deferred.
func (p *pool) shapeAt(f *coreFont, code uint16, u urgency) glyphShape {
	if f.shapes == nil {
		if !p.describe(f, u) || !f.covers(code) {
			return 0
		}
		limit := localProbes
		if p.pace.remote {
			limit = min(remoteProbes, f.codes()/32)
		}
		if f.codes() > smallFont && (len(f.probes) < limit || f.probes[code] != nil) {
			return p.probedShape(f, code, u)
		}
		p.pace.knows(p.wholeQuery(f), u)
	}
	if int(code) < len(f.shapes) {
		return f.shapes[code]
	}
	return 0
}

func (p *pool) probedShape(f *coreFont, code uint16, u urgency) glyphShape {
	glyph, standIn := p.probe(f, code, u), p.probe(f, f.defaultChar, u)
	if glyph == nil || standIn == nil || glyph.picture == nil || standIn.picture == nil {
		return 0
	}
	if glyph != standIn && glyph.extents == standIn.extents && bytes.Equal(glyph.picture.Pix, standIn.picture.Pix) {
		return 0
	}
	return f.shapeOf(glyph.extents)
}
