package boxdraw

import "math"

// weight is the kind of line that runs from the middle of a cell to one of its sides.
type weight byte

const (
	none   weight = '.'
	heavy  weight = 'h'
	double weight = 'd'
)

// arms has one word for each of U+2500..257F: the weights to the left, right, top and bottom.
// The letter l is a light line.
const arms = "" +
	"ll.. hh.. ..ll ..hh ll.. hh.. ..ll ..hh " + // ─ ━ │ ┃ ┄ ┅ ┆ ┇
	"ll.. hh.. ..ll ..hh .l.l .h.l .l.h .h.h " + // ┈ ┉ ┊ ┋ ┌ ┍ ┎ ┏
	"l..l h..l l..h h..h .ll. .hl. .lh. .hh. " + // ┐ ┑ ┒ ┓ └ ┕ ┖ ┗
	"l.l. h.l. l.h. h.h. .lll .hll .lhl .llh " + // ┘ ┙ ┚ ┛ ├ ┝ ┞ ┟
	".lhh .hhl .hlh .hhh l.ll h.ll l.hl l.lh " + // ┠ ┡ ┢ ┣ ┤ ┥ ┦ ┧
	"l.hh h.hl h.lh h.hh ll.l hl.l lh.l hh.l " + // ┨ ┩ ┪ ┫ ┬ ┭ ┮ ┯
	"ll.h hl.h lh.h hh.h lll. hll. lhl. hhl. " + // ┰ ┱ ┲ ┳ ┴ ┵ ┶ ┷
	"llh. hlh. lhh. hhh. llll hlll lhll hhll " + // ┸ ┹ ┺ ┻ ┼ ┽ ┾ ┿
	"llhl lllh llhh hlhl lhhl hllh lhlh hhhl " + // ╀ ╁ ╂ ╃ ╄ ╅ ╆ ╇
	"hhlh hlhh lhhh hhhh ll.. hh.. ..ll ..hh " + // ╈ ╉ ╊ ╋ ╌ ╍ ╎ ╏
	"dd.. ..dd .d.l .l.d .d.d d..l l..d d..d " + // ═ ║ ╒ ╓ ╔ ╕ ╖ ╗
	".dl. .ld. .dd. d.l. l.d. d.d. .dll .ldd " + // ╘ ╙ ╚ ╛ ╜ ╝ ╞ ╟
	".ddd d.ll l.dd d.dd dd.l ll.d dd.d ddl. " + // ╠ ╡ ╢ ╣ ╤ ╥ ╦ ╧
	"lld. ddd. ddll lldd dddd .l.l l..l l.l. " + // ╨ ╩ ╪ ╫ ╬ ╭ ╮ ╯
	".ll. .... .... .... l... ..l. .l.. ...l " + // ╰ ╱ ╲ ╳ ╴ ╵ ╶ ╷
	"h... ..h. .h.. ...h lh.. ..lh hl.. ..hl " // ╸ ╹ ╺ ╻ ╼ ╽ ╾ ╿

func (c canvas) box(r rune) {
	word := arms[(r-0x2500)*5:]
	across := axis{c, false, weight(word[0]), weight(word[1])}
	down := axis{c, true, weight(word[2]), weight(word[3])}
	switch {
	case r >= '╭' && r <= '╰':
		c.roundCorner(across.after != none, down.after != none)
		return
	case r >= '╱' && r <= '╳':
		c.diagonals(r != '╲', r != '╱')
		return
	}
	// A double line is a broad band with its middle taken out, which leaves its corners and
	// crossings open. Single lines go on top.
	across.bands(down)
	down.bands(across)
	across.gaps()
	down.gaps()
	across.singles(down)
	down.singles(across)
	if n := dashCount(r); n > 0 {
		if across.before != none {
			across.cutDashes(n)
		} else {
			down.cutDashes(n)
		}
	}
}

func dashCount(r rune) int {
	switch {
	case r >= '╌' && r <= '╏':
		return 2
	case r >= '┄' && r <= '┇':
		return 3
	case r >= '┈' && r <= '┋':
		return 4
	}
	return 0
}

func (c canvas) thickness(w weight) int {
	switch w {
	case none:
		return 0
	case heavy:
		return c.light + 2*((c.light+1)/2)
	case double:
		return 3 * c.light
	}
	return c.light
}

// axis is the two horizontal or the two vertical arms of a character.
type axis struct {
	c             canvas
	vertical      bool
	before, after weight
}

func (a axis) length() int {
	if a.vertical {
		return a.c.h
	}
	return a.c.w
}

// breadth is the thickness of the thicker arm, and at least that of a light line.
func (a axis) breadth() int {
	return max(a.c.thickness(a.before), a.c.thickness(a.after), a.c.light)
}

// run sets a part of the axis.
func (a axis) run(from, to, thickness int, alpha uint8) {
	if a.vertical {
		x0, x1 := centred(a.c.w, thickness)
		a.c.fill(x0, from, x1, to, alpha)
		return
	}
	y0, y1 := centred(a.c.h, thickness)
	a.c.fill(from, y0, to, y1, alpha)
}

func (a axis) bands(crossing axis) { a.doubles(crossing.breadth(), a.c.thickness(double), opaque) }

func (a axis) gaps() { a.doubles(a.c.light, a.c.light, 0) }

// doubles sets each double arm from its side of the cell through a hub of the given size.
func (a axis) doubles(hub, thickness int, alpha uint8) {
	from, to := centred(a.length(), hub)
	if a.before == double {
		a.run(0, to, thickness, alpha)
	}
	if a.after == double {
		a.run(from, a.length(), thickness, alpha)
	}
}

func (a axis) singles(crossing axis) {
	from, to := centred(a.length(), crossing.breadth())
	if crossing.before == double && crossing.after == double && a.before != a.after {
		// The stem of a tee ends at the nearer of the two lines.
		from, to = to-a.c.light, from+a.c.light
	}
	if a.before != double {
		a.run(0, to, a.c.thickness(a.before), opaque)
	}
	if a.after != double {
		a.run(from, a.length(), a.c.thickness(a.after), opaque)
	}
}

func (a axis) cutDashes(n int) {
	n = min(n, a.length()/2)
	for i := 1; i <= n; i++ {
		end := part(a.length(), i, n)
		a.run(end-max(1, a.length()/(3*n)), end, a.breadth(), 0)
	}
}

// roundCorner joins the middle of the right or left side to that of the bottom or top.
func (c canvas) roundCorner(right, down bool) {
	half := float64(c.light) / 2
	// outward turns a coordinate into a distance from the line's middle towards the joined
	// side, and says how far that side is.
	outward := func(length int, forward bool) (func(float64) float64, float64) {
		from, _ := centred(length, c.light)
		middle := float64(from) + half
		if forward {
			return func(v float64) float64 { return v - middle }, float64(length) - middle
		}
		return func(v float64) float64 { return middle - v }, middle
	}
	toX, roomX := outward(c.w, right)
	toY, roomY := outward(c.h, down)
	// The last pixel is straight, so that it equals the first of the neighbour.
	radius := max(0, min(roomX, roomY)-1)
	c.paint(func(x, y float64) bool {
		u, v := toX(x), toY(y)
		if u >= radius || v >= radius {
			return math.Abs(min(u, v)) <= half
		}
		return math.Abs(math.Hypot(u-radius, v-radius)-radius) <= half
	})
}

func (c canvas) diagonals(rising, falling bool) {
	w, h := float64(c.w), float64(c.h)
	if rising {
		c.stroke(0, h, w, 0)
	}
	if falling {
		c.stroke(0, 0, w, h)
	}
}

// scanLine draws lines 1, 3, 7 and 9 of the VT100's nine; line 5 is U+2500.
func (c canvas) scanLine(r rune) {
	quarter := int(r - 0xF800)
	if r <= 0x23BD {
		quarter = [...]int{0, 1, 3, 4}[r-0x23BA]
	}
	y := (c.h - c.light) * quarter / 4
	c.fill(0, y, c.w, y+c.light, opaque)
}
