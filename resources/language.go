package resources

import (
	"cmp"
	"slices"
	"strings"

	"gxterm/internal/encoding/charset"
	"gxterm/langtag"
)

// Language holds the settings for language tags.
type Language struct {
	Default       langtag.Tag // lang, or else the locale's; with Auto, the language to assume
	Auto          bool        // lang is "auto" or "auto,TAG", or unset in a locale that is not Chinese, Japanese or Korean
	SmartEviction bool        // langEviction is "smart"
	Fallback      bool        // langFallback
}

// Charset describes the bytes on the pty.
type Charset struct {
	// Encoding is the result of encoding, locale and utf8: the name of a
	// supported encoding, or empty to follow the locale.
	Encoding   string
	UTF8Locked bool   // utf8 is "always": ESC % @ is ignored
	Linux      bool   // charsets is "linux"
	UserMap    string // a file
	CJKWidth   bool
}

func (l *loader) language() Language {
	lang := get(l, "lang", parseLanguage)
	locale := langtag.FromLocale(l.locale())
	lang.Auto = lang.Auto || lang.Default == "" && !slices.Contains([]langtag.Tag{"ja", "ko", "zh", "cmn", "yue"}, locale.Language())
	lang.Default = cmp.Or(lang.Default, locale)
	lang.SmartEviction = get(l, "langEviction", oneOf("lru", "smart")) == "smart"
	lang.Fallback = l.boolean("langFallback")
	return lang
}

// parseLanguage reads TAG, auto or auto,TAG.
func parseLanguage(text string) (lang Language, err error) {
	first, rest, hasRest := strings.Cut(text, ",")
	if lang.Auto = strings.EqualFold(strings.TrimSpace(first), "auto"); lang.Auto {
		if !hasRest {
			return lang, nil
		}
		text = rest
	}
	lang.Default, err = langtag.Parse(strings.TrimSpace(text))
	return lang, err
}

// The values of the resource utf8.
const (
	utf8Off = iota
	utf8On
	utf8Always
)

func (l *loader) charset() Charset {
	c := Charset{
		Encoding: get(l, "encoding", parseEncoding),
		Linux:    get(l, "charsets", parseCharsets) == "linux",
		UserMap:  l.file("usermap"),
		CJKWidth: l.boolean("cjkWidth"),
	}
	locale := get(l, "locale", parseLocale)
	utf8 := get(l, "utf8", boolOr("always", "default"))
	switch {
	case l.isOption("encoding"):
	case l.isOption("locale") && locale.follow:
		c.Encoding = ""
	case l.isOption("utf8"):
		c.Encoding = utf8Encoding(utf8)
	case c.Encoding != "":
	case locale.encoding != "" || locale.follow:
		c.Encoding = locale.encoding
	default:
		c.Encoding = utf8Encoding(utf8)
	}
	c.UTF8Locked = utf8 == utf8Always
	return c
}

func utf8Encoding(utf8 int) string {
	switch utf8 {
	case utf8Off:
		return "ISO-8859-1"
	case utf8On, utf8Always:
		return "UTF-8"
	}
	return ""
}

func parseCharsets(text string) (string, error) { return oneOf("xterm", "linux")(text) }

// parseEncoding returns the usual name of an encoding.
func parseEncoding(text string) (string, error) {
	encoding, err := charset.Lookup(text)
	if err != nil {
		return "", err
	}
	return encoding.Name(), nil
}

// localeChoice is the value of the resource locale. The zero value leaves the choice to utf8.
type localeChoice struct {
	follow   bool
	encoding string
}

func parseLocale(text string) (localeChoice, error) {
	if n, err := boolOr("medium", "checkfont", "auto")(text); err == nil {
		return localeChoice{follow: n == 1}, nil
	}
	encoding, err := parseEncoding(text)
	if err == nil {
		return localeChoice{encoding: encoding}, nil
	}
	name, _, _ := strings.Cut(text, "@")
	if _, codeset, ok := strings.Cut(name, "."); ok {
		encoding, err = parseEncoding(codeset)
	} else if text == "C" || text == "POSIX" || strings.Contains(name, "_") && langtag.FromLocale(name) != "" {
		return localeChoice{follow: true}, nil
	}
	return localeChoice{encoding: encoding}, err
}
