package width

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"testing"
)

// revised reports whether glibc or Unicode changed r's width after LibcVersion.
func revised(r rune) bool {
	for _, span := range [][2]rune{
		{0x115F, 0x115F}, {0x2630, 0x2637}, {0x268A, 0x268F}, {0x3164, 0x3164}, {0xFFA0, 0xFFA0},
		{0xFFF9, 0xFFFB}, {0x1171E, 0x1171E}, {0x13430, 0x1343F}, {0x1D300, 0x1D376},
	} {
		if span[0] <= r && r <= span[1] {
			return true
		}
	}
	return false
}

func TestAgreesWithTheCLibrary(t *testing.T) {
	program := filepath.Join(t.TempDir(), "wcwidth")
	if out, err := exec.Command("cc", "-o", program, "testdata/wcwidth.c").CombinedOutput(); err != nil {
		t.Fatalf("cc: %v\n%s", err, out)
	}
	out, err := exec.Command(program).Output()
	if err != nil {
		t.Fatal(err)
	}
	version, widths, _ := bytes.Cut(out, []byte("\n"))
	sameLibrary, compared := string(version) == LibcVersion, 0
	for i, digit := range widths {
		r, want := rune(i), int(digit)-'0'
		if want < 0 || !sameLibrary && revised(r) {
			continue
		}
		compared++
		if Of(r) != want {
			t.Errorf("Of(%U) = %d, but glibc %s says %d", r, Of(r), version, want)
		}
	}
	if compared < 250_000 {
		t.Errorf("the C library knows only %d characters", compared)
	}
}

func TestWidths(t *testing.T) {
	for _, c := range []struct {
		name       string
		r          rune
		plain, cjk int
	}{
		{"letter", 'a', 1, 1},
		{"Han", '直', 2, 2},
		{"half-width kana", 'ｱ', 1, 1},
		{"Greek is ambiguous", 'α', 1, 2},
		{"box drawing is ambiguous", '─', 1, 2},
		{"an ambiguous mark stays a mark", 0x0301, 0, 0},
		{"control", 0x9B, 0, 0},
		{"tag", 0xE0001, 0, 0},
		{"unassigned tag", 0xE0002, 0, 0},
		{"Unicode 15 emoji", 0x1FAE8, 2, 2},
		{"Unicode 15 mark", 0x0ECE, 0, 0},
		{"Unicode 16 emoji", 0x1FAE9, 2, 2},
		{"Unicode 16 mark", 0x0897, 0, 0},
		{"Unicode 17 emoji", 0x1FAEA, 2, 2},
		{"unassigned", 0x0378, 1, 1},
		{"unassigned among Han", 0x3FFF0, 2, 2},
		{"past Unicode", 0x110000, 1, 1},
		{"negative", -1, 1, 1},
	} {
		if Of(c.r) != c.plain || OfCJK(c.r) != c.cjk {
			t.Errorf("%s: widths are %d and %d, want %d and %d", c.name, Of(c.r), OfCJK(c.r), c.plain, c.cjk)
		}
	}
}
