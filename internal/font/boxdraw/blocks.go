package boxdraw

func (c canvas) block(r rune) {
	switch {
	case r == '▀':
		c.mosaic(0b0011, 2)
	case r == '▄':
		c.mosaic(0b1100, 2)
	case r <= '█':
		c.fill(0, min(part(c.h, int('█'-r), 8), c.h-1), c.w, c.h, opaque)
	case r <= '▏':
		c.fill(0, 0, max(1, part(c.w, int('▐'-r), 8)), c.h, opaque)
	case r == '▐':
		c.mosaic(0b1010, 2)
	case r <= '▓':
		// An even tint has no pattern that could break at the edge of a cell.
		c.fill(0, 0, c.w, c.h, uint8(r-'▐')*64)
	case r == '▔':
		c.fill(0, 0, c.w, max(1, part(c.h, 1, 8)), opaque)
	case r == '▕':
		c.fill(min(part(c.w, 7, 8), c.w-1), 0, c.w, c.h, opaque)
	default:
		quadrants := [...]int{0b0100, 0b1000, 0b0001, 0b1101, 0b1001, 0b0111, 0b1011, 0b0010, 0b0110, 0b1110}
		c.mosaic(quadrants[r-'▖'], 2)
	}
}

// sextant counts through the 64 patterns, less the four that are older characters: the blank,
// the full block and the two half blocks.
func (c canvas) sextant(r rune) {
	bits := int(r-0x1FB00) + 1
	for _, half := range [...]int{0b010101, 0b101010} {
		if bits >= half {
			bits++
		}
	}
	c.mosaic(bits, 3)
}

// octant counts through the 256 patterns, less the 26 that other characters have.
func (c canvas) octant(r rune) {
	bits := 0
	for next := rune(0x1CD00); next <= r; {
		bits++
		switch bits {
		case 0x01, 0x02, 0x40, 0x80, 0x14, 0x28, 0x03, 0x3f, 0xc0, 0xfc: // those of octantElsewhere, and two lower blocks
		default:
			if quadrants := bits&0x33 == bits>>2&0x33; !quadrants {
				next++
			}
		}
	}
	c.mosaic(bits, 4)
}

// octantElsewhere returns the pattern of a character that completes the octants, or zero.
func octantElsewhere(r rune) int {
	switch r {
	case 0x1CEA8:
		return 0x01
	case 0x1CEAB:
		return 0x02
	case 0x1CEA3:
		return 0x40
	case 0x1CEA0:
		return 0x80
	case 0x1FBE6:
		return 0x14
	case 0x1FBE7:
		return 0x28
	case 0x1FB82:
		return 0x03
	case 0x1FB85:
		return 0x3f
	}
	return 0
}

// mosaic fills parts of a grid of two columns. Bit 0 is the top left part and bit 1 the top right.
func (c canvas) mosaic(bits, rows int) {
	for i := range 2 * rows {
		if bits>>i&1 != 0 {
			col, row := i%2, i/2
			c.fill(part(c.w, col, 2), part(c.h, row, rows), part(c.w, col+1, 2), part(c.h, row+1, rows), opaque)
		}
	}
}

// braille spaces its dots evenly from cell to cell, since programs plot graphs with them.
func (c canvas) braille(r rune) {
	size := max(1, min((c.w+1)/4, (c.h+2)/8))
	dots := [...]struct{ col, row int }{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}}
	for i, dot := range dots {
		if r>>i&1 != 0 {
			x := (c.w*(2*dot.col+1) - 2*size + 2) / 4
			y := (c.h*(2*dot.row+1) - 4*size + 4) / 8
			c.fill(x, y, x+size, y+size, opaque)
		}
	}
}
