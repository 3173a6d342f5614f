package langtag

import (
	"strings"
	"testing"
)

func TestParseAcceptsTagsAndLocales(t *testing.T) {
	for in, want := range map[string]Tag{
		"ja": "ja", "JA": "ja", "ja_JP": "ja-JP", "ja_JP.eucJP": "ja-JP", "jpn": "ja", "tlh": "tlh",
		"ZH-hant-hk": "zh-Hant-HK", "sr_RS@latin": "sr-Latn-RS", "de_DE@euro": "de-DE", "es-419": "es-419",
		"x-mine": "x-mine", "en-x-GB": "en-x-gb", "yue": "yue",
	} {
		if got, err := Parse(in); got != want || err != nil {
			t.Errorf("Parse(%q) = %q, %v; want %q", in, got, err, want)
		}
	}
}

func TestParseSaysWhatIsWrong(t *testing.T) {
	for in, want := range map[string]string{
		"": "expected a code", "C": "expected a code", "ja JP": "expected a code", "ja-": "expected a code",
		"日本語": "expected a code", "12": "expected a code", "zz": "unknown language", "japanese": "is ja",
		"ja-Qqqq": "unknown script", "ja" + strings.Repeat("-abcde", 6): "longer than 35",
	} {
		if got, err := Parse(in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q) = %q, %v; want an error with %q", in, got, err, want)
		}
	}
}

func TestFromLocale(t *testing.T) {
	for in, want := range map[string]Tag{
		"ko_KR.UTF-8": "ko-KR", "zh_TW.Big5": "zh-TW", "eo": "eo", "be_BY.UTF-8@latin": "be-Latn-BY",
		"": "", "C": "", "C.UTF-8": "", "POSIX": "", "/usr/lib/locale/x": "",
	} {
		if got := FromLocale(in); got != want {
			t.Errorf("FromLocale(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestSubtags(t *testing.T) {
	for tag, want := range map[Tag][3]string{
		"": {}, "ja": {"ja"}, "zh-Hant-HK": {"zh", "Hant", "HK"}, "zh-yue-HK": {"zh", "", "HK"},
		"es-419": {"es", "", "419"}, "de-1996": {"de"}, "en-x-gb-latn": {"en"}, "x-tw": {"x"},
	} {
		if got := [3]string{string(tag.Language()), tag.Script(), tag.Region()}; got != want {
			t.Errorf("%q has subtags %q, want %q", tag, got, want)
		}
	}
}

func TestCountryCodesGetAHint(t *testing.T) {
	for typed, hint := range map[string]string{"jp": "is ja", "kr": "is ko", "KR": "is ko", "tw": "zh-TW", "cn": "zh-CN", "hk": "zh-HK", "tw_TW": "zh-TW"} {
		if tag, err := Parse(typed); err == nil || !strings.Contains(err.Error(), hint) {
			t.Errorf("%s gives %q, %v", typed, tag, err)
		}
	}
	if tag, err := Parse("tw-GH"); tag != "tw-GH" {
		t.Errorf("Twi gives %q, %v", tag, err)
	}
}
