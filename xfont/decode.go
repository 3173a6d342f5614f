package xfont

import (
	"runtime"
	"slices"

	"gxterm/internal/font/outline"
)

// A colour emoji is a PNG, which takes as long to decode and scale as six letters take to draw.
// So a frame decodes only the first few new ones. The rest are decoded on all cores after it.
const picturesInFrame = 8

// decoding is a colour glyph that is decoded in the background.
type decoding struct {
	name   clusterKey
	cells  int
	scale  Scale
	bitmap outline.Bitmap
	sound  bool // the font was not damaged
}

// decodesLater reports whether the next new colour glyph is to be left for the background. Once one has
// been found damaged none is, since only drawing it at once leaves its font out and tries the next.
func (s *Set) decodesLater() bool {
	return s.pace.ready != nil && s.pace.pictures >= picturesInFrame && !s.cache.undecodable
}

// decodeLater defers the glyph in hand until it has been decoded.
func (s *Set) decodeLater(d *decoding) {
	if s.cache.decoding == nil {
		s.cache.decoding = map[clusterKey]*decoding{}
	}
	s.cache.decoding[d.name], s.pace.undecoded = d, append(s.pace.undecoded, d)
	s.pace.postpone(showMeanwhile)
}

// isDecoding reports whether the glyph in hand is on its way and can be waited for. If so, it is deferred.
func (s *Set) isDecoding(name clusterKey) bool {
	if s.pace.ready == nil || s.cache.decoding[name] == nil {
		return false
	}
	s.pace.postpone(showMeanwhile)
	return true
}

// startDecoding shares out the glyphs that a frame has left.
func (s *Set) startDecoding(ready func()) {
	all := s.pace.undecoded
	if s.pace.undecoded = nil; len(all) == 0 {
		return
	}
	for share := range slices.Chunk(all, max(len(all)/runtime.GOMAXPROCS(0)+1, picturesInFrame)) {
		s.conn.Loop.Go(func() {
			defer s.conn.Loop.Post(func() { s.takeDecoded(share, ready) }) // After a panic too, or they would stay blank.
			for _, d := range share {
				d.bitmap, d.sound = d.bitmap.Decode()
			}
		})
	}
}

func (s *Set) takeDecoded(share []*decoding, ready func()) {
	c := &s.cache
	for _, d := range share {
		if c.decoding[d.name] != d { // The cache has been emptied since.
			continue
		}
		if delete(c.decoding, d.name); d.sound {
			c.store(d.name.glyphKey, d.name.text, s.entryOf(d.bitmap, d.cells, d.scale))
		} else {
			c.undecodable = true
		}
	}
	if s.pace.idle == nil || s.pace.idle() { // New text brings a frame of its own.
		ready()
	}
}
