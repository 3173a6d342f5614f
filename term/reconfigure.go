package term

import "gxterm/internal/config/merge"

// Reconfigure takes up new options in a terminal that is in use. A mode, a title
// or a colour follows its new default unless a program or the user has changed it.
//
// The size and the hooks stay, and so do the options by which text
// has been read or laid out: Model, CJKWidth, NoReflow, LockUTF8, LinuxCharsets,
// UserMap and TermName. The scrollback can grow but not shrink, so no text is lost.
func (t *Terminal) Reconfigure(o Options) {
	old := t.options
	o.Hooks, o.CellWidth, o.CellHeight, o.Version = old.Hooks, old.CellWidth, old.CellHeight, old.Version
	o.Model, o.CJKWidth, o.NoReflow, o.TermName = old.Model, old.CJKWidth, old.NoReflow, old.TermName
	o.LockUTF8, o.LinuxCharsets, o.UserMap = old.LockUTF8, old.LinuxCharsets, old.UserMap
	t.options, t.permissions, t.languages.cache.Policy = o, valueOr(o.Permissions, DefaultPermissions), o.Eviction
	if h := &t.history; o.Scrollback > h.limit {
		h.floor, h.limit = h.oldestRow(), o.Scrollback // Rows that have expired stay so.
	}

	titles := t.titles.now
	follow(&titles.window, old.Title, o.Title)
	follow(&titles.icon, old.IconName, o.IconName)
	if titles != t.titles.now {
		t.changeTitles(bothTitles, titles)
	}

	p := &t.private
	follow(&p.tabWraps, old.TabWraps, o.TabWraps)
	follow(&p.sixelAtOrigin, old.SixelAtOrigin, o.SixelAtOrigin)
	follow(&p.sixelCursorRight, old.SixelCursorRight, o.SixelCursorRight)
	follow(&p.privateRegisters, !old.SharedRegisters, !o.SharedRegisters)
	follow(&p.checksum, checksumOptions(old.Checksum), checksumOptions(o.Checksum))
	follow(&t.titles.modes, old.TitleModes, o.TitleModes)

	initial := valueOr(o.Modes, DefaultModes)
	initial.UTF8, initial.AlternateScreen = t.initial.modes.UTF8, false
	t.SetModes(merge.Defaults(t.modes, t.initial.modes, initial))
	t.initial.modes = initial
	t.SetPalette(valueOr(o.Palette, DefaultPalette))
}
