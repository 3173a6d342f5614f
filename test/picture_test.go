package test

import (
	"image"
	"testing"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

// clearScreen starts a picture afresh, with no cursor in it.
const clearScreen = "\x1b[?25l\x1b[m\x1b[H\x1b[2J"

func tagFor(lang langtag.Tag) string { return string(langtag.AppendTag(nil, lang)) }

func withTag(lang langtag.Tag, text string) string {
	return string(langtag.AppendCancel(append(langtag.AppendTag(nil, lang), text...)))
}

// pictureOf shows some text on the top row and returns the picture of its first cells.
func pictureOf(s *xtest.Server, term *xtest.Terminal, text string, cells int) *image.RGBA {
	// The frame that has the marker has all that was written before it.
	for _, step := range []struct {
		output string
		red    bool
	}{{clearScreen, false}, {text + "\x1b[m\x1b[2H\x1b[48;5;196m \x1b[m", true}} {
		term.Print(step.output)
		s.WaitFor("the marker", func() bool { return xtest.Count(term.CellPicture(0, 1, 1), 255, 0, 0) > 0 == step.red })
	}
	return term.CellPicture(0, 0, cells)
}

// inkPixels is the number of pixels that are not white.
func inkPixels(img *image.RGBA) int {
	return img.Rect.Dx()*img.Rect.Dy() - xtest.Count(img, 255, 255, 255)
}

func expectSame(t *testing.T, what string, got, want *image.RGBA) {
	t.Helper()
	if err := xtest.Difference(got, want); err != nil || inkPixels(want) == 0 {
		t.Errorf("%s: %v (the wanted picture has %d pixels of ink)", what, err, inkPixels(want))
	}
}

func expectDifferent(t *testing.T, what string, a, b *image.RGBA) {
	t.Helper()
	if xtest.Difference(a, b) == nil || inkPixels(a) == 0 {
		t.Errorf("%s: the pictures are the same, or blank", what)
	}
}
