package term

import (
	"image"

	"gxterm/langtag"
)

// Frame is a picture of the terminal, for drawing. It is plain data that
// shares nothing changeable with the terminal, so a caller may write over it
// or make one by hand. Whoever changes a row must set its Stamp to zero.
type Frame struct {
	Cols int
	Rows []Row
	Top  Line // the line in Rows[0]

	Cursor  Cursor
	Palette Palette
	// Langs is the language of each slot of the cache, so that a renderer can
	// let go of the fonts of those that have left it.
	Langs [langtag.Slots]langtag.Tag
	// ReverseVideo says to exchange the default foreground and background.
	ReverseVideo bool
}

// Row is one line of a [Frame].
type Row struct {
	// Cells has one entry for each column. A line of double size shows only
	// the first half of them.
	Cells []Cell
	Size  LineSize
	Stamp Stamp
	// Wrapped says that the text goes on in the next row.
	Wrapped bool
	// Bidi is how the row's paragraph is to be ordered.
	Bidi Bidi
	// Layers are the pictures on the row, from back to front. Stamp does not cover them.
	Layers []Layer
}

// Stamp identifies the content of a row. Two rows of one terminal with equal
// stamps have equal cells and sizes, and a stamp moves with its row when the
// screen scrolls. Zero says nothing, and must not be taken as equal to zero.
// A stamp covers neither the palette nor the cursor.
type Stamp uint64

// LineSize is the size of the characters of a line.
type LineSize uint8

// The sizes that DECSWL, DECDWL and DECDHL set.
const (
	SingleWidth LineSize = iota
	DoubleWidth
	DoubleHeightTop
	DoubleHeightBottom
)

// Cell is one column of a [Row]. It is comparable, and its zero value is blank.
type Cell struct {
	// Rune is the character, or the first of a cluster. It is zero where
	// nothing was written, and in the second half of a wide character.
	Rune rune
	// Wide marks a character that also covers the next cell. That cell is
	// marked Tail, and has the same Style, Lang and Link.
	Wide, Tail bool
	Style      Style
	Link       Link
	// Cluster is the whole text of a cell with several characters, else "".
	Cluster string
	// Lang is "" for the default language.
	Lang langtag.Tag
	Tile Tile // drawn over the text, which shows where it is transparent
}

// Tile is the part of an image that covers one cell.
type Tile struct {
	Image    *Image // nil in a cell with no image
	Col, Row uint16 // in cells, from the image's top left corner
}

// Image is a sixel picture. It never changes, so its address identifies it. The
// cells under an iTerm2 picture have an Image with no pixels, and a [Layer] shows it.
type Image struct {
	// Pixels starts at (0, 0). Each pixel is opaque, or transparent where the
	// cell shows, as it does beyond the edges.
	Pixels *image.RGBA
	// CellWidth and CellHeight are the size of a tile in Pixels. They differ
	// from the terminal's cell once the font has changed.
	CellWidth, CellHeight int
}

// Cursor is the text cursor of a [Frame].
type Cursor struct {
	// Row is an index of Frame.Rows, and is past the last when the view is
	// scrolled away. Col may be the Tail of a wide character.
	Row, Col int
	Visible  bool // false if hidden by the program or outside the frame
	Blink    bool
	Shape    CursorShape
}

// CursorShape is the form of the text cursor.
type CursorShape uint8

// The shapes that DECSCUSR sets.
const (
	CursorBlock CursorShape = iota
	CursorUnderline
	CursorBar
)
