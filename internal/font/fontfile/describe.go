package fontfile

import (
	"cmp"
	"runtime/debug"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
)

// Description is what a face says about itself.
type Description struct {
	// Family and Style are the English typographic names.
	Family, Style string
	// Names has every family, full and PostScript name, in all languages.
	Names []string
	// Weight is 400 for regular and 700 for bold. Width is 5 for normal.
	Weight, Width int
	// MinWeight and MaxWeight are the range of a variable font, and otherwise zero.
	MinWeight, MaxWeight int
	Italic, Monospaced   bool
	// Color says that the face has colour glyphs, and Drawable that it has glyphs of any kind
	// that this package reads.
	Color, Drawable bool
	// CodePages is ulCodePageRange1 of the OS/2 table.
	CodePages uint32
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
)

// Describe reads the names and the style of the face.
func (f *Face) Describe() (d Description) {
	defer f.catch("names", debug.SetPanicOnFault(true))
	d.readNames(f.table("name"))
	macStyle := f.table("head").u16(44)
	d.Weight, d.Width, d.Italic = 400+300*(macStyle&1), 5, macStyle&2 != 0
	if os2 := f.table("OS/2"); len(os2) >= 64 {
		const italicOrOblique = 1 | 1<<9
		d.Width, d.Italic = os2.u16(6), d.Italic || os2.u16(62)&italicOrOblique != 0
		if weight := os2.u16(4); weight >= 100 && weight <= 1000 {
			d.Weight = weight
		}
		if len(os2) >= 82 {
			d.CodePages = uint32(os2.u32(78))
		}
	}
	if fvar := f.table("fvar"); fvar != nil {
		for i := range fvar.u16(8) {
			if axis := fvar[fvar.u16(4)+i*fvar.u16(10):]; string(axis[:4]) == "wght" {
				d.MinWeight, d.MaxWeight = axis.i16(4), axis.i16(12)
			}
		}
	}
	narrow, wide := f.Glyph('i'), f.Glyph('M')
	d.Monospaced = narrow != 0 && wide != 0 && f.Advance(narrow) == f.Advance(wide)
	d.Color = f.table("CBDT") != nil || f.table("COLR") != nil
	d.Drawable = f.cmap.count > 0 && (f.table("CBDT") != nil || f.hasOutlines())
	return d
}

func (d *Description) readNames(t table) {
	var chosen [nameTypographicStyle + 1]string
	for i := range t.u16(2) {
		record := t.slice(6+12*i, 12)
		platform, language, id := record.u16(0), record.u16(4), record.u16(6)
		isName := id == nameFamily || id == nameFull || id == namePostScript || id == nameTypographicFamily
		isMacRoman := platform == 1 && record.u16(2) == 0
		if !isName && id != nameStyle && id != nameTypographicStyle || platform != 0 && platform != 3 && !isMacRoman {
			continue
		}
		text := decodeName(t.slice(t.u16(4)+record.u16(10), min(record.u16(8), maxNameLength)), isMacRoman)
		const usEnglish = 0x409
		if chosen[id] == "" || language == usEnglish {
			chosen[id] = text
		}
		if isName && len(d.Names) < maxNames && !slices.Contains(d.Names, text) {
			d.Names = append(d.Names, text)
		}
	}
	d.Family = cmp.Or(chosen[nameTypographicFamily], chosen[nameFamily])
	d.Style = cmp.Or(chosen[nameTypographicStyle], chosen[nameStyle])
}

// decodeName drops control characters, since names are shown in messages.
func decodeName(raw table, singleByte bool) string {
	text := string(raw)
	if !singleByte {
		units := make([]uint16, len(raw)/2)
		for i := range units {
			units[i] = uint16(raw.u16(2 * i))
		}
		text = string(utf16.Decode(units))
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, text)
}
