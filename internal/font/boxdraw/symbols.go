package boxdraw

import "math"

// powerline draws U+E0B0..E0BF: four shapes, each solid and as a line, then both mirrored.
func (c canvas) powerline(r rune) {
	w, h := float64(c.w), float64(c.h)
	light := float64(c.light)
	inEllipse := func(x, y, inset float64) bool { return math.Hypot(x/(w-inset), (y-h/2)/(h/2-inset)) <= 1 }
	switch r &^ 2 {
	case 0xE0B0:
		c.paint(func(x, y float64) bool { return x/w+math.Abs(2*y/h-1) <= 1 })
		// The base continues the background of the cell before, with no seam.
		c.fill(0, 0, 1, c.h, opaque)
	case 0xE0B1:
		reach := (light/2 + 0.1) * math.Hypot(1/w, 2/h)
		c.paint(func(x, y float64) bool { return math.Abs((x+light/2)/w+math.Abs(2*y/h-1)-1) <= reach })
	case 0xE0B4:
		c.paint(func(x, y float64) bool { return inEllipse(x, y, 0) })
		c.fill(0, 0, 1, c.h, opaque)
	case 0xE0B5:
		c.paint(func(x, y float64) bool { return inEllipse(x, y, 0) && !inEllipse(x, y, light) })
	case 0xE0B8:
		c.paint(func(x, y float64) bool { return x/w <= y/h })
	case 0xE0B9:
		c.diagonals(false, true)
	case 0xE0BC:
		c.paint(func(x, y float64) bool { return x/w+y/h <= 1 })
	case 0xE0BD:
		c.diagonals(true, false)
	}
	if r&2 != 0 {
		c.mirror()
	}
}

// keyboardSymbol draws the flying flag, the pulldown menu, and the open and solid apples.
func (c canvas) keyboardSymbol(r rune) {
	switch r {
	case 0xF810:
		c.paintSquare(flyingFlag)
	case 0xF811:
		c.pulldownMenu()
	case 0xF812:
		rim := float64(c.light) / float64(min(c.w, c.h))
		c.paintSquare(func(x, y float64) bool {
			return apple(x, y) && (!apple(x-rim, y) || !apple(x+rim, y) || !apple(x, y-rim) || !apple(x, y+rim))
		})
	case 0xF813:
		c.paintSquare(apple)
	}
}

// paintSquare paints a shape whose unit square is the largest square in the middle of the cell.
func (c canvas) paintSquare(s shape) {
	side := float64(min(c.w, c.h))
	left, top := (float64(c.w)-side)/2, (float64(c.h)-side)/2
	c.paint(func(x, y float64) bool { return s((x-left)/side, (y-top)/side) })
}

func flyingFlag(x, y float64) bool {
	y += 0.07 * math.Sin(2*math.Pi*x)
	inPane := func(v float64) bool { d := math.Abs(v - 0.5); return d > 0.06 && d < 0.46 }
	return inPane(x) && inPane(y)
}

func apple(x, y float64) bool {
	body := math.Hypot((math.Abs(x-0.5)-0.13)/0.33, (y-0.62)/0.43) <= 1
	leaf := math.Hypot((x-0.58+(y-0.05)*0.6)/0.09, (y-0.05)/0.15) <= 1
	return body || leaf
}

func (c canvas) pulldownMenu() {
	t := c.light
	x0, x1 := centred(c.w, max(1, min(c.w-t, c.h/2)))
	y0, y1 := centred(c.h, 9*t)
	c.fill(x0, y0, x1, y1, opaque)
	c.fill(x0+t, y0+t, x1-t, y1-t, 0)
	for y := y0 + 2*t; y < y1-2*t; y += 2 * t {
		c.fill(x0+2*t, y, x1-2*t, y+t, opaque)
	}
}
