package outline

import (
	"math"
	"slices"

	"gxterm/internal/font/raster"
)

// zones is the heights at which the Latin letters of a face end, in font units. Greek and
// Cyrillic share them.
type zones struct {
	all []raster.Zone
	// xHeight is the top of the round small letters, or zero if the face has none.
	xHeight float32
}

func (f *font) letterZones() *zones {
	if f.zones != nil {
		return f.zones
	}
	f.zones = &zones{}
	for _, z := range [...]struct {
		flat, round string
		top         bool
	}{
		{"xzv", "oes", true}, {"xzn", "oes", false},
		{"HEZ", "OCS", true}, {"HEZ", "OCS", false},
		{"bdh", "bdh", true}, {"pq", "gjy", false},
	} {
		flat, hasFlat := f.medianExtreme(z.flat, z.top)
		round, hasRound := f.medianExtreme(z.round, z.top)
		if !hasFlat || !hasRound {
			continue
		}
		f.zones.all = append(f.zones.all, raster.Zone{Flat: flat, Round: round, Top: z.top})
		if z.flat == "xzv" {
			f.zones.xHeight = round
		}
	}
	return f.zones
}

func (f *font) medianExtreme(letters string, top bool) (float32, bool) {
	var heights []float32
	for _, r := range letters {
		if g := f.Glyph(r); g != 0 {
			if box := f.Outline(g).Bounds(); top {
				heights = append(heights, box.Max.Y)
			} else {
				heights = append(heights, box.Min.Y)
			}
		}
	}
	if heights == nil {
		return 0, false
	}
	slices.Sort(heights)
	return heights[len(heights)/2], true
}

// verticalScale adjusts a scale so that the x-height is a whole number of pixels. It rounds up
// from three eighths, because small letters read better a little too tall than too short.
func (z *zones) verticalScale(scale float32) float32 {
	height := z.xHeight * scale
	if height < 3 {
		return scale
	}
	return scale * float32(math.Floor(float64(height)+0.625)) / height
}

func (z *zones) scaled(scale float32) []raster.Zone {
	scaled := make([]raster.Zone, len(z.all))
	for i, zone := range z.all {
		scaled[i] = raster.Zone{Flat: zone.Flat * scale, Round: zone.Round * scale, Top: zone.Top}
	}
	return scaled
}
