package outline

import (
	"strings"
	"testing"
)

func TestNamesFindTheirFace(t *testing.T) {
	for name, want := range map[string]string{
		"":                             "DejaVu Sans Mono Book",
		"Monospace":                    "DejaVu Sans Mono Book",
		"mono:bold":                    "DejaVu Sans Mono Bold",
		"sans":                         "DejaVu Sans Book",
		"serif":                        "DejaVu Serif Book",
		"dejavusansmono":               "DejaVu Sans Mono Book",
		"DejaVuSansMono-Bold":          "DejaVu Sans Mono Bold",
		"Bitstream Vera Sans Mono":     "DejaVu Sans Mono Book",
		"DejaVu Sans Mono:style=Bold":  "DejaVu Sans Mono Bold",
		"DejaVu Sans Mono:style=Roman": "DejaVu Sans Mono Book",
		"Noto Sans Mono CJK KR":        "Noto Sans Mono CJK KR Regular",
		":file=" + thaiFile:            "Loma Regular",
	} {
		if got := faceOf(open(t, Request{Face: name}), Query{Text: "a"}); got != want {
			t.Errorf("%q is %q, want %q", name, got, want)
		}
	}
}

func TestUnknownFamilyWarnsOnceAndFallsBack(t *testing.T) {
	var warnings []string
	s := open(t, Request{Face: "Consolas", WideFace: "Consolas", LangFaces: map[string]string{"ja": "Consolas"}, Warn: collect(&warnings)})
	if got := faceOf(s.WithSize(20), Query{Text: "a", Lang: "ja"}); got != "DejaVu Sans Mono Book" {
		t.Errorf("the fallback is %q", got)
	}
	if len(warnings) != 1 || !strings.Contains(warnings[0], `"Consolas"`) {
		t.Errorf("warnings: %q", warnings)
	}
}

func TestSizeOfTheCell(t *testing.T) {
	for _, c := range []struct {
		request Request
		want    Metrics
	}{
		{Request{Face: monoFamily, Size: 9}, Metrics{7, 15, 12}},
		{Request{Face: monoFamily, Size: 14}, Metrics{11, 23, 18}},
		{Request{Face: monoFamily, Size: 7, DPI: 192}, Metrics{11, 23, 18}},
		{Request{Face: monoFamily + ":size=14", Size: 9}, Metrics{11, 23, 18}},
		{Request{Face: monoFamily + ",serif:size=14", Size: 9}, Metrics{11, 23, 18}},
		{Request{Face: monoFamily + ":pixelsize=12", DPI: 300}, Metrics{7, 15, 12}},
		{Request{Face: "DejaVu Sans", Size: 14}, Metrics{18, 23, 18}},
		{Request{Face: "Noto Sans Mono CJK JP", Size: 12}, Metrics{8, 24, 19}},
	} {
		if got := open(t, c.request).Metrics(); got != c.want {
			t.Errorf("%+v: the cell is %v, want %v", c.request, got, c.want)
		}
	}
}

func TestWithSizeOutranksTheName(t *testing.T) {
	s := open(t, Request{Face: monoFamily + ":size=9"})
	larger, q := s.WithSize(14), Query{Text: "g"}
	if s.Points() != 9 || larger.Points() != 14 {
		t.Errorf("the sizes are %v and %v, want 9 and 14", s.Points(), larger.Points())
	}
	if !same(glyph(t, larger, q), glyph(t, open(t, Request{Face: monoFamily, Size: 14}), q)) {
		t.Error("a resized set differs from one opened at that size")
	}
}
