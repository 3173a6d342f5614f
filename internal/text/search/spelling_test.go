package search

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/term"
)

// found returns the text of each match of q in output.
func found(t rapid.TB, output string, q Query) (texts []string) {
	screen := terminal(output)
	for _, match := range finder(t, screen, q).Within(screen.FirstLine(), screen.LastLine()) {
		runs, _ := textsel.Extract(screen, match, false, 1<<20)
		texts = append(texts, langtag.Join(runs))
	}
	return texts
}

// Each output is words. The query finds those that are wanted, whole and as they were printed.
func TestSpellings(t *testing.T) {
	nfd := norm.NFD.String
	for _, c := range []struct{ query, wanted, others string }{
		{"résumé", "résumé RÉSUMÉ " + nfd("résumé"), "resume rèsumè"},
		{nfd("résumé"), "résumé " + nfd("résumé"), "resume"},
		{"resume", "resume résumé " + nfd("Résumé"), ""},
		{"Résume", "Résumé", "résumé Resumé"},
		{"viêt", "viêt việt vie\u0302\u0323t", "viet viẹt"},
		{"사진", "사진 " + nfd("사진"), "사짅 " + nfd("사짅")},
		{nfd("사"), "사 " + nfd("사"), "산 " + nfd("산")},
		{"データ", "データ ﾃﾞｰﾀ " + nfd("データ"), "テータ " + nfd("デーダ")},
		{"テ", "テ ﾃ", "デ ﾃﾞ " + nfd("デ")},
		{"ﾃﾞｰﾀ", "ﾃﾞｰﾀ", "データ"},
		{"abc12", "abc12 ＡＢＣ１２", ""},
		{"ａｂ", "ａｂ ＡＢ", "ab"},
		{"كتب", "كتب كَتَبَ كـتـب ﻛﺘﺐ", "كاتب"},
		{"كَتَبَ", "كَتَبَ", "كتب كُتُبٌ"},
		{"نمیتوان", "نمیتوان نمی\u200cتوان", ""},
		{"نمی\u200cتوان", "نمی\u200cتوان", "نمیتوان"},
		{"שלום", "שלום שָׁלוֹם", ""},
		{"еще", "еще ещё ЕЩЁ", ""},
		{"мои", "мои", "мой " + nfd("мой")},
		{"कम", "कम क\u093cम", "काम कुम क्म"},
		{"strasse", "strasse Straße", ""},
		{"'x'", "'x' ‘x’", ""},
		{"=", "=", "≠ " + nfd("≠")},
		{"\u0301", "e\u0301", "e"},
	} {
		if got := found(t, c.others+" "+c.wanted, Query{Text: c.query}); !slices.Equal(got, strings.Fields(c.wanted)) {
			t.Errorf("%+q finds %+q, want %+q", c.query, got, c.wanted)
		}
	}
}

func TestCanonicalEquivalentsFindEachOther(t *testing.T) {
	bases := rapid.SampledFrom([]rune("aeÅéệиЙㄱ가각テデﾃاآक\u0958\u0b94ΐ\uf900\u2126≠"))
	marks := rapid.SampledFrom([]rune("\u0301\u0323\u0306\u3099\u064e\u0651\u093c\u094d\u0e38\u0e3a\u0e48\u11a8\u200d"))
	letter := rapid.Custom(func(t *rapid.T) string {
		return string(bases.Draw(t, "base")) + string(rapid.SliceOfN(marks, 0, 2).Draw(t, "marks"))
	})
	rapid.Check(t, func(t *rapid.T) {
		word := strings.Join(rapid.SliceOfN(letter, 1, 5).Draw(t, "letters"), "")
		spellings := []string{word, norm.NFC.String(word), norm.NFD.String(word)}
		for _, spelling := range spellings {
			q := Query{spelling, rapid.Bool().Draw(t, "regex")}
			if got := found(t, strings.Join(spellings, " "), q); !slices.Equal(got, spellings) {
				t.Fatalf("%+q finds %+q, want %+q", q.Text, got, spellings)
			}
		}
	})
}

// icuKeys prints for each line the key by which ICU's search, which browsers use, compares it.
const icuKeys = `import icu, sys
collator = icu.Collator.createInstance(icu.Locale("en@collation=search"))
collator.setStrength(icu.Collator.PRIMARY)
collator.setAttribute(icu.UCollAttribute.NORMALIZATION_MODE, icu.UCollAttributeValue.ON)
for line in sys.stdin.buffer:
    print(collator.getSortKey(line[:-1].decode()).hex())
`

// ICU judges both ways: it must take each character for the same as its key, and
// in the alphabets listed it must not take a letter for a plain one that is not its key.
func TestKeysAgreeWithICU(t *testing.T) {
	var texts []string
	for _, block := range [][2]rune{
		{0x21, 0x17f}, {0x300, 0x362}, {0x386, 0x3ce}, {0x400, 0x45f}, {0x591, 0x5ea}, {0x621, 0x670}, {0x900, 0xe7f},
		{0x1e00, 0x1fff}, {0x200b, 0x200f}, {0x3041, 0x30ff}, {0xf900, 0xfa6d}, {0xfb00, 0xfb06}, {0xfe80, 0xfef4}, {0xff01, 0xff9f},
	} {
		for r := block[0]; r <= block[1]; r++ {
			if text := string(r); unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.Cf) {
				texts = append(texts, text, newLetter(text, anyCase).key)
			}
		}
	}
	cmd := exec.Command("/usr/bin/python3", "-c", icuKeys)
	cmd.Stdin = strings.NewReader(strings.Join(texts, "\n") + "\n")
	out, err := cmd.CombinedOutput()
	theirs := strings.Fields(string(out))
	if err != nil || len(theirs) != len(texts) {
		t.Fatalf("ICU (python3-icu): %v: %.300s", err, out)
	}
	plainest := map[string]string{} // our first key for each of theirs
	for i := 0; i < len(texts); i += 2 {
		text, key, r := texts[i], texts[i+1], []rune(texts[i])[0]
		if theirs[i] != theirs[i+1] {
			t.Errorf("%s (%+q) is found by %+q, but not in ICU", text, text, key)
		}
		if unicode.IsLetter(r) && unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Hebrew, unicode.Han) {
			if other, seen := plainest[theirs[i]]; !seen {
				plainest[theirs[i]] = key
			} else if other != key {
				t.Errorf("%s (%+q) is found by %q only in ICU", text, text, other)
			}
		}
	}
}

func TestRegularExpressions(t *testing.T) {
	for _, c := range []struct{ output, expr, want string }{
		{"a1 B22 c", `[a-c]\d+`, "a1|B22"},
		{"a1 B22", `[A-C]\d+`, "B22"},
		{"xa XB", `x\S`, "xa|XB"},
		{"a直す", `A?\p{Han}`, "直"},
		{"A直す", `a\p{Han}`, "A直"},
		{"ab 3456789ab\nab", `^ab`, "ab|ab"},
		{"012345678ax\nba", `.a$`, "ba"},
		{"error: 12345 more", `\d+`, "12345"},
		{"aaa", `aa`, "aa"},
		{"bab", `a*`, "a"},
		{"cafe\u0301 cafe", `caf[é]`, "cafe\u0301"},
	} {
		if got := strings.Join(found(t, c.output, Query{c.expr, true}), "|"); got != c.want {
			t.Errorf("%s finds %q in %q, want %q", c.expr, got, c.output, c.want)
		}
	}
	for expr, want := range map[string]string{"(a": "missing closing )", "(a{30}b){33}": "expression too large"} {
		if f, err := New(terminal("(a"), Query{expr, true}); fmt.Sprint(err) != want || !f.isEmpty() {
			t.Errorf("%s: got %v, want %s", expr, err, want)
		}
	}
}

// The lines are far longer than what is read for a regular expression at one time.
func TestARegularExpressionFindsTheSameFromEverywhere(t *testing.T) {
	screen := term.New(term.Options{Cols: 100, Rows: 4, Scrollback: 1000})
	_, _ = screen.Write([]byte(strings.Repeat(strings.Repeat("<"+strings.Repeat("x", 333)+">", 30)+"\r\n", 3)))
	for expr, want := range map[string]int{`<x+>`: 90, `^<`: 3, `>$`: 3, `.+`: 3} {
		s := Start(screen, screen.Cursor())
		if err := s.Find(Query{expr, true}, Older); err != nil {
			t.Fatal(err)
		}
		all := s.Within(screen.FirstLine(), screen.LastLine())
		if len(all) != want {
			t.Fatalf("%s has %d matches, want %d", expr, len(all), want)
		}
		for i := range want {
			wantCount(t, s, fmt.Sprint(i+1, " of ", want))
			if match, _ := s.Match(); match != all[want-1-i] || !slices.Contains(s.Within(match.End.Line, match.End.Line), match) {
				t.Fatalf("%s: step %d is at %v, want %v", expr, i, match, all[want-1-i])
			}
			s.Step(Older)
		}
	}
}

func TestHistory(t *testing.T) {
	var h History
	for _, q := range []Query{{"a", false}, {"b", true}, {}, {"c", false}, {"a", false}} {
		h.Add(q)
	}
	q, got := Query{Text: "typed"}, ""
	for _, way := range []Direction{Newer, Older, Older, Older, Older, Newer, Newer, Newer} {
		var ok bool
		q, ok = h.Step(q, way)
		got += fmt.Sprint(q, ok, " ")
	}
	const want = "{typed false} false {a false} true {c false} true {b true} true {b true} false {c false} true {a false} true {typed false} true "
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestLowerASCIITouchesOnlyCapitals(t *testing.T) {
	for b := range 256 {
		text, want := slices.Repeat([]byte{byte(b)}, 9), byte(b)
		if 'A' <= b && b <= 'Z' {
			want += 'a' - 'A'
		}
		if lowerASCII(text); !slices.Equal(text, slices.Repeat([]byte{want}, 9)) {
			t.Errorf("%#x becomes %x", b, text)
		}
	}
}
