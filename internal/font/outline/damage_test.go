package outline

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func wantOneWarning(t *testing.T, warnings []string, path string) {
	t.Helper()
	if len(warnings) != 1 || !strings.Contains(warnings[0], path) {
		t.Errorf("warnings: %q; want one that names %s", warnings, path)
	}
}

func TestDamagedFaceWarnsOnceAtEachStart(t *testing.T) {
	path := filepath.Join(installOnly(t, monoFile), "Loma.otf")
	must(t, os.WriteFile(path, contents(t, thaiFile)[:3000], 0o600))
	for range 2 {
		var warnings []string
		glyph(t, open(t, Request{Face: "Loma", Warn: collect(&warnings)}), Query{Text: "a"})
		wantOneWarning(t, warnings, path)
	}
	// Nobody who does not ask for it hears of it again.
	open(t, Request{Face: monoFamily})
}

func TestFileCutShortWhileMapped(t *testing.T) {
	path := filepath.Join(installOnly(t, sansFile), "mono.ttf")
	must(t, os.WriteFile(path, contents(t, monoFile), 0o600))
	var warnings []string
	s := open(t, Request{Face: monoFamily, Warn: collect(&warnings)})
	must(t, os.Truncate(path, 0))
	glyph(t, s, Query{Text: "b"})
	if cell := s.WithSize(2 * defaultSize).Metrics(); cell != s.Doubled().Metrics() {
		t.Errorf("after resizing, the cell is %v", cell)
	}
	wantOneWarning(t, warnings, path)
}

// Whatever is copied over the file, and whenever, a letter is drawn as some installed font draws it.
func TestAFileOverwrittenInUseDrawsNoWrongLetters(t *testing.T) {
	const boldFile = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono-Bold.ttf"
	path := filepath.Join(installOnly(t, sansFile), "mono.ttf")
	original := contents(t, monoFile)
	overwrite := func(data []byte) { must(t, os.WriteFile(path, data, 0o600)) }
	overwrite(original)
	var warnings []string
	s := open(t, Request{Face: monoFamily, Warn: collect(&warnings)})
	regular := open(t, Request{Face: ":file=" + monoFile})
	other := *regular // the other installed font, in the same cell
	other.lib = open(t, Request{Face: "DejaVu Sans"}).lib
	glyph(t, s, Query{Text: "a"})
	for i, step := range []struct {
		data []byte
		want *Set
	}{
		{original, regular}, {contents(t, boldFile), &other}, {original[:len(original)/2], &other}, {contents(t, thaiFile), &other}, {original, regular},
	} {
		overwrite(step.data)
		for _, letter := range "XYZ" {
			q := Query{Text: string(letter)}
			if got := glyph(t, s, q); !same(got, glyph(t, step.want, q)) {
				t.Errorf("after copy %d, %c is\n%v", i, letter, got)
			}
		}
	}
	wantOneWarning(t, warnings, path)
}

func TestNoFontsAtAll(t *testing.T) {
	installOnly(t)
	if _, err := Open(Request{}); err == nil || !strings.Contains(err.Error(), "fonts-dejavu-core") {
		t.Errorf("Open: %v", err)
	}
	if b, found := ForCell(Metrics{9, 18, 14}, Request{}).Glyph(Query{Text: "😀", Cells: 2}); found {
		t.Errorf("found %v:\n%v", found, b)
	}
}

// scramble overwrites bytes of one table, mostly near its start, where its counts and offsets are.
func scramble(t *rapid.T, font []byte) {
	tables := int(binary.BigEndian.Uint16(font[4:]))
	record := font[12+16*rapid.IntRange(0, tables-1).Draw(t, "table"):]
	table := font[binary.BigEndian.Uint32(record[8:]):][:binary.BigEndian.Uint32(record[12:])]
	table = table[:min(len(table), rapid.SampledFrom([]int{16, 128, 2000, 20000}).Draw(t, "reach"))]
	for range rapid.IntRange(1, 40).Draw(t, "changes") {
		table[rapid.IntRange(0, len(table)-1).Draw(t, "at")] = rapid.Byte().Draw(t, "value")
	}
}

func TestScrambledFontsDoNoHarm(t *testing.T) {
	installOnly(t, monoFile)
	path := filepath.Join(t.TempDir(), "scrambled.ttf")
	originals := [][]byte{contents(t, monoFile), contents(t, thaiFile), contents(t, emojiFile)}
	rapid.Check(t, func(t *rapid.T) {
		// The emoji font is large, so it is seldom its turn.
		font := slices.Clone(originals[rapid.IntRange(0, 20).Draw(t, "font")/10])
		scramble(t, font)
		if err := os.WriteFile(path, font, 0o600); err != nil {
			t.Fatal(err)
		}
		var warnings []string
		s, err := Open(Request{Face: ":file=" + path, Size: 12, Warn: collect(&warnings)})
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range []string{"!", "A", "g", "é", "б", "q\u0323\u0302", "ที่", "#\uFE0F\u20E3", "🇯🇵"} {
			checkFits(t, s, Query{Text: text, Lang: "sr", Bold: true, Italic: true})
		}
		if len(warnings) > 1 {
			t.Fatalf("warnings: %q", warnings)
		}
	})
}
