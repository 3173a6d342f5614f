package ctext

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"gxterm/langtag"
)

// runs takes languages and texts in turn.
func runs(parts ...string) (list []langtag.Run) {
	for pair := range slices.Chunk(parts, 2) {
		list = append(list, langtag.Run{Lang: langtag.Tag(pair[0]), Text: pair[1]})
	}
	return list
}

func plain(list []langtag.Run) string {
	var text strings.Builder
	for _, run := range list {
		text.WriteString(run.Text)
	}
	return text.String()
}

func TestTheLanguagePicksTheSet(t *testing.T) {
	for lang, want := range map[string]string{
		"ja-JP":   "\x1b$)B\xc4\xbe",
		"ko":      "\x1b$)C\xf2\xc1",
		"zh-CN":   "\x1b$)A\xd6\xb1",
		"zh":      "\x1b$)A\xd6\xb1",
		"zh-TW":   "\x1b%/2\x80\x89big5-0\x02\xaa\xbd",
		"zh-Hant": "\x1b%/2\x80\x89big5-0\x02\xaa\xbd",
		"zh-HK":   "\x1b%/2\x80\x8ebig5hkscs-0\x02\xaa\xbd",
		"":        "\x1b%G直\x1b%@",
	} {
		if got := Encode(runs(lang, "直")); string(got) != want {
			t.Errorf("%q: got %q, want %q", lang, got, want)
		}
	}
}

func TestDecode(t *testing.T) {
	for data, want := range map[string][]langtag.Run{
		"caf\xe9\x1b-L\xd6":                  runs("", "caféж"),
		"\x1b$(BD> D>\x1b(Bx":                runs("ja", "直", "", " ", "ja", "直", "", "x"),
		"\x1b$(GD!\x1b$)H\xa1\xa1":           runs("zh-TW", "一乂"),
		"\x1b$(000\x1b$(1!!":                 runs("zh-TW", "林乂"),
		"\x1b%/2\x80\x88GBK-0\x02\x81\x40x":  runs("zh-CN", "丂", "", "x"),
		"\x1b%/1\x80\x88koi8-r\x02\xc4":      runs("", "д"),
		"\x1b%/1\x80\x86what\x02\xc4x":       runs("", "�x"),
		"\x9b2]abc\x9b]":                     runs("", "abc"),
		"\x1b$)B\xc4\n\x1b$)Z\xb0\xb0\x1b$)": runs("", "�\n�"),
		"\x1b%Ga\U000E0068\U000E0069\xff":    runs("", "a�"),
	} {
		if got := Decode([]byte(data)); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", data, got, want)
		}
	}
}

func TestTextAndLanguageSurviveARoundTrip(t *testing.T) {
	text := rapid.Map(rapid.SliceOf(rapid.OneOf(
		rapid.SampledFrom([]rune("直骨 \n\taé€жｱ한们體〜😀")), rapid.Int32Range(0xA0, 0xD7FF), rapid.Int32Range(0xF900, 0x2FFFF),
	)), func(chars []rune) string { return string(chars) })
	run := rapid.Custom(func(t *rapid.T) langtag.Run {
		return langtag.Run{Text: text.Draw(t, "text"), Lang: rapid.SampledFrom([]langtag.Tag{"", "ja", "ko", "zh-CN", "zh-TW", "zh-HK"}).Draw(t, "lang")}
	})
	languages := func(list []langtag.Run) (each []langtag.Tag) {
		for _, run := range list {
			each = append(each, slices.Repeat([]langtag.Tag{run.Lang}, utf8.RuneCountInString(run.Text))...)
		}
		return each
	}
	rapid.Check(t, func(t *rapid.T) {
		sent := rapid.SliceOf(run).Draw(t, "runs")
		got := Decode(Encode(sent))
		if plain(got) != plain(sent) {
			t.Fatalf("got %q", got)
		}
		gotLangs, sentLangs := languages(got), languages(sent)
		for i, r := range []rune(plain(sent)) {
			inEverySet := r == '直' || r == '骨'
			if gotLangs[i] != sentLangs[i] && (gotLangs[i] != "" || inEverySet) {
				t.Fatalf("%q went in as %q and came back as %q", r, sentLangs[i], gotLangs[i])
			}
		}
	})
}

func TestLongBig5TakesSeveralSegments(t *testing.T) {
	sent := runs("zh-TW", strings.Repeat("直", 20000))
	if got := Decode(Encode(sent)); !slices.Equal(got, sent) {
		t.Errorf("got %d runs and %d bytes", len(got), len(plain(got)))
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(Encode(runs("ja", "直ｱ丂 é", "zh-TW", "直😀", "zh-HK", "直", "ko", "한ж")))
	f.Add([]byte("\x1b$(000\x1b%/1\x80\x88koi8-r\x02\xc4\x9b1]"))
	f.Fuzz(func(t *testing.T, data []byte) {
		got := Decode(data)
		for _, run := range got {
			if run.Text == "" || langtag.Strip(run.Text) != run.Text {
				t.Fatalf("%q is empty, invalid or has stray tags", run.Text)
			}
		}
		Encode(got)
	})
}
