package declared

// The names of this file's actions.
const (
	ActionLargerFont     = "larger-vt-font"
	ActionSmallerFont    = "smaller-vt-font"
	ActionAllowBoldFonts = "allow-bold-fonts"
	ActionLoadFonts      = "load-vt-fonts"
	ActionSetFont        = "set-vt-font"
	ActionSetRenderFont  = "set-render-font"
)

var fonts = Section{
	Title: "Fonts",
	Resources: []Resource{
		{"font", "", VT100, "font", "", "The core font. Without it, 9x18 or a larger font on a dense screen. A name that starts with xft: sets faceName."},
		{"boldFont", "", VT100, "font", "", "The bold core font. Without it, one is derived."},
		{"wideFont", "", VT100, "font", "", "The core font for wide characters. It is varied by language."},
		{"wideBoldFont", "", VT100, "font", "", "The bold core font for wide characters."},
		{"fontN", "", VT100, "font", "nil2 5x7 6x10 7x13 9x15 10x20 12x24", "The core fonts of the font menu, font1 to font7."},
		{"utf8Fonts", "", VT100, "boolean|default", "default", "Unless this is false, fonts set as utf8Fonts.font and so on outrank the plain ones."},
		{"initialFont", "", VT100, "d|1..7", "d", "The entry of the font menu to start with."},
		{"faceName", "", VT100, "face", "", "The outline font: a fontconfig name, or a list of them."},
		{"faceNameDoublesize", "", VT100, "face", "", "The outline font for wide characters."},
		{"faceSize", "", VT100, "points", "8", "The size of the outline font. With no faceName, 11."},
		{"faceSizeN", "", VT100, "points", "", "The sizes of the font menu, faceSize1 to faceSize7. larger-vt-font steps through those that are set. The others are scaled from faceSize."},
		{"renderFont", "", VT100, "boolean|default", "default", "Use the outline font if faceName is set."},
		{"fillWideCells", "", VT100, "boolean", "false", "Enlarge the Han characters of outline fonts to fill their two cells."},
		{"psf", "", Either, "file", "", "A Linux console font to use as the main font."},
		{"scaleHeight", "", Either, "0.9..1.5", "1", "The factor for the height of a line."},
		{"allowBoldFonts", "", VT100, "boolean", "true", "Draw bold text in a bold font."},
		{"boldMode", "", VT100, "boolean", "true", "Overstrike bold text where there is no bold font."},
		{"forceBoxChars", "", VT100, "boolean", "false", "Draw line characters even where the font has them."},
		{"Xft.dpi", "Xft.Dpi", Global, "number", "", "Dots per inch. Without it, the screen's, as far as a window of 80 by 24 fits."},
		{"Xft.antialias", "Xft.Antialias", Global, "boolean", "true", "Smooth the edges of outline fonts."},
		{"Xft.rgba", "Xft.Rgba", Global, "rgb|bgr|vrgb|vbgr|none", "", "The order of the screen's subpixels, to smooth with. Without it, as fontconfig says."},
		{"Xft.lcdfilter", "Xft.Lcdfilter", Global, "lcddefault|lcdlight|lcdlegacy|lcdnone", "", "The filter against coloured fringes, with Xft.rgba."},
		{"Xft.hinting", "Xft.Hinting", Global, "boolean", "true", "Fit outlines to the pixel grid."},
		{"Xft.hintstyle", "Xft.Hintstyle", Global, "hintnone|hintslight|hintmedium|hintfull", "", "How firmly to fit them. Without it, as fontconfig says."},
	},
	Actions: []Action{
		{ActionLargerFont, "", "Use the next larger font."},
		{ActionSmallerFont, "", "Use the next smaller font."},
		{ActionSetFont, "d|1..7|e, FONT", "Use an entry of the font menu or, with e, a named font."},
		{ActionLoadFonts, "[NAME[, CLASS]]", "Use the core fonts of the resources NAME.font, NAME.wideFont and so on. With no name, the usual ones."},
		{ActionAllowBoldFonts, Toggle, "Switch allowBoldFonts."},
		{ActionSetRenderFont, Toggle, "Switch between outline and core fonts."},
	},
}
