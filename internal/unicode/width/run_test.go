package width

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"pgregory.net/rapid"
)

// plainRun is Narrow or Wide by the character, up to mostMarks bytes of marks in a row.
func plainRun(p []byte, room int, wide bool, mostMarks int) (s Run) {
	for cellEnd := 0; s.Size < len(p); {
		r, size := utf8.DecodeRune(p[s.Size:])
		w := Of(r)
		if r == utf8.RuneError && size == 1 || unicode.IsControl(r) || size == 4 || size > 1 && (w == 2) != wide ||
			s.Cells+w > room || w == 0 && (s.Size == 0 || s.Size+size-cellEnd > mostMarks) {
			break
		}
		if s = (Run{s.Size + size, s.Cells + w, s.Marked || w == 0}); w > 0 {
			cellEnd = s.Size
		}
	}
	return s
}

func TestRunsAgreeWithOfOnAnyThreeBytes(t *testing.T) {
	var p []byte
	check := func(spelling ...byte) {
		for _, after := range []string{"", "and some more"} {
			p = append(append(append(p[:0], "abcdef"...), spelling...), after...)
			if got, want := Narrow(p, 30), plainRun(p, 30, false, 16); got != want {
				t.Fatalf("%q gives %+v, want %+v", p, got, want)
			}
			if got, want := Wide(p, 30), plainRun(p, 30, true, 0); got != want {
				t.Fatalf("%q as wide text gives %+v, want %+v", p, got, want)
			}
		}
	}
	check([]byte("𝐀")...)
	for a := range 256 {
		check(byte(a))
		for b := range 256 {
			check(byte(a), byte(b))
			for c := 0; c < 256 && a>>4 == 0xe && b>>6 == 2; c++ {
				check(byte(a), byte(b), byte(c))
			}
		}
	}
}

func TestARunTakesAllThatItMay(t *testing.T) {
	narrow := []string{"a", " ", "я", "ب", "क", "\ufffd", "ु", "\u0301", "ुुु", "\u0301\u0301\u0301\u0301\u0301\u0301\u0301"}
	ends := []string{"", "\r\n", "骨", "é", "\u0301", "\xe0\xa4", "\xa4", "\xa4\xa4", "\xd8"}
	rapid.Check(t, func(t *rapid.T) {
		wide, pieces, run := rapid.Bool().Draw(t, "wide"), narrow, Narrow
		if wide {
			pieces, run = []string{"a", "骨", "한"}, Wide
		}
		text := rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 60)
		p := []byte(strings.Join(text.Draw(t, "text"), "") + rapid.SampledFrom(ends).Draw(t, "end") + strings.Join(text.Draw(t, "rest"), ""))
		room := rapid.IntRange(1, 90).Draw(t, "room")
		got, least := run(p, room), plainRun(p, room, wide, 16)
		if got.Size < least.Size || got != plainRun(p[:got.Size], room, wide, 40) {
			t.Fatalf("%q in %d cells gives %+v, want at least %+v", p, room, got, least)
		}
	})
}
