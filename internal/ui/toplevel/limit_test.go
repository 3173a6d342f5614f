package toplevel

import (
	"image"
	"testing"
)

func TestOnlyAWindowFarLargerThanTheScreenIsCutDown(t *testing.T) {
	small, large := image.Pt(1280, 900), image.Pt(15360, 4320)
	for _, c := range []struct{ size, screen, want image.Point }{
		{image.Pt(720, 9000), small, image.Pt(720, 9000)},
		{image.Pt(1024, 32767), small, image.Pt(1024, 16384)},
		{image.Pt(32767, 32767), small, image.Pt(4096, 4096)},
		{large, large, large},
	} {
		if got := limitArea(c.size, c.screen); got != c.want {
			t.Errorf("%v on a screen of %v becomes %v, want %v", c.size, c.screen, got, c.want)
		}
	}
}
