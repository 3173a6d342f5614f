package labels

import (
	"strconv"
	"testing"
)

func TestEachLabelChoosesItsOwnNameAndIsShort(t *testing.T) {
	for count, longest := range map[int]int{1: 1, 25: 1, 26: 2, 625: 2, 700: 3} {
		var names []string
		for i := range count {
			names = append(names, strconv.Itoa(i), strconv.Itoa(i/2))
		}
		s, before := New(names), 1
		for i := range count {
			name := strconv.Itoa(i)
			label, _ := s.Rest(name)
			if len(label) < before || len(label) > longest {
				t.Fatalf("of %d names, %s has the label %q", count, name, label)
			}
			before = len(label)
			for j, letter := range label {
				if chosen, fits := s.Type(letter); !fits || (chosen == name) != (j == len(label)-1) {
					t.Fatalf("of %d names, %q chooses %q, want %q in the end", count, label[:j+1], chosen, name)
				}
			}
			for range label {
				s.Erase()
			}
		}
	}
}

func TestAWrongLetterChangesNothing(t *testing.T) {
	s := New([]string{"one", "two"})
	if chosen, fits := s.Type('z'); fits || chosen != "" {
		t.Errorf("z chose %q, %v", chosen, fits)
	}
	if rest, ok := s.Rest("two"); rest != "j" || !ok {
		t.Errorf("the label is %q, %v", rest, ok)
	}
	if _, ok := s.Rest("three"); ok {
		t.Error("a name that came later has a label")
	}
}
