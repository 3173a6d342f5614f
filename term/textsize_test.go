package term

import (
	"fmt"
	"strings"
	"testing"
)

func TestTextTakesTheWidthThatItStatesAndIsKeptWhole(t *testing.T) {
	for _, text := range []string{"a", "é", "骨", "👩\u200d💻", "e\u0301", "ab", "a骨b"} {
		for width := 1; width <= 7; width++ {
			f := start(t, 10, 2).write(fmt.Sprintf("<␛]66;w=%d;%s\a>", width, text))
			f.cursorIs(1, width+3)
			f.write("\n\n\n") // It must survive the scrollback's form too.
			var line LineText
			var row Row
			f.ReadLine(f.FirstLine(), &line)
			f.ReadRow(f.FirstLine(), &row)
			if got := strings.ReplaceAll(string(line.Text), " ", ""); got != "<"+text+">" || row.Cells[width+1].Rune != '>' {
				t.Errorf("%q in %d columns reads %q, and column %d has %q", text, width, line.Text, width+2, row.Cells[width+1].Rune)
			}
		}
	}
}

func TestTextOfAStatedWidthIsNotSplitAtTheEdge(t *testing.T) {
	start(t, 4, 2).write("xyz␛]66;w=2;a\a").cursorIs(2, 3)
	start(t, 4, 2).write("␛[?7lxyz␛]66;w=2;a\a").cursorIs(1, 4)
	start(t, 4, 2).write("x␛]66;w=5;a\a").screenIs("x|")
}

func TestScaledTextHasTheNormalSize(t *testing.T) {
	// The protocol's own test: the cursor moves by two for the width, and would by two more for the scale.
	start(t, 10, 2).write("␛[6n␛]66;w=2; \a␛[6n␛]66;s=2; \a␛[6n").replied("␛[1;1R␛[1;3R␛[1;4R")
	start(t, 10, 2).write("␛]66;s=2:n=1:d=2;a;b\a").screenIs("a;b|")
}
