package outline

import (
	"image"

	"gxterm/internal/font/fontfile"
	"gxterm/internal/font/fontindex"
	"gxterm/internal/graphics/resample"
)

// drawColor draws a colour glyph as large as its cells allow. Of a sequence that the font does
// not join into one picture, it draws the first part.
func (s *Set) drawColor(c *cluster, ch choice, glyphs []fontfile.Placed) (Bitmap, bool) {
	if !ch.entry.Is(fontindex.Color) || len(glyphs) == 0 {
		return Bitmap{}, false
	}
	cells := c.Cells
	if c.BlankAfter {
		cells = 2
	}
	room, contextual := image.Pt(cells*s.cell.Width, s.cell.Height), c.Cells == 1
	if c.DecodeLater {
		if data := ch.PNG(glyphs[0].ID, room.Y); data != nil {
			return Bitmap{Decode: func() (Bitmap, bool) { return fitPicture(data.Decode(), room, contextual) }}, true
		}
	}
	return fitPicture(ch.Picture(glyphs[0].ID, room.Y), room, contextual)
}

// fitPicture scales a picture, which may be nil, to the middle of some room.
func fitPicture(picture image.Image, room image.Point, contextual bool) (Bitmap, bool) {
	if picture == nil || picture.Bounds().Empty() {
		return Bitmap{}, false
	}
	size := picture.Bounds().Size()
	w := max(1, min(room.X, (size.X*room.Y+size.Y/2)/size.Y))
	h := max(1, min(room.Y, (size.Y*room.X+size.X/2)/size.X))
	fitted := resample.Any(picture, image.Rect(0, 0, w, h))
	return Bitmap{
		Left: (room.X - w) / 2, Top: (room.Y - h) / 2, Width: w, Height: h, Pix: fitted.Pix,
		Color: true, Contextual: contextual,
	}, true
}
