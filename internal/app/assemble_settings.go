package app

import (
	"gxterm/internal/config/declared"
	"gxterm/internal/host/emulation"
	"gxterm/internal/ui/fonts"
	"gxterm/internal/ui/menu"
	"gxterm/internal/ui/settings"
	"gxterm/internal/ui/status"
	"gxterm/resources"
	"gxterm/term"
	"gxterm/xfont"
)

// assembleReloader makes the part that reads the resources again.
func assembleReloader(s shared, d *Desktop, args *resources.Args, t *term.Terminal, fonts *fonts.Fonts, status *status.Line) *settings.Reloader {
	load := func() (*resources.Config, []resources.Warning) { return resources.Load(args, d.currentResources()) }
	reloader := &settings.Reloader{Cfg: s.cfg, Load: load, Status: status}

	reloader.OnReload.Add(func() { t.SetPalette(emulation.InitialPalette(s.cfg)) })
	reloader.OnReload.Add(s.actions.FollowConfig)
	reloader.OnReload.Add(fonts.FollowConfig)
	s.actions.Do(declared.ActionReload, reloader.Reload)
	return reloader
}

func assembleMenus(v windowed) *menu.Menus {
	m := menu.NewMenus(menu.Needs{
		Cfg: &v.cfg.Menu, Fonts: &v.cfg.Fonts, Conn: v.conn, Window: v.window.ID, Actions: v.actions,
		TextFonts: func() xfont.Options { return v.fonts.Current().Options() }, Language: v.language, EncodingName: v.encoding.Name, Status: v.status,
	})
	v.takers.Pressed.Add(m.Take)
	v.reloader.OnReload.Add(m.Restart)
	v.faults.OnPanic(m.Restart)
	return m
}
