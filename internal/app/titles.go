package app

import (
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// titles passes the names that a program gives the window on to the server, at
// most once a frame however often they change. For zIconBeep it marks the icon's
// name from the first output after iconifying until the window is back.
type titles struct {
	titlesNeeds
	title, icon           string
	shownTitle, shownIcon string
	iconified, marked     bool
}

type titlesNeeds struct {
	cfg    *resources.Terminal
	conn   *xconn.Conn
	window *window.Window
}

func newTitles(needs titlesNeeds, first *resources.Window, hooks *term.Hooks) *titles {
	t := &titles{titlesNeeds: needs, title: first.Title, icon: first.IconName, shownTitle: first.Title, shownIcon: first.IconName}
	hooks.Title, hooks.IconName = t.setTitle, t.setIconName
	return t
}

func (t *titles) setTitle(title string)   { t.title = title }
func (t *titles) setIconName(name string) { t.icon = name }
func (t *titles) windowTitle() string     { return t.title }

func (t *titles) publish() {
	if t.title != t.shownTitle {
		t.shownTitle = t.title
		t.window.SetTitle(t.title)
	}
	icon := t.icon
	if t.marked {
		before, after, _ := strings.Cut(t.cfg.IconTitleFormat, "%s")
		icon = before + icon + after
	}
	if icon != t.shownIcon {
		t.shownIcon = icon
		t.window.SetIconName(icon)
	}
}

func (t *titles) handle(ev xconn.Event) bool {
	switch e := ev.Event.(type) {
	case xproto.UnmapNotifyEvent:
		t.iconified = t.iconified || e.Window == t.window.ID
	case xproto.MapNotifyEvent:
		if e.Window == t.window.ID {
			t.iconified, t.marked = false, false
			t.publish()
		}
	}
	return false
}

func (t *titles) followOutput() {
	if t.iconified && !t.marked && t.cfg.IconBeep != 0 {
		t.marked = true
		t.publish()
		xproto.Bell(t.conn.X, int8(t.cfg.IconBeep))
	}
}
