package outline

import (
	"image"
	"image/draw"
	"math"

	"gxterm/internal/font/fontindex"
	"gxterm/internal/graphics/resample"
)

// strikeFor returns the size of the bitmaps to draw a face with, or 0 for its outlines. A face
// that has both needs bitmaps of the very size, and to be asked for them.
func (s *Set) strikeFor(f *font, cells int) int {
	pixels := float64(s.sizeOf(f, cells)) / float64(s.zoom)
	if f.entry.Is(fontindex.Bitmap) {
		return f.entry.NearestSize(s.askedOf(f))
	}
	if size := f.entry.NearestSize(pixels); float64(size) == math.Round(pixels) && s.renderingOf(f).bitmaps {
		return size
	}
	return 0
}

// drawStrike draws a cluster from a face's bitmaps, its marks over its base.
func (s *Set) drawStrike(c *cluster, ch choice) (Bitmap, bool) {
	size := s.strikeFor(ch.font, c.Cells)
	if size == 0 || ch.variant != 0 {
		return Bitmap{}, false
	}
	base, advance := ch.StrikeGlyph(ch.Glyph(ch.runes[0]), size)
	if base == nil {
		return Bitmap{}, false
	}
	width, height, baseline := c.Cells*s.cell.Width/s.zoom, s.cell.Height/s.zoom, s.cell.Ascent/s.zoom
	cramped := advance > width+1 && c.Cells == 1
	if cramped && c.BlankAfter {
		width *= 2
	}
	if ch.entry != s.mainEntry() {
		baseline = min(max(baseline, -base.Rect.Min.Y), height-base.Rect.Max.Y)
	}
	origin := image.Pt(max(width-advance, 0)/2, baseline)
	to := image.Rect(0, 0, width, height)
	from := image.Rect(0, 0, advance, height)
	if advance <= width+1 {
		to.Min.X, to.Max.X = min(max(origin.X+base.Rect.Min.X, -bilevelReach), 0), max(min(origin.X+base.Rect.Max.X, width+bilevelReach), width)
		from = to
	}
	canvas := image.NewAlpha(from)
	ch.stamp(canvas, base, origin)
	for _, r := range ch.runes[1:] {
		if g := ch.Glyph(r); g != 0 && !isInvisible(r) {
			if mark, markAdvance := ch.StrikeGlyph(g, size); mark != nil && markAdvance == 0 && mark.Rect.Min.X < 0 {
				ch.stamp(canvas, mark, origin.Add(image.Pt(advance, 0)))
			} else if mark != nil {
				ch.stamp(canvas, mark, origin)
			}
		}
	}
	img := resample.Mask(canvas, image.Rectangle{to.Min.Mul(s.zoom), to.Max.Mul(s.zoom)})
	b := bitmapOf(img.Rect, img.Pix, 0)
	b.Contextual = cramped
	return b, true
}

func (s *Set) mainEntry() *fontindex.Entry {
	if s.main == nil {
		return nil
	}
	return s.main.entry
}

// stamp adds a bitmap to a canvas, with the styles that its face lacks.
func (ch choice) stamp(canvas, glyph *image.Alpha, origin image.Point) {
	const rowsPerPixel = 5
	for y := glyph.Rect.Min.Y; y < glyph.Rect.Max.Y; y++ {
		row, at := image.Rect(glyph.Rect.Min.X, y, glyph.Rect.Max.X, y+1), origin
		if ch.slant {
			at.X += int(math.Floor(float64(-y-1) / rowsPerPixel))
		}
		draw.Draw(canvas, row.Add(at), glyph, row.Min, draw.Over)
		if at.X++; ch.embolden {
			draw.Draw(canvas, row.Add(at), glyph, row.Min, draw.Over)
		}
	}
}
