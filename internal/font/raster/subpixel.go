package raster

import (
	"image"
	"slices"
)

// Panel describes the pixels of a screen, each of which is three stripes.
type Panel struct {
	// Vertical says that the stripes lie one above the other, and Reversed that blue comes first.
	Vertical, Reversed bool
	Filter             *Filter
}

// Filter spreads the ink of a stripe over its neighbours, so that edges show little colour. For
// each of a pixel's stripes it has the shares, out of 256, of the five stripes around that.
type Filter [3][5]int

// FreeType's filters.
var (
	NoFilter      = &Filter{{2: 256}, {2: 256}, {2: 256}}
	DefaultFilter = &Filter{{8, 77, 86, 77, 8}, {8, 77, 86, 77, 8}, {8, 77, 86, 77, 8}}
	LightFilter   = &Filter{{0, 85, 86, 85, 0}, {0, 85, 86, 85, 0}, {0, 85, 86, 85, 0}}
	// LegacyFilter keeps the ink within its pixel.
	LegacyFilter = &Filter{{0, 0, 177, 59, 20}, {0, 43, 170, 43, 0}, {20, 59, 177, 0, 0}}
)

// FillSubpixels is Fill with a coverage for each colour. The alpha is the greatest of the three.
func (p Path) FillSubpixels(clip image.Rectangle, panel Panel) *image.RGBA {
	step, factor := image.Pt(1, 0), image.Pt(3, 1)
	if panel.Vertical {
		step, factor = image.Pt(0, 1), image.Pt(1, 3)
	}
	finer := func(q image.Point) image.Point { return image.Pt(q.X*factor.X, q.Y*factor.Y) }
	area := p.Bounds().Pixels()
	area = image.Rectangle{area.Min.Sub(step), area.Max.Add(step)}.Intersect(clip)
	stretched := slices.Clone(p)
	stretched.Scale(float32(factor.X), float32(factor.Y), Point{})
	stripes := stretched.Fill(image.Rectangle{finer(area.Min), finer(area.Max)})
	if stripes.Rect.Empty() {
		return &image.RGBA{}
	}
	img := image.NewRGBA(area)
	for i := range len(img.Pix) / 4 {
		first, pixel := finer(area.Min.Add(image.Pt(i%area.Dx(), i/area.Dx()))), img.Pix[4*i:][:4]
		var near [7]int
		for n := range near {
			at := first.Add(step.Mul(n - 2))
			near[n] = int(stripes.AlphaAt(at.X, at.Y).A)
		}
		for stripe, shares := range panel.Filter {
			sum := 0
			for n, share := range shares {
				sum += share * near[stripe+n]
			}
			pixel[stripe] = uint8(sum >> 8)
		}
		if pixel[3] = max(pixel[0], pixel[1], pixel[2]); panel.Reversed {
			pixel[0], pixel[2] = pixel[2], pixel[0]
		}
	}
	return img
}
