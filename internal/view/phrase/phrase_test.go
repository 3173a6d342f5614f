package phrase

import (
	"slices"
	"strings"
	"testing"

	"gxterm/term"
)

// rowsOf writes text in which capitals stand for Hebrew letters.
func rowsOf(text string, cols int, cjkWidth bool) (rows [][]term.Cell) {
	t := term.New(term.Options{Cols: cols, Rows: 1 + strings.Count(text, "\n"), CJKWidth: cjkWidth})
	_, _ = t.Write([]byte(strings.Map(func(r rune) rune {
		if r >= 'A' && r <= 'Z' {
			return 'א' + r - 'A'
		}
		return r
	}, strings.ReplaceAll(text, "\n", "\r\n"))))
	var f term.Frame
	t.Snapshot(&f, t.ScreenTop())
	for _, r := range f.Rows {
		rows = append(rows, r.Cells)
	}
	return rows
}

func TestPanesLieBetweenBorders(t *testing.T) {
	for text, want := range map[string][]Range{
		"":             {{0, 12}},
		"直骨│ab|c":      {{0, 4}, {5, 7}, {8, 12}},
		"├──┤a      ║": {{4, 11}},
		"────────────": nil,
	} {
		if got := slices.Collect(Panes(rowsOf(text, 12, false)[0])); !slices.Equal(got, want) {
			t.Errorf("%q has panes %v, want %v", text, got, want)
		}
	}
	if got, want := slices.Collect(Panes(rowsOf("a│b", 12, true)[0])), []Range{{0, 1}, {3, 12}}; !slices.Equal(got, want) {
		t.Errorf("beside a wide border the panes are %v, want %v", got, want)
	}
}

func TestWherePhrasesStart(t *testing.T) {
	// The last line marks the phrases of the line before it.
	for name, picture := range map[string]string{
		"wide gaps":             " a b  直 骨│c\n ^    ^     ^",
		"a tab of one cell":     "ABCDEFG\tAB\n^       ^",
		"two spaces in prose":   "AB CD.  EF (G?)  H\n^",
		"a full stop in a cell": "AB      CD\nAB CD.  EF\n^       ^",
		"the widest value":      "AB    CD  e\nAB CD EF  f\n^     ^   ^",
		"some rows further":     "AB    CD\nABCDE CD\nAB CD EF\n^     ^",
		"numbers at the right":  "AB     5\nABCD 300\n^    ^",
		"values of one width":   "name qty\nABCD 200\n^    ^",
		"a date and a time":     "f00d (AB CD 2024-01-02 10:00 +0100 1) x\n^           ^",
		"a list of windows":     "[0] 0:AB* 1:CD EF- 2:sh\n^         ^        ^",
		"prose that lines up":   "AB CD EF\nGH IJ KL\nMN OP QR\n^",
		"a repeated message":    "AB 1 CD\nAB 2 CD\nAB 3 CD\n^",
		"prose under a table":   "a    b   c\nABCD EFGHIJ K\n^",
		"a column met by luck":  "a    b   c\nABCD EFGH IJ K\n^",
		"grep's line numbers":   "1:AB x1\n2:AB x2\n^",
		"prose under an indent": "1     code\n2 ABC DEF\n^",
	} {
		at := strings.LastIndex(picture, "\n")
		rows := rowsOf(picture[:at], 50, false)
		got := ""
		for _, p := range Append(nil, rows, len(rows)-1) {
			got += strings.Repeat(" ", p.Start-len(got)) + "^"
		}
		if got != picture[at+1:] {
			t.Errorf("%s: got\n%s\n%s", name, picture[:at], got)
		}
	}
}
