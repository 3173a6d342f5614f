package toplevel

import (
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/resources"
	"gxterm/term"
)

// Titles passes the names that a program gives the window on to the server, at
// most once a frame however often they change. For zIconBeep it marks the icon's
// name from the first output after iconifying until the window is back.
type Titles struct {
	needs                 TitlesNeeds
	title, icon           string
	shownTitle, shownIcon string
	iconified, marked     bool
}

type TitlesNeeds struct {
	Cfg    *resources.Terminal
	Conn   *xconn.Conn
	Window *window.Window
}

func NewTitles(needs TitlesNeeds, first *resources.Window, hooks *term.Hooks) *Titles {
	t := &Titles{needs: needs, title: first.Title, icon: first.IconName, shownTitle: first.Title, shownIcon: first.IconName}
	hooks.Title, hooks.IconName = t.setTitle, t.setIconName
	return t
}

func (t *Titles) setTitle(title string)   { t.title = title }
func (t *Titles) setIconName(name string) { t.icon = name }
func (t *Titles) WindowTitle() string     { return t.title }

func (t *Titles) Publish() {
	if t.title != t.shownTitle {
		t.shownTitle = t.title
		t.needs.Window.SetTitle(t.title)
	}
	icon := t.icon
	if t.marked {
		before, after, _ := strings.Cut(t.needs.Cfg.IconTitleFormat, "%s")
		icon = before + icon + after
	}
	if icon != t.shownIcon {
		t.shownIcon = icon
		t.needs.Window.SetIconName(icon)
	}
}

func (t *Titles) Handle(ev xconn.Event) bool {
	switch e := ev.Event.(type) {
	case xproto.UnmapNotifyEvent:
		t.iconified = t.iconified || e.Window == t.needs.Window.ID
	case xproto.MapNotifyEvent:
		if e.Window == t.needs.Window.ID {
			t.iconified, t.marked = false, false
			t.Publish()
		}
	}
	return false
}

func (t *Titles) FollowOutput() {
	if t.iconified && !t.marked && t.needs.Cfg.IconBeep != 0 {
		t.marked = true
		t.Publish()
		xproto.Bell(t.needs.Conn.X, int8(t.needs.Cfg.IconBeep))
	}
}
