// Package emulation sets the VT core up as the resources say, and has the
// actions that change its modes.
package emulation

import (
	"strings"

	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

// NewTerminal makes the VT core as the configuration says.
func NewTerminal(cfg *resources.Config, userMap *[256]rune, version string) *term.Terminal {
	o := Options(cfg)
	o.UserMap, o.Version = userMap, "gxterm("+version+")"
	return term.New(o)
}

// Options is what a configuration asks of the VT core.
func Options(cfg *resources.Config) term.Options {
	modes, palette := initialModes(cfg), initialPalette(cfg)
	permissions, t := permissionsOf(&cfg.Allow, cfg.Colors.DynamicColors), &cfg.Terminal
	eviction := langtag.LRU
	if cfg.Language.SmartEviction {
		eviction = langtag.Smart
	}
	return term.Options{
		Cols: cfg.Window.Geometry.Width, Rows: cfg.Window.Geometry.Height, Scrollback: cfg.Scroll.SaveLines,
		Modes: &modes, Palette: &palette, Permissions: &permissions,
		Model: t.ID, LockUTF8: cfg.Charset.UTF8Locked,
		KeepScrollback: !t.EraseSavedLines, SixelAtOrigin: !t.SixelScrolling,
		NoReflow: !t.Reflow, KeepTabs: t.CopyTabs, Eviction: eviction, CJKWidth: cfg.Charset.CJKWidth,
		SixelCursorRight: t.SixelScrollsRight, SharedRegisters: !t.PrivateColorRegisters,
		ScrollForErase: term.PageScroll(t.CdXtraScroll), ScrollForAlternate: term.PageScroll(t.TiXtraScroll),
		TabWraps: t.Curses, LowerLeft: t.LowerLeft, ControlsEndStrings: t.BrokenStringTerm, BellOnReset: t.BellOnReset,
		NoCharsetsInUTF8: !t.VT100Graphics, TitleModes: t.TitleModes, Checksum: t.ChecksumExtension,
		LinuxCharsets: cfg.Charset.Linux,
		Title:         cfg.Window.Title, IconName: cfg.Window.IconName,
		Answerback: t.Answerback, TermName: cfg.Process.TermName,
	}
}

func initialModes(cfg *resources.Config) term.Modes {
	m, k, t := term.DefaultModes(), &cfg.Keyboard, &cfg.Terminal
	m.AppCursorKeys, m.AppKeypad, m.EightBitControls = t.AppCursor, t.AppKeypad, t.EightBitControl
	m.AutoWrap, m.ReverseWrap, m.Allow132Columns, m.AllowAlternate = t.AutoWrap, t.ReverseWrap, t.C132, !t.TiteInhibit
	m.BackarrowSendsBS, m.DeleteSendsDEL, m.NumLock = k.BackarrowKey, k.DeleteIsDEL, k.NumLock
	m.EightBitInput, m.MetaSendsEscape, m.AltSendsEscape = k.EightBitInput, k.MetaSendsEscape, k.AltSendsEscape
	m.ModifyCursorKeys, m.ModifyFunctionKeys = int8(k.ModifyCursorKeys), int8(k.ModifyFunctionKeys)
	m.ModifyOtherKeys, m.Keyboard = int8(k.ModifyOtherKeys), keyboardType(k)
	m.AlternateScroll, m.ScrollOnKey, m.ScrollOnOutput = cfg.Scroll.AlternateScroll, cfg.Scroll.OnKey, cfg.Scroll.OnOutput
	m.KeepSelection, m.KeepClipboard, m.SelectToClipboard = cfg.Selection.Keep, cfg.Selection.KeepClipboard, cfg.Selection.ToClipboard
	m.Scrollbar, m.UrgentOnBell, m.RaiseOnBell = cfg.Scrollbar.Visible, cfg.Bell.Urgent, cfg.Bell.Pop
	m.MarginBell, m.PrintFormFeed, m.PrintWholeScreen = t.MarginBell, t.Printer.FormFeed, t.Printer.Extent
	if t.Printer.Command != "" {
		m.Printer = term.PrinterMode(t.Printer.ControlMode)
	}
	m.CursorBlink = cfg.Cursor.Blink.Enabled()
	if cfg.Cursor.Underline {
		m.CursorShape = term.CursorUnderline
	} else if cfg.Cursor.Bar {
		m.CursorShape = term.CursorBar
	}
	return m
}

func initialPalette(cfg *resources.Config) term.Palette {
	p, c := term.DefaultPalette(), &cfg.Colors
	for i, color := range c.Palette {
		if color.Set {
			p.Indexed[i] = RGB(color)
		}
	}
	p.Foreground, p.Background, p.Cursor = RGB(c.Foreground), RGB(c.Background), OptionalRGB(c.Cursor)
	p.PointerForeground, p.PointerBackground = OptionalRGB(cfg.Pointer.Foreground), OptionalRGB(cfg.Pointer.Background)
	p.HighlightForeground, p.HighlightBackground = OptionalRGB(c.HighlightText), OptionalRGB(c.Highlight)
	p.Special = [...]term.OptionalRGB{
		term.SpecialBold:      OptionalRGB(c.Bold),
		term.SpecialUnderline: OptionalRGB(c.Underline),
		term.SpecialBlink:     OptionalRGB(c.Blink),
		term.SpecialInverse:   OptionalRGB(c.Reverse),
		term.SpecialItalic:    OptionalRGB(c.Italic),
	}
	return p
}

func permissionsOf(allow *resources.Allow, dynamicColors bool) term.Permissions {
	return term.Permissions{
		DeniedWindowOps: deniedWindowOps(allow),
		Title:           allow.TitleOps,
		Color:           dynamicColors && allow.ColorOps.Permits("SetColor", "GetColor"),
		LockPalette:     !allow.ColorOps.Permits("SetColor"),
		Font:            allow.FontOps.Permits("SetFont", "GetFont"),
		Termcap:         allow.TcapOps.Permits("GetTcap"),
		Mouse:           allow.MouseOps.Permits("VT200Click"),
	}
}

func deniedWindowOps(allow *resources.Allow) (denied term.WindowOps) {
	if !allow.WindowOps.All {
		denied, _ = term.ParseWindowOps(strings.Join(allow.WindowOps.Disallowed, ",")) // Unknown names deny nothing.
	}
	denied &^= term.OpGetSelection | term.OpSetSelection
	if !allow.ClipboardRead {
		denied |= term.OpGetSelection
	}
	if !allow.ClipboardWrite {
		denied |= term.OpSetSelection
	}
	return denied
}
