// Package settings keeps a running terminal in step with its resources: it
// follows the settings file and the server, switches themes, and saves choices.
package settings

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"gxterm/internal/config/declared"
	"gxterm/internal/config/merge"
	"gxterm/internal/input/binding"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/internal/sys/watch"
	"gxterm/resources"
)

const (
	// watchDelay puts off watching files. A process that has watched any takes
	// milliseconds longer to end, and a window that closes at once need not.
	watchDelay = 200 * time.Millisecond
	// serverDelay lets xrdb finish, since it may change two properties.
	serverDelay = 50 * time.Millisecond
)

// Reloader reads the resources again, and overwrites the terminal's one Config
// with them. A part that reads the Config through its pointer sees the new values
// at once. A part that keeps something made from them, such as a font, listens to OnReload.
type Reloader struct {
	needs    Needs
	loaded   resources.Loaded // the last load, whose Config lacks what menus and programs have switched since
	files    watch.Files
	settling *loop.Timer // runs from a change to the server's resources until the reload
	saving   bool

	// OnReload follows each change to the Config.
	OnReload event.Listeners
}

// Needs is what a Reloader may touch.
type Needs struct {
	Cfg      *resources.Config
	Session  *resources.Session
	Server   *Server
	Adjust   func(*resources.Config) // scales a new Config for the screen, as Cfg has been
	HasAlpha func() bool             // the window can be translucent
	Loop     *loop.Loop
	Status   notice.Board
}

// New starts to follow the files and the server. The session has been loaded once, with the result first.
func New(needs Needs, first resources.Loaded, actions *binding.Actions) *Reloader {
	r := &Reloader{needs: needs, loaded: first}
	unchanged := *needs.Cfg
	r.loaded.Config = &unchanged
	r.files = watch.Files{Loop: needs.Loop, Changed: func() { r.reload(r.isAboutFiles) }}
	r.warnUnwatched(r.files.Follow(first.Files))
	needs.Server.watch(r.followServer)
	needs.Loop.After(watchDelay, func() { r.warnUnwatched(r.files.Start()) })
	if faults := slices.DeleteFunc(slices.Clone(first.Warnings), func(w resources.Warning) bool { return !r.isAboutFiles(w) }); len(faults) > 0 {
		needs.Status.Show(summary(faults))
	}
	actions.Do(resources.ActionReload, func() {
		if !r.reload(func(resources.Warning) bool { return true }) {
			needs.Status.Show("No setting has changed")
		}
	})
	r.bindChoices(actions)
	return r
}

func (r *Reloader) warnUnwatched(err error) {
	if err != nil {
		notice.Warn(fmt.Errorf("a change to the settings file will need a reload: %w", err))
	}
}

func (r *Reloader) followServer() {
	if !r.settling.Pending() {
		r.settling = r.needs.Loop.After(serverDelay, func() { r.reload(repeatNone) })
	}
}

// OnChangeOf adds a listener for the reloads that change any of some resources.
func (r *Reloader) OnChangeOf(listener func(), names ...string) {
	r.OnReload.Add(func() {
		if slices.ContainsFunc(names, func(name string) bool { return slices.Contains(r.loaded.Changed, name) }) {
			listener()
		}
	})
}

// isAboutFiles reports whether a warning is about the settings file, the theme or what they include.
func (r *Reloader) isAboutFiles(w resources.Warning) bool {
	return w.Resource == "theme" || slices.ContainsFunc(r.loaded.Files, func(path string) bool {
		return strings.HasPrefix(w.Source, path) || strings.HasPrefix(w.Message, path)
	})
}

// repeatNone is the argument of reload that shows only new warnings.
func repeatNone(resources.Warning) bool { return false }

// reload applies what has changed, and reports whether it had anything to tell
// the user. A warning that was given last time is repeated only if repeat says so.
func (r *Reloader) reload(repeat func(resources.Warning) bool) (told bool) {
	before, now := r.loaded, r.needs.Session.Load(r.needs.Server.Environment())
	r.needs.Adjust(now.Config)
	r.loaded = now
	r.warnUnwatched(r.files.Follow(now.Files))
	if len(now.Changed) > 0 {
		r.needs.Status.Show(r.outcome(before.Config)) // First, so that any error from apply replaces this message.
		r.apply(before.Config)
	}
	faults := slices.DeleteFunc(slices.Clone(now.Warnings), func(w resources.Warning) bool {
		return !repeat(w) && slices.ContainsFunc(before.Warnings, func(old resources.Warning) bool {
			return old.Resource == w.Resource && old.Message == w.Message // Its line may have moved.
		})
	})
	for _, w := range faults {
		notice.Warn(errors.New(w.String()))
	}
	if len(faults) > 0 {
		r.needs.Status.Show(summary(faults))
	}
	return len(now.Changed)+len(faults) > 0
}

// apply puts the loaded configuration in effect. A setting that differs from old,
// the load before it, has been switched by a menu or an action, and stays as it is.
func (r *Reloader) apply(old *resources.Config) {
	cfg := r.needs.Cfg
	fresh := merge.Defaults(*cfg, *old, *r.loaded.Config)
	// The decoder and the printer were set up from these at the start, and must go on matching them.
	fresh.Charset, fresh.Terminal.Printer.Command = cfg.Charset, cfg.Terminal.Printer.Command
	*cfg = fresh
	r.OnReload.Call()
}

// outcome says what a reload does, and names the changes that it cannot make.
func (r *Reloader) outcome(old *resources.Config) string {
	late := strings.Fields(declared.NeedNewWindow)
	if !r.needs.HasAlpha() {
		late = append(late, "backgroundOpacity")
	}
	if r.loaded.Config.Scroll.SaveLines < old.Scroll.SaveLines {
		late = append(late, "saveLines")
	}
	var waiting []string
	for _, name := range r.loaded.Changed {
		if slices.Contains(late, name) && !r.needs.Session.IsAsAtStart(name) {
			waiting = append(waiting, name)
		}
	}
	switch names := strings.Join(waiting, ", "); len(waiting) {
	case 0:
		return "Settings applied"
	case len(r.loaded.Changed):
		return "A new window is needed for " + names
	default:
		return "Settings applied, but a new window is needed for " + names
	}
}

// summary is the first warning, short enough for the screen.
func summary(warnings []resources.Warning) string {
	first := warnings[0]
	if first.Source != "" {
		first.Source = filepath.Base(first.Source)
	}
	if more := len(warnings) - 1; more > 0 {
		return fmt.Sprintf("%s (and %d more; see gxterm -check-config)", first, more)
	}
	return first.String()
}
