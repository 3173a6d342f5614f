package outline

import (
	"strings"
	"unicode"

	"gxterm/internal/font/fontfile"
	"gxterm/internal/font/raster"
	"gxterm/internal/unicode/script"
)

// A script may be taller than the cell, which was made for Latin letters. Its
// marks are then pressed towards the body of the letters, and only when the
// usual ones would keep less than this part of their height is it made smaller.
const leastMarkHeight = 0.8

// wordPen gives the outlines of one script in one face, in pixels. All of them
// share a size, a baseline and a height of the body, so that strokes meet.
type wordPen struct {
	font          *font
	scale, scaleY float32
	baseline      int // its row in the cell
	// The body of a plain letter ends at body, and the cell at top and bottom.
	body, top, bottom float32
	usual             pressing // for the script's usual marks
	pressings         map[raisedGlyph]pressing
	hinter            *raster.Hinter // nil if hinting is off
	outlines          map[pressedGlyph]raster.Path
}

type wordPenKey struct {
	font   *font
	script *script.Script
}

type raisedGlyph struct {
	id   fontfile.GlyphID
	rise int // in font units
}

// pressing is the factors that shorten what lies above the body, and below the baseline.
type pressing struct{ above, below float32 }

type pressedGlyph struct {
	raisedGlyph
	pressing
}

func (w *Words) pen(f *font, sc *script.Script) *wordPen {
	key := wordPenKey{f, sc}
	if w.pens[key] == nil {
		w.pens[key] = w.set.newWordPen(f, sc)
	}
	return w.pens[key]
}

// sampleBounds returns the box of a script's plain letter and that of its whole sample, in font units.
func sampleBounds(f *font, sc *script.Script) (letter, all raster.Rect) {
	var ink raster.Path
	for i, syllable := range strings.Fields(sc.Sample) {
		glyphs, _ := f.ShapeRun(nil, []rune(syllable), fontfile.Run{Script: sc.ID, RightToLeft: sc.RightToLeft})
		for _, g := range glyphs {
			path := f.Outline(g.ID)
			path.Translate(0, float32(g.Y))
			ink = append(ink, path...)
		}
		if i == 0 {
			letter = ink.Bounds()
		}
	}
	return letter, ink.Bounds()
}

func (s *Set) newWordPen(f *font, sc *script.Script) *wordPen {
	letter, all := sampleBounds(f, sc)
	height := float32(s.cell.Height)
	body, over, under := max(letter.Max.Y, 1), max(all.Max.Y-letter.Max.Y, 0), max(-all.Min.Y, 0)
	scale := min(s.pixels/float32(f.UnitsPerEm), height/(body+leastMarkHeight*(over+under)))
	p := &wordPen{font: f, scale: scale, scaleY: scale, body: body * scale, outlines: map[pressedGlyph]raster.Path{}, pressings: map[raisedGlyph]pressing{}}
	if s.hinting && p.body >= 3 {
		p.body = round(p.body + 0.125)
		p.scaleY = p.body / body
		p.hinter = &raster.Hinter{
			Em: scale * float32(f.UnitsPerEm), Bilevel: !s.antialias,
			Zones: []raster.Zone{{Flat: p.body, Round: p.body, Top: true}, {}},
		}
	}
	// The baseline is that of Latin text, as far as the marks allow.
	over, under = over*scale, under*scale
	p.baseline = min(s.cell.Ascent, s.cell.Height-int(round(leastMarkHeight*under)))
	p.baseline = min(max(p.baseline, int(round(p.body+leastMarkHeight*over))), s.cell.Height)
	p.top, p.bottom = float32(p.baseline), float32(p.baseline)-height
	p.usual = pressing{pressure(over, p.top-p.body), pressure(under, -p.bottom)}
	return p
}

// pressure returns the factor that brings a length within some room.
func pressure(length, room float32) float32 {
	if length <= room || length <= 0 {
		return 1
	}
	return max(room, 0) / length
}

// appendWord appends the outlines of a word's glyphs. A letter and its marks are pressed
// by the same factors, or a mark would be pushed into the letter or into the mark beneath it.
func (p *wordPen) appendWord(ink raster.Path, glyphs []fontfile.Placed, text []rune) raster.Path {
	// letters has, for each character, the start of the letter or ligature that it belongs to.
	letters := make([]int, len(text))
	for _, g := range glyphs {
		if !unicode.Is(unicode.Mn, text[g.Index]) {
			letters[g.Index] = g.Index
		}
	}
	for i := 1; i < len(letters); i++ {
		letters[i] = max(letters[i], letters[i-1])
	}
	for len(glyphs) > 0 {
		n, press := 0, p.usual
		for ; n < len(glyphs) && letters[glyphs[n].Index] == letters[glyphs[0].Index]; n++ {
			own := p.pressing(raisedGlyph{glyphs[n].ID, glyphs[n].Y})
			press = pressing{min(press.above, own.above), min(press.below, own.below)}
		}
		for _, g := range glyphs[:n] {
			start := len(ink)
			ink = append(ink, p.outline(pressedGlyph{raisedGlyph{g.ID, g.Y}, press})...)
			ink[start:].Translate(float32(g.X)*p.scale, 0)
		}
		glyphs = glyphs[n:]
	}
	return ink
}

func (p *wordPen) scaled(g raisedGlyph) raster.Path {
	path := p.font.Outline(g.id)
	path.Translate(0, float32(g.rise))
	path.Scale(p.scale, p.scaleY, raster.Point{})
	return path
}

// pressing returns what it takes to bring a glyph within the cell.
func (p *wordPen) pressing(g raisedGlyph) pressing {
	press, ok := p.pressings[g]
	if !ok {
		box := p.scaled(g).Bounds()
		press = pressing{pressure(box.Max.Y-p.body, p.top-p.body), pressure(-box.Min.Y, -p.bottom)}
		p.pressings[g] = press
	}
	return press
}

// outline returns a path that the caller must not change.
func (p *wordPen) outline(g pressedGlyph) raster.Path {
	path, ok := p.outlines[g]
	if ok {
		return path
	}
	path = p.scaled(g.raisedGlyph)
	path.Map(func(q raster.Point) raster.Point {
		if q.Y > p.body {
			q.Y = p.body + (q.Y-p.body)*g.above
		} else if q.Y < 0 {
			q.Y *= g.below
		}
		return q
	})
	if p.hinter != nil {
		p.hinter.Hint(path)
	}
	p.outlines[g] = path
	return path
}
