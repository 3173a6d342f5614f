package autolang

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"gxterm/internal/unicode/width"
	"gxterm/langtag"
)

// glossary returns the short messages that catalogues have in all four languages. None of the
// catalogues is in the model, and those of the published figures are not used for tuning.
func glossary(t *testing.T) (rows [][]sample) {
	names := []string{"ibus10", "fcitx5", "icewm", "scim", "xfce4-clipman-plugin", "xkeyboard-config", "libc", "iso_4217"}
	if *tuning {
		names = []string{"gtk30*", "glib20", "coreutils", "bash"}
	}
	byMessage := map[string][]sample{}
	for column, lang := range []langtag.Tag{"ja", "zh-CN", "zh-TW", "ko"} {
		for message, text := range catalogues(t, lang, names...) {
			text = strings.Join(strings.Fields(text), " ")
			if len(byMessage[message]) != column || !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) || width.String(text) > longestTerm {
				continue
			}
			if byMessage[message] = append(byMessage[message], sample{text, lang}); lang == "ko" {
				rows = append(rows, byMessage[message])
			}
		}
	}
	return rows
}

const longestTerm = 30

// A format prints the fields of a row, given the width of the widest value in each column.
type format func(fields []string, widths []int) string

// padded is the format of column -t.
func padded(gap int) format {
	return func(fields []string, widths []int) (line string) {
		for i, f := range fields {
			line += f + strings.Repeat(" ", widths[i]+gap-width.String(f))
		}
		return line + "\n"
	}
}

func separated(by rune) format {
	return func(fields []string, _ []int) string {
		var b strings.Builder
		w := csv.NewWriter(&b)
		w.Comma = by
		_ = w.WriteAll([][]string{fields}) // A Builder does not fail.
		return b.String()
	}
}

// measureGlossary prints tables of 20 rows, each on a fresh screen and with its columns in another
// order. A field is right if all its Han characters are, when it is first drawn.
func measureGlossary(rows [][]sample, cols int, print format) (all tally) {
	const tableRows, rowsPerFrame = 20, 10
	random := rand.New(rand.NewPCG(4, 4))
	for table := range slices.Chunk(rows, tableRows) {
		s, order := newScreen(cols, 60, ""), random.Perm(4)
		widths := make([]int, len(order))
		for _, row := range table {
			for i, column := range order {
				widths[i] = max(widths[i], width.String(row[column].text))
			}
		}
		for chunk := range slices.Chunk(table, rowsPerFrame) {
			first := s.Cursor().Line
			var fields []sample
			for _, row := range chunk {
				var texts []string
				for _, column := range order {
					texts, fields = append(texts, row[column].text), append(fields, row[column])
				}
				s.print(print(texts, widths))
			}
			s.draw()
			var drawn []langtag.Tag // of each Han character
			for _, row := range s.frame.Rows[first-s.frame.Top:] {
				for _, cell := range row.Cells {
					if isHan(cell.Rune) {
						drawn = append(drawn, cell.Lang)
					}
				}
			}
			for _, f := range fields {
				n := len(slices.DeleteFunc([]rune(f.text), func(r rune) bool { return !isHan(r) }))
				all.scored += min(n, 1)
				if wrong := slices.ContainsFunc(drawn[:n], func(lang langtag.Tag) bool { return lang != f.lang }); n > 0 && !wrong {
					all.right++
				} else if wrong && *tuning && *showErrors {
					fmt.Println(f, drawn[0])
				}
				drawn = drawn[n:]
			}
		}
	}
	return all
}

func TestAccuracyOnGlossaries(t *testing.T) {
	rows := glossary(t)
	expect(t, "glossary, padded", measureGlossary(rows, 140, padded(2)), 97)
	expect(t, "glossary, padded by one blank", measureGlossary(rows, 140, padded(1)), 97)
	expect(t, "glossary, with commas", measureGlossary(rows, 140, separated(',')), 97)
	expect(t, "glossary, with commas, wrapped", measureGlossary(rows, 60, separated(',')), 97)
	expect(t, "glossary, with semicolons", measureGlossary(rows, 140, separated(';')), 97)
	expect(t, "glossary, with tabs", measureGlossary(rows, 140, separated('\t')), 97)
}
