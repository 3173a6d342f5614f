package outline

import (
	"image"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"gxterm/internal/font/fontconfig"
)

func TestLettersEndOnWholePixels(t *testing.T) {
	for _, points := range []float64{9, 10, 11, 12, 14, 17} {
		s := open(t, Request{Size: points})
		for _, letters := range []string{"zxnmroesc", "EFHLTZOC"} {
			first := glyph(t, s, Query{Text: letters[:1]})
			if first.darkest(first.Top) < 230 || first.darkest(s.cell.Ascent-1) < 230 {
				t.Errorf("%v points: the bars are blurred:\n%v", points, first)
			}
			for _, r := range letters {
				if b := glyph(t, s, Query{Text: string(r)}); b.Top != first.Top || b.rect().Max.Y != s.cell.Ascent {
					t.Errorf("%v points: %c covers %v, out of line with %v", points, r, b.rect(), first.rect())
				}
			}
		}
	}
}

func TestMissingStylesAreMadeUp(t *testing.T) {
	installOnly(t, monoFile)
	s := open(t, Request{Size: 20})
	plain := glyph(t, s, Query{Text: "|"})
	if bold := glyph(t, s, Query{Text: "|", Bold: true}); bold.ink() < plain.ink()*5/4 {
		t.Errorf("not bold:\n%v", bold)
	}
	italic := glyph(t, s, Query{Text: "|", Italic: true})
	if top := italic.Pix[italic.Width:]; italic.Width < plain.Width+4 || top[0] != 0 {
		t.Errorf("does not lean to the right:\n%v", italic)
	}
}

func TestNoAntialias(t *testing.T) {
	for _, r := range []Request{{Settings: fontconfig.Pattern{"antialias": {fontconfig.Bool(false)}}}, {Face: "mono:antialias=false"}} {
		b := glyph(t, open(t, r), Query{Text: "S"})
		if slices.ContainsFunc(b.Pix, func(v byte) bool { return v != 0 && v != 0xFF }) {
			t.Errorf("%+v has grey pixels", r)
		}
		for row := b.Top; row < b.rect().Max.Y; row++ {
			if b.darkest(row) == 0 {
				t.Errorf("the stroke is broken:\n%v", b)
			}
		}
	}
}

func TestMarksSitOnTheirBase(t *testing.T) {
	s := open(t, Request{Size: 20})
	for _, c := range []struct {
		base, mark string
		above      bool
	}{
		{"x", "\u0301", true}, {"x", "\u0323", false}, {"x", "\u20D7", true}, {"ê", "\u0309", true}, {"ơ", "\u0323", false},
		{"ก", "\u0E34", true}, {"ก\u0E34", "\u0E48", true}, {"ก", "\u0E38", false},
	} {
		base, marked := glyph(t, s, Query{Text: c.base}), glyph(t, s, Query{Text: c.base + c.mark})
		up, down := base.Top-marked.Top, marked.rect().Max.Y-base.rect().Max.Y
		if !c.above {
			up, down = down, up
		}
		if up < 2 || down != 0 || marked.Width > base.Width+4 {
			t.Errorf("%+q on %q:\n%v%v", c.mark, c.base, base, marked)
		}
	}
}

func TestEquivalentSpellingsLookAlike(t *testing.T) {
	s := open(t, Request{})
	for composed, parts := range map[string]string{"ệ": "e\u0323\u0302", "Ế": "E\u0302\u0301", "한": "\u1112\u1161\u11AB", "が": "か\u3099"} {
		if a, b := glyph(t, s, Query{Text: composed, Cells: 2}), glyph(t, s, Query{Text: parts, Cells: 2}); !same(a, b) {
			t.Errorf("%s:\n%v%v", composed, a, b)
		}
	}
}

func TestOldHangulFormsOneSyllable(t *testing.T) {
	s := open(t, Request{Size: 20})
	old, modern := glyph(t, s, Query{Text: "\u1112\u119E\u11AB", Lang: "ko", Cells: 2}), glyph(t, s, Query{Text: "혼", Lang: "ko", Cells: 2})
	if !old.rect().In(modern.rect().Inset(-3)) || !modern.rect().In(old.rect().Inset(-3)) {
		t.Errorf("%v%v", old, modern)
	}
}

func TestEmojiSequencesAreOnePictureEach(t *testing.T) {
	s := open(t, Request{})
	var seen []Bitmap
	for _, text := range []string{
		"👍", "👍🏽", "👩", "👩\u200D🚀", "🇯🇵", "🇰🇷", "🏴", "🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F",
		"❤\uFE0F", "❤\uFE0F\u200D🔥", "1\uFE0F\u20E3", "⚡", "😀",
	} {
		b := glyph(t, s, Query{Text: text, Lang: "ja", Cells: 2})
		if !b.Color || b.Width != 2*s.cell.Width || slices.ContainsFunc(seen, func(o Bitmap) bool { return same(o, b) }) {
			t.Errorf("%+q: colour %v, width %d; want a picture of its own that fills the cells", text, b.Color, b.Width)
		}
		seen = append(seen, b)
	}
	japan := seen[4]
	if middle := japan.Pix[4*(japan.Height/2*japan.Width+japan.Width/2):]; middle[0] < 150 || middle[2] > 80 || middle[3] != 0xFF {
		t.Errorf("the middle of Japan's flag is %v, not red", middle[:4])
	}
	for _, text := range []string{"❤", "⚡\uFE0E", "1", "©"} {
		if glyph(t, s, Query{Text: text, Cells: 2}).Color {
			t.Errorf("%+q is in colour", text)
		}
	}
}

func TestWhatNoFontHasIsNotFound(t *testing.T) {
	installOnly(t, monoFile)
	s := open(t, Request{})
	b, found := s.Glyph(Query{Text: "骨", Cells: 2})
	if found {
		t.Errorf("found %v:\n%v", found, b)
	}
	if !same(glyph(t, s, Query{Text: "a\u0E34"}), glyph(t, s, Query{Text: "a"})) {
		t.Error("a mark that no font has hides its base")
	}
	for _, blank := range []string{"", " ", "\u3000", "\u200D"} {
		if b, found := s.Glyph(Query{Text: blank}); !found || len(b.Pix) != 0 {
			t.Errorf("%+q is not blank", blank)
		}
	}
}

func checkFits(t interface{ Fatalf(string, ...any) }, s *Set, q Query) {
	b, _ := s.Glyph(q)
	depth := 1
	if b.Color {
		depth = 4
	}
	if !b.rect().In(image.Rect(0, 0, max(q.Cells, 1)*s.cell.Width, s.cell.Height)) || len(b.Pix) != depth*b.Width*b.Height {
		t.Fatalf("%+q covers %v with %d bytes, in a cell of %v", q.Text, b.rect(), len(b.Pix), s.cell)
	}
}

func TestEveryClusterStaysInItsCells(t *testing.T) {
	base := open(t, Request{})
	runes := rapid.OneOf(rapid.Int32Range(0, 0x33FF), rapid.Int32Range(0x300, 0x36F), rapid.Int32Range(0x1F000, 0x1FAFF), rapid.Rune())
	rapid.Check(t, func(t *rapid.T) {
		s := base.WithSize(rapid.Float64Range(0, 40).Draw(t, "points"))
		checkFits(t, s, Query{
			Text:  string(rapid.SliceOfN(runes, 0, 4).Draw(t, "text")),
			Lang:  rapid.SampledFrom([]string{"", "ja", "sr", "tlh"}).Draw(t, "lang"),
			Cells: rapid.IntRange(1, 2).Draw(t, "cells"),
			Bold:  rapid.Bool().Draw(t, "bold"), Italic: rapid.Bool().Draw(t, "italic"),
		})
	})
}

func TestWideFallbackIsShrunkNotCut(t *testing.T) {
	s := open(t, Request{Size: 20})
	b := glyph(t, s, Query{Text: "⟷"})
	column := func(x int) (rows int) {
		for y := range b.Height {
			if b.Pix[y*b.Width+x] > 32 {
				rows++
			}
		}
		return rows
	}
	if shaft := column(b.Width / 2); column(2) <= shaft || column(b.Width-3) <= shaft {
		t.Errorf("an arrowhead is missing:\n%v", b)
	}
}

func BenchmarkOpenAndDrawASCII(b *testing.B) {
	open(b, Request{})
	for b.Loop() {
		s := open(b, Request{})
		for r := '!'; r <= '~'; r++ {
			s.Glyph(Query{Text: string(r), Lang: "en-US"})
		}
	}
}

func BenchmarkHan(b *testing.B) {
	s := open(b, Request{})
	for i := 0; b.Loop(); i++ {
		s.Glyph(Query{Text: string(rune(0x4E00 + i%20000)), Lang: "zh-CN", Cells: 2})
	}
}
