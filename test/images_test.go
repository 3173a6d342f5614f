package test

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

// savePicture writes picture.png, which covers ten columns and three rows.
func savePicture(t *testing.T, s *xtest.Server) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, 90, 54))
	draw.Draw(picture, picture.Rect, image.NewUniform(color.RGBA{255, 0, 0, 255}), image.Point{}, draw.Src)
	draw.Draw(picture, image.Rect(13, 7, 60, 31), image.NewUniform(color.RGBA{0, 0, 255, 255}), image.Point{}, draw.Src)
	if err := xtest.SavePNG(filepath.Join(s.Home, "picture.png"), picture); err != nil {
		t.Fatal(err)
	}
	return picture
}

func waitForPictureAt(s *xtest.Server, w *xtest.Terminal, picture *image.RGBA, col, row int) {
	s.Eventually(func() error {
		return xtest.Difference(xtest.Crop(w.Screenshot(), picture.Rect.Add(w.Cells(col, row, 1).Min)), picture)
	})
}

func TestRealClientsShowAPicture(t *testing.T) {
	s := xtest.Start(t)
	picture := savePicture(t, s)
	for _, c := range []struct{ command, allowFiles string }{
		{"kitty +kitten icat --align left", "false"},
		{"kitty +kitten icat --align left --transfer-mode file", "true"},
		{"timg -pk", "false"},
		{"timg -pi", "false"},
	} {
		w := s.Gxterm("-geometry", "60x8", "-xrm", "*allowImageFiles: "+c.allowFiles,
			"-e", "sh", "-c", "echo; "+c.command+" picture.png; echo done; read x")
		waitForPictureAt(s, w, picture, 0, 1)
		w.WaitText("done")
		w.ResizeCells(20, 6)
		waitForPictureAt(s, w, picture, 0, 1)
		w.Stop()
	}
	for _, format := range []string{"kitty", "iterm", "sixels"} {
		w := s.Gxterm("-e", "sh", "-c", "chafa -f "+format+" -s 20x6 --stretch picture.png; read x")
		isNear := func(col, row int, want color.RGBA) bool { // chafa dithers.
			got := w.CellPicture(col, row, 1).RGBAAt(4, 9)
			return got.G < 40 && got.R>>7 == want.R>>7 && got.B>>7 == want.B>>7
		}
		s.WaitFor("chafa's "+format+", scaled to its cells", func() bool {
			return isNear(19, 5, color.RGBA{R: 255}) && isNear(8, 2, color.RGBA{B: 255})
		})
		w.Stop()
	}
}

func TestAScanThatCompressesWellIsShownInOrderWithTheText(t *testing.T) {
	s := xtest.Start(t)
	scan := image.NewPaletted(image.Rect(0, 0, 2480, 3508), color.Palette{color.RGBA{255, 0, 0, 255}, color.White})
	var file bytes.Buffer
	if err := png.Encode(&file, scan); err != nil {
		t.Fatal(err)
	}
	w := s.Gxterm()
	show := "\x1b_Ga=T,f=100,c=4,r=3;" + base64.StdEncoding.EncodeToString(file.Bytes()) + "\x1b\\"
	if got := w.Query(show + show + "\x1b[6n"); got != "\x1b[5;9R" {
		t.Errorf("the cursor is at %q", got)
	}
	s.WaitFor("the second picture", func() bool { return xtest.Count(w.CellPicture(7, 4, 1), 255, 0, 0) == 9*18 })
}

func TestIcatsAnimationPlaysOnlyInSightAndTypesNothing(t *testing.T) {
	s := xtest.Start(t)
	s.Run("convert", "-delay", "7", "-loop", "0", "-size", "18x18", "xc:red", "xc:blue", "xc:lime", "film.gif")
	const script = "kitty +kitten icat --align left film.gif; echo done; read x; echo ${#x} typed; read x"
	play := func(w *xtest.Terminal) {
		for _, c := range [][3]uint8{{255, 0, 0}, {0, 0, 255}, {0, 255, 0}, {255, 0, 0}} {
			s.WaitFor("the next frame", func() bool { return xtest.Count(w.CellPicture(0, 0, 1), c[0], c[1], c[2]) == 9*18 })
		}
	}
	clock := s.Gxterm("-geometry", "60x5+0+300", "-e", "sh", "-c", script)
	relay := s.Relay(0)
	s.Setenv("DISPLAY", relay.Display)
	w := s.Gxterm("-geometry", "60x5+0+0", "-e", "sh", "-c", script)
	w.WaitText("done")
	play(w)
	w.Key("Return")
	if text := w.WaitText("typed"); !strings.Contains(text, "\n0 typed") {
		t.Errorf("the shell was sent something:\n%s", text)
	}

	xproto.UnmapWindow(s.Conn.X, w.ID)
	s.WaitFor("a whole loop of another terminal in which it draws nothing", func() bool {
		before := len(relay.Requests())
		play(clock)
		return len(relay.Requests()) == before
	})
	xproto.MapWindow(s.Conn.X, w.ID)
	s.WaitFor("the window", w.Viewable)
	play(w)
}

func TestPlaceholdersScrollWithTheirPaneUnderTmux(t *testing.T) {
	s := xtest.Start(t)
	picture := savePicture(t, s)
	var output strings.Builder
	data := base64.StdEncoding.EncodeToString([]byte(s.Run("cat", "picture.png")))
	fmt.Fprintf(&output, "\x1bPtmux;\x1b\x1b_Ga=T,U=1,i=42,f=100,c=10,r=3,q=2;%s\x1b\x1b\\\x1b\\\n\n", data)
	for _, row := range []string{"\u0305", "\u030d", "\u030e"} {
		output.WriteString("\x1b[38;5;42m\U0010eeee" + row + strings.Repeat("\U0010eeee", 9) + "\x1b[m\n")
	}
	s.WriteFile("output", output.String())
	s.WriteFile("tmux.conf", "set -g allow-passthrough on\nset -g status off\nset -g destroy-unattached on\n")
	w := s.Gxterm("-geometry", "41x6", "-e", "tmux", "-u", "-S", "socket", "-f", "tmux.conf",
		"new", "echo ready; cat", ";", "split", "-h", "read x; clear; cat output; read x; cat")
	w.WaitText("ready")
	w.Key("Return")
	waitForPictureAt(s, w, picture, 21, 2)
	w.Key("Return")
	waitForPictureAt(s, w, picture, 21, 1)
}

func TestPicturesBlendWithTextByTheirDepth(t *testing.T) {
	const halfRed = "\x1b_Ga=T,s=1,v=1,c=3,r=1,C=1,z=%d;/wAAgA==\x1b\\"
	s := xtest.Start(t)
	w := s.Gxterm()
	w.Print("\x1b[?25l")
	for y, z := range []int{0, -1, -1 << 31} {
		w.Print(fmt.Sprintf(halfRed, z) + "█\x1b[48;2;0;0;255m \x1b[m\r\n")
		s.Eventually(func() error {
			var got [3]color.RGBA
			for x := range got {
				got[x] = w.CellPicture(x, y, 1).RGBAAt(4, 9)
			}
			onText, onBlue, onWhite := color.RGBA{128, 0, 0, 255}, color.RGBA{128, 0, 127, 255}, color.RGBA{255, 127, 127, 255}
			black, blue := color.RGBA{A: 255}, color.RGBA{B: 255, A: 255}
			if want := [][3]color.RGBA{{onText, onBlue, onWhite}, {black, onBlue, onWhite}, {black, blue, onWhite}}[y]; got != want {
				return fmt.Errorf("at z=%d the cells are %v, want %v", z, got, want)
			}
			return nil
		})
	}
}

func TestTransparentSixelsEqualXterms(t *testing.T) {
	const under = "\x1b[?25lsome \x1b[43mtext 骨\x1b[7mhere\x1b[m\r\n\x1bPq#1;2;0;0;100#1!50~-!50~\x1b\\\x1b[H"
	const over = "\x1bP0;1q#2;2;100;0;0#2!140N-!20?!90F-!9~-!30?!40B\x1b\\"
	for _, args := range [][]string{nil, {"-extension", "RENDER"}} {
		t.Run(fmt.Sprint(args), func(t *testing.T) {
			s := xtest.StartWith(t, xtest.Options{Args: args})
			drawingMatchesXterm(t, s, false, []string{under + over}, "-ti", "vt340", "-fw", fontJa)
		})
	}
}
