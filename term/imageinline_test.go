package term

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/gif"
	"strings"
	"testing"
)

func inline(arguments, data string) string {
	return "␛]1337;File=inline=1;" + arguments + ":" + data + "\a"
}

func TestAnInlineImageTakesTheSizeThatItAsksFor(t *testing.T) {
	data := flatPNG(t, 40, 40)
	for _, c := range []struct {
		arguments, pictures string
		bounds              image.Rectangle
		row, col            int
	}{
		{"", "aaaa|aaaa||", image.Rect(0, 0, 40, 40), 2, 5},
		{"width=auto;height=1", "aa|||", image.Rect(0, 0, 20, 20), 1, 3},
		{"width=25px", "aaa|aaa||", image.Rect(0, 0, 25, 25), 2, 4},
		{"height=75%", "aaaaaa|aaaaaa|aaaaaa|", image.Rect(0, 0, 60, 60), 3, 7},
		{"width=6;height=1", "aaaaaa|||", image.Rect(20, 0, 40, 20), 1, 7},
		{"width=6;height=1;preserveAspectRatio=0", "aaaaaa|||", image.Rect(0, 0, 60, 20), 1, 7},
		{"width=9999", "aaaaaaaa|aaaaaaaa|aaaaaaaa|aaaaaaaa", image.Rect(0, 0, 80, 80), 4, 8},
		{"doNotMoveCursor=1", "aaaa|aaaa||", image.Rect(0, 0, 40, 40), 1, 1},
	} {
		t.Run(c.arguments, func(t *testing.T) {
			f := start(t, 8, 4).write(inline(c.arguments, data))
			f.picturesAre(0, c.pictures)
			f.cursorIs(c.row, c.col)
			if got := f.layers(0)[0].Placement.Bounds; got != c.bounds {
				t.Errorf("it fills %v, want %v", got, c.bounds)
			}
		})
	}
}

func TestAnInlineImageMayComeInAnyPieces(t *testing.T) {
	data := flatPNG(t, 20, 20)
	for cut := range len(data) - 2 {
		f := start(t, 4, 1)
		for _, b := range []byte(expand("␛]1337;MultipartFile=inline=1\a␛]1337;FilePart=" + data[:cut] + "␛\\␛]1337;FilePart=" + data[cut:] + "\a␛]1337;FileEnd\a")) {
			_, _ = f.Write([]byte{b})
		}
		f.picturesAre(0, "aa")
	}
}

func TestTextReplacesPartOfAnInlineImage(t *testing.T) {
	start(t, 6, 2).write(inline("", flatPNG(t, 40, 40))+"␛[1;2Hx␛[2;3H␛[K").picturesAre(0, "a.aa|aa")
}

func TestAFileThatCannotBeShownLeavesTheTextAndCursorAlone(t *testing.T) {
	data := flatPNG(t, 40, 40)
	for name, sequence := range map[string]string{
		"a download": "␛]1337;File=name=eA==:" + data + "\a", "cut off": inline("", data[:len(data)/2]),
		"not base64": inline("", "!!"+data), "not a picture": inline("", "dGV4dA=="), "empty": inline("", ""),
		"too wide": inline("", flatPNG(t, 10001, 1)), "cancelled": strings.TrimSuffix(inline("", data), "\a") + "\x18",
		"no start": "␛]1337;FilePart=" + data + "\a␛]1337;FileEnd\a", "another command": "␛]1337;SetMark\a",
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, 6, 2).write("x" + sequence + "y")
			f.screenIs("xy|")
			f.picturesAre(0, "|")
			f.replied("")
		})
	}
}

func base64GIF(t testing.TB) string {
	film := &gif.GIF{Delay: []int{5, 0, 2}, LoopCount: -1}
	for _, red := range []byte("abc") {
		film.Image = append(film.Image, image.NewPaletted(image.Rect(0, 0, 2, 2), color.Palette{color.RGBA{red, 0, 0, 255}}))
	}
	var file bytes.Buffer
	if err := gif.EncodeAll(&file, film); err != nil {
		t.Fatal(err)
	}
	return base64.StdEncoding.EncodeToString(file.Bytes())
}

func TestAnInlineGIFPlays(t *testing.T) {
	var clock clock
	f := start(t, 4, 2, clock.serve).write(inline("", base64GIF(t)))
	f.expect("the frames", f.watch(&clock), "a0 b50 c150")
}

func FuzzInlineImage(f *testing.F) {
	for _, seed := range []string{flatPNG(f, 30, 50), base64GIF(f)} {
		file, _ := base64.StdEncoding.DecodeString(seed)
		f.Add("width=3;height=50%", file)
	}
	f.Fuzz(func(t *testing.T, arguments string, file []byte) {
		term := start(t, 8, 4).write(inline(arguments, base64.StdEncoding.EncodeToString(file)))
		for y := range term.rows {
			for _, l := range term.layers(y) {
				if l.Start < 0 || l.Start >= l.End || l.End > term.cols || l.Placement.Bounds.Empty() {
					t.Fatalf("row %d has the layer %+v of %v", y, l, l.Placement.Bounds)
				}
			}
		}
	})
}
