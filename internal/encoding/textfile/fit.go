package textfile

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"gxterm/internal/unicode/model"
	"gxterm/langtag"
)

// usual lists the legacy encodings of languages. Those joined by + extend one
// another, and count as the first of them that fits.
var usual = [...]struct{ languages, encodings string }{
	{"ja", "Shift_JIS+CP932 EUC-JP ISO-2022-JP"},
	{"ko", "EUC-KR+CP949 ISO-2022-KR"},
	{"zh zh-CN zh-SG zh-Hans", "GBK+GB18030 ISO-2022-CN"},
	{"zh zh-TW zh-HK zh-MO zh-Hant yue", "Big5+Big5-HKSCS"},
	{"ca da de en es fi fr is it nb nl nn no pt sv", "CP1252"},
	{"cs hr hu pl ro sk sl", "ISO-8859-2 CP1250"},
	{"ru", "KOI8-R CP1251"},
	{"uk", "KOI8-U CP1251"},
	{"be bg mk sr", "CP1251"},
	{"el", "ISO-8859-7+CP1253"},
	{"tr", "CP1254"},
	{"he", "CP1255"},
	{"ar", "CP1256"},
	{"th", "CP874"},
}

// cjkRows is how many rows at the start of usual are for Chinese, Japanese and Korean.
const cjkRows = 4

// A Sample is the start of a file's text, or all of it.
type Sample struct {
	Data  []byte
	Whole bool
}

// designatesPairs starts the escape sequences by which 7-bit ISO 2022 goes beyond ASCII.
const designatesPairs = "\x1b$"

// PlainPrefix returns the length of the start of data that is the same in all
// encodings of the same kind as ASCII.
func PlainPrefix(data []byte) int {
	for i, b := range data {
		if b >= utf8.RuneSelf || b == 0 || b == designatesPairs[0] && (i+1 == len(data) || data[i+1] == designatesPairs[1]) {
			return i
		}
	}
	return len(data)
}

// In returns the text of s, without tags, and whether it is valid in e.
func (s Sample) In(e Encoding) (text string, valid bool) {
	d := e.NewDecoder()
	decoded := d.Decode(s.Data, s.Whole)
	valid = d.Fault(decoded) < 0 && (e != UTF8 || !bytes.Contains(decoded, []byte(designatesPairs)))
	return langtag.Strip(string(decoded)), valid
}

// Shows reports whether s is valid in e and has text beyond ASCII.
func (s Sample) Shows(e Encoding) bool {
	text, valid := s.In(e)
	return valid && strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// MostlyUTF8 reports whether the faults of s as UTF-8 are only stray bytes.
// Legacy text has sequences that are valid by chance, but fewer than faults.
func (s Sample) MostlyUTF8() bool {
	return !bytes.Contains(s.Data, []byte(designatesPairs)) && hasUTF8(string(s.Data))
}

// Fits returns the usual encodings of lang that s may be in; with no language,
// those of Chinese, Japanese and Korean. If there are none, others has those of
// other languages that would make sense of it.
func (s Sample) Fits(lang langtag.Tag) (fits, others []Encoding) {
	if _, ok := s.In(UTF8); ok && !bytes.Contains(s.Data, []byte{0}) {
		return []Encoding{UTF8}, nil
	}
	var odd []Encoding // valid, but with unlikely text
	var texts []string
	for i, row := range usual {
		own, cjk := lang == "" && i < cjkRows || names(row.languages, lang), i < cjkRows
		if !own && !cjk {
			continue
		}
		for family := range strings.FieldsSeq(row.encodings) {
			switch e, text := s.firstValid(family); {
			case e == "" || slices.Contains(texts, text):
			case own && (!cjk || readsAsCJK(text)):
				fits, texts = append(fits, e), append(texts, text)
			case own:
				odd = append(odd, e)
			case readsAsCJK(text):
				others = append(others, e)
			}
		}
	}
	for _, e := range [...]Encoding{utf16LE, utf16BE} {
		if text, _ := s.In(e); strings.Contains(text, "\n") && readsAsCJK(text) {
			fits = append(fits, e)
		}
	}
	if len(fits) == 0 && len(others) == 0 && lang != "" {
		return odd, nil
	}
	return fits, others
}

// names reports whether a list has lang, or what tells its kind of Chinese.
func names(list string, lang langtag.Tag) bool {
	key := string(lang.Language())
	if key == "zh" && lang.Script() != "" {
		key += "-" + lang.Script()
	} else if key == "zh" && lang.Region() != "" {
		key += "-" + lang.Region()
	}
	return slices.Contains(strings.Fields(list), key)
}

func (s Sample) firstValid(family string) (Encoding, string) {
	// The filter obeys designations in every encoding, but the text is ISO 2022's.
	if strings.HasPrefix(family, iso2022) != bytes.Contains(s.Data, []byte(designatesPairs)) {
		return "", ""
	}
	for name := range strings.SplitSeq(family, "+") {
		if text, ok := s.In(Encoding(name)); ok {
			return Encoding(name), text
		}
	}
	return "", ""
}

// readsAsCJK reports whether most characters beyond ASCII are in everyday use.
// The wrong encoding tends to give rare Han characters and half-width katakana.
func readsAsCJK(text string) bool {
	const everyday = 11 * model.Nat
	common, all := 0, 0
	for _, r := range text {
		var costs model.Costs
		switch {
		case r < utf8.RuneSelf:
			continue
		case model.First <= r && r <= model.Last:
			if costs.AddCharacter(r); slices.Min(costs[:model.Korean]) <= everyday {
				common++
			}
		case 0x2010 <= r && r <= 0x30FF, 0xAC00 <= r && r <= 0xD7A3, 0xFF01 <= r && r <= 0xFF5E:
			common++
		}
		all++
	}
	return all > 1 && 4*common >= 3*all
}

// List joins encodings for a message, each after a prefix such as "-en ".
func List(prefix string, encodings []Encoding) string {
	var words []string
	for _, e := range encodings {
		words = append(words, prefix+string(e))
	}
	return strings.Join(words, " or ")
}
