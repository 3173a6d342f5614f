package boxdraw

import "image"

// Missing draws the hollow box that stands for a character that no font has. The baseline is a row
// of the cell, and ascent and descent are those of the text beside it.
func Missing(cell image.Rectangle, baseline, ascent, descent int) *image.Alpha {
	line := max(1, cell.Dy()/24)
	box := image.Rect(cell.Min.X+line, baseline-ascent*3/4, cell.Max.X-line, baseline+descent/4)
	if box.Dx() < 3*line || box.Dy() < 3*line {
		box = cell
	}
	a := image.NewAlpha(box)
	for i := range a.Pix {
		if !box.Min.Add(image.Pt(i%a.Stride, i/a.Stride)).In(box.Inset(line)) {
			a.Pix[i] = 0xff
		}
	}
	return a
}
