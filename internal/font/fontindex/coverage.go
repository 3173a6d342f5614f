package fontindex

import (
	"cmp"
	"encoding/binary"
	"maps"
	"slices"
	"sort"
	"strings"

	"github.com/go-text/typesetting/language"

	"gxterm/internal/font/fontfile"
)

// blockShift turns a character into the number of its block.
const blockShift = 6

// MayHave reports whether it is worth opening the face to look for a character.
func (e *Entry) MayHave(r rune) bool {
	at := func(i int) rune { return rune(e.blocks[2*i])<<8 | rune(e.blocks[2*i+1]) }
	runs := len(e.blocks) / 4
	i := sort.Search(runs, func(i int) bool { return at(2*i+1) >= r>>blockShift })
	return i < runs && at(2*i) <= r>>blockShift
}

func blocksOf(face *fontfile.Face) string {
	var runs []byte
	end := rune(-2)
	face.Ranges(func(first, last rune) {
		if first>>blockShift > end+1 {
			runs = binary.BigEndian.AppendUint16(runs, uint16(first>>blockShift))
			runs = append(runs, 0, 0)
		}
		end = last >> blockShift
		binary.BigEndian.PutUint16(runs[len(runs)-2:], uint16(end))
	})
	return string(runs)
}

// Writes reports whether the face has enough of a script's letters to write in it.
func (e *Entry) Writes(script language.Script) bool {
	for i := 0; i+4 <= len(e.scripts); i += 4 {
		if scriptAt(e.scripts, i) == script {
			return true
		}
	}
	return false
}

// MainScript returns the script that the face is made for, or 0 for a face of symbols.
func (e *Entry) MainScript() language.Script {
	if len(e.scripts) < 4 {
		return 0
	}
	return scriptAt(e.scripts, 0)
}

func scriptAt(s string, i int) language.Script {
	return language.Script(binary.BigEndian.Uint32([]byte(s[i : i+4])))
}

// scriptsOf returns the four bytes of each script that a face can write, the one with most characters first.
func scriptsOf(face *fontfile.Face) string {
	counts := map[language.Script]int{}
	rest := language.ScriptRanges[:]
	face.Ranges(func(first, last rune) {
		for len(rest) > 0 && rest[0].End < first {
			rest = rest[1:]
		}
		for i := 0; i < len(rest) && rest[i].Start <= last; i++ {
			counts[rest[i].Script] += int(min(last, rest[i].End)-max(first, rest[i].Start)) + 1
		}
	})
	maps.DeleteFunc(counts, func(script language.Script, n int) bool {
		// The smallest alphabets have some twenty letters.
		return !script.Strong() || n < 18 || n < 1000 && (script == language.Han || script == language.Hangul)
	})
	var tags []byte
	for _, script := range slices.SortedFunc(maps.Keys(counts), func(a, b language.Script) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) }) {
		tags = binary.BigEndian.AppendUint32(tags, uint32(script))
	}
	return string(tags)
}

// alphabets has lines of some letters and the languages that need them. They stand in for
// fontconfig's lists of every letter of every language. The first line is for all other languages.
const alphabets = `AZazÀÇÉÑÖàçéñö en
ĄČŁŐŘŠŽİğ pl cs sk hu tr hr sl lt lv ro
ếơữ vi
АЯабяё ru uk be bg sr mk kk ky mn tg tt
Ωαάς el
אבת he yi
ابيء ar fa ur ps ug
ԱՖա hy
აბჰ ka
कहि hi mr ne sa
কহি bn as
கஹி ta
กฮิ th
あア亜働 ja
가한힘 ko
们这骨 zh-cn zh-sg zh
們這骨 zh-tw zh-hk zh-mo
`

// languagesOf returns a bit for each line of alphabets that a face has.
func languagesOf(face *fontfile.Face) (bits int) {
	bit := 1
	for line := range strings.Lines(alphabets) {
		if letters, _, _ := strings.Cut(line, " "); !strings.ContainsFunc(letters, func(r rune) bool { return face.Glyph(r) == 0 }) {
			bits |= bit
		}
		bit <<= 1
	}
	return bits
}

// eachLanguage yields the languages of alphabets, each with its bit.
func eachLanguage(yield func(lang string, bit int) bool) {
	bit := 1
	for line := range strings.Lines(alphabets) {
		for _, lang := range strings.Fields(line)[1:] {
			if !yield(lang, bit) {
				return
			}
		}
		bit <<= 1
	}
}

func languageBit(lang string) int {
	for l, bit := range eachLanguage {
		if l == lang {
			return bit
		}
	}
	return 1
}
