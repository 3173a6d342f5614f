package app

import (
	"os"

	"gxterm/internal/input/compose"
	"gxterm/internal/input/xim"
	"gxterm/term"
)

// assembleKeys makes the way from the keyboard to the program.
func assembleKeys(v view) {
	cfg, composer := &v.cfg.Keyboard, compose.New(os.Getenv, Warn)
	router := newKeyRouter(keyRouterNeeds{
		cfg: cfg, term: v.term, actions: v.actions, keymap: v.keymap, composer: composer, takers: v.takers,
		program: v.program, expectEcho: v.pacer.expectEcho, swapsArrows: v.display.swapsArrows,
	})
	k := newKeys(keysNeeds{
		cfg: cfg, conn: v.conn, window: v.window.ID, actions: v.actions, keymap: v.keymap, composer: composer, takers: v.takers,
		router: router, status: v.status, cells: v.cells, focused: v.focus.has, showCursor: v.viewport.showCursor, redraw: v.pacer.redraw,
	})
	v.conn.Handle(k.handle)
	v.focus.onChange.add(k.followFocus)
	v.display.decorate(k.overlay)
	v.display.onDrawn.add(k.followFrame)
	v.life.lastWork.add(k.close)
	v.faults.guard(k.restart, packageOf[xim.Client](), methodsOf[preedit]())

	entry := newCodePointEntry(codePointNeeds{show: k.showPreedit, commit: router.commit, status: v.status}, v.actions)
	v.takers.pressed.add(entry.take)
	v.takers.typed.add(entry.take) // for the digits that followed the binding into the input method
	v.focus.onChange.add(entry.cancel)
	v.faults.guard(entry.cancel, methodsOf[codePointEntry]())

	secure := newSecureKeyboard(secureNeeds{conn: v.conn, window: v.window.ID, status: v.status, redraw: v.pacer.redraw}, v.actions)
	v.conn.Handle(secure.handle)
	v.display.decorate(secure.overlay)
	bindKeyboardTypes(v.actions, v.term)
}

// assembleWindow ties the window's life to the program's, and adds the operations on it.
func assembleWindow(v view) {
	ops := &windowOps{cfg: &v.cfg.Window, window: v.window, layout: v.layout, expose: v.display.expose}
	ops.bind(v.actions, v.hooks)
	v.layout.onMapped.add(v.startProgram)
	v.layout.onClosed.add(v.life.quit)
	v.display.onDrawn.add(func(*term.Frame) { v.window.Drawn() })
	v.life.onEnding.add(v.window.Withdraw) // A clipboard manager may take seconds.

	wait := newPromptWait(promptWaitNeeds{loop: v.loop, term: v.term, arrange: v.layout.arrange})
	v.layout.held = wait.holds
	v.layout.onResized.add(wait.resized)
	v.program.onOutput.add(wait.followOutput)

	chooseTheme := func() { v.mouse.chooseTheme(v.cfg.Fonts.DPI) }
	chooseTheme()
	v.reloader.onReload.add(chooseTheme)
}

// show maps the window, and starts the program once its size is known.
func (v view) show() {
	v.window.Map()
	if !v.cfg.Process.WaitForMap || v.cfg.Window.Iconic {
		v.window.WhenSized(v.startProgram)
	}
}

func (v view) startProgram() { v.program.start(v.conn.Display, v.window.ID) }
