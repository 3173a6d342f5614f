package sixel

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os/exec"
	"reflect"
	"strings"
	"testing"
)

const primaries = "#1;2;100;0;0#2;2;0;100;0#3;2;0;0;100"

var white = color.RGBA{255, 255, 255, 255}

func decode(options Options, chunks ...string) *image.RGBA {
	d := NewDecoder(options)
	for _, chunk := range chunks {
		_, _ = d.Write([]byte(chunk))
	}
	return d.Finish().Pixels
}

// picture spells an image with one letter a pixel and a space between rows.
func picture(img *image.RGBA) string {
	if img == nil {
		return ""
	}
	letters := map[color.RGBA]string{
		{255, 0, 0, 255}: "r", {0, 255, 0, 255}: "g", {0, 0, 255, 255}: "b", white: "w", {}: ".",
	}
	rows := make([]string, img.Rect.Dy())
	for y := range rows {
		for x := range img.Rect.Dx() {
			rows[y] += letters[img.RGBAAt(x, y)]
		}
	}
	return strings.Join(rows, " ")
}

func TestDrawing(t *testing.T) {
	transparent := Options{Params: [3]int{0, 1, 0}}
	for _, c := range []struct {
		name       string
		options    Options
		data, want string
	}{
		{"the low bit is at the top", transparent, "#1@AC", "r.. .r. ..r"},
		{"repeat", transparent, "#2!3@!0A!A", "ggg.. ...gg"},
		{"overprint", transparent, "#1BB$#3?A", "rr rb"},
		{"next band", transparent, "#1_-#2?@", ".. .. .. .. .. r. .g"},
		{"background", Options{Background: white}, "#1@A", "rw wr"},
		{"declared size", transparent, `"1;1;3;2#1@`, "r.. ..."},
		{"painting past the declared size", transparent, `"1;1;1;1#1@A`, "r. .r"},
		{"aspect ratio is ignored", transparent, `"5;1#1@`, "r"},
		{"line ends inside a number", transparent, "#1!1\r\n0@", "rrrrrrrrrr"},
		{"a definition selects", transparent, "#9;2;100;100;100@", "w"},
		{"a later definition recolours", transparent, "#1@#1;2;0;0;100", "b"},
		{"percentages stop at 100", transparent, "#9;2;999;0;0@", "r"},
		{"HLS", transparent, "#7;1;0;50;100@#8;1;120;50;100@#9;1;240;50;100@#10;1;77;100;30@", "brgw"},
		{"an unknown colour space is skipped", transparent, "#1;7;0;0;0@", "r"},
		{"registers wrap", transparent, "#1026@", "g"},
		{"cut to the limit", Options{MaxWidth: 3, MaxHeight: 2}, `"1;1;9;9#1!99999999999~~-~`, "rrr rrr"},
		{"only the tiles up to the last painted", Options{Tile: image.Pt(2, 2), Background: white}, `"1;1;3;99#1??@`, "wwr www"},
		{"a size without data", Options{}, `"1;1;50;50`, ""},
		{"only blanks", Options{}, "???", ""},
	} {
		if got := picture(decode(c.options, primaries+c.data)); got != c.want {
			t.Errorf("%s: %q draws %q, want %q", c.name, c.data, got, c.want)
		}
	}
}

func TestOnlySharedRegistersOutliveAnImage(t *testing.T) {
	shared := Options{Palette: NewPalette()}
	decode(shared, "#20;2;100;0;0")
	if got := picture(decode(shared, "#20@")); got != "r" {
		t.Errorf("a shared register draws %q, want r", got)
	}
	decode(Options{}, "#20;2;100;0;0")
	if got := decode(Options{}, "#20@").RGBAAt(0, 0); got != (color.RGBA{A: 255}) {
		t.Errorf("a private register draws %v, want black", got)
	}
}

func TestRepaintingIsBounded(t *testing.T) {
	d := NewDecoder(Options{})
	_, _ = d.Write(bytes.Repeat([]byte("!4096~$"), 100_000))
	if limit := (maxOverdraw + 1) * MaxSize; d.painted > limit {
		t.Errorf("painted %d columns, want at most %d", d.painted, limit)
	}
	if got := d.Finish().Size; got != image.Pt(MaxSize, bandHeight) {
		t.Errorf("size is %v", got)
	}
}

// img2sixel returns a colourful image as libsixel encodes it, and as libsixel decodes that.
func img2sixel(t testing.TB) (data string, want image.Image) {
	source := image.NewRGBA(image.Rect(0, 0, 301, 203))
	for y := range source.Rect.Dy() {
		for x := range source.Rect.Dx() {
			source.SetRGBA(x, y, color.RGBA{uint8(x), uint8(y), uint8(x / 40 * y), 255})
		}
	}
	var file bytes.Buffer
	if err := png.Encode(&file, source); err != nil {
		t.Fatal(err)
	}
	filter := func(name string, in []byte) []byte {
		cmd := exec.Command(name)
		cmd.Stdin = bytes.NewReader(in)
		out, err := cmd.Output()
		if err != nil {
			t.Fatalf("%s (package libsixel-bin): %v", name, err)
		}
		return out
	}
	encoded := filter("img2sixel", file.Bytes())
	want, err := png.Decode(bytes.NewReader(filter("sixel2png", encoded)))
	if err != nil {
		t.Fatal(err)
	}
	_, data, _ = strings.Cut(strings.TrimSuffix(string(encoded), "\x1b\\"), "q")
	return data, want
}

func TestAgreesWithLibsixel(t *testing.T) {
	data, want := img2sixel(t)
	got := decode(Options{}, data)
	if got.Rect != want.Bounds() {
		t.Fatalf("size is %v, want %v", got.Rect, want.Bounds())
	}
	for y := range got.Rect.Dy() {
		for x := range got.Rect.Dx() {
			if w := color.RGBAModel.Convert(want.At(x, y)); got.At(x, y) != w {
				t.Fatalf("pixel %d,%d is %v, want %v", x, y, got.At(x, y), w)
			}
		}
	}
}

func FuzzDecoder(f *testing.F) {
	f.Add(primaries+`"1;1;9;9#1!5~$#2?A-#3;1;90;40;70~~`, uint8(50), uint8(20), uint8(20))
	f.Add(`!99999999999~-!0~"0;0;65535;65535;1;2;3#99999;;;;;;;;@`, uint8(3), uint8(255), uint8(7))
	f.Fuzz(func(t *testing.T, data string, cut, width, height uint8) {
		options := Options{MaxWidth: int(width) + 1, MaxHeight: int(height) + 1}
		whole := decode(options, data)
		if whole != nil && (whole.Rect.Empty() || !whole.Rect.In(image.Rect(0, 0, options.MaxWidth, options.MaxHeight))) {
			t.Fatalf("size %v with limits %+v", whole.Rect, options)
		}
		at := min(int(cut), len(data))
		if !reflect.DeepEqual(whole, decode(options, data[:at], data[at:])) {
			t.Fatalf("cutting at %d changes the image", at)
		}
	})
}

func BenchmarkDecoder(b *testing.B) {
	data, _ := img2sixel(b)
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		decode(Options{}, data)
	}
}
