package app

// titles passes the names that a program gives the window on to the server, at
// most once a frame however often they change.
type titles struct {
	app                   *app
	title, icon           string
	shownTitle, shownIcon string
}

func newTitles(a *app) *titles {
	w := &a.cfg.Window
	return &titles{app: a, title: w.Title, icon: w.IconName, shownTitle: w.Title, shownIcon: w.IconName}
}

func (t *titles) setTitle(title string)   { t.title = title }
func (t *titles) setIconName(name string) { t.icon = name }

func (t *titles) publish() {
	if t.title != t.shownTitle {
		t.shownTitle = t.title
		t.app.window.SetTitle(t.title)
	}
	if t.icon != t.shownIcon {
		t.shownIcon = t.icon
		t.app.window.SetIconName(t.icon)
	}
}
