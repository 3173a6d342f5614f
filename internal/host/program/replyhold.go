package program

import (
	"bytes"
	"time"

	"gxterm/internal/sys/loop"
)

const (
	replyHoldPoll  = 2 * time.Millisecond
	replyHoldLimit = 250 * time.Millisecond
	maxHeldReplies = 4 << 10
)

// replyHold keeps back a reply of the kitty graphics protocol, and those after
// it, while the tty is still taking whole lines. The icat of kitty 0.26 asks
// first, and then discards its input as it makes the tty raw, so it would lose
// a prompt reply and wait ten seconds for another.
type replyHold struct {
	loop        *loop.Loop
	editedLines func() bool // the tty is in canonical mode
	send        func([]byte)

	held  []byte
	until time.Time
	timer *loop.Timer
}

func (h *replyHold) reply(data []byte) {
	if len(h.held) == 0 {
		if !bytes.HasPrefix(data, []byte("\x1b_G")) {
			h.send(data)
			return
		}
		h.until = time.Now().Add(replyHoldLimit)
	}
	h.held = append(h.held, data...)
	h.release()
}

func (h *replyHold) release() {
	h.timer.Stop()
	if len(h.held) < maxHeldReplies && time.Now().Before(h.until) && h.editedLines() {
		h.timer = h.loop.After(replyHoldPoll, h.release)
		return
	}
	h.send(h.held)
	h.held = nil
}
