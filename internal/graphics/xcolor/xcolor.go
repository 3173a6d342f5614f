// Package xcolor parses colours as XParseColor does, without a server.
package xcolor

import (
	"fmt"
	"strconv"
	"strings"
)

//go:generate go run gen_names.go
//go:generate xvfb-run go run gen_screen.go

// Color has 16 bits a channel, as X colours do.
type Color struct{ R, G, B uint16 }

// RGB8 returns the channels as a server with 8 bits for each shows them.
func (c Color) RGB8() (r, g, b uint8) { return uint8(c.R >> 8), uint8(c.G >> 8), uint8(c.B >> 8) }

// Parse reads a colour name, #RGB with one to four digits a channel, rgb:R/G/B,
// or three numbers in one of the spaces rgbi, CIEXYZ, CIEuvY, CIExyY, CIELab,
// CIELuv and TekHVC. Case does not matter, nor do spaces in a name.
func Parse(spec string) (Color, error) {
	if c, ok := parse(strings.ToLower(spec)); ok {
		return c, nil
	}
	return Color{}, fmt.Errorf("%.60q is not a colour", spec)
}

func parse(spec string) (Color, bool) {
	if digits, ok := strings.CutPrefix(spec, "#"); ok {
		return parseSharp(digits)
	}
	space, values, ok := strings.Cut(spec, ":")
	if !ok {
		return lookup(spec)
	}
	parts := strings.SplitN(values, "/", 4)
	if len(parts) != 3 {
		return Color{}, false
	}
	if space == "rgb" {
		return parseScaled(parts)
	}
	return parseInSpace(space, parts)
}

// parseSharp reads the old form, whose digits are the high bits: #f00 is #f00000.
func parseSharp(digits string) (Color, bool) {
	n := len(digits) / 3
	if n < 1 || n > 4 || len(digits) != 3*n {
		return Color{}, false
	}
	var c [3]uint16
	for i := range c {
		v, err := strconv.ParseUint(digits[i*n:(i+1)*n], 16, 16)
		if err != nil {
			return Color{}, false
		}
		c[i] = uint16(v << (16 - 4*n))
	}
	return Color{c[0], c[1], c[2]}, true
}

// parseScaled reads the parts of rgb:R/G/B, each a fraction of its largest value.
func parseScaled(parts []string) (Color, bool) {
	var c [3]uint16
	for i, part := range parts {
		v, err := strconv.ParseUint(part, 16, 16)
		if err != nil || len(part) > 4 {
			return Color{}, false
		}
		c[i] = uint16(v * 0xffff / (1<<(4*len(part)) - 1))
	}
	return Color{c[0], c[1], c[2]}, true
}

func lookup(name string) (Color, bool) {
	key := " " + strings.ReplaceAll(name, " ", "") + "="
	_, rest, ok := strings.Cut(names, key)
	if !ok {
		return Color{}, false
	}
	return parseScaled([]string{rest[0:2], rest[2:4], rest[4:6]})
}
