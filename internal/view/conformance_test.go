package view

import (
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gxterm/internal/unicode/width"
	"gxterm/internal/view/phrase"
	"gxterm/test/catalogue"
)

// The sequences for a paragraph that runs left to right, right to left, or as its text does.
var directions = [...]string{leftToRight, rightToLeft, leftToRight + autodetect}

// keepsAll reports whether a row holds a text as it is. A terminal acts on
// controls, has no cell for a character of no width at the start, and ends a
// passage at a border.
func keepsAll(text []rune) bool {
	return len(text) <= longRow/2 && width.Of(text[0]) > 0 && !slices.ContainsFunc(text, func(r rune) bool {
		return r < ' ' || r >= 0x7F && r < 0xA0 || r == paragraphSeparator || phrase.IsBorder(r)
	})
}

const longRow = 320

// checkOrder compares the order of the characters that have cells with indexes into the text, from left to right.
func (s *screen) checkOrder(t *testing.T, direction string, text []rune, indexes string) {
	t.Helper()
	s.write("\x1b[H\x1b[?2501l" + direction + "\x1b[2K" + string(text))
	columns, col := make([]int, len(text)), 0
	for i, r := range text {
		columns[i] = s.Row(0).Visual(col)
		col += width.Of(r)
	}
	var shown []int
	for field := range strings.FieldsSeq(indexes) {
		if i, _ := strconv.Atoi(field); width.Of(text[i]) > 0 {
			shown = append(shown, columns[i])
		}
	}
	if len(shown) == 0 || !slices.IsSorted(shown) {
		t.Errorf("after %q, %U should be in the order %s, but those are in the columns %v", direction, text, indexes, shown)
	}
}

func TestOrderIsThatOfBidiCharacterTest(t *testing.T) {
	data, err := os.ReadFile("/usr/share/unicode/BidiCharacterTest.txt")
	if err != nil {
		t.Fatalf("%v (it is in the package unicode-data)", err)
	}
	short, long := newScreen(32, 1), newScreen(longRow, 1)
	total, checked := 0, 0
	for line := range strings.Lines(string(data)) {
		fields := strings.Split(line, ";")
		if len(fields) != 5 || line[0] == '#' {
			continue
		}
		var text []rune
		for code := range strings.FieldsSeq(fields[0]) {
			r, _ := strconv.ParseInt(code, 16, 32)
			text = append(text, rune(r))
		}
		if total++; !keepsAll(text) {
			continue
		}
		s := short
		if len(text) > 16 {
			s = long
		}
		checked++
		s.checkOrder(t, directions[fields[1][0]-'0'], text, fields[4])
	}
	if t.Logf("%d of %d cases apply", checked, total); checked < 90_000 {
		t.Error("that is too few")
	}
}

func TestOrderIsThatOfFribidi(t *testing.T) {
	s := newScreen(longRow, 1)
	for _, lang := range []string{"ar", "fa", "he"} {
		lines := slices.DeleteFunc(catalogue.Lines(t, lang), func(line string) bool { return !keepsAll([]rune(line)) })
		for i, option := range []string{"--ltr", "--rtl", "--wltr"} {
			cmd := exec.Command("fribidi", "--nobreak", "--novisual", "--vtol", option)
			cmd.Stdin = strings.NewReader(strings.Join(lines, "\n") + "\n")
			out, err := cmd.Output()
			orders := strings.Split(strings.TrimSpace(string(out)), "\n")
			if err != nil || len(orders) != len(lines) || len(lines) < 1000 {
				t.Fatalf("fribidi (of the package libfribidi-bin) ordered %d of %d lines: %v", len(orders), len(lines), err)
			}
			for j, line := range lines {
				s.checkOrder(t, directions[i], []rune(line), orders[j])
			}
		}
		t.Logf("%s: %d lines", lang, len(lines))
	}
}
