package outline

import (
	"math"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"gxterm/internal/font/fontindex"
	"gxterm/internal/font/raster"
)

// Canonical combining classes, which say where a mark goes.
const (
	classAttachedBelow = 202
	classHorn          = 216
	classBelow         = 220
	classAbove         = 230
	classAboveRight    = 232
	classDoubleBelow   = 233
	classDoubleAbove   = 234
	classIotaSubscript = 240
)

// addAccent places a mark for which the font has no rule: centred on the ink so far, and clear
// of it above or below. Heights move by whole pixels, which keeps the mark's hinting.
func addAccent(ink, mark raster.Path, r rune, advance float32) raster.Path {
	base, box := ink.Bounds(), mark.Bounds()
	if len(ink) == 0 {
		mark.Translate(advance/2-box.Centre().X, 0)
		return mark
	}
	dx, dy := base.Centre().X-box.Centre().X, float32(0)
	gap := max(0.8, box.Height()/4)
	switch norm.NFD.PropertiesString(string(r)).CCC() {
	case classAbove, classDoubleAbove:
		dy = base.Max.Y + gap - box.Min.Y
	case classBelow, classDoubleBelow, classIotaSubscript:
		dy = base.Min.Y - gap - box.Max.Y
	case classAttachedBelow:
		dy = base.Min.Y - box.Max.Y
	case classHorn, classAboveRight:
		dx, dy = base.Max.X-box.Centre().X, base.Max.Y-box.Centre().Y
	default:
		dy = base.Centre().Y - box.Centre().Y
	}
	mark.Translate(dx, round(dy))
	return append(ink, mark...)
}

// overhang is how far ink may reach out of its cells and be cut off there. The loss is too faint
// to see, whereas moving or scaling a glyph blurs all of it.
const overhang = 0.3

// isCramped reports whether a symbol would have to shrink visibly to fit one cell. A letter or a
// digit never counts, since it must be of one size wherever it stands in its word.
func (s *Set) isCramped(ink raster.Path, c *cluster) bool {
	const tolerated = 1.15
	return c.Cells == 1 && ink.Bounds().Width() > tolerated*float32(s.cell.Width) && !unicode.In(c.base(), unicode.L, unicode.Nd, unicode.M)
}

// fit moves and shrinks ink, drawn from the origin with the given advance, so that it lies in its
// cells. It returns the row of the cell that the baseline is on.
func (s *Set) fit(ink raster.Path, advance float32, cells int, c *cluster, ch choice) (baseline int) {
	width, baseline := float32(cells*s.cell.Width), s.cell.Ascent
	if isCJK(c.base()) && c.Cells == 2 {
		// All Han characters move together, as far as their common square needs.
		const above, below = 0.84, 0.08
		baseline = max(baseline, int(math.Ceil(float64(above*s.widePixels-0.1))))
		baseline = min(baseline, s.cell.Height-int(round(below*s.widePixels)))
	}
	// Letters keep their height, so that a word stays level. Symbols keep their shape.
	narrowest := float32(1)
	if unicode.In(c.base(), unicode.L, unicode.Nd, unicode.P) || ch.step == stepMain && ch.entry.Is(fontindex.Monospaced) {
		narrowest = 0.55
	}
	if box := ink.Bounds(); cells > c.Cells && box.Width() < width {
		// What is left of the second cell still parts the symbol from the next word.
		ink.Translate(-float32(math.Floor(float64(box.Min.X))), 0)
	} else if ch.step != stepMain || s.renderingOf(ch.font).antialias || max(advance-width, width-advance) > 1 ||
		box.Min.X < -bilevelReach || box.Max.X > width+bilevelReach {
		fitWidth(ink, advance, width, narrowest)
	}
	fitHeight(ink, float32(baseline), float32(s.cell.Height-baseline), narrowest < 1)
	return baseline
}

// fitWidth centres the advance in the cells. Ink that is too wide is condensed, down to the given
// proportion, and beyond that made smaller as a whole.
func fitWidth(ink raster.Path, advance, width, narrowest float32) {
	box := ink.Bounds()
	dx := float32(int((width - advance + 0.99) / 2))
	if advance <= 0 || advance > width+1 {
		dx = width/2 - box.Centre().X
	}
	switch {
	case box.Width() > width+2*overhang:
		sx := width / box.Width()
		pivot := box.Centre()
		if narrowest < 1 {
			pivot.Y = 0
		}
		ink.Scale(sx, min(1, sx/narrowest), pivot)
		dx = width/2 - pivot.X
	case box.Min.X+dx < -overhang:
		dx = -overhang - box.Min.X
	case box.Max.X+dx > width+overhang:
		dx = width + overhang - box.Max.X
	}
	ink.Translate(dx, 0)
}

// fitHeight brings ink between the top and the bottom of the cell. A letter stays on the baseline
// and is pressed together; anything else is moved, and shrunk only if it has to be.
func fitHeight(ink raster.Path, ascent, descent float32, letter bool) {
	box := ink.Bounds()
	over, under := box.Max.Y-ascent, -descent-box.Min.Y
	switch {
	case over <= 2*overhang && under <= 2*overhang:
	case letter && box.Min.Y < ascent/2 && box.Max.Y > ascent/2:
		up, down := min(1, ascent/box.Max.Y), float32(1)
		if under > 0 {
			down = descent / -box.Min.Y
		}
		ink.Map(func(q raster.Point) raster.Point {
			return raster.Point{X: q.X, Y: max(q.Y, 0)*up + min(q.Y, 0)*down}
		})
	case box.Height() > ascent+descent:
		scale := (ascent + descent) / box.Height()
		ink.Scale(scale, scale, box.Centre())
		ink.Translate(0, (ascent-descent)/2-box.Centre().Y)
	case over > 0:
		ink.Translate(0, -round(over))
	default:
		ink.Translate(0, round(under))
	}
}
