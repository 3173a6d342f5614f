package outline

import (
	"testing"

	"gxterm/test/xtest"
)

func TestWithNoIconFontNoPrivateUseCharacterIsALetter(t *testing.T) {
	xtest.OnlyFonts(t, append(xtest.UsualFonts[:len(xtest.UsualFonts):len(xtest.UsualFonts)], xtest.Inter, xtest.Vollkorn)...)
	s := open(t, Request{})
	for r := rune(0xE000); r < 0xF8D0; r++ {
		if face := faceOf(s, Query{Text: string(r)}); face != "" {
			t.Fatalf("%U comes from %s", r, face)
		}
	}
}

func TestIconsComeFromIconFontsInOneStyle(t *testing.T) {
	xtest.OnlyFonts(t, xtest.DejaVu, xtest.Unifont, xtest.FontAwesome, xtest.FiraCode)
	s := open(t, Request{})
	for icon, want := range map[string]string{"\uF001": "FontAwesome Regular", "\uE0A0": "Fira Code Regular"} {
		if got := faceOf(s, Query{Text: icon}); got != want {
			t.Errorf("%+q comes from %q, want %s", icon, got, want)
		}
	}
	if plain, styled := glyph(t, s, Query{Text: "\uF001"}), glyph(t, s, Query{Text: "\uF001", Bold: true, Italic: true}); !same(plain, styled) {
		t.Errorf("in bold italics, the icon is\n%v", styled)
	}
}

func TestTheTextSelectorPassesOverColourFonts(t *testing.T) {
	for _, face := range []string{"monospace", "monospace,Noto Color Emoji"} {
		for _, text := range []string{"⌚\uFE0E", "⚡\uFE0E", "🦀\uFE0E"} {
			if glyph(t, open(t, Request{Face: face}), Query{Text: text, Cells: 2}).Color {
				t.Errorf("with %s, %+q is in colour", face, text)
			}
		}
	}
}
