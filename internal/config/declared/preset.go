package declared

// The values of the resource preset.
const (
	NoPreset     = "none"
	ModernPreset = "modern"
)

// PresetDefault is a default that a preset changes.
type PresetDefault struct {
	Resource, Value string
	// Unless lists other resources. A user who sets one of them has made
	// the same choice in another way, and the usual default stays.
	Unless string
}

// Modern is the modern preset.
var Modern = []PresetDefault{
	{"faceName", "monospace", "font boldFont wideFont wideBoldFont psf initialFont"},
	{"faceSize", "11", ""},
	{"fillWideCells", "true", ""},
	{"internalBorder", "8", ""},
	{"theme", AutoTheme, ""},
	{"minimumContrast", "3", ""},
	{"scrollTtyOutput", "false", ""},
	{"scrollKey", "true", ""},
	{"scrollIndicator", "true", ""},
	{"alternateScroll", "true", ""},
	{"cdXtraScroll", "trim", ""},
	{"copyTabs", "true", ""},
	{"metaSendsEscape", "true", "eightBitInput"},
	{"omitTranslation", "fullscreen", ""},
	{"confirmClose", "true", ""},
	{"confirmPaste", "true", ""},
}
