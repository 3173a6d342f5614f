package fontconfig

import (
	"cmp"
	"os"
	"strconv"
	"strings"
)

// ParseNames reads a list such as `xft:Hack-11:antialias=false, "Noto Sans"`. As in xterm, a comma
// starts another font, unless a feature's tag follows it. Core fonts, which xterm allows in the
// list after "x:", and values that make no sense are passed over.
func ParseNames(list string) []Pattern {
	var patterns []Pattern
	property := "" // the last property of the previous item
	for _, item := range splitUnescaped(list, ',') {
		fields := splitUnescaped(item, ':')
		if len(fields) > 1 {
			switch strings.ToLower(fields[0]) {
			case "x", "x11":
				continue
			case "xft":
				fields = fields[1:]
			}
		}
		p := Pattern{}
		if property == "fontfeatures" && isFeature(fields[0]) {
			p, patterns = patterns[len(patterns)-1], patterns[:len(patterns)-1]
			p.Set(property, fields[0])
		} else {
			property = ""
			p.setFamily(fields[0])
		}
		for _, field := range fields[1:] {
			key, value, _ := strings.Cut(field, "=")
			if property = Fold(key); !p.Set(property, unescape(trim(value))) {
				property = ""
			}
		}
		if len(p) > 0 {
			patterns = append(patterns, p)
		}
	}
	return patterns
}

// isFeature tells ss01, -liga, "calt off" and cv01=2 from the name of a family.
func isFeature(s string) bool {
	tag, _, _ := strings.Cut(strings.TrimLeft(s, "+-"), "=")
	tag = strings.TrimSuffix(strings.TrimSuffix(tag, " on"), " off")
	return len(tag) == 4 && tag == strings.ToLower(tag) && !IsGeneric(tag)
}

func trim(s string) string { return strings.Trim(s, " \t\"'") }

func unescape(s string) string { return strings.ReplaceAll(s, `\`, "") }

// splitUnescaped splits at each separator that has no backslash before it, and trims the parts.
func splitUnescaped(s string, separator byte) []string {
	var parts []string
	start := 0
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case separator:
			parts, start = append(parts, trim(s[start:i])), i+1
		}
	}
	return append(parts, trim(s[start:]))
}

func (p Pattern) setFamily(s string) {
	if parts := splitUnescaped(s, '-'); len(parts) > 1 && p.Set("size", parts[len(parts)-1]) {
		s = trim(s[:strings.LastIndexByte(s, '-')])
	}
	p.Set("family", unescape(s))
}

// Set adds a value as it is spelt in a name, and reports whether it makes sense. With no value,
// the property may be a constant such as bold.
func (p Pattern) Set(property, spelling string) bool {
	v, ok := Value{}, false
	switch property {
	case "family", "style", "file", "foundry", "fontformat", "fullname", "postscriptname", "fontfeatures", "prgname":
		v, ok = Text(spelling), spelling != ""
	case "lang":
		v, ok = Text(normalLang(spelling)), spelling != ""
	case "size", "pixelsize", "dpi":
		v, ok = parseNumber(spelling)
		ok = ok && v.Number > 0
	case "weight", "slant", "width", "spacing", "rgba", "hintstyle", "lcdfilter":
		if v, ok = parseNumber(spelling); !ok {
			_, v, ok = Constant(property, spelling)
		}
	default:
		if v, ok = parseBool(spelling); spelling == "" {
			property, v, ok = Constant("", property)
		}
	}
	if ok {
		p[property] = append(p[property], v)
	}
	return ok
}

func parseNumber(s string) (Value, bool) {
	n, err := strconv.ParseFloat(s, 64)
	return Number(n), err == nil && n >= 0 && n < 1e6
}

func parseBool(s string) (Value, bool) {
	switch Fold(s) {
	case "true", "yes", "on", "1":
		return Bool(true), true
	case "false", "no", "off", "0":
		return Bool(false), true
	}
	return Value{}, false
}

// normalLang turns a locale's name or a tag into the language as rules spell it: ja, zh-cn.
func normalLang(locale string) string {
	if i := strings.IndexAny(locale, ".@:"); i >= 0 {
		locale = locale[:i]
	}
	tag := strings.ToLower(strings.ReplaceAll(locale, "_", "-"))
	switch language, _, _ := strings.Cut(tag, "-"); language {
	case "", "c", "posix":
		return "en"
	case "zh":
		return tag
	default:
		return language
	}
}

// DefaultLang returns the language that the environment has fontconfig choose fonts for.
func DefaultLang() string {
	return normalLang(cmp.Or(os.Getenv("FC_LANG"), os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG")))
}
