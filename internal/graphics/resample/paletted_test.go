package resample

import (
	"bytes"
	"image"
	"image/color"
	"testing"

	"gxterm/test/seed"
)

func TestAPaletteChangesNoPixel(t *testing.T) {
	random := seed.Rand(0)
	level := func() uint8 { return uint8(min(random.IntN(400), 255)) }
	for range 50 {
		src := image.NewPaletted(image.Rect(0, 0, 1+random.IntN(150), 1+random.IntN(300)), nil)
		for range 1 + random.IntN(256) {
			src.Palette = append(src.Palette, color.NRGBA{level(), level(), level(), level()})
		}
		for i := range src.Pix {
			src.Pix[i] = uint8(random.IntN(len(src.Palette)))
		}
		to := image.Rect(0, 0, 1+random.IntN(40), 1+random.IntN(40))
		if got, want := Any(src, to), Any(struct{ image.Image }{src}, to); !bytes.Equal(got.Pix, want.Pix) {
			t.Fatalf("%v to %v differs", src.Rect, to)
		}
	}
}
