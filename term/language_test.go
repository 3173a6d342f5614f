package term

import (
	"strings"
	"testing"

	"gxterm/langtag"
)

func TestWhatEndsALanguage(t *testing.T) {
	check := func(list string, want langtag.Tag) {
		for control := range strings.SplitSeq(list, " ") {
			if got := start(t, 10, 4).write("␛[2;2H⟨ja⟩a" + control).Language(); got != want {
				t.Errorf("after %q the language is %q, want %q", control, got, want)
			}
		}
	}
	check("⟨⟩ \U000e007f ␛[A ␛[B ␛[C ␛[D ␛[E ␛[F ␛[G ␛[H ␛[I ␛[Z ␛[` ␛[a ␛[d ␛[e ␛[f ␛D ␛E ␛M ␛6 ␛8 ␛9 ␛[u "+
		"␛[L ␛[M ␛[r ␛[?6h ␛[?69h␛[s ␛#8 ␛[?1049l ␛[!p ␛c ␛[?2l␛H", "")
	check("\r \n \v \f \b \t ␛[1m ␛[m ␛[K ␛[2J ␛[X ␛[@ ␛[P ␛[S ␛[T ␛7 ␛[6n ␛]0;title\a 0123456789wrapped "+
		"\U000e0001\U000e0021x", "ja")
}

func TestTagsTakeNoCell(t *testing.T) {
	f := start(t, 10, 1).write("old\r⟨ko⟩foo\U000e0041\U000e0000!")
	f.screenIs("foo!")
	f.shows(showLanguage, "kkkk")
}

func TestAFlagIsOneClusterAndKeepsTheLanguage(t *testing.T) {
	const scotland = "🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f"
	f := start(t, 10, 1).write("⟨ja⟩" + scotland + "直")
	f.screenIs(scotland + "直")
	f.shows(showLanguage, "jj")
	f.cursorIs(1, 5)
}

func TestLanguagesStayWithTheirCells(t *testing.T) {
	for edit, want := range map[string]string{
		"␛[2G␛[@":            "j.jkk-||",
		"␛[G␛[P":             "jkk-||",
		"␛[T":                "|jjkk-|",
		"␛[1;2;1;3;1;3;1$v":  "jjkk-||jk",
		"␛[?69h␛[2;3s␛[2T":   "j..k-||.jk",
		"␛[?1049hx␛[?1049l":  "jjkk-||",
		"␛[1;1;1;5;1;4;7$r":  "jjkk-||",
		"␛[3G⟨zh-CN⟩x⟨ja⟩y!": "jjzjj||",
	} {
		start(t, 8, 3).write("⟨ja⟩ab⟨ko⟩cd⟨⟩e"+edit).shows(showLanguage, want)
	}
}

func TestTheSixteenthLanguageEvictsTheLeastRecentlyUsed(t *testing.T) {
	f := start(t, 20, 2).write("⟨ja⟩a⟨ko⟩b\r\n\n⟨ja⟩c⟨ko⟩d␛[?47h␛[H⟨ko⟩e⟨ja⟩f␛[2H")
	for lang := range strings.FieldsSeq("da de el en es fi fr it nl no pl pt ru") {
		f.write("⟨" + lang + "⟩x")
	}
	f.shows(showLanguage, "kj|ddeeeffinnppr")
	f.write("⟨tr⟩x").shows(showLanguage, "-j|ddeeeffinnpprt")
	f.write("␛[?47l").shows(showLanguage, "|j-")
	f.expect("scrollback", f.draw(f.FirstLine(), f.FirstLine(), showLanguage), "j-")
}

func TestSmartEvictionMergesVariantsFirst(t *testing.T) {
	f := start(t, 20, 2, func(o *Options) { o.Eviction = langtag.Smart }).write("⟨ja⟩a⟨en-GB⟩b⟨en-US⟩c\r\n")
	for lang := range strings.FieldsSeq("da de el es fi fr it nl no pl pt ru sv") {
		f.write("⟨" + lang + "⟩x")
	}
	f.expect("languages", string(f.cell(1).Lang+" "+f.cell(2).Lang+" "+f.cell(3).Lang), "ja en en")
}
