package app

import (
	"gxterm/resources"
	"gxterm/term"
)

// bindModeActions adds the actions that change the state of the VT core.
func bindModeActions(a *app) {
	type modes = term.Modes
	for name, field := range map[resources.ActionName]func(*modes) *bool{
		resources.ActionSetScrollbar:      func(m *modes) *bool { return &m.Scrollbar },
		resources.ActionSetReverseVideo:   func(m *modes) *bool { return &m.ReverseVideo },
		resources.ActionSetAutoWrap:       func(m *modes) *bool { return &m.AutoWrap },
		resources.ActionSetReverseWrap:    func(m *modes) *bool { return &m.ReverseWrap },
		resources.ActionSetAutoLinefeed:   func(m *modes) *bool { return &m.NewLine },
		resources.ActionSetAppCursor:      func(m *modes) *bool { return &m.AppCursorKeys },
		resources.ActionSetAppKeypad:      func(m *modes) *bool { return &m.AppKeypad },
		resources.ActionSetAllow132:       func(m *modes) *bool { return &m.Allow132Columns },
		resources.ActionSetAltScreen:      func(m *modes) *bool { return &m.AlternateScreen },
		resources.ActionSetScrollOnKey:    func(m *modes) *bool { return &m.ScrollOnKey },
		resources.ActionSetScrollOnOutput: func(m *modes) *bool { return &m.ScrollOnOutput },
		resources.ActionSetBellIsUrgent:   func(m *modes) *bool { return &m.UrgentOnBell },
		resources.ActionSetPopOnBell:      func(m *modes) *bool { return &m.RaiseOnBell },
		resources.ActionSetCursorBlink:    func(m *modes) *bool { return &m.CursorBlink },
		resources.ActionSetSelect:         func(m *modes) *bool { return &m.SelectToClipboard },
		resources.ActionSetBackarrow:      func(m *modes) *bool { return &m.BackarrowSendsBS },
		resources.ActionMetaSendsEscape:   func(m *modes) *bool { return &m.MetaSendsEscape },
		resources.ActionAltSendsEscape:    func(m *modes) *bool { return &m.AltSendsEscape },
		resources.ActionDeleteIsDel:       func(m *modes) *bool { return &m.DeleteSendsDEL },
	} {
		a.bindings.toggle(name, func() bool {
			m := a.term.Modes()
			return *field(&m)
		}, func(on bool) {
			m := a.term.Modes()
			*field(&m) = on
			a.changeTerminal(func() { a.term.SetModes(m) })
		})
	}
	a.bindings.do(resources.ActionSoftReset, func() { a.changeTerminal(a.term.SoftReset) })
	a.bindings.do(resources.ActionHardReset, func() { a.changeTerminal(a.reset) })
	a.bindings.do(resources.ActionClearSavedLines, func() {
		a.changeTerminal(a.reset)
		a.changeTerminal(a.term.ClearScrollback)
	})
	bindPermissionActions(a)
}

func bindPermissionActions(a *app) {
	change := func(f func(*term.Permissions)) {
		p := a.term.Permissions()
		f(&p)
		a.term.SetPermissions(p)
	}
	a.bindings.toggle(resources.ActionAllowTitleOps,
		func() bool { return a.term.Permissions().Title },
		func(on bool) { change(func(p *term.Permissions) { p.Title = on }) })

	allow := a.cfg.Allow
	a.bindings.toggle(resources.ActionAllowWindowOps,
		func() bool { return allow.WindowOps.All },
		func(on bool) {
			allow.WindowOps.All = on
			change(func(p *term.Permissions) { p.DeniedWindowOps = deniedWindowOps(allow) })
		})
}

func (a *app) reset() {
	a.encoding.reset()
	a.term.Reset()
}

// changeTerminal makes a change that no program asked for, and lets the parts follow it.
func (a *app) changeTerminal(change func()) {
	old := a.term.Modes()
	change()
	a.modesChanged(old)
	a.onOutput.call()
	a.pacer.redraw()
}

func (a *app) modesChanged(old term.Modes) {
	now := a.term.Modes()
	if now.Synchronized != old.Synchronized {
		a.pacer.synchronize(now.Synchronized)
	}
	if now.Scrollbar != old.Scrollbar {
		a.layout.keepCells()
	}
}
