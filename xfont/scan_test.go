package xfont

import (
	"strings"
	"testing"

	"gxterm/internal/font/fontindex"
	"gxterm/internal/x11/xdraw"
	"gxterm/test/xtest"
)

func TestFramesGoOnAfterAPanicInTheFontScan(t *testing.T) {
	set := open(t, xtest.Start(t), Options{})
	var warnings []string
	set.opts.Warn = func(message string) { warnings = append(warnings, message) }
	scanFonts = func() *fontindex.Installed { panic("a fault") }
	t.Cleanup(func() { scanFonts = fontindex.Load })
	if got := frames(t, set, Wide, []rune("😀直")); got[len(got)-1] != 2 {
		t.Errorf("the frames have %v glyphs", got)
	}
	if len(warnings) != 1 || !strings.Contains(warnings[0], "a fault") {
		t.Errorf("warnings: %q", warnings)
	}
}

func TestPresentationIsTheSameWithEveryKindOfFont(t *testing.T) {
	s := xtest.Start(t)
	named := []LanguageFont{{Lang: "ja", Name: "Noto Sans CJK JP"}}
	for _, opts := range []Options{{}, {Font: "10x20"}, {Outline: true}, {Outline: true, ByLanguage: named}, {ByLanguage: named}} {
		set := open(t, s, opts)
		for text, inColour := range map[string]bool{"⌚\uFE0E": false, "🦀\uFE0E": false, "⌚\uFE0F": true, "☺\uFE0F": true, "☺\uFE0E": false} {
			for _, style := range []Style{0, Wide} {
				g := set.Face("ja", style).AppendCluster(nil, text, Single)[0]
				if g.Kind == xdraw.Blank || g.Kind == xdraw.Picture != inColour || g == set.Face("ja", style).missing(Single) {
					t.Errorf("%+q in style %d is %+v with %+v", text, style, g, opts)
				}
			}
		}
		for _, r := range "\uE000\uE5FF\uF001\uF6C5\uF70A" {
			if face := set.Face("", Bold); face.Glyph(r, Single) != face.missing(Single) {
				t.Errorf("%U is no box with %+v", r, opts)
			}
		}
	}
}
