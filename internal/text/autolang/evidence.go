package autolang

import (
	"slices"
	"unicode/utf8"

	"gxterm/langtag"
)

//go:generate go run gen.go

// A language is one of the four that can be told apart. Ties go to the earlier.
type language int8

const (
	simplified language = iota
	traditional
	japanese
	korean
	languages

	unknown language = -1
)

func (l language) tag() langtag.Tag {
	return [languages]langtag.Tag{"zh-CN", "zh-TW", "ja", "ko"}[l]
}

func languageOf(tag langtag.Tag) language {
	switch tag.Language() {
	case "ja":
		return japanese
	case "ko":
		return korean
	case "zh", "cmn", "yue":
		script, region := tag.Script(), tag.Region()
		byRegion := region == "TW" || region == "HK" || region == "MO" || region == "" && tag.Language() == "yue"
		if script == "Hant" || script == "" && byRegion {
			return traditional
		}
		return simplified
	}
	return unknown
}

// What a Han character costs a language. A language fits a line if its cost is
// within margin of the cheapest.
const (
	absentCost = 100 // its standard lacks the character
	rareCost   = 4   // the character is in its standard's second level
	bareCost   = 1   // Japanese and Korean seldom go on for long in Han alone
	margin     = 6
)

// evidence is what some text says about its language.
type evidence struct {
	cost                        [languages]int32
	han, kana, hangul, bopomofo int32
	cjk                         bool // it has characters whose shape depends on the language
}

func (e *evidence) read(text []byte) {
	for i := 0; i < len(text); {
		if text[i] < 0xE1 { // below U+1000, or not the start of a character
			i++
			continue
		}
		r, size := utf8.DecodeRune(text[i:])
		i += size
		e.readRune(r)
	}
}

func (e *evidence) readRune(r rune) {
	switch {
	case 0x4E00 <= r && r <= 0x9FFF:
		e.readHan(levels[r-0x4E00])
	case 0xF900 <= r && r <= 0xFA0B: // the duplicates in KS X 1001
		e.readHan(2 << (2 * korean))
	// Chinese borrows the middle dot and the long vowel mark, so they are left out.
	case 0x3041 <= r && r <= 0x3096, 0x30A1 <= r && r <= 0x30FA, 0xFF66 <= r && r <= 0xFF9D:
		e.kana++
	case 0xAC00 <= r && r <= 0xD7A3, 0x1100 <= r && r <= 0x11FF, 0x3131 <= r && r <= 0x318E:
		e.hangul++
	case 0x3105 <= r && r <= 0x312F:
		e.bopomofo++
	case 0x2E80 <= r && r < 0x4E00, 0xF900 <= r && r <= 0xFAFF, 0xFE30 <= r && r <= 0xFE4F,
		0xFF00 <= r && r <= 0xFFEF, 0x20000 <= r && r <= 0x3FFFF:
	default:
		return
	}
	e.cjk = true
}

func (e *evidence) readHan(packed byte) {
	for l := range languages {
		e.cost[l] += [4]int32{absentCost, rareCost}[packed>>(2*l)&3]
	}
	e.han++
}

func (e *evidence) add(more evidence) {
	for l := range languages {
		e.cost[l] += more.cost[l]
	}
	e.han += more.han
	e.kana += more.kana
	e.hangul += more.hangul
	e.bopomofo += more.bopomofo
	e.cjk = e.cjk || more.cjk
}

// choose returns the language of a line, given that of the text above it and
// the one to assume, either of which may be unknown.
func (e *evidence) choose(above, assumed language) language {
	switch {
	case e.hangul > e.kana:
		return korean
	case e.kana > 0:
		return japanese
	case e.bopomofo > 0:
		return traditional
	}
	cost := e.cost
	// Real Chinese of any length soon shows which kind it is. A line that does
	// not, such as a list of characters, is no sign of Chinese; nor is a first
	// line reason enough to overrule the user.
	showsKind := max(cost[simplified], cost[traditional]) >= absentCost
	for _, l := range [...]language{japanese, korean} {
		if showsKind && (l != assumed || above != unknown) {
			cost[l] += e.han * bareCost
		}
	}
	least := slices.Min(cost[:])
	fits := func(l language) bool { return l != unknown && cost[l]-least <= margin }
	switch {
	case fits(above):
		return above
	case fits(assumed):
		return assumed
	}
	return language(slices.Index(cost[:], least))
}

// decides reports whether a line has one language whatever is above it.
func (e *evidence) decides(assumed language) bool {
	alone := e.choose(unknown, assumed)
	for above := range languages {
		if e.choose(above, assumed) != alone {
			return false
		}
	}
	return true
}
