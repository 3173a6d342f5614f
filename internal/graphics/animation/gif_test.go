package animation

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"os/exec"
	"testing"

	"gxterm/test/seed"
)

const width, height = 12, 9

// randomGIF has patches of any size, with transparent pixels and every way of disposing of them.
func randomGIF(t *testing.T, stream uint64, frames int) []byte {
	r := seed.Rand(stream)
	palette := color.Palette{color.RGBA{}, color.RGBA{255, 0, 0, 255}, color.RGBA{0, 99, 0, 255}, color.RGBA{1, 2, 3, 255}}
	film := &gif.GIF{Config: image.Config{Width: width, Height: height}}
	for range frames {
		x, y := r.IntN(width), r.IntN(height)
		patch := image.NewPaletted(image.Rect(x, y, x+1+r.IntN(width-x), y+1+r.IntN(height-y)), palette)
		for i := range patch.Pix {
			patch.Pix[i] = byte(r.IntN(len(palette)))
		}
		film.Image, film.Delay, film.Disposal = append(film.Image, patch), append(film.Delay, 5), append(film.Disposal, byte(1+r.IntN(3)))
	}
	var file bytes.Buffer
	if err := gif.EncodeAll(&file, film); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestAGIFPlaysTheFramesThatImageMagickMakesOfIt(t *testing.T) {
	const frames, size = 150, 4 * width * height
	for stream := range uint64(3) {
		file := randomGIF(t, stream, frames)
		convert := exec.CommandContext(t.Context(), "convert", "-", "-coalesce", "-background", "black", "-alpha", "background", "-depth", "8", "rgba:-")
		convert.Stdin = bytes.NewReader(file)
		want, err := convert.Output()
		if err != nil {
			t.Fatal(err)
		}
		film, _, err := DecodeGIF(file)
		if err != nil {
			t.Fatal(err)
		}
		for n := range 2 * frames {
			if !bytes.Equal(film.Pixels().Pix, want[n%frames*size:][:size]) {
				t.Fatalf("GIF %d differs at step %d", stream, n)
			}
			film.Advance()
		}
	}
}

func TestAGIFThatIsCutOffPlaysItsWholeFrames(t *testing.T) {
	file, most := randomGIF(t, 0, 5), 0
	for length := range len(file) + 1 {
		film, _, err := DecodeGIF(file[:length])
		if err == nil && film.Len() >= most {
			most = film.Len()
		} else if most > 0 {
			t.Fatalf("%d bytes give fewer frames than %d do: %v", length, length-1, err)
		}
	}
	if most != 5 {
		t.Errorf("the whole file has %d frames", most)
	}
}
