package outline

import (
	"fmt"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode"

	"gxterm/internal/font/fontfile"
	"gxterm/internal/unicode/script"
	"gxterm/internal/unicode/width"
	"gxterm/langtag"
	"gxterm/test/catalogue"
	"gxterm/test/xtest"
)

func scriptOfText(text string) *script.Script {
	first := []rune(text)[0]
	if unicode.Is(unicode.Cyrillic, first) {
		return script.Cyrillic
	}
	return script.Of(first)
}

func wordIn(lang langtag.Tag, text string) WordQuery {
	return WordQuery{Text: []rune(text), WordStyle: WordStyle{Script: scriptOfText(text), Lang: lang}}
}

// wordsOf9x18 draws as the default core font's fallback does.
func wordsOf9x18(t *testing.T, fonts ...xtest.Fonts) *Words {
	xtest.OnlyFonts(t, fonts...)
	return ForCell(Metrics{Width: 9, Height: 18, Ascent: 14}, Request{Warn: func(m string) { t.Error(m) }}).NewWords()
}

// catalogueWords returns up to a thousand different words of a language's own script.
func catalogueWords(t *testing.T, lang string) (words []string) {
	seen := map[string]bool{}
	apart := func(r rune) bool {
		return r != '\u200c' && r != '\u200d' && (r < 0x0590 || r >= 0x2000 || r == '।' || width.Of(r) > 0 && scriptOfText(string(r)) == nil)
	}
	for _, line := range catalogue.Lines(t, lang) {
		for word := range strings.FieldsFuncSeq(line, apart) {
			if first := []rune(word)[0]; !seen[word] && len(words) < 1000 && width.Of(first) > 0 && len([]rune(word)) > 1 && !isDigits(word) {
				seen[word], words = true, append(words, word)
			}
		}
	}
	return words
}

func isDigits(word string) bool {
	return strings.ContainsAny(word, "٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹")
}

func glyphList(glyphs []fontfile.Placed) string {
	var ids []string
	for _, g := range glyphs {
		ids = append(ids, fmt.Sprint(g.ID))
	}
	return "[" + strings.Join(ids, "|") + "]"
}

func TestWordsAreShapedAsHarfBuzzDoes(t *testing.T) {
	w := wordsOf9x18(t, xtest.DejaVu, xtest.NotoCore)
	// Lao and Thaana have only the names of countries.
	for _, lang := range strings.Fields("ar fa ur he hi mr ne bn gu pa or ta te kn ml si th lo km my dz dv") {
		words := catalogueWords(t, lang)
		got := map[string][][2]string{} // the words and their glyphs, by font file
		for _, word := range words {
			q := wordIn(langtag.Tag(lang), word)
			if ch, _ := w.shape(q); ch != nil {
				got[ch.entry.Path] = append(got[ch.entry.Path], [2]string{word, glyphList(w.glyphs)})
			} else if !slices.ContainsFunc(q.Text, func(r rune) bool { s := scriptOfText(string(r)); return s != nil && s != q.Script }) {
				t.Errorf("%s: no face has %+q", lang, word)
			}
		}
		for path, shaped := range got {
			compareWithHarfBuzz(t, path, lang, shaped)
		}
		t.Logf("%s: %d words in %d fonts", lang, len(words), len(got))
	}
}

func compareWithHarfBuzz(t *testing.T, path, lang string, shaped [][2]string) {
	var input strings.Builder
	for _, pair := range shaped {
		input.WriteString(pair[0] + "\n")
	}
	cmd := exec.Command("hb-shape", "--language="+lang, "--no-glyph-names", "--no-positions", "--no-clusters", "--remove-default-ignorables", path)
	cmd.Stdin = strings.NewReader(input.String())
	out, err := cmd.Output()
	want := strings.Fields(string(out))
	if err != nil || len(want) != len(shaped) {
		t.Fatalf("hb-shape (of the package libharfbuzz-bin) shaped %d of %d words: %v", len(want), len(shaped), err)
	}
	for i, pair := range shaped {
		if pair[1] != want[i] {
			t.Errorf("%s: %s (%+q) has the glyphs\n%s, and from hb-shape\n%s", lang, pair[0], pair[0], pair[1], want[i])
		}
	}
}

func drawWord(t *testing.T, w *Words, q WordQuery, width int) Bitmap {
	t.Helper()
	b, ok := w.Draw(q, width)
	if !ok || b.Width == 0 {
		t.Fatalf("%s was not drawn", string(q.Text))
	}
	return b
}

// longestStroke returns the most pixels in a row that are all at least half covered.
func longestStroke(b Bitmap) (longest int) {
	for row := range slices.Chunk(b.Pix, b.Width) {
		length := 0
		for _, coverage := range row {
			if length++; coverage < 0x80 {
				length = 0
			}
			longest = max(longest, length)
		}
	}
	return longest
}

func TestHeadlinesAndJoinsAreUnbrokenAtAnyWidth(t *testing.T) {
	w := wordsOf9x18(t, xtest.DejaVu, xtest.NotoCore)
	for _, text := range []string{"कमलनयन", "কলকাতা", "ਕਰਨਾਟਕ", "ـبتنيـ"} {
		for cells := 3; cells < 9; cells++ {
			if b := drawWord(t, w, wordIn("", text), 9*cells); longestStroke(b) < b.Width-6 {
				t.Errorf("%s in %d cells is %d pixels wide, but its longest stroke has %d", text, cells, b.Width, longestStroke(b))
			}
		}
	}
}

func TestAWordHasItsNaturalSizeOrIsNarrowedToItsCells(t *testing.T) {
	w := wordsOf9x18(t, xtest.DejaVu, xtest.NotoCore)
	inCells := func(text string, cells int) Bitmap { return drawWord(t, w, wordIn("", text), 9*cells) }
	roomy, roomier, tight := inCells("கொடு", 8), inCells("கொடு", 12), inCells("கொடு", 3)
	if !reflect.DeepEqual(roomy, roomier) || roomy.Left > 1 {
		t.Errorf("with room to spare the word is %d and %d pixels wide, from %d", roomy.Width, roomier.Width, roomy.Left)
	}
	if tight.Width < 25 || tight.Left+tight.Width > 27 || tight.Height != roomy.Height {
		t.Errorf("in 27 pixels it is %d by %d, from %d", tight.Width, tight.Height, tight.Left)
	}
	if b := inCells("ܫܠܡܐ", 8); b.Left+b.Width < 70 {
		t.Errorf("a right-to-left word ends at pixel %d of 72", b.Left+b.Width)
	}
}

func TestVowelMarksStandClearOfTheLetterAndItsHamza(t *testing.T) {
	xtest.OnlyFonts(t, xtest.DejaVu)
	w := ForCell(Metrics{Width: 27, Height: 54, Ascent: 42}, Request{Warn: func(m string) { t.Error(m) }}).NewWords()
	for text, want := range map[string]int{"أ": 2, "أُ": 3, "أَ": 3, "إِ": 3, "لّ": 2} {
		b := drawWord(t, w, wordIn("", text), 27)
		// Each part that has a faint row above it is a layer of its own.
		layers, inked := 0, false
		for row := range slices.Chunk(b.Pix, b.Width) {
			was := inked
			if inked = slices.Max(row) > 0xC0; inked && !was {
				layers++
			}
		}
		if layers != want {
			t.Errorf("%s has %d layers, want %d", text, layers, want)
		}
	}
}

func TestLanguagesGetTheirOwnForms(t *testing.T) {
	w := wordsOf9x18(t, xtest.DejaVu, xtest.NotoCore, xtest.Vollkorn)
	for _, c := range []struct {
		text       string
		lang, base langtag.Tag
	}{
		{"۴", "ur", "fa"}, {"۷", "sd", "fa"}, {"ल", "mr", "hi"}, {"झ", "ne-NP", "hi"}, {"б", "sr", "ru"}, {"д", "bg", "ru"},
	} {
		ch, _ := w.shape(wordIn(c.lang, c.text))
		if ch == nil || w.glyphs[0].ID == ch.Glyph([]rune(c.text)[0]) {
			t.Errorf("%s in %s has no form of its own", c.text, c.lang)
		}
		if ch, _ = w.shape(wordIn(c.base, c.text)); w.glyphs[0].ID != ch.Glyph([]rune(c.text)[0]) {
			t.Errorf("%s in %s does not have the usual form", c.text, c.base)
		}
	}
}

func TestLigaturesComeOnlyOnRequest(t *testing.T) {
	xtest.OnlyFonts(t, xtest.FiraCode)
	changed := func(face, text string, ligatures bool) (cells string) {
		for _, g := range open(t, Request{Face: face}).NewWords().ShapeCode([]rune(text), WordStyle{Script: script.Code}, ligatures) {
			cells += map[bool]string{true: ".", false: "#"}[g == Usual]
		}
		return cells
	}
	for _, c := range []struct {
		face, text string
		ligatures  bool
		want       string
	}{
		{"Fira Code", "a!=0", true, ".##."},
		{"Fira Code", "a!=0", false, ""},
		{"Fira Code", "word", true, ""},
		{"Fira Code:fontfeatures=zero", "a!=0", false, "...#"},
		{"Fira Code:fontfeatures=-calt", "a!=0", true, ""},
	} {
		if got := changed(c.face, c.text, c.ligatures); got != c.want {
			t.Errorf("%+v changes the cells %q", c, got)
		}
	}
}
