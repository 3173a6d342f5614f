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
	actions.On(declared.ActionSetTheme, func(act resources.Action) { r.setTheme(act.Args) })
	actions.Do(declared.ActionSaveTheme, func() { r.save("theme", r.Theme()) })
	actions.Toggle(declared.ActionSavePreset, func() bool { return r.loaded.KeepsPreset }, func(on bool) {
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

// setTheme takes the name that follows the theme in use, round the end, or else the first.
// With no names it returns to the configured theme.
func (r *Reloader) setTheme(names []string) {
	session := r.needs.Session
	old := session.Theme
	if len(names) == 0 {
		session.Theme = ""
	} else {
		i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, r.Theme()) })
		if err := session.CheckTheme(names[(i+1)%len(names)]); err != nil {
			r.needs.Status.Refuse("no theme", err)
			return
		}
		session.Theme = names[(i+1)%len(names)]
	}
	if session.Theme != old {
		r.reload(isOldNews)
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
			r.reload(isOldNews)
			r.needs.Status.Show("Saved " + resource + ": " + value + " in " + notice.Path(path))
		})
	})
}
