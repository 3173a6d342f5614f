package resources

import (
	"math"
	"strings"

	"gxterm/internal/graphics/xcolor"
)

// Color is a colour that may be absent.
type Color struct {
	R, G, B uint8
	Set     bool
}

// Colors holds the colours and the rules for using them.
type Colors struct {
	// Foreground and Background are always set, and are already exchanged if
	// ReverseVideo is true.
	Foreground, Background Color
	ReverseVideo           bool

	Palette [256]Color // color0..255; only the user's entries are set
	Cursor  Color      // cursorColor
	Border  Color      // borderColor

	// Highlight and HighlightText colour the selection. Neither is set if
	// highlightColorMode is false.
	Highlight, HighlightText Color
	HighlightReverse         bool // false: without HighlightText, selected text takes the colour of its background

	InnerBorder Color // Border, if colorInnerBorder is true and that is not the foreground
	// Transparency, out of 255, is how much shows through the background under a compositor.
	Transparency uint8
	// MinimumContrast is the least WCAG ratio of text to its background, from 1 to 21.
	MinimumContrast float64

	// Bold, Underline, Blink, Reverse and Italic are colorBD, colorUL, colorBL,
	// colorRV and colorIT. Each is set only if its mode, such as colorBDMode, is true.
	Bold, Underline, Blink, Reverse, Italic Color
	AttrMode                                bool // colorAttrMode: those five also replace explicit colours
	VeryBold                                int  // veryBoldColors: attributes shown as well as their colour (1 reverse, 2 underline, 8 blink, 512 italic)

	ColorMode       bool // false ignores the colours that programs ask for
	BoldColors      bool // bold text in colours 0..7 is drawn in 8..15
	DynamicColors   bool // programs may change the foreground, background and cursor colours
	UnderLine       bool // false draws no underlines
	ItalicULMode    bool // underlined text is drawn in italics instead
	ShowBlinkAsBold bool
	FaintIsRelative bool // faint text is mixed with Background, not darkened
}

// The X Toolkit's names for black and white.
const (
	defaultForeground = "XtDefaultForeground"
	defaultBackground = "XtDefaultBackground"
)

func (l *loader) colors() Colors {
	c := Colors{
		Foreground:       get(l, "foreground", parseColor),
		Background:       get(l, "background", parseColor),
		ReverseVideo:     l.boolean("reverseVideo"),
		Cursor:           get(l, "cursorColor", colorUnless(defaultForeground)),
		Border:           get(l, "borderColor", parseColor),
		Highlight:        get(l, "highlightColor", colorUnless(defaultForeground)),
		HighlightText:    get(l, "highlightTextColor", colorUnless(defaultBackground)),
		Bold:             l.attributeColor("colorBD"),
		Underline:        l.attributeColor("colorUL"),
		Blink:            l.attributeColor("colorBL"),
		Reverse:          l.attributeColor("colorRV"),
		Italic:           l.attributeColor("colorIT"),
		AttrMode:         l.boolean("colorAttrMode"),
		VeryBold:         l.number("veryBoldColors", 0, 1023),
		ColorMode:        l.boolean("colorMode"),
		BoldColors:       l.boolean("boldColors"),
		DynamicColors:    l.boolean("dynamicColors"),
		UnderLine:        l.boolean("underLine"),
		ItalicULMode:     l.boolean("italicULMode"),
		ShowBlinkAsBold:  l.boolean("showBlinkAsBold"),
		FaintIsRelative:  l.boolean("faintIsRelative"),
		HighlightReverse: l.boolean("highlightReverse"),
		MinimumContrast:  get(l, "minimumContrast", realIn(1, 21)),
		Transparency:     uint8(math.Round(255 * (1 - get(l, "backgroundOpacity", realIn(0, 1))))),
	}
	for i := range c.Palette {
		c.Palette[i] = read(l, l.member("colorN", i, 0), parseColor)
	}
	if l.boolean("colorInnerBorder") && c.Border != c.Foreground {
		c.InnerBorder = c.Border
	}
	if c.ReverseVideo {
		c.Foreground, c.Background = c.Background, c.Foreground
	}
	if !l.boolean("highlightColorMode") {
		c.Highlight, c.HighlightText = Color{}, Color{}
	}
	return c
}

func (l *loader) attributeColor(name string) Color {
	color := get(l, name, colorUnless(defaultForeground))
	if !l.boolean(name + "Mode") {
		return Color{}
	}
	return color
}

func parseColor(text string) (Color, error) {
	switch text = unquote(text); {
	case strings.EqualFold(text, defaultForeground):
		return Color{Set: true}, nil
	case strings.EqualFold(text, defaultBackground):
		return Color{255, 255, 255, true}, nil
	}
	c, err := xcolor.Parse(text)
	r, g, b := c.RGB8()
	return Color{r, g, b, true}, err
}

// colorUnless makes a parser for a colour whose default xterm spells as the keyword.
func colorUnless(keyword string) func(string) (Color, error) {
	return func(text string) (Color, error) {
		if strings.EqualFold(text, keyword) {
			return Color{}, nil
		}
		return parseColor(text)
	}
}
