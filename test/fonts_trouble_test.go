package test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

func TestAnOverwrittenFontIsLeftOutUntilItIsBack(t *testing.T) {
	const mono = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
	s := xtest.Start(t)
	path := filepath.Join(s.OnlyFonts(xtest.FontFiles("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")), "mono.ttf")
	copyOver := func(from string) {
		data, err := os.ReadFile(from)
		if err == nil {
			err = os.WriteFile(path, data, 0o600)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, ligatures := range []string{"false", "true"} {
		copyOver(mono)
		args := append([]string{"-fa", "DejaVu Sans Mono", "-fs", "12"}, withResources("ligatures: "+ligatures)...)
		w, untouched := s.Gxterm(args...), s.Gxterm(append(args, "-fa", ":file="+mono, "-geometry", "+0+600")...)
		pictureOf(s, w, "abc بد", 6)
		copyOver("/usr/share/fonts/truetype/noto/NotoSansThai-Regular.ttf")
		if got := pictureOf(s, w, "XYZ", 3); inkPixels(got) == 0 {
			t.Error("nothing stands in for the font")
		}
		s.WaitFor("a warning", func() bool { return strings.Contains(w.Stderr(), "replaced by another font") })
		copyOver(mono)
		expectSame(t, "once the font is back", pictureOf(s, w, "QRS->", 5), pictureOf(s, untouched, "QRS->", 5))
		w.Stop()
		untouched.Stop()
	}
}

func TestAtDepthEightTheWarningBlamesTheColourMap(t *testing.T) {
	s := xtest.StartWith(t, xtest.Options{Depth: 8})
	w := s.Gxterm("-fa", "monospace")
	s.WaitFor("a warning", func() bool { return strings.Contains(w.Stderr(), "need a TrueColor screen") })
}
