package test

import (
	"fmt"
	"image"
	"image/color"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/test/xtest"
)

func withResources(resources ...string) (args []string) {
	for _, r := range resources {
		args = append(args, "-xrm", "*"+r)
	}
	return args
}

// printSamples prints text that is plain, reversed, and in and on each highlight
// colour. It returns a function that reads the colours it is drawn in.
func printSamples(term *xtest.Terminal) func() string {
	styles := []string{"0", "7", "38;5;30;48;5;222", "38;5;30;48;5;222;7", "38;5;196", "48;5;196", "38;5;46", "48;5;46"}
	for _, sgr := range styles {
		term.Print("\x1b[0;" + sgr + "m█ ")
	}
	term.Print("\x1b[mx")
	term.Pending()
	return func() (colors string) {
		picture := term.Screenshot()
		for col := range 2 * len(styles) {
			c := picture.RGBAAt(xtest.CellCentre(col, 0).X, xtest.CellCentre(col, 0).Y)
			colors += fmt.Sprintf("%02x%02x%02x ", c.R, c.G, c.B)
		}
		return colors
	}
}

// With both colours and highlightReverse true, xterm 379 drops highlightColor, against its manual.
func TestHighlightColorsEqualXterms(t *testing.T) {
	s := xtest.Start(t)
	const background, text, noReverse = "highlightColor: #ff0000", "highlightTextColor: #00ff00", "highlightReverse: false"
	const lastUnselected = "000000 00ff00 "
	for _, resources := range [][]string{{background}, {text}, {background, noReverse}, {background, text, noReverse}} {
		args := append(withResources(append(resources, "highlightColorMode: true")...), "-geometry", "20x2")
		ours := s.Gxterm(args...)
		theirs := s.Xterm(append(args, "-geometry", "20x2+0+100")...)
		got, want := printSamples(ours), ""
		s.WaitFor("the text", func() bool { return strings.HasSuffix(got(), lastUnselected) })
		ours.Drag(0, 0, 18, 0)
		s.WaitFor("a selection", func() bool { want = got(); return !strings.HasSuffix(want, lastUnselected) })
		got = printSamples(theirs)
		theirs.Drag(0, 0, 18, 0)
		s.Eventually(func() error {
			if colors := got(); colors != want {
				return fmt.Errorf("with %q gxterm has\n%s, and xterm\n%s", resources, want, colors)
			}
			return nil
		})
		ours.Stop()
		theirs.Stop()
	}
}

func TestInnerBorderAndRelativeFaintEqualXterms(t *testing.T) {
	s := xtest.Start(t)
	scenes := []string{"\x1b[2mfaint \x1b[32mgreen \x1b[31;44mon blue\x1b[K"}
	args := append(withResources("colorInnerBorder: true", "faintIsRelative: true"), "-b", "8", "-bg", "wheat")
	drawingMatchesXterm(t, s, false, scenes, args...)
	drawingMatchesXterm(t, s, false, scenes, append(args, "-bd", "red")...)
}

func TestTheInnerBorderFollowsTheWindowsEdge(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm(append(withResources("colorInnerBorder: true"), "-b", "8", "-bd", "red", "-geometry", "20x3")...)
	term.Resize(222, 80)
	s.WaitFor("a frame of 8 pixels", func() bool { return xtest.Count(term.Screenshot(), 255, 0, 0) == 222*80-206*64 })
}

func TestBackgroundOpacity(t *testing.T) {
	s := xtest.Start(t)
	args := append(withResources("backgroundOpacity: 0.6"), "-bg", "#0000ff", "-fg", "#00ff00", "-sb", "-geometry", "20x4")
	at := func(term *xtest.Terminal, col int) color.RGBA { return term.CellPicture(col, 0, 1).RGBAAt(4, 9) }
	alone := s.Gxterm(args...)
	s.WaitFor("an opaque window without a compositor", func() bool { return at(alone, 9) == color.RGBA{B: 255, A: 255} })
	alone.Stop()

	s.Gxterm("-bg", "#ff0000", "-geometry", "40x10")
	s.Spawn("picom", "--backend", "xrender", "--config", "/dev/null")
	s.WaitFor("picom", func() bool {
		reply, err := xproto.GetSelectionOwner(s.Conn.X, s.Conn.Atom("_NET_WM_CM_S0")).Reply()
		return err == nil && reply.Owner != 0
	})
	for _, font := range [][]string{nil, {"-fa", "monospace"}} {
		term := s.Gxterm(append(font, args...)...)
		term.Print("\x1b[?25l\x1b[48;2;0;0;255m  \x1b[m█\x1bPq#1;2;100;100;0!5~\x1b\\")
		size := term.CellSize()
		s.Eventually(func() error {
			picture := term.Screenshot()
			cell, whole := size.X*size.Y, picture.Rect.Dx()*picture.Rect.Dy()
			blended, blue, image := xtest.Count(picture, 102, 0, 153), xtest.Count(picture, 0, 0, 255), xtest.Count(picture, 255, 255, 0)
			if green := xtest.Count(picture, 0, 255, 0); blended < whole*3/4 || blue < 2*cell || green < cell || image != 30 {
				return fmt.Errorf("of %d pixels %d are blended, %d blue, %d green and %d the image's", whole, blended, blue, green, image)
			}
			return nil
		})
		term.MoveToPixel(image.Pt(60, 30))
		s.Xdotool("keydown", "ctrl", "mousedown", "1")
		s.WaitFor("a menu", func() bool { return xtest.Count(s.Root().Screenshot(), 0, 0, 255) > 100*size.X*size.Y })
		s.Xdotool("mousemove", "1500", "1100", "mouseup", "1", "keyup", "ctrl")
		term.Stop()
	}
}
