package kitty

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"image"
	"image/color"
	"image/png"
	"slices"
	"testing"

	"gxterm/internal/graphics/bitmap"
)

func deflated(data []byte) []byte {
	var b bytes.Buffer
	w := zlib.NewWriter(&b)
	_, _ = w.Write(data)
	_ = w.Close()
	return b.Bytes()
}

func asPNG(t testing.TB, img image.Image) []byte {
	var b bytes.Buffer
	if err := png.Encode(&b, img); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func decode(control string, data []byte) (*image.RGBA, error) {
	r := assembler().Add([]byte(control + ";" + base64.StdEncoding.EncodeToString(data)))
	if r == nil {
		return nil, errMalformed
	}
	if r.Err != nil {
		return nil, r.Err
	}
	b, err := r.Decode()
	return b.Pixels, err
}

func assembler() *Assembler {
	return &Assembler{Began: func(r *Request) { r.Plan = func(image.Point) int { return 1 } }}
}

func TestEachFormatDecodes(t *testing.T) {
	rgb, rgba, bounds := []byte{1, 2, 3, 4, 5, 6}, []byte{1, 2, 3, 255, 200, 100, 0, 51}, image.Rect(0, 0, 2, 1)
	opaque, translucent := []byte{1, 2, 3, 255, 4, 5, 6, 255}, []byte{1, 2, 3, 255, 40, 20, 0, 51}
	paletted := &image.Paletted{Pix: []byte{1, 0}, Stride: 2, Rect: bounds, Palette: color.Palette{color.RGBA{4, 5, 6, 255}, color.RGBA{1, 2, 3, 255}}}
	for _, c := range []struct {
		control    string
		data, want []byte
	}{
		{"f=24,s=2,v=1", rgb, opaque},
		{"s=2,v=1", rgba, translucent},
		{"f=100", asPNG(t, &image.NRGBA{Pix: rgba, Stride: 8, Rect: bounds}), translucent},
		{"f=100", asPNG(t, paletted), opaque},
	} {
		for control, data := range map[string][]byte{c.control: c.data, c.control + ",o=z": deflated(c.data)} {
			if got, err := decode(control, data); err != nil || got.Rect != bounds || !slices.Equal(got.Pix, c.want) {
				t.Errorf("%s gives %v, %v; want %v", control, got, err, c.want)
			}
		}
	}
}

func TestBadDataIsRefused(t *testing.T) {
	flat := image.NewPaletted(image.Rect(0, 0, 10001, 1), color.Palette{color.Black, color.White})
	for _, c := range []struct {
		control string
		data    []byte
		want    error
	}{
		{"f=100", asPNG(t, flat), errTooBig},
		{"s=4294967295,v=4294967295", []byte{0}, errTooBig},
		{"s=1000,v=1000,o=z", deflated([]byte{0}), errTooShort},
		{"s=1,v=1,o=z", []byte("text"), errBadZlib},
		{"f=100", []byte("text"), errBadPNG},
		{"f=8,s=1,v=1", []byte("text"), errBadFormat},
	} {
		if _, err := decode(c.control, c.data); !errors.Is(err, c.want) {
			t.Errorf("%s fails with %v, want %v", c.control, err, c.want)
		}
	}
}

func TestChunks(t *testing.T) {
	for _, c := range []struct {
		name   string
		chunks []string
		want   string
	}{
		{"plain", []string{"a=T,f=100,s=1,m=1;YWJj", "m=1;ZGVm", "m=0;Zw"}, "abcdefg"},
		{"each padded, with empty ends", []string{"a=T,f=100,s=1,m=1", "m=1;YQ==", "m=1;YmM=", "m=0"}, "abc"},
		{"keys repeated", []string{"a=T,f=100,s=1,m=1;YWJj", "a=T,f=100,s=1,m=0;ZGVm"}, "abcdef"},
		{"interrupted by the same picture", []string{"a=T,f=100,s=1,m=1;YWJj", "m=1;YWJj", "a=T,f=100,s=1;ZGVm"}, "def"},
		{"interrupted by another", []string{"a=T,f=100,s=2,m=1;YWJj", "a=T,f=100,s=1;ZGVm"}, "def"},
		{"ended by a deletion", []string{"a=T,f=100,s=1,m=1;YWJj", "a=d", "a=T,f=100,s=1;ZGVm"}, "def"},
	} {
		a := assembler()
		var last *Request
		for _, chunk := range c.chunks {
			last = a.Add([]byte(chunk))
		}
		if last == nil || last.Err != nil || last.Action != TransmitAndPut || last.Width != 1 || string(last.data.Bytes()) != c.want {
			t.Errorf("%s: got %+v, want the data %q", c.name, last, c.want)
		}
	}
}

func TestLayout(t *testing.T) {
	picture := image.Rect(0, 0, 45, 30)
	for control, want := range map[string]Layout{
		"":                  {picture, picture, image.Pt(5, 2)},
		"X=6,Y=99":          {picture, image.Rect(6, 19, 51, 49), image.Pt(6, 3)},
		"x=5,y=10,w=99,h=8": {image.Rect(5, 10, 45, 18), image.Rect(0, 0, 40, 8), image.Pt(4, 1)},
		"c=9":               {picture, image.Rect(0, 0, 90, 60), image.Pt(9, 3)},
		"r=1":               {picture, image.Rect(0, 0, 30, 20), image.Pt(3, 1)},
		"c=2,r=3,X=1":       {picture, image.Rect(1, 0, 20, 60), image.Pt(2, 3)},
		"c=9,r=1,U=1":       {picture, image.Rect(30, 0, 60, 20), image.Pt(9, 1)},
		"x=45":              {},
	} {
		c, _ := parse([]byte(control))
		if got := c.LayOut(picture, image.Pt(10, 20)); got != want {
			t.Errorf("%q gives %v, want %v", control, got, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add("f=100,c=3", asPNG(f, image.NewGray(image.Rect(0, 0, 3, 2))))
	f.Add("f=24,s=2,v=1,o=z,x=1", deflated(make([]byte, 6)))
	f.Fuzz(func(t *testing.T, control string, data []byte) {
		img, err := decode(control, data)
		if err != nil {
			return
		}
		c, _ := parse([]byte(control))
		l := c.LayOut(img.Rect, image.Pt(9, 18))
		if len(img.Pix) > 4*bitmap.MaxPixels || !l.Source.In(img.Rect) || l.Bounds.Empty() != l.Source.Empty() {
			t.Fatalf("%d bytes make a picture of %v, laid out as %v", len(data), img.Rect, l)
		}
	})
}
