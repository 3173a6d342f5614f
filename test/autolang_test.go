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
