// Screenshot saves a picture of gxterm's demo under Xvfb, beside what xterm
// makes of the same bytes and font.
//
//	go run ./test/screenshot FILE.png
package main

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"os"
	"slices"
	"time"

	"gxterm/internal/tool/demo"
	"gxterm/test/xtest"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: screenshot FILE.png")
		os.Exit(2)
	}
	path := os.Args[1]
	err := xtest.Do("screenshot", func(t xtest.T) {
		s := xtest.Start(t)
		options := slices.Concat(demo.Options, []string{"-geometry", "78x24"})
		ours := picture(s, s.Gxterm(options...), "gxterm")
		theirs := picture(s, s.Xterm(options...), "xterm")
		if err := xtest.SavePNG(path, sideBySide(ours, theirs)); err != nil {
			t.Fatalf("%v", err)
		}
	})
	if err != nil {
		fmt.Fprintln(os.Stderr, "screenshot:", err)
		os.Exit(1)
	}
	fmt.Println("Wrote", path)
}

// picture shows the demo and a caption, and ends the terminal once they are drawn.
func picture(s *xtest.Server, w *xtest.Terminal, name string) (shot *image.RGBA) {
	defer w.Stop()
	w.Print("\x1b[?25l" + string(demo.Text()) + "  \x1b[38;5;231;48;5;160m This window is " + name + ". \x1b[m")
	for still := 0; still < 20; still++ {
		s.WaitFor("the caption", func() bool { return xtest.Count(w.Screenshot(), 0xd7, 0, 0) > 0 })
		if now := w.Screenshot(); shot == nil || xtest.Difference(now, shot) != nil {
			shot, still = now, 0
		}
		time.Sleep(25 * time.Millisecond)
	}
	return shot
}

func sideBySide(left, right *image.RGBA) image.Image {
	const gap = 4
	l, r := left.Bounds(), right.Bounds()
	both := image.NewRGBA(image.Rect(0, 0, l.Dx()+gap+r.Dx(), max(l.Dy(), r.Dy())))
	draw.Draw(both, both.Bounds(), image.NewUniform(color.Gray{0x80}), image.Point{}, draw.Src)
	draw.Draw(both, l.Sub(l.Min), left, l.Min, draw.Src)
	draw.Draw(both, r.Sub(r.Min).Add(image.Pt(l.Dx()+gap, 0)), right, r.Min, draw.Src)
	return both
}
