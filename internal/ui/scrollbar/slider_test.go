package scrollbar

import (
	"fmt"
	"slices"
	"testing"

	"github.com/jezek/xgb/xproto"
)

func TestTheThumbStaysVisibleAndInsideTheBar(t *testing.T) {
	s := slider{height: 200, options: Options{Width: 14}}
	for _, c := range []struct {
		start, end  float64
		top, length int
	}{{0, 1, 0, 200}, {0.25, 0.5, 50, 50}, {0, 0.0001, 0, 7}, {0.9999, 1, 193, 7}} {
		if top, length := s.thumbFor(c.start, c.end); top != c.top || length != c.length {
			t.Errorf("%v to %v: %d pixels from %d, want %d from %d", c.start, c.end, length, top, c.length, c.top)
		}
	}
}

func TestButtonsScrollAndDrag(t *testing.T) {
	var got []string
	s := slider{height: 200, options: Options{
		ScrollBy: func(pixels int) { got = append(got, fmt.Sprint("by ", pixels)) },
		JumpTo:   func(fraction float64) { got = append(got, fmt.Sprint("to ", fraction)) },
	}}
	click := func(button xproto.Button, from, to int) {
		s.press(button, from)
		s.move(to)
		s.release(button, to)
		s.move(0)
	}
	click(1, 10, 30)
	click(3, 10, 500)
	click(1, 10, -20)
	click(2, 50, 100)
	if want := []string{"by 30", "by -200", "by 1", "to 0.25", "to 0.5"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
