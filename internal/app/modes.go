package app

import (
	"gxterm/internal/config/declared"
	"gxterm/resources"
	"gxterm/term"
)

// modeSwitch changes the state of the VT core for the user, and lets the parts
// follow a change of modes whoever made it.
type modeSwitch struct {
	allow         *resources.Allow
	colors        *resources.Colors
	term          *term.Terminal
	pacer         *pacer
	layout        *layout
	resetEncoding func()

	onChange event[term.Modes] // with the old modes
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
		declared.ActionSet8BitControl:     func(m *modes) *bool { return &m.EightBitControls },
		declared.ActionSetMarginBell:      func(m *modes) *bool { return &m.MarginBell },
		declared.ActionSetNumLock:         func(m *modes) *bool { return &m.NumLock },
	} {
		actions.toggle(name, func() bool {
			m := s.term.Modes()
			return *field(&m)
		}, func(on bool) {
			m := s.term.Modes()
			*field(&m) = on
			s.set(m)
		})
	}
	actions.do(resources.ActionSoftReset, func() { s.changeTerminal(s.term.SoftReset) })
	actions.do(resources.ActionHardReset, func() { s.changeTerminal(s.reset) })
	actions.do(resources.ActionClearSavedLines, func() {
		s.changeTerminal(s.reset)
		s.changeTerminal(s.term.ClearScrollback)
	})
	s.bindDECModes(actions)
	s.bindPermissions(actions)
}

// bindDECModes adds the actions that switch a mode by its number.
func (s *modeSwitch) bindDECModes(actions *bindings) {
	for name, mode := range map[resources.ActionName]struct {
		number   int
		inverted bool
	}{
		declared.ActionSetCursesEmul:     {41, false},
		declared.ActionSetSixelScrolling: {80, true},
		declared.ActionSetTiteInhibit:    {1046, true},
		declared.ActionSetPrivateColors:  {1070, false},
	} {
		actions.toggle(name, func() bool { return s.term.DECMode(mode.number) != mode.inverted }, func(on bool) {
			s.changeTerminal(func() { s.term.SetDECMode(mode.number, on != mode.inverted) })
		})
	}
}

func (s *modeSwitch) bindPermissions(actions *bindings) {
	for name, allowed := range map[resources.ActionName]*bool{
		declared.ActionAllowTitleOps:  &s.allow.TitleOps,
		declared.ActionAllowWindowOps: &s.allow.WindowOps.All,
		declared.ActionAllowColorOps:  &s.allow.ColorOps.All,
		declared.ActionAllowFontOps:   &s.allow.FontOps.All,
		declared.ActionAllowMouseOps:  &s.allow.MouseOps.All,
		declared.ActionAllowTcapOps:   &s.allow.TcapOps.All,
	} {
		actions.toggle(name, func() bool { return *allowed }, func(on bool) {
			*allowed = on
			s.term.SetPermissions(permissionsOf(s.allow, s.colors.DynamicColors))
		})
	}
}

func (s *modeSwitch) set(m term.Modes) { s.changeTerminal(func() { s.term.SetModes(m) }) }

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
	s.onChange.call(old)
}
