package term

import "testing"

func TestClustersInMode2027(t *testing.T) {
	for text, col := range map[string]int{"किताब": 4, "स्वर": 4, "☰": 3, "🇯": 3, "⌚\ufe0e": 2} {
		start(t, 20, 1).write("␛[?2027h"+text).cursorIs(1, col)
	}
	start(t, 20, 1).write("किताब☰⌚\ufe0e").cursorIs(1, 9)
}

func TestTheTextSelectorGivesBackACell(t *testing.T) {
	start(t, 3, 2).write("␛[?2027ha⌚\ufe0eb").cursorIs(1, 3)
	f := start(t, 6, 1).write("␛[?2027hab\r␛[4h⌚\ufe0e")
	if first, next := f.cell(1), f.cell(2); first.Wide || first.Cluster != "⌚\ufe0e" || next.Rune != 'a' {
		t.Errorf("after inserting, the cells are %+v and %+v", first, next)
	}
}
