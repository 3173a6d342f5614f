// Package langtag reads and writes the language tags of Unicode's Plane 14 and
// numbers the languages in use, so that a cell can name its language in 4 bits.
//
// In text, a tag is U+E0001 followed by the tag's ASCII spelling shifted up to
// U+E0020..U+E007E. It ends at the first other character. U+E007F cancels the
// language. A tag that is malformed or longer than [MaxLen] is dropped whole.
// The same characters spell emoji flags after U+1F3F4; a flag is text, and
// leaves the language alone.
//
// A [Scanner] finds tags in a stream, and a [Cache] gives them slots. Neither
// allocates, and both are ready to use as zero values. [Split] and [Join]
// convert whole strings. Nothing here is safe for concurrent use.
package langtag

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// MaxLen is the length of the longest tag, in characters.
const MaxLen = 35

// A Tag names a language in BCP 47's canonical case, such as "ja", "zh-TW" or
// "zh-Hant-HK". The empty Tag is no language.
type Tag string

// Parse reads a language as a user types it: a BCP 47 tag in any case, or a
// locale name such as ja_JP.UTF-8. Unlike a [Scanner], it rejects languages,
// scripts and regions that are not registered, which are usually typing errors,
// and the bare country codes kr, tw, cn and hk.
func Parse(s string) (Tag, error) {
	spelled := localeToTag(s)
	if len(spelled) > MaxLen {
		return "", fmt.Errorf("invalid language tag %q: longer than %d characters", s, MaxLen)
	}
	tag := canonical(spelled)
	if tag == "" {
		return "", fmt.Errorf("invalid language tag %q: expected a code such as ja, ko, zh-CN or zh-TW", s)
	}
	known, err := language.Raw.Parse(string(tag))
	if err != nil || isCountry(tag) {
		return "", fmt.Errorf("invalid language tag %q: %s", s, whyUnknown(tag))
	}
	if shortest := canonical(known.String()); shortest != "" {
		return shortest, nil
	}
	return tag, nil
}

// isCountry reports whether tag is the code of a country that was typed for its
// language. Kanuri and Twi, which have the same codes, need their own region.
func isCountry(tag Tag) bool {
	code, region := string(tag.Language()), tag.Region()
	return slices.Contains([]string{"kr", "tw", "cn", "hk"}, code) &&
		slices.Contains([]string{"", "KR", "TW", "CN", "HK"}, region)
}

func whyUnknown(tag Tag) string {
	switch tag.Language() {
	case "jp", "japanese":
		return "the code for Japanese is ja"
	case "kr", "korean":
		return "the code for Korean is ko"
	case "cn", "tw", "hk", "chinese":
		return "the codes for Chinese are zh-CN, zh-TW and zh-HK"
	}
	if _, err := language.ParseBase(string(tag.Language())); err != nil {
		return "unknown language; expected a code such as ja, ko, zh-CN or zh-TW"
	}
	return fmt.Sprintf("unknown script, region or variant after %q", tag.Language())
}

// FromLocale returns the language of a POSIX locale name: "ja-JP" for
// ja_JP.UTF-8. It returns "" for C, POSIX and names that hold no language code.
func FromLocale(locale string) Tag {
	tag := canonical(localeToTag(locale))
	if n := len(tag.Language()); n != 2 && n != 3 {
		return ""
	}
	return tag
}

// localeToTag drops the .codeset and @modifier of a locale name, keeping a
// modifier that names a script.
func localeToTag(locale string) string {
	locale, modifier, _ := strings.Cut(locale, "@")
	locale, _, _ = strings.Cut(locale, ".")
	var script string
	switch modifier {
	case "latin":
		script = "Latn"
	case "cyrillic":
		script = "Cyrl"
	case "devanagari":
		script = "Deva"
	default:
		return locale
	}
	if lang, region, ok := strings.Cut(locale, "_"); ok {
		return lang + "-" + script + "-" + region
	}
	return locale + "-" + script
}

// Language returns the first subtag: "zh" for zh-Hant-HK.
func (t Tag) Language() Tag {
	first, _, _ := strings.Cut(string(t), "-")
	return Tag(first)
}

// Script returns the script subtag, "Hant" for zh-Hant-HK, or "".
func (t Tag) Script() string {
	return t.find(func(sub string) bool { return len(sub) == 4 && isLetter(sub[0]) })
}

// Region returns the region subtag, "HK" for zh-Hant-HK, or "".
func (t Tag) Region() string {
	return t.find(func(sub string) bool { return len(sub) == 2 || len(sub) == 3 && isDigit(sub[0]) })
}

// find returns the first matching subtag between the language and any extension.
func (t Tag) find(match func(string) bool) string {
	sub, rest, _ := strings.Cut(string(t), "-")
	for len(sub) > 1 {
		if sub, rest, _ = strings.Cut(rest, "-"); match(sub) {
			return sub
		}
	}
	return ""
}

// canonical returns s in canonical spelling, or "" if it is malformed.
func canonical(s string) Tag {
	b := []byte(s)
	if len(b) > MaxLen || !canonicalize(b) {
		return ""
	}
	return Tag(b)
}

// canonicalize respells b in place and reports whether it is well formed:
// subtags of one to eight letters or digits, of which the first is two or more
// letters, or the x or i that introduces a private or registered name.
func canonicalize(b []byte) bool {
	start, extension := 0, false
	for i := 0; i <= len(b); i++ {
		if i < len(b) {
			switch c := b[i]; {
			case isLetter(c):
				b[i] = c | 0x20
				continue
			case isDigit(c) && start > 0:
				continue
			case c != '-' && c != '_':
				return false
			}
			b[i] = '-'
		}
		switch sub := b[start:i]; {
		case len(sub) == 0 || len(sub) > 8:
			return false
		case len(sub) == 1:
			if start == 0 && (i == len(b) || sub[0] != 'x' && sub[0] != 'i') {
				return false
			}
			extension = true
		case start == 0 || extension:
		case len(sub) == 2:
			sub[0], sub[1] = upper(sub[0]), upper(sub[1])
		case len(sub) == 4:
			sub[0] = upper(sub[0])
		}
		start = i + 1
	}
	return true
}

func isLetter(c byte) bool { return (c|0x20)-'a' < 26 }
func isDigit(c byte) bool  { return c-'0' < 10 }

func upper(c byte) byte {
	if isLetter(c) {
		return c &^ 0x20
	}
	return c
}
