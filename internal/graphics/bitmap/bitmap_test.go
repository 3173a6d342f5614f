package bitmap

import (
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func shrinkBy(n int) Plan { return func(image.Point) int { return n } }

// convert has ImageMagick write a picture of an odd size with many colours and alphas.
func convert(t testing.TB, options string) []byte {
	const source = "-size 37x21 -seed 1 plasma:fractal ( -size 37x21 gradient: ) -alpha off -compose CopyOpacity -composite "
	file, err := exec.CommandContext(t.Context(), "convert", strings.Fields(source+options)...).Output()
	if err != nil {
		t.Fatalf("convert %s: %v", options, err)
	}
	return file
}

func expectPixels(t *testing.T, name string, got Bitmap, err error, picture image.Image, tolerance int) {
	t.Helper()
	want := image.NewRGBA(picture.Bounds())
	draw.Draw(want, want.Rect, picture, image.Point{}, draw.Src)
	if err != nil || got.Pixels.Rect != want.Rect || got.Opaque && !want.Opaque() {
		t.Errorf("%s: the size is %v and Opaque %v, with the error %v", name, got.Size, got.Opaque, err)
		return
	}
	for i, level := range want.Pix {
		if d := int(level) - int(got.Pixels.Pix[i]); max(d, -d) > tolerance {
			t.Errorf("%s: byte %d is %d, want %d", name, i, got.Pixels.Pix[i], level)
			return
		}
	}
}

func readPNG(t *testing.T, file []byte) image.Image {
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func TestEveryKindOfPNGEqualsTheStandardLibrarys(t *testing.T) {
	const gray = "-alpha off -colorspace gray "
	for _, options := range []string{
		"png8:-", "png24:-", "png32:-", "png48:-", "png64:-", "-alpha off -colors 4 png:-", "-colors 16 png:-",
		gray + "-depth 1 png:-", gray + "-depth 2 png:-", gray + "-depth 4 png:-", gray + "-depth 8 png:-", gray + "-depth 16 png:-",
		"-colorspace gray -depth 8 png:-", "-colorspace gray -depth 16 png:-",
		"-channel A -threshold 50% +channel -background black -alpha background png24:-",
		"-channel A -threshold 50% +channel -background black -alpha background png48:-",
	} {
		for _, interlace := range []string{"", "-interlace PNG "} {
			file := convert(t, interlace+options)
			got, err := DecodePNG(bytes.NewReader(file), shrinkBy(1))
			expectPixels(t, interlace+options, got, err, readPNG(t, file), 2)
			if _, err := DecodePNG(bytes.NewReader(file[:bytes.Index(file, []byte("IDAT"))+7]), shrinkBy(1)); err == nil {
				t.Errorf("%s: the start of the file is enough", options)
			}
		}
	}
}

func TestAReducedPictureHasTheMeanOfEachSquare(t *testing.T) {
	plain := NewPlain(image.Pt(3, 3), 3, shrinkBy(2))
	for _, red := range []byte{10, 20, 100, 30, 40, 200, 1, 3, 7} {
		_, _ = plain.Write([]byte{red, 0})
		_, _ = plain.Write([]byte{0})
	}
	got, err := plain.Bitmap()
	want := []byte{25, 0, 0, 255, 150, 0, 0, 255, 2, 0, 0, 255, 7, 0, 0, 255}
	if err != nil || got.Size != image.Pt(3, 3) || !slices.Equal(got.Pixels.Pix, want) {
		t.Errorf("got %+v, %v", got.Pixels, err)
	}
}

func TestAPlainTIFFEqualsItsPNG(t *testing.T) {
	for _, options := range []string{"-alpha off", "-define tiff:alpha=unassociated", "-alpha off -define tiff:endian=msb"} {
		got, err := DecodeTIFF(convert(t, options+" -depth 8 -compress none tiff:-"), shrinkBy(1))
		expectPixels(t, options, got, err, readPNG(t, convert(t, options+" -depth 8 png:-")), 2)
	}
	if _, err := DecodeTIFF(convert(t, "-depth 8 -compress lzw tiff:-"), shrinkBy(1)); err == nil {
		t.Error("a compressed one is read as pixels")
	}
}

func TestAJPEGIsTurnedAsImageMagickTurnsIt(t *testing.T) {
	var stored bytes.Buffer
	if err := jpeg.Encode(&stored, readPNG(t, convert(t, "-alpha off -colorspace gray -depth 8 png:-")), nil); err != nil {
		t.Fatal(err)
	}
	for turn := range byte(8) {
		exif := "\xff\xe1\x00\x22Exif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00" + string(turn+1) + "\x00\x00\x00\x00\x00\x00"
		file := slices.Insert(slices.Clone(stored.Bytes()), 2, []byte(exif)...)
		upright := exec.CommandContext(t.Context(), "convert", "-", "-auto-orient", "png24:-")
		upright.Stdin = bytes.NewReader(file)
		want, err := upright.Output()
		if err != nil {
			t.Fatal(err)
		}
		got, err := DecodeJPEG(file, shrinkBy(1))
		expectPixels(t, string('1'+turn), got, err, readPNG(t, want), 3)
	}
}

func FuzzDecode(f *testing.F) {
	for _, options := range []string{"png8:-", "-interlace PNG png64:-", "jpg:-", "-depth 8 -compress none tiff:-"} {
		f.Add(convert(f, options))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		fromReader := func(file []byte, plan Plan) (Bitmap, error) { return DecodePNG(bytes.NewReader(file), plan) }
		for _, decode := range []func([]byte, Plan) (Bitmap, error){fromReader, DecodeJPEG, DecodeTIFF} {
			if b, err := decode(file, shrinkBy(3)); err == nil && b.Pixels.Rect != Reduced(image.Rectangle{Max: b.Size}, b.Shrink) {
				t.Fatalf("a picture of %v has the pixels %v", b.Size, b.Pixels.Rect)
			}
		}
	})
}
