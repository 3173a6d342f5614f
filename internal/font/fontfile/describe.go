package fontfile

import (
	"cmp"
	"runtime/debug"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"

	"gxterm/internal/font/fontconfig"
)

// Description is what a face says about itself.
type Description struct {
	// Families and Styles have the names in all languages. The English typographic one is first.
	Families, Styles []string
	FullNames        []string
	PostScriptName   string
	Foundry          string
	// Weight is 400 for regular and 700 for bold. Width and Slant are on fontconfig's scales.
	Weight, Width, Slant int
	// Format is TrueType, CFF, PCF or BDF.
	Format  string
	Version int
	// Sizes has a byte for each size in pixels that has bitmaps of one colour.
	Sizes      string
	Monospaced bool
	// Color says that the face has colour glyphs, Scalable that it can be drawn at any size, and
	// Drawable that it has glyphs of any kind that this package reads.
	Color, Scalable, Drawable bool
	// CodePages is ulCodePageRange1 of the OS/2 table.
	CodePages uint32
	// Instance is the number to give File.Face.
	Instance int
}

// Identifiers of the name table.
const (
	nameFamily            = 1
	nameStyle             = 2
	nameFull              = 4
	namePostScript        = 6
	nameTypographicFamily = 16
	nameTypographicStyle  = 17
)

const (
	maxNames      = 32
	maxNameLength = 256
	maxInstances  = 256
)

// Describe reads the names and the style of the face, and then of each other named instance if it is a variable font.
func (f *Face) Describe() []Description {
	defer f.catch("names", debug.SetPanicOnFault(true))
	if f.bitmaps != nil {
		return []Description{f.describeBitmapFont()}
	}
	head := f.table("head")
	d := Description{
		Families: f.names(nameTypographicFamily, nameFamily), Styles: f.names(nameTypographicStyle, nameStyle),
		FullNames: f.names(nameFull), PostScriptName: cmp.Or(f.names(namePostScript)...),
		Weight: 400 + 300*(head.u16(44)&1), Width: fontconfig.NormalWidth, Format: "TrueType", Version: head.u32(4), Sizes: f.strikeSizes(),
	}
	slanted := head.u16(44)&2 != 0
	if os2 := f.table("OS/2"); len(os2) >= 64 {
		const italicOrOblique = 1 | 1<<9
		slanted = slanted || os2.u16(62)&italicOrOblique != 0
		if widths := [...]int{50, 63, 75, 87, 100, 113, 125, 150, 200}; os2.u16(6) >= 1 && os2.u16(6) <= len(widths) {
			d.Width = widths[os2.u16(6)-1]
		}
		if weight := os2.u16(4); weight >= 100 && weight <= 1000 {
			d.Weight = weight
		}
		d.Foundry = printable(string(os2.slice(58, 4)))
		if len(os2) >= 82 {
			d.CodePages = uint32(os2.u32(78))
		}
	}
	if d.Slant = slantOf(d.Styles); d.Slant == 0 && slanted {
		d.Slant = fontconfig.Italic
	}
	if f.record("CFF ") != nil || f.record("CFF2") != nil {
		d.Format = "CFF"
	}
	narrow, wide := f.Glyph('i'), f.Glyph('M')
	d.Monospaced = narrow != 0 && wide != 0 && f.Advance(narrow) == f.Advance(wide)
	d.Color = f.table("CBDT") != nil || f.table("COLR") != nil
	// A font of bitmaps may have one token outline.
	token := d.Sizes != "" && d.Format == "TrueType" && len(f.table("glyf")) < f.table("maxp").u16(4)
	d.Scalable = f.table("CBDT") != nil || f.hasOutlines() && !token
	d.Drawable = f.cmap.count > 0 && (d.Scalable || d.Sizes != "")
	return f.appendInstances([]Description{d})
}

func slantOf(styles []string) int {
	switch all := strings.ToLower(strings.Join(styles, " ")); {
	case strings.Contains(all, "italic"):
		return fontconfig.Italic
	case strings.Contains(all, "oblique"):
		return fontconfig.Oblique
	}
	return 0
}

// namedInstance returns the name of an instance, counted from 1, and the axes on which it differs from the default.
func (f *Face) namedInstance(n int) (nameID int, variations []font.Variation) {
	fvar := f.table("fvar")
	axes, count, size := fvar[fvar.u16(4):], fvar.u16(8), fvar.u16(10)
	record := axes[count*size+(n-1)*fvar.u16(14):]
	for i := range count {
		if axis, value := axes[i*size:], record.fixed(4+4*i); value != axis.fixed(8) {
			variations = append(variations, font.Variation{Tag: opentype.Tag(axis.u32(0)), Value: float32(value)})
		}
	}
	return record.u16(0), variations
}

func (f *Face) appendInstances(all []Description) []Description {
	fvar := f.table("fvar")
	for n := 1; fvar != nil && n <= min(fvar.u16(12), maxInstances); n++ {
		nameID, variations := f.namedInstance(n)
		if variations == nil {
			continue
		}
		d := all[0]
		d.Instance, d.Styles, d.FullNames, d.PostScriptName = n, f.names(nameID), nil, ""
		d.Slant = cmp.Or(slantOf(d.Styles), d.Slant)
		for _, v := range variations {
			switch v.Tag.String() {
			case "wght":
				d.Weight = int(v.Value)
			case "wdth":
				d.Width = int(v.Value)
			}
		}
		all = append(all, d)
	}
	return all
}

// names returns the different texts that have some identifiers, in that order and English first.
func (f *Face) names(ids ...int) (names []string) {
	t := f.table("name")
	for _, id := range ids {
		start := len(names)
		for i := range t.u16(2) {
			record := t.slice(6+12*i, 12)
			platform := record.u16(0)
			isMacRoman := platform == 1 && record.u16(2) == 0
			if record.u16(6) != id || platform != 0 && platform != 3 && !isMacRoman || len(names) == maxNames {
				continue
			}
			const usEnglish = 0x409
			switch text := decodeName(t.slice(t.u16(4)+record.u16(10), min(record.u16(8), maxNameLength)), isMacRoman); {
			case slices.Contains(names, text):
			case record.u16(4) == usEnglish:
				names = slices.Insert(names, start, text)
			default:
				names = append(names, text)
			}
		}
	}
	return names
}

func decodeName(raw table, singleByte bool) string {
	if singleByte {
		return printable(string(raw))
	}
	units := make([]uint16, len(raw)/2)
	for i := range units {
		units[i] = uint16(raw.u16(2 * i))
	}
	return printable(string(utf16.Decode(units)))
}

// printable drops control characters, since names are shown in messages.
func printable(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, name)
}
