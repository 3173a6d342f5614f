package compose

import (
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"gxterm/internal/unicode/keysym"
)

// addAccents defines the common dead keys by Unicode's own compositions, for a
// machine that has no X11 locale files, such as the far end of ssh -X.
func addAccents(t *table) {
	// In keysym order, from dead_grave to dead_ogonek.
	marks := []rune("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328")
	alone := []rune("`'^~¯˘˙\"°˝ˇ¸˛")
	for i, mark := range marks {
		dead := step{sym: keysym.DeadGrave + keysym.Keysym(i)}
		t.add([]step{dead, {sym: ' '}}, Result{Text: string(alone[i])})
		t.add([]step{dead, dead}, Result{Text: string(alone[i])})
		for letter := 'A'; letter <= 'z'; letter++ {
			if text := norm.NFC.String(string([]rune{letter, mark})); utf8.RuneCountInString(text) == 1 {
				t.add([]step{dead, {sym: keysym.Keysym(letter)}}, Result{Text: text})
			}
		}
	}
}
