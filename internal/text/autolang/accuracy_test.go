package autolang

import (
	"encoding/binary"
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"gxterm/langtag"
	"gxterm/term"
)

var catalogues = flag.String("catalogues", "apt,bash,coreutils,dpkg,grep,sed,tar",
	"the message catalogues to measure on, as glob patterns with commas between")

const runLength = 20

// messages returns the translations in a little-endian .mo file, without its header.
func messages(t *testing.T, path string) (all []string) {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	word := func(at uint32) uint32 { return binary.LittleEndian.Uint32(data[at:]) }
	if word(0) != 0x950412DE {
		t.Fatalf("%s is not a little-endian catalogue", path)
	}
	for i := uint32(1); i < word(8); i++ {
		entry := word(16) + 8*i
		all = append(all, string(data[word(entry+4):][:word(entry)]))
	}
	return all
}

// corpus returns the lines of a locale's UTF-8 catalogues, in their order.
func corpus(t *testing.T, locale string) (lines []string) {
	for pattern := range strings.SplitSeq(*catalogues, ",") {
		paths, err := filepath.Glob("/usr/share/locale/" + locale + "/LC_MESSAGES/" + pattern + ".mo")
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range paths {
			info, err := os.Lstat(path)
			text := strings.Join(messages(t, path), "\n")
			if err == nil && info.Mode().IsRegular() && utf8.ValidString(text) {
				lines = append(lines, strings.FieldsFunc(text, func(r rune) bool { return r != '\t' && unicode.IsControl(r) })...)
			}
		}
	}
	if len(lines) < 1000 {
		t.Fatalf("/usr/share/locale/%s has only %d lines of %s; is dpkg set to leave out locales?", locale, len(lines), *catalogues)
	}
	return lines
}

func isScored(line string) bool {
	n := 0
	for _, r := range line {
		if unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul) {
			n++
		}
	}
	return n >= 4
}

// TestAccuracy shuffles runs of 20 lines of each language together, prints them
// on a terminal, and scores the lines that have four or more CJK characters.
func TestAccuracy(t *testing.T) {
	type run struct {
		lang  langtag.Tag
		lines []string
	}
	var runs []run
	tags := []langtag.Tag{"ja", "ko", "zh-CN", "zh-TW"}
	for _, tag := range tags {
		for lines := range slices.Chunk(corpus(t, strings.ReplaceAll(string(tag), "-", "_")), runLength) {
			runs = append(runs, run{tag, lines})
		}
	}
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(runs), func(i, j int) { runs[i], runs[j] = runs[j], runs[i] })

	s := newScreen(80, 100, "")
	right, scored := map[langtag.Tag]int{}, map[langtag.Tag]int{}
	for _, run := range runs {
		starts := make([]term.Line, len(run.lines)+1)
		starts[0] = s.Cursor().Line
		for i, line := range run.lines {
			s.print(line + "\n")
			starts[i+1] = s.Cursor().Line
		}
		rows := s.rows(starts[0])
		for i, line := range run.lines {
			if isScored(line) {
				scored[run.lang]++
				from, to := int(starts[i]-s.frame.Top), int(starts[i+1]-s.frame.Top)
				if slices.Contains(rows[min(from, len(rows)):min(to, len(rows))], run.lang) {
					right[run.lang]++
				}
			}
		}
	}
	for _, tag := range tags {
		percent := 100 * float64(right[tag]) / float64(scored[tag])
		t.Logf("%-5s %6.2f%% of %d lines", tag, percent, scored[tag])
		if percent < 97 {
			t.Errorf("%s is under 97%%", tag)
		}
	}
}
