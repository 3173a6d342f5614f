package xfont

import (
	"image"
	"image/draw"
	"sync"

	"gxterm/internal/x11/xconn"
	"gxterm/internal/x11/xdraw"
	"gxterm/langtag"
)

// The limits of a glyphCache. It may pass them by one frame's glyphs.
const (
	maxCachedGlyphs   = 1<<16 - 1
	maxCachedBytes    = 32 << 20 // on the server
	maxCachedClusters = 4096
	maxCachedPictures = 1024
	maxClasses        = 1024
)

// glyphKey names a cached glyph. It has no padding, so that it hashes as one word.
type glyphKey struct {
	code  rune   // a character, or a position in a font
	owner uint16 // a language's class or a font's serial
	kind  sourceKind
	form  uint8 // Style, Context.BlankAfter and Scale
}

type clusterKey struct {
	glyphKey
	text string
}

// cached is a glyph, or the fact that its source has none.
type cached struct {
	glyph xdraw.Glyph
	found bool
}

// glyphCache holds the glyphs that were rasterized on this side. When it is
// full it is emptied whole: what is on the screen comes back as it is redrawn.
type glyphCache struct {
	conn   *xconn.Conn
	batch  xconn.Batch // uploads
	render *xdraw.Render
	// findRender waits for the answer about render. It is nil until the server has been asked.
	findRender func() *xdraw.Render

	glyphs   map[glyphKey]cached
	clusters map[clusterKey]cached
	nfc      map[string]string
	classes  map[langtag.Tag]uint16
	words    wordCache
	// decoding has the colour glyphs that are on their way. undecodable says that one was damaged.
	decoding    map[clusterKey]*decoding
	undecodable bool

	set, subpixelSet uint32 // the glyph sets, once they are needed
	masks            uint32 // how many they hold
	pictures         []uint32
	scratch          [2]uint32
	bytes            int
}

// extension returns RENDER, or nil if the server has none.
func (c *glyphCache) extension() *xdraw.Render {
	if c.render == nil {
		c.prefetchExtension()
		c.render = c.findRender()
	}
	return c.render
}

func (c *glyphCache) prefetchExtension() {
	if c.findRender == nil {
		c.findRender = sync.OnceValue(xdraw.AskRender(c.conn))
	}
}

// class numbers a language. That of no language is 0.
func (c *glyphCache) class(tag langtag.Tag) uint16 {
	n, ok := c.classes[tag]
	if !ok && tag != "" {
		if c.classes == nil {
			c.classes = map[langtag.Tag]uint16{}
		}
		n = uint16(len(c.classes) + 1)
		c.classes[tag] = n
	}
	return n
}

func (c *glyphCache) lookup(key glyphKey, cluster string) (entry cached, ok bool) {
	if cluster == "" {
		entry, ok = c.glyphs[key]
	} else {
		entry, ok = c.clusters[clusterKey{key, cluster}]
	}
	return entry, ok
}

func (c *glyphCache) store(key glyphKey, cluster string, entry cached) {
	if c.glyphs == nil {
		c.glyphs, c.clusters = map[glyphKey]cached{}, map[clusterKey]cached{}
	}
	if cluster == "" {
		c.glyphs[key] = entry
	} else {
		c.clusters[clusterKey{key, cluster}] = entry
	}
}

// upload takes a picture in the coordinates of its cell. A nil picture is not found.
func (c *glyphCache) upload(picture image.Image, advance int) cached {
	switch p := picture.(type) {
	case *image.Alpha:
		return cached{c.uploadMask(p, advance), true}
	case xdraw.Subpixels:
		return cached{c.uploadSubpixels(p, advance), true}
	case *image.RGBA:
		if c.extension() != nil {
			return cached{c.uploadPicture(p), true}
		}
	}
	return cached{}
}

func (c *glyphCache) uploadSubpixels(mask xdraw.Subpixels, advance int) xdraw.Glyph {
	size := 4 * mask.Rect.Dx() * mask.Rect.Dy()
	if size == 0 || c.extension() == nil || size > xdraw.MaxGlyphPixels {
		grey := image.NewAlpha(mask.Rect)
		draw.Draw(grey, grey.Rect, mask.RGBA, grey.Rect.Min, draw.Src)
		return c.uploadMask(grey, advance)
	}
	if c.subpixelSet == 0 {
		c.subpixelSet = c.render.NewSubpixelSet(&c.batch)
	}
	c.bytes += size
	c.masks++
	c.render.AddSubpixelGlyph(&c.batch, c.subpixelSet, c.masks, mask, advance)
	return xdraw.Glyph{Kind: xdraw.Mask, ID: c.subpixelSet, Code: c.masks, Advance: int16(advance)}
}

func (c *glyphCache) uploadMask(a *image.Alpha, advance int) xdraw.Glyph {
	if a.Rect.Empty() {
		return xdraw.Glyph{}
	}
	size := (a.Rect.Dx() + 3) &^ 3 * a.Rect.Dy()
	c.bytes += size
	if c.extension() == nil || size > xdraw.MaxGlyphPixels {
		c.bytes += 8 * size // the rectangles take more room than the mask
		return xdraw.ShapeOf(a)
	}
	if c.set == 0 {
		c.set = c.render.NewGlyphSet(&c.batch)
	}
	c.masks++
	c.render.AddGlyph(&c.batch, c.set, c.masks, a, advance)
	return xdraw.Glyph{Kind: xdraw.Mask, ID: c.set, Code: c.masks, Advance: int16(advance)}
}

func (c *glyphCache) uploadPicture(p *image.RGBA) xdraw.Glyph {
	r := p.Rect
	if r.Empty() {
		return xdraw.Glyph{}
	}
	if c.scratch[0] == 0 {
		c.scratch = [2]uint32{c.conn.NewID(), c.conn.NewID()}
	}
	id := c.render.NewPicture(&c.batch, p, c.scratch)
	c.pictures = append(c.pictures, id)
	c.bytes += 4 * r.Dx() * r.Dy()
	return xdraw.Glyph{
		Kind: xdraw.Picture, ID: id, X: int16(r.Min.X), Y: int16(r.Min.Y), Advance: int16(r.Dx()), Code: uint32(r.Dy()),
	}
}

func (c *glyphCache) full() bool {
	return len(c.glyphs) > maxCachedGlyphs || c.bytes > maxCachedBytes || len(c.pictures) > maxCachedPictures ||
		len(c.clusters) > maxCachedClusters || len(c.nfc) > maxCachedClusters || len(c.classes) > maxClasses || c.words.full()
}

func (c *glyphCache) empty() {
	for _, set := range [...]uint32{c.set, c.subpixelSet} {
		if set != 0 {
			c.render.FreeGlyphSet(&c.batch, set)
		}
	}
	for _, id := range c.pictures {
		c.render.FreePicture(&c.batch, id)
	}
	c.conn.Send(&c.batch)
	for _, id := range append(c.pictures, c.set, c.subpixelSet, c.scratch[0], c.scratch[1]) {
		if id != 0 {
			c.conn.FreeID(id)
		}
	}
	*c = glyphCache{conn: c.conn, render: c.render, findRender: c.findRender}
}
