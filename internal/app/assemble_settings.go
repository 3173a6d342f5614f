package app

import (
	"gxterm/internal/ui/fonts"
	"gxterm/internal/ui/menu"
	"gxterm/internal/ui/scrollbar"
	"gxterm/internal/ui/settings"
	"gxterm/internal/ui/status"
	"gxterm/resources"
	"gxterm/xfont"
)

// assembleReloader makes the part that reads the resources again.
func assembleReloader(s shared, d *Desktop, session *resources.Session, first resources.Loaded, status *status.Line) *settings.Reloader {
	session.Unusable = func(cfg *resources.Config) []resources.Warning { return Unusable(d, cfg) }
	reloader := settings.New(settings.Needs{
		Cfg: s.cfg, Session: session, Server: d.server, HasAlpha: s.conn.HasAlpha, Loop: s.loop, Status: status,
		Adjust: func(cfg *resources.Config) { scrollbar.ScaleFurniture(cfg, fonts.Options(s.conn, cfg).DPI) },
	}, first, s.actions)
	reloader.OnReload.Add(s.actions.FollowConfig)
	return reloader
}

func assembleMenus(v windowed) *menu.Menus {
	m := menu.NewMenus(menu.Needs{
		Cfg: &v.cfg.Menu, Fonts: &v.cfg.Fonts, Conn: v.conn, Window: v.window.ID, Actions: v.actions,
		TextFonts: func() xfont.Options { return v.fonts.Current().Options() }, Language: v.language, EncodingName: v.encoding.Name, Status: v.status,
		Themes: v.reloader, BidiOrder: v.display.OrderName, HasFontFor: v.fonts.Serves,
	})
	v.takers.Pressed.Add(m.Take)
	v.reloader.OnReload.Add(m.Restart)
	v.faults.OnPanic(m.Restart)
	return m
}
