package test

import (
	"strings"
	"testing"

	"gxterm/test/xtest"
)

func TestAutoLanguageFollowsTheText(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko", "zh-CN", "zh-TW")
	w := s.Gxterm("-lang", "auto,ko")
	w.Write("骨\r\n骨です\r\n骨\r\n骨 这是\r\n骨 這樣嗎\r\n骨 한글\r\n" + tagFor("zh-CN") + "骨" + tagFor("") + "です\r\n")
	judge.wait(w, "ko ja ja zh-CN zh-TW ko zh-CN")

	// The third row does not change, but the line that it follows does.
	w.Write("\x1b[2;3H한글\x1b[8H")
	judge.wait(w, "ko ko ko")

	// The line that decides is in the scrollback.
	w.Write("これは\r\n" + strings.Repeat("骨\r\n", 60) + "end")
	w.WaitText("end")
	judge.wait(w, "ja ja ja")
}

func TestACopyStatesTheGuessedLanguage(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm()
	w.Write("直骨です │ 直骨 这是\r\nend")
	w.WaitText("end")
	paste := func(target string) string { return s.Run("xclip", "-o", "-t", target) }
	for _, c := range []struct {
		from, to   int
		html, text string
	}{{0, 4, `<span lang="ja">直骨</span>`, "\x1b$(B"}, {11, 15, `<span lang="zh-CN">直骨</span>`, "\x1b$(A"}} {
		w.Drag(c.from, 0, c.to, 0)
		s.WaitFor(c.html, func() bool {
			html, _ := s.Command("xclip", "-o", "-t", "text/html").Output()
			return strings.Contains(string(html), c.html)
		})
		if got := paste("COMPOUND_TEXT"); !strings.Contains(strings.ReplaceAll(got, ")", "("), c.text) {
			t.Errorf("COMPOUND_TEXT is %q, want the set %q", got, c.text)
		}
		if got := paste("UTF8_STRING"); got != "直骨" {
			t.Errorf("the plain copy is %+q", got)
		}
	}
}
