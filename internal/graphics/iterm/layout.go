package iterm

import (
	"image"
	"strconv"
	"strings"
)

// maxRows is the height at which iTerm2 shrinks a picture.
const maxRows = 255

// length is a width or a height that a program asks for. It is zero for "auto".
type length struct {
	n    int
	unit string // "px", "%", or "" for cells
}

func parseLength(text string) length {
	digits := strings.TrimRight(text, "px%")
	n, err := strconv.ParseUint(digits, 10, 16)
	if err != nil {
		return length{}
	}
	return length{int(n), text[len(digits):]}
}

func (l length) pixels(cell, cells int) int {
	switch {
	case l.n == 0 || l.unit == "px":
		return l.n
	case l.unit == "%":
		return max(min(l.n, 100)*cells*cell/100, 1)
	}
	return l.n * cell
}

// Room is the screen on which a picture is to be shown.
type Room struct {
	Cell   image.Point // the size of a cell in pixels
	Screen image.Point // in cells
	Cols   int         // from the cursor to the edge
}

// LayOut returns the block of cells that a picture of some size takes, and the
// pixels within the block that it fills. A block that is too large shrinks.
func (f *File) LayOut(size image.Point, room Room) (cells image.Point, bounds image.Rectangle) {
	cell := room.Cell
	box := image.Pt(f.width.pixels(cell.X, room.Screen.X), f.height.pixels(cell.Y, room.Screen.Y))
	both := box.X != 0 && box.Y != 0
	switch {
	case both:
	case box.X != 0:
		box = toWidth(size, box.X)
	case box.Y != 0:
		box = toHeight(size, box.Y)
	default:
		box = size
	}
	if most := image.Pt(room.Cols*cell.X, maxRows*cell.Y); box.X > most.X || box.Y > most.Y {
		box = fit(box, most)
	}
	bounds = image.Rectangle{Max: box}
	if both && !f.stretch {
		shown := fit(size, box)
		bounds = image.Rectangle{Max: shown}.Add(box.Sub(shown).Div(2))
	}
	return image.Pt((box.X+cell.X-1)/cell.X, (box.Y+cell.Y-1)/cell.Y), bounds
}

// fit returns the largest size of the same shape within a box.
func fit(size, box image.Point) image.Point {
	if wide := toWidth(size, box.X); wide.Y <= box.Y {
		return wide
	}
	return toHeight(size, box.Y)
}

func toWidth(size image.Point, width int) image.Point {
	return image.Pt(width, scaled(size.Y, width, size.X))
}

func toHeight(size image.Point, height int) image.Point {
	return image.Pt(scaled(size.X, height, size.Y), height)
}

func scaled(v, by, over int) int { return int(min(max(int64(v)*int64(by)/int64(over), 1), 1<<30)) }
