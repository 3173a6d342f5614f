package bidi

import (
	"slices"

	class "golang.org/x/text/unicode/bidi"
)

//go:generate go run gen.go

const firstRightToLeft = 0x0590

// MayRunRightToLeft is true of the blocks that Unicode keeps for such scripts,
// and of the controls that start such text.
func MayRunRightToLeft(r rune) bool {
	switch {
	case r < 0x2000:
		return r >= firstRightToLeft && r < 0x0900
	case r < 0xFB1D:
		return r == 0x200F || r == 0x202B || r == 0x202E || r == 0x2067
	}
	return r < 0xFE00 || r >= 0xFE70 && r < 0xFEFF || r >= 0x10800 && r < 0x11000 || r >= 0x1E800 && r < 0x1F000
}

func classOf(r rune) class.Class {
	p, _ := class.LookupRune(r)
	return p.Class()
}

// IsControl reports whether r starts or ends an embedding, an override or an isolate.
func IsControl(r rune) bool { return r >= 0x202A && r <= 0x202E || isIsolateControl(r) }

func isIsolateControl(r rune) bool { return r >= 0x2066 && r <= 0x2069 }

// SeparatesRuns reports whether a character of no width has a level of its own.
func SeparatesRuns(r rune) bool {
	return r == 0x200E || r == 0x200F || r == 0x061C || isIsolateControl(r)
}

// IsWhiteSpace is in the sense of rule L1.
func IsWhiteSpace(r rune) bool { return classOf(r) == class.WS || isIsolateControl(r) }

// Strong returns the direction of a letter, as level 0 or 1. It reports false for any other character.
func Strong(r rune) (Level, bool) {
	switch classOf(r) {
	case class.L:
		return 0, true
	case class.R, class.AL:
		return 1, true
	}
	return 0, false
}

// FirstStrong is rules P2 and P3: the direction of the first letter that is not in an isolate.
func FirstStrong(text []rune, otherwise Level) Level {
	depth := 0
	for _, r := range text {
		if isIsolateControl(r) {
			if depth++; r == popIsolate {
				depth = max(depth-2, 0)
			}
		} else if level, ok := Strong(r); ok && depth == 0 {
			return level
		}
	}
	return otherwise
}

const popIsolate = 0x2069

// boxPairs has the box-drawing characters that are each other's mirror images.
var boxPairs = []rune("┌┐┍┑┎┒┏┓└┘┕┙┖┚┗┛├┤┝┥┞┦┟┧┠┨┡┩┢┪┣┫┭┮┱┲┵┶┹┺┽┾╃╄╅╆╉╊╒╕╓╖╔╗╘╛╙╜╚╝╞╡╟╢╠╣╭╮╯╰╱╲╴╶╸╺╼╾")

// Mirror is rule L4, and on request does the same for box drawing.
func Mirror(r rune, boxes bool) rune {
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
