package stretch

import (
	"slices"
	"testing"

	"gxterm/term"
)

func cellsOf(text string, cjkWidth bool) []term.Cell {
	t := term.New(term.Options{Cols: 12, Rows: 1, CJKWidth: cjkWidth})
	_, _ = t.Write([]byte(text))
	var row term.Row
	t.ReadRow(t.ScreenTop(), &row)
	return row.Cells
}

func TestPanesLieBetweenBorders(t *testing.T) {
	for text, want := range map[string][]Range{
		"":             {{0, 12}},
		"直骨│ab|c":      {{0, 4}, {5, 7}, {8, 12}},
		"├──┤a      ║": {{4, 11}},
		"────────────": nil,
	} {
		if got := slices.Collect(Panes(cellsOf(text, false))); !slices.Equal(got, want) {
			t.Errorf("%q has panes %v, want %v", text, got, want)
		}
	}
}

func TestAWideBorderTakesBothItsCells(t *testing.T) {
	if got, want := slices.Collect(Panes(cellsOf("a│b", true))), []Range{{0, 1}, {3, 12}}; !slices.Equal(got, want) {
		t.Errorf("panes are %v, want %v", got, want)
	}
}

func TestColumnsLieBetweenGaps(t *testing.T) {
	for text, want := range map[string][]Range{
		"":          nil,
		" a b  直 骨": {{1, 4}, {6, 11}},
		"直\tb":      {{0, 2}, {8, 9}},
	} {
		if got := slices.Collect(Columns(cellsOf(text, false), Range{0, 12})); !slices.Equal(got, want) {
			t.Errorf("%q has columns %v, want %v", text, got, want)
		}
	}
}
