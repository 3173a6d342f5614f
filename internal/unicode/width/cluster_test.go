package width

import (
	"slices"
	"testing"

	"github.com/clipperhouse/uax29/v2/graphemes"
	"pgregory.net/rapid"
)

func clusters(c Cluster, s string) (texts []string, widths []int) {
	for _, r := range s {
		if !c.Add(r) {
			texts, widths = append(texts, ""), append(widths, 0)
		}
		texts[len(texts)-1] += string(r)
		widths[len(widths)-1] = c.Width()
	}
	return texts, widths
}

func TestClusterWidths(t *testing.T) {
	for text, want := range map[string][]int{
		"e\u0301x":           {1, 1},
		"\u0301":             {0},
		"👩\u200D👩\u200D👧a":   {2, 1},
		"☝🏽":                 {2},
		"❤":                  {1},
		"❤\uFE0F":            {2},
		"⌚\uFE0E":            {1},
		"a\uFE0F":            {1},
		"1\uFE0F\u20E3":      {2},
		"🇯🇵🇰🇷🇯":              {2, 2, 2},
		"\u1112\u1161\u11AB": {2},
		"क्षि":               {2},
		"कि":                 {1},
		"கொடு":               {1, 1},
		"သော":                {1},
		"ि":                  {1},
		"กำ":                 {2},
		"☰":                  {2},
	} {
		if _, got := clusters(Cluster{}, text); !slices.Equal(got, want) {
			t.Errorf("%+q has widths %v, want %v", text, got, want)
		}
	}
	if _, got := clusters(Cluster{CJK: true}, "α\u0301a"); !slices.Equal(got, []int{2, 1}) {
		t.Errorf("with CJK, widths are %v", got)
	}
}

func TestBreaksAgreeWithAnotherImplementation(t *testing.T) {
	oneOfEachClass := rapid.SampledFrom([]rune{'a', 1, 0x200C, 0x0301, 0x094D, 0x200D, 0x0903, 0x0600,
		0x1F1E6, 0x1F600, 0x1F3FD, 0x0915, 0x1100, 0x1160, 0x11A8, 0xAC00, 0xAC01})
	rapid.Check(t, func(t *rapid.T) {
		text := string(rapid.SliceOfN(oneOfEachClass, 300, 300).Draw(t, "text"))
		var want []string
		for g := graphemes.FromString(text); g.Next(); {
			want = append(want, g.Value())
		}
		if got, _ := clusters(Cluster{}, text); !slices.Equal(got, want) {
			t.Fatalf("clusters are\n%+q, want\n%+q", got, want)
		}
	})
}
