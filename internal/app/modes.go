package app

import (
	"gxterm/resources"
	"gxterm/term"
)

// modeSwitch changes the state of the VT core for the user, and lets the parts
// follow a change of modes whoever made it.
type modeSwitch struct {
	allow         *resources.Allow
	term          *term.Terminal
	pacer         *pacer
	layout        *layout
	resetEncoding func()
}

// bind adds the actions.
func (s *modeSwitch) bind(actions *bindings) {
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
		actions.toggle(name, func() bool {
			m := s.term.Modes()
			return *field(&m)
		}, func(on bool) {
			m := s.term.Modes()
			*field(&m) = on
			s.changeTerminal(func() { s.term.SetModes(m) })
		})
	}
	actions.do(resources.ActionSoftReset, func() { s.changeTerminal(s.term.SoftReset) })
	actions.do(resources.ActionHardReset, func() { s.changeTerminal(s.reset) })
	actions.do(resources.ActionClearSavedLines, func() {
		s.changeTerminal(s.reset)
		s.changeTerminal(s.term.ClearScrollback)
	})
	s.bindPermissions(actions)
}

func (s *modeSwitch) bindPermissions(actions *bindings) {
	change := func(f func(*term.Permissions)) {
		p := s.term.Permissions()
		f(&p)
		s.term.SetPermissions(p)
	}
	actions.toggle(resources.ActionAllowTitleOps,
		func() bool { return s.term.Permissions().Title },
		func(on bool) { change(func(p *term.Permissions) { p.Title = on }) })

	allow := *s.allow
	actions.toggle(resources.ActionAllowWindowOps,
		func() bool { return allow.WindowOps.All },
		func(on bool) {
			allow.WindowOps.All = on
			change(func(p *term.Permissions) { p.DeniedWindowOps = deniedWindowOps(allow) })
		})
}

func (s *modeSwitch) reset() {
	s.resetEncoding()
	s.term.Reset()
}

// changeTerminal makes a change that no program asked for, and lets the parts follow it.
func (s *modeSwitch) changeTerminal(change func()) {
	old := s.term.Modes()
	change()
	s.modesChanged(old)
	s.layout.forgetState()
	s.pacer.redraw()
}

func (s *modeSwitch) modesChanged(old term.Modes) {
	now := s.term.Modes()
	if now.Synchronized != old.Synchronized {
		s.pacer.synchronize(now.Synchronized)
	}
	if now.Scrollbar != old.Scrollbar {
		s.layout.keepCells()
	}
}
