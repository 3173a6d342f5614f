package outline

import (
	"testing"

	"gxterm/test/xtest"
)

const hanFamily = "Noto Sans CJK JP"

var han = Query{Text: "国", Lang: "ja", Cells: 2}

func TestAFallbackHasTheSizeThatItIsGiven(t *testing.T) {
	xtest.OnlyFonts(t, xtest.DejaVu, xtest.NotoCJK)
	// In a large cell, no size is cut down to fit.
	const main = monoFamily + ":pixelsize=40"
	usual := glyph(t, open(t, Request{Face: main}), han).Width
	halved := func(how string, s *Set, q Query, usual int) {
		t.Helper()
		if got := glyph(t, s, q).Width; got < usual/2-1 || got > usual/2+2 {
			t.Errorf("%s: %s is %d pixels wide, and without it %d", how, q.Text, got, usual)
		}
	}
	chinese := Query{Text: "国", Lang: "zh-CN", Cells: 2}
	for how, r := range map[string]Request{
		"the list":        {Face: main + "," + hanFamily + ":pixelsize=20"},
		"the wide face":   {Face: main, WideFace: hanFamily + "-15", FillWideCells: true},
		"a language face": {Face: main, LangFaces: map[string]string{"ja": hanFamily + ":size=15"}},
	} {
		s := open(t, r)
		halved(how, s, han, usual)
		halved(how+", at twice the size", s.WithSize(2*s.Points()), han, 2*usual)
		if r.LangFaces == nil {
			halved(how+", in another language", s, chinese, usual)
		}
	}
	halved("beside a core font", ForCell(Metrics{24, 47, 38}, Request{WideFace: hanFamily + ":pixelsize=20"}), han, usual)

	xtest.OnlyFonts(t, xtest.DejaVu, xtest.NotoCJK, xtest.FontRules(`<match target="font"><test name="family" compare="contains"><string>CJK</string></test>
		<edit name="pixelsize"><times><name>pixelsize</name><double>0.5</double></times></edit></match>`))
	s := open(t, Request{Face: main})
	halved("a rule", s, han, usual)
	halved("a rule, on a line of double size", s.Doubled(), han, 2*usual)
}

func TestHanFillsItsCellsOnRequest(t *testing.T) {
	for _, points := range []float64{9, 11, 14, 24} {
		plain, filled := open(t, Request{Size: points}), open(t, Request{Size: points, FillWideCells: true})
		before, after, room := glyph(t, plain, han), glyph(t, filled, han), 2*plain.Metrics().Width
		if after.ink() <= before.ink() || 4*after.Width < 3*room || after.Width >= room || filled.Metrics() != plain.Metrics() {
			t.Errorf("at %v points, in %d pixels, it was\n%vand is\n%v", points, room, before, after)
		}
		if q := (Query{Text: "a"}); !same(glyph(t, plain, q), glyph(t, filled, q)) {
			t.Errorf("at %v points, Latin letters change too", points)
		}
	}
}

func TestFallbacksFollowTheWeightOfTheMainFace(t *testing.T) {
	xtest.OnlyFonts(t, xtest.DejaVu, xtest.NotoCJK, xtest.Terminus)
	for _, c := range []struct {
		request Request
		want    string
	}{
		{Request{Face: monoFamily + ":style=Bold"}, "Bold"},
		{Request{Face: "monospace:weight=bold", WideFace: hanFamily}, "Bold"},
		{Request{Face: "DejaVu Sans Mono Bold," + hanFamily}, "Bold"},
		{Request{Face: "monospace:bold", WideFace: hanFamily + ":style=Regular"}, "Regular"},
		{Request{Face: "Terminus"}, "Regular"},
	} {
		if got := faceOf(open(t, c.request), Query{Text: "骨", Lang: "ko", Cells: 2}); got != "Noto Sans CJK KR "+c.want {
			t.Errorf("beside %s and %q, Han is from %s", c.request.Face, c.request.WideFace, got)
		}
	}
}
