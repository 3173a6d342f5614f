package menu

import (
	"image"
	"maps"
	"slices"
	"testing"
)

func sample() []Item {
	choose := func() {}
	return []Item{{Label: "Title"}, {}, {Label: "One", Choose: choose}, {Label: "Two", Checked: true, Choose: choose}, {}, {Label: "Three", Choose: choose}}
}

func TestAShortScreenGetsColumns(t *testing.T) {
	s := newSheet(sample(), image.Pt(10, 20), 70)
	var got []string
	for _, row := range s.frame().Rows {
		var line []rune
		for _, cell := range row.Cells {
			line = append(line, cell.Rune)
		}
		got = append(got, string(line))
	}
	want := []string{
		"   Title  ● Two   ",
		"──────────────────",
		"   One      Three ",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := s.itemAt(image.Pt(100, 50)); got != 5 {
		t.Errorf("item %d is at the bottom right", got)
	}
}

func TestOnlyItemsCanBePointedAtWhateverTheCell(t *testing.T) {
	for _, cell := range []image.Point{{1, 1}, {1, 2}, {9, 18}} {
		s, pixels := newSheet(sample(), cell, 1000), map[int]int{}
		for y := -40; y < 200; y++ {
			for x := -40; x < 200; x++ {
				pixels[s.itemAt(image.Pt(x, y))]++
			}
		}
		delete(pixels, NoItem)
		if each := s.width * cell.X * cell.Y; !maps.Equal(pixels, map[int]int{2: each, 3: each, 5: each}) {
			t.Errorf("with cells of %v the items have the pixels %v, want %d each", cell, pixels, each)
		}
	}
}

func TestTheArrowsSkipHeadingsAndGoRound(t *testing.T) {
	s := newSheet(sample(), image.Pt(9, 18), 1000)
	var got []int
	for _, step := range []int{-1, 1, 1, 1, -1} {
		s.current = s.next(s.current, step, 0)
		got = append(got, s.current)
	}
	if want := []int{5, 2, 3, 5, 3}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestALetterGoesToTheNextItemThatBeginsWithIt(t *testing.T) {
	s := newSheet(sample(), image.Pt(9, 18), 1000)
	var got []int
	for _, letter := range "ttTxo" {
		s.current = s.next(s.current, 1, letter)
		got = append(got, s.current)
	}
	if want := []int{3, 5, 3, 3, 2}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAnItemIsWhereItsBoundsSay(t *testing.T) {
	s := newSheet(sample(), image.Pt(10, 20), 70)
	for _, i := range []int{2, 3, 5} {
		if r := s.itemBounds(i); s.itemAt(r.Min) != i || s.itemAt(r.Max.Sub(image.Pt(1, 1))) != i {
			t.Errorf("item %d is not at %v", i, r)
		}
	}
}

func TestTheMenuStaysOnTheScreen(t *testing.T) {
	s, screen := newSheet(sample(), image.Pt(9, 18), 600), image.Rect(0, 0, 800, 600)
	for _, pointer := range []image.Point{{}, {799, 599}, {400, 300}} {
		if got := s.place(pointer, false, screen); !got.In(screen) {
			t.Errorf("from %v it lies at %v", pointer, got)
		}
	}
}
