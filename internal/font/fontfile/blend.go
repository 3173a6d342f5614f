package fontfile

import (
	"cmp"
	"image"
	"math"
	"slices"
)

// rgba is a premultiplied colour with parts from 0 to 1.
type rgba [4]float64

func pixel(img *image.RGBA, x, y int) rgba {
	c := img.RGBAAt(x, y)
	return rgba{float64(c.R) / 0xFF, float64(c.G) / 0xFF, float64(c.B) / 0xFF, float64(c.A) / 0xFF}
}

func mix(a rgba, aShare float64, b rgba, bShare float64) (sum rgba) {
	for i := range sum {
		sum[i] = a[i]*aShare + b[i]*bShare
	}
	return sum
}

// color returns an entry of the first palette. The entry that stands for the text colour is grey,
// which shows on any background.
func (p *painter) color(entry int, alpha float64) rgba {
	bgra := table{0x80, 0x80, 0x80, 0xFF}
	if entry != 0xFFFF {
		bgra = p.cpal.slice(p.cpal.u32(8)+4*(p.cpal.u16(12)+entry), 4)
	}
	alpha = min(max(alpha, 0), 1) * float64(bgra[3]) / 0xFF
	return rgba{alpha * float64(bgra[2]) / 0xFF, alpha * float64(bgra[1]) / 0xFF, alpha * float64(bgra[0]) / 0xFF, alpha}
}

// composite combines two colours by a mode of PaintComposite. Of the blend modes it has the
// three that shade and light a picture; the others put the source over the backdrop.
func composite(mode int, src, dst rgba) rgba {
	const screen, softLight, multiply = 13, 20, 23
	sa, da := src[3], dst[3]
	porterDuff := [...][2]float64{
		{0, 0}, {1, 0}, {0, 1}, {1, 1 - sa}, {1 - da, 1}, {da, 0}, {0, sa},
		{1 - da, 0}, {0, 1 - sa}, {da, 1 - sa}, {1 - da, sa}, {1 - da, 1 - sa}, {1, 1},
	}
	if mode < len(porterDuff) {
		return mix(src, porterDuff[mode][0], dst, porterDuff[mode][1])
	}
	out := mix(src, 1-da, dst, 1-sa)
	if sa*da == 0 {
		return out
	}
	for i := range 3 {
		s, d := src[i]/sa, dst[i]/da
		switch {
		case mode == screen:
			s += d - s*d
		case mode == multiply:
			s *= d
		case mode == softLight && s <= 0.5:
			s = d - (1-2*s)*d*(1-d)
		case mode == softLight:
			s = d + (2*s-1)*(math.Sqrt(d)-d)
		}
		out[i] += sa * da * s
	}
	out[3] += sa * da
	return out
}

type colorStop struct {
	offset float64
	color  rgba
}

// gradient returns the colours of a linear, radial or sweep gradient by pixel.
func (p *painter) gradient(t table, fromPixels affine) func(x, y int) rgba {
	const maxStops = 256
	line, stride := t[t.u24(1):], 6+4*int(t[0]&1)
	stops := make([]colorStop, min(line.u16(1), maxStops))
	for i := range stops {
		stop := line[3+i*stride:]
		stops[i] = colorStop{stop.fraction(0), p.color(stop.u16(2), stop.fraction(4))}
	}
	slices.SortStableFunc(stops, func(a, b colorStop) int { return cmp.Compare(a.offset, b.offset) })
	return func(px, py int) rgba {
		x, y := fromPixels.apply(float64(px)+0.5, -float64(py)-0.5)
		at := gradientOffset(t, x-t.units(4), y-t.units(6))
		if len(stops) == 0 || math.IsNaN(at) {
			return rgba{}
		}
		return colorAt(stops, line[0], at)
	}
}

// gradientOffset returns how far along its colour line a gradient is at a point, which is given
// relative to the gradient's first point. It returns NaN where the gradient has no colour.
func gradientOffset(t table, x, y float64) float64 {
	x0, y0 := t.units(4), t.units(6)
	switch t[0] &^ 1 {
	case paintLinear:
		// Lines of one colour are parallel to the line from the first point to the third.
		alongX, alongY := t.units(12)-x0, t.units(14)-y0
		return (x*alongY - y*alongX) / ((t.units(8)-x0)*alongY - (t.units(10)-y0)*alongX)
	case paintRadial:
		// The point lies on the circle that is this far from the first circle to the second.
		r0 := float64(t.u16(8))
		dx, dy, dr := t.units(10)-x0, t.units(12)-y0, float64(t.u16(14))-r0
		a, b, c := dx*dx+dy*dy-dr*dr, x*dx+y*dy+r0*dr, x*x+y*y-r0*r0
		near, far := c/(2*b), c/(2*b)
		if a != 0 {
			root := math.Sqrt(b*b - a*c)
			near, far = min((b-root)/a, (b+root)/a), max((b-root)/a, (b+root)/a)
		}
		for _, at := range [...]float64{far, near} {
			if r0+at*dr >= 0 {
				return at
			}
		}
	case paintSweep:
		halfTurns := math.Mod(math.Atan2(y, x)/math.Pi+2, 2)
		return (halfTurns - t.fraction(8) - 1) / (t.fraction(10) - t.fraction(8))
	}
	return math.NaN()
}

func colorAt(stops []colorStop, extend byte, at float64) rgba {
	const repeat, reflect = 1, 2
	first, last := stops[0], stops[len(stops)-1]
	if span := last.offset - first.offset; span > 0 {
		switch laps := (at - first.offset) / span; extend {
		case repeat:
			at = first.offset + span*(laps-math.Floor(laps))
		case reflect:
			at = first.offset + span*math.Abs(math.Remainder(laps, 2))
		}
	}
	switch i := slices.IndexFunc(stops, func(s colorStop) bool { return s.offset > at }); i {
	case 0:
		return first.color
	case -1:
		return last.color
	default:
		share := (at - stops[i-1].offset) / (stops[i].offset - stops[i-1].offset)
		return mix(stops[i-1].color, 1-share, stops[i].color, share)
	}
}
