package xcolor

import (
	"math"
	"sort"
	"strconv"
)

// vector is a colour as CIE XYZ, or as the intensities of red, green and blue.
type vector [3]float64

// parseInSpace reads a device-independent colour and gives what Xlib would for its
// default monitor. Xlib scales a*, b*, u* and v* down by 100 from the CIE's
// definitions, and so does this, to show the colours that xterm shows.
func parseInSpace(space string, parts []string) (Color, bool) {
	var v vector
	for i, part := range parts {
		var err error
		if v[i], err = strconv.ParseFloat(part, 64); err != nil || !(math.Abs(v[i]) < 1e6) {
			return Color{}, false
		}
	}
	within := func(x, most float64) bool { return x >= 0 && x <= most }
	switch space {
	case "rgbi":
		return fromIntensities(v), within(v[0], 1) && within(v[1], 1) && within(v[2], 1)
	case "ciexyz":
		return fromXYZ(v), within(v[1], 1)
	case "cieuvy":
		return fromXYZ(uvYToXYZ(v[0], v[1], v[2])), within(v[2], 1)
	case "ciexyy":
		d := 3 - 2*v[0] + 12*v[1]
		return fromXYZ(uvYToXYZ(4*v[0]/d, 9*v[1]/d, v[2])), within(v[0], 1) && within(v[1], 1) && within(v[2], 1)
	case "cielab":
		return fromXYZ(labToXYZ(v[0], v[1], v[2])), within(v[0], 100)
	case "cieluv":
		return fromXYZ(offWhite(v[0], v[1]/0.13, v[2]/0.13)), within(v[0], 100)
	case "tekhvc":
		// Hue 0 points from white to TekHVC's "best red".
		u, w := whiteUV()
		sin, cos := math.Sincos(v[0]*math.Pi/180 + math.Atan2(0.4931-w, 0.7127-u))
		chroma := v[2] / 7.50725
		return fromXYZ(offWhite(v[1], chroma*cos, chroma*sin)), within(v[1], 100) && v[2] >= 0
	}
	return Color{}, false
}

func white() (w vector) {
	for i := range w {
		w[i] = primaries[0][i] + primaries[1][i] + primaries[2][i]
	}
	return w
}

func whiteUV() (u, v float64) {
	w := white()
	d := w[0] + 15*w[1] + 3*w[2]
	return 4 * w[0] / d, 9 * w[1] / d
}

func uvYToXYZ(u, v, y float64) vector {
	if v == 0 {
		v = 1e-9
	}
	return vector{y * 9 * u / (4 * v), y, y * (12 - 3*u - 20*v) / (4 * v)}
}

func cube(x float64) float64 { return x * x * x }

// offWhite returns the colour of lightness l whose chromaticity is du/l, dv/l away from white's.
func offWhite(l, du, dv float64) vector {
	if l == 0 {
		return vector{}
	}
	y := cube((l + 16) / 116)
	if l < 8 {
		y = l / 903.29
	}
	u, v := whiteUV()
	return uvYToXYZ(u+du/l, v+dv/l, y)
}

func labToXYZ(l, a, b float64) vector {
	w := white()
	if l < 8 {
		y := l / 9.03292
		return vector{w[0] * (y + a/3893.5), y, w[2] * (y - b/1557.4)}
	}
	f := (l + 16) / 116
	return vector{w[0] * cube(f+a/5), cube(f), w[2] * cube(f-b/2)}
}

func determinant(m [3]vector) (d float64) {
	for i := range 3 {
		d += m[0][i] * (m[1][(i+1)%3]*m[2][(i+2)%3] - m[1][(i+2)%3]*m[2][(i+1)%3])
	}
	return d
}

// justInside stops a colour short of the gamut's edge, as Xlib's search for the edge
// does. It matters because the lowest values of a channel all give no light.
const justInside = 1 - 1e-9

// fromXYZ converts a colour. One that the monitor cannot show keeps its hue and
// lightness and moves towards grey.
func fromXYZ(xyz vector) Color {
	var rgb vector
	grey, share := min(xyz[1], 1), 1.0
	for i := range rgb {
		m := primaries
		m[i] = xyz
		rgb[i] = determinant(m) / determinant(primaries)
		if limit := min(max(rgb[i], 0), 1); limit != rgb[i] {
			share = min(share, (limit-grey)/(rgb[i]-grey)*justInside)
		}
	}
	for i := range rgb {
		rgb[i] = grey + share*(rgb[i]-grey)
	}
	return fromIntensities(rgb)
}

func fromIntensities(rgb vector) Color {
	var c [3]uint16
	for i, intensity := range rgb {
		table, want := &intensities[i], 1e6*intensity
		n := sort.Search(255, func(n int) bool { return float64(table[n]) >= want })
		if n > 0 && 2*want <= float64(table[n-1]+table[n]) {
			n--
		}
		c[i] = uint16(n * 0x101)
	}
	return Color{c[0], c[1], c[2]}
}
