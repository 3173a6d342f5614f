package tagfile

import (
	"strings"

	"gxterm/internal/unicode/carrier"
	"gxterm/langtag"
)

// spellings pairs readable forms with the real ones: <ko> and <> for a tag and a
// cancel, {ko} and {} for a carrier and its end, and ^ for ESC.
func spellings() (pairs []string) {
	for _, lang := range []langtag.Tag{"", "ja", "ko", "de", "ru", "zh-CN", "zh-TW", "zh-HK"} {
		pairs = append(pairs, "<"+string(lang)+">", string(langtag.AppendTag(nil, lang)),
			"{"+string(lang)+"}", string(carrier.AppendSGR(nil, lang)))
	}
	return append(pairs, "^", "\x1b")
}

func actual(s string) string { return strings.NewReplacer(spellings()...).Replace(s) }

func readable(s string) string {
	pairs := spellings()
	for i := 0; i < len(pairs); i += 2 {
		pairs[i], pairs[i+1] = pairs[i+1], pairs[i]
	}
	return strings.NewReplacer(pairs...).Replace(s)
}
