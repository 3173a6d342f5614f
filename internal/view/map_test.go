package view

import (
	"fmt"
	"image"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"gxterm/term"
)

var outputs = append([]string{
	"שלום ", "كتاب ", "कार्यक्रम ", "किताब", "கோவை ", "ไม่พบ", "word ", "12", "\t", "\r\n", "\r\n", "\r", "\b",
	"\x1b[A", "\x1b[H", "\x1b[5G", "\x1b[K", "\x1b[2P", "\x1b[2@", "\x1b[L", "\x1b[M", "\x1bM", "\x1b[7m", "\x1b[m", "\x1b#6",
	"\x1b[?2027h", "\x1b[?2027l", rightToLeft, "\x1b[0 k", autodetect, "\x1b[?2501l",
}, bits...)

// afterEdits calls check after each of some random outputs and movements of the view.
func afterEdits(t *testing.T, check func(*rapid.T, *screen)) {
	rapid.Check(t, func(t *rapid.T) {
		s := newScreen(rapid.IntRange(2, 24).Draw(t, "cols"), rapid.IntRange(1, 5).Draw(t, "rows"))
		s.SetOrder(Order(rapid.IntRange(0, 3).Draw(t, "order")))
		for range 25 {
			for _, output := range rapid.SliceOfN(rapid.SampledFrom(outputs), 0, 10).Draw(t, "output") {
				_, _ = s.Write([]byte(output))
			}
			s.show(max(s.ScreenTop()-term.Line(max(rapid.IntRange(-8, 4).Draw(t, "back"), 0)), 0))
			check(t, s)
		}
	})
}

func TestAPixelMapsToItsCellAndBack(t *testing.T) {
	afterEdits(t, func(t *rapid.T, s *screen) {
		for y := range s.frame.Rows {
			row, right := s.Row(y), 0
			for visual := 0; row != nil && visual < len(row.logical); visual++ {
				col := int(row.logical[visual])
				spot := row.Of(col)
				if col < spot.Start || col >= spot.End || spot.Right < right || spot.Right > len(row.logical)*row.pitch {
					t.Fatalf("column %d of row %d is at %+v, after pixel %d", col, y, spot, right)
				}
				for x := spot.Left; x < spot.Right; x++ {
					if row.At(x) != spot {
						t.Fatalf("column %d of row %d is at %+v, but pixel %d shows %+v", col, y, spot, x, row.At(x))
					}
				}
				right = spot.Right
			}
		}
	})
}

func TestALayoutAfterAnyEditEqualsAFreshOne(t *testing.T) {
	afterEdits(t, func(t *rapid.T, s *screen) {
		fresh := New(s.Terminal, s.Order())
		fresh.Arrange(&s.frame, &s.fonts)
		for y := range s.frame.Rows {
			got, want := s.Row(y), fresh.Row(y)
			if (got == nil) != (want == nil) || got != nil && !(slices.Equal(got.Cells, want.Cells) && slices.Equal(got.Places, want.Places) &&
				slices.Equal(got.columns, want.columns) && slices.EqualFunc(got.Runs, want.Runs, func(a, b Run) bool { return reflect.DeepEqual(a, b) })) {
				t.Fatalf("row %d is\n%+v, and afresh\n%+v", y, got, want)
			}
		}
	})
}

func TestAPhraseIsSetAtItsOwnWidthsAsFarAsItHasRoom(t *testing.T) {
	s := newScreen(20, 1)
	// In the fonts of these tests a letter of Hindi has 6 pixels, one of Tamil 12 or more, and their spaces 4.
	for text, want := range map[string]string{
		"कख गघ.  x":   "[0 6 12 16 22 28 38 48 58]",
		"कख ग   x":    "[0 6 12 16 22 32 42 70]",
		"கக    x":     "[0 12 24 34 44 50 60]",
		"கககககக  x":   "[0 11 23 34 46 57 69 79 80]",
		"\x1b[5Gकि|x": "[0 10 20 30 40 40 60 70]",
	} {
		s.write("\x1b[H\x1b[K" + text)
		var lefts []int
		for col := range s.frame.Cursor.Col {
			lefts = append(lefts, s.Row(0).Of(col).Left)
		}
		if got := fmt.Sprint(lefts); got != want {
			t.Errorf("the cells of %q start at %s, want %s", text, got, want)
		}
	}
}

func TestASyllableThatWrapsIsShownWholeInTheLowerRow(t *testing.T) {
	for _, indent := range []string{"", "  "} { // An editor may leave room for line numbers.
		s := newScreen(8, 2)
		s.write("0000000क" + indent + "िताब")
		if got, want := s.picture(), "0000000.\n"+indent+"किताब...."[:len("किताब....")-len(indent)]; got != want {
			t.Errorf("the screen is\n%s\nwant\n%s", got, want)
		}
		at := s.Shown(image.Pt(7, 0))
		if spot := s.Row(1).Of(at.X); at != image.Pt(len(indent), 1) || spot.Start != -1 {
			t.Errorf("the consonant is shown in %v, at %+v", at, spot)
		}
	}
}
