package autolang

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"

	"gxterm/internal/unicode/width"
	"gxterm/langtag"
	"gxterm/term"
)

// A sample is text with the language of the document that it came from.
type sample struct {
	text string
	lang langtag.Tag
}

func isHan(r rune) bool { return unicode.Is(unicode.Han, r) }

type tally struct{ right, scored int }

func (t tally) percent() float64 { return 100 * float64(t.right) / float64(t.scored) }

// measure prints rows of samples side by side, a few rows to a frame. A sample
// is right if all its Han characters are, when it is first drawn.
func measure(rows [][]sample, columnWidth int, between string, assumed langtag.Tag) (all tally) {
	const height, rowsPerFrame = 24, 8
	step := columnWidth + width.String(between)
	s := newScreen(step*len(rows[0]), height, assumed)
	for chunk := range slices.Chunk(rows, rowsPerFrame) {
		first := s.Cursor().Line
		for _, row := range chunk {
			for _, c := range row {
				s.print(c.text + strings.Repeat(" ", columnWidth-width.String(c.text)) + between)
			}
			s.print("\n")
		}
		s.draw()
		for y, row := range chunk {
			cells := s.frame.Rows[int(first-s.frame.Top)+y].Cells
			for i, c := range row {
				if !strings.ContainsFunc(c.text, isHan) {
					continue
				}
				all.scored++
				if !slices.ContainsFunc(cells[i*step:][:step], func(cell term.Cell) bool { return isHan(cell.Rune) && cell.Lang != c.lang }) {
					all.right++
				} else if *tuning && *showErrors {
					fmt.Println(c.lang, spell(cells[i*step:][:step]))
				}
			}
		}
	}
	return all
}

func expect(t *testing.T, what string, got tally, target float64) {
	t.Helper()
	t.Logf("%-32s %6.2f%% of %d", what, got.percent(), got.scored)
	if got.scored < 1000 || got.percent() < target {
		t.Errorf("%s: the target is %v%%, of at least 1000", what, target)
	}
}

// inColumns deals samples into n columns, one after the other.
func inColumns(samples []sample, n int) [][]sample {
	rows := make([][]sample, len(samples)/n)
	for i := range len(rows) * n {
		rows[i%len(rows)] = append(rows[i%len(rows)], samples[i])
	}
	return rows
}

// mixedProse shuffles runs of 20 lines of each language together. Lines wider than cols are folded.
func mixedProse(t *testing.T, cols int) []sample {
	const runLength, runsOfEach = 20, 400
	random := rand.New(rand.NewPCG(1, 1))
	var runs [][]sample
	for _, lang := range proseLanguages {
		var lines []sample
		for _, line := range prose(t, lang) {
			for _, part := range fold(line, cols) {
				lines = append(lines, sample{part, lang})
			}
		}
		runs = append(runs, pick(random, slices.Collect(slices.Chunk(lines, runLength)), runsOfEach)...)
	}
	return slices.Concat(pick(random, runs, len(runs))...)
}

// pick returns up to n items in a random order.
func pick[T any](random *rand.Rand, items []T, n int) []T {
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items[:min(n, len(items))]
}

func fold(line string, cols int) (parts []string) {
	start, used := 0, 0
	for i, r := range line {
		if used += width.Of(r); used > cols {
			parts, start, used = append(parts, line[start:i]), i, width.Of(r)
		}
	}
	return append(parts, line[start:])
}

func TestAccuracyOnProse(t *testing.T) {
	rows := inColumns(mixedProse(t, 80), 1)
	for _, assumed := range []langtag.Tag{"", "ja", "zh-CN"} {
		expect(t, "prose, auto,"+string(assumed), measure(rows, 80, " ", assumed), 99)
	}
}

func TestAccuracyInTwoPanes(t *testing.T) {
	expect(t, "two panes", measure(inColumns(mixedProse(t, 40), 2), 40, "│", ""), 98)
}

// A phrase is six to nine letters between punctuation, and is used once.
func TestAccuracyOnPhrasesInColumns(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	var phrases []sample
	for _, lang := range proseLanguages {
		var own []sample
		seen := map[string]bool{}
		for _, line := range prose(t, lang) {
			for text := range strings.FieldsFuncSeq(line, func(r rune) bool { return r < firstCJK || !unicode.IsLetter(r) }) {
				if n := len([]rune(text)); 6 <= n && n <= 9 && !seen[text] {
					own, seen[text] = append(own, sample{text, lang}), true
				}
			}
		}
		phrases = append(phrases, pick(random, own, 3000)...)
	}
	expect(t, "phrases in four columns", measure(inColumns(pick(random, phrases, len(phrases)), 4), 18, "  ", ""), 93)
}

// Each name is judged in a list, and also alone on a fresh screen.
func TestAccuracyOnNames(t *testing.T) {
	for _, lang := range []langtag.Tag{"ja", "zh-CN"} {
		var list []sample
		var alone tally
		for _, name := range pick(rand.New(rand.NewPCG(3, 3)), names(t, lang), 10000) {
			list = append(list, sample{name, lang})
			alone.scored++
			if runs := NewStream(lang).Line(name); len(runs) == 1 && runs[0].Lang == lang {
				alone.right++
			} else if *tuning && *showErrors {
				fmt.Println(runs)
			}
		}
		expect(t, "names alone, auto,"+string(lang), alone, 99.5)
		expect(t, "names in a list, auto,"+string(lang), measure(inColumns(list, 1), 2*maxName, " ", lang), 99.5)
	}
}
