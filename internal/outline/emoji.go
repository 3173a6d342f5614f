package outline

import (
	"image"
	"image/draw"

	"gxterm/internal/outline/catalog"
	"gxterm/internal/outline/fontfile"
	"gxterm/internal/outline/raster"
)

// drawColor draws a colour glyph as large as its cells allow. Of a sequence that the font does
// not join into one picture, it draws the first part.
func (s *Set) drawColor(c *cluster, ch choice, glyphs []fontfile.Placed) (Bitmap, bool) {
	if !ch.entry.Is(catalog.Color) || len(glyphs) == 0 {
		return Bitmap{}, false
	}
	room := image.Pt(c.Cells*s.cell.Width, s.cell.Height)
	picture := ch.Picture(glyphs[0].ID, room.Y)
	if picture == nil {
		picture = paintLayers(ch.font, glyphs[0].ID, 2*room.Y)
	}
	if picture == nil || picture.Bounds().Empty() {
		return Bitmap{}, false
	}
	size := picture.Bounds().Size()
	w := max(1, min(room.X, (size.X*room.Y+size.Y/2)/size.Y))
	h := max(1, min(room.Y, (size.Y*room.X+size.X/2)/size.X))
	return Bitmap{Left: (room.X - w) / 2, Top: (room.Y - h) / 2, Width: w, Height: h, Color: true, Pix: raster.Resize(picture, w, h).Pix}, true
}

// paintLayers returns a layered colour glyph at a size, or nil if the glyph has no layers.
func paintLayers(f *font, g fontfile.GlyphID, pixels int) image.Image {
	layers := f.Layers(g)
	if layers == nil {
		return nil
	}
	scale := float32(pixels) / float32(f.UnitsPerEm)
	// The frame includes the em square, so that a small picture stays small.
	em := image.Rect(0, -pixels*4/5, pixels, pixels/5)
	frame, paths := em, make([]raster.Path, len(layers))
	for i, layer := range layers {
		paths[i] = f.Outline(layer.ID)
		paths[i].Scale(scale, scale, raster.Point{})
		frame = frame.Union(paths[i].Bounds().Pixels())
	}
	picture := image.NewRGBA(frame.Intersect(em.Inset(-pixels)))
	for i, path := range paths {
		mask := path.Fill(picture.Rect)
		draw.DrawMask(picture, mask.Rect, image.NewUniform(layers[i].Color), image.Point{}, mask, mask.Rect.Min, draw.Over)
	}
	return picture
}
