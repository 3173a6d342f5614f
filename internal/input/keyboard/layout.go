package keyboard

import (
	"os"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

// Extension is the X extension that NewLayout looks up. Prefetching it saves a
// round trip.
const Extension = "XKEYBOARD"

// Layout follows the server's keymap. It asks for the map at the start and
// whenever it changes, and never waits for the answer. The active group needs
// no following, since each key event carries it.
type Layout struct {
	conn   *xconn.Conn
	warn   func(error)
	keymap *Keymap
	xkb    xconn.Extension // zero when the core mapping is used

	asked, answered int // counts of keymap requests
	waiting         []waiter
}

type waiter struct {
	request int
	task    func()
}

// NewLayout starts to load the keymap. Call it before mapping a window, because
// the server leaves the group out of key events until then. As with Xlib, the
// environment variable XKB_DISABLE selects the core mapping.
func NewLayout(conn *xconn.Conn, warn func(error)) *Layout {
	l := &Layout{conn: conn, warn: warn, keymap: new(Keymap)}
	if xkb, ok := conn.Extension(Extension); ok && os.Getenv("XKB_DISABLE") == "" {
		l.xkb = xkb
		startXKB(conn, xkb.Major)
	}
	conn.Handle(l.handle)
	l.reload()
	return l
}

// Keymap returns the newest keymap. It has no keys until the first has arrived.
func (l *Layout) Keymap() *Keymap { return l.keymap }

// WhenCurrent runs task once Keymap reflects every change announced so far:
// at once, unless a map is on its way. Tasks run in the order given.
func (l *Layout) WhenCurrent(task func()) {
	if l.answered == l.asked {
		task()
		return
	}
	l.waiting = append(l.waiting, waiter{l.asked, task})
}

func (l *Layout) handle(ev xconn.Event) bool {
	const newKeyboardNotify, mapNotify = 0, 1
	switch ev := ev.Event.(type) {
	case xproto.MappingNotifyEvent:
		if ev.Request != xproto.MappingPointer {
			l.reload()
		}
		return true
	case xconn.ExtensionEvent:
		if ev.Code() == l.xkb.FirstEvent && (ev[1] == newKeyboardNotify || ev[1] == mapNotify) {
			l.reload()
			return true
		}
	}
	return false
}

func (l *Layout) reload() {
	// Changes come in bursts, and a request that the server has yet to reach
	// will show them all.
	if l.asked-l.answered >= 2 {
		return
	}
	l.asked++
	if l.xkb.Major == 0 {
		l.askCore()
		return
	}
	getXKBMap(l.conn, l.xkb.Major).Then(func(reply []byte, err error) {
		var keymap *Keymap
		if err == nil {
			keymap, err = parseXKBMap(reply)
		}
		if err != nil {
			l.warn(err)
			l.askCore()
			return
		}
		l.install(keymap)
	})
}

func (l *Layout) askCore() {
	first, last := l.conn.Setup.MinKeycode, l.conn.Setup.MaxKeycode
	keysCookie := xproto.GetKeyboardMapping(l.conn.X, first, byte(last-first+1))
	xconn.Await(l.conn, xproto.GetModifierMapping(l.conn.X), func(mods *xproto.GetModifierMappingReply, modsErr error) {
		keymap := l.keymap
		if keys, err := keysCookie.Reply(); err == nil && modsErr == nil {
			keymap = coreKeymap(first, keys, mods)
		}
		l.install(keymap)
	})
}

func (l *Layout) install(keymap *Keymap) {
	l.keymap = keymap
	l.answered++
	for len(l.waiting) > 0 && l.waiting[0].request <= l.answered {
		task := l.waiting[0].task
		l.waiting = l.waiting[1:]
		task()
	}
}
