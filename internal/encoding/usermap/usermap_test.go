package usermap

import (
	"bytes"
	"encoding/binary"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/encoding/charmap"

	"gxterm/internal/encoding/gsets"
)

const consoleTrans = "/usr/share/consoletrans"

func TestEveryMapOfConsoleDataLoads(t *testing.T) {
	// docs/character-sets.md gives the reasons.
	refused := []string{"iso13.acm.gz", "ethiopic.sfm.gz", "lat9wbrl.uni"}
	paths, _ := filepath.Glob(consoleTrans + "/*")
	if len(paths) < 80 {
		t.Fatalf("found %d files in %s; install console-data", len(paths), consoleTrans)
	}
	for _, path := range paths {
		if strings.Contains(path, "fallback") {
			continue // from one character to another, with no bytes
		}
		_, err := Load(path)
		if (err != nil) != slices.Contains(refused, filepath.Base(path)) {
			t.Errorf("%s: got %v", path, err)
		}
	}
}

func TestMapsOfConsoleDataGiveTheirEncodings(t *testing.T) {
	for name, want := range map[string]*charmap.Charmap{
		"iso02.acm.gz": charmap.ISO8859_2, "iso02.sfm.gz": charmap.ISO8859_2, "iso15.acm.gz": charmap.ISO8859_15,
		"koi8-r.acm.gz": charmap.KOI8R, "koi8u.acm.gz": charmap.KOI8U, "cp1251.acm.gz": charmap.Windows1251,
	} {
		m, err := Load(filepath.Join(consoleTrans, name))
		if err != nil {
			t.Fatal(err)
		}
		for b := 0x20; b <= 0xFF; b++ {
			if (b < 0x7F || b >= 0xC0) && m[b] != want.DecodeByte(byte(b)) {
				t.Errorf("%s: %#x is %q, want %q", name, b, m[b], want.DecodeByte(byte(b)))
			}
		}
	}
}

func utf16Bytes(order binary.ByteOrder, text []rune) string {
	data, _ := binary.Append(nil, order, utf16.Encode(text))
	return string(data)
}

func TestEveryFormOfOneMapReadsAlike(t *testing.T) {
	var want gsets.UserMap
	for i := range want {
		want[i] = rune(i)
	}
	want['#'], want[0xA4], want[0xA5] = ' ', '€', '₭'
	const clean = "0x23 U+0020\n0xA4 U+20AC\n0xA5 U+20AD\n"
	for name, data := range map[string]string{
		"clean":               clean,
		"CRLF and BOM":        "\uFEFF" + strings.ReplaceAll(clean, "\n", "\r\n"),
		"UTF-16":              utf16Bytes(binary.LittleEndian, []rune("\uFEFF"+clean)),
		"comments":            "# caf\xe9\n\n 0x23\tU+0020# space\n0xA4 U+20AC U+0045 # or E\n0xA5 u+20ad\n0xA6 #UNDEFINED",
		"quotes":              "'#' ' '\n0xA4 '€'\n0xA5 '₭'\n'-' '-'\n",
		"octal and decimal":   "043 32\n164 0x20AC\n0245 8365\n",
		"ranges":              "0x20-0x7e idem\n0x23 U+0020\n0xA4-0xA5 U+20AC-U+20AD\n",
		"text of 256 bytes":   clean + strings.Repeat("#", 256-len(clean)),
		"binary":              utf16Bytes(binary.LittleEndian, want[:]),
		"binary, other order": utf16Bytes(binary.BigEndian, want[:]),
	} {
		if got, err := Parse([]byte(data)); err != nil || *got != want {
			t.Errorf("%s: got %X, %v", name, got, err)
		}
	}
}

func TestSmallNumbersArePositionsInTheFont(t *testing.T) {
	positions := make([]byte, 256)
	for i := range positions {
		positions[i] = byte(i)
	}
	positions['A'] = 0xB0
	for _, data := range [][]byte{positions, []byte("0x41 0xB0\n")} {
		if m, err := Parse(data); err != nil || m['A'] != 0xF0B0 || m['B'] != 0xF042 {
			t.Errorf("%q: got %X, %v", data, m, err)
		}
	}
}

func TestDamageIsNamed(t *testing.T) {
	for data, want := range map[string]string{
		"":                                  "empty",
		"# nothing\n":                       "no line gives",
		"0x41 0x42\n0x4G 1\n":               `line 2: "0x4G" is not a number`,
		"0x100 U+0041\n":                    `line 1: "0x100" is not a byte`,
		"0x41 U+D800\n":                     `line 1: "U+D800"`,
		"0x42-0x41 idem\n":                  `line 1: "0x42-0x41"`,
		strings.Repeat("\x01\x02\x03", 100): "256 or 512 bytes, and this has 300",
		strings.Repeat("0x41 oh\n", 32):     `line 1: "oh"`,
	} {
		if _, err := Parse([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %q", data, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte("0x20-0x7e idem\n0xA4 '€' # euro\r\n0101 U+0410\n"))
	f.Add(bytes.Repeat([]byte{1, 4}, 256))
	f.Fuzz(func(t *testing.T, data []byte) {
		m, err := Parse(data)
		if (m == nil) == (err == nil) {
			t.Fatalf("got %v and %v", m, err)
		}
		if m != nil && (slices.Min(m[:]) < 0 || slices.Max(m[:]) > 0x10FFFF) {
			t.Fatalf("not characters: %X", m)
		}
	})
}
