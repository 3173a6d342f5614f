package app

import (
	"gxterm/internal/print/screendump"
	"gxterm/term"
)

// assembleEmulation makes the parts that serve a program's requests, and that change the core's modes.
func assembleEmulation(v view) {
	cfg := &v.cfg.Terminal
	titles := newTitles(titlesNeeds{cfg: cfg, conn: v.conn, window: v.window}, &v.cfg.Window, v.hooks)
	v.conn.Handle(titles.handle)
	v.display.onDrawn.add(func(*term.Frame) { titles.publish() })
	v.program.onOutput.add(titles.followOutput)

	modes := &modeSwitch{
		allow: &v.cfg.Allow, colors: &v.cfg.Colors, term: v.term, pacer: v.pacer, layout: v.layout, resetEncoding: v.encoding.reset,
	}
	modes.bind(v.actions)
	v.hooks.ModesChanged = modes.modesChanged

	margin := &marginBell{term: v.term, columns: cfg.MarginBellColumns, ring: v.bell.ring}
	v.program.onTyped.add(margin.typed)
	v.layout.onCells.add(v.term.ReportSize) // The tty has been given the size by then.
	if v.cfg.Allow.Notifications {
		notifier := &notifier{notifierNeeds: notifierNeeds{
			commandLine: cfg.NotifyCommand, loop: v.loop, command: v.launcher.command,
			focused: v.focus.has, hidden: v.window.Iconified, windowTitle: titles.windowTitle,
		}}
		v.hooks.Notify = notifier.notify
	}
	if v.cfg.Allow.ImageFiles {
		v.hooks.ReadImage = readImage
	}
	assemblePrinting(v, modes, titles)
}

func assemblePrinting(v view, modes *modeSwitch, titles *titles) {
	cfg := &v.cfg.Terminal.Printer
	printer := newPrinter(printerNeeds{
		cfg: cfg, loop: v.loop, term: v.term, status: v.status, command: v.launcher.command, setModes: modes.set,
	}, v.actions, v.hooks)
	modes.onChange.add(printer.followModes)
	v.program.onOutput.add(printer.flush)
	v.program.onTyped.add(printer.typed)
	v.life.lastWork.add(printer.finish)

	page := func() *screendump.Page {
		f := new(term.Frame)
		v.term.Snapshot(f, v.viewport.top())
		v.language.guess(f)
		return &screendump.Page{
			Frame: f, Title: titles.windowTitle(), Cell: v.fonts.cell(), BoldColors: v.cfg.Colors.BoldColors,
			Language: v.language.untagged(),
		}
	}
	files := newScreenFiles(screenFilesNeeds{cfg: cfg, loop: v.loop, term: v.term, status: v.status, page: page}, v.actions, v.hooks)
	v.life.onLost.add(files.serverLost)
	v.life.lastWork.add(files.finish)
}
