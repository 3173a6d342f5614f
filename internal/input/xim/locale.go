package xim

import (
	"slices"
	"strings"
)

// chooseLocale returns the name to open the input method with. Servers know
// only the forms in their list, such as "@locale=ja_JP.UTF-8,ja,en": SCIM takes
// the encoding from the name, and uim refuses a long one.
func chooseLocale(locale, list string) string {
	const fallback, maxName = "en_US", 0xff
	place := locale
	if end := strings.IndexAny(locale, ".@"); end >= 0 {
		place = locale[:end]
	}
	if place == "" || place == "C" || place == "POSIX" || len(place) > maxName {
		locale, place = fallback+".UTF-8", fallback
	}
	language, _, _ := strings.Cut(place, "_")
	listed := strings.Split(strings.TrimPrefix(strings.TrimRight(list, "\x00"), "@locale="), ",")
	listed = slices.DeleteFunc(listed, func(name string) bool { return len(name) > maxName })
	for _, form := range [...]string{place + ".UTF-8", locale, place, language, fallback + ".UTF-8"} {
		if i := slices.IndexFunc(listed, func(name string) bool { return foldLocale(name) == foldLocale(form) }); i >= 0 {
			return listed[i]
		}
	}
	// Text comes as Unicode whatever the locale, so another language's will do.
	if i := slices.IndexFunc(listed, func(name string) bool { return strings.HasSuffix(foldLocale(name), ".utf8") }); i >= 0 {
		return listed[i]
	}
	return place
}

// foldLocale makes "UTF-8" and "utf8" the same.
func foldLocale(name string) string { return strings.ToLower(strings.ReplaceAll(name, "-", "")) }
