package app

import (
	"gxterm/internal/ui/display"
	"gxterm/internal/ui/toplevel"
	"gxterm/render"
)

// assembleDisplay makes the way from the terminal's text to the window's pixels, and the map back.
func assembleDisplay(c core, layout *toplevel.Layout, focus *toplevel.Focus) (*display.Display, *display.CellMap) {
	d := display.New(display.Needs{
		Cursor: &c.cfg.Cursor, Scripts: &c.cfg.Scripts, Configured: func() render.Options { return display.RenderOptions(c.cfg) },
		Conn: c.conn, Window: layout.Window.ID, Term: c.term, Pacer: c.pacer, Fonts: c.fonts.Current,
		Top: c.viewport.Top, Focused: focus.Has, Language: c.language, Faults: c.faults,
	}, c.actions)

	c.pacer.OnFrame.Add(d.Draw)
	c.fonts.OnChange.Add(d.FollowFonts)
	c.reloader.OnReload.Add(d.FollowConfig)
	layout.OnArranged.Add(func() { d.Resize(layout.DrawnSize(), layout.Origin()) })
	layout.OnExposed.Add(d.Expose)
	c.faults.OnPanic(d.Restart)
	c.faults.OnPanic(c.pacer.Resume)
	c.life.onEnding.Add(d.DrawLast)
	return d, &display.CellMap{Term: c.term, CellSize: c.fonts.Cell, Origin: layout.Origin, Top: c.viewport.Top, Layout: d.Layout}
}
