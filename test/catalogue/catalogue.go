// Package catalogue reads the translations that Debian installs, which give
// tests real text in many languages.
package catalogue

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"
)

// Lines returns the different lines of a language's messages in GTK and in the
// lists of countries and languages. The test fails if there are none.
func Lines(t testing.TB, lang string) []string {
	t.Helper()
	return linesIn(t, lang, "gtk30", "gtk30-properties", "iso_3166-1", "iso_639-3")
}

// Messages is like [Lines], but has only what programs say, and no lists of names.
func Messages(t testing.TB, lang string) []string {
	t.Helper()
	return linesIn(t, lang, "gtk30", "gtk30-properties", "glib20", "gdk-pixbuf", "Linux-PAM", "apt", "grep", "sed", "diffutils")
}

func linesIn(t testing.TB, lang string, catalogues ...string) (lines []string) {
	t.Helper()
	seen := map[string]bool{}
	for _, name := range catalogues {
		data, err := os.ReadFile(filepath.Join("/usr/share/locale", lang, "LC_MESSAGES", name+".mo"))
		if err != nil {
			continue // Not every catalogue is in every language.
		}
		word := func(at uint32) uint32 { return binary.LittleEndian.Uint32(data[at:]) }
		count, table := word(8), word(16)
		for i := uint32(1); i < count; i++ { // The first message is a header.
			message := string(data[word(table+8*i+4):][:word(table+8*i)])
			for line := range strings.FieldsFuncSeq(message, unicode.IsControl) {
				if !seen[line] {
					seen[line], lines = true, append(lines, line)
				}
			}
		}
	}
	if lines == nil {
		t.Fatalf("there are no messages in %q; they are in the packages libgtk-3-common and iso-codes", lang)
	}
	return lines
}
