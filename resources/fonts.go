package resources

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/langtag"
)

// Fonts names the fonts. An empty name leaves the choice to the font code.
type Fonts struct {
	Font, BoldFont, WideFont, WideBoldFont string // core fonts

	// FaceName and FaceNameDoublesize are fontconfig names as the user spelt them.
	FaceName, FaceNameDoublesize string
	FaceSize                     float64 // in points
	RenderFont                   bool    // start with outline fonts

	// Sizes are the font menu's entries. Sizes[0] repeats Font and FaceSize;
	// the others are font1..7 and faceSize1..7.
	Sizes       [8]FontSize
	InitialFont int // an index into Sizes

	ByLanguage []LanguageFont // langFont.TAG and -fl, sorted by tag
	PSF        string         // the file of a console font

	// Alternatives has what each load-vt-fonts of the translations loads, by its first argument.
	Alternatives map[string]CoreFonts

	DPI       float64 // Xft.dpi, or 0 if it is not set
	Antialias bool    // Xft.antialias
	// Rendering is the Xft resources that are set, as the properties of a fontconfig name: ":rgba=rgb".
	Rendering      string
	ScaleHeight    float64
	AllowBoldFonts bool
	BoldMode       bool // overstrike where there is no bold font
	FillWideCells  bool // enlarge Han characters to their two cells
	ForceBoxChars  bool // draw line characters even where the font has them
}

// CoreFonts is a set of core fonts that can take the place of the usual ones. What it does not name is empty.
type CoreFonts struct {
	Font, BoldFont, WideFont, WideBoldFont string
	Sizes                                  [8]string // font1..7, from index 1
}

// FontSize is one entry of the font menu.
type FontSize struct {
	Font     string
	FaceSize float64 // never 0: one that is not set is scaled from Fonts.FaceSize
}

// LanguageFont is the user's font for one language.
type LanguageFont struct {
	Lang langtag.Tag
	Name string
	Core bool // Name is an XLFD or a core font's alias, and not a fontconfig name
}

const languageFontPrefix = "langFont."

func (l *loader) fonts() Fonts {
	f := Fonts{
		FaceName:           l.text("faceName"),
		FaceNameDoublesize: l.text("faceNameDoublesize"),
		FaceSize:           get(l, "faceSize", realIn(1, 500)),
		InitialFont:        get(l, "initialFont", parseFontEntry),
		ByLanguage:         l.languageFonts(),
		PSF:                l.file("psf"),
		DPI:                get(l, "Xft.dpi", realIn(10, 2000)),
		Antialias:          l.boolean("Xft.antialias"),
		Rendering:          l.rendering(),
		Alternatives:       l.alternativeFonts(),
		ScaleHeight:        min(max(get(l, "scaleHeight", realIn(0.1, 10)), 0.9), 1.5),
		AllowBoldFonts:     l.boolean("allowBoldFonts"),
		BoldMode:           l.boolean("boldMode"),
		FillWideCells:      l.boolean("fillWideCells"),
		ForceBoxChars:      l.boolean("forceBoxChars"),
	}
	unicodeFonts := get(l, "utf8Fonts", boolOr("always", "default")) != 0
	core := func(r resource) string { return l.coreFont(r, unicodeFonts) }
	f.Font, f.BoldFont = core(l.resource("font")), core(l.resource("boldFont"))
	f.WideFont, f.WideBoldFont = core(l.resource("wideFont")), core(l.resource("wideBoldFont"))
	l.sortByKind("font", &f.Font, "faceName", &f.FaceName)
	l.sortByKind("wideFont", &f.WideFont, "faceNameDoublesize", &f.FaceNameDoublesize)
	if strings.HasPrefix(f.BoldFont, "xft:") {
		f.BoldFont = "" // an outline family brings its own bold
	}
	f.RenderFont = get(l, "renderFont", boolOr("default", "defaultOff")) != 0 && f.FaceName != ""
	f.FaceSize = cmp.Or(sizeInFace(f.FaceName, cmp.Or(f.DPI, 96)), f.FaceSize)

	f.Sizes[0] = FontSize{f.Font, f.FaceSize}
	for i, scale := range [...]float64{0.5, 0.7, 0.85, 1.15, 1.35, 1.6, 2} {
		size := read(l, l.member("faceSizeN", i+1, 1), realIn(0, 500))
		f.Sizes[i+1] = FontSize{core(l.member("fontN", i+1, 1)), cmp.Or(size, scale*f.FaceSize)}
	}
	return f
}

func (l *loader) rendering() (properties string) {
	for _, r := range [...]struct{ property, values string }{
		{"rgba", "unknown rgb bgr vrgb vbgr none"},
		{"lcdfilter", "lcdnone lcddefault lcdlight lcdlegacy"},
		{"hintstyle", "hintnone hintslight hintmedium hintfull"},
	} {
		values := strings.Fields(r.values)
		if value := get(l, "Xft."+r.property, func(text string) (string, error) {
			if n, err := numberIn(0, len(values)-1)(text); err == nil {
				return values[n], nil
			}
			if text == "none" && r.property == "lcdfilter" { // as desktops write it
				return values[0], nil
			}
			return oneOf(values...)(text)
		}); value != "" {
			properties += ":" + r.property + "=" + value
		}
	}
	if !l.boolean("Xft.hinting") {
		properties += ":hinting=false"
	}
	return properties
}

// alternativeFonts reads NAME.font and its kin for each load-vt-fonts(NAME, CLASS) in the database.
func (l *loader) alternativeFonts() (sets map[string]CoreFonts) {
	for _, entries := range l.entries {
		for _, e := range entries {
			for _, call, ok := strings.Cut(e.Value, declared.ActionLoadFonts); ok; _, call, ok = strings.Cut(call, declared.ActionLoadFonts) {
				list, _, _ := strings.Cut(call, ")")
				args := strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune("(,\" \t", r) })
				if len(args) == 0 {
					continue
				}
				if sets == nil {
					sets = map[string]CoreFonts{}
				}
				sets[args[0]] = l.coreFonts(args[0], append(args, strings.ToUpper(args[0][:1])+args[0][1:])[1])
			}
		}
	}
	return sets
}

func (l *loader) coreFonts(name, class string) (c CoreFonts) {
	font := func(r resource) string {
		r = resource{name + "." + r.name, class + "." + r.class, r.scope, "", []string{name, class}}
		return strings.TrimPrefix(unquote(read(l, r, parseText)), "x:")
	}
	c.Font, c.BoldFont = font(l.resource("font")), font(l.resource("boldFont"))
	c.WideFont, c.WideBoldFont = font(l.resource("wideFont")), font(l.resource("wideBoldFont"))
	for i := 1; i < len(c.Sizes); i++ {
		c.Sizes[i] = font(l.member("fontN", i, 1))
	}
	return c
}

// coreFont reads a font, or the one that utf8Fonts has in its place.
func (l *loader) coreFont(r resource, unicodeFonts bool) string {
	name := read(l, r, parseText)
	if unicodeFonts && !l.isOption(r.name) {
		variant := resource{"utf8Fonts." + r.name, "Utf8Fonts." + r.class, r.scope, "", []string{"utf8Fonts", "Utf8Fonts"}}
		if other := read(l, variant, parseText); other != "" {
			name, l.origins[r.name] = other, l.origins[variant.name]
		}
	}
	return strings.TrimPrefix(unquote(name), "x:")
}

// sortByKind moves an xft: name from a core font's resource to the outline
// font's, and an x: name the other way.
func (l *loader) sortByKind(coreResource string, core *string, faceResource string, face *string) {
	if name, ok := strings.CutPrefix(*core, "xft:"); ok {
		*core = ""
		if *face == "" || l.isOption(coreResource) && !l.isOption(faceResource) {
			*face, l.origins[faceResource] = name, l.origins[coreResource]
		}
	}
	var faces []string
	for item := range strings.SplitSeq(*face, ",") {
		name, isCore := strings.CutPrefix(strings.TrimSpace(item), "x:")
		switch {
		case !isCore:
			faces = append(faces, item)
		case *core == "":
			*core, l.origins[coreResource] = name, l.origins[faceResource]
		}
	}
	*face = strings.TrimSpace(strings.Join(faces, ","))
}

// sizeInFace returns the size in points that a fontconfig name gives, or 0.
func sizeInFace(face string, dpi float64) float64 {
	first, _, _ := strings.Cut(strings.TrimPrefix(unquote(face), "xft:"), ",")
	parts := strings.Split(first, ":")
	number := func(text string) float64 {
		x, _ := realIn(1, 500)(text) // anything else is no size
		return x
	}
	for _, part := range parts[1:] {
		switch key, value, _ := strings.Cut(part, "="); strings.TrimSpace(key) {
		case "size":
			return number(value)
		case "pixelsize":
			return number(value) * 72 / dpi
		}
	}
	if i := strings.LastIndexByte(parts[0], '-'); i > 0 {
		return number(parts[0][i+1:])
	}
	return 0
}

func parseFontEntry(text string) (int, error) {
	entry, err := oneOf("d", "0", "1", "2", "3", "4", "5", "6", "7")(text)
	n, _ := strconv.Atoi(entry) // d is 0
	return n, err
}

// languageFonts reads langFont.TAG for each tag that some entry or option names.
func (l *loader) languageFonts() []LanguageFont {
	spellings := map[string]bool{}
	for _, entries := range l.entries {
		for _, e := range entries {
			if n := len(e.Path); n > 1 && (e.Path[n-2].Name == "langFont" || e.Path[n-2].Name == "LangFont") {
				spellings[e.Last()] = true
			}
		}
	}
	for name := range l.args.settings {
		if tag, ok := strings.CutPrefix(name, languageFontPrefix); ok {
			spellings[tag] = true
		}
	}
	byTag := map[langtag.Tag]LanguageFont{}
	for _, spelling := range slices.Sorted(maps.Keys(spellings)) {
		r := l.resource(languageFontPrefix+"TAG", "langFont", "LangFont")
		r.name, r.class = languageFontPrefix+spelling, "LangFont."+spelling
		font := read(l, r, func(name string) (LanguageFont, error) {
			tag, err := langtag.Parse(spelling)
			return languageFont(tag, unquote(name)), err
		})
		if _, taken := byTag[font.Lang]; font.Name != "" && (!taken || l.isOption(r.name)) {
			byTag[font.Lang] = font
			l.origins[languageFontPrefix+string(font.Lang)] = l.origins[r.name]
		}
	}
	return slices.SortedFunc(maps.Values(byTag), func(a, b LanguageFont) int { return cmp.Compare(a.Lang, b.Lang) })
}

// languageFont tells the two kinds of font apart. Aliases of core fonts, such as
// k14 and 18x18ja, are in lower case and have a digit.
func languageFont(tag langtag.Tag, name string) LanguageFont {
	if face, ok := strings.CutPrefix(name, "xft:"); ok {
		return LanguageFont{tag, face, false}
	}
	name, marked := strings.CutPrefix(name, "x:")
	alias := strings.ContainsAny(name, "0123456789") && !strings.ContainsAny(name, " :-") && name == strings.ToLower(name)
	return LanguageFont{tag, name, marked || alias || strings.HasPrefix(name, "-") || strings.Contains(name, "*")}
}
