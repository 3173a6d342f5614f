package paste

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"pgregory.net/rapid"

	"gxterm/langtag"
	"gxterm/term"
)

func TestInput(t *testing.T) {
	for _, c := range []struct {
		name, text string
		disallowed Controls
		bracketed  bool
		want       string
	}{
		{"line ends", "a\nb\r\nc\rd\te", Unsafe, false, "a\rb\rc\rd\te"},
		{"controls", "a\x1bb\x03c\x7fd\x00", Unsafe, false, "a b c d "},
		{"C1 but not Latin-1", "\u009b1\u0085\u00a0é", 0, false, " 1 \u00a0é"},
		{"allowed controls", "\x1b\x03", 0, false, "\x1b\x03"},
		{"disallowed newline", "a\nb\r\nc", 1 << '\n', false, "a b c"},
		{"closing bracket", "a\x1b[201~b\u009b201~\x03\n", 0, true, "\x1b[200~a [201~b 201~ \r\x1b[201~"},
	} {
		if got := string(Input([]langtag.Run{{Text: c.text}}, c.disallowed, c.bracketed)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestLanguageEndsInsideTheBrackets(t *testing.T) {
	want := string(langtag.AppendCancel(append(langtag.AppendTag([]byte(bracketOpen), "ko"), "直"...))) + bracketClose
	if got := string(Input([]langtag.Run{{Text: "直", Lang: "ko"}}, 0, true)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNothingEndsABracketedPaste(t *testing.T) {
	piece := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"\x1b", "[201~", "\u009b", "\x03", "\r", "\n", "\U000E0001", "\xc2", "\x9b"}))
	rapid.Check(t, func(t *rapid.T) {
		text := langtag.Split(strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), ""))
		got := string(Input(text, 0, true))
		inside := got[len(bracketOpen) : len(got)-len(bracketClose)]
		if !utf8.ValidString(inside) || strings.ContainsFunc(inside, func(r rune) bool { return unicode.IsControl(r) && r != '\t' && r != '\r' }) {
			t.Fatalf("pasted %q", got)
		}
	})
}

func TestDisallowed(t *testing.T) {
	refusing := func(refused ...string) Controls {
		return Disallowed(func(names ...string) bool {
			return !slices.ContainsFunc(names, func(name string) bool { return slices.Contains(refused, name) })
		})
	}
	if got, want := refusing("ESC", "NL", "DEL", "US"), 1<<0x1b|1<<'\n'|1<<0x1f|controlDEL; got != want {
		t.Errorf("got %b, want %b", got, want)
	}
	if got := refusing("C0"); got != allC0 {
		t.Errorf("C0 gives %b", got)
	}
}

func TestCommandKeepsTheTextInOneArgument(t *testing.T) {
	fields := Fields{
		Text:  " a 'b'; $(c) %s \n",
		Start: Place{2, 3, term.Style{Attrs: term.Bold, Fg: term.IndexedColor(9), Bg: term.IndexedColor(2)}},
		End:   Place{4, 5, term.Style{Attrs: term.Inverse, Fg: term.IndexedColor(99), Bg: term.DirectColor(term.RGB{R: 1, G: 2, B: 3})}},
	}
	for format, want := range map[string][]string{
		`view %s`:                  {"view", fields.Text},
		`  x -e 'a b%t' "" c\ d`:   {"x", "-e", "a ba 'b'; $(c) %s", "", "c d"},
		`x %r %S,%T,%R 100%% %q %`: {"x", " a 'b'; $(c) %s", "17,14,15", "100%", "%q", "%"},
		`x %P %p %V %v`:            {"x", "2;3", "4;5", "1;91;42", "7;38;5;99;48;2;1;2;3"},
	} {
		if got, err := Command(format, fields); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %q, %v, want %q", format, got, err, want)
		}
	}
	for _, format := range []string{"", "  ", `x "y`, `x \`} {
		if got, err := Command(format, fields); err == nil {
			t.Errorf("%q gives %q", format, got)
		}
	}
}

func TestThePiecesOfAPasteMayBeOfAnySize(t *testing.T) {
	piece := rapid.SampledFrom([]string{"a", "直", "é", "\u00a0", "\u009b", "\r", "\n", "\x1b", string(langtag.AppendTag(nil, "ja")), string(langtag.AppendCancel(nil))})
	rapid.Check(t, func(t *rapid.T) {
		text := langtag.Split(strings.Join(rapid.SliceOf(piece).Draw(t, "text"), ""))
		var got []byte
		for piece := range Pieces(text, Unsafe, false, rapid.IntRange(1, 9).Draw(t, "size")) {
			got = append(got, piece...)
		}
		if want := appendText(nil, langtag.Join(text), Unsafe); string(got) != string(want) {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestLines(t *testing.T) {
	for text, want := range map[string]int{"a": 1, "a\n": 1, "a\r\n|\n": 1, "a\rb": 2, "a\r\nb\n": 2, "a\n|\n|b": 3, "\na": 2} {
		var runs []langtag.Run
		for run := range strings.SplitSeq(text, "|") {
			runs = append(runs, langtag.Run{Text: run})
		}
		if got := Lines(runs); got != want {
			t.Errorf("%q has %d lines, want %d", text, got, want)
		}
	}
}
