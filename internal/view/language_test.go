package view

import (
	"image"
	"testing"

	"gxterm/internal/view/autolang"
	"gxterm/langtag"
)

func TestACellsLanguageHasAnOrigin(t *testing.T) {
	s := newScreen(20, 3)
	s.write("plain\r\n骨を直す\r\n" + tagged("ko", "骨"))
	autolang.New(s.Terminal, "").Apply(&s.frame)
	for y, want := range []struct {
		tag    langtag.Tag
		origin Origin
	}{{"de", ByDefault}, {"ja", ByGuess}, {"ko", ByTag}} {
		if tag, origin := LanguageAt(s.Terminal, &s.frame, image.Pt(0, y), "de"); tag != want.tag || origin != want.origin {
			t.Errorf("row %d is in %q, of origin %d; want %v", y, tag, origin, want)
		}
	}
}
