package xfont

import "gxterm/langtag"

// Options names the fonts of a [Set]. The zero value gives the default core font.
type Options struct {
	// Font, Bold, Wide and WideBold are core fonts: XLFDs, patterns or aliases.
	// The last three are derived from Font if they are empty.
	Font, Bold, Wide, WideBold string

	// Outline makes Face the main font, if the server has RENDER.
	Outline bool
	// Face and WideFace are in fontconfig's syntax. An empty Face is monospace.
	Face, WideFace string
	FaceSize       float64 // in points; a size in Face outranks it
	DPI            float64 // 0 for 96
	NoAntialias    bool
	// Rendering has more of fontconfig's properties, such as ":rgba=rgb:hintstyle=hintfull", for where Face says nothing.
	Rendering string
	// FillWideCells enlarges the Han characters of outline faces to fill their two cells.
	FillWideCells bool
	// CoreOnly keeps an outline face from standing in for the default font on a dense screen.
	CoreOnly bool

	// Console is the file of a PSF font. It outranks Font and Face.
	Console string
	// DirectZone draws U+F000..U+F7FF as the main font's glyphs 0..0x7FF.
	DirectZone bool

	// Sizes is the font menu, and Size the entry in use. Entry 0 stands for the
	// fonts named above, and its fields are not read.
	Sizes [8]Size
	Size  int
	// Points, unless 0, outranks every other size of an outline main font.
	Points float64

	// Language is that of untagged text.
	Language langtag.Tag
	// ByLanguage come before all other fonts. One for zh also serves zh-TW.
	ByLanguage []LanguageFont
	// LangFallback puts a legacy core font or an outline face of the right
	// language before a core font whose ADD_STYLE names another.
	LangFallback bool

	ScaleHeight   float64 // multiplies the cell's height; 0 for 1
	NoOverstrike  bool    // draw bold as normal where there is no bold font
	ForceBoxChars bool    // draw line characters even where a core font has them

	// Warn, if not nil, is told once of each font that cannot be used.
	Warn func(message string)
}

// Size is an entry of the font menu. An empty field takes xterm's default.
type Size struct {
	Font     string
	FaceSize float64
}

// LanguageFont is the user's font for a language.
type LanguageFont struct {
	Lang langtag.Tag
	Name string
	Core bool // Name is a core font's, and not in fontconfig's syntax
}

// Metrics is the size of a cell in pixels.
type Metrics struct {
	Width, Height int
	// Ascent and Descent are the font's. They add up to Height unless that is scaled.
	Ascent, Descent int
	// Baseline is the distance from the top of the cell to the first row of pixels below the letters.
	Baseline int
}
