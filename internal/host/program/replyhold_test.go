package program

import (
	"testing"
	"time"

	"gxterm/internal/sys/loop"
)

func TestGraphicsRepliesWaitForARawTTY(t *testing.T) {
	const graphics, attributes = "\x1b_Gi=1;OK\x1b\\", "\x1b[?64c"
	for _, becomesRaw := range []bool{true, false} {
		l, canonical, sent := loop.New(), true, ""
		h := replyHold{loop: l, editedLines: func() bool { return canonical }, send: func(p []byte) { sent += string(p) }}
		for _, reply := range []string{attributes, graphics, attributes} {
			h.reply([]byte(reply))
		}
		if sent != attributes && time.Now().Before(h.until) {
			t.Errorf("%q is sent at once, want %q", sent, attributes)
		}
		canonical = !becomesRaw
		if !l.RunUntil(func() bool { return sent == attributes+graphics+attributes }, time.Minute) {
			t.Errorf("in the end %q is sent", sent)
		}
	}
}
