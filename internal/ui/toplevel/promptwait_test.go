package toplevel

import (
	"testing"
	"testing/synctest"
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/term"
)

func TestADragWaitsOnlyForALineEditorAndOnlyUntilItHasDrawn(t *testing.T) {
	for name, c := range map[string]struct {
		before, answer string
		cols           int
		wait           time.Duration
	}{
		"a shell that draws":   {"\x1b[?2004h$ ", "\r\x1b[K$ ", 70, promptFinish},
		"one that sets titles": {"\x1b[?2004h$ ", "\x1b]0;title\a", 70, promptTimeout},
		"a command":            {"text", "", 70, 0},
		"a full-screen editor": {"\x1b[?2004;1049h", "", 70, 0},
		"the same width":       {"\x1b[?2004h$ ", "", 80, 0},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				arranged, start := false, time.Now()
				w := NewPromptWait(PromptWaitNeeds{loop.New(), term.New(term.Options{}), func() { arranged = true }})
				w.needs.Term.WriteUntil([]byte(c.before), nil)
				w.needs.Term.Resize(c.cols, 20)
				w.Resized()
				w.needs.Term.WriteUntil([]byte(c.answer), nil)
				w.FollowOutput()
				if w.Holds() {
					w.needs.Loop.RunUntil(func() bool { return arranged }, time.Minute)
				}
				if got := time.Since(start); got != c.wait || w.Holds() {
					t.Errorf("the next step waited %v, want %v", got, c.wait)
				}
			})
		})
	}
}
