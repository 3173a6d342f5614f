// Screenshot saves a picture of the demo's characters in gxterm, beside what xterm
// makes of the same bytes and font. The font is large in place of the demo's
// lines of double size, on which xterm 379 crashes.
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
	"gxterm/langtag"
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
		options := slices.Concat(demo.Options, []string{"-fs", "24", "-b", "14", "-geometry", "21x6"})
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

// picture shows a caption and the characters, and ends the terminal once they are drawn.
func picture(s *xtest.Server, w *xtest.Terminal, name string) (shot *image.RGBA) {
	defer w.Stop()
	page := "\x1b[?25l\x1b[1m" + name + "\x1b[m"
	for _, lang := range demo.Languages {
		page += fmt.Sprintf("\r\n\x1b[38;5;32m%-7s\x1b[m%s", lang, langtag.Join([]langtag.Run{{Text: demo.Han, Lang: lang}}))
	}
	w.Print(page)
	for still := 0; still < 20; still++ {
		s.WaitFor("the text", func() bool { return xtest.Count(w.Screenshot(), 0, 0x87, 0xd7) > 0 })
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
