package view

import (
	"strings"
	"testing"

	"gxterm/internal/view/shaping"
	"gxterm/langtag"
)

func trimmed(picture string) string {
	rows := strings.Split(picture, "\n")
	for i := range rows {
		rows[i] = strings.TrimRight(rows[i], ".")
	}
	return strings.Join(rows, "\n")
}

func TestOrderByPhrase(t *testing.T) {
	for _, c := range []struct {
		name       string
		lang       langtag.Tag
		text, want string
	}{
		{"a sentence", "", "AB x.txt CD!", "!DC x.txt BA"},
		{"a line number", "", " 12 AB x CD!", " 12 !DC x BA"},
		{"a diff", "", "+AB x CD!", "+!DC x BA"},
		{"grep", "", "f.txt:3:AB x CD!", "f.txt:3:!DC x BA"},
		{"a commit", "", "f00d1e AB x CD!", "f00d1e !DC x BA"},
		{"a prompt", "", "me:~$ AB x CD!", "me:~$ !DC x BA"},
		{"a command's arguments", "", "$ cp AB x", "$ cp BA x"},
		{"a string", "", `say("AB x CD!", 1);`, `say("!DC x BA", 1);`},
		{"an element", "", "<p>AB x CD!</p>", "<p>!DC x BA</p>"},
		{"a comment", "", "/* AB x CD! */", "/* !DC x BA */"},
		{"a foreign word", "", "the word AB is short!", "the word BA is short!"},
		{"a Latin start", "", "x AB CD!", "x DC BA!"},
		{"which the language settles", "he", "x AB CD!", "!DC BA x"},
		{"as does a tag", "", tagged("he", "x AB CD!"), "!DC BA x"},
		{"in both ways", "", tagged("en", "AB is a word!"), "BA is a word!"},
		{"tabs", "", "name\tqty\tprice\r\nAB\t20\t300", "name....qty.....price\nBA......20......300"},
		{"ls", "", "AB  CD  x", "BA  DC  x"},
		{"two spaces in prose", "", "AB!  CD!", "!DC  !BA"},
		{"buttons", "", "< AB >   < CD >", "< BA >   < DC >"},
		{"a window list and a clock", "", "[0] 0:AB*     12:30", "[0] 0:*BA     12:30"},
		{"a search bar", "", "search: AB CD      1/3", "search: DC BA      1/3"},
		{"a wrap", "", "AB x CD EF AB CD EF AB CD x E!", "DC BA FE DC BA FE DC x BA\n !E x"},
		{"a program's own request", "", leftToRight + "AB x CD!  12", "BA x 12  !DC"},
	} {
		s := newScreen(25, 1+strings.Count(c.want, "\n"))
		s.fonts.language = c.lang
		if s.write(hebrew(c.text)); trimmed(s.picture()) != c.want {
			t.Errorf("%s: the screen is\n%s\nwant\n%s", c.name, trimmed(s.picture()), c.want)
		}
	}
}

func tagged(lang, text string) string {
	return "\U000E0001" + strings.Map(func(r rune) rune { return 0xE0000 + r }, lang) + text
}

func TestParagraphsMayBeAlignedAtTheRight(t *testing.T) {
	s := newScreen(12, 2)
	s.SetOrder(RightAligned)
	if s.write(hebrew("AB x CD!\r\nx: AB  12")); s.picture() != "....!DC x BA\nx: BA  12..." {
		t.Errorf("the screen is\n%s", s.picture())
	}
}

func TestArabicThatAProgramHasShapedIsShownRight(t *testing.T) {
	const (
		letters = "ةبتكملا"                                    // from left to right
		forms   = "\ufe94\ufe92\ufe98\ufedc\ufee4\ufedf\ufe8d" // the same
	)
	for name, c := range map[string]struct{ sent, want string }{
		"whiptail shapes and orders it":     {forms, forms},
		"and has a box around a short word": {"│\ufee2\ufecc\ufee7│", "│\ufee2\ufecc\ufee7│"},
		"a short word from vim":             {"\ufeea\ufedf", "له"},
		"vim shapes it backwards":           {"\ufe8e\ufee0\ufee4\ufedc\ufe98\ufe91\ufe93", letters},
		"a file has forms":                  {"\ufe8d\ufedf\ufee4\ufedc\ufe98\ufe92\ufe94", forms},
	} {
		s := newScreen(7, 1)
		s.write(c.sent)
		if got := strings.TrimRight(string(shaping.AppendText(nil, s.cells(0))), "\x00"); got != c.want {
			t.Errorf("%s: the row is %+q, want %+q", name, got, c.want)
		}
	}
}
