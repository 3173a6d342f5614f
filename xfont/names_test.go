package xfont

import (
	"testing"

	"gxterm/langtag"
)

func TestStepOfAddStyle(t *testing.T) {
	for _, tc := range []struct {
		tag      langtag.Tag
		addStyle string
		want     step
	}{
		{"zh-TW", "zh_tw", stepRegion},
		{"zh-Hant", "zh_tw", stepRegion},
		{"zh-Hant-HK", "zh_tw", stepAnyRegion},
		{"zh-TW", "zh", stepLanguage},
		{"zh", "zh", stepLanguage},
		{"zh", "zh_cn", stepAnyRegion},
		{"zh", "", stepPlain},
		{"ko", "kok", stepAny},
		{"", "", stepPlain},
		{"", "ja", stepAny},
	} {
		if got := addStylesOf(tc.tag).stepOf(tc.addStyle); got != tc.want {
			t.Errorf("for %q the ADD_STYLE %q is step %d, want %d", tc.tag, tc.addStyle, got, tc.want)
		}
	}
}

func TestOnlyFontsAtTheirOwnSizeAreConcrete(t *testing.T) {
	for name, want := range map[string]bool{
		"-Misc-Fixed-Medium-R-Normal-ja-18-120-100-100-C-180-ISO10646-1": true,
		"-misc-fixed-medium-r-normal-ja-0-0-100-100-c-0-iso10646-1":      false,
		"-misc-fixed-medium-o-normal--18-173-75-75-c-0-iso10646-1":       false,
		"-misc-fixed-medium-r-normal--18-*-*-*-c-90-iso10646-1":          false,
		"fixed": false,
		"":      false,
	} {
		if got := parseXLFD(name).concrete(); got != want {
			t.Errorf("%q: concrete is %v", name, got)
		}
	}
}

func TestCodesInLegacyCharsets(t *testing.T) {
	for _, tc := range []struct {
		charset string
		r       rune
		want    uint16 // 0 if the charset lacks it
	}{
		{"jisx0208.1983-0", '亜', 0x3021},
		{"jisx0208.1983-1", '亜', 0xb0a1},
		{"jisx0208.1983-0", 'ｱ', 0},
		{"jisx0212.1990-0", '丂', 0x3021},
		{"jisx0201.1976-0", 'ｱ', 0xb1},
		{"gb2312.1980-0", '啊', 0x3021},
		{"gb2312.1980-0", '丂', 0},
		{"ksc5601.1987-0", '가', 0x3021},
		{"ksc5601.1987-0", '갂', 0},
		{"big5.eten-0", '一', 0xa440},
		{"koi8-r", 'ю', 0xc0},
		{"iso8859-15", '€', 0xa4},
		{"iso8859-1", '€', 0},
		{"iso10646-1", '😀', 0},
	} {
		code, ok := encoderFor(tc.charset)(tc.r)
		if ok != (tc.want != 0) || ok && code != tc.want {
			t.Errorf("%c in %s is %#x, %v; want %#x", tc.r, tc.charset, code, ok, tc.want)
		}
	}
}
