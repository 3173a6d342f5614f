package scrollbar

import (
	"math"

	"github.com/jezek/xgb/xproto"
)

// slider is a scrollbar without its windows. Positions are pixels from the top.
type slider struct {
	options  Options
	height   int
	dragging bool
}

// thumbFor places the thumb for a view that covers start to end of the whole.
// At its shortest it is half as long as the bar is wide.
func (s *slider) thumbFor(start, end float64) (top, length int) {
	length = max(7, s.options.Width/2, int(math.Round((end-start)*float64(s.height))))
	return max(0, min(int(math.Round(start*float64(s.height))), s.height-length)), length
}

func (s *slider) press(button xproto.Button, y int) {
	if button == 2 {
		s.dragging = true
		s.move(y)
	}
}

func (s *slider) move(y int) {
	if s.dragging {
		s.options.JumpTo(float64(y) / float64(s.height))
	}
}

func (s *slider) release(button xproto.Button, y int) {
	switch distance := max(1, min(y, s.height)); button {
	case 1:
		s.options.ScrollBy(distance)
	case 2:
		s.dragging = false
	case 3:
		s.options.ScrollBy(-distance)
	}
}
