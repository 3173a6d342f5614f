package tagfile

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gxterm/internal/view/autolang"
	"gxterm/langtag"
	"gxterm/term"
)

const scotland = "🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"

func markAll(m marker, pieces ...string) string {
	var out []byte
	for _, piece := range pieces {
		out = append(out, m.mark([]byte(piece))...)
	}
	return string(append(out, m.finish()...))
}

func TestWhereLanguagesAreStated(t *testing.T) {
	ko, carried := marker{lang: "ko"}, marker{lang: "ko", carry: true}
	for _, c := range []struct {
		name     string
		marker   marker
		in, want string
	}{
		{"each line", ko, "直\n\n骨\r\nend", "<ko>直<>\n\n<ko>骨<>\r\n<ko>end<>"},
		{"after a move", ko, "a^[2;3Hb^[1mc^Md", "<ko>a<>^[2;3H<ko>b^[1mc<>^M<ko>d<>"},
		{"not in a title", ko, "^]2;直\a^Pq^^]x\a骨^\\a", "^]2;直\a^Pq^^]x\a骨^\\<ko>a<>"},
		{"the stream's own tags win", ko, "<ja>a\nb<>c<ja>d^[He", "<ja>a<>\n<ja>b<ko>c<ja>d<>^[H<ko>e<>"},
		{"a flag stays whole", ko, scotland + "a", "<ko>" + scotland + "a<>"},
		{"an unfinished sequence", ko, "a^[3", "<ko>a<>^[3"},
		{"keep", marker{}, "a<ja>b<>c\n", "a<ja>b<>c\n"},
		{"keep under tmux", marker{carry: true}, "a<zh-TW>b\nc^[Hd", "a{zh-TW}b{}\n{zh-TW}c{}^[Hd"},
		{"after SGR under tmux", carried, "a^[mb^[38;5;58mc", "{ko}a{}^[m{ko}b{}^[38;5;58m{ko}c{}"},
		{"not over an underline colour", carried, "^[4;58;2;0;0;0ma^[1mb^[59mc", "^[4;58;2;0;0;0ma^[1mb^[59m{ko}c{}"},
	} {
		in := actual(c.in)
		for _, pieces := range [][]string{{in}, strings.Split(in, "")} {
			if got := readable(markAll(c.marker, pieces...)); got != c.want {
				t.Errorf("%s, in %d pieces: got %q, want %q", c.name, len(pieces), got, c.want)
			}
		}
	}
}

func TestGuessedLanguagesAreStated(t *testing.T) {
	want := "<ja>骨^[1mです<>\nplain\n<ja>直骨<>\n<zh-CN>请打开「<ja>ファイル<zh-CN>」菜单<>\t\t<ko>한글<>^[H<zh-CN>直骨<>"
	got := markAll(marker{guess: autolang.NewStream("")}, actual(strings.NewReplacer("<ja>", "", "<zh-CN>", "", "<ko>", "", "<>", "").Replace(want)))
	if readable(got) != want {
		t.Errorf("got %q, want %q", readable(got), want)
	}
}

// A terminal must show marked output just as the plain, but for its language.
func TestMarkingChangesOnlyTheLanguage(t *testing.T) {
	parts := strings.Split(actual("a|直|です|e\u0301| |\t|\r|\n|\b|^[H|^[2;4H|^[A|^[K|^[2J|^[1;4m|^[m|^[31m|^7|^8|^M|^[L|^[3b|^]2;骨\a|^[?1049h|^[?1049l|^[!p|"+scotland), "|")
	screen := func(output string) (cells []term.Cell) {
		terminal := term.New(term.Options{Cols: 10, Rows: 4})
		_, _ = terminal.Write([]byte(output))
		var f term.Frame
		terminal.Snapshot(&f, terminal.ScreenTop())
		for _, row := range f.Rows {
			cells = append(cells, row.Cells...)
		}
		return cells
	}
	for seed := range 2000 {
		pieces := rapid.SliceOfN(rapid.SampledFrom(parts), 1, 30).Example(seed)
		m := marker{lang: "zh-TW", carry: seed%2 == 0}
		if seed%3 == 0 {
			m.guess = autolang.NewStream("")
		}
		got, want := screen(markAll(m, pieces...)), screen(strings.Join(pieces, ""))
		for i, c := range got {
			if c.Rune == '直' && (c.Lang == "" || m.guess == nil && c.Lang != m.lang) && !slices.Contains(pieces, "\x1b[3b") {
				t.Fatalf("%q: cell %d is in %q", pieces, i, c.Lang)
			}
			got[i].Lang = langtag.Tag("")
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%q shows differently as %q", pieces, readable(markAll(m, pieces...)))
		}
	}
}
