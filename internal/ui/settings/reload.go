// Package settings applies changed resources to a running terminal.
package settings

import (
	"errors"
	"slices"

	"gxterm/internal/sys/event"
	"gxterm/internal/sys/notice"
	"gxterm/resources"
)

// Reloader reads the resources again. Parts keep pointers into the one Config,
// which it overwrites, and those that have worked something out from it listen.
type Reloader struct {
	Cfg    *resources.Config
	Load   func() (*resources.Config, []resources.Warning)
	Status notice.Board

	OnReload event.Listeners
}

func (r *Reloader) Reload() {
	fresh, warnings := r.Load()
	// What went into the window, the pty and the text so far cannot be taken back.
	old := r.Cfg
	fresh.Process, fresh.Window, fresh.Charset, fresh.Terminal = old.Process, old.Window, old.Charset, old.Terminal
	fresh.Allow, fresh.Keyboard, fresh.Language = old.Allow, old.Keyboard, old.Language
	fresh.Scrollbar.Width, fresh.Scrollbar.Border, fresh.Scrollbar.Right = old.Scrollbar.Width, old.Scrollbar.Border, old.Scrollbar.Right
	*r.Cfg = *fresh
	r.Status.Show("Resources reloaded")
	r.OnReload.Call()
	for _, w := range slices.Backward(warnings) { // So that the first stays on the screen.
		r.Status.Warn(errors.New(w.String()))
	}
}
