package charset

import (
	"bytes"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"gxterm/internal/encoding/gsets"
)

func filterFor(t testing.TB, name string) *Filter {
	t.Helper()
	enc, err := Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return NewFilter(enc, Options{})
}

// readable spells tags as «ja and a cancel as «».
func readable(out []byte) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == 0xE0001:
			return '«'
		case r == 0xE007F:
			return '»'
		case r > 0xE0000 && r < 0xE007F:
			return r - 0xE0000
		}
		return r
	}, string(out))
}

// checkOutput feeds the input whole, and byte by byte.
func checkOutput(t *testing.T, f *Filter, in, want string) {
	t.Helper()
	if got := readable(f.Decode(nil, []byte(in))); got != want {
		t.Errorf("%s %q:\n got %q\nwant %q", f.enc.name, in, got, want)
	}
	f = NewFilter(f.enc, f.options)
	var out []byte
	for i := range len(in) {
		out = f.Decode(out, []byte{in[i]})
	}
	if got := readable(out); got != want {
		t.Errorf("%s %q, cut:\n got %q\nwant %q", f.enc.name, in, got, want)
	}
}

type outputCase struct{ encoding, in, want string }

func checkOutputs(t *testing.T, cases []outputCase) {
	t.Helper()
	for _, c := range cases {
		checkOutput(t, filterFor(t, c.encoding), c.in, c.want)
	}
}

func TestTextGetsTheLanguageOfItsSet(t *testing.T) {
	checkOutputs(t, []outputCase{
		{"EUC-JP", "a\xc4\xbe\r\n\x8e\xb1\x8f\xb0\xa1", "a«ja直\r\nｱ丂"},
		{"Shift_JIS", "\\\x92\xbc\xb1\x95\x5c", "\\«ja直ｱ表"},
		{"EUC-KR", "\xf2\xc1", "«ko直"},
		{"GB2312", "\xd6\xb1", "«zh-CN直"},
		{"GB18030", "\xd6\xb1\x94\x39\xfc\x36", "«zh-CN直😀"},
		{"Big5", "\xaa\xbd", "«zh-TW直"},
		{"Big5-HKSCS", "\xaa\xbd\x88\x62", "«zh-HK直Ê\u0304"},
		{"KOI8-R", "\xc4\xc1", "да"},
		{"ISO-2022-JP", "\x1b&@\x1b$BD> D>\x1b(Bx", "«ja直 直\x1b(Bx"},
		{"ISO-2022-JP-2", "\x1b$BD>\x1b$AV1\x1b$(CrA\x1b.A\x1bNi\x1b$(D0!", "«ja直«zh-CN直«ko直«»é«ja丂"},
		{"ISO-2022-KR", "\x1b$)C\x0erA\x0fx", "\x0e«ko直\x0fx"},
		{"ISO-2022-KR", "\x0erA\x0f", "\x0e«ko直\x0f"},
		{"ISO-2022-CN", "\x1b$)G\x0eD!\x1b$*H\x1bN!!D!", "\x0e«zh-TW一乂一"},
		{"ISO-8859-1", "\xe9\x1b$)C\xf2\xc1\x1b-G\xc7\x1b-H\xe0", "é«ko直«»اא"},
		{"ISO-2022-JP", "\x1b(I1\x1b)I\x1b(B\xb1", "«jaｱ\x1b(Bｱ"},
	})
}

func TestTheTagComesAgainAfterTheCursorMoves(t *testing.T) {
	checkOutputs(t, []outputCase{
		{"EUC-JP", "\xc4\xbe\x1b[2;3H\xc4\xbe\x1b[31m\xc4\xbe\x1bM\xc4\xbe", "«ja直\x1b[2;3H«ja直\x1b[31m直\x1bM«ja直"},
		{"ISO-2022-JP", "\x1b$BD>\x1b[1;1HD>", "«ja直\x1b[1;1H«ja直"},
		{"ISO-8859-1", "\x1b$BD>\x9bHD>", "«ja直\x1b[H«ja直"},
	})
}

func TestControlStringsAreConvertedButNotTagged(t *testing.T) {
	checkOutputs(t, []outputCase{
		{"EUC-JP", "\x1b]2;\xc4\xbe\a\xc4\xbe", "\x1b]2;直\a«ja直"},
		{"ISO-2022-JP", "\x1b]2;\x1b$BD>\x1b(Bx\x1b\\x", "\x1b]2;直x\x1b\\x"},
		{"ISO-2022-JP", "\x1b$B\x1b]2;ab\aD>", "\x1b]2;ab\a«ja直"},
		{"ISO-2022-JP", "\x1b$B\x1bPq\a~~\x1b\\D>", "\x1bPq\a~~\x1b\\«ja直"},
	})
}

func TestBadBytesShowOneReplacementAndSpareControls(t *testing.T) {
	checkOutputs(t, []outputCase{
		{"EUC-JP", "\xc4\n\xc4\x1b[m\x8f\xb0\r\xc4a\xa9\xa1\xff", "«ja�\n�\x1b[m�\r�a��"},
		{"Shift_JIS", "\x92\n\x85\x41\x85\x85\xfd", "«ja�\n�A��"},
		{"GB18030", "\x81\x30\n\x81\x30\x81\n\xfe\x39\xfe\x39", "«zh-CN�\n�\n�"},
		{"GB18030", "\x81\x30\x83\x37", "«zh-CN�"}, // U+009B
		{"Big5", "\xaa\a\xaa\x7f", "«zh-TW�\a�\x7f"},
		{"ISO-2022-JP", "\x1b$BD\nD\x1b(Bx\xa4\x90", "«ja�\n�\x1b(Bx«»��"},
		{"ISO-2022-JP", "\x1b$(Zab\x1b(Bc", "�\x1b(Bc"},
		{"ISO-8859-3", "\xa5", "�"},
	})
	f := filterFor(t, "EUC-JP")
	if got := readable(f.Flush(f.Decode(nil, []byte("\xc4\xbe\xc4")))); got != "«ja直�«»" {
		t.Errorf("cut off at the end: got %q", got)
	}
}

func TestShiftsSavingAndResets(t *testing.T) {
	checkOutputs(t, []outputCase{
		{"EUC-JP", "\x1b)0\x0eq\x0f\xc4\xbe", "\x1b)0\x0eq\x0f«ja直"},
		{"ISO-8859-1", "\x1b.L\x1b/F\x1b}\xd0\x1b|\xe1\x1b~\xe1\x8eP\x1bOaa", "аαáаαa"},
		{"ISO-8859-1", "\x1b-A\x0e \x7f\x0f ", "\x0e\u00a0ÿ\x0f "},
		{"ISO-2022-JP", "\x1b$B\x1b7\x1b(Bx\x1b8D>", "\x1b7\x1b(Bx\x1b8«ja直"},
		{"ISO-2022-JP", "\x1b[?1049h\x1b$B\x1b[?1049lD>", "\x1b[?1049h\x1b[?1049lD>"},
		{"ISO-2022-JP", "\x1b$B\x1bcD>\x1b$B\x1b[!pD>", "\x1bcD>\x1b[!pD>"},
		{"EUC-JP", "\xc4\xbe\x1b%G直\x1b%@\xc4\xbe\x1b%G\x1bc\xc4\xbe", "«ja直«»直«ja直\x1bc«ja直"},
		{"EUC-JP", "\x1b[1\x1b$Ax\x1b\n(Bx", "\x1b[1\x18«zh-CN�\n\x1b(Bx"},
		{"ISO-4873", "\x1b(0q\x1b)L\x0eq\xd0\x1b$Bab\x1b*F\x1b}\xe1", "qqаabα"},
	})
}

func TestLinuxTablesApplyBehindAnEncoding(t *testing.T) {
	enc := filterFor(t, "KOI8-R").enc
	checkOutput(t, NewFilter(enc, Options{Linux: true}), "\xc4\x0eq\x0f\x1b(U\xc4\x82\x1b(KA\x1b(B\xc4\x1b)B\x0eq", "д──é\uF041дq")
	user := gsets.UserMap{'A': 'Ж', 'B': esc}
	checkOutput(t, NewFilter(enc, Options{Linux: true, UserMap: &user}), "\x1b(KAB", "Ж�")
}

func TestInput(t *testing.T) {
	for _, c := range []struct {
		encoding, in, want string
		lost               int
	}{
		{"EUC-JP", "a直한ｱ😀\x1b[A", "a\xc4\xbe\x8e\xb1\x1b[A", 2},
		{"Shift_JIS", "¥\\", "\\\\", 0},
		{"ISO-8859-1", "\x9bAe\u0301€", "\x9bA\xe9", 1},
		{"CP1258", "ế", "\xea\xec", 0},
		{"Big5-HKSCS", "Ê\u0304Ê", "\x88\x62\x88\x66", 0},
		{"ISO-2022-JP", "直直\ré直", "\x1b$BD>D>\x1b(B\r\x1b$BD>\x1b(B", 1},
		{"ISO-2022-JP-2", "直\U000E0001\U000E006B\U000E006F直", "\x1b$BD>\x1b(B\x1b$(CrA\x1b(B", 0},
		{"ISO-2022-KR", "直a直", "\x1b$)C\x0erA\x0fa\x0erA\x0f", 0},
		{"US-ASCII", "é\uFFFD", "", 2},
	} {
		if got, lost := filterFor(t, c.encoding).Encode(nil, []byte(c.in)); string(got) != c.want || lost != c.lost {
			t.Errorf("%s %q: got %q and lost %d, want %q and %d", c.encoding, c.in, got, lost, c.want, c.lost)
		}
	}
}

func TestInputFollowsWhatTheProgramChose(t *testing.T) {
	for _, c := range []struct{ encoding, output, want string }{{"EUC-JP", "\x1b%G", "ж"}, {"ISO-4873", "\x1b-L", "\xd6"}} {
		f := filterFor(t, c.encoding)
		f.Decode(nil, []byte(c.output))
		if got, _ := f.Encode(nil, []byte("ж")); string(got) != c.want {
			t.Errorf("%s after %q: got %q", c.encoding, c.output, got)
		}
	}
}

// checkAnyOutput holds for all input: cuts do not matter, no line is
// swallowed, and the result is UTF-8 unless the stream took that on itself.
func checkAnyOutput(t interface{ Fatalf(string, ...any) }, enc *Encoding, linux bool, in []byte, size int) {
	f := NewFilter(enc, Options{Linux: linux})
	whole := f.Flush(f.Decode(nil, in))
	f = NewFilter(enc, Options{Linux: linux})
	var cut []byte
	for rest := in; len(rest) > 0; rest = rest[min(size, len(rest)):] {
		cut = f.Decode(cut, rest[:min(size, len(rest))])
	}
	if cut = f.Flush(cut); !bytes.Equal(whole, cut) {
		t.Fatalf("%s %q:\nwhole %q\n  cut %q", enc.name, in, readable(whole), readable(cut))
	}
	if bytes.Count(whole, []byte("\n")) != bytes.Count(in, []byte("\n")) || !utf8.Valid(whole) && !bytes.Contains(in, []byte("%")) {
		t.Fatalf("%s %q: got %q", enc.name, in, whole)
	}
	f.Encode(nil, in)
}

func TestCutsDoNotMatter(t *testing.T) {
	piece := rapid.OneOf(
		rapid.SampledFrom([]string{"\x1b$B", "\x1b$)C", "\x1b$*H", "\x1b(B", "\x1b(U", "\x1b-L", "\x1b.F", "\x1bN", "\x1b}", "\x0e", "\x0f", "\x1b%G", "\x1b%@",
			"\x1b[", "\x1b]", "\x1b7", "\x1b8", "\x1bc", "\x1b", "\a", "\n", "m", "D>", "\xc4\xbe", "\x8e", "\x8f", "\x81\x30", "\x7f"}),
		rapid.Map(rapid.Byte(), func(b byte) string { return string([]byte{b}) }))
	rapid.Check(t, func(t *rapid.T) {
		in, size := []byte(strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), "")), rapid.IntRange(1, 5).Draw(t, "size")
		linux := rapid.Bool().Draw(t, "linux")
		for _, name := range []string{"ISO-8859-2", "KOI8-R", "EUC-JP", "Shift_JIS", "ISO-2022-KR", "GB18030", "Big5-HKSCS", "EUC-TW", "ISO-4873"} {
			enc, _ := Find(name)
			checkAnyOutput(t, enc, linux, in, size)
		}
	})
}

func FuzzFilter(f *testing.F) {
	for i := range encodings {
		f.Add(uint8(i), uint8(i), []byte("a\xc4\xbe\x8e\xb1\x1b$)C\x0erA\x0f\x1b[1m\x1b]0;\x81\x30\x81\x30\a\n"))
	}
	f.Fuzz(func(t *testing.T, encoding, size uint8, in []byte) {
		checkAnyOutput(t, &encodings[1+int(encoding)%(len(encodings)-1)], size > 127, in, 1+int(size%4))
	})
}

func BenchmarkDecode(b *testing.B) {
	text := []byte(strings.Repeat("端末は、それぞれの文字をその言語の字形で描きます (gxterm 1.0)。直す骨と海の角。\r\n", 1000))
	for _, name := range []string{"EUC-JP", "Shift_JIS", "ISO-2022-JP", "GB18030"} {
		b.Run(name, func(b *testing.B) {
			f := filterFor(b, name)
			in, _ := f.Encode(nil, text)
			out := f.Decode(nil, in)
			b.SetBytes(int64(len(in)))
			b.ReportAllocs()
			for b.Loop() {
				out = f.Decode(out[:0], in)
			}
		})
	}
}
