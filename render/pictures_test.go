package render

import (
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"gxterm/term"
	"gxterm/test/video"
	"gxterm/test/xtest"
	"gxterm/xfont"
)

// theatre is a terminal on a stage.
type theatre struct {
	*stage
	terminal *term.Terminal
	frame    term.Frame
}

func newTheatre(t testing.TB, s *xtest.Server, cols, rows int) *theatre {
	conn := s.Dial()
	fonts := openFonts(t, conn, xfont.Options{})
	cell := fonts.Metrics()
	return &theatre{
		stage:    newStage(s, conn, fonts, 0, cols, rows),
		terminal: term.New(term.Options{Cols: cols, Rows: rows, CellWidth: cell.Width, CellHeight: cell.Height}),
	}
}

// show takes output in the pieces that a pty gives, draws it, and returns the bytes of the requests.
func (th *theatre) show(output []byte) uint64 {
	for piece := range slices.Chunk(output, 4095) {
		_, _ = th.terminal.Write(piece)
	}
	before := th.conn.Sent()
	th.terminal.Snapshot(&th.frame, th.terminal.ScreenTop())
	th.Draw(&th.frame, View{})
	_ = th.conn.Sync()
	return th.conn.Sent() - before
}

const halfRed = "\x1b_Ga=T,i=%d,s=1,v=1,c=%d,r=%d,C=1,q=2;/wAAgA==\x1b\\"

func sixLayers(cols, rows int) (output []byte) {
	for id := range 6 {
		output = fmt.Appendf(output, halfRed, id+1, cols, rows)
	}
	return output
}

func smallPlacement(n int) []byte {
	return fmt.Appendf(nil, "\x1b[%d;%dH\x1b_Ga=p,i=1,p=9,c=2,r=2,z=5,C=1,q=2\x1b\\", 1+n%7*3, 1+n%11*3)
}

func TestASmallPlacementOverLargeOnesRedrawsOnlyItsCells(t *testing.T) {
	const cols, rows = 100, 30
	th := newTheatre(t, xtest.Start(t), cols, rows)
	whole := th.show(sixLayers(cols, rows))
	for n := range 5 {
		if sent := th.show(smallPlacement(n)); sent == 0 || sent > whole*20/(cols*rows) { // The old and the new cells, and their neighbours.
			t.Errorf("moving four cells takes %d bytes, and all %d take %d", sent, cols*rows, whole)
		}
	}
}

func TestTranslucentPixelsLookTheSameWithoutRENDER(t *testing.T) {
	var pictures []*image.RGBA
	for _, args := range [][]string{nil, {"-extension", "RENDER"}} {
		t.Run(fmt.Sprint(args), func(t *testing.T) {
			th := newTheatre(t, xtest.StartWith(t, xtest.Options{Args: args}), 4, 2)
			th.show([]byte("\x1b[?25l \x1b[48;2;0;0;255m \x1b[m\r" + fmt.Sprintf(halfRed, 1, 3, 1) + strings.Replace(fmt.Sprintf(halfRed, 2, 1, 2), "C=1", "C=1,z=-1", 1)))
			pictures = append(pictures, th.picture())
		})
	}
	if got, want := pictures[1].RGBAAt(15, 9), (color.RGBA{128, 0, 127, 255}); got != want {
		t.Errorf("half red on blue is %v, want %v", got, want)
	}
	if err := xtest.Difference(pictures[1], pictures[0]); err != nil {
		t.Error(err)
	}
}

func BenchmarkVideo(b *testing.B) {
	s := xtest.Start(b)
	for name, encode := range map[string]func(int) []byte{"kitty": video.Kitty, "sixel": video.Sixel} {
		b.Run(name, func(b *testing.B) {
			th, frames := newTheatre(b, s, 144, 41), [][]byte{append([]byte("\x1b[H"), encode(0)...), append([]byte("\x1b[H"), encode(1)...)}
			b.SetBytes(int64(len(frames[0])))
			for n := 0; b.Loop(); n++ {
				th.show(frames[n%2])
			}
		})
	}
}

func BenchmarkASmallPlacementOverSixLayers(b *testing.B) {
	th := newTheatre(b, xtest.Start(b), 200, 60)
	th.show(sixLayers(200, 60))
	for n := 0; b.Loop(); n++ {
		th.show(smallPlacement(n))
	}
}
