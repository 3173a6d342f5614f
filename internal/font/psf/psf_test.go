package psf

import (
	"bytes"
	"encoding/binary"
	"path/filepath"
	"strings"
	"testing"
)

func TestEveryPSFFontOfConsoleDataLoads(t *testing.T) {
	paths, _ := filepath.Glob("/usr/share/consolefonts/*.psf*")
	if len(paths) < 190 {
		t.Fatalf("found %d fonts; install console-data", len(paths))
	}
	for _, path := range paths {
		font, err := Load(path)
		if err != nil {
			t.Error(err)
			continue
		}
		if strings.Contains(path, "/brl-") {
			continue // braille only
		}
		if i, ok := font.Index('A'); !ok || len(bytes.Trim(font.Bitmap(i), "\x00")) == 0 {
			t.Errorf("%s has no picture of A", path)
		}
	}
}

// version1 has glyphs one row high, each of which spells its own index.
func version1(mode byte, table string) []byte {
	data := []byte{0x36, 0x04, mode, 1}
	for i := range 256 << (mode & 1) {
		data = append(data, byte(i))
	}
	return append(data, table...)
}

// version2 has two glyphs of 10x2 pixels.
func version2(table string) []byte {
	data, _ := binary.Append([]byte(magic2), binary.LittleEndian, []uint32{0, 32, 1, 2, 4, 2, 10})
	return append(data, "\x01\x02\x03\x04\x05\x06\x07\x08"+table...)
}

func TestTablesFindGlyphs(t *testing.T) {
	for name, data := range map[string][]byte{
		"PSF 1": version1(5, "a\x00\xff\xff"+"\x16\x04\x00\xf8\xfe\xffe\x00\x01\x03\xff\xff"+strings.Repeat("\xff\xff", 510)),
		"PSF 2": version2("a\xff" + "Ж\uF800\xfee\u0301\xff"),
	} {
		font, err := Parse(data)
		if err != nil {
			t.Fatal(name, err)
		}
		for r, want := range map[rune]int{'a': 0, 'Ж': 1, '⎺': 1, 0xF001: 1, 'e': -1, 0xF200: -1} {
			if i, ok := font.Index(r); ok != (want >= 0) || ok && i != want {
				t.Errorf("%s: %q is glyph %d, %v; want %d", name, r, i, ok, want)
			}
		}
		if i, ok := font.ClusterIndex("e\u0301"); !ok || i != 1 {
			t.Errorf("%s: the sequence is glyph %d, %v", name, i, ok)
		}
	}
}

func TestRowsArePaddedToBytes(t *testing.T) {
	font, err := Parse(version2("\xff\xff"))
	if err != nil || font.Stride() != 2 || string(font.Bitmap(1)) != "\x05\x06\x07\x08" {
		t.Errorf("got %+v, %v", font, err)
	}
}

func TestAFontWithNoTableIsCP437(t *testing.T) {
	font, err := Parse(version1(0, ""))
	if err != nil {
		t.Fatal(err)
	}
	if i, _ := font.Index('─'); font.Bitmap(i)[0] != 0xC4 {
		t.Errorf("─ is glyph %#x", i)
	}
}

func TestDamageIsNamed(t *testing.T) {
	for want, data := range map[string][]byte{
		"empty":                       nil,
		"not a PSF font":              []byte("STARTFONT 2.1"),
		"header is cut off":           version2("")[:20],
		"after 96 of 256 glyphs":      version1(0, "")[:100],
		"unknown PSF 1 mode":          version1(8, ""),
		"8x0 pixels":                  {0x36, 0x04, 0, 0},
		"table is cut off at glyph 1": version2("a\xffb"),
		"invalid UTF-8 at glyph 0":    version2("\xc3\xff\xff"),
	} {
		if _, err := Parse(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(version1(2, strings.Repeat("a\x00\xff\xff", 256)))
	f.Add(version2("a\xffЖ\xfee\u0301\xff"))
	f.Fuzz(func(t *testing.T, data []byte) {
		font, err := Parse(data)
		if err != nil {
			return
		}
		for _, i := range font.runes {
			if len(font.Bitmap(i)) != len(font.Bitmap(font.Len-1)) || len(font.Bitmap(i)) == 0 {
				t.Fatalf("glyph %d has %d bytes", i, len(font.Bitmap(i)))
			}
		}
	})
}
