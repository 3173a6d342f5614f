package page

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func describe(edits []Edit) string {
	var steps []string
	for _, e := range edits {
		if e.Deleted != "" {
			steps = append(steps, fmt.Sprintf("%d-%s", e.Offset, e.Deleted))
		}
		if e.Inserted != "" {
			steps = append(steps, fmt.Sprintf("%d+%s", e.Offset, e.Inserted))
		}
	}
	return strings.Join(steps, ",")
}

func TestEditsAreTheLeastThatCanBeFollowed(t *testing.T) {
	for _, c := range []struct{ name, before, output, want string }{
		{"a typed letter", "$ a", "b", "3+b"},
		{"a typed space", "$ a", " ", "3+ "},
		{"a doubled letter", "$ helo\b\b", "llo\b\b", "4+l"},
		{"a letter that wraps", "$ 3456789012", "x", "12-\n,12+x"},
		{"backspace", "$ ab", "\b\x1b[K", "3-b"},
		{"the tty's backspace", "$ ab", "\b \b", "3-b"},
		{"backspace in a doubled letter", "$ hello\b\b", "\b\x1b[P", "4-l"},
		{"only the cursor moves", "$ ab", "\b", ""},
		{"output", "$ seq 2", "\n1\n2\n$ ", "8-\n\n,8+1\n2\n$ "},
		{"output with an empty line", "$ x", "\na\n\nb\n$ ", "4-\n\n\n,4+a\n\nb\n$ "},
		{"output that ends in a newline", "$ x\n", "a\n", "4-\n,4+a\n"},
		{"a scroll", "a\nb\nc\nd\n", "e\n", "0-a\n,6+e\n"},
		{"a scroll of equal lines", "y\ny\ny\ny\n", "y\n", "0-y\n,6+y\n"},
		{"the same screenful again", "1\n2\n3\n4\n$ ", "\n1\n2\n3\n4\n$ ", "0-1\n2\n3\n4\n$ \n,0+1\n2\n3\n4\n$ \n"},
		{"a scroll above a status line", "\x1b[?1049h\x1b[5Hstatus\x1b[1;4ry\ny\ny\n", "y\n", "0-y\n,4+y\n"},
		{"a pager that repaints", "a1\nb2\nc3\nd4\n:", "\x1b[Hb2\nc3\nd4\ne5\n:", "0-a1\n,9+e5\n"},
		{"a scroll back", "a\nb\nc\nd\ne\x1b[H", "\x1bMz\r", "0+z\n,10-e\n"},
		{"a letter, with a title and a ruler", "file\nab\x1b[5H1,2\x1b[2;3H", "c\x1b[1;5H*\x1b[5;3H3\x1b[2;4H", "4+*,8+c,14-2,14+3"},
		{"a letter in a pane", "acd   │x\x1b[2G", "bcd\b\b", "1+b,4- "},
		{"backspace in a pane", "abcd  │x\x1b[3G", "\bcd \b\b\b", "1-b,3+ "},
		{"another word", "$ list", "\b\b\bast", "2-list,2+last"},
	} {
		s := newScreen(12, 5)
		if got := describe(Edits(s.show(c.before), s.show(c.output))); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

// BRLTTY keeps its own copy of the text, and never asks for it again.
func TestEditsKeepACopyRight(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.IntRange(1, 12)
		s, old := newScreen(size.Draw(t, "cols"), size.Draw(t, "rows")), new(Page)
		var text []rune
		for range 20 {
			if rapid.IntRange(0, 15).Draw(t, "resize") == 7 {
				s.Resize(size.Draw(t, "cols"), size.Draw(t, "rows"))
			}
			p := s.show(anyOutput.Draw(t, "output"))
			edits := Edits(old, p)
			for _, e := range edits {
				if !strings.HasPrefix(string(text[e.Offset:]), e.Deleted) {
					t.Fatalf("%q lacks %q at %d", string(text), e.Deleted, e.Offset)
				}
				text = slices.Replace(text, e.Offset, e.Offset+len([]rune(e.Deleted)), []rune(e.Inserted)...)
			}
			if !slices.Equal(text, p.text) || len(edits) > MaxEdits {
				t.Fatalf("%q turned %q into %q, want %q", describe(edits), string(old.text), string(text), string(p.text))
			}
			old = p
		}
	})
}

func TestALetterTypedAnywhereInALineIsOneLetter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		letters := rapid.RuneFrom([]rune("ab 骨"))
		left, right := rapid.StringOfN(letters, 0, 12, -1).Draw(t, "left"), rapid.StringOfN(letters, 0, 12, -1).Draw(t, "right")+"."
		letter := string(letters.Draw(t, "letter"))
		s := newScreen(60, 4)
		before := s.show("title\n" + left + "\x1b7" + right + "\x1b[40G│pane\x1b8")
		after := s.show(letter + "\x1b7" + right + "\x1b[4Hmodified\x1b8")
		want := Edit{Offset: before.Caret, Inserted: letter}
		if edits := Edits(before, after); edits[0] != want {
			t.Fatalf("got %q, want first %v", describe(edits), want)
		}
	})
}

func BenchmarkAScreenOfNewText(b *testing.B) {
	s := newScreen(80, 24)
	old, p := s.show(strings.Repeat("the quick brown fox jumps over the lazy dog\n", 30)), s.show(strings.Repeat("pack my box with five dozen jugs\n", 30))
	for b.Loop() {
		p.Read(&s.frame, "")
		Edits(old, p)
	}
}
