package autolang

import (
	"strings"
	"testing"

	"gxterm/langtag"
	"gxterm/term"
)

type screen struct {
	*term.Terminal
	detector *Detector
	frame    term.Frame
}

func newScreen(cols, rows int, assumed langtag.Tag) *screen {
	return &screen{Terminal: term.New(term.Options{Cols: cols, Rows: rows, Scrollback: 1000}), detector: New(assumed)}
}

func (s *screen) print(text string) { _, _ = s.Write([]byte(strings.ReplaceAll(text, "\n", "\r\n"))) }

func (s *screen) rows(top term.Line) []langtag.Tag {
	s.Snapshot(&s.frame, top)
	return s.detector.Rows(s.Terminal, &s.frame)
}

// picture lists the languages of the rows on the screen, with - for none.
func (s *screen) picture() string {
	var words []string
	for _, tag := range s.rows(s.ScreenTop()) {
		if tag == "" {
			tag = "-"
		}
		words = append(words, string(tag))
	}
	return strings.TrimRight(strings.Join(words, " "), " -")
}

func TestLanguagesOfRows(t *testing.T) {
	tagged := langtag.Join([]langtag.Run{{Text: "한글", Lang: "ko"}})
	for _, c := range []struct {
		name       string
		assumed    langtag.Tag
		text, want string
	}{
		{"each line shows its own", "", "骨です\n뼈 骨\n这是骨头\n說明骨頭", "ja ko zh-CN zh-TW"},
		{"a character of one standard", "", "駅\n们\n說\nㄅ", "ja zh-CN zh-TW zh-TW"},
		{"an open line follows", "", "です\n直骨海角\nplain\n直骨", "ja ja - ja"},
		{"it follows the nearest", "", "です\n한\n直骨\n。", "ja ko ko ko"},
		{"but not what cannot fit", "", "这\n骨頭", "zh-CN zh-TW"},
		{"the assumed language", "ja-JP", "直骨\n这\n直骨", "ja-JP zh-CN zh-CN"},
		{"Han alone is Chinese", "en", "直骨", "zh-CN"},
		{"much Han alone is not Japanese", "", "です\n無法使用指定的目標", "ja zh-TW"},
		{"unless the user says so", "ja", "個人情報保護方針", "ja"},
		{"a variant of the assumed", "zh-HK", "說明", "zh-HK"},
		{"tagged text says nothing", "ja", tagged + "\n" + tagged + "骨", "- ja"},
		{"a wrapped line is one", "", "这\n" + strings.Repeat("直", 10) + "です", "zh-CN ja ja"},
		{"the scrollback counts", "", "です" + strings.Repeat("\n直骨", 100), "ja ja ja ja"},
		{"within reach", "", "です" + strings.Repeat("\n", reach+10) + "直骨", "- - - zh-CN"},
	} {
		s := newScreen(20, 4, c.assumed)
		s.print(c.text)
		if got := s.picture(); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestChangingALineChangesThoseThatFollowIt(t *testing.T) {
	s := newScreen(20, 4, "")
	s.print("です\n直骨")
	before := s.picture()
	s.print("\x1b[H한글")
	if after := s.picture(); before != "ja ja" || after != "ko ko" {
		t.Errorf("got %s and then %s", before, after)
	}
}

func TestTheCacheIsBounded(t *testing.T) {
	s := newScreen(20, 4, "")
	for range maxCached {
		s.print("です\n骨\n")
		s.rows(s.ScreenTop())
	}
	if n := len(s.detector.cache); n == 0 || n > maxCached {
		t.Errorf("%d rows are cached", n)
	}
}

func BenchmarkFrame(b *testing.B) {
	for name, line := range map[string]string{"decided": "日本語の文章です。", "open": "直骨 ------------ "} {
		b.Run(name, func(b *testing.B) {
			s := newScreen(120, 40, "")
			s.print(strings.Repeat(strings.Repeat(line, 3)+"\n", 1000))
			s.rows(s.ScreenTop())
			for b.Loop() {
				s.detector.Rows(s.Terminal, &s.frame)
			}
		})
	}
}
