package width

import (
	"reflect"
	"testing"
	"unicode"
	"unicode/utf8"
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
		got := Narrow(p, 10, 10)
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

func TestNarrowKeepsToItsLimits(t *testing.T) {
	for _, c := range []struct {
		text           string
		room, maxMarks int
		want           Stretch
	}{
		{"да нет", 4, 9, Stretch{[]byte("да н"), 4, 0, 'н'}},
		{"कुल के लिए", 4, 9, Stretch{[]byte("कुल के"), 4, 16, 'क'}},
		{"कुल\r\n", 80, 9, Stretch{[]byte("कुल"), 2, 6, 'ल'}},
		{"é\u0301\u0301\u0301x", 80, 4, Stretch{[]byte("é\u0301\u0301"), 1, 6, 'é'}},
	} {
		if got := Narrow([]byte(c.text), c.room, c.maxMarks); !reflect.DeepEqual(got, c.want) {
			t.Errorf("%q in %d cells gives %+v, want %+v", c.text, c.room, got, c.want)
		}
	}
}
