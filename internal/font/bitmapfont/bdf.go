package bitmapfont

import (
	"bufio"
	"encoding/hex"
	"image"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// readBDF reads Adobe's Glyph Bitmap Distribution Format 2.1.
func (f *Font) readBDF(in *bufio.Reader) error {
	lines := bufio.NewScanner(in)
	var g Glyph
	inHeader, inBitmap := true, false
	for lines.Scan() {
		key, rest, _ := strings.Cut(strings.TrimSpace(lines.Text()), " ")
		switch n := numbers(rest); {
		case key == "CHARS":
			if inHeader = false; !f.isUnicode() {
				return nil
			}
		case inHeader:
			f.Properties[key] = strings.Trim(rest, `" `)
		case key == "STARTCHAR":
			g = Glyph{Rune: -1}
		case key == "ENCODING":
			g.Rune = rune(n[0])
		case key == "DWIDTH":
			g.Advance = n[0]
		case key == "BBX" && n[0] <= maxSide:
			g.Box = image.Rect(n[2], -n[3]-n[1], n[2]+n[0], -n[3])
			g.Stride = (g.Box.Dx() + 7) / 8
		case key == "BITMAP":
			inBitmap = true
		case key == "ENDCHAR":
			if inBitmap = false; !g.sound() {
				return errDamaged
			}
			if g.Rune >= 0 && g.Rune <= unicode.MaxRune && len(f.Glyphs) < maxGlyphs {
				f.Glyphs = append(f.Glyphs, g)
			}
		case key == "ENDFONT":
			f.Ascent, f.Descent = f.Number("FONT_ASCENT"), f.Number("FONT_DESCENT")
			if box := numbers(f.Properties["FONTBOUNDINGBOX"]); f.Ascent+f.Descent == 0 {
				f.Ascent, f.Descent = box[1]+box[3], -box[3]
			}
			slices.SortStableFunc(f.Glyphs, func(a, b Glyph) int { return int(a.Rune - b.Rune) })
			return nil
		case inBitmap:
			row, err := hex.DecodeString(key)
			if err != nil || len(row) < g.Stride {
				return errDamaged
			}
			g.Bits = append(g.Bits, row[:g.Stride]...)
		}
	}
	return errDamaged
}

// numbers returns the first four numbers of a line. Those that it lacks are 0.
func numbers(line string) (n [4]int) {
	for i, field := range strings.Fields(line) {
		if v, err := strconv.ParseInt(field, 10, 24); err == nil && i < len(n) {
			n[i] = int(v)
		}
	}
	return n
}
