package test

import (
	"encoding/base64"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"path/filepath"
	"strings"
	"testing"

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

func TestKittyGraphicsClientsShowAPicture(t *testing.T) {
	s := xtest.Start(t)
	picture := savePicture(t, s)
	for _, c := range []struct{ command, allowFiles string }{
		{"kitty +kitten icat --align left", "false"},
		{"kitty +kitten icat --align left --transfer-mode file", "true"},
		{"timg -pk", "false"},
	} {
		w := s.Gxterm("-geometry", "60x8", "-xrm", "*allowImageFiles: "+c.allowFiles,
			"-e", "sh", "-c", "echo; "+c.command+" picture.png; echo done; read x")
		waitForPictureAt(s, w, picture, 0, 1)
		w.WaitText("done")
		w.ResizeCells(20, 6)
		waitForPictureAt(s, w, picture, 0, 1)
		w.Stop()
	}
	w := s.Gxterm("-e", "sh", "-c", "chafa -f kitty -s 20x6 --stretch picture.png; read x")
	const most = 150 // of a cell's pixels, since chafa's scaling adds specks
	s.WaitFor("chafa's picture, scaled to its cells", func() bool {
		return xtest.Count(w.CellPicture(19, 5, 1), 255, 0, 0) > most && xtest.Count(w.CellPicture(8, 2, 1), 0, 0, 255) > most
	})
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
