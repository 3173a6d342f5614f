package window

import (
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
)

// userTimeGap is the least time between changes of _NET_WM_USER_TIME, each of
// which wakes the window manager.
const userTimeGap = 250 * time.Millisecond

// userTime is when the user last pressed a key or a button in the window. A
// window manager keeps the focus there if another window appears meanwhile.
type userTime struct {
	latest, published xproto.Timestamp
	gap               *loop.Timer
}

func (w *Window) noteUserTime(at xproto.Timestamp) {
	if w.userTime.latest = at; !w.userTime.gap.Pending() {
		w.conn.Loop.Post(w.publishUserTime) // The program gets its key first.
	}
}

func (w *Window) publishUserTime() {
	if u := &w.userTime; u.latest != u.published && !u.gap.Pending() {
		u.published = u.latest
		w.setNumbers(w.conn.Atom("_NET_WM_USER_TIME"), xproto.AtomCardinal, uint32(u.latest))
		u.gap = w.conn.Loop.After(userTimeGap, w.publishUserTime)
	}
}
