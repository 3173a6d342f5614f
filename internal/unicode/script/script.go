// Package script lists the scripts whose letters join, stack or change places,
// and the languages that have letter forms of their own.
package script

import (
	"github.com/go-text/typesetting/language"

	"gxterm/langtag"
)

// A Script is a way of writing that is drawn a word at a time.
type Script struct {
	Name        string
	ID          language.Script
	RightToLeft bool
	// Sample is a plain letter and then common syllables that reach high and low.
	// A font is chosen and sized for it, so that all words get the same.
	Sample string
}

// The scripts that are treated specially.
var (
	// Code is ASCII, in which programming fonts have ligatures.
	Code = &Script{Name: "Latin", ID: language.Latin, Sample: "a"}
	// Cyrillic needs shaping only for the forms of some languages.
	Cyrillic = &Script{Name: "Cyrillic", ID: language.Cyrillic, Sample: "п"}
	Arabic   = &scripts[0]
	Hebrew   = &scripts[1]
)

var scripts = [...]Script{
	{"Arabic", language.Arabic, true, "د ل ج ي"},
	{"Hebrew", language.Hebrew, true, "ה ל ק"},
	{"Syriac", language.Syriac, true, "ܒ ܠ ܓ"},
	{"Thaana", language.Thaana, true, "ހ ރަ ދި"},
	{"N'Ko", language.Nko, true, "ߋ ߊ߫ ߊ߲"},
	{"Mandaic", language.Mandaic, true, "ࡀ ࡋ"},
	{"Adlam", language.Adlam, true, "𞤢 𞤀"},
	{"Devanagari", language.Devanagari, false, "न कि कु"},
	{"Bengali", language.Bengali, false, "ন কি কু"},
	{"Gurmukhi", language.Gurmukhi, false, "ਨ ਕਿ ਕੁ"},
	{"Gujarati", language.Gujarati, false, "ન કિ કુ"},
	{"Odia", language.Oriya, false, "ନ କି କୁ"},
	{"Tamil", language.Tamil, false, "ப கி கு"},
	{"Telugu", language.Telugu, false, "ర కి క్క"},
	{"Kannada", language.Kannada, false, "ರ ಕಿ ಕ್ಕ"},
	{"Malayalam", language.Malayalam, false, "ന കി കു"},
	{"Sinhala", language.Sinhala, false, "ප කි කු"},
	{"Thai", language.Thai, false, "น ที่ กู"},
	{"Lao", language.Lao, false, "ນ ທີ່ ກູ"},
	{"Tibetan", language.Tibetan, false, "པ ཀི སྐུ"},
	{"Myanmar", language.Myanmar, false, "ပ ကိ ကု"},
	{"Khmer", language.Khmer, false, "ប កិ ក្ក"},
	{"Tai Tham", language.Tai_Tham, false, "ᨠ ᨠᩥ ᨠᩩ"},
	{"Balinese", language.Balinese, false, "ᬓ ᬓᬶ ᬓᬸ"},
	{"Javanese", language.Javanese, false, "ꦏ ꦏꦶ ꦏꦸ"},
	{"Meetei Mayek", language.Meetei_Mayek, false, "ꯀ ꯀꯥ ꯀꯨ"},
}

// Tatweel lengthens the join between two Arabic letters. Unicode gives it no script.
const Tatweel = 0x0640

// MayBeShaped is a quick test. It is true of Cyrillic and of all characters for
// which [Of] finds a script, and false of most others.
func MayBeShaped(r rune) bool {
	return r >= 0x0400 && (r < 0x1C00 || r >= 0xA8E0 && r < 0xAC00 || r >= 0xFB1D && r < 0xFF00 || r >= 0x1E900 && r < 0x1E960)
}

// Of returns the script of a character that is always drawn as part of a word, or nil.
func Of(r rune) *Script {
	switch {
	case r < 0x0590 || !MayBeShaped(r):
		return nil
	case r >= 0x0620 && r <= 0x064A: // the common letters, and Tatweel
		return Arabic
	}
	id := language.LookupScript(r)
	for i := range scripts {
		if scripts[i].ID == id {
			return &scripts[i]
		}
	}
	return nil
}

// HasStop reports whether r is a danda that the script's fonts have. Unicode gives the dandas no script.
func (s *Script) HasStop(r rune) bool {
	return (r == '।' || r == '॥') &&
		(s.ID == language.Devanagari || s.ID == language.Bengali || s.ID == language.Gurmukhi || s.ID == language.Oriya)
}

// ReadsCellByCell reports whether the script is legible in a font that cannot shape.
func (s *Script) ReadsCellByCell() bool {
	return s == Arabic || s == Hebrew || s == Cyrillic || s.ID == language.Thai || s.ID == language.Lao
}

// Forms describes a language whose letters or digits differ from the usual ones of its script.
type Forms struct {
	script   language.Script
	language langtag.Tag
	// Differing are some characters that have such forms, and Added are letters that the language adds to the script.
	Differing, Added string
}

// Persian digits are the usual forms of U+06F0..U+06F9, and so are not listed.
var forms = [...]Forms{
	{language.Arabic, "ur", "۴۶۷", "ٹںھہے"},
	{language.Arabic, "sd", "۶۷", "ٻڄڏڪڳ"},
	{language.Arabic, "ks", "۴۶۷", "ٹںھہے"},
	{language.Devanagari, "mr", "लश", "ळ"},
	{language.Devanagari, "ne", "झ५८", ""},
	{language.Cyrillic, "sr", "бгдпт", "ђћ"},
	{language.Cyrillic, "mk", "бгдпт", "ѓќ"},
	{language.Cyrillic, "bg", "вгдж", ""},
}

// Forms returns what is special to a language in the script, or nil.
func (s *Script) Forms(tag langtag.Tag) *Forms {
	primary := tag.Language()
	for i := range forms {
		if forms[i].script == s.ID && forms[i].language == primary {
			return &forms[i]
		}
	}
	return nil
}
