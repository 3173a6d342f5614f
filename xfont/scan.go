package xfont

import (
	"gxterm/internal/font/fontindex"
)

// scanFonts reads every font file. Tests replace it.
var scanFonts = fontindex.Load

// afford reports whether some new outline glyphs can be drawn now. If not, the glyph in hand is
// deferred, and the font files are scanned in the background if that is what it waits for.
func (s *Set) afford(glyphs int) bool {
	p := &s.pace
	if p.ready == nil || !s.scanning && s.outlines.Load() {
		return p.afford(glyphs)
	}
	if ready := p.ready; !s.scanning {
		s.scanning = true
		p.loop.Go(func() { s.scan(ready) })
	}
	p.postpone(holdIfNear)
	return false
}

// scan runs off the loop. Frames are held until it calls ready, so it does that whatever happens.
// After a panic the set has no outline fonts: to scan again would only panic again.
func (s *Set) scan(ready func()) {
	index := &fontindex.Installed{}
	defer func() {
		problem := recover()
		s.conn.Loop.Post(func() {
			defer ready()
			if s.scanning = false; problem != nil {
				s.warn("the search for outline fonts failed (%v); using core fonts only", problem)
			}
			s.outlines.Use(index)
		})
	}()
	index = scanFonts()
}
