// Package outline turns the text of one cell into a bitmap, from the fonts that fontconfig
// knows. It knows nothing of X.
//
// A Set chooses the face for each cluster by its language, falls back to any font that has the
// characters, and fits the result to the cells. The caller caches the bitmaps.
// Font files are mapped when first needed. A damaged one costs one warning and is then left out.
// An overwritten one is opened again, and used if it still holds the same face.
//
// A Set, and the Sets made from it, must be used from one goroutine at a time.
package outline

import "gxterm/internal/font/fontconfig"

// Request describes the fonts that the user asked for. Each face name is in fontconfig's syntax
// as xterm takes it, such as "xft:DejaVu Sans Mono:size=11,Noto Sans".
type Request struct {
	// Face is the main face and its fallbacks (faceName). Empty means monospace.
	Face string
	// WideFace comes before Face for characters of two cells (faceNameDoublesize).
	WideFace string
	// LangFaces gives the face that comes first for a language tag. The entry for "zh" also
	// serves "zh-TW". Case does not matter in the keys, and _ equals -.
	LangFaces map[string]string
	// Size is in points (faceSize). A size in Face outranks it. Zero means 8, as in xterm.
	Size float64
	// DPI is the resolution. Zero means 96.
	DPI float64
	// FillWideCells enlarges CJK faces, unless their names give a size, until Han characters fill their two cells.
	FillWideCells bool
	// Settings has properties such as antialias and rgba, for where Face says nothing.
	Settings fontconfig.Pattern
	// Warn, if not nil, is told once of each unknown family and each damaged file.
	Warn func(message string)
}

// Metrics is the size of a cell in pixels. The baseline is Ascent pixels below its top.
type Metrics struct {
	Width, Height, Ascent int
}

// Query is the content of one cell.
type Query struct {
	// Text is a character and its combining marks, or an emoji sequence.
	Text string
	// Lang is a language tag such as "ja" or "zh-TW", or empty for none.
	Lang         string
	Bold, Italic bool
	// Cells is the width to fit: 1 or 2.
	Cells int
	// BlankAfter lets a symbol that is too wide for one cell reach into the next.
	BlankAfter bool
	// Letter, unless 0, is the nearest letter. Its face comes before other fallbacks.
	Letter rune
	// DrawnBy, unless nil, is given the family and style of the face that draws the cluster.
	DrawnBy *string
	// DecodeLater leaves the slow part of a colour bitmap to the result's Decode.
	DecodeLater bool
}

// Bitmap is a drawn cluster. It stays in the cells that it may use, but for a pixel or two to
// either side if it has no grey: moving or narrowing it would undo its fit to the grid. A blank one has no pixels.
type Bitmap struct {
	// Left and Top place the first pixel, from the top left corner of the first cell.
	Left, Top     int
	Width, Height int
	// Color says that Pix has four bytes for a pixel (red, green, blue and alpha, premultiplied)
	// instead of one byte of coverage.
	Color bool
	// Subpixel says that Pix has four bytes for a pixel: the coverage of its red, green and blue, and of the whole.
	Subpixel bool
	// Contextual says that the query's BlankAfter or Letter may change the picture.
	Contextual bool
	// Pix holds the rows from the top, with no padding. It must not be changed.
	Pix []byte
	// Decode, unless nil, says that there are no pixels yet. It makes the bitmap that has them,
	// on any goroutine, and reports false for a damaged font.
	Decode func() (Bitmap, bool)
}

// Explanation tells how the face for a language is chosen.
type Explanation struct {
	// Steps has one line for each step tried, in order.
	Steps []string
	// Winner names the face that draws the language's letters, and its file. It is empty if no
	// installed font has them.
	Winner string
	// Fits reports whether Winner has the forms of this language.
	Fits bool
	// Install names the Debian package to install when no face fits.
	Install string
}
