package xtest

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math/bits"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// Screenshot returns the part of the window that is on the screen, in the
// window's coordinates. Where another window covers it, it shows that one.
func (w *Window) Screenshot() *image.RGBA {
	w.s.t.Helper()
	bounds := w.Bounds()
	img, err := w.s.grab(bounds)
	w.s.check(err)
	img.Rect = img.Rect.Sub(bounds.Min)
	return img
}

// CellPicture is a screenshot of n cells of a row.
func (w *Window) CellPicture(col, row, n int) *image.RGBA {
	w.s.t.Helper()
	img, err := w.s.grab(w.Cells(col, row, n).Add(w.Bounds().Min))
	w.s.check(err)
	img.Rect = img.Rect.Sub(img.Rect.Min)
	return img
}

func (s *Server) grab(r image.Rectangle) (*image.RGBA, error) {
	c := s.Conn
	r = r.Intersect(image.Rect(0, 0, int(c.Screen.WidthInPixels), int(c.Screen.HeightInPixels)))
	reply, err := xproto.GetImage(c.X, xproto.ImageFormatZPixmap, xproto.Drawable(c.Screen.Root),
		int16(r.Min.X), int16(r.Min.Y), uint16(r.Dx()), uint16(r.Dy()), ^uint32(0)).Reply()
	if err != nil {
		return nil, fmt.Errorf("screenshot of %v: %w", r, err)
	}
	img := image.NewRGBA(r)
	level := func(pixel, mask uint32) uint8 {
		shift := bits.TrailingZeros32(mask)
		return uint8((pixel & mask >> shift) * 255 / (mask >> shift))
	}
	for y := range r.Dy() {
		in, out := reply.Data[y*len(reply.Data)/r.Dy():], img.Pix[y*img.Stride:]
		for x := range r.Dx() {
			if reply.Depth == 24 {
				out[4*x], out[4*x+1], out[4*x+2] = in[4*x+2], in[4*x+1], in[4*x]
			} else {
				pixel, v := uint32(xgb.Get16(in[2*x:])), &c.Visual
				out[4*x], out[4*x+1], out[4*x+2] = level(pixel, v.RedMask), level(pixel, v.GreenMask), level(pixel, v.BlueMask)
			}
			out[4*x+3] = 255
		}
	}
	return img, nil
}

// Crop returns a part of a picture, sharing its pixels.
func Crop(img *image.RGBA, r image.Rectangle) *image.RGBA { return img.SubImage(r).(*image.RGBA) }

// Difference returns nil if two pictures have the same size and pixels, and
// else says where they differ.
func Difference(got, want *image.RGBA) error {
	size := got.Rect.Size()
	if size != want.Rect.Size() {
		return fmt.Errorf("the picture is %v, want %v", size, want.Rect.Size())
	}
	var area image.Rectangle
	count := 0
	for y := range size.Y {
		for x := range size.X {
			if got.RGBAAt(got.Rect.Min.X+x, got.Rect.Min.Y+y) != want.RGBAAt(want.Rect.Min.X+x, want.Rect.Min.Y+y) {
				area = area.Union(image.Rect(x, y, x+1, y+1))
				count++
			}
		}
	}
	if count > 0 {
		return fmt.Errorf("%d pixels differ, within %v", count, area)
	}
	return nil
}

// Count is the number of pixels of one colour in a picture.
func Count(img *image.RGBA, r, g, b uint8) (n int) {
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y; y++ {
		for x := img.Rect.Min.X; x < img.Rect.Max.X; x++ {
			if img.RGBAAt(x, y) == (color.RGBA{r, g, b, 255}) {
				n++
			}
		}
	}
	return n
}

// SavePNG writes a picture to a file, and makes its directory.
func SavePNG(path string, img image.Image) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	f, err := os.Create(path)
	if err != nil {
		return err
	}
	defer f.Close()
	return png.Encode(f, img)
}

// saveFailure keeps the screen as it was when the test failed, before any client ends.
func (s *Server) saveFailure() {
	if s.saved || s.Conn == nil || !s.t.Failed() {
		return
	}
	s.saved = true
	s.Process.Signal(syscall.SIGCONT)
	img, err := s.grab(image.Rect(0, 0, 1<<15, 1<<15))
	if err != nil {
		return
	}
	path := filepath.Join(Root(), "build", "failures", strings.ReplaceAll(s.t.Name(), "/", "_")+".png")
	if SavePNG(path, img) == nil {
		s.t.Logf("screenshot: %s", path)
	}
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
