package term

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"
)

func TestRepeatingEqualsWritingEachCharacter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := newTwins(drawOptions(t))
		w.write(drawInput(t, rapid.Custom(piece)))
		small := rapid.IntRange(0, 9)
		w.write([]byte(expand(fmt.Sprintf("\x18%s␛[%d;%dH%s",
			rapid.SampledFrom([]string{"", "␛[4h", "␛[?7l", "␛[?69h␛[3;7s", "␛[?69h␛[4;6s␛[4h␛[2;4r"}).Draw(t, "modes"),
			small.Draw(t, "row"), small.Draw(t, "col"), rapid.SampledFrom([]string{"x", "é", "中"}).Draw(t, "char")))))
		n := rapid.IntRange(1, 2000).Draw(t, "count")
		w.fast.repeat(n)
		if char := w.plain.lastRune; char != 0 {
			for range n {
				w.plain.put(char, max(w.plain.widthOf(char), 1))
			}
		}
		w.compare(t)
	})
}
