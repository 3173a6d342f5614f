package render

import (
	"image"

	"gxterm/internal/view"
	"gxterm/langtag"
	"gxterm/term"
)

// Options holds the user's preferences. But for the border, the zero value is
// xterm's defaults.
type Options struct {
	// Origin is the top left corner of the first cell in the window.
	Origin image.Point

	NoColor      bool // ignore the colours that programs ask for
	NoBoldColors bool // do not draw bold text of colours 0..7 in 8..15
	NoBoldFonts  bool // draw bold text in the normal font
	NoUnderline  bool
	// ItalicUnderline draws underlined text in italics instead.
	ItalicUnderline bool
	// BlinkAsBold draws blinking text in bold instead.
	BlinkAsBold bool
	// Ligatures draws those of an outline main font, except in the word under the cursor.
	Ligatures bool

	// AttrColorsWin lets the palette's Special colours replace explicit ones too.
	AttrColorsWin bool
	// KeepAttr says, for each Special colour, to show the attribute as well.
	KeepAttr [5]bool

	// NoHighlightReverse gives selected text the colour of its background where the
	// palette has a highlight background alone. Otherwise the text keeps its colour.
	NoHighlightReverse bool
	// RelativeFaint mixes faint text with its background, instead of darkening it.
	RelativeFaint bool
	// InnerBorder, if set, is the colour of a frame around the cells and what is
	// left over beside them. It is as wide as Origin is from the top.
	InnerBorder term.OptionalRGB
	// Transparency, out of 255, is that of the default background, in a window with an alpha channel.
	Transparency uint8
	// MinimumContrast, if above 1, is the least WCAG ratio of text to its background.
	MinimumContrast float64
}

// View is what a frame does not say about its picture. The zero value is a window without the focus.
type View struct {
	// Focused makes a block cursor solid.
	Focused bool
	// CursorOff and TextOff are the dark phases of a blinking cursor and of blinking text.
	CursorOff, TextOff bool
	// CursorRightToLeft puts a bar cursor at the right of its cell, where such text starts.
	// It is there anyway on text that Layout has put in that direction.
	CursorRightToLeft bool
	// Flash inverts the window, for the visual bell.
	Flash bool

	// Spans may overlap, and are read only during Draw.
	Spans []Span

	// RowLanguages gives the language of the untagged text of each row. Where
	// it is short or has "", that is the font set's default language.
	RowLanguages []langtag.Tag

	// Layout is what lays the frame out, and then has the map between its cells and the screen.
	// If it is nil, the frame's cells are taken to be in visual order.
	Layout *view.Layout
}

// Span highlights the columns from Start up to but not including End, in one row of the frame.
type Span struct {
	Row, Start, End int
	Kind            Highlight
}

// Highlight is a way to mark text. Values can be joined with |.
type Highlight uint8

// The highlights.
const (
	Selected     Highlight = 1 << iota // in reverse video, or the palette's highlight colours
	Match                              // black on yellow
	CurrentMatch                       // black on orange
	Hovered                            // underlined
)

// Blinks says what in a frame depends on the blink phases.
type Blinks struct {
	Cursor, Text bool
}

// The cursor's marks on the cell under it, which are kept beside the highlights.
const (
	solidCursor Highlight = 0x10 << iota
	hollowCursor
	underlineCursor
	barCursor

	rightBarCursor = barCursor | hollowCursor // There is no bit left for it.
	anyCursor      = solidCursor | hollowCursor | underlineCursor | barCursor
)

func cursorMark(shape term.CursorShape, focused, rightToLeft bool) Highlight {
	switch {
	case shape == term.CursorUnderline:
		return underlineCursor
	case shape == term.CursorBar && rightToLeft:
		return rightBarCursor
	case shape == term.CursorBar:
		return barCursor
	case focused:
		return solidCursor
	}
	return hollowCursor
}
