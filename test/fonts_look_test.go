package test

import (
	"fmt"
	"image"
	"math"
	"slices"
	"testing"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

// darkness is the ink of a picture on white, in whole pixels.
func darkness(img *image.RGBA) (sum float64) {
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			sum += 1 - float64(img.RGBAAt(x, y).G)/255
		}
	}
	return sum
}

// inkBounds is the box around all that is not nearly white.
func inkBounds(img *image.RGBA) (box image.Rectangle) {
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			if c := img.RGBAAt(x, y); min(c.R, c.G, c.B) < 192 {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box
}

// meanDistance is how far apart two pictures' channels are, as a share of the second one's contrast.
func meanDistance(a, b *image.RGBA) float64 {
	var apart, contrast float64
	for i := range b.Pix {
		apart += math.Abs(float64(a.Pix[i]) - float64(b.Pix[i]))
		contrast += math.Abs(float64(b.Pix[i]) - float64(b.Pix[i%4]))
	}
	return apart / contrast
}

func TestHanHasTheSameInkAndSizeInEachLanguage(t *testing.T) {
	const han = "直骨海角今令刃化次空返道"
	s := xtest.Start(t)
	for name, c := range map[string]struct {
		fonts []xtest.Fonts
		args  []string
	}{
		"a desktop":      {xtest.DesktopFonts, nil},
		"no outline CJK": {[]xtest.Fonts{xtest.DejaVu}, nil},
		"outline text":   {xtest.DesktopFonts, []string{"-fa", "monospace", "-fs", "11"}},
	} {
		s.OnlyFonts(c.fonts...)
		w := s.Gxterm(c.args...)
		var inks, heights []float64
		for _, lang := range []langtag.Tag{"ja", "ko", "zh-CN", "zh-TW", "zh-HK"} {
			plain := pictureOf(s, w, withTag(lang, han), 24)
			inks, heights = append(inks, darkness(plain)), append(heights, float64(inkBounds(plain).Dy()))
			if bold := darkness(pictureOf(s, w, "\x1b[1m"+withTag(lang, han), 24)); bold < 1.15*darkness(plain) || bold > float64(len(plain.Pix)/4/2) {
				t.Errorf("with %s, bold %s has %.0f pixels of ink, and plain %.0f", name, lang, bold, darkness(plain))
			}
		}
		if slices.Min(inks) < 0.75*slices.Max(inks) || slices.Min(heights) < 0.8*slices.Max(heights) {
			t.Errorf("with %s, the five languages have %.0f pixels of ink, and heights of %v", name, inks, heights)
		}
		w.Stop()
	}
}

func TestFontsThatHappenToHaveACharacterAreNotChosen(t *testing.T) {
	s := xtest.Start(t)
	var pictures []*image.RGBA
	for _, fonts := range [][]xtest.Fonts{xtest.DesktopFonts, {xtest.DejaVu, xtest.NotoCJK}} {
		s.OnlyFonts(fonts...)
		w := s.Gxterm("-fa", "monospace", "-fs", "12", "-lang", "en-US")
		pictures = append(pictures, pictureOf(s, w, "はい、そうです。一\x1b[1mbold", 22))
		w.Stop()
	}
	expectSame(t, "among many fonts and among few", pictures[0], pictures[1])
}

func TestAVariationSequenceGoesToAFontThatHasIt(t *testing.T) {
	s := xtest.Start(t)
	for _, args := range [][]string{{"-lang", "ja"}, {"-lang", "zh-CN"}, {"-lang", "zh-CN", "-fa", "monospace", "-fs", "12"}} {
		w := s.Gxterm(args...)
		expectDifferent(t, fmt.Sprint("the two forms of 葛 with ", args), pictureOf(s, w, "葛\U000E0100", 2), pictureOf(s, w, "葛\U000E0101", 2))
		w.Stop()
	}
}

func TestAWideSymbolTakesTheBlankAfterIt(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.DesktopFonts...)
	w := s.Gxterm("-fa", "monospace", "-fs", "12")
	letter := xtest.Crop(pictureOf(s, w, " x", 2), w.Cells(1, 0, 1).Sub(w.Cells(0, 0, 1).Min))
	for _, symbol := range []string{"\uf09b", "⚠️", "❤️", "1️⃣", "Ⅷ", "℃"} {
		if width := inkBounds(pictureOf(s, w, symbol+" x", 2)).Dx(); width <= w.CellSize().X {
			t.Errorf("%+q is %d pixels wide before a blank", symbol, width)
		}
		w.Print("\x1b[1;2Hx")
		s.Eventually(func() error { return xtest.Difference(w.CellPicture(1, 0, 1), letter) })
	}
}

func TestBitmapsEqualXterms(t *testing.T) {
	const latin = "Hamburgefonstiv WMwm 0123 @&%{}"
	s := xtest.Start(t)
	s.OnlyFonts(xtest.DejaVu, xtest.Terminus)
	for _, c := range []struct {
		text string
		args []string
	}{
		{latin + "\x1b[1m bold", []string{"-fa", "Terminus", "-fs", "12"}},
		{latin, []string{"-fa", "Terminus:pixelsize=24"}},
		{"○●◎■□◆△★", []string{"-cjk_width", "-fw", fontJa}},
	} {
		drawingMatchesXterm(t, s, false, []string{"\x1b[?25l" + c.text}, c.args...)
	}
}

func TestEmbeddedBitmapsComeOnRequest(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.DejaVu, xtest.ZenHei)
	args := func(on string) []string {
		return []string{"-fa", "DejaVu Sans Mono:pixelsize=14", "-fd", "WenQuanYi Zen Hei Sharp:pixelsize=14:embeddedbitmap=" + on}
	}
	ink := func(w *xtest.Terminal) *image.RGBA {
		defer w.Stop()
		picture := pictureOf(s, w, "海", 2)
		return xtest.Crop(picture, inkBounds(picture))
	}
	want := ink(s.Xterm(args("true")...))
	expectSame(t, "the embedded bitmap", ink(s.Gxterm(args("true")...)), want)
	expectDifferent(t, "the outline and the bitmap", ink(s.Gxterm(args("false")...)), want)
}

// Two rasterizers never agree on every level of grey, so each picture only has to be nearest to Xft's for its setting.
func TestSmoothingFollowsXft(t *testing.T) {
	s := xtest.Start(t)
	for _, colours := range []string{"+rv", "-rv"} {
		settings := []string{"Xft.rgba: none", "Xft.rgba: rgb", "Xft.rgba: bgr", "Xft.rgba: vrgb", "Xft.rgba: rgb\nXft.lcdfilter: lcdnone",
			"Xft.hintstyle: hintnone", "Xft.antialias: false"}
		var ours, theirs []*image.RGBA
		for _, setting := range settings {
			s.RunInput("Xft.dpi: 96\n"+setting+"\n", "xrdb", "-nocpp", "-load")
			args := []string{colours, "-fa", "DejaVu Sans Mono", "-fs", "10.5"}
			for _, c := range []struct {
				start func(...string) *xtest.Terminal
				into  *[]*image.RGBA
			}{{s.Gxterm, &ours}, {s.Xterm, &theirs}} {
				w := c.start(args...)
				*c.into = append(*c.into, pictureOf(s, w, "Hamburgefonstiv quick 0123", 26))
				w.Stop()
			}
		}
		for i, setting := range settings {
			own := meanDistance(ours[i], theirs[i])
			t.Logf("%s %q: %.2f", colours, setting, own)
			for j := range settings {
				if xtest.Difference(theirs[i], theirs[j]) != nil && meanDistance(ours[i], theirs[j]) <= own {
					t.Errorf("%s: %q looks more like Xft's %q", colours, setting, settings[j])
				}
			}
		}
	}
}

func TestFontSizesAreTheUsers(t *testing.T) {
	const keys = `*VT100.translations: #override <Key>F1: larger-vt-font()\n<Key>F2: set-vt-font(d)\n<Key>F3: set-render-font(off)`
	s := xtest.Start(t)
	cellOf := func(args ...string) image.Point {
		w := s.Gxterm(args...)
		defer w.Stop()
		return w.CellSize()
	}
	step := func(w *xtest.Terminal, key string, want image.Point) {
		t.Helper()
		w.Key(key)
		s.WaitFor(fmt.Sprint("a cell of ", want), func() bool { return w.CellSize() == want })
	}
	w := s.Gxterm("-fa", "monospace", "-fs", "10", "-xrm", keys, "-xrm", "*faceSize5: 15", "-xrm", "*faceSize6: 21")
	step(w, "F1", cellOf("-fa", "monospace", "-fs", "15"))
	step(w, "F1", cellOf("-fa", "monospace", "-fs", "21"))
	w.Stop()

	s.RunInput("Xft.dpi: 192\n", "xrdb", "-nocpp", "-load")
	w = s.Gxterm("-xrm", keys)
	first := w.CellSize()
	step(w, "F1", cellOf("-fa", "monospace", "-fs", "12"))
	step(w, "F2", first)
	step(w, "F3", image.Pt(9, 18))
}

func TestAServerThatClaimsTooManyDotsGetsAWindowThatFits(t *testing.T) {
	s := xtest.StartWith(t, xtest.Options{Size: "1280x800", Args: []string{"-dpi", "305"}})
	if got := s.Gxterm().Bounds(); !got.In(image.Rect(0, 0, 1280, 800)) {
		t.Errorf("the window is at %v", got)
	}
}

func TestTheGuessAssumesTheLanguageOfANamedFont(t *testing.T) {
	s := xtest.Start(t)
	for _, args := range [][]string{{"-fw", fontJa}, {"-fa", "monospace", "-fs", "12", "-fd", "Noto Sans CJK JP"}} {
		w := s.Gxterm(args...)
		expectSame(t, fmt.Sprint("Han alone with ", args), pictureOf(s, w, "直骨", 4), pictureOf(s, w, withTag("ja", "直骨"), 4))
		expectSame(t, fmt.Sprint("Chinese with ", args), pictureOf(s, w, "这块骨头", 8), pictureOf(s, w, withTag("zh-CN", "这块骨头"), 8))
		w.Stop()
	}
}

func TestAnIconTakesAnyKindOfSpaceAfterIt(t *testing.T) {
	s := xtest.Start(t)
	s.OnlyFonts(xtest.DesktopFonts...)
	for _, font := range [][]string{{"-fn", "9x18"}, {"-fa", "monospace", "-fs", "12"}} {
		w := s.Gxterm(font...)
		want := pictureOf(s, w, "\uF015 ", 2)
		for _, text := range []string{"\uF015\u00A0", "\uF015\u2002", "\uF015\u3000", "\x1b[1m\uF015 ", "\x1b[?2027h\uF015\u00A0"} {
			expectSame(t, fmt.Sprintf("%+q with %v", text, font), pictureOf(s, w, text, 2), want)
		}
		w.Stop()
	}
}
