package term

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestEachLineKeepsTheDirectoryInWhichItWasPrinted(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		term := New(Options{Cols: 12, Rows: 4, Scrollback: rapid.IntRange(0, 40).Draw(t, "scrollback")})
		write := func(s string) { flood(term, []byte(expand(s))) }
		letter := "a"
		write("␛]7;file:///a\a")
		for range 30 {
			switch rapid.IntRange(0, 9).Draw(t, "step") {
			case 0, 1:
				letter = rapid.StringMatching("[a-d]").Draw(t, "directory")
				write("␛]7;file:///" + letter + "\a")
			case 2, 3:
				term.Resize(rapid.IntRange(2, 30).Draw(t, "cols"), rapid.IntRange(1, 8).Draw(t, "rows"))
			case 4:
				write(rapid.SampledFrom([]string{"␛[H␛[2J", "␛[H␛[J␛[3J", "␛[?1049h␛[2J␛[?1049l", "␛c"}).Draw(t, "clear"))
			case 5:
				term.ClearScrollback()
			default:
				write(strings.Repeat(letter, rapid.IntRange(1, 25).Draw(t, "length")) + "\r\n")
			}
			var l LineText
			for n := term.FirstLine(); term.ReadLine(n, &l); n++ {
				if _, path := term.DirectoryAt(n); len(l.Text) > 0 && path != "/"+string(l.Text[0]) {
					t.Fatalf("%q is said to be from %q", l.Text, path)
				}
			}
		}
	})
}

func TestOnlyTheOldestDirectoriesAreForgotten(t *testing.T) {
	f := start(t, 10, 2, scrollback(10_000)).write("none\r\n")
	for i := range 5000 {
		f.write(fmt.Sprintf("␛]7;file://host/%0200d\a\n", i))
	}
	for line, want := range map[Line]string{0: "", 1: "", 4501: fmt.Sprintf("/%0200d", 4500)} {
		if _, got := f.DirectoryAt(line); got != want {
			t.Errorf("line %d is from %q, want %q", line, got, want)
		}
	}
}
