package app

import (
	"os"

	"gxterm/internal/host/emulation"
	"gxterm/internal/input/compose"
	"gxterm/internal/sys/notice"
	"gxterm/internal/ui/keys"
	"gxterm/internal/ui/toplevel"
	"gxterm/resources"
	"gxterm/term"
)

// assembleKeys makes the way from the keyboard to the program.
func assembleKeys(v windowed) {
	cfg, composer := &v.cfg.Keyboard, compose.New(os.Getenv, notice.Warn)
	router := keys.NewRouter(keys.RouterNeeds{
		Cfg: cfg, Term: v.term, Actions: v.actions, Keymap: v.keymap, Composer: composer, Takers: v.takers,
		Program: v.program, ExpectEcho: v.pacer.ExpectEcho, SwapsArrows: v.display.SwapsArrows,
	})
	k := keys.New(keys.Needs{
		Cfg: cfg, Conn: v.conn, Window: v.window.ID, Actions: v.actions, Keymap: v.keymap, Composer: composer, Takers: v.takers,
		Router: router, Status: v.status, Cells: v.cells, Focused: v.focus.Has, ShowCursor: v.viewport.ShowCursor, Redraw: v.pacer.Redraw,
		Offer: v.reader.OfferKey,
	})
	v.conn.Handle(k.Handle)
	v.focus.OnChange.Add(k.FollowFocus)
	v.display.Decorate(k.Overlay)
	v.display.OnDrawn.Add(k.FollowFrame)
	v.life.lastWork.Add(k.Close)
	v.faults.OnPanic(k.Restart)
	v.reloader.OnChangeOf(k.Restart, "openIm", "inputMethod", "preeditType")

	entry := keys.NewCodePointEntry(keys.CodePointNeeds{Show: k.ShowPreedit, Commit: router.Commit, Status: v.status}, v.actions)
	v.takers.Pressed.Add(entry.Take)
	v.takers.Typed.Add(entry.Take) // for the digits that followed the binding into the input method
	v.focus.OnChange.Add(entry.Cancel)
	v.faults.OnPanic(entry.Cancel)

	secure := keys.NewSecure(keys.SecureNeeds{Conn: v.conn, Window: v.window.ID, Status: v.status, Redraw: v.pacer.Redraw}, v.actions)
	v.conn.Handle(secure.Handle)
	v.display.Decorate(secure.Overlay)
	emulation.BindKeyboardTypes(v.actions, v.term)
}

// assembleWindow ties the window's life to the program's, and adds the operations on it.
func assembleWindow(v windowed) {
	ops := &toplevel.Operations{Cfg: &v.cfg.Window, Window: v.window, Layout: v.layout, Expose: v.display.Expose}
	ops.Bind(v.actions, v.hooks)
	v.layout.OnMapped.Add(v.startProgram)
	closer := &toplevel.Closer{Cfg: &v.cfg.Process, Window: v.window, Status: v.status, Running: v.program.Running, Quit: v.life.quit}
	v.layout.OnClosed.Add(closer.Close)
	v.actions.Do(resources.ActionQuit, closer.Close)
	v.display.OnDrawn.Add(func(*term.Frame) { v.window.Drawn() })
	v.life.onEnding.Add(v.window.Withdraw) // A clipboard manager may take seconds.

	wait := toplevel.NewPromptWait(toplevel.PromptWaitNeeds{Loop: v.loop, Term: v.term, Arrange: v.layout.Arrange})
	v.layout.Held = wait.Holds
	v.layout.OnResized.Add(wait.Resized)
	v.program.OnOutput.Add(wait.FollowOutput)

	chooseTheme := func() { v.mouse.ChooseTheme(v.cfg.Fonts.DPI) }
	chooseTheme()
	v.reloader.OnReload.Add(chooseTheme)
}

// show maps the window, and starts the program once its size is known.
func (v windowed) show() {
	v.window.Map()
	if !v.cfg.Process.WaitForMap || v.cfg.Window.Iconic {
		v.window.WhenSized(v.startProgram)
	}
}

func (v windowed) startProgram() { v.program.Start(v.conn.Display, v.window.ID) }
