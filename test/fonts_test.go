package test

import (
	"encoding/binary"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

const (
	fontJa   = "-misc-fixed-medium-r-normal-ja-18-120-100-100-c-180-iso10646-1"
	fontKo   = "-misc-fixed-medium-r-normal-ko-18-120-100-100-c-180-iso10646-1"
	fontGB   = "-isas-fangsong ti-medium-r-normal--16-160-72-72-c-160-gb2312.1980-0"
	fontBig5 = "-eten-fixed-medium-r-normal--16-150-75-75-c-160-big5.eten-0"
)

// fontsOpened returns how often each font has been opened, and how many of those are still open.
func fontsOpened(relay *xtest.Relay) (times, open map[string]int) {
	const openFont, closeFont = 45, 46
	times, open = map[string]int{}, map[string]int{}
	names := map[string]string{}
	for _, r := range relay.Requests(openFont, closeFont) {
		id := string(r[4:8])
		if r[0] == closeFont {
			open[names[id]]--
			continue
		}
		names[id] = strings.ToLower(string(r[12:][:binary.LittleEndian.Uint16(r[8:])]))
		times[names[id]]++
		open[names[id]]++
	}
	return times, open
}

// hanPicture shows 直骨 and waits for both, since over a relay the rest of a frame does not wait for them.
func hanPicture(s *xtest.Server, term *xtest.Terminal, lang langtag.Tag) *image.RGBA {
	pictureOf(s, term, withTag(lang, "直骨"), 4)
	s.WaitFor("both glyphs", func() bool { return inkPixels(term.CellPicture(0, 0, 2))*inkPixels(term.CellPicture(2, 0, 2)) > 0 })
	return term.CellPicture(0, 0, 4)
}

func TestFontsHanEqualsXtermsWithTheLanguagesFont(t *testing.T) {
	const han = "直骨"
	s := xtest.Start(t)
	want := map[langtag.Tag]*image.RGBA{}
	for lang, font := range map[langtag.Tag]string{"ja": fontJa, "ko": fontKo} {
		xterm := s.Xterm("-fw", font)
		want[lang] = pictureOf(s, xterm, han, 4)
		xterm.Stop()
	}
	expectDifferent(t, "ja and ko", want["ja"], want["ko"])
	for usual := range want {
		term := s.Gxterm("-lang", string(usual))
		under := " under -lang " + string(usual)
		expectSame(t, "untagged"+under, pictureOf(s, term, han, 4), want[usual])
		expectSame(t, "tagged en"+under, pictureOf(s, term, withTag("en", han), 4), want[usual])
		for lang := range want {
			expectSame(t, "tagged "+string(lang)+under, pictureOf(s, term, withTag(lang, han), 4), want[lang])
		}
		term.Stop()
	}
}

func TestFontsAreOpenedOnceAndOnlyWhenNeeded(t *testing.T) {
	s := xtest.Start(t)
	relay := s.Relay(0)
	term := s.Gxterm("-display", relay.Display)
	pictureOf(s, term, "plain text", 1)
	const queryFont = 47
	if times, _ := fontsOpened(relay); times[fontJa]+times[fontKo] > 0 || len(relay.Requests(queryFont)) > 0 {
		t.Errorf("ASCII alone opened %v and sent QueryFont %d times", times, len(relay.Requests(queryFont)))
	}
	if maps, err := os.ReadFile(fmt.Sprintf("/proc/%d/maps", term.Pid)); err != nil || strings.Contains(string(maps), "/share/fonts/") {
		t.Errorf("a font file is mapped (%v):\n%s", err, maps)
	}
	for _, tag := range []langtag.Tag{"ja", "ja-JP", "JA"} {
		pictureOf(s, term, withTag(tag, "骨é\x1b[1m骨a"), 1)
		term.WaitText("骨é")
	}
	times, _ := fontsOpened(relay)
	for name, n := range times {
		if n > 1 {
			t.Errorf("%s was opened %d times", name, n)
		}
	}
	if times[fontJa] != 1 || times[fontKo] != 0 {
		t.Errorf("opened %v, want the ja font and not the ko font", times)
	}
}

func TestFontsEvictionRedrawsAndCloses(t *testing.T) {
	s := xtest.Start(t)
	relay := s.Relay(0)
	term := s.Gxterm("-display", relay.Display, "-lang", "ja")
	ja := hanPicture(s, term, "")
	ko := hanPicture(s, term, "ko")
	expectDifferent(t, "ja and ko", ja, ko)

	term.Print("\x1b[3H")
	for _, lang := range strings.Fields("da de el en es fi fr it nl no pl pt ru sv") {
		term.Print(withTag(langtag.Tag(lang), lang))
	}
	term.WaitText("rusv")
	expectSame(t, "with fifteen languages", term.CellPicture(0, 0, 4), ko)

	term.Print(withTag("tr", "tr"))
	s.Eventually(func() error { return xtest.Difference(term.CellPicture(0, 0, 4), ja) })
	s.WaitFor("the ko font to be closed", func() bool {
		_, open := fontsOpened(relay)
		return open[fontKo] == 0 && open[fontJa] == 1
	})
}

func TestFontsTagsTakeNoCellAndFlagsKeepTheLanguage(t *testing.T) {
	const scotland = "\U0001F3F4\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"
	s := xtest.Start(t)
	term := s.Gxterm("-lang", "ja")
	expectSame(t, "CR, a tag and foo", pictureOf(s, term, "bar\r"+withTag("ko", "foo"), 5), pictureOf(s, term, "foo", 5))

	want := pictureOf(s, term, withTag("ko", "  直骨"), 6)
	got := pictureOf(s, term, withTag("ko", scotland+"直骨"), 6)
	expectSame(t, "after a flag", xtest.Crop(got, term.Cells(2, 0, 4)), xtest.Crop(want, term.Cells(2, 0, 4)))
	expectDifferent(t, "the flag and a black flag", term.CellPicture(0, 0, 2), pictureOf(s, term, "\U0001F3F4", 2))
}

func TestFontsChineseGetsChineseForms(t *testing.T) {
	s := xtest.Start(t)
	relay := s.Relay(0)
	term := s.Gxterm("-display", relay.Display, "-lang", "ja")
	ja := hanPicture(s, term, "")
	seen := []*image.RGBA{ja}
	for _, lang := range []langtag.Tag{"zh-CN", "zh-TW", "zh-HK"} {
		picture := hanPicture(s, term, lang)
		for _, other := range seen {
			expectDifferent(t, string(lang)+" and another language", picture, other)
		}
		seen = append(seen, picture)
	}
	expectSame(t, "zh-Hant and zh-TW", hanPicture(s, term, "zh-Hant"), seen[2])
	term.Stop()

	s.OnlyFonts(xtest.DejaVu)
	term = s.Gxterm("-display", relay.Display, "-lang", "ja")
	expectDifferent(t, "zh-CN and zh-TW in core fonts", hanPicture(s, term, "zh-CN"), hanPicture(s, term, "zh-TW"))
	if times, _ := fontsOpened(relay); times[fontGB] != 1 || times[fontBig5] != 1 {
		t.Errorf("opened %v, want the GB 2312 and Big5 fonts among them", times)
	}
	term.Stop()

	term = s.Gxterm("-lang", "ja", "-xrm", "*langFallback: false")
	expectSame(t, "zh-CN without langFallback", pictureOf(s, term, withTag("zh-CN", "直骨"), 4), ja)
}

func TestFontsNamedForALanguageComeFirst(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm("-lang", "ko", "-fl", "ja="+fontKo, "-xrm", "*langFont.zh: Noto Sans CJK JP")
	expectSame(t, "ja-JP in the font named for ja", pictureOf(s, term, withTag("ja-JP", "a直骨"), 5), pictureOf(s, term, "a直骨", 5))
	expectSame(t, "ASCII beside a named face", pictureOf(s, term, withTag("zh-CN", "abc"), 3), pictureOf(s, term, "abc", 3))
	if zh := pictureOf(s, term, withTag("zh-CN", "骨"), 2); inkPixels(zh) == xtest.Count(zh, 0, 0, 0) {
		t.Error("zh-CN is not antialiased, so it is not from the face named for zh")
	}
}

func TestFontsFallBackToAnyFontAndThenToABox(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm()
	box := pictureOf(s, term, "\U0010FFF0", 1)
	expectSame(t, "two characters that no font has", pictureOf(s, term, "\U0010FFF1", 1), box)
	// Shaped text has its own width, so only the next phrase is back on the grid.
	expectDifferent(t, "Devanagari and the box", pictureOf(s, term, "क", 1), box)
	expectSame(t, "a phrase after Devanagari",
		xtest.Crop(pictureOf(s, term, "क   x", 5), term.Cells(4, 0, 1)), xtest.Crop(pictureOf(s, term, "    x", 5), term.Cells(4, 0, 1)))
	for _, text := range []string{"ᚠ", "𝐀", "\ue0b0", "\uf810", "\uf813", "\uf8d0", withTag("tlh", "\uf8d1")} {
		picture := pictureOf(s, term, text, 2)
		expectDifferent(t, fmt.Sprintf("%+q and the box", text), xtest.Crop(picture, term.Cells(0, 0, 1)), box)
		expectSame(t, fmt.Sprintf("a letter after %+q", text),
			xtest.Crop(pictureOf(s, term, text+"x", 2), term.Cells(1, 0, 1)), xtest.Crop(pictureOf(s, term, " x", 2), term.Cells(1, 0, 1)))
	}
	for text, same := range map[string]string{"\uf800\uf801\uf803\uf804": "⎺⎻⎼⎽", "e\u0302\u0323": "ệ", "\u1112\u1161\u11ab": "한"} {
		expectSame(t, fmt.Sprintf("%+q", text), pictureOf(s, term, text, 4), pictureOf(s, term, same, 4))
	}
	if emoji := pictureOf(s, term, "😀", 2); emoji.RGBAAt(emoji.Rect.Min.X+9, emoji.Rect.Min.Y+3).B > 150 {
		t.Error("the top of 😀 is not yellow")
	}
}

func TestFontsMissingOnesWarnOnce(t *testing.T) {
	s := xtest.Start(t)
	for _, tc := range []struct{ option, font, pkg string }{
		{"-fn", "-xos4-terminus-medium-r-normal--16-160-72-72-c-80-iso10646-1", "xfonts-terminus"},
		{"-fb", "no-such-font", "xfonts-base"},
		{"-fw", "-misc-fixed-medium-r-normal-xx-18-*", "xfonts-base"},
	} {
		term := s.Gxterm("-lang", "ja", tc.option, tc.font)
		term.Print("a\x1b[1mb\x1b[m骨")
		term.WaitText("ab骨")
		if got := term.Stderr(); strings.Count(got, "\n") != 1 || !strings.Contains(got, tc.font) || !strings.Contains(got, tc.pkg) {
			t.Errorf("%s %s warned %q, want one line with the font and %s", tc.option, tc.font, got, tc.pkg)
		}
		term.Stop()
	}
}

func TestFontsOnAServerWithOnlyFixed(t *testing.T) {
	for name, tc := range map[string]struct {
		args    []string
		instead string
	}{
		"with RENDER": {nil, "monospace"},
		"without":     {[]string{"-extension", "RENDER"}, "using fixed"},
	} {
		t.Run(name, func(t *testing.T) {
			s := xtest.StartWith(t, xtest.Options{Args: append([]string{"-fp", "built-ins"}, tc.args...)})
			term := s.Gxterm()
			box := pictureOf(s, term, "\U0010FFF0", 2)
			for _, text := range []string{"a", "\x1b[1ma", "┼", "я", "骨"} {
				pictureOf(s, term, text, 2)
				s.WaitFor(text+" in the place of the box", func() bool {
					got := term.CellPicture(0, 0, 2)
					return inkPixels(got) > 0 && xtest.Difference(got, box) != nil
				})
			}
			if got := term.Stderr(); strings.Count(got, "\n") != 1 || !strings.Contains(got, "xfonts-base") || !strings.Contains(got, tc.instead) {
				t.Errorf("warned %q, want one line with xfonts-base and %q", got, tc.instead)
			}
		})
	}
}

func TestFontsWithoutRenderAreCoreFonts(t *testing.T) {
	s := xtest.StartWith(t, xtest.Options{Args: []string{"-extension", "RENDER"}})
	term := s.Gxterm("-fa", "DejaVu Sans Mono", "-lang", "ja")
	term.Print("core 骨 😀")
	term.WaitText("core 骨 ¿")
	if got := term.Stderr(); strings.Count(got, "\n") != 1 || !strings.Contains(got, "RENDER") {
		t.Errorf("warned %q, want one line about RENDER", got)
	}
}

func TestFontsDirectZoneAndConsoleFonts(t *testing.T) {
	s := xtest.Start(t)
	term := s.Gxterm("-charsets", "linux")
	expectSame(t, "U+F041 in the Linux profile", pictureOf(s, term, "\uf041", 1), pictureOf(s, term, "A", 1))
	term.Stop()
	term = s.Gxterm()
	expectDifferent(t, "U+F041 otherwise", pictureOf(s, term, "\uf041", 1), pictureOf(s, term, "A", 1))
	term.Stop()

	// A PSF 1 font, 32 rows high, whose glyph number n has its first n pixels set.
	font := []byte{0x36, 0x04, 0, 32}
	for n := range 256 {
		for row := range 32 {
			font = append(font, ^byte(0xff>>min(max(n-8*row, 0), 8)))
		}
	}
	term = s.Gxterm("-psf", s.WriteFile("count.psf", string(font)))
	for text, want := range map[string]int{"A": 'A', "é": 0x82, "\uf005": 5} {
		if got := inkPixels(pictureOf(s, term, text, 1)); got != want || term.CellSize() != image.Pt(8, 32) {
			t.Errorf("%+q is glyph %d in a cell of %v, want glyph %d in 8x32", text, got, term.CellSize(), want)
		}
	}

	damaged := s.Spawn(xtest.Binary(t), "-psf", s.WriteFile("short.psf", string(font[:100])))
	s.WaitFor("a complaint", func() bool { return strings.Contains(damaged.Stderr(), filepath.Join(s.Home, "short.psf")) })
}

func TestFontsChangeSizeAtRunTime(t *testing.T) {
	s := xtest.Start(t)
	keys := "*VT100.translations: #override <Key>F1: larger-vt-font()\\n<Key>F2: smaller-vt-font()"
	for _, font := range [][]string{nil, {"-fa", "monospace", "-fs", "11"}} {
		term := s.Gxterm(append(font, "-xrm", keys)...)
		want, cell := pictureOf(s, term, "abc骨", 5), term.CellSize()
		term.Key("F1")
		s.WaitFor("a larger cell", func() bool { return term.CellSize().Y > cell.Y || term.CellSize().X > cell.X })
		s.WaitFor("larger text", func() bool { return inkPixels(term.CellPicture(0, 0, 5)) != inkPixels(want) })
		term.Key("F2")
		s.Eventually(func() error { return xtest.Difference(term.CellPicture(0, 0, 5), want) })
		term.Stop()
	}
}

func TestFontsExplain(t *testing.T) {
	s := xtest.Start(t)
	for _, tc := range []struct{ args, want []string }{
		{[]string{"-explain-fonts", "ja,zh-TW"}, []string{"ADD_STYLE zh_TW", "ADD_STYLE ja_*", "drawn from: " + fontJa, "drawn from: Noto Sans CJK TC", fontBig5}},
		{[]string{"-explain-fonts", "zh-CN", "-xrm", "*langFallback: false"}, []string{"drawn from: " + fontJa, "turn langFallback on"}},
		{[]string{"-explain-fonts", "ko", "-fa", "monospace"}, []string{"drawn from: Noto Sans", "KR"}},
	} {
		got := s.Run(xtest.Binary(t), tc.args...)
		for _, want := range tc.want {
			if !strings.Contains(got, want) {
				t.Errorf("%v does not say %q:\n%s", tc.args, want, got)
			}
		}
	}
}
