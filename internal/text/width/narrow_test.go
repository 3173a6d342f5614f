package width

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"pgregory.net/rapid"
)

func TestNarrowAgreesWithOfOnAnyThreeBytes(t *testing.T) {
	check := func(spelling ...byte) {
		r, size := utf8.DecodeRune(spelling)
		p := append([]byte{'a'}, spelling...)
		want := Stretch{p[:1], 1, 0, 'a'}
		switch {
		case r == utf8.RuneError && size == 1, unicode.IsControl(r), size == 4, Of(r) == 2:
		case size < len(spelling):
			return
		case Of(r) == 0:
			want = Stretch{p, 1, len(p), 'a'}
		default:
			want = Stretch{p, 2, 0, r}
		}
		got := Narrow(p, 10)
		if len(got.Text) != len(want.Text) || got.Cells != want.Cells || got.Marked != want.Marked || got.Last != want.Last {
			t.Fatalf("%q gives %+v, want %+v", p, got, want)
		}
	}
	check([]byte("𝐀")...)
	for a := range 256 {
		check(byte(a))
		for b := range 256 {
			check(byte(a), byte(b))
			for c := 0; c < 256 && a >= 0xe0; c++ {
				check(byte(a), byte(b), byte(c))
			}
		}
	}
}

func TestNarrowTakesAllThatItMay(t *testing.T) {
	pieces := []string{"a", " ", "я", "ب", "क", "\ufffd", "ु", "\u0301", "ुुु", "\u0301\u0301\u0301\u0301\u0301\u0301\u0301"}
	rapid.Check(t, func(t *rapid.T) {
		text := "я" + strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 60).Draw(t, "text"), "")
		p := []byte(text + rapid.SampledFrom([]string{"", "\r\nmore text", "骨more text", "\xe0\xa4", "\xe0\xa4more text"}).Draw(t, "end"))
		room := rapid.IntRange(1, 60).Draw(t, "room")
		var want Stretch
		narrowEnd := 0
		for i, r := range text {
			end := i + utf8.RuneLen(r)
			if end-narrowEnd > maxMarks || want.Cells+Of(r) > room {
				break
			}
			if want.Text = p[:end]; Of(r) == 0 {
				want.Marked = end
			} else {
				want.Cells, want.Last, narrowEnd = want.Cells+1, r, end
			}
		}
		got := Narrow(p, room)
		if len(got.Text) != len(want.Text) || got.Cells != want.Cells || got.Last != want.Last ||
			got.Marked < want.Marked || got.Marked > len(got.Text) || (got.Marked == len(got.Text)) != (want.Marked == len(want.Text)) {
			t.Fatalf("%q in %d cells gives %+v, want %+v", p, room, got, want)
		}
	})
}
