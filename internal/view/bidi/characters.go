package bidi

import (
	"slices"
	"strings"
	"unicode/utf8"

	class "golang.org/x/text/unicode/bidi"

	"gxterm/term"
)

//go:generate go run gen.go

const (
	firstRightToLeft   = 0x0590
	paragraphSeparator = 0x2029
	objectReplacement  = 0xFFFC
	imagePlaceholder   = 0x10EEEE // of kitty's graphics protocol
)

// mayRunRightToLeft is true of the blocks that Unicode keeps for such scripts,
// and of the controls that start such text.
func mayRunRightToLeft(r rune) bool {
	switch {
	case r < 0x2000:
		return r >= firstRightToLeft && r < 0x0900
	case r < 0xFB1D:
		return r == 0x200F || r == 0x202B || r == 0x202E || r == 0x2067
	}
	return r < 0xFE00 || r >= 0xFE70 && r < 0xFEFF || r >= 0x10800 && r < 0x11000 || r >= 0x1E800 && r < 0x1F000
}

func hasRightToLeft(cells []term.Cell) bool {
	for i := range cells {
		c := &cells[i]
		if c.Rune >= firstRightToLeft && mayRunRightToLeft(c.Rune) || c.Cluster != "" && strings.ContainsFunc(c.Cluster, mayRunRightToLeft) {
			return true
		}
	}
	return false
}

func showsImage(c *term.Cell) bool { return c.Tile.Image != nil || c.Rune == imagePlaceholder }

// appendText appends at least one character for a cell.
func appendText(text []rune, c *term.Cell) []rune {
	if showsImage(c) {
		return append(text, objectReplacement)
	}
	text = append(text, max(c.Rune, ' '))
	for i, r := range c.Cluster {
		if i > 0 && r != paragraphSeparator { // Only the end of a line ends a paragraph.
			text = append(text, r)
		}
	}
	return text
}

func classOf(r rune) class.Class {
	p, _ := class.LookupRune(r)
	return p.Class()
}

func isIsolateControl(r rune) bool { return r >= 0x2066 && r <= 0x2069 }

// separatesRuns reports whether a character of no width has a level of its own.
func separatesRuns(r rune) bool {
	return r == 0x200E || r == 0x200F || r == 0x061C || isIsolateControl(r)
}

// isWhiteSpace is in the sense of rule L1.
func isWhiteSpace(r rune) bool { return classOf(r) == class.WS || isIsolateControl(r) }

// firstStrong is rules P2 and P3: the direction of the first letter that is not in an isolate.
func firstStrong(text []rune, otherwise level) level {
	depth := 0
	for _, r := range text {
		switch c := classOf(r); {
		case c == class.LRI || c == class.RLI || c == class.FSI:
			depth++
		case c == class.PDI:
			depth = max(depth-1, 0)
		case depth == 0 && c == class.L:
			return 0
		case depth == 0 && (c == class.R || c == class.AL):
			return 1
		}
	}
	return otherwise
}

// boxPairs has the box-drawing characters that are each other's mirror images.
var boxPairs = []rune("┌┐┍┑┎┒┏┓└┘┕┙┖┚┗┛├┤┝┥┞┦┟┧┠┨┡┩┢┪┣┫┭┮┱┲┵┶┹┺┽┾╃╄╅╆╉╊╒╕╓╖╔╗╘╛╙╜╚╝╞╡╟╢╠╣╭╮╯╰╱╲╴╶╸╺╼╾")

// mirror is rule L4.
func mirror(r rune, boxes bool) rune {
	if r < '(' || r >= firstRightToLeft && r < 0x0F00 || r > 0xFFFF {
		return r
	}
	if i, ok := slices.BinarySearch(mirrored[:], uint16(r)); ok {
		return rune(mirrorImages[i])
	}
	if boxes {
		if i := slices.Index(boxPairs, r); i >= 0 {
			return boxPairs[i^1]
		}
	}
	return r
}

func mirrorCell(c *term.Cell, boxes bool) {
	image := mirror(c.Rune, boxes)
	if image != c.Rune && c.Cluster != "" {
		c.Cluster = string(image) + c.Cluster[utf8.RuneLen(c.Rune):]
	}
	c.Rune = image
}
