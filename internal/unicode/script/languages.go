package script

import (
	"strings"

	"github.com/go-text/typesetting/language"
	locale "golang.org/x/text/language"

	"gxterm/langtag"
)

// A Language is one that can be offered by name.
type Language struct {
	Tag  langtag.Tag
	Name string // in English
	// Letter is one that a font for the language must have.
	Letter rune
}

// HanLanguages are the five whose Han characters have forms of their own.
var HanLanguages = [...]Language{
	{"ja", "Japanese", '骨'}, {"ko", "Korean", '한'},
	{"zh-CN", "Chinese, Mainland", '骨'}, {"zh-TW", "Chinese, Taiwan", '骨'}, {"zh-HK", "Chinese, Hong Kong", '骨'},
}

// OtherLanguages are those that need more than a Latin font, by name.
var OtherLanguages = [...]Language{
	{"am", "Amharic", 'ሀ'}, {"ar", "Arabic", 'ب'}, {"hy", "Armenian", 'ա'}, {"as", "Assamese", 'ৰ'},
	{"be", "Belarusian", 'ў'}, {"bn", "Bengali", 'ক'}, {"bg", "Bulgarian", 'б'}, {"my", "Burmese", 'က'},
	{"chr", "Cherokee", 'Ꭰ'}, {"dv", "Dhivehi", 'ހ'}, {"dz", "Dzongkha", 'ཀ'}, {"ka", "Georgian", 'ა'},
	{"el", "Greek", 'λ'}, {"gu", "Gujarati", 'ક'}, {"he", "Hebrew", 'א'}, {"hi", "Hindi", 'क'},
	{"iu", "Inuktitut", 'ᐃ'}, {"kn", "Kannada", 'ಕ'}, {"ks", "Kashmiri", 'ے'}, {"kk", "Kazakh", 'қ'},
	{"km", "Khmer", 'ក'}, {"tlh", "Klingon", '\uF8D0'}, {"ky", "Kyrgyz", 'ң'}, {"lo", "Lao", 'ກ'},
	{"mk", "Macedonian", 'б'}, {"ml", "Malayalam", 'ക'}, {"mr", "Marathi", 'क'}, {"mn", "Mongolian", 'ө'},
	{"ne", "Nepali", 'क'}, {"or", "Odia", 'କ'}, {"ps", "Pashto", 'ښ'}, {"fa", "Persian", 'پ'},
	{"pa", "Punjabi", 'ਕ'}, {"ru", "Russian", 'б'}, {"sa", "Sanskrit", 'क'}, {"sr", "Serbian", 'б'},
	{"sd", "Sindhi", 'ڪ'}, {"si", "Sinhala", 'ක'}, {"tg", "Tajik", 'ҷ'}, {"ta", "Tamil", 'க'},
	{"tt", "Tatar", 'җ'}, {"te", "Telugu", 'క'}, {"th", "Thai", 'ก'}, {"bo", "Tibetan", 'ཀ'},
	{"ti", "Tigrinya", 'ሀ'}, {"uk", "Ukrainian", 'ї'}, {"ur", "Urdu", 'ے'}, {"ug", "Uyghur", 'ۇ'},
	{"vi", "Vietnamese", 'ế'}, {"yi", "Yiddish", 'א'},
}

// LanguageOf returns the entry for a tag, or nil. Of the five Han languages it takes only their own tags.
func LanguageOf(tag langtag.Tag) *Language {
	for i := range HanLanguages {
		if HanLanguages[i].Tag == tag {
			return &HanLanguages[i]
		}
	}
	primary := tag.Language()
	for i := range OtherLanguages {
		if OtherLanguages[i].Tag == primary && tag.Script() != "Latn" {
			return &OtherLanguages[i]
		}
	}
	return nil
}

// OwnScript returns the script that a language is usually written in, or that its tag names. It is 0 for
// Latin, which is the main font's, and for the scripts of Chinese, Japanese and Korean, which are guessed.
func OwnScript(tag langtag.Tag) language.Script {
	likely, _ := locale.Make(string(tag)).Script()
	if strings.Contains("Latn Zzzz Hani Hans Hant Jpan Kore Hang", likely.String()) {
		return 0
	}
	id, _ := language.ParseScript(likely.String()) // Any four letters are valid.
	return id
}

// Borrowed chooses one of some other languages for each script but a tag's own. Where several share
// a script it takes the one that most text in that script is in, or else the first in the alphabet.
func Borrowed(tag langtag.Tag, others []langtag.Tag) map[language.Script]langtag.Tag {
	rank := func(t langtag.Tag) string {
		if t == "ar" || t == "ru" || t == "hi" || t == "bn" || t == "he" {
			return ""
		}
		return string(t)
	}
	own, found := OwnScript(tag), map[language.Script]langtag.Tag{}
	for _, other := range others {
		id := OwnScript(other)
		if best, taken := found[id]; id != 0 && id != own && (!taken || rank(other) < rank(best)) {
			found[id] = other
		}
	}
	return found
}
