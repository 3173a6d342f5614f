package emulation

import (
	"gxterm/internal/host/pacer"
	"gxterm/internal/input/binding"
	"gxterm/internal/sys/event"
	"gxterm/resources"
	"gxterm/term"
)

// ModeSwitch changes the state of the VT core for the user, and lets the parts
// follow a change of modes whoever made it.
type ModeSwitch struct {
	Allow         *resources.Allow
	Colors        *resources.Colors
	Term          *term.Terminal
	Pacer         *pacer.Pacer
	ResetEncoding func()

	OnChange event.Of[term.Modes] // with the old modes
}

// Bind adds the actions.
func (s *ModeSwitch) Bind(actions *binding.Actions) {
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
		resources.ActionSet8BitControl:    func(m *modes) *bool { return &m.EightBitControls },
		resources.ActionSetMarginBell:     func(m *modes) *bool { return &m.MarginBell },
		resources.ActionSetNumLock:        func(m *modes) *bool { return &m.NumLock },
	} {
		actions.Toggle(name, func() bool {
			m := s.Term.Modes()
			return *field(&m)
		}, func(on bool) {
			m := s.Term.Modes()
			*field(&m) = on
			s.Set(m)
		})
	}
	actions.Do(resources.ActionSoftReset, func() { s.changeTerminal(s.Term.SoftReset) })
	actions.Do(resources.ActionHardReset, func() { s.changeTerminal(s.reset) })
	actions.Do(resources.ActionClearSavedLines, func() {
		s.changeTerminal(s.reset)
		s.changeTerminal(s.Term.ClearScrollback)
	})
	actions.Do(resources.ActionClearScrollback, func() { s.changeTerminal(s.Term.ClearScrollback) })
	actions.Do(resources.ActionResetInput, func() { s.changeTerminal(s.Term.ResetInput) })
	s.bindDECModes(actions)
	s.bindPermissions(actions)
}

// bindDECModes adds the actions that switch a mode by its number.
func (s *ModeSwitch) bindDECModes(actions *binding.Actions) {
	for name, mode := range map[resources.ActionName]struct {
		number   int
		inverted bool
	}{
		resources.ActionSetCursesEmul:     {41, false},
		resources.ActionSetSixelScrolling: {80, true},
		resources.ActionSetTiteInhibit:    {1046, true},
		resources.ActionSetPrivateColors:  {1070, false},
	} {
		actions.Toggle(name, func() bool { return s.Term.DECMode(mode.number) != mode.inverted }, func(on bool) {
			s.changeTerminal(func() { s.Term.SetDECMode(mode.number, on != mode.inverted) })
		})
	}
}

func (s *ModeSwitch) bindPermissions(actions *binding.Actions) {
	for name, allowed := range map[resources.ActionName]*bool{
		resources.ActionAllowTitleOps:  &s.Allow.TitleOps,
		resources.ActionAllowWindowOps: &s.Allow.WindowOps.All,
		resources.ActionAllowColorOps:  &s.Allow.ColorOps.All,
		resources.ActionAllowFontOps:   &s.Allow.FontOps.All,
		resources.ActionAllowMouseOps:  &s.Allow.MouseOps.All,
		resources.ActionAllowTcapOps:   &s.Allow.TcapOps.All,
	} {
		actions.Toggle(name, func() bool { return *allowed }, func(on bool) {
			*allowed = on
			s.Term.SetPermissions(permissionsOf(s.Allow, s.Colors.DynamicColors))
		})
	}
}

func (s *ModeSwitch) Set(m term.Modes) { s.changeTerminal(func() { s.Term.SetModes(m) }) }

// Reconfigure takes up resources that have been read again.
func (s *ModeSwitch) Reconfigure(o term.Options) { s.changeTerminal(func() { s.Term.Reconfigure(o) }) }

func (s *ModeSwitch) reset() {
	s.ResetEncoding()
	s.Term.Reset()
}

// changeTerminal makes a change that no program asked for, and lets the parts follow it.
func (s *ModeSwitch) changeTerminal(change func()) {
	old := s.Term.Modes()
	change()
	s.ModesChanged(old)
	s.Pacer.Redraw()
}

func (s *ModeSwitch) ModesChanged(old term.Modes) {
	now := s.Term.Modes()
	if now.Synchronized != old.Synchronized {
		s.Pacer.Synchronize(now.Synchronized)
	}
	s.OnChange.Call(old)
}
