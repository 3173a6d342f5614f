package term

import (
	"strings"
	"testing"
)

func TestNoEditLeavesHalfAWideCharacter(t *testing.T) {
	runScreenCases(t, 6, 2, "", []screenCase{
		{"over its right half", "中\bx", ".x|", 1, 3},
		{"over its left half", "中\rx", "x|", 1, 2},
		{"a wide one over two", "中文␛[2G直", ".直|", 1, 4},
		{"ECH", "中文␛[2G␛[X", "..文|", 1, 2},
		{"EL 0", "中文␛[4G␛[K", "中|", 1, 4},
		{"EL 1", "中文a␛[3G␛[1K", "....a|", 1, 3},
		{"ICH inside it", "中a␛[2G␛[@", "...a|", 1, 2},
		{"ICH pushes half off the edge", "abcd中␛[G␛[@", ".abcd|", 1, 1},
		{"DCH", "中文␛[G␛[P", ".文|", 1, 1},
		{"DECCRA of half", "中文␛[1;2;1;4;1;2;1$v", "中文|.文", 1, 5},
		{"scrolling between side margins", "\r\n中文a␛[?69h␛[2;5s␛[S", "..文a|", 1, 1},
	})
}

func TestAWideCharacterWrapsWholeAndLeavesNoGap(t *testing.T) {
	a := strings.Repeat("a", 79)
	f := start(t, 80, 4).write(a + "試\r\n" + a + " 試")
	f.screenIs(a + "↩|試|" + a + " ↩|試")
	f.Resize(90, 4)
	f.screenIs(a + "試|" + a + " 試||")
}

func TestMarksJoinTheirBase(t *testing.T) {
	a := strings.Repeat("a", 80)
	runScreenCases(t, 80, 2, "", []screenCase{
		{"in the last column", a + "\u0303", a + "\u0303|", 1, 80},
		{"on a wide character", "か\u3099x", "か\u3099x|", 1, 4},
		{"across a change of colour", "e␛[31m\u0301", "e\u0301|", 1, 2},
		{"with nothing before it", "\u0301x", "x|", 1, 2},
	})
}

func TestWidthsFollowWcwidthUnlessAskedOtherwise(t *testing.T) {
	const family, heart = "👩\u200d👩\u200d👦", "❤\ufe0f"
	start(t, 20, 1).write(family+heart).cursorIs(1, 8)
	start(t, 20, 1).write("␛[?2027h"+family+heart).cursorIs(1, 5)
	start(t, 20, 1).write("±α").cursorIs(1, 3)
	start(t, 20, 1, func(o *Options) { o.CJKWidth = true }).write("±α").cursorIs(1, 5)
}

func TestEachMaximalInvalidPartIsOneReplacement(t *testing.T) {
	for input, want := range map[string]string{
		"a\xc0\xafb":                 "a��b",
		"a\xe0\x80\xafb":             "a���b",
		"a\xed\xa0\x80b":             "a���b",
		"a\xf4\x90\x80\x80b":         "a����b",
		"a\xf8\x88\x80\x80\x80b":     "a�����b",
		"a\xfc\x84\x80\x80\x80\x80b": "a������b",
		"a\xe4\xb8b":                 "a�b",
		"a\xf0\x9f\x98中":             "a�中",
		"a\xe4\xb8␛[Cb":              "a�.b",
	} {
		start(t, 20, 1).write(input).screenIs(want)
	}
}

func TestEveryAttributeReachesTheCell(t *testing.T) {
	for codes, want := range map[string]Style{
		"1;2;3;5;7;8;9;53":                      {Attrs: Bold | Faint | Italic | Blink | Inverse | Invisible | Strike | Overline},
		"1;2;3;5;7;8;9;53;22;23;25;27;28;29;55": {},
		"4":                                     {Underline: UnderlineSingle},
		"21":                                    {Underline: UnderlineDouble},
		"4:3;58:5:9":                            {Underline: UnderlineCurly, UnderlineColor: IndexedColor(9)},
		"4:4":                                   {Underline: UnderlineDotted},
		"4:5;58;2;1;2;3;59":                     {Underline: UnderlineDashed},
		"4;4:0":                                 {},
		"31;102":                                {Fg: BasicColor(1), Bg: IndexedColor(10)},
		"38;5;200;48;2;1;2;3;1":                 {Fg: IndexedColor(200), Bg: DirectColor(RGB{1, 2, 3}), Attrs: Bold},
		"38:2::1:2:3;48:2:4:5:6":                {Fg: DirectColor(RGB{1, 2, 3}), Bg: DirectColor(RGB{4, 5, 6})},
		"38;5;256;1":                            {Attrs: Bold},
	} {
		if got := start(t, 2, 1).write("␛[" + codes + "mx").cell(1).Style; got != want {
			t.Errorf("SGR %s gives %+v, want %+v", codes, got, want)
		}
	}
}
