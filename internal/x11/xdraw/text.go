package xdraw

import "image"

// maxItem is the most glyphs in an item of PolyText or CompositeGlyphs; a count of 255 changes the font.
const maxItem = 254

// UseRender gives the canvas the extension that Mask and Picture glyphs need.
func (c *Canvas) UseRender(r *Render) {
	if r != nil {
		c.render = r
	}
}

// Glyph draws the ink of g for the cell whose top left corner is x, y. Its Effects are left to the caller.
func (c *Canvas) Glyph(g *Glyph, x, y int, color Color) {
	x, y = x+int(g.X), y+int(g.Y)
	switch g.Kind {
	case Core:
		c.coreGlyph(g, x, y, color)
	case Mask:
		c.maskGlyph(g, x, y, color)
	case Picture:
		c.preparePicture()
		c.begin(c.render.major, renderComposite, opOver, g.ID, 0, c.picture)
		pairs(&c.batch, 0, 0, 0, 0, x, y, int(g.Advance), int(g.Code))
	case Shape:
		for _, r := range *g.Rects {
			c.Fill(r.Add(image.Pt(x, y)), color)
		}
	}
}

func (c *Canvas) coreGlyph(g *Glyph, x, y int, color Color) {
	b, open := &c.batch, &c.open
	opcode := byte(opPolyText8)
	if g.Code > 0xff || open.opcode == opPolyText16 {
		opcode = opPolyText16
	}
	gap := x - open.x
	switch {
	case !c.joins(opcode, g.ID, color) || y != open.y || gap != int(int8(gap)):
		c.setGC(color, g.ID)
		c.begin(opcode, 0, c.pixmap, c.gc)
		pairs(b, x, y)
		*open = openRequest{opcode: opcode, id: g.ID, color: color, y: y, item: b.Size()}
		b.U16(0)
	case gap != 0 || b.Open()[open.item] == maxItem:
		open.item = b.Size()
		b.U8(0)
		b.U8(byte(gap))
	}
	b.Open()[open.item]++
	if opcode == opPolyText16 {
		b.U8(byte(g.Code >> 8))
	}
	b.U8(byte(g.Code))
	open.x = x + int(g.Advance)
}

func (c *Canvas) maskGlyph(g *Glyph, x, y int, color Color) {
	b, open := &c.batch, &c.open
	opcode := byte(renderCompositeGlyphs16)
	if g.Code > 0xffff {
		opcode = renderCompositeGlyphs32
	}
	joined := c.joins(opcode, g.ID, color)
	if !joined {
		c.preparePicture()
		pen := c.pen(color)
		c.begin(c.render.major, opcode, opOver, pen, c.picture, 0, g.ID, 0)
		*open = openRequest{opcode: opcode, id: g.ID, color: color}
	}
	if !joined || x != open.x || y != open.y || b.Open()[open.item] == maxItem {
		b.Align()
		open.item = b.Size()
		b.U32(0)
		pairs(b, x-open.x, y-open.y)
	}
	b.Open()[open.item]++
	if opcode == renderCompositeGlyphs16 {
		b.U16(uint16(g.Code))
	} else {
		b.U32(g.Code)
	}
	open.x, open.y = x+int(g.Advance), y
}

// preparePicture makes sure that the pixmap has a picture, with the GC's clip.
func (c *Canvas) preparePicture() {
	if c.picture == 0 {
		c.picture, c.pictureClip = c.render.createPicture(&c.batch, c.pixmap, c.render.windowFormat()), c.bounds
	}
	clip := c.clip
	if clip.Empty() {
		clip = c.bounds
	}
	if clip != c.pictureClip {
		c.pictureClip = clip
		c.begin(c.render.major, renderSetClipRectangles, c.picture, 0)
		rect(&c.batch, clip)
	}
}

// maxPens is more than a palette has colours.
const maxPens = 300

// pen returns a picture of one colour. When there are too many, it replaces any of them.
func (c *Canvas) pen(color Color) uint32 {
	id, ok := c.pens[color]
	switch {
	case ok:
		return id
	case len(c.pens) < maxPens:
		id = c.conn.NewID()
	default:
		for old := range c.pens {
			id = c.pens[old]
			delete(c.pens, old)
			break
		}
		c.render.FreePicture(&c.batch, id)
	}
	if c.pens == nil {
		c.pens = map[Color]uint32{}
	}
	c.pens[color] = id
	c.begin(c.render.major, renderCreateSolidFill, id)
	r, g, b := color.Levels()
	pairs(&c.batch, int(r)*0x101, int(g)*0x101, int(b)*0x101, 0xffff)
	return id
}

// FreePens frees the solid fills that Mask glyphs have been drawn with.
func (c *Canvas) FreePens() {
	if c.pens == nil {
		return
	}
	c.open.opcode = 0
	for _, id := range c.pens {
		c.render.FreePicture(&c.batch, id)
	}
	c.Flush()
	for _, id := range c.pens {
		c.conn.FreeID(id)
	}
	c.pens = nil
}
