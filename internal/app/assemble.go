package app

import (
	"gxterm/internal/config/declared"
	"gxterm/internal/input/keyboard"
	"gxterm/internal/sys/loop"
	"gxterm/internal/x11/window"
	"gxterm/internal/x11/xconn"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
	"gxterm/xfont"
)

// The parts are made in stages, by the functions of the assemble files and by
// nothing else. A stage is given the one before it and holds its own parts in
// variables, so the compiler checks that each exists before it is handed on.

// shared is what every stage adds to.
type shared struct {
	cfg     *resources.Config
	conn    *xconn.Conn
	loop    *loop.Loop
	actions *bindings
	hooks   *term.Hooks
	takers  *keyTakers
	faults  *faults
	life    *lifetime
}

// core has the parts that need no window.
type core struct {
	shared
	term     *term.Terminal
	pacer    *pacer
	status   *status
	encoding *encoding
	fonts    *fonts
	language *language
	viewport *viewport
	program  *program
	launcher *launcher
	reloader *reloader
}

// view adds the window and its picture.
type view struct {
	core
	layout  *layout
	window  *window.Window
	cells   *cellMap
	focus   *focus
	display *display
	bell    *bell
	mouse   *mouseLook
	keymap  keymap
}

func assemble(d *Desktop, cfg *resources.Config, args *resources.Args, version string) (view, error) {
	conn := d.conn
	s := shared{
		cfg: cfg, conn: conn, loop: conn.Loop, actions: newBindings(cfg), hooks: new(term.Hooks),
		takers: new(keyTakers), faults: &faults{report: Warn}, life: &lifetime{loop: conn.Loop, server: connection{conn}},
	}
	c, err := assembleCore(s, version, func() (*resources.Config, []resources.Warning) { return resources.Load(args, d.currentResources()) })
	if err != nil {
		return view{}, err
	}
	v, err := assembleView(c)
	if err != nil {
		return view{}, err
	}
	// Events are offered to these, and their overlays are drawn, in this order.
	assembleMenus(v)
	assembleSelection(v)
	assembleKeys(v)
	assembleWindow(v)
	assembleEmulation(v)
	guardDrawing(v)
	v.term.SetHooks(*v.hooks)
	v.loop.OnPanic = v.faults.handle
	v.layout.arrange()
	return v, nil
}

func assembleCore(s shared, version string, load func() (*resources.Config, []resources.Warning)) (core, error) {
	cfg := s.cfg
	charsets, err := charsetOptions(&cfg.Charset)
	if err != nil {
		return core{}, err
	}
	t := newTerminal(cfg, (*[256]rune)(charsets.UserMap), version)
	pacer := newPacer(pacerNeeds{loop: s.loop, server: connection{s.conn}, term: t})
	status := newStatus(statusNeeds{loop: s.loop, redraw: pacer.redraw})
	encoding, err := newEncoding(encodingNeeds{cfg: &cfg.Charset, term: t, status: status}, charsets, s.actions)
	if err != nil {
		return core{}, err
	}
	fonts, err := newFonts(fontsNeeds{cfg: cfg, conn: s.conn, term: t, status: status}, s.actions, s.hooks)
	if err != nil {
		return core{}, err
	}
	scaleFurniture(cfg, fonts.current().Options().DPI)
	language := newLanguage(languageNeeds{
		cfg: &cfg.Language, term: t, status: status, setFontLanguage: fonts.setLanguage, ofNamedFonts: fonts.namedForms,
	}, s.actions)
	viewport := newViewport(viewportNeeds{cfg: &cfg.Scroll, term: t, cell: fonts.cell, redraw: pacer.redraw}, s.actions)
	program := newProgram(programNeeds{
		version: version, cfg: &cfg.Process, keyboard: &cfg.Keyboard, loop: s.loop, term: t,
		encoding: encoding, pacer: pacer, status: status, faults: s.faults, cell: fonts.cell,
	}, s.actions, s.hooks)
	launcher := &launcher{cfg: cfg, loop: s.loop, display: s.conn.Display, directory: program.directory, status: status}

	reloader := &reloader{cfg: cfg, load: load, status: status}

	reloader.onReload.add(func() { t.SetPalette(initialPalette(cfg)) })
	reloader.onReload.add(s.actions.followConfig)
	reloader.onReload.add(fonts.followConfig)
	program.onOutput.add(viewport.followOutput)
	program.onTyped.add(viewport.followInput)
	program.onEnd.add(func(err error) {
		if !cfg.Process.Hold {
			s.life.end(err)
		} else if err != nil {
			Warn(err)
		}
	})
	s.life.onEnding.add(program.close)
	s.actions.do(resources.ActionSpawnNewTerminal, launcher.newTerminal)
	s.actions.do(declared.ActionReload, reloader.reload)
	s.actions.do(resources.ActionQuit, s.life.quit)
	s.faults.guard(func() { fonts.change(fonts.current().Options()) }, packageOf[xfont.Set]())
	s.faults.onFault.add(func(isNew bool) {
		if isNew { // Drawing the message may well panic again.
			status.show("Internal error; the details are on standard error")
		}
	})
	return core{s, t, pacer, status, encoding, fonts, language, viewport, program, launcher, reloader}, nil
}

func assembleView(c core) (view, error) {
	cfg, redraw := c.cfg, c.pacer.redraw
	layout, err := newLayout(layoutNeeds{cfg: cfg, conn: c.conn, term: c.term, cell: c.fonts.cell, redraw: redraw}, c.hooks)
	if err != nil {
		return view{}, err
	}
	w := layout.window
	focus := newFocus(focusNeeds{window: w, term: c.term, redraw: redraw})
	display := newDisplay(displayNeeds{
		cfg: cfg, conn: c.conn, window: w.ID, term: c.term, pacer: c.pacer, fonts: c.fonts.current,
		top: c.viewport.top, focused: focus.has, language: c.language, status: c.status,
	})
	cells := &cellMap{term: c.term, cellSize: c.fonts.cell, origin: layout.origin, top: c.viewport.top, order: &display.order}
	bell := newBell(bellNeeds{cfg: &cfg.Bell, conn: c.conn, term: c.term, window: w, focused: focus.has, redraw: redraw}, c.actions)
	scroller := &scroller{scrollerNeeds: scrollerNeeds{cfg: &cfg.Scrollbar, conn: c.conn, window: w, term: c.term, viewport: c.viewport}}
	c.conn.Handle(focus.handle)
	mouse := newMouseLook(mouseLookNeeds{cfg: &cfg.Pointer, conn: c.conn, window: w.ID, term: c.term})

	c.actions.toggle(declared.ActionSetBidi, func() bool { return display.reorders }, display.setReorders)
	c.hooks.Bell = bell.ring
	c.status.onBeep.add(bell.ring)
	c.pacer.onFrame.add(func() { c.faults.contain(display.draw) }) // It may be in the middle of output.
	c.fonts.onChange.add(display.followFonts)
	c.fonts.onChange.add(layout.followFonts)
	c.reloader.onReload.add(display.followConfig)
	c.reloader.onReload.add(scroller.followConfig)
	c.program.onOutput.add(layout.forgetState)
	c.program.onTyped.add(mouse.typed)
	layout.onCells.add(c.program.resize)
	layout.onArranged.add(scroller.place)
	layout.onArranged.add(func() { display.resize(layout.drawnSize(), layout.origin()) })
	layout.onExposed.add(display.expose)
	display.decorate(bell.overlay)
	display.onDrawn.add(layout.followBackground)
	display.onDrawn.add(mouse.followFrame)
	display.onDrawn.add(scroller.moveThumb)
	c.life.onEnding.add(display.drawLast)
	return view{c, layout, w, cells, focus, display, bell, mouse, serverKeymap{keyboard.NewLayout(c.conn, Warn), c.faults}}, nil
}

func guardDrawing(v view) {
	retry := &drawRetry{redraw: v.pacer.redraw}
	v.display.decorate(retry.overlay)
	v.display.onDrawn.add(retry.succeeded)
	v.faults.guard(v.display.restart, methodsOf[display](), packageOf[render.Renderer]())
	v.faults.guard(retry.failed, methodsOf[display]())
}

func assembleMenus(v view) {
	m := newMenus(menusNeeds{
		cfg: v.cfg, conn: v.conn, window: v.window.ID, actions: v.actions,
		textFonts: func() xfont.Options { return v.fonts.current().Options() }, language: v.language, encodingName: v.encoding.name, status: v.status,
	})
	v.takers.pressed.add(m.take)
	v.reloader.onReload.add(m.restart)
	v.faults.guard(m.restart, methodsOf[menus]())
}
