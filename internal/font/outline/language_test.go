package outline

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEachLanguageGetsItsFace(t *testing.T) {
	s := open(t, Request{})
	for region, tags := range map[string]string{
		"JP": "ja ja-JP JA_jp en", "KR": "ko ko-KR", "SC": "zh zh-CN zh-Hans zh-SG zh-Hans-HK",
		"TC": "zh-TW zh-Hant", "HK": "zh-HK zh-Hant-HK zh-MO yue",
	} {
		for tag := range strings.FieldsSeq(tags) {
			for bold, style := range map[bool]string{false: "Regular", true: "Bold"} {
				want := "Noto Sans CJK " + region + " " + style
				if got := faceOf(s, Query{Text: "骨", Lang: tag, Bold: bold, Cells: 2}); got != want {
					t.Errorf("%s gets %q, want %q", tag, got, want)
				}
			}
		}
	}
}

func TestLanguageOutranksTheListButKeepsItsDesign(t *testing.T) {
	s := open(t, Request{Face: monoFamily + ",Noto Sans CJK KR", WideFace: "Noto Serif CJK JP"})
	for tag, want := range map[string]string{
		"": "Noto Serif CJK JP Regular", "ja": "Noto Serif CJK JP Regular",
		"ko": "Noto Sans CJK KR Regular", "zh-CN": "Noto Serif CJK SC Regular",
	} {
		if got := faceOf(s, Query{Text: "直", Lang: tag, Cells: 2}); got != want {
			t.Errorf("%q gets %q, want %q", tag, got, want)
		}
	}
}

func TestFaceNamedForALanguageComesFirst(t *testing.T) {
	s := open(t, Request{LangFaces: map[string]string{"zh": "Noto Serif CJK SC", "ZH_tw": "Noto Serif CJK TC", "sr": "serif"}})
	for _, c := range []struct{ text, tag, want string }{
		{"直", "zh-CN", "Noto Serif CJK SC Regular"},
		{"直", "zh-TW", "Noto Serif CJK TC Regular"},
		{"直", "zh-Hant", "Noto Serif CJK TC Regular"},
		{"直", "ja", "Noto Sans CJK JP Regular"},
		{"a", "zh-CN", "DejaVu Sans Mono Book"},
		{"б", "sr-RS", "DejaVu Serif Book"},
	} {
		if got := faceOf(s, Query{Text: c.text, Lang: c.tag}); got != c.want {
			t.Errorf("%s in %s gets %q, want %q", c.text, c.tag, got, c.want)
		}
	}
}

func TestLocalForms(t *testing.T) {
	be := func(s *Set, tag string) Bitmap { return glyph(t, s, Query{Text: "б", Lang: tag}) }
	s := open(t, Request{Size: 24})
	if same(be(s, "sr"), be(s, "ru")) || !same(be(s, "ru"), be(s, "")) || !same(be(s, "bg"), be(s, "")) {
		t.Errorf("only Serbian should differ:\n%v%v%v", be(s, "sr"), be(s, "ru"), be(s, "bg"))
	}

	// DejaVu has no Bulgarian forms, so its Serbian ones are given that name.
	path := filepath.Join(t.TempDir(), "bulgarian.ttf")
	must(t, os.WriteFile(path, bytes.ReplaceAll(contents(t, monoFile), []byte("SRB "), []byte("BGR ")), 0o600))
	if bulgarian := open(t, Request{Face: ":file=" + path, Size: 24}); same(be(bulgarian, "bg-BG"), be(bulgarian, "ru")) {
		t.Error("the Bulgarian form is not used")
	}
}

func TestOneCJKFaceGivesTheFormsOfOtherLanguages(t *testing.T) {
	q := Query{Text: "骨", Lang: "zh-CN", Cells: 2}
	japanese := open(t, Request{LangFaces: map[string]string{"zh": "Noto Sans CJK JP"}})
	if !same(glyph(t, japanese, q), glyph(t, open(t, Request{}), q)) {
		t.Error("the Japanese face was not asked for its Chinese form")
	}
}

func TestLanguageGlyphUsesOnlyTheLanguagesFaces(t *testing.T) {
	s := ForCell(Metrics{9, 18, 14}, Request{})
	for _, q := range []Query{{Text: "骨", Lang: "en", Cells: 2}, {Text: "é", Lang: "ja"}, {Text: "a", Lang: "tlh"}} {
		if _, ok := s.LanguageGlyph(q); ok || s.lib.index != nil {
			t.Fatalf("%+v: drawn %v, fonts read %v; want neither", q, ok, s.lib.index != nil)
		}
	}
	q := Query{Text: "骨", Lang: "zh-CN", Cells: 2}
	if b, ok := s.LanguageGlyph(q); !ok || !same(b, glyph(t, s, q)) {
		t.Errorf("LanguageGlyph differs from Glyph:\n%v", b)
	}
}

func TestKlingonTagPrefersConScript(t *testing.T) {
	const sample = ":file=/usr/share/fonts/truetype/unifont/unifont_sample.ttf"
	// Unifont Sample stands for an icon font: it has glyphs of its own in the private use area.
	for _, c := range []struct{ face, text, tag, want string }{
		{"mono", "\uF8D0", "", "Unifont CSUR"},
		{sample, "\uE000", "", "Unifont Sample"},
		{"mono", "a", "tlh", "DejaVu Sans Mono"},
		{sample, "\uF8D0", "", "Unifont Sample"},
		{sample, "\uF8D0", "tlh", "Unifont CSUR"},
	} {
		if got := faceOf(open(t, Request{Face: c.face}), Query{Text: c.text, Lang: c.tag}); !strings.HasPrefix(got, c.want) {
			t.Errorf("%+q in %q beside %s gets %q, want %q", c.text, c.tag, c.face, got, c.want)
		}
	}
}

func TestExplain(t *testing.T) {
	e := open(t, Request{}).Explain("zh-TW")
	if !e.Fits || e.Install != "" || len(e.Steps) != 2 || !strings.HasPrefix(e.Winner, "Noto Sans CJK TC Regular (") {
		t.Errorf("with Noto: %+v", e)
	}
	installOnly(t, monoFile, "/usr/share/fonts/opentype/unifont/unifont.otf")
	s := open(t, Request{})
	if e = s.Explain("ja"); e.Fits || e.Install != "fonts-noto-cjk" || len(e.Steps) != 5 || !strings.HasPrefix(e.Winner, "Unifont") {
		t.Errorf("without Noto: %+v", e)
	}
	if e = s.Explain("tlh"); e.Fits || e.Install != "fonts-unifont" || e.Winner != "" {
		t.Errorf("without Klingon: %+v", e)
	}
}
