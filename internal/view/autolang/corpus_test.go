package autolang

import (
	"encoding/binary"
	"flag"
	"iter"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/japanese"

	"gxterm/internal/encoding/textfile"
	"gxterm/langtag"
)

var (
	tuning     = flag.Bool("tuning", false, "measure on the texts that weights may be tuned on, and not on those of the published figures")
	showErrors = flag.Bool("errors", false, "with -tuning, print what is guessed wrong")
)

var proseLanguages = []langtag.Tag{"ja", "zh-CN", "zh-TW"}

// files returns the content of the files that match the patterns, unpacked.
func files(t *testing.T, patterns ...string) (all [][]byte) {
	t.Helper()
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Fatalf("there is no %s; see scripts/packages, and whether dpkg is set to leave such files out", pattern)
		}
		for _, path := range paths {
			if data, err := textfile.ReadBytes(path, 64<<20); err == nil { // Some are links to missing pages.
				all = append(all, data)
			}
		}
	}
	return all
}

// messages returns the translations in message catalogues.
func messages(t *testing.T, lang langtag.Tag, names ...string) (all []string) {
	for _, translation := range catalogues(t, lang, names...) {
		all = append(all, translation)
	}
	return all
}

// catalogues yields each message of little-endian .mo files with its translation.
func catalogues(t *testing.T, lang langtag.Tag, names ...string) iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for _, name := range names {
			for _, data := range files(t, "/usr/share/locale/"+locale(lang)+"/LC_MESSAGES/"+name+".mo") {
				word := func(at uint32) uint32 { return binary.LittleEndian.Uint32(data[at:]) }
				text := func(entry uint32) string { return string(data[word(entry+4):][:word(entry)]) }
				for i := uint32(1); i < word(8); i++ {
					if !yield(text(word(12)+8*i), text(word(16)+8*i)) {
						return
					}
				}
			}
		}
	}
}

func locale(lang langtag.Tag) string { return strings.ReplaceAll(string(lang), "-", "_") }

var proseRead = map[langtag.Tag][]string{}

// prose returns the lines with CJK text of the Debian Reference and of the
// sources of manual pages, less their comments. For tuning it returns those of message catalogues.
func prose(t *testing.T, lang langtag.Tag) []string {
	if lines := proseRead[lang]; lines != nil {
		return lines
	}
	var texts, lines []string
	if *tuning {
		texts = messages(t, lang, "apt", "bash", "coreutils", "dpkg", "grep", "sed", "tar", "gnupg2", "gtk30*", "glib20")
	} else {
		book := "/usr/share/debian-reference/debian-reference." + strings.ToLower(string(lang)) + ".txt.gz"
		for _, data := range files(t, book, "/usr/share/man/"+locale(lang)+"/man1/*.gz") {
			texts = append(texts, string(data))
		}
	}
	for _, text := range texts {
		for line := range strings.FieldsFuncSeq(strings.ReplaceAll(text, "\t", "  "), unicode.IsControl) {
			isCJK := strings.ContainsFunc(line, func(r rune) bool { return scriptOf(r) != notCJK })
			if isCJK && utf8.ValidString(line) && !strings.HasPrefix(line, `.\"`) {
				lines = append(lines, line)
			}
		}
	}
	proseRead[lang] = lines
	return lines
}

const maxName = 12

// names returns distinct names of Han characters only: for Japanese those of
// ENAMDICT, and for Chinese those of regions and of classical poets and poems.
// Every other one is for tuning.
func names(t *testing.T, lang langtag.Tag) (half []string) {
	var all []string
	if lang == "ja" {
		text, err := japanese.EUCJP.NewDecoder().Bytes(files(t, "/usr/share/edict/enamdict")[0])
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(text)) {
			name, _, _ := strings.Cut(line, " ")
			all = append(all, name)
		}
	} else {
		all = messages(t, lang, "iso_3166-1", "iso_3166-2")
		for _, poems := range files(t, "/usr/share/games/fortunes/*[0-9]00") {
			for line := range strings.Lines(string(poems)) {
				if _, heading, ok := strings.Cut(strings.ReplaceAll(line, "作者", ""), "\x1b[3"); ok {
					all = append(all, strings.FieldsFunc(heading, func(r rune) bool { return !isHan(r) })...)
				}
			}
		}
	}
	all = slices.DeleteFunc(all, func(name string) bool {
		n := utf8.RuneCountInString(name)
		return n < 2 || n > maxName || strings.ContainsFunc(name, func(r rune) bool { return !isHan(r) })
	})
	slices.Sort(all)
	for i, name := range slices.Compact(all) {
		if i%2 == 0 == *tuning {
			half = append(half, name)
		}
	}
	return half
}
