package app

import (
	"errors"
	"slices"

	"gxterm/resources"
)

// reloader reads the resources again. Parts keep pointers into the one Config,
// which it overwrites, and those that have worked something out from it listen.
type reloader struct {
	cfg    *resources.Config
	load   func() (*resources.Config, []resources.Warning)
	status notices

	onReload listeners
}

func (r *reloader) reload() {
	fresh, warnings := r.load()
	// What went into the window, the pty and the text so far cannot be taken back.
	old := r.cfg
	fresh.Process, fresh.Window, fresh.Charset, fresh.Terminal = old.Process, old.Window, old.Charset, old.Terminal
	fresh.Allow, fresh.Keyboard, fresh.Language = old.Allow, old.Keyboard, old.Language
	fresh.Scrollbar.Width, fresh.Scrollbar.Border, fresh.Scrollbar.Right = old.Scrollbar.Width, old.Scrollbar.Border, old.Scrollbar.Right
	*r.cfg = *fresh
	r.status.show("Resources reloaded")
	r.onReload.call()
	for _, w := range slices.Backward(warnings) { // So that the first stays on the screen.
		r.status.warn(errors.New(w.String()))
	}
}
