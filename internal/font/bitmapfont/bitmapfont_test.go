package bitmapfont

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"
)

const bdf = `STARTFONT 2.1
FONT -test-tiny-medium-r-normal--4-40-75-75-p-60-iso10646-1
SIZE 4 75 75
FONTBOUNDINGBOX 10 4 0 -1
STARTPROPERTIES 5
FAMILY_NAME "Tiny"
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
FONT_ASCENT 3
FONT_DESCENT 1
ENDPROPERTIES
CHARS 2
STARTCHAR ya
ENCODING 1103
SWIDTH 500 0
DWIDTH 11 0
BBX 10 2 1 -1
BITMAP
C040
3F80
ENDCHAR
STARTCHAR a
ENCODING 97
SWIDTH 500 0
DWIDTH 3 0
BBX 2 1 0 2
BITMAP
40
ENDCHAR
ENDFONT
`

func compiled(t testing.TB, options string) []byte {
	cmd := exec.Command("bdftopcf", strings.Fields(options)...)
	cmd.Stdin = strings.NewReader(bdf)
	pcf, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return pcf
}

func (f *Font) picture() string {
	s := fmt.Sprint(f.Properties["FAMILY_NAME"], " ", f.Ascent, "+", f.Descent)
	for _, g := range f.Glyphs {
		s += fmt.Sprintf(" %c%d%v", g.Rune, g.Advance, g.Box)
		for y := range g.Box.Dy() {
			for x := range g.Box.Dx() {
				s += string(".#"[g.Bits[y*g.Stride+x/8]>>(7-x%8)&1])
			}
			s += "/"
		}
	}
	return s
}

func TestEveryLayoutGivesTheSameGlyphs(t *testing.T) {
	const want = "Tiny 3+1 a3(0,-3)-(2,-2).#/ я11(1,-1)-(11,1)##.......#/..#######./"
	files := map[string][]byte{"BDF": []byte(bdf)}
	for _, options := range []string{"", "-p1", "-l -L", "-p4 -u4 -l -M", "-p2 -u2 -m -L"} {
		files["bdftopcf "+options] = compiled(t, options)
	}
	for name, data := range files {
		if f, err := Parse(data); err != nil || f.picture() != want {
			t.Errorf("%s: %v %+v", name, err, f)
		}
		if _, err := Parse(data[:len(data)/2]); err == nil {
			t.Errorf("%s: half of it is a font", name)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(bdf))
	f.Add(compiled(f, ""))
	f.Fuzz(func(_ *testing.T, data []byte) {
		if font, err := Parse(data); err == nil && len(font.Glyphs) < 8 {
			font.picture()
		}
	})
}
