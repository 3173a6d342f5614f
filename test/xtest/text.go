package xtest

import (
	"cmp"
	"fmt"
	"image"
	"strings"
	"sync"

	"github.com/jezek/xgb/xproto"
)

// The cell of the default font, the only one that Text can read.
const (
	cellWidth, cellHeight = 9, 18
	baseline              = 14
)

// shape is the ink of one or two cells: a row of pixels in each number.
type shape [cellHeight]uint32

// atlas maps shapes to characters. Each map leaves out the pixels that one kind
// of decoration covers: none, an underline, a hollow cursor.
type atlas [3]map[shape]rune

var (
	atlasOnce          sync.Once
	narrowInk, wideInk atlas
)

func (s shape) without(decoration, width int) shape {
	switch decoration {
	case 1:
		s[baseline+1] = 0
	case 2:
		s[0], s[cellHeight-1] = 0, 0
		for y := range s {
			s[y] &^= 1 | 1<<(width-1)
		}
	}
	return s
}

func (a *atlas) add(s shape, width int, r rune) {
	for d := range a {
		if a[d] == nil {
			a[d] = map[shape]rune{}
		}
		if key := s.without(d, width); a[d][key] == 0 {
			a[d][key] = r
		}
	}
}

// find tries the shape as it is and in reverse. Under a hollow cursor the reverse
// is the likelier, since the corner that stands for the paper is the cursor's.
func (a *atlas) find(s shape, width, decoration int) rune {
	reverse := s
	for y := range s {
		reverse[y] ^= 1<<width - 1
	}
	if decoration == 2 {
		s, reverse = reverse, s
	}
	return cmp.Or(a[decoration][s.without(decoration, width)], a[decoration][reverse.without(decoration, width)])
}

// learn has the server draw ranges of a font, and notes each shape. Of characters
// that look alike, the first one learnt wins.
func (s *Server) learn(a *atlas, name string, width int, ranges ...[2]rune) {
	x := s.Conn.X
	font, gc, pixmap := xproto.Font(s.Conn.NewID()), xproto.Gcontext(s.Conn.NewID()), xproto.Drawable(s.Conn.NewID())
	s.check(xproto.OpenFontChecked(x, font, uint16(len(name)), name).Check())
	info, err := xproto.QueryTextExtents(x, xproto.Fontable(font), nil, 0).Reply()
	s.check(err)
	const perRow = 128
	xproto.CreatePixmap(x, 1, xproto.Pixmap(pixmap), xproto.Drawable(s.Conn.Screen.Root), uint16(perRow*width), cellHeight)
	xproto.CreateGC(x, gc, pixmap, xproto.GcForeground|xproto.GcBackground|xproto.GcFont, []uint32{1, 0, uint32(font)})
	draw := func(first rune, n int) (shapes []shape) {
		var text []xproto.Char2b
		for r := first; r < first+rune(n); r++ {
			text = append(text, xproto.Char2b{Byte1: byte(r >> 8), Byte2: byte(r)})
		}
		xproto.ImageText16(x, byte(n), pixmap, gc, 0, info.FontAscent, text)
		img, err := xproto.GetImage(x, xproto.ImageFormatZPixmap, pixmap, 0, 0, uint16(perRow*width), cellHeight, 1).Reply()
		s.check(err)
		shapes = make([]shape, n)
		for y := range cellHeight {
			row := img.Data[y*len(img.Data)/cellHeight:]
			for px := range n * width {
				shapes[px/width][y] |= uint32(row[px/8]>>(px%8)&1) << (px % width)
			}
		}
		return shapes
	}
	missing := draw(0xfffe, 1)[0]
	for _, span := range ranges {
		for first := span[0]; first <= span[1]; first += perRow {
			for i, ink := range draw(first, int(min(perRow, span[1]+1-first))) {
				if r := first + rune(i); ink != missing && ink != (shape{}) || r == ' ' {
					a.add(ink, width, r)
				}
			}
		}
	}
}

func (s *Server) learnFonts() {
	narrow := [][2]rune{{' ', '~'}, {0xa1, 0x17f}, {0x2500, 0x25ff}, {0x400, 0x45f}, {0x384, 0x3ce}, {0x5d0, 0x5ea}, {0x2010, 0x20bf}, {0x2190, 0x23ff}, {0xfffd, 0xfffd}}
	s.learn(&narrowInk, "-misc-fixed-medium-r-normal--18-120-100-100-c-90-iso10646-1", cellWidth, narrow...)
	s.learn(&narrowInk, "-misc-fixed-bold-r-normal--18-120-100-100-c-90-iso10646-1", cellWidth, narrow...)
	wide := [][2]rune{{0x3041, 0x30ff}, {0x4e00, 0x9fff}, {0xac00, 0xd7a3}, {0x3001, 0x3020}, {0xff01, 0xff60}}
	s.learn(&wideInk, "-misc-fixed-medium-r-normal-ja-18-120-100-100-c-180-iso10646-1", 2*cellWidth, wide...)
	s.learn(&wideInk, "-misc-fixed-medium-r-normal-ko-18-120-100-100-c-180-iso10646-1", 2*cellWidth, wide...)
}

func inkAt(img *image.RGBA, at image.Point, width int) (s shape) {
	paper := img.RGBAAt(at.X, at.Y)
	for y := range s {
		for x := range width {
			if img.RGBAAt(at.X+x, at.Y+y) != paper {
				s[y] |= 1 << x
			}
		}
	}
	return s
}

// readCell returns the character drawn at a point and the cells that it takes.
func readCell(img *image.RGBA, at image.Point) (r rune, cells int) {
	narrow, wide := inkAt(img, at, cellWidth), inkAt(img, at, 2*cellWidth)
	for decoration := range narrowInk {
		r := narrowInk.find(narrow, cellWidth, decoration)
		// The right side of an empty cursor looks like a wide bar.
		if wideRune := wideInk.find(wide, 2*cellWidth, decoration); wideRune != 0 && (r != ' ' || decoration == 0) {
			return wideRune, 2
		}
		if r != 0 {
			return r, 1
		}
	}
	return '¿', 1
}

// Text reads the window's pixels back into text, a line for each row, without
// trailing blanks or trailing empty rows. It knows the glyphs of 9x18, of its
// bold and of its ja and ko wide fonts, in any colours. Any other cell is "¿".
func (w *Window) Text() string {
	w.s.t.Helper()
	return w.TextAt(image.Pt(innerBorder, innerBorder))
}

// TextAt is Text for a window whose first cell is at another point.
func (w *Window) TextAt(origin image.Point) string {
	w.s.t.Helper()
	atlasOnce.Do(w.s.learnFonts)
	img := w.Screenshot()
	var lines []string
	for y := origin.Y; y+cellHeight <= img.Rect.Max.Y; y += cellHeight {
		var line []rune
		for x := origin.X; x+cellWidth <= img.Rect.Max.X; {
			r, cells := readCell(img, image.Pt(x, y))
			line = append(line, r)
			x += cells * cellWidth
		}
		lines = append(lines, strings.TrimRight(string(line), " "))
	}
	return strings.TrimRight(strings.Join(lines, "\n"), "\n")
}

// WaitText waits until the window shows some text, and returns all that it shows.
func (w *Window) WaitText(want string) (text string) {
	w.s.t.Helper()
	w.s.Eventually(func() error {
		if text = w.Text(); !strings.Contains(text, want) {
			return fmt.Errorf("the window does not show %q, but:\n%s", want, text)
		}
		return nil
	})
	return text
}

// WaitScreen waits until the window shows exactly these rows, from the top.
func (w *Window) WaitScreen(rows ...string) {
	w.s.t.Helper()
	want := strings.Join(rows, "\n")
	w.s.Eventually(func() error {
		if text := w.Text(); text != want {
			return fmt.Errorf("the window shows:\n%s\nwant:\n%s", text, want)
		}
		return nil
	})
}

// CellCentre is the middle of a cell that Text reads.
func CellCentre(col, row int) image.Point {
	return image.Pt(innerBorder+col*cellWidth+cellWidth/2, innerBorder+row*cellHeight+cellHeight/2)
}
