package term

import "image"

// Layer is the part of a placed picture that lies in one [Row]. It is comparable.
type Layer struct {
	Placement *Placement
	// Start and End are the first column of the row that it covers, and the one after the last.
	Start, End int
	// Col and Row say which cell of the placement is in column Start.
	Col, Row int
}

// Placement is a picture of the kitty graphics protocol, laid out on a block of
// cells. It never changes, so its address identifies it.
type Placement struct {
	// Pixels has premultiplied alpha. Its bounds need not start at (0, 0).
	Pixels *image.RGBA
	Opaque bool // no pixel lets anything show through
	// Bounds is what Pixels is scaled to fill, in pixels from the top left
	// corner of the first cell.
	Bounds image.Rectangle
	// CellWidth and CellHeight are the size of a cell in Bounds. They differ
	// from the terminal's cell once the font has changed.
	CellWidth, CellHeight int
	Depth                 Depth
}

// Depth says what a [Placement] is drawn behind.
type Depth uint8

// The depths, from back to front.
const (
	BehindColors Depth = iota // behind text, and behind backgrounds other than the default
	BehindText
	InFront
)
