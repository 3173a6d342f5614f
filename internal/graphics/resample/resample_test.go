package resample

import (
	"image"
	"image/color"
	"image/draw"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestMasksAverageAreas(t *testing.T) {
	src := &image.Alpha{Pix: []byte{0, 90, 240}, Stride: 3, Rect: image.Rect(5, 5, 8, 6)}
	for _, want := range [][]byte{{110}, {30, 190}, {0, 90, 240}, {0, 0, 90, 90, 240, 240}} {
		if got := Mask(src, image.Rect(-1, 0, len(want)-1, 1)).Pix; !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestPicturesKeepTheirChannelsApart(t *testing.T) {
	src := &image.RGBA{Pix: []byte{200, 0, 0, 200, 0, 100, 50, 100}, Stride: 4, Rect: image.Rect(0, 0, 1, 2)}
	if got, want := Picture(src, image.Rect(0, 0, 1, 1)).RGBAAt(0, 0), (color.RGBA{100, 50, 25, 150}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEnlargingAPartInterpolates(t *testing.T) {
	src := &image.RGBA{Pix: []byte{0, 0, 0, 255, 200, 0, 0, 255}, Stride: 8, Rect: image.Rect(0, 0, 2, 1)}
	dst := image.NewRGBA(image.Rect(0, 0, 4, 1))
	new(Scaler).Part(dst, src, dst.Rect)
	for x, want := range []uint8{0, 50, 150, 200} {
		if got := dst.RGBAAt(x, 0); got != (color.RGBA{R: want, A: 255}) {
			t.Errorf("pixel %d is %v, want a red of %d", x, got, want)
		}
	}
}

func TestPartsJoinWithoutSeams(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		side := rapid.IntRange(1, 40)
		src := image.NewRGBA(image.Rect(0, 0, side.Draw(t, "w"), side.Draw(t, "h")))
		for i := range src.Pix {
			src.Pix[i] = byte(i * 37)
		}
		whole := image.NewRGBA(image.Rect(0, 0, side.Draw(t, "to w"), side.Draw(t, "to h")).Add(image.Pt(-3, 7)))
		var s Scaler
		s.Part(whole, src, whole.Rect)
		pieced, cut := image.NewRGBA(whole.Rect), image.Pt(side.Draw(t, "x"), side.Draw(t, "y"))
		for _, corner := range []image.Point{{-99, -99}, {-99, 99}, {99, -99}, {99, 99}} {
			if part := image.Rect(cut.X, cut.Y, corner.X, corner.Y).Intersect(whole.Rect); !part.Empty() {
				s.Part(pieced.SubImage(part).(*image.RGBA), src, whole.Rect)
			}
		}
		if !slices.Equal(pieced.Pix, whole.Pix) {
			t.Fatal("the parts differ from the whole")
		}
	})
}

func TestShrinkingAPartAveragesAreas(t *testing.T) {
	src := image.NewRGBA(image.Rect(0, 0, 31, 17))
	for i := range src.Pix {
		src.Pix[i] = byte(i * 37)
	}
	got := image.NewRGBA(image.Rect(0, 0, 9, 7))
	new(Scaler).Part(got, src, got.Rect)
	expectNear(t, got, Picture(src, got.Rect), 2)
}

func TestOverAgreesWithTheStandardLibrary(t *testing.T) {
	src, got := image.NewRGBA(image.Rect(0, 0, 256, 9)), image.NewRGBA(image.Rect(0, 0, 256, 9))
	for y := range 9 {
		for x := range 256 {
			src.Set(x, y, color.NRGBA{255, byte(x * y), 7, byte(x)})
			got.Set(x, y, color.NRGBA{byte(y * 31), 255, byte(x), byte(255 - y*y)})
		}
	}
	want := &image.RGBA{Pix: slices.Clone(got.Pix), Stride: got.Stride, Rect: got.Rect}
	draw.Draw(want, want.Rect, src, image.Point{}, draw.Over)
	Over(got.Pix, src.Pix)
	expectNear(t, got, want, 1)
}

func expectNear(t *testing.T, got, want *image.RGBA, within int) {
	t.Helper()
	for i, level := range got.Pix {
		if d := int(level) - int(want.Pix[i]); max(d, -d) > within {
			t.Fatalf("byte %d is %d, want %d", i, level, want.Pix[i])
		}
	}
}

func TestOpaqueSeesEveryPixelOfAPartAndNoOther(t *testing.T) {
	img := image.NewRGBA(image.Rect(0, 0, 21, 3))
	part := img.SubImage(image.Rect(1, 1, 20, 3)).(*image.RGBA)
	for hole := 3; hole < len(img.Pix); hole += 4 {
		for i := 3; i < len(img.Pix); i += 4 {
			img.Pix[i] = 0xff
		}
		if img.Pix[hole] = 0xfe; Opaque(part) != part.Opaque() {
			t.Errorf("with a hole in pixel %d, Opaque is %v", hole/4, Opaque(part))
		}
	}
}
