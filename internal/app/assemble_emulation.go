package app

import (
	"image"

	"gxterm/internal/host/emulation"
	"gxterm/internal/host/pictures"
	"gxterm/internal/print/printer"
	"gxterm/internal/print/screendump"
	"gxterm/internal/ui/bell"
	"gxterm/internal/ui/notifier"
	"gxterm/internal/ui/toplevel"
	"gxterm/term"
)

// assembleEmulation makes the parts that serve a program's requests, and that change the core's modes.
func assembleEmulation(v windowed) {
	cfg := &v.cfg.Terminal
	titles := toplevel.NewTitles(toplevel.TitlesNeeds{Cfg: cfg, Conn: v.conn, Window: v.window}, &v.cfg.Window, v.hooks)
	v.reader.Title = titles.WindowTitle
	v.conn.Handle(titles.Handle)
	v.display.OnDrawn.Add(func(*term.Frame) { titles.Publish() })
	v.program.OnOutput.Add(titles.FollowOutput)

	modes := &emulation.ModeSwitch{
		Allow: &v.cfg.Allow, Colors: &v.cfg.Colors, Term: v.term, Pacer: v.pacer, ResetEncoding: v.encoding.Reset,
	}
	modes.Bind(v.actions)
	modes.OnChange.Add(v.layout.FollowModes)
	v.reloader.OnReload.Add(func() { modes.Reconfigure(emulation.Options(v.cfg)) })
	v.hooks.ModesChanged = modes.ModesChanged

	margin := &bell.Margin{Term: v.term, Columns: cfg.MarginBellColumns, Ring: v.bell.Ring}
	v.program.OnTyped.Add(margin.Typed)
	v.layout.OnCells.Add(v.term.ReportSize) // The tty has been given the size by then.
	if v.cfg.Allow.Notifications {
		notifier := notifier.New(notifier.Needs{
			CommandLine: cfg.NotifyCommand, Loop: v.loop, Command: v.launcher.Command,
			Focused: v.focus.Has, Hidden: v.window.Iconified, WindowTitle: titles.WindowTitle,
		})
		v.hooks.Notify = notifier.Notify
	}
	pictures := pictures.New(pictures.Needs{
		Allow: &v.cfg.Allow, Loop: v.loop, Program: v.program, Redraw: v.pacer.Redraw, Hidden: v.window.Hidden,
	}, v.hooks)
	v.layout.OnExposed.Add(func(image.Rectangle) { pictures.Revealed() })
	assemblePrinting(v, modes, titles)
}

func assemblePrinting(v windowed, modes *emulation.ModeSwitch, titles *toplevel.Titles) {
	cfg := &v.cfg.Terminal.Printer
	p := printer.New(printer.Needs{
		Cfg: cfg, Loop: v.loop, Term: v.term, Status: v.status, Command: v.launcher.Command, SetModes: modes.Set,
	}, v.actions, v.hooks)
	modes.OnChange.Add(p.FollowModes)
	v.program.OnOutput.Add(p.Flush)
	v.program.OnTyped.Add(p.Typed)
	v.life.lastWork.Add(p.Finish)

	page := func() *screendump.Page {
		f := new(term.Frame)
		v.term.Snapshot(f, v.viewport.Top())
		v.language.Guess(f)
		return &screendump.Page{
			Frame: f, Title: titles.WindowTitle(), Cell: v.fonts.Cell(), BoldColors: v.cfg.Colors.BoldColors,
			Language: v.language.Untagged(),
		}
	}
	files := printer.NewFiles(printer.FilesNeeds{Cfg: cfg, Loop: v.loop, Term: v.term, Status: v.status, Page: page}, v.actions, v.hooks)
	v.life.onLost.Add(files.ServerLost)
	v.life.lastWork.Add(files.Finish)
}
