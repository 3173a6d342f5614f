package langtag

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// spell turns a readable picture into tag characters: what is between { and }
// is shifted, with ^ for U+E0001, $ for U+E007F and # for the unassigned U+E0002.
func spell(picture string) string {
	var out []rune
	shifted := false
	for _, r := range picture {
		switch {
		case r == '{' || r == '}':
			shifted = r == '{'
		case !shifted:
			out = append(out, r)
		case strings.ContainsRune("^$#", r):
			out = append(out, tagBase+map[rune]rune{'^': beginTag, '$': cancelTag, '#': 2}[r])
		default:
			out = append(out, tagBase+r)
		}
	}
	return string(out)
}

var scanCases = []struct{ name, in, want string }{
	{"a tag", "a{^ja}b", "a[ja]b"},
	{"case and underscore", "{^ZH_hant_tw}a", "[zh-Hant-TW]a"},
	{"a control ends a tag", "{^ko}\na", "[ko]\na"},
	{"a tag ends a tag", "{^ja^ko}a", "[ja][ko]a"},
	{"an unassigned character ends a tag", "{^ja#x}a", "[ja]a"},
	{"an unfinished tag", "a{^ja}", "a"},
	{"cancel alone", "a{$}b", "a[]b"},
	{"cancel after U+E0001", "a{^$}b", "a[]b"},
	{"cancel straight after a tag", "{^ja$}b", "[]b"},
	{"empty", "{^}a", "a"},
	{"malformed", "{^j a}a{^ja-}b{^-ja}c{^1a}d{^j}e{^ja--JP}f{^ninechars}g{^x}h", "abcdefgh"},
	{"private use", "{^X-AB}a", "[x-ab]a"},
	{"35 characters", "{^en-aaaaaaa-bbbbbbb-ccccccc-dddddddd}a", "[en-aaaaaaa-bbbbbbb-ccccccc-dddddddd]a"},
	{"36 characters", "{^en-aaaaaaa-bbbbbbb-cccccccc-dddddddd}a", "a"},
	{"too long to count in a byte", "{^" + strings.Repeat("a", 256) + "ja}a", "a"},
	{"stray characters", "a{hidden}b", "ab"},
	{"Scotland", "🏴{gbsct$}a", "🏴<gbsct$>a"},
	{"Texas and Tokyo", "🏴{ustx$}🏴{jp13$}", "🏴<ustx$>🏴<jp13$>"},
	{"a flag ends a tag", "{^ja}🏴{gbwls$}a", "[ja]🏴<gbwls$>a"},
	{"no such place", "🏴{gbxyz$}🏴{sudo$}🏴{gb$}🏴{ustx $}🏴{GBSCT$}", "🏴🏴🏴🏴🏴"},
	{"a long flag", "🏴{gbsct" + strings.Repeat("x", 256) + "$}a", "🏴a"},
	{"an unclosed flag", "🏴{gbsct}a", "🏴a"},
	{"text after a flag", "🏴{gbsct$more}a", "🏴<gbsct$>a"},
	{"a plain black flag", "🏴{^ja}🏴{$}🏴\u200D☠", "🏴[ja]🏴[]🏴\u200D☠"},
}

// A transcript shows text as it is, languages in [ ] and the rest of flags in < >.
type transcript struct {
	Scanner
	out string
}

func (tr *transcript) event(e Event) {
	switch e {
	case Language:
		tr.out += "[" + string(tr.Bytes()) + "]"
	case Cancel:
		tr.out += "[]"
	case Flag:
		ascii := strings.Map(func(r rune) rune { return r - tagBase }, string(tr.AppendFlag(nil)))
		tr.out += "<" + strings.ReplaceAll(ascii, "\x7F", "$") + ">"
	}
}

func (tr *transcript) feed(r rune) {
	if tr.Active() || IsTagChar(r) || r == BlackFlag {
		tr.event(tr.Feed(r))
	}
	if !IsTagChar(r) {
		tr.out += string(r)
	}
}

func byCharacter(in string) string {
	var tr transcript
	for _, r := range in {
		tr.feed(r)
	}
	return tr.out
}

// byChunk uses Scan wherever it can, never showing it more than size bytes.
func byChunk(in string, size int) string {
	var tr transcript
	for in != "" {
		n, event := tr.Scan([]byte(in[:min(size, len(in))]))
		tr.event(event)
		if n == 0 {
			var r rune
			r, n = utf8.DecodeRuneInString(in)
			tr.feed(r)
		}
		in = in[n:]
	}
	return tr.out
}

func TestScanning(t *testing.T) {
	for _, c := range scanCases {
		if got := byCharacter(spell(c.in)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
		for size := 1; size < 40; size++ {
			if got := byChunk(spell(c.in), size); got != c.want {
				t.Errorf("%s, %d bytes at a time: got %q, want %q", c.name, size, got, c.want)
			}
		}
	}
}

func TestSplit(t *testing.T) {
	got := Split(spell("a{^ja}直{hide}{^JA}🏴{gbsct$}骨{^fr^ko}海{^no good}角{$}z{^de}"))
	want := []Run{{"a", ""}, {spell("直🏴{gbsct$}骨"), "ja"}, {"海角", "ko"}, {"z", ""}}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStrippingCannotAssembleATagCharacter(t *testing.T) {
	if got, want := Strip("\xF3\xA0"+spell("{x}")+"\x81\xA1"), strings.Repeat("\uFFFD", 4); got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
}

func TestJoin(t *testing.T) {
	got := Join([]Run{{"a", ""}, {"直", "ja"}, {"", "fr"}, {"骨", "ja"}, {"b", ""}, {"海", "zh-TW"}})
	if want := spell("a{^ja}直骨{^$}b{^zh-TW}海{^$}"); got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
}

func FuzzScanner(f *testing.F) {
	for _, c := range scanCases {
		f.Add(c.in, true, uint8(7))
		f.Add(spell(c.in), false, uint8(200))
	}
	f.Fuzz(func(t *testing.T, in string, isPicture bool, size uint8) {
		if isPicture {
			in = spell(in)
		}
		if slow, fast := byCharacter(in), byChunk(in, int(size)+1); slow != fast {
			t.Fatalf("Feed gives %q, but Scan gives %q", slow, fast)
		}
		runs := Split(in)
		if again := Split(Join(runs)); !slices.Equal(runs, again) {
			t.Fatalf("%q, joined and split, is %q", runs, again)
		}
		for _, run := range runs {
			if run.Text == "" || Strip(run.Text) != run.Text || canonical(string(run.Lang)) != run.Lang {
				t.Fatalf("run %+q is empty, hides text or has a malformed tag", run)
			}
		}
		if tag, err := Parse(in); err == nil && canonical(string(tag)) != tag {
			t.Fatalf("Parse gives the malformed tag %q", tag)
		}
	})
}

// churn returns a function that scans one tagged line in each of n languages.
func churn(policy Policy, n int) func() {
	var lines [][]byte
	for i := range n {
		lines = append(lines, append(AppendTag(nil, Tag(fmt.Sprintf("%c%c-CN", 'a'+i/26, 'a'+i%26))), "直"...))
	}
	var scanner Scanner
	cache := Cache{Policy: policy}
	return func() {
		for _, line := range lines {
			if _, event := scanner.Scan(line); event == Language {
				slot, _ := cache.Use(scanner.Bytes())
				cache.Count(slot, 60)
				cache.Tag(slot)
			}
		}
	}
}

func TestChurnDoesNotAllocate(t *testing.T) {
	for _, policy := range []Policy{LRU, Smart} {
		if n := testing.AllocsPerRun(5, churn(policy, 200)); n != 0 {
			t.Errorf("policy %d: %v allocations", policy, n)
		}
	}
}

func BenchmarkTag(b *testing.B) {
	for _, c := range []struct {
		name      string
		policy    Policy
		languages int
	}{{"cached", LRU, 4}, {"lru", LRU, 200}, {"smart", Smart, 200}} {
		b.Run(c.name, func(b *testing.B) {
			run := churn(c.policy, c.languages)
			for i := 0; i < b.N; i += c.languages {
				run()
			}
		})
	}
}
