package resample

import (
	"image"
	"image/color"
	"image/draw"
)

// Any is Picture for a picture of any kind.
func Any(src image.Image, to image.Rectangle) *image.RGBA {
	const maxRows = 1 << 8 // so that the sum of a column fits in a lane
	if p, ok := src.(*image.Paletted); ok && p.Rect.Dy() <= maxRows {
		return paletted(p, to)
	}
	whole := image.NewRGBA(src.Bounds())
	draw.Draw(whole, whole.Rect, src, whole.Rect.Min, draw.Src)
	return Picture(whole, to)
}

// paletted is the fast way for the pictures of emoji fonts. It sums each column first, four levels at a time.
func paletted(src *image.Paletted, to image.Rectangle) *image.RGBA {
	var palette [256]lanes
	for i, entry := range src.Palette[:min(len(src.Palette), len(palette))] {
		c := color.RGBAModel.Convert(entry).(color.RGBA)
		palette[i] = lanes(c.R) | lanes(c.G)<<16 | lanes(c.B)<<32 | lanes(c.A)<<48
	}
	dst, sums := image.NewRGBA(to), make([]lanes, src.Rect.Dx())
	across, down := areaAxes(src.Rect, to)
	for y, rows := range down.taps {
		clear(sums)
		for _, row := range rows {
			for x, index := range src.Pix[int(row.at)*src.Stride:][:len(sums)] {
				sums[x] += palette[index] * lanes(row.weight)
			}
		}
		for x, cols := range across.taps {
			for level := range 4 {
				var sum int64
				for _, col := range cols {
					sum += int64(uint16(sums[col.at]>>(16*level))) * col.weight
				}
				dst.Pix[y*dst.Stride+4*x+level] = byte(sum / (across.total * down.total))
			}
		}
	}
	return dst
}
