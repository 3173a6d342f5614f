package settings

import (
	"cmp"
	"slices"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/input/binding"
	"gxterm/internal/sys/notice"
	"gxterm/resources"
)

// bindChoices adds the actions that choose a theme, and that keep a choice for good.
func (r *Reloader) bindChoices(actions *binding.Actions) {
	actions.On(resources.ActionSetTheme, func(act resources.Action) { r.setTheme(act.Args) })
	actions.Do(resources.ActionSaveTheme, func() { r.save("theme", r.Theme()) })
	actions.Toggle(resources.ActionSavePreset, func() bool { return r.loaded.KeepsPreset }, func(on bool) {
		if on {
			r.save("preset", declared.ModernPreset)
		} else {
			r.save("preset", declared.NoPreset)
		}
	})
}

// Theme names the theme in use.
func (r *Reloader) Theme() string { return cmp.Or(r.needs.Session.Theme, r.loaded.Theme) }

// OwnThemes lists the user's own themes.
func (r *Reloader) OwnThemes() []string { return r.needs.Session.Themes() }

// setTheme is set-theme. Of a list of names it takes the one after the theme in use, or else the first.
func (r *Reloader) setTheme(names []string) {
	session, name := r.needs.Session, ""
	if len(names) > 0 {
		i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, r.Theme()) })
		name = names[(i+1)%len(names)]
		if err := session.CheckTheme(name); err != nil {
			r.needs.Status.Refuse("no theme", err)
			return
		}
	}
	if strings.EqualFold(name, r.loaded.Theme) {
		name = "" // The configured theme comes back with the user's changes to it.
	}
	if name != session.Theme {
		session.Theme = name
		r.reload(repeatNone)
	}
}

// save writes one resource to the settings file, which the other windows follow.
func (r *Reloader) save(resource, value string) {
	if r.saving { // Two at once could undo each other.
		r.needs.Status.Beep()
		return
	}
	r.saving = true
	write := r.needs.Session.Saver(resource, value)
	r.needs.Loop.Go(func() {
		path, err := write()
		r.needs.Loop.Post(func() {
			if r.saving = false; err != nil {
				r.needs.Status.Refuse("not saved", err)
				return
			}
			r.reload(repeatNone)
			r.needs.Status.Show("Saved " + resource + ": " + value + " in " + notice.Path(path))
		})
	})
}
