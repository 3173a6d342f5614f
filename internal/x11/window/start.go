package window

import (
	"strconv"
	"strings"
	"time"

	"github.com/jezek/xgb/xproto"
)

const (
	// mapTime is how long a window manager gets to show a new window, and
	// framedTime how long once it has framed it. It may never: the window may
	// belong on another workspace.
	mapTime    = 2 * time.Second
	framedTime = 500 * time.Millisecond
)

// Map shows the window. With no window manager to read the states that it was
// created in, the window takes them itself.
func (w *Window) Map() {
	if len(w.options.States) > 0 && !w.managed() {
		w.SetStates(true, w.options.States...)
	}
	xproto.MapWindow(w.conn.X, w.ID)
	w.endStartup()
}

// WhenSized follows Map, and runs a task once the window has its first true
// size: at once where nobody has a say in that, and otherwise when it is shown.
func (w *Window) WhenSized(task func()) {
	o := &w.options
	if o.Iconic || !w.conn.HasWindowManager() && o.Into == 0 && len(o.States) == 0 {
		task()
		return
	}
	w.whenSized = task
	w.limitSizing(mapTime)
}

func (w *Window) limitSizing(limit time.Duration) {
	if w.whenSized != nil {
		w.sizing.Stop()
		w.sizing = w.conn.Loop.After(limit, w.sized)
	}
}

func (w *Window) sized() {
	if task := w.whenSized; task != nil {
		w.whenSized = nil
		w.sizing.Stop()
		task()
	}
}

// describeStartup ties the window to its launch, so that it opens on that
// workspace and gets the focus only if the user has not gone on to other work.
func (w *Window) describeStartup() {
	id := w.options.StartupID
	if id == "" {
		return
	}
	w.conn.PrefetchAtoms("_NET_STARTUP_ID", "_NET_STARTUP_INFO_BEGIN", "_NET_STARTUP_INFO")
	w.setText(w.conn.Atom("_NET_STARTUP_ID"), w.conn.Atom("UTF8_STRING"), []byte(id))
	if i := strings.LastIndex(id, "_TIME"); i >= 0 {
		if at, err := strconv.ParseUint(id[i+len("_TIME"):], 10, 32); err == nil && at != 0 {
			w.userTime.latest = xproto.Timestamp(at)
			w.publishUserTime()
		}
	}
}

// endStartup tells the launcher to stop its feedback, in the messages of the
// freedesktop.org startup notification protocol.
func (w *Window) endStartup() {
	if w.options.StartupID == "" {
		return
	}
	text := `remove: ID="` + strings.NewReplacer(`"`, `\"`, `\`, `\\`).Replace(w.options.StartupID) + "\"\x00"
	for kind := "_NET_STARTUP_INFO_BEGIN"; text != ""; kind = "_NET_STARTUP_INFO" {
		var part [20]byte
		text = text[copy(part[:], text):]
		e := xproto.ClientMessageEvent{Format: 8, Window: w.ID, Type: w.conn.Atom(kind), Data: xproto.ClientMessageDataUnionData8New(part[:])}
		xproto.SendEvent(w.conn.X, false, w.conn.Screen.Root, xproto.EventMaskPropertyChange, string(e.Bytes()))
	}
}

// Withdraw takes the window off the screen for good, ICCCM 4.1.4. The false
// event reaches a window manager that has it as an icon, and so unmapped.
func (w *Window) Withdraw() {
	xproto.UnmapWindowChecked(w.conn.X, w.ID) // It may have been destroyed, and that error is dropped.
	if w.options.Into == 0 {
		w.tellManager(xproto.UnmapNotifyEvent{Event: w.conn.Screen.Root, Window: w.ID})
	}
}
