package app

import (
	"gxterm/internal/x11/window"
	"gxterm/resources"
	"gxterm/term"
)

// titles passes the names that a program gives the window on to the server, at
// most once a frame however often they change.
type titles struct {
	window                *window.Window
	title, icon           string
	shownTitle, shownIcon string
}

func newTitles(cfg *resources.Window, w *window.Window, hooks *term.Hooks) *titles {
	t := &titles{window: w, title: cfg.Title, icon: cfg.IconName, shownTitle: cfg.Title, shownIcon: cfg.IconName}
	hooks.Title, hooks.IconName = t.setTitle, t.setIconName
	return t
}

func (t *titles) setTitle(title string)   { t.title = title }
func (t *titles) setIconName(name string) { t.icon = name }

func (t *titles) publish() {
	if t.title != t.shownTitle {
		t.shownTitle = t.title
		t.window.SetTitle(t.title)
	}
	if t.icon != t.shownIcon {
		t.shownIcon = t.icon
		t.window.SetIconName(t.icon)
	}
}
