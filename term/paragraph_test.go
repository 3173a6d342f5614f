package term

import (
	"fmt"
	"strings"
	"testing"
)

// bidiIs checks the Bidi of every line, as one hexadecimal digit each.
func (f *fixture) bidiIs(want string) {
	f.t.Helper()
	var got strings.Builder
	for n := f.FirstLine(); n <= f.LastLine(); n++ {
		var r Row
		f.ReadRow(n, &r)
		fmt.Fprintf(&got, "%x", r.Bidi)
	}
	f.expect("bidi", got.String(), want)
}

func TestAParagraphKeepsTheBidiSettingsOfItsStart(t *testing.T) {
	f := start(t, 4, 3).write("a␛[2 k\r\nbb␛[0 kbbbb\r\nc␛[8l\r\nd")
	f.bidiIs("02201")
	f.Resize(2, 3)
	f.bidiIs("022201")
	f.write("␛[2J").bidiIs("022111")
}

func TestSPDSetsTheDirectionAsSCPDoes(t *testing.T) {
	start(t, 4, 3).write("␛[3 Sa\r\n␛[1 Sb\r\n␛[ Sc").bidiIs("22" + "10")
}
