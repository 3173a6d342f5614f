package shaping

import (
	"unicode"

	"github.com/go-text/typesetting/language"

	"gxterm/langtag"
	"gxterm/term"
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

const (
	firstCyrillic = 0x0400
	firstShaped   = 0x0590
	tatweel       = 0x0640
	tsheg         = 0x0F0B // ends a syllable of Tibetan, which has no spaces
)

// MayBeInWord is a quick test that is false of most characters for which [ScriptOf] is nil.
func MayBeInWord(r rune) bool {
	return r >= firstCyrillic && (r < 0x1C00 || r >= 0xA8E0 && r < 0xAC00 || r >= 0xFB1D && r < 0x1F000)
}

// ScriptOf returns the script of a cell, or nil if the cell is drawn by itself.
func ScriptOf(c *term.Cell) *Script {
	switch r := c.Rune; {
	case !MayBeInWord(r):
		return nil
	case r < firstShaped:
		if c.Lang != "" && unicode.Is(unicode.Cyrillic, r) && Cyrillic.Forms(c.Lang) != nil {
			return Cyrillic
		}
		return nil
	case r == tatweel:
		return Arabic
	}
	id := language.LookupScript(c.Rune)
	for i := range scripts {
		if scripts[i].ID == id {
			return &scripts[i]
		}
	}
	return nil
}

// LettersStandApart reports whether the script's letters neither join nor change places.
func (s *Script) LettersStandApart() bool {
	return s == Hebrew || s == Cyrillic || s.ID == language.Thai || s.ID == language.Lao
}

// ReadsCellByCell reports whether the script is legible in a font that cannot shape.
func (s *Script) ReadsCellByCell() bool { return s == Arabic || s.LettersStandApart() }

// IsCode reports whether a cell can be part of a word of [Code].
func IsCode(c *term.Cell) bool { return c.Rune > ' ' && c.Rune < unicode.MaxASCII && c.Cluster == "" }

// continues reports whether c belongs to the word that starts with first.
func (s *Script) continues(c, first *term.Cell) bool {
	if s == Code {
		return IsCode(c) && (c.Style.Attrs^first.Style.Attrs)&(term.Bold|term.Italic) == 0
	}
	return ScriptOf(c) == s && !unicode.IsDigit(c.Rune)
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
