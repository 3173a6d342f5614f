package autolang

import (
	"gxterm/internal/unicode/model"
	"gxterm/langtag"
)

type language = model.Language

const unknown language = -1

func languageOf(tag langtag.Tag) language {
	switch tag.Language() {
	case "ja":
		return model.Japanese
	case "ko":
		return model.Korean
	case "zh", "cmn", "yue":
		script, region := tag.Script(), tag.Region()
		byRegion := region == "TW" || region == "HK" || region == "MO" || region == "" && tag.Language() == "yue"
		if script == "Hant" || script == "" && byRegion {
			return model.Traditional
		}
		return model.Simplified
	}
	return unknown
}

// IsCJK reports whether a tag is one of Chinese, Japanese or Korean.
func IsCJK(tag langtag.Tag) bool { return languageOf(tag) != unknown }

// An assumption is the user's own language.
type assumption struct {
	language language
	tags     [model.Languages]langtag.Tag // the user's own tag stands for its language, as zh-HK for zh-TW
}

func assume(tag langtag.Tag) assumption {
	a := assumption{languageOf(tag), [...]langtag.Tag{"zh-CN", "zh-TW", "ja", "ko"}}
	if a.language != unknown {
		a.tags[a.language] = tag
	}
	return a
}

// A script is a kind of character whose form depends on the language.
type script uint8

const (
	notCJK script = iota
	han
	hiragana
	katakana
	hangul
	bopomofo
	symbol // punctuation, and ideographs too rare for the model
)

// firstCJK is the lowest character that has a script.
const firstCJK = 0x1100

func scriptOf(r rune) script {
	switch {
	case r < firstCJK:
		return notCJK
	case model.First <= r && r <= model.Last:
		return han
	// Chinese borrows the middle dot and the long vowel mark, so they are symbols.
	case 0x3041 <= r && r <= 0x3096:
		return hiragana
	case 0x30A1 <= r && r <= 0x30FA, 0xFF66 <= r && r <= 0xFF9D:
		return katakana
	case 0xAC00 <= r && r <= 0xD7A3, r <= 0x11FF, 0x3131 <= r && r <= 0x318E:
		return hangul
	case 0x3105 <= r && r <= 0x312F:
		return bopomofo
	case 0x2E80 <= r && r < model.First, 0xF900 <= r && r <= 0xFAFF, 0xFE30 <= r && r <= 0xFE4F,
		0xFF00 <= r && r <= 0xFFEF, 0x20000 <= r && r <= 0x3FFFF:
		return symbol
	}
	return notCJK
}

// language returns the only language that writes s, or unknown.
func (s script) language() language {
	switch s {
	case hiragana, katakana:
		return model.Japanese
	case hangul:
		return model.Korean
	case bopomofo:
		return model.Traditional
	}
	return unknown
}

// IsCJKCharacter reports whether r is a letter or a punctuation mark of Chinese, Japanese or Korean.
func IsCJKCharacter(r rune) bool { return scriptOf(r) != notCJK }

// hasForms reports whether r is drawn in the language of the CJK text around
// it. General punctuation and symbols are, and the letters of alphabets are not.
func hasForms(r rune) bool { return 0x2000 <= r && r < 0x2E80 || scriptOf(r) != notCJK }

// tagOf returns the tag of a character in text of language l.
func (a *assumption) tagOf(r rune, l language) langtag.Tag {
	if own := scriptOf(r).language(); own != unknown {
		l = own
	}
	return a.tags[l]
}
