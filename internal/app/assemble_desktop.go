package app

import (
	"os"

	"gxterm/internal/input/compose"
	"gxterm/internal/input/xim"
)

// assembleKeys makes the way from the keyboard to the program.
func assembleKeys(v view) {
	cfg, composer := &v.cfg.Keyboard, compose.New(os.Getenv, Warn)
	router := newKeyRouter(keyRouterNeeds{
		cfg: cfg, term: v.term, actions: v.actions, keymap: v.keymap, composer: composer, takers: v.takers,
		program: v.program, expectEcho: v.pacer.expectEcho,
	})
	k := newKeys(keysNeeds{
		cfg: cfg, conn: v.conn, window: v.window.ID, actions: v.actions, keymap: v.keymap, composer: composer, takers: v.takers,
		router: router, status: v.status, cells: v.cells, focused: v.focus.has, showCursor: v.viewport.showCursor, redraw: v.pacer.redraw,
	})
	v.conn.Handle(k.handle)
	v.focus.onChange.add(k.followFocus)
	v.display.decorate(k.overlay)
	v.life.lastWork.add(k.close)
	v.faults.guard(k.restart, packageOf[xim.Client](), methodsOf[preedit]())
}

// assembleWindow ties the window's life to the program's, and adds the operations on it.
func assembleWindow(v view) {
	ops := &windowOps{cfg: &v.cfg.Window, window: v.window, layout: v.layout, expose: v.display.expose}
	ops.bind(v.actions, v.hooks)
	v.layout.onMapped.add(v.startProgram)
	v.layout.onClosed.add(v.life.quit)
}

// show maps the window, and starts the program unless that is to wait for it.
func (v view) show() {
	v.window.Map()
	if !v.cfg.Process.WaitForMap || v.cfg.Window.Iconic {
		v.startProgram()
	}
}

func (v view) startProgram() { v.program.start(v.conn.Display, v.window.ID) }
