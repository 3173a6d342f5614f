package fontfile

import (
	"cmp"
	"image"
	"runtime/debug"
	"slices"
	"strings"

	"gxterm/internal/font/bitmapfont"
	"gxterm/internal/font/fontconfig"
)

// A strike is the bitmaps of a face for one size in pixels: in the tables EBLC and EBDT, or the
// whole of a PCF or BDF file.

// strikeRecord returns the entry of EBLC for a size, or nil. Only strikes of one bit a pixel count.
func (f *Face) strikeRecord(pixels int) table {
	if eblc := f.table("EBLC"); eblc != nil {
		for i := range eblc.u32(4) {
			if record := eblc.slice(8+48*i, 48); int(record[45]) == pixels && record[46] == 1 {
				return record
			}
		}
	}
	return nil
}

// strikeSizes returns a byte for each size that has a strike.
func (f *Face) strikeSizes() string {
	var sizes []byte
	for pixels := 1; pixels <= 0xFF && f.record("EBDT") != nil; pixels++ {
		if f.strikeRecord(pixels) != nil {
			sizes = append(sizes, byte(pixels))
		}
	}
	return string(sizes)
}

// StrikeLine returns the heights of a line above and below the baseline, in the strike of a size.
func (f *Face) StrikeLine(pixels int) (ascent, descent int) {
	defer f.catch("bitmaps", debug.SetPanicOnFault(true))
	if f.bitmaps != nil {
		return f.bitmaps.Ascent, f.bitmaps.Descent
	}
	record := f.strikeRecord(pixels)
	ascent, descent = int(int8(record[16])), int(int8(record[17]))
	if ascent == 0 && descent == 0 {
		ascent, descent = int(int8(record[24])), int(int8(record[25])) // the extremes of the ink
	}
	return ascent, max(descent, -descent)
}

// StrikeGlyph returns the bitmap of a glyph, with its origin on the baseline, or nil if the strike of a size lacks it.
func (f *Face) StrikeGlyph(g GlyphID, pixels int) (mask *image.Alpha, advance int) {
	defer f.catch("bitmaps", debug.SetPanicOnFault(true))
	if f.bitmaps != nil {
		glyph := f.bitmaps.Glyphs[g-1]
		return unpackBits(glyph.Bits, 8*glyph.Stride, glyph.Box), glyph.Advance
	}
	record := f.strikeRecord(pixels)
	if record == nil {
		return nil, 0
	}
	sub, data := locate(f.table("EBLC")[record.u32(0):], record.u32(8), int(g), f.table("EBDT"))
	if data == nil {
		return nil, 0
	}
	// Small metrics are the first five bytes of big ones.
	metrics, format := data, sub.u16(2)
	switch format {
	case 1, 2:
		data = data[5:]
	case 5:
		metrics = sub[12:]
	case 6, 7:
		data = data[8:]
	default:
		return nil, 0
	}
	height, width := int(metrics[0]), int(metrics[1])
	rowBits := width
	if format == 1 || format == 6 {
		rowBits = (width + 7) &^ 7
	}
	box := image.Rect(0, 0, width, height).Add(image.Pt(int(int8(metrics[2])), -int(int8(metrics[3]))))
	return unpackBits(data, rowBits, box), int(metrics[4])
}

func unpackBits(bits []byte, rowBits int, box image.Rectangle) *image.Alpha {
	mask := image.NewAlpha(box)
	for i := range mask.Pix {
		bit := i/mask.Stride*rowBits + i%mask.Stride
		mask.Pix[i] = -(bits[bit/8] >> (7 - bit%8) & 1)
	}
	return mask
}

// readBitmapFont makes f the face of a PCF or BDF file. Its font units are pixels.
func (f *Face) readBitmapFont() {
	var err error
	if f.bitmaps, err = bitmapfont.Parse(f.file.data); err != nil {
		f.fail(err)
		return
	}
	f.Ascent, f.Descent = f.bitmaps.Ascent, f.bitmaps.Descent
	f.UnitsPerEm = min(max(cmp.Or(f.bitmaps.Number("PIXEL_SIZE"), f.Ascent+f.Descent), 1), 0xFF)
}

func (f *Face) bitmapGlyph(r rune) GlyphID {
	if i, ok := slices.BinarySearchFunc(f.bitmaps.Glyphs, r, func(g bitmapfont.Glyph, r rune) int { return int(g.Rune - r) }); ok {
		return GlyphID(i + 1)
	}
	return 0
}

// describeBitmapFont names the style as FreeType does.
func (f *Face) describeBitmapFont() Description {
	field := func(name string) string { return printable(f.bitmaps.Properties[name]) }
	d := Description{
		Families: []string{field("FAMILY_NAME")}, Format: f.bitmaps.Format, Weight: 400, Width: fontconfig.NormalWidth,
		Monospaced: strings.ContainsAny(field("SPACING"), "CcMm"), Sizes: string([]byte{byte(f.UnitsPerEm)}), Drawable: len(f.bitmaps.Glyphs) > 0,
	}
	style := field("ADD_STYLE_NAME")
	if _, v, ok := fontconfig.Constant("weight", field("WEIGHT_NAME")); ok && v.Number != fontconfig.Medium {
		d.Weight = fontconfig.ToOpenType(v.Number)
	}
	if d.Weight == 700 {
		style += " Bold"
	}
	switch strings.ToUpper(field("SLANT")) {
	case "I":
		d.Slant, style = fontconfig.Italic, style+" Italic"
	case "O":
		d.Slant, style = fontconfig.Oblique, style+" Oblique"
	}
	if _, v, ok := fontconfig.Constant("width", field("SETWIDTH_NAME")); ok && v.Number != fontconfig.NormalWidth {
		d.Width, style = int(v.Number), style+" "+field("SETWIDTH_NAME")
	}
	d.Styles, d.Foundry = []string{cmp.Or(strings.TrimSpace(style), "Regular")}, field("FOUNDRY")
	// Some builds of FreeType, such as Arch's, put the foundry before the family: Misc Fixed.
	long := d.Foundry + " " + d.Families[0]
	if 4*f.bitmaps.Number("AVERAGE_WIDTH") > 3*10*f.UnitsPerEm {
		// A font of square cells is for Han characters, though it has its family's name and says "normal".
		long, d.Width = long+" Wide", 2*fontconfig.NormalWidth
	}
	d.Families = append(d.Families, long)
	return d
}
